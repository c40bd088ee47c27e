import simdUrl from "../../../build/wasm-simd/core.wasm?url";
import { hasSimd, loadOnce, type Platform } from "../platform.ts";
import { spawnWorker } from "./spawn.ts";

// Not compileStreaming, which refuses a file served with the wrong type.
async function compile(url: Promise<string>): Promise<WebAssembly.Module> {
  const response = await url
    .then((address) => fetch(address))
    .catch(() => {
      throw new Error("a part of the solver is not stored here yet, and needs the network once");
    });
  if (!response.ok) throw new Error(`the solver could not be loaded (HTTP ${response.status})`);
  return WebAssembly.compile(await response.arrayBuffer());
}

// Late imports, since in the library build an address is the whole file.
export const coreUrl = async (simd: boolean): Promise<string> =>
  simd ? simdUrl : (await import("../../../build/wasm-scalar/core.wasm?url")).default;
const highsUrl = async (): Promise<string> => (await import("highs/runtime?url")).default;
const streetsUrl = async (): Promise<string> =>
  (await import("../../../build/wasm-scalar/streets.wasm?url")).default;

/** For browsers that do not tell. */
const USUAL_GIGABYTES = 4;

export const browserPlatform: Platform = {
  // One core is left for drawing.
  cores: Math.max(1, (navigator.hardwareConcurrency || 2) - 1),
  memory: ((navigator as { deviceMemory?: number }).deviceMemory ?? USUAL_GIGABYTES) * 2 ** 30,
  loadCore: loadOnce(async () => {
    const simd = hasSimd();
    return { module: await compile(coreUrl(simd)), simd };
  }),
  loadHighs: loadOnce(() => compile(highsUrl())),
  loadStreets: loadOnce(() => compile(streetsUrl())),
  spawn() {
    const worker = spawnWorker();
    return {
      endpoint: worker,
      onFailure(listener) {
        worker.addEventListener("error", (event) => {
          event.preventDefault();
          listener(new Error(event.message || "the worker could not be started"));
        });
      },
      terminate: () => worker.terminate(),
    };
  },
};
