import { extname } from "node:path";
import { judgeClaim, planOf } from "../formats/claim.ts";
import { TOUR_FORMATS, writeTour } from "../formats/exports/tour-text.ts";
import { INSTANCE_FORMATS, writeInstance } from "../formats/write.ts";
import { InputError } from "../model/errors.ts";
import { loadTools } from "../runtime/load-tools.ts";
import type { Platform } from "../runtime/platform.ts";
import { oneOf, parseFlags, positionalsOf } from "./arguments.ts";
import { readClaim, writeOutput } from "./files.ts";
import { PROBLEM_FLAGS, readProblem } from "./problem.ts";

export async function convertCommand(platform: Platform, args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, {
    ...PROBLEM_FLAGS,
    format: { type: "string" },
    tour: { type: "string" },
  });
  const [input, output] = positionalsOf(
    positionals.length === 1 ? [...positionals, "-"] : positionals,
    ["the file to convert", "the file to write"],
  );
  const wanted = values.format ?? (extname(output).slice(1).toLowerCase() || undefined);
  const tools = await loadTools(platform);
  const instance = await readProblem(tools, input, values);
  if (values.tour === undefined) {
    writeOutput(
      output,
      writeInstance(tools, instance, oneOf("format", INSTANCE_FORMATS, wanted) ?? "json"),
    );
    return 0;
  }
  const claim = readClaim(tools, values.tour);
  const tour = judgeClaim(tools.check(instance, planOf(claim)), claim);
  if (tour.fault !== null) throw new InputError(`${values.tour}: ${tour.fault}`);
  writeOutput(output, writeTour(instance, tour, oneOf("format", TOUR_FORMATS, wanted) ?? "csv"));
  return 0;
}
