import { toolsInWorker } from "../../wasm/api/core-worker.ts";
import { browserPlatform } from "../../wasm/browser/platform.ts";

export const withTools = toolsInWorker(browserPlatform);
