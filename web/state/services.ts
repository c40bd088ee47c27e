import { servicesInWorker } from "../../wasm/api/core-worker.ts";
import { browserPlatform } from "../../wasm/browser/platform.ts";

export const withServices = servicesInWorker(browserPlatform);
