import { defineConfig } from "vite";

export default defineConfig({
  root: import.meta.dirname,
  // Relative addresses let the folder be hosted below any path.
  base: "./",
  worker: { format: "es" },
  build: { outDir: "../dist/site", emptyOutDir: true, modulePreload: { polyfill: false } },
});
