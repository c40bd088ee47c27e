import { spawn } from "node:child_process";
import { on, once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import {
  hasData,
  independentCheck,
  publicSop,
  SHARED,
  scratchFolder,
  solveJson,
  sopmv,
  TOWN,
} from "../support/cli.ts";

const PAPER = ["--algorithm", "paper-sa", "--iterations", "50000"];

test("--json keeps every key of result format 1, and nothing goes to a piped standard error", () => {
  const { seconds, seconds_to_best, ...stored } = JSON.parse(
    readFileSync("tests/fixtures/result-1.json", "utf8"),
  );
  const result = solveJson(TOWN, ...PAPER);
  expect(result).toMatchObject({ ...stored, exit: 0, stderr: "" });
  expect(result.seconds_to_best).toBeLessThanOrEqual(result.seconds);
});

test("the same seed and iterations give the same tour", () => {
  const nodes = (seed) =>
    solveJson("instances/random-200.sop", "--iterations", "300", "--seed", seed).nodes;
  expect(nodes("5")).toEqual(nodes("5"));
  expect(nodes("5")).not.toEqual(nodes("6"));
});

test("--mandatory and --budget replace the file's", () => {
  const result = solveJson(TOWN, ...PAPER, "--mandatory", "10,12", "--budget", "4000");
  expect(result).toMatchObject({ mandatory: [10, 12], budget: 4000 });
  expect(result.sets).toEqual(expect.arrayContaining([10, 12]));
});

test("staying at the depot is a tour", () => {
  expect(solveJson(TOWN, ...PAPER, "--mandatory", "", "--budget", "0")).toMatchObject({
    exit: 0,
    nodes: [1, 1],
    profit: 0,
  });
});

test("finding no tour is unknown, and names what was left out", () => {
  const impossible = [TOWN, ...PAPER, "--budget", "100"];
  expect(solveJson(...impossible)).toMatchObject({
    exit: 3,
    status: "unknown",
    nodes: [],
    missing_mandatory: [1],
  });
  expect(sopmv("solve", ...impossible).stdout).toContain("Museum");
});

test.each([
  [[], "name a command"],
  [["solve"], "name the instance file"],
  [["solve", "absent.sop"], "absent.sop: there is no such file"],
  [["solve", "instances"], "instances: this is a folder"],
  [["solve", TOWN, "--tim", "1"], "--tim"],
  [["solve", TOWN, "--time", "soon"], '--time must be a number, 0 or more, not "soon"'],
  [["solve", TOWN, "--time", "0"], "the time must be more than 0"],
  [["solve", TOWN, "--seed", "1.5"], "--seed must be a whole number"],
  [["solve", TOWN, "--workers", "0"], "workers must be from 1"],
  [["solve", TOWN, "--algorithm", "best"], "--algorithm must be one of"],
  [["solve", TOWN, "--mandatory", "99"], "there is no set 99"],
])("bad usage exits 2: %j", (args, message) => {
  expect(sopmv(...args)).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

test("a bad file gets its name, line and cause", () => {
  const path = join(scratchFolder(onTestFinished), "bad.sop");
  writeFileSync(path, readFileSync(TOWN, "utf8").replace("TMAX: 3200", "TMAX: lots"));
  expect(sopmv("solve", path).stderr).toBe(
    `sopmv: ${path}: line 6: the budget TMAX must be a number, not "lots"\n`,
  );
});

test.skipIf(!hasData("sop"))("the paper's annealing reaches a proven optimum", () => {
  const file = publicSop("11berlin52_T40_p2");
  const result = solveJson(file, ...PAPER, "--mandatory", "2,7");
  expect(independentCheck(file, result)).toMatch(/^valid: profit 1751,/);
});

test.skipIf(!hasData("sop-start-end"))(
  "tours between a start and an end set pass the independent check",
  () => {
    for (const name of readdirSync(join(SHARED, "data/sop-start-end"))) {
      const file = join(SHARED, "data/sop-start-end", name);
      expect(independentCheck(file, solveJson(file, "--iterations", "3000"))).toMatch(/^valid/);
    }
  },
);

test("the default run proves what is cheap to prove", () => {
  expect(solveJson(TOWN)).toMatchObject({
    exit: 0,
    status: "optimal",
    profit: 465,
    bound: 465,
    gap: 0,
  });
  const impossible = [TOWN, "--mandatory", "Castle,Lighthouse,Old mill,Market"];
  expect(solveJson(...impossible)).toMatchObject({
    exit: 3,
    status: "infeasible",
    nodes: [],
    explanation: { conflict: { sets: [6, 10, 12], needs: 3554 } },
  });
  expect(sopmv("solve", ...impossible).stdout).toContain(
    "Castle, Lighthouse and Old mill need at least 3,554; the budget is 3,200.",
  );
});

test("exact gives a bound when it runs out of time, and a MILP too large is refused", () => {
  const { status, profit, bound } = solveJson(
    "instances/random-1000.sop",
    "--algorithm=exact",
    "--time=2",
  );
  expect(status).toBe("feasible");
  expect(bound).toBeGreaterThan(profit);
  expect(sopmv("solve", "instances/random-1000.sop", "--algorithm=milp")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("too many for the memory"),
  });
});

test("--start begins from a saved result", () => {
  const path = join(scratchFolder(onTestFinished), "result.json");
  const first = solveJson("instances/random-200.sop", "--iterations=500");
  writeFileSync(path, JSON.stringify(first));
  expect(solveJson("instances/random-200.sop", "--iterations=0", "--start", path).nodes).toEqual(
    first.nodes,
  );
});

test("Ctrl-C prints the best tour so far", async () => {
  const child = spawn(process.execPath, [
    // Progress is shown only on a terminal.
    "--import=data:text/javascript,process.stderr.isTTY=true",
    "lib/cli/sopmv.js",
    "solve",
    "instances/random-200.sop",
    "--time=600",
    "--json",
  ]);
  for await (const [shown] of on(child.stderr, "data")) if (/profit \d/.test(shown)) break;
  child.kill("SIGINT");
  const [printed] = await once(child.stdout, "data");
  expect(JSON.parse(printed)).toMatchObject({ status: "feasible" });
});
