import { readdirSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { withMandatory } from "../../lib/model/edit.ts";
import { servicesInWorker } from "../../lib/runtime/core-worker.ts";
import { nodePlatform } from "../../lib/runtime/node/platform.ts";
import { startSolving } from "../../lib/runtime/solving.ts";
import { load, platform, tools, watchedPlatform } from "../support/api.ts";

const instance = load("instances/random-1000.sop");

test.each(readdirSync("instances").filter((name) => name.endsWith(".sop")))(
  "%s survives the trip through JavaScript and the writer",
  (name) => {
    const example = load(`instances/${name}`);
    expect(tools.readTsplib(new TextEncoder().encode(tools.write(example)), {}).instance).toEqual(
      example,
    );
  },
);

test("a solve can be paused, resumed and stopped, and keeps its best tour", async () => {
  let iterations = 0;
  const solving = startSolving(platform, instance, { seconds: 600, workers: 1 }, (snapshot) => {
    iterations = snapshot.iterations;
  });
  await vi.waitUntil(() => iterations > 0, 20_000);
  solving.setPace(0);
  // Only while it is paused does a step add just one move.
  await vi.waitUntil(async () => {
    const before = iterations;
    solving.step();
    await vi.waitUntil(() => iterations > before, 20_000);
    return iterations === before + 1;
  }, 20_000);
  const whenPaused = iterations;
  solving.setPace(Number.POSITIVE_INFINITY);
  await vi.waitUntil(() => iterations > whenPaused, 20_000);
  solving.stop();
  const { nodes, profit } = await solving.result;
  expect(tools.check(instance, nodes)).toMatchObject({ fault: null, profit });
});

// As the release db0df29 gave them.
test.each([
  ["tourist-town", [1, 12], "1 29 5 28 38 24 12 4 16 13 1"],
  ["forty-islands", [3, 17, 30], "1 73 68 23 90 81 38 66 10 45 6 85 98 78 25 56 1"],
])("a seeded run of the paper's annealing on %s keeps its tour", async (name, mandatory, tour) => {
  const problem = withMandatory(load(`instances/${name}.sop`), mandatory);
  const options = { algorithm: "paper-sa", iterations: 200_000, seed: 7 };
  const result = await startSolving(platform, problem, options).result;
  expect(result.nodes.join(" ")).toBe(tour);
  expect(result).not.toHaveProperty("steered");
});

test("the tools keep their worker after bad input, and replace one that died", async () => {
  const watched = watchedPlatform();
  const withTools = servicesInWorker(watched);
  await expect(withTools((remote) => remote.open(new Uint8Array(), {}))).rejects.toThrow(
    "the file is empty",
  );
  expect(watched.threads).toHaveLength(1);
  await expect(withTools(() => new Promise(() => watched.threads[0].terminate()))).rejects.toThrow(
    "ended",
  );
  expect((await withTools((remote) => remote.check(instance, [1, 1]))).fault).toBeNull();
  watched.threads[1].terminate();
});

test("the scalar build walks exactly as the SIMD build does", async () => {
  const scalar = nodePlatform(new URL("../../dist/node/", import.meta.url), false);
  const [a, b] = await Promise.all(
    [platform, scalar].map((host) => startSolving(host, instance, { iterations: 5000 }).result),
  );
  expect(a.nodes).toEqual(b.nodes);
});

test("single steps give the walk that a run flat out gives", async () => {
  const seen = [];
  const options = { algorithm: "paper-sa", iterations: 3 };
  const solving = startSolving(platform, instance, options, (snapshot) => seen.push(snapshot), 0);
  for (const count of [1, 2, 3]) {
    solving.step();
    await vi.waitUntil(() => seen.at(-1)?.iterations === count, 20_000);
  }
  expect((await solving.result).nodes).toEqual(
    (await startSolving(platform, instance, options).result).nodes,
  );
  expect(seen.at(-1).step.order).toHaveLength(200);
});

test("workers pass their best tours on, and their iterations add up", async () => {
  const watched = watchedPlatform();
  const offers = [];
  const spawn = () => {
    const thread = watched.spawn();
    const { postMessage } = thread.endpoint;
    thread.endpoint.postMessage = (message, transfer) => {
      if (message.path?.[0] === "offer") offers.push(message);
      postMessage(message, transfer);
    };
    return thread;
  };
  const result = await startSolving({ ...watched, spawn }, instance, {
    workers: 2,
    iterations: 20_000,
  }).result;
  expect(result.iterations).toBe(40_000);
  expect(offers.length).toBeGreaterThan(0);
});
