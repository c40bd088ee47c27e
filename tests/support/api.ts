import { readFileSync } from "node:fs";
import { writeTour } from "../../lib/formats/exports/tour-text.ts";
import { loadTools } from "../../lib/runtime/load-tools.ts";
import { nodePlatform } from "../../lib/runtime/node/platform.ts";
import { instantiateCore } from "../../wasm/core.ts";
import { instantiateHighs } from "../../wasm/highs/load.ts";

export const platform = nodePlatform(new URL("../../dist/node/", import.meta.url));
export const tools = await loadTools(platform);
export const load = (path) => tools.readTsplib(readFileSync(path), {}).instance;

export const exportTour = (instance, plan, ...rest) =>
  writeTour(instance, tools.check(instance, plan), ...rest);

export const loadSolvers = async () => ({
  core: await instantiateCore(await platform.loadCore()),
  highs: await instantiateHighs(await platform.loadHighs()),
});

export function watchedPlatform() {
  const threads = [];
  const spawn = () => {
    threads.push(platform.spawn());
    return threads.at(-1);
  };
  return { ...platform, spawn, threads };
}
