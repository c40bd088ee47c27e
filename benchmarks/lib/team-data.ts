import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { type ReferenceRow, readReference, rowName } from "../../lib/cli/runner/reference.ts";
import type { Instance } from "../../lib/model/types.ts";
import type { LocalTools } from "../../lib/runtime/load-tools.ts";
import { readInstance } from "../../lib/runtime/read.ts";
import { dataPath } from "./public-data.ts";

export const KEPT_PLANS = "benchmarks/records/plans.csv";

/** For each table of problems with several vehicles or windows: its folder, and its files' ending. */
const TABLES = {
  top: ["top", "txt"],
  "top-large": ["top-large", "txt"],
  toptw: ["toptw", "txt"],
  stop: ["sop", "sop"],
  stoptw: ["stoptw", "sop"],
} as const;

export interface TeamProblem {
  table: string;
  path: string;
  row: ReferenceRow;
}

/** By the name that `sopmv bench` gives a run, such as "c101 (2 vehicles)". */
export function teamProblems(): Map<string, TeamProblem> {
  return new Map(
    Object.entries(TABLES).flatMap(([table, [folder, ending]]) => {
      const file = `benchmarks/reference/${table}.csv`;
      return readReference(file, readFileSync(file, "utf8")).map((row) => {
        const path = dataPath(folder, `${row.instance}.${ending}`);
        return [rowName(row), { table, path, row }] as const;
      });
    }),
  );
}

export async function loadTeamProblem(
  tools: LocalTools,
  { path, row }: TeamProblem,
): Promise<Instance> {
  const { vehicles, budget } = row.flags;
  const options = { budget, vehicles: vehicles === undefined ? undefined : Number(vehicles) };
  return (await readInstance(tools, readFileSync(path), options, (option) => option)).instance;
}

export interface KeptPlan {
  profit: number;
  reported: number;
  /** The node ids of each route. */
  routes: number[][];
}

export function keptPlans(): Map<string, KeptPlan> {
  type Row = Record<"problem" | "profit" | "reported" | "routes", string>;
  const text = readFileSync(KEPT_PLANS, "utf8");
  return new Map(
    Papa.parse<Row>(text, { header: true, skipEmptyLines: true }).data.map((row) => [
      row.problem,
      {
        profit: Number(row.profit),
        reported: Number(row.reported),
        routes: row.routes.split(" | ").map((route) => route.split(" ").map(Number)),
      },
    ]),
  );
}
