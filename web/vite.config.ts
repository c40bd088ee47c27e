import { defineConfig, type Plugin, type Rolldown, type UserConfig } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { viteSingleFile } from "vite-plugin-singlefile";
import { inlineWorker, withoutOwnLoading } from "../scripts/bundle/plugins.ts";

const offline = (disable: boolean): Plugin[] =>
  VitePWA({
    disable,
    injectRegister: false,
    manifest: false,
    workbox: {
      clientsClaim: true,
      inlineWorkboxRuntime: true,
      navigateFallback: null,
      // Course sites and mail programs add query strings, and the page reads none.
      ignoreURLParametersMatching: [/.*/],
      globPatterns: ["**/*.{html,js,css,wasm}"],
      // Most visits need none of these, so they are kept on first use.
      globIgnores: ["**/highs-*", "**/scalar-*", "**/reader-*", "**/extra-*", "sopmv.html"],
      runtimeCaching: [
        {
          urlPattern: /\/(highs|scalar|reader|extra)-/,
          handler: "CacheFirst",
          options: { cacheName: "sopmv-on-demand", expiration: { maxEntries: 100 } },
        },
        // Filled by state/offline.ts, for tabs that still run the release before.
        {
          urlPattern: /\/assets\//,
          handler: "CacheFirst",
          options: { cacheName: "sopmv-previous" },
        },
      ],
    },
  });

/** The readers that lib/formats imports only for a file that needs them. */
const LATE_READERS =
  /lib\/streets\/|lib\/formats\/(tables\/|matrices\/|xml\/|archive|json-faults|vroom|open-places|stated-shifts|geo\/(shapes|features|geojson))/;

/** All that the worker imports at its start, which may include a reader's small parts. */
const WORKER_BODY = "worker-body";

function workerChunkName({ name, moduleIds }: { name: string; moduleIds: string[] }): string {
  const isReader = name !== WORKER_BODY && moduleIds.some((id) => LATE_READERS.test(id));
  return `assets/${isReader ? "reader-" : ""}[name]-[hash].js`;
}

/** Late chunks that are no extras: the addresses of the solvers, and the service worker's client. */
const RUNTIME = /\.wasm|\/highs\/|\/workbox-/;

/** All else that the page imports late is an extra. state/offline.ts fetches those with the first run. */
function chunkName({ moduleIds }: { moduleIds: string[] }): string {
  return `assets/${moduleIds.some((id) => RUNTIME.test(id)) ? "" : "extra-"}[name]-[hash].js`;
}

function assetName({
  names: [name = ""],
  originalFileNames: [path = ""],
}: Rolldown.PreRenderedAsset): string {
  if (name === "streets.wasm") return "assets/reader-[name]-[hash][extname]";
  if (path.includes("wasm-scalar")) return "assets/scalar-[hash][extname]";
  const isExtra = name.endsWith(".css") && name !== "index.css";
  return `assets/${isExtra ? "extra-" : ""}[name]-[hash][extname]`;
}

/** As index.html names them. Vite's own target would leave syntax that Safari before 16.4 cannot read. */
const OLDEST_BROWSERS = ["chrome111", "edge111", "firefox121", "safari16.2", "ios16.2"];

const site: UserConfig = {
  plugins: [withoutOwnLoading(), offline(false)],
  worker: {
    format: "es",
    plugins: () => [withoutOwnLoading()],
    rolldownOptions: {
      output: {
        // No chunk may import the worker's entry, which some browsers would then run a second time.
        codeSplitting: {
          groups: [
            { name: WORKER_BODY, tags: ["$initial"], test: (id) => !id.endsWith("/worker.ts") },
          ],
        },
        chunkFileNames: workerChunkName,
      },
    },
  },
  build: {
    target: OLDEST_BROWSERS,
    outDir: "../dist/site",
    emptyOutDir: true,
    modulePreload: { polyfill: false },
    rolldownOptions: {
      output: { chunkFileNames: chunkName, assetFileNames: assetName },
    },
  },
};

const singleFile: UserConfig = {
  plugins: [withoutOwnLoading(), offline(true), viteSingleFile()],
  ...inlineWorker,
  build: {
    target: OLDEST_BROWSERS,
    outDir: "../build/single-file",
    emptyOutDir: true,
    modulePreload: { polyfill: false },
  },
};

// Relative addresses let the folder be hosted below any path.
export default defineConfig(({ mode }) => ({
  root: import.meta.dirname,
  base: "./",
  ...(mode === "single-file" ? singleFile : site),
}));
