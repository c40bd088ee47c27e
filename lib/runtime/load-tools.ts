// Apart from platform.ts, so that the page's own thread does not download the core's loader.
import { instantiateCore } from "../../wasm/core.ts";
import { type Tools, toolsOf } from "../model/tools.ts";
import type { Platform } from "./platform.ts";

/** On the calling thread. */
export async function loadTools(platform: Platform): Promise<Tools> {
  return toolsOf(await instantiateCore(await platform.loadCore()));
}
