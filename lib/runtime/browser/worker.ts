import type { Endpoint } from "comlink";
import { failOnUnreadableMessage, serve } from "../worker-side.ts";

const channel = new MessageChannel();

self.addEventListener("messageerror", failOnUnreadableMessage);
serve({
  endpoint: self as unknown as Endpoint,
  yieldToMessages: () =>
    new Promise((resolve) => {
      channel.port1.onmessage = () => resolve();
      channel.port2.postMessage(null);
    }),
});
