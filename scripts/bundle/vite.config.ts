import { copyFileSync, writeFileSync } from "node:fs";
import { defineConfig, type UserConfig } from "vite";
import { coreConstants } from "./constants.ts";
import { bundledLicences } from "./licences.ts";
import { inlineWorker, withoutOwnLoading } from "./plugins.ts";

/** The command line, the API and their worker, beside the .wasm files that the page also gets. */
const forNode: UserConfig = {
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/node",
    rolldownOptions: {
      input: {
        cli: "lib/cli/main.ts",
        api: "lib/package/node.ts",
        worker: "lib/runtime/node/worker.ts",
      },
    },
  },
  plugins: [
    coreConstants(),
    {
      name: "add-files",
      writeBundle() {
        copyFileSync("build/wasm-simd/core.wasm", "dist/node/core-simd.wasm");
        copyFileSync("build/wasm-scalar/core.wasm", "dist/node/core-scalar.wasm");
        copyFileSync("build/wasm-scalar/streets.wasm", "dist/node/streets.wasm");
        copyFileSync("node_modules/highs/build/highs.wasm", "dist/node/highs.wasm");
        writeFileSync("dist/licences.txt", bundledLicences());
      },
    },
  ],
};

/** The API for other people's bundlers: plain modules, with the worker and .wasm inside them. */
const forBrowsers: UserConfig = {
  ...inlineWorker,
  plugins: [withoutOwnLoading()],
  build: {
    outDir: "dist/browser",
    lib: { entry: "lib/package/browser.ts", formats: ["es"], fileName: "api" },
  },
};

export default defineConfig(({ mode }) => (mode === "browser" ? forBrowsers : forNode));
