// shapes FOLDER [SECONDS] [SEEDS] [PATTERN] [VEHICLES] prints the spread of `fast` over seeds, for
// the files that reference/shapes.csv names. Gaps are to the better of that table and these runs.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { mean, solve, tools } from "./lib/harness.ts";
import { reference } from "./lib/public-data.ts";

const [folder, seconds = "5", seeds = "5", pattern = "", vehicles = "1"] = process.argv.slice(2);
if (!folder) throw new Error("name the folder of shapes; write-shapes makes one");

const spread = (gaps: number[]): string =>
  `mean gap ${mean(gaps).toFixed(2)}%, worst ${Math.max(...gaps).toFixed(2)}%`;

const rows = reference<"instance" | "vehicles" | "profit">("shapes.csv");
const allGaps: number[] = [];
for (const name of new Set(rows.map((row) => row.instance))) {
  const path = join(folder, `${name}.sop`);
  if (!existsSync(path) || !new RegExp(pattern).test(name)) continue;
  const { instance } = tools.readTsplib(readFileSync(path), {});
  instance.vehicles = Number(vehicles);
  const profits: number[] = [];
  for (let seed = 1; seed <= Number(seeds); seed++)
    profits.push((await solve(instance, { seconds: Number(seconds), seed })).profit ?? 0);
  const known = rows.find((row) => row.instance === name && row.vehicles === vehicles);
  const best = Math.max(Number(known?.profit ?? 0), ...profits);
  const gaps = profits.map((profit) => 100 * (1 - profit / best));
  allGaps.push(...gaps);
  console.log(`${name.padEnd(20)} ${profits.join(" ")} of ${best}: ${spread(gaps)}`);
}
if (allGaps.length === 0) throw new Error(`no file in ${folder} is in reference/shapes.csv`);
console.log(`${allGaps.length} runs: ${spread(allGaps)}`);
