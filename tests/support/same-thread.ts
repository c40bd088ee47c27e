import { setImmediate } from "node:timers/promises";
import { MessageChannel } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/esm/node-adapter.mjs";
import { apiOf } from "../../lib/package/api.ts";
import { serve } from "../../lib/runtime/worker-side.ts";
import { platform } from "./api.ts";

/** The public API with its workers in this thread: starting a thread costs more than a small solve. */
export const { read, solve, check } = apiOf({
  ...platform,
  spawn() {
    const { port1, port2 } = new MessageChannel();
    serve({ endpoint: nodeEndpoint(port2), yieldToMessages: () => setImmediate() });
    return { endpoint: nodeEndpoint(port1), onFailure() {}, terminate: () => port1.close() };
  },
});
