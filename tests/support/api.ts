import { readFileSync } from "node:fs";
import { instantiateCore, loadTools } from "../../wasm/api/core.ts";
import { instantiateHighs } from "../../wasm/highs/load.ts";
import { nodePlatform } from "../../wasm/node/platform.ts";

export const platform = nodePlatform(new URL("../../dist/node/", import.meta.url));
export const tools = await loadTools(platform);
export const load = (path) => tools.readTsplib(readFileSync(path), {}).instance;

export const loadSolvers = async () => ({
  core: await instantiateCore(await platform.loadCore()),
  highs: await instantiateHighs(await platform.loadHighs()),
});
