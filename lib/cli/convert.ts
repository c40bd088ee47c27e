import { extname } from "node:path";
import { judgeClaim, planOf } from "../formats/claim.ts";
import { TOUR_FORMATS, writeTour } from "../formats/exports/tour-text.ts";
import { describeSopLosses } from "../formats/sop-losses.ts";
import { INSTANCE_FORMATS, writeInstance } from "../formats/write.ts";
import { InputError } from "../model/errors.ts";
import { counted } from "../model/notes.ts";
import { CREDIT, legsOf, placedLegs } from "../model/streets.ts";
import type { Instance, Tour } from "../model/types.ts";
import { type LocalTools, loadTools } from "../runtime/load-tools.ts";
import type { Platform } from "../runtime/platform.ts";
import { tableOf } from "../streets/attraction-table.ts";
import { oneOf, parseFlags, positionalsOf } from "./arguments.ts";
import { blameFile, namesExtract, openExtract, readClaim, writeOutput } from "./files.ts";
import { PROBLEM_FLAGS, printNote, readProblem } from "./problem.ts";
import { showStatus, showStreetProgress } from "./status-line.ts";

/** The named places of an extract, as a table. */
async function listAttractions(tools: LocalTools, input: string, output: string): Promise<number> {
  const places = await (await tools.streets())
    .attractions(await openExtract(input), showStreetProgress)
    .catch((error: unknown) => blameFile(input, error))
    .finally(() => showStatus(""));
  writeOutput(output, tableOf({ places, anyOneOf: [] }));
  printNote(input, `${counted(places.length, "place")}, ${CREDIT}.`);
  return 0;
}

async function withPaths(tools: LocalTools, instance: Instance, tour: Tour): Promise<Instance> {
  if (!instance.streets?.map) return instance;
  const { mode, credit, map } = instance.streets;
  const services = await tools.streets();
  await services.open(map);
  const paths = services.paths(mode, placedLegs(instance, legsOf(tour)));
  return { ...instance, streets: { mode, credit, paths } };
}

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
  const wantsTable = (wanted ?? "csv") === "csv" && values.tour === undefined;
  if (wantsTable && (await namesExtract(input))) return listAttractions(tools, input, output);
  const instance = await readProblem(tools, input, values);
  if (values.tour === undefined) {
    const format = oneOf("format", INSTANCE_FORMATS, wanted) ?? "json";
    writeOutput(output, writeInstance(tools, instance, format));
    const losses = format === "sop" && describeSopLosses(instance);
    if (losses) printNote(input, losses);
    return 0;
  }
  const claim = readClaim(tools, values.tour);
  const tour = judgeClaim(tools.check(instance, planOf(claim)), claim);
  if (tour.fault !== null) throw new InputError(`${values.tour}: ${tour.fault}`);
  const format = oneOf("format", TOUR_FORMATS, wanted) ?? "csv";
  writeOutput(output, writeTour(await withPaths(tools, instance, tour), tour, format));
  return 0;
}
