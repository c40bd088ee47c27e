import type { Plugin, UserConfig } from "vite";

/** Emscripten's loaders name their .wasm, and Node's modules. We hand them the compiled module. */
export const withoutOwnLoading = (): Plugin => ({
  name: "without-own-loading",
  enforce: "pre",
  transform(code, id) {
    if (!/\/(core\.js|streets\.js|highs\.mjs)$/.test(id)) return;
    return code
      .replace(/new URL\(["']\w+\.wasm["'], ?import\.meta\.url\)/, '""')
      .replace('import("node:module")', "{}")
      .replaceAll("import.meta.url", "self.location.href");
  },
});

/** A classic worker started from a blob: all that a page on disk may start, and any bundler can carry. */
export const inlineWorker: UserConfig = {
  resolve: {
    alias: { "./spawn.ts": `${import.meta.dirname}/../../lib/runtime/browser/spawn-inline.ts` },
  },
  worker: { format: "iife", plugins: () => [withoutOwnLoading()] },
};
