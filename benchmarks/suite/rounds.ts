// Large rounds with time windows.
import type { Comparison } from "../../lib/cli/runner/comparison.ts";
import { mean } from "../lib/harness.ts";
import { percent, type Rows } from "../lib/manual.ts";
import { meanAndWorst, type Problem, problemsIn, run } from "./runs.ts";

const SEEDS = 5;

/** A row for each problem and one for all, with a cell for each list of runs. */
function byProblem(problems: Problem[], columns: Comparison[][]): Rows {
  const cells = (name?: string): string[] =>
    columns.map((runs) => {
      const [meanGap, worst] = meanAndWorst(
        runs.filter(({ row }) => name === undefined || row.instance === name),
      );
      return `${meanGap} (${worst})`;
    });
  return [
    ...problems.map(({ row }) => [`\`${row.instance}\``, ...cells(row.instance)]),
    ["All", ...cells()],
  ];
}

export async function rounds(): Promise<Rows> {
  const problems = await problemsIn("timed-shapes");
  return [
    ["Problem", "5 s", "9 s", "Two workers for 5 s", "30 s"],
    ...byProblem(problems, [
      await run(problems, { seconds: 5 }, SEEDS),
      await run(problems, { seconds: 9 }, SEEDS),
      await run(problems, { seconds: 5, workers: 2 }, SEEDS),
      await run(problems, { seconds: 30 }, SEEDS),
    ]),
  ];
}

export async function shifts(): Promise<Rows> {
  const problems = await problemsIn("timed-shifts", { table: "timed-shapes" });
  const long = await run(problems, { seconds: 30 }, 2);
  const againstLong = problems.map(({ row, instance }) => {
    const profits = long.filter((run) => run.row === row).map(({ result }) => result.profit ?? 0);
    return { row: { ...row, value: Math.max(...profits) }, instance };
  });
  return [
    ["Problem", "5 s against 30 s"],
    ...byProblem(problems, [await run(againstLong, { seconds: 5 }, SEEDS)]),
  ];
}

export async function allFit(): Promise<Rows> {
  const problems = await problemsIn("all-fit", {
    column: "pyvrp_length",
    flags: { prefer: "travel" },
  });
  const tighter = problems.map(({ row, instance }) => ({
    row,
    instance: { ...instance, vehicles: Math.round(0.9 * (instance.vehicles ?? 1)) },
  }));
  const [usual, tight] = [
    await run(problems, { seconds: 10 }),
    await run(tighter, { seconds: 10 }, SEEDS),
  ];
  const excess = usual.map(({ row, result }) => {
    if (result.length === null) throw new Error(`${row.instance}: the run found no plan`);
    return 100 * (result.length / Number(row.value) - 1);
  });
  return [
    ["Problem", "Travel against PyVRP", "A tenth fewer vehicles", "Seeds with a plan"],
    ...tighter.map(({ row, instance }, index) => [
      `\`${row.instance}\``,
      percent(excess[index] ?? Number.NaN),
      instance.vehicles,
      `${tight.filter((run) => run.row === row && run.result.profit !== null).length} of ${SEEDS}`,
    ]),
    ["Mean", percent(mean(excess)), "", ""],
  ];
}
