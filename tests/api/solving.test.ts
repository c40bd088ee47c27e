import { readdirSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { toolsInWorker } from "../../wasm/api/core-worker.ts";
import { startSolving } from "../../wasm/api/solving.ts";
import { load, platform, tools } from "../support/api.ts";

const instance = load("instances/random-1000.sop");

function watchedPlatform() {
  const threads = [];
  const spawn = () => {
    threads.push(platform.spawn());
    return threads.at(-1);
  };
  return { ...platform, spawn, threads };
}

test.each(readdirSync("instances"))(
  "%s survives the trip through JavaScript and the writer",
  (name) => {
    const example = load(`instances/${name}`);
    expect(tools.read(new TextEncoder().encode(tools.write(example)))).toEqual(example);
  },
);

test("a solve can be paused, resumed and stopped, and keeps its best tour", async () => {
  let iterations = 0;
  const solving = startSolving(platform, instance, { seconds: 600 }, (snapshot) => {
    iterations = snapshot.iterations;
  });
  await vi.waitUntil(() => iterations > 0, 20_000);
  solving.setPaused(true);
  await vi.waitUntil(async () => (await sleep(300, iterations)) === iterations, 20_000);
  const whenPaused = iterations;
  solving.setPaused(false);
  await vi.waitUntil(() => iterations > whenPaused, 20_000);
  solving.stop();
  const { nodes, profit } = await solving.result;
  expect(tools.check(instance, nodes)).toMatchObject({ fault: null, profit });
});

test("a worker that dies fails the solve instead of hanging it", async () => {
  const watched = watchedPlatform();
  const solving = startSolving(watched, instance, { seconds: 600 }, () =>
    watched.threads[0].terminate(),
  );
  await expect(solving.result).rejects.toThrow("a worker ended unexpectedly");
});

test("the tools keep their worker after bad input, and replace one that died", async () => {
  const watched = watchedPlatform();
  const withTools = toolsInWorker(watched);
  await expect(withTools((remote) => remote.read(new Uint8Array()))).rejects.toThrow(
    "the file is empty",
  );
  expect(watched.threads).toHaveLength(1);
  await expect(withTools(() => new Promise(() => watched.threads[0].terminate()))).rejects.toThrow(
    "ended",
  );
  expect((await withTools((remote) => remote.check(instance, [1, 1]))).fault).toBeNull();
  watched.threads[1].terminate();
});
