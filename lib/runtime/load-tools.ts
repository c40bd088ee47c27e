// Apart from platform.ts, so that the page's own thread does not download the core's loader.
import { instantiateCore } from "../../wasm/core.ts";
import { type Tools, toolsOf } from "../model/tools.ts";
import type { StreetServices } from "../streets/services.ts";
import { loadOnce, type Platform } from "./platform.ts";

export interface LocalTools extends Tools {
  /** Loaded when they are first needed. */
  streets(): Promise<StreetServices>;
}

/** On the calling thread. */
export async function loadTools(platform: Platform): Promise<LocalTools> {
  return {
    ...toolsOf(await instantiateCore(await platform.loadCore())),
    streets: loadOnce(async () =>
      (await import("../streets/services.ts")).StreetServices.start(await platform.loadStreets()),
    ),
  };
}
