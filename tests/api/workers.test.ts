import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { unwrap } from "../../lib/model/tools.ts";
import { CoreWorker } from "../../lib/runtime/core-worker.ts";
import { completeOptions } from "../../lib/runtime/options.ts";
import { startSolving } from "../../lib/runtime/solving.ts";
import { load, platform, tools, watchedPlatform } from "../support/api.ts";
import { scratchFolder, solveJson, sopmv, TOWN } from "../support/cli.ts";

const LARGE = "instances/random-1000.sop";
const instance = load(LARGE);

const node = (args, env = {}) =>
  spawnSync(process.execPath, args, { encoding: "utf8", env: { ...process.env, ...env } });

const withFailing = (failure, ...args) =>
  node(["lib/cli/sopmv.js", ...args], {
    NODE_OPTIONS: "--require ./tests/support/failing-worker.cjs",
    FAILING_WORKER: JSON.stringify(failure),
  });

function expectChecked({ status, nodes, profit }, solved = instance) {
  expect(status).toBe("feasible");
  expect(tools.check(solved, nodes)).toMatchObject({ fault: null, profit });
}

test.each([
  ["exit", "a worker ended unexpectedly"],
  ["throw", "broken on purpose"],
  ["uncaught", "broken on purpose"],
  ["abort", "most likely for lack of memory"],
  ["unreadable", "a message could not be read"],
])("the only worker fails (%s), and its best tour is returned with a note", (how, cause) => {
  const ended = withFailing({ how, after: 2 }, "solve", LARGE, "--workers=1", "--json");
  const result = JSON.parse(ended.stdout);
  expectChecked(result);
  expect(result).toMatchObject({ failed_workers: 1, notes: [expect.stringContaining(cause)] });
  expect(ended).toMatchObject({ status: 0, stderr: `sopmv: ${result.notes[0]}\n` });
});

test("running out of memory in the core keeps the tour", () => {
  const path = "instances/random-200.sop";
  const solve = ["lib/cli/sopmv.js", "solve", path, "--algorithm=exact", "--json"];
  const result = JSON.parse(node(["--wasm-max-mem-pages=400", ...solve]).stdout);
  expectChecked(result, load(path));
  expect(result.notes).toEqual([expect.stringContaining("out of memory")]);
});

test("the others go on when the first worker fails before any tour", () => {
  const flags = ["--workers=2", "--iterations=500", "--json"];
  const { stdout } = withFailing({ how: "exit", after: 0, threads: [1] }, "solve", LARGE, ...flags);
  const result = JSON.parse(stdout);
  expectChecked(result);
  expect(result.iterations).toBe(500);
  expect(result.notes).toEqual([expect.stringContaining("1 of the 2 workers failed")]);
});

test("without a tour, a failure is an internal fault unless another worker finished", () => {
  const hopeless = ["solve", TOWN, "--mandatory=all", "--algorithm=paper-sa", "--iterations=50"];
  const failing = (threads) =>
    withFailing({ how: "throw", after: 1, threads }, ...hopeless, "--workers=2");
  expect(failing([1, 2])).toMatchObject({
    status: 1,
    stderr: "sopmv: internal fault: broken on purpose\n",
  });
  expect(failing([1])).toMatchObject({
    status: 3,
    stdout: expect.stringContaining("unknown"),
    stderr: expect.stringContaining("broken on purpose"),
  });
});

test("a fault in the core's logic fails the solve, though there is a tour", () => {
  expect(() => unwrap({ fault: "internal", message: "a bound lies below a tour" })).toThrow(
    expect.objectContaining({ name: "LogicError" }),
  );
  const failure = { how: "logic", after: 2, threads: [2] };
  expect(withFailing(failure, "solve", LARGE, "--workers=2")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: "sopmv: internal fault: a tour failed the check\n",
  });
});

test("a failure in a call that no one awaits is not lost", async () => {
  const worker = new CoreWorker(platform);
  onTestFinished(() => worker.terminate());
  const waiting = worker.call(() => new Promise(() => {}));
  worker.tell(() => Promise.reject(new Error("the offer went wrong")));
  await expect(waiting).rejects.toThrow("the offer went wrong");
});

test("bad input is refused whatever the number of workers", async () => {
  const solving = startSolving(platform, { ...instance, budget: -1 }, { workers: 2 });
  await expect(solving.result).rejects.toMatchObject({ name: "InputError" });
});

test("at a pace to watch, the next worker takes over from one that dies", async () => {
  const watched = watchedPlatform();
  let last = null;
  const take = (snapshot) => {
    if (!last) watched.threads[0].terminate();
    last = snapshot;
  };
  const options = { workers: 2, iterations: 300 };
  const result = await startSolving(watched, instance, options, take, 1000).result;
  expect(result.iterations).toBeGreaterThanOrEqual(300);
  expect(last.progress).toBe(1);
}, 30_000);

test("a lower pace after the first worker has finished does not stall the others", async () => {
  const watched = watchedPlatform();
  const solving = startSolving(watched, instance, { workers: 2, iterations: 2000 });
  onTestFinished(solving.stop);
  const { endpoint } = watched.threads[1];
  const { postMessage } = endpoint;
  const held = [];
  endpoint.postMessage = (...message) => held.push(message);
  const released = vi.spyOn(watched.threads[0], "terminate");
  await vi.waitUntil(() => released.mock.calls.length > 0, 20_000);

  solving.setPace(100_000);
  endpoint.postMessage = postMessage;
  for (const message of held) postMessage(...message);
  expect((await solving.result).iterations).toBe(4000);
}, 30_000);

test("a run that was cut short is marked wherever it shows, and made again on resuming", () => {
  const folder = scratchFolder(onTestFinished);
  const at = (name) => join(folder, name);
  writeFileSync(at("table.csv"), "instance,profit\nrandom-1000,1\n");
  const bench = ["bench", "instances", "--reference", at("table.csv"), "--iterations=500"];
  const results = ["--results", at("runs.jsonl")];
  const reported = () => {
    sopmv("report", at("runs.jsonl"), "--output", folder);
    return ["runs.csv", "report.html"].map((name) => readFileSync(at(name), "utf8"));
  };

  const cut = withFailing({ how: "exit", after: 1 }, ...bench, ...results);
  expect(cut.stdout).toContain("random-1000: this run was cut short");
  expect(cut.stderr).toContain("sopmv: random-1000: The solver failed");
  expect(reported()).toEqual([
    expect.stringContaining("The solver failed"),
    expect.stringContaining("1 of them cut short"),
  ]);
  writeFileSync(at("cut.jsonl"), readFileSync(at("runs.jsonl")));

  expect(JSON.parse(sopmv(...bench, ...results, "--json").stdout).cut_short).toEqual([]);
  expect(reported().join()).not.toMatch(/failed|cut short/);
  sopmv("merge", at("cut.jsonl"), at("runs.jsonl"), "--output", at("all.jsonl"));
  expect(JSON.parse(readFileSync(at("all.jsonl"), "utf8")).result.iterations).toBe(500);
});

test("the default number of workers fits the memory, and a note says so", async () => {
  const laptop = { ...platform, cores: 16, memory: 8 * 2 ** 30 };
  const withMatrix = { ...instance, matrix: { length: 5000 ** 2 } };
  expect(completeOptions({}, laptop, instance)).toMatchObject({
    options: { workers: 8 },
    notes: [],
  });
  expect(completeOptions({}, laptop, withMatrix).options.workers).toBe(4);
  expect(completeOptions({ workers: 5 }, laptop, withMatrix)).toMatchObject({
    options: { workers: 5 },
    notes: [],
  });
  const { result } = startSolving({ ...laptop, memory: 1 }, instance, { seconds: 0.01 });
  expect(await result).toMatchObject({
    workers: 1,
    notes: [expect.stringContaining("1 of the usual 8 workers")],
  });
});

test("a result holds the reader's notes too", () => {
  const path = join(scratchFolder(onTestFinished), "places.csv");
  writeFileSync(path, Buffer.from("name,x,y,profit\nDepot,0,0,0\nCaf\xe9,3,4,5\n", "latin1"));
  const { notes, stderr } = solveJson(path, "--budget=10", "--depot=Depot");
  expect(notes).toContainEqual(expect.stringContaining("Windows-1252"));
  expect(stderr).toBe(notes.map((note) => `sopmv: ${path}: ${note}\n`).join(""));
});

test("solve works in a script given to node on the command line", () => {
  const script = `import { readFileSync } from "node:fs";
    import { read, solve } from "sopmv";
    console.log((await solve(await read(readFileSync("${TOWN}")), { workers: 1 })).profit);`;
  expect(node(["--input-type=module", "-e", script])).toMatchObject({ stdout: "465\n" });
});
