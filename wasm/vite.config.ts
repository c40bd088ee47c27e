import { copyFileSync } from "node:fs";
import { defineConfig } from "vite";

// Bundles the command line and its worker for Node, beside the .wasm files that the page also gets.
export default defineConfig({
  ssr: { noExternal: true },
  build: {
    ssr: true,
    target: "node20",
    outDir: "dist/node",
    rolldownOptions: {
      input: {
        cli: "wasm/cli/main.ts",
        worker: "wasm/node/worker.ts",
      },
    },
  },
  plugins: [
    {
      name: "copy-wasm",
      closeBundle() {
        copyFileSync("build/wasm-simd/core.wasm", "dist/node/core-simd.wasm");
        copyFileSync("build/wasm-scalar/core.wasm", "dist/node/core-scalar.wasm");
        copyFileSync("node_modules/highs/build/highs.wasm", "dist/node/highs.wasm");
      },
    },
  ],
});
