// The paper's annealing against the paper's own results, which are the best of five seeds.
import { checkIndependently, tools } from "../lib/harness.ts";
import { percent, type Rows } from "../lib/manual.ts";
import { gapsOf, type Problem, problemsIn, run } from "./runs.ts";

const SMALL = /^(11berlin52|11eil51|14st70|16eil76)_/;
const LARGE = [
  "80rd400_T60_p2",
  "115u574_T60_p1",
  "157rat783_T40_p2",
  "201pr1002_T80_p1",
  "217vm1084_T60_p2",
];
const LARGE_TIME_SHARE = 0.1;

async function bestGap(problem: Problem, timeShare: number): Promise<number> {
  const seconds = tools.defaults(problem.instance).seconds["paper-sa"] * timeShare;
  const runs = await run([problem], { algorithm: "paper-sa", seconds }, 5);
  for (const { row, result } of runs) checkIndependently(row.instance, result);
  return Math.min(...gapsOf(runs));
}

const problemsNamed = (isMeant: (name: string) => boolean): Promise<Problem[]> =>
  problemsIn("sop", {
    table: "paper-results",
    column: "mv0",
    keeps: (row) => isMeant(row.instance),
  });

export async function paper(): Promise<Rows> {
  const gaps: number[] = [];
  for (const problem of await problemsNamed((name) => SMALL.test(name)))
    gaps.push(await bestGap(problem, 1));
  const reached = gaps.filter((gap) => gap <= 0).length;
  const rows: Rows = [
    ["Problems", "Time", "Gap to the paper's result"],
    [
      `${gaps.length} small ones`,
      "The paper's",
      `None on ${reached}, and at most ${percent(Math.max(...gaps), 1)}`,
    ],
  ];
  for (const problem of await problemsNamed((name) => LARGE.includes(name))) {
    const gap = await bestGap(problem, LARGE_TIME_SHARE);
    rows.push([`\`${problem.row.instance}\``, "A tenth of it", percent(gap, 1)]);
  }
  return rows;
}
