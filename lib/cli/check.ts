import { judgeClaim, planOf } from "../formats/claim.ts";
import { loadTools } from "../runtime/load-tools.ts";
import type { Platform } from "../runtime/platform.ts";
import { parseFlags, positionalsOf } from "./arguments.ts";
import { EXIT_NO_TOUR } from "./exit-codes.ts";
import { readClaim } from "./files.ts";
import { PROBLEM_FLAGS, readProblem } from "./problem.ts";
import { describeUse } from "./result-text.ts";

export async function checkCommand(platform: Platform, args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, PROBLEM_FLAGS);
  const [instancePath, resultPath] = positionalsOf(positionals, [
    "the instance file",
    "the result file",
  ]);
  const tools = await loadTools(platform);
  const instance = await readProblem(tools, instancePath, values);
  const claim = readClaim(tools, resultPath);
  const tour = judgeClaim(tools.check(instance, planOf(claim)), claim);
  const { fault, profit } = tour;
  const use = describeUse(instance, tour).map((pair) => pair.join(" "));
  console.log(fault === null ? `valid: profit ${profit}, ${use.join(", ")}` : `invalid: ${fault}`);
  return fault === null ? 0 : EXIT_NO_TOUR;
}
