import { defineConfig, type Plugin, type UserConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { viteSingleFile } from "vite-plugin-singlefile";

const folder = import.meta.dirname;

/** Emscripten's loaders name their .wasm, and Node's modules. We hand them the compiled module. */
const withoutOwnLoading = (): Plugin => ({
  name: "without-own-loading",
  enforce: "pre",
  transform(code, id) {
    if (!/\/(core\.js|highs\.mjs)$/.test(id)) return;
    return code
      .replace(/new URL\(["']\w+\.wasm["'], ?import\.meta\.url\)/, '""')
      .replace('import("node:module")', "{}")
      .replaceAll("import.meta.url", "self.location.href");
  },
});

const offline = (disable: boolean): Plugin[] =>
  VitePWA({
    disable,
    injectRegister: false,
    manifest: false,
    workbox: {
      clientsClaim: true,
      inlineWorkboxRuntime: true,
      navigateFallback: null,
      globPatterns: ["**/*.{html,js,css,svg,wasm}"],
      // Most visits need neither, so they are kept on first use.
      globIgnores: ["**/highs-*", "**/scalar-*", "sopmv.html"],
      runtimeCaching: [
        {
          urlPattern: /\/(highs|scalar)-/,
          handler: "CacheFirst",
          options: { cacheName: "sopmv-on-demand", expiration: { maxEntries: 6 } },
        },
      ],
    },
  });

const site: UserConfig = {
  plugins: [withoutOwnLoading(), offline(false)],
  worker: { format: "es", plugins: () => [withoutOwnLoading()] },
  build: {
    outDir: "../dist/site",
    emptyOutDir: true,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      output: {
        assetFileNames: ({ originalFileNames: [path = ""] }) =>
          `assets/${path.includes("wasm-scalar") ? "scalar" : "[name]"}-[hash][extname]`,
      },
    },
  },
};

// A page on disk may start only a classic worker from a blob, and fetch only data: addresses.
const singleFile: UserConfig = {
  plugins: [withoutOwnLoading(), offline(true), viteSingleFile()],
  resolve: { alias: { "./spawn.ts": `${folder}/../wasm/browser/spawn-inline.ts` } },
  worker: { format: "iife", plugins: () => [withoutOwnLoading()] },
  build: { outDir: "../build/single-file", emptyOutDir: true, modulePreload: { polyfill: false } },
};

// Relative addresses let the folder be hosted below any path.
export default defineConfig(({ mode }) => ({
  root: folder,
  base: "./",
  ...(mode === "single-file" ? singleFile : site),
}));
