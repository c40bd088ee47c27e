// The search for a single tour, on the public files and on generated shapes.
import { writeFileSync } from "node:fs";
import { gapPercent } from "../../lib/cli/runner/comparison.ts";
import { mean } from "../lib/harness.ts";
import { percent, type Rows } from "../lib/manual.ts";
import { reference, reportedProfits } from "../lib/public-data.ts";
import { gapPlot, type Spot } from "./gap-plot.ts";
import {
  COMPARED,
  compared,
  gapsOf,
  IS_TRIAL,
  meanAndWorst,
  type Problem,
  problemsIn,
  referenceRows,
  run,
  setsOf,
} from "./runs.ts";

const LARGE_SETS = 80;
const LARGE_TIMES = [0.1, 1, 5];
const PEERS = { masop: "MASOP", brkga: "BRKGA", vns: "VNS" };

export async function tours(): Promise<Rows> {
  const small = await problemsIn("sop", { keeps: (row) => setsOf(row) < LARGE_SETS });
  const large = await problemsIn("sop", { keeps: (row) => setsOf(row) >= LARGE_SETS });
  const later = await problemsIn("sop", {
    table: "sop-later",
    keeps: (row) => setsOf(row) >= LARGE_SETS,
  });
  const withDuties = await problemsIn("sop", {
    table: "sopmv",
    keeps: (row) => row.value !== null,
  });
  const rows: Rows = [COMPARED, await compared("`sop` with up to 64 sets", small, 1)];
  for (const seconds of LARGE_TIMES)
    rows.push(await compared("`sop` with 80 sets or more", large, seconds));
  return [
    ...rows,
    await compared("The same, against `sop-later.csv`", later, 5),
    await compared("With mandatory sets, `sopmv.csv`", withDuties, 1),
    await compared("`oplib`", await problemsIn("oplib"), 5),
  ];
}

/** The large problems that the published solvers were run on. */
export function problemsOfPeers(): Promise<Problem[]> {
  const names = new Set(
    referenceRows("sop-peers", { column: "masop_avg" }).map((row) => row.instance),
  );
  return problemsIn("sop", {
    keeps: (row) => setsOf(row) >= LARGE_SETS && names.has(row.instance),
  });
}

export function publishedSolvers(): Spot[] {
  const reported = reportedProfits();
  const rows = reference<string>("sop-peers.csv").filter(
    ({ instance = "" }) => Number.parseInt(instance, 10) >= LARGE_SETS,
  );
  const gapOf = (row: Record<string, string>, key: string): number =>
    100 * (1 - Number(row[`${key}_avg`]) / Number(reported.get(row.instance ?? "")));
  return Object.entries(PEERS).map(([key, name]) => ({
    name,
    seconds: mean(rows.map((row) => Number(row[`${key}_s`]))),
    gap: mean(rows.map((row) => gapOf(row, key))),
  }));
}

/** It also draws the plot. */
export async function peers(): Promise<Rows> {
  const problems = await problemsOfPeers();
  const ours: Spot[] = [];
  for (const seconds of LARGE_TIMES)
    ours.push({ name: "sopmv", seconds, gap: mean(gapsOf(await run(problems, { seconds }))) });
  const theirs = publishedSolvers();
  if (!IS_TRIAL) writeFileSync("docs/gap-against-time.svg", gapPlot(ours, theirs, problems.length));
  return [
    ["Solver", "Time", "Mean gap"],
    ...ours.map(({ name, seconds, gap }) => [name, `${seconds} s`, percent(gap)]),
    ...theirs.map(({ name, seconds, gap }) => [name, `${Math.round(seconds)} s`, percent(gap)]),
  ];
}

export async function shapes(): Promise<Rows> {
  const rows: Rows = [["Folder", "Vehicles", "Time", "Mean gap", "Worst gap", "Worst shape"]];
  for (const folder of ["shapes", "odd-shapes"]) {
    for (const [vehicles, seconds] of [
      [1, 1],
      [1, 5],
      [3, 5],
    ] as const) {
      const problems = await problemsIn(folder, {
        keeps: ({ flags }) => flags.vehicles === String(vehicles),
      });
      const runs = await run(problems, { seconds }, 2);
      const worst = runs.reduce((a, b) => ((gapPercent(b) ?? 0) > (gapPercent(a) ?? 0) ? b : a));
      rows.push([
        `\`${folder}\``,
        vehicles,
        `${seconds} s`,
        ...meanAndWorst(runs),
        `\`${worst.row.instance}\``,
      ]);
    }
  }
  return rows;
}
