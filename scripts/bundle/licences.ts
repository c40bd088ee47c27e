import { existsSync, readdirSync, readFileSync } from "node:fs";

/** What ends up in the bundles. Their own dependencies are added. */
const BUNDLED =
  `@preact/signals betterknown comlink d3-polygon d3-selection d3-zoom fflate highs idb
  jsonc-parser papaparse pbf polylabel preact preact-render-to-string saxen sirv uplot uqr
  valibot workbox-expiration workbox-precaching workbox-window`.split(/\s+/);

const COMPILED_IN = `HiGHS (highs.dev), inside the package highs: MIT licence, copyright HiGHS.
Emscripten's runtime and the musl C library, inside the .wasm files and their loaders: MIT licence,
copyright the Emscripten authors, and Rich Felker and others. The MIT licence's terms stand below.
LLVM's libc++, inside the .wasm files: Apache 2.0 with LLVM exceptions.`;

export function bundledLicences(): string {
  const names = new Set(BUNDLED);
  const notices = [COMPILED_IN];
  for (const name of names) {
    const folder = `node_modules/${name}`;
    if (name.startsWith("@types/") || !existsSync(folder)) continue;
    const {
      version,
      license,
      dependencies = {},
    } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    for (const dependency of Object.keys(dependencies)) names.add(dependency);
    const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
    notices.push(
      `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, "utf8").trim() : ""}`,
    );
  }
  return `${notices.join(`\n\n${"-".repeat(80)}\n`)}\n`;
}
