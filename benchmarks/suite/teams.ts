// Several vehicles, time windows and days, on the public files.
import { rowName } from "../../lib/cli/runner/reference.ts";
import type { Rows } from "../lib/manual.ts";
import { COMPARED, compared, type Problem, problemsIn, referenceRows, setsOf } from "./runs.ts";

export const TOPTW_SECONDS = 3;
const OTHER_FILE = { table: "toptw", only: "other_file" };

/** Without the rows whose reference seems to belong to another file. */
export function toptwProblems(): Promise<Problem[]> {
  const others = referenceRows("toptw", OTHER_FILE).map(rowName);
  return problemsIn("toptw", { keeps: (row) => !others.includes(rowName(row)) });
}

export async function teams(): Promise<Rows> {
  const periodic = await problemsIn("toptw-pvrptw", { ...OTHER_FILE, prefix: "pvrptw-" });
  const stop = await problemsIn("sop", { table: "stop", keeps: (row) => setsOf(row) >= 80 });
  return [
    COMPARED,
    await compared("`top`, the usual ones", await problemsIn("top", { only: "usual" }), 2),
    await compared("`top-large`", await problemsIn("top-large"), 5),
    await compared("`toptw`", await toptwProblems(), TOPTW_SECONDS),
    await compared(
      "`toptw`, the rows marked `other_file`",
      await problemsIn("toptw", OTHER_FILE),
      TOPTW_SECONDS,
    ),
    await compared("The same rows on `toptw-pvrptw`", periodic, TOPTW_SECONDS),
    await compared("`sop` with 80 sets or more, against `stop.csv`", stop, 1),
    await compared("`stoptw`", await problemsIn("stoptw"), 3),
    await compared("`days`", await problemsIn("days", { flags: { unit: "min" } }), 3),
  ];
}
