import { readFile } from "node:fs/promises";
import { totalmem } from "node:os";
import { Worker } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { hasSimd, loadOnce, type Platform } from "../platform.ts";
import { usableCores } from "./cores.ts";

/** `folder` holds the built worker and core: dist/node. */
export function nodePlatform(folder: URL, simd = hasSimd()): Platform {
  const compile = async (name: string): Promise<WebAssembly.Module> =>
    WebAssembly.compile(await readFile(new URL(name, folder)));
  return {
    cores: usableCores(),
    memory: Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY),
    loadCore: loadOnce(async () => ({
      module: await compile(simd ? "core-simd.wasm" : "core-scalar.wasm"),
      simd,
    })),
    loadHighs: loadOnce(() => compile("highs.wasm")),
    loadStreets: loadOnce(() => compile("streets.wasm")),
    spawn() {
      // The caller's flags are for its own script, and some, such as --input-type, fail a worker.
      const worker = new Worker(new URL("worker.js", folder), { execArgv: [] });
      return {
        endpoint: nodeEndpoint(worker),
        onFailure(listener) {
          // An error may overtake the worker's last reports, but its exit does not.
          let cause: Error | undefined;
          worker.on("error", (error) => {
            cause = error instanceof Error ? error : new Error(String(error));
          });
          worker.on("exit", () => listener(cause ?? new Error("a worker ended unexpectedly")));
        },
        terminate: () => void worker.terminate(),
      };
    },
  };
}
