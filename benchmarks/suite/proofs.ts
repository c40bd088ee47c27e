// What the exact algorithm proves, and how soon.
import { type Rows, seconds } from "../lib/manual.ts";
import { ParkMiller } from "../lib/random.ts";
import { nameContradictions, type Problem, problemsIn, run, setsOf } from "./runs.ts";

export const PROOF_SECONDS = 30;
const HEADINGS = ["Problems", "Number", "Proved", "Median proof", "Slowest proof"];
/** Of the many rows of stop.csv with one number of sets. A run without a proof takes all its time. */
const TEAM_SAMPLE = 10;

async function proved(label: string, problems: Problem[]): Promise<Rows[number]> {
  const runs = await run(problems, { algorithm: "exact", seconds: PROOF_SECONDS });
  nameContradictions(runs);
  const taken = runs
    .filter(({ result }) => ["optimal", "infeasible"].includes(result.status))
    .map(({ result }) => result.seconds)
    .sort((a, b) => a - b);
  const spread = [taken[Math.floor(taken.length / 2)], taken.at(-1)];
  const cells = spread.map((time) => (time === undefined ? "" : seconds(time)));
  return [label, runs.length, taken.length, ...cells];
}

export async function proofs(): Promise<Rows> {
  const between = (least: number, most: number): Promise<Problem[]> =>
    problemsIn("sop", { keeps: (row) => setsOf(row) >= least && setsOf(row) <= most });
  const oplib = (await problemsIn("oplib")).filter(({ instance }) => instance.nodes.length <= 400);
  const withoutTour = await problemsIn("sop", {
    table: "sopmv",
    keeps: (row) => row.value === null,
  });
  return [
    HEADINGS,
    await proved("`sop` with up to 22 sets", await between(1, 22)),
    await proved("`sop` with 25 to 40 sets", await between(25, 40)),
    await proved("`oplib` with up to 400 places", oplib),
    await proved("`sopmv.csv` without a known tour", withoutTour),
  ];
}

export async function teamProofs(): Promise<Rows> {
  const rows: Rows = [HEADINGS];
  for (const sets of [16, 20, 26, 32]) {
    const all = await problemsIn("sop", { table: "stop", keeps: (row) => setsOf(row) === sets });
    const random = new ParkMiller(sets);
    const sample = all
      .map((problem) => ({ problem, rank: random.unit() }))
      .sort((a, b) => a.rank - b.rank)
      .slice(0, TEAM_SAMPLE)
      .map(({ problem }) => problem);
    rows.push(await proved(`\`stop.csv\` with ${sets} sets`, sample));
  }
  for (const [least, most] of [
    [11, 16],
    [20, 30],
  ] as const) {
    const keeps = (row: Problem["row"]): boolean => setsOf(row) >= least && setsOf(row) <= most;
    const problems = await problemsIn("stoptw", { keeps });
    rows.push(await proved(`\`stoptw\` with ${least} to ${most} sets`, problems));
  }
  return rows;
}
