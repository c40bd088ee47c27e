// The README's three figures. They come from the same runs as the other tables.
import { mean } from "../lib/harness.ts";
import { percent, type Rows } from "../lib/manual.ts";
import { PROOF_SECONDS } from "./proofs.ts";
import { gapsOf, problemsIn, run, setsOf } from "./runs.ts";
import { TOPTW_SECONDS, toptwProblems } from "./teams.ts";
import { problemsOfPeers, publishedSolvers } from "./tours.ts";

const profitOf = (gaps: number[]): string =>
  `${percent(Math.abs(mean(gaps)))} ${mean(gaps) <= 0 ? "more" : "less"} profit than the best published values`;

export async function headline(): Promise<Rows> {
  const tours = gapsOf(await run(await problemsOfPeers(), { seconds: 1 }));
  const theirs = publishedSolvers().reduce((a, b) => (b.gap < a.gap ? b : a));
  const teams = gapsOf(await run(await toptwProblems(), { seconds: TOPTW_SECONDS }));
  const small = await problemsIn("sop", { keeps: (row) => setsOf(row) <= 40 });
  const proofs = await run(small, { algorithm: "exact", seconds: PROOF_SECONDS });
  const optimal = proofs.filter(({ result }) => result.status === "optimal").length;
  return [
    ["Public problems", "Time on one core", "Result"],
    [
      `${tours.length} tours with 80 sets or more`,
      "1 s",
      `${profitOf(tours)}. ${theirs.name}, in minutes, earns ${percent(theirs.gap)} less than those values`,
    ],
    [`${teams.length} with vehicles and time windows`, `${TOPTW_SECONDS} s`, profitOf(teams)],
    [
      `${small.length} tours with up to 40 sets`,
      `Up to ${PROOF_SECONDS} s`,
      `${optimal} are proved optimal`,
    ],
  ];
}
