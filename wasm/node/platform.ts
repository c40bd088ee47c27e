import { readFile } from "node:fs/promises";
import { Worker } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { instantiateCore, type Tools, toolsOf } from "../api/core.ts";
import { loadOnce, type Platform } from "../api/platform.ts";

/** `folder` holds the built worker and core: dist/node. */
export function nodePlatform(folder: URL): Platform {
  return {
    loadCore: loadOnce(async () => ({
      module: await WebAssembly.compile(await readFile(new URL("core-simd.wasm", folder))),
    })),
    spawn() {
      const worker = new Worker(new URL("worker.js", folder));
      return {
        endpoint: nodeEndpoint(worker),
        onFailure(listener) {
          worker.on("error", listener);
          worker.on("exit", () => listener(new Error("a worker ended unexpectedly")));
        },
        terminate: () => void worker.terminate(),
      };
    },
  };
}

export async function loadTools(platform: Platform): Promise<Tools> {
  return toolsOf(await instantiateCore(await platform.loadCore()));
}
