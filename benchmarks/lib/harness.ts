import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import type { Instance, Result } from "../../lib/model/types.ts";
import { loadTools } from "../../lib/runtime/load-tools.ts";
import { nodePlatform } from "../../lib/runtime/node/platform.ts";
import { CHECKER, dataPath } from "./public-data.ts";

/** scripts/benchmark puts a copy of dist/node beside the bundle. */
export const NODE_FOLDER = new URL("node/", import.meta.url);
export const platform = nodePlatform(NODE_FOLDER);
export const tools = await loadTools(platform);

export const sopPath = (name: string): string => dataPath("sop", `${name}.sop`);
export const loadSop = (name: string): Instance =>
  tools.readTsplib(readFileSync(sopPath(name)), {}).instance;

/** Throws unless the checker that shares no code with the solver accepts the tour. */
export function checkIndependently(name: string, result: Result): void {
  const checker = spawnSync(
    "python3",
    [CHECKER, sopPath(name), `--mandatory=${result.mandatory.join(",")}`],
    { input: JSON.stringify(result), encoding: "utf8" },
  );
  if (checker.status !== 0) throw new Error(`${name}: ${checker.stderr}`);
}

export const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;

/** The problems that the search is tuned on. */
export const QUICK_SET = `217vm1084_T60_p2 212u1060_T40_p2 201pr1002_T80_p2 157rat783_T60_p2
  131p654_T60_p2 115u574_T40_p2 84fl417_T60_p2 89pcb442_T80_p2 157rat783_RND_T40_p2
  201pr1002_RND_T40_p2 99d493_RND_T40_p2 53pr264_T60_p2`.split(/\s+/);
