import { withMandatory } from "../model/edit.ts";
import { InputError } from "../model/errors.ts";
import type { Instance } from "../model/types.ts";
import { type LocalTools, loadTools } from "../runtime/load-tools.ts";
import type { Platform } from "../runtime/platform.ts";
import {
  parseFlags,
  pattern,
  positionalsOf,
  positive,
  SOLVER_FLAGS,
  solverOptions,
} from "./arguments.ts";
import { filesByName, readText, withFile } from "./files.ts";
import { PROBLEM_FLAGS, type ProblemFlags, readNotedProblem } from "./problem.ts";
import { type Comparison, gapPercent, type Summary, summarise } from "./runner/comparison.ts";
import { assertChecked, type Job, makeJob, runJobs } from "./runner/jobs.ts";
import { Journal } from "./runner/journal.ts";
import { type ReferenceRow, readReference, rowName } from "./runner/reference.ts";

const percent = (value: number | null): string => (value === null ? "-" : `${value.toFixed(3)}%`);

function describeRow(comparison: Comparison): string {
  const { row, result } = comparison;
  const cells = [
    result.profit ?? "-",
    row.value ?? "-",
    percent(gapPercent(comparison)),
    result.status,
    result.seconds,
  ];
  const mandatory = row.mandatory ? ` (${row.mandatory.length} mandatory)` : "";
  return tableLine(rowName(row) + mandatory, cells);
}

const tableLine = (name: string, cells: (string | number)[]): string =>
  name.padEnd(36) + cells.map((cell) => ` ${String(cell).padStart(10)}`).join("");

function describeSummary(summary: Summary): string[] {
  const { problems, tours, above, equal, below, optimal, infeasible, contradictions } = summary;
  return [
    `${problems} problems, ${tours} with a checked tour: ${above} above the reference, ${equal} equal, ${below} below`,
    `mean gap ${percent(summary.mean_gap_percent)}, worst ${percent(summary.worst_gap_percent)}`,
    `proved: ${optimal} optimal, ${infeasible} infeasible`,
    ...contradictions.map((name) => `${name}: this result and the reference cannot both be right`),
    ...summary.cut_short.map((name) => `${name}: this run was cut short by a failed worker`),
  ];
}

export async function instanceOfRow(
  tools: LocalTools,
  path: string,
  row: ReferenceRow,
  flags: ProblemFlags,
): Promise<Instance> {
  const { instance } = await readNotedProblem(tools, path, { ...row.flags, ...flags });
  return withFile(path, () => (row.mandatory ? withMandatory(instance, row.mandatory) : instance));
}

export async function benchCommand(platform: Platform, args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, {
    ...SOLVER_FLAGS,
    ...PROBLEM_FLAGS,
    reference: { type: "string" },
    column: { type: "string" },
    match: { type: "string" },
    only: { type: "string" },
    results: { type: "string" },
    jobs: { type: "string" },
    json: { type: "boolean" },
  });
  const [folder] = positionalsOf(positionals, ["the folder of instances"]);
  if (values.reference === undefined)
    throw new InputError("name the reference table with --reference");
  const options = solverOptions(values);
  const wanted = pattern("match", values.match);
  const files = filesByName(folder);
  const tools = await loadTools(platform);

  const rows = readReference(values.reference, readText(tools, values.reference), values).filter(
    ({ instance }) => wanted.test(instance),
  );
  const planned: { row: ReferenceRow; job: Job }[] = [];
  for (const row of rows) {
    const path = files.get(row.instance);
    if (path === undefined) continue;
    const instance = await instanceOfRow(tools, path, row, values);
    planned.push({ row, job: makeJob(rowName(row), instance, options) });
  }
  if (planned.length === 0)
    throw new InputError(`no file in ${folder} matches a row of ${values.reference}`);
  if (planned.length < rows.length)
    console.error(`sopmv: ${rows.length - planned.length} rows have no file in ${folder}`);

  const journal = new Journal(values.results);
  await runJobs(
    platform,
    tools,
    planned.map(({ job }) => job),
    journal,
    positive("jobs", values.jobs) ?? 1,
  );
  const comparisons = planned.flatMap(({ row, job }) => {
    const result = journal.entries.get(job.key)?.result;
    if (result) assertChecked(tools, job, result);
    return result ? [{ row, result }] : [];
  });

  const summary = summarise(comparisons);
  const heading = tableLine("instance", ["profit", "reference", "gap", "status", "seconds"]);
  const table = [heading, ...comparisons.map(describeRow), "", ...describeSummary(summary)];
  console.log(values.json ? JSON.stringify(summary) : table.join("\n"));
  return 0;
}
