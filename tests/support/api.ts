import { readFileSync } from "node:fs";
import { loadTools, nodePlatform } from "../../wasm/node/platform.ts";

export const platform = nodePlatform(new URL("../../dist/node/", import.meta.url));
export const tools = await loadTools(platform);
export const load = (path) => tools.read(readFileSync(path));
