import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { CHECKER, SHARED } from "../../benchmarks/lib/public-data.ts";

export { SHARED };
export const TOWN = "instances/tourist-town.sop";

function areThere(paths) {
  const absent = paths.filter((path) => !existsSync(path));
  if (absent.length > 0) console.warn(`Skipping what needs ${absent.join(", ")}: not there.`);
  return absent.length === 0;
}

export const hasData = (...folders) => areThere(folders.map((name) => join(SHARED, "data", name)));

export const publicSop = (name, folder = "sop") => join(SHARED, "data", folder, `${name}.sop`);

export function sopmv(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["lib/cli/sopmv.js", ...args], {
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

export function solveJson(...args) {
  const { status, stdout, stderr } = sopmv("solve", ...args, "--json");
  if (!stdout) throw new Error(stderr);
  return { exit: status, stderr, ...JSON.parse(stdout) };
}

/** What the checker that shares no code with the solver says. */
export function independentCheck(file, result) {
  const flags = [`--mandatory=${result.mandatory}`, `--budget=${result.budget}`];
  const { stdout, stderr } = spawnSync("python3", [CHECKER, file, ...flags], {
    input: JSON.stringify(result),
    encoding: "utf8",
  });
  return stdout + stderr;
}

export function scratchFolder(onFinished) {
  const folder = mkdtempSync(join(tmpdir(), "sopmv-"));
  onFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}
