import simdUrl from "../../build/wasm-simd/core.wasm?url";
import { loadOnce, type Platform } from "../api/platform.ts";

// Not compileStreaming, which refuses a file served with the wrong type.
async function compile(url: string): Promise<WebAssembly.Module> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`the solver could not be loaded (HTTP ${response.status})`);
  return WebAssembly.compile(await response.arrayBuffer());
}

export const browserPlatform: Platform = {
  loadCore: loadOnce(async () => ({ module: await compile(simdUrl) })),
  spawn() {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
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
