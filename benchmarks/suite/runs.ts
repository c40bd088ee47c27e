// The suite's runs of the solver. Each is saved as it ends, with the others of the same build.
import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { instanceOfRow } from "../../lib/cli/bench.ts";
import { filesByName } from "../../lib/cli/files.ts";
import type { ProblemFlags } from "../../lib/cli/problem.ts";
import { type Comparison, gapPercent, summarise } from "../../lib/cli/runner/comparison.ts";
import { digest } from "../../lib/cli/runner/digest.ts";
import { makeJob, runJobs } from "../../lib/cli/runner/jobs.ts";
import { Journal } from "../../lib/cli/runner/journal.ts";
import { type ReferenceRow, readReference, rowName } from "../../lib/cli/runner/reference.ts";
import type { Instance, SolveOptions } from "../../lib/model/types.ts";
import { mean, NODE_FOLDER, platform, tools } from "../lib/harness.ts";
import { count, percent, type Rows } from "../lib/manual.ts";
import { dataPath } from "../lib/public-data.ts";

export const IS_TRIAL = process.argv.includes("--trial");
const TRIAL = { problems: 3, timeScale: 0.05 };

const BUILD = digest(
  ["core-simd.wasm", "streets.wasm", "worker.js"].map((name) =>
    readFileSync(new URL(name, NODE_FOLDER)),
  ),
);
export const RESULTS = join("build/suite", `${BUILD}${IS_TRIAL ? "-trial" : ""}`);
mkdirSync(RESULTS, { recursive: true });

export interface Problem {
  row: ReferenceRow;
  instance: Instance;
}

export interface Selection {
  /** In benchmarks/reference. The default is the folder's name. */
  table?: string;
  column?: string;
  only?: string;
  keeps?: (row: ReferenceRow) => boolean;
  /** Comes before the row's name in the name of its file. */
  prefix?: string;
  flags?: ProblemFlags;
}

export const setsOf = ({ instance }: ReferenceRow): number => Number.parseInt(instance, 10);
const seedsUpTo = (last: number): number[] => Array.from({ length: last }, (_, index) => index + 1);

export function referenceRows(table: string, selection: Selection = {}): ReferenceRow[] {
  const path = `benchmarks/reference/${table}.csv`;
  const rows = readReference(path, readFileSync(path, "utf8"), selection);
  return rows.filter(selection.keeps ?? (() => true));
}

/** A folder that lacks a file is refused, since the figure would stand for other problems. */
export async function problemsIn(folder: string, selection: Selection = {}): Promise<Problem[]> {
  const { table = folder, prefix = "", flags = {} } = selection;
  const files = filesByName(dataPath(folder));
  const problems: Problem[] = [];
  for (const row of referenceRows(table, selection)) {
    const path = files.get(prefix + row.instance);
    if (path === undefined) throw new Error(`${dataPath(folder)} lacks ${prefix}${row.instance}`);
    problems.push({ row, instance: await instanceOfRow(tools, path, row, flags) });
    if (IS_TRIAL && problems.length === TRIAL.problems) break;
  }
  return problems;
}

/** A comparison for each problem and seed. All cores are kept busy. */
export async function run(
  problems: Problem[],
  options: SolveOptions & { seconds: number },
  seeds = 1,
): Promise<Comparison[]> {
  const seconds = options.seconds * (IS_TRIAL ? TRIAL.timeScale : 1);
  const planned = problems.flatMap(({ row, instance }) =>
    seedsUpTo(seeds).map((seed) => ({
      row,
      job: makeJob(rowName(row), instance, { ...options, seconds, seed }),
    })),
  );
  const journal = new Journal(join(RESULTS, "runs.jsonl"));
  const lanes = Math.max(1, Math.floor(platform.cores / (options.workers ?? 1)));
  const jobs = planned.map(({ job }) => job);
  await runJobs(platform, tools, jobs, journal, lanes);
  return planned.map(({ row, job }) => {
    const result = journal.entries.get(job.key)?.result;
    if (!result || result.failed_workers) throw new Error(`${job.name}: the run was cut short`);
    return { row, result };
  });
}

export const gapsOf = (comparisons: Comparison[]): number[] =>
  comparisons.flatMap((comparison) => gapPercent(comparison) ?? []);

export function meanAndWorst(comparisons: Comparison[]): string[] {
  const gaps = gapsOf(comparisons);
  return [percent(mean(gaps)), percent(Math.max(...gaps))];
}

export function nameContradictions(comparisons: Comparison[]): void {
  for (const name of summarise(comparisons).contradictions)
    console.error(`${name}: this result and the reference cannot both be right`);
}

export const COMPARED = [
  "Problems",
  "Number",
  "Time",
  "Above",
  "Equal",
  "Below",
  "Mean gap",
  "Worst gap",
];

/** A row under the headings `COMPARED`. */
export async function compared(
  label: string,
  problems: Problem[],
  seconds: number,
): Promise<Rows[number]> {
  const comparisons = await run(problems, { seconds });
  nameContradictions(comparisons);
  const { above, equal, below } = summarise(comparisons);
  const sizes = [count(problems.length), `${seconds} s`, above, equal, below];
  return [label, ...sizes, ...meanAndWorst(comparisons)];
}
