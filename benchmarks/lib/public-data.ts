import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";

const GENERATED = ["shapes", "odd-shapes", "timed-shapes", "timed-shifts"];

/** Holds the public files in `data/`. */
export const SHARED = process.env.SOPMV_SHARED || "benchmarks";
export const CHECKER = "benchmarks/tools/check_tour.py";

export const dataPath = (folder: string, ...names: string[]): string =>
  join(GENERATED.includes(folder) ? "benchmarks" : SHARED, "data", folder, ...names);

export function reference<Column extends string>(file: string): Record<Column, string>[] {
  const text = readFileSync(join("benchmarks/reference", file), "utf8");
  return Papa.parse<Record<Column, string>>(text, { header: true, skipEmptyLines: true }).data;
}

/** The best profit in our sources, by the name of a file in `data/sop`. */
export const reportedProfits = (): Map<string, number> =>
  new Map(
    reference<"instance" | "reported">("sop.csv").map((row) => [
      row.instance,
      Number(row.reported),
    ]),
  );
