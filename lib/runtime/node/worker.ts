import { setImmediate } from "node:timers/promises";
import { parentPort } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { failOnUnreadableMessage, serve } from "../worker-side.ts";

parentPort?.on("messageerror", failOnUnreadableMessage);
if (parentPort)
  serve({ endpoint: nodeEndpoint(parentPort), yieldToMessages: () => setImmediate() });
