// large-inputs [FOLDER] times the command line on inputs near the limits, as its user would. The
// inputs are kept if a folder is named.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Result } from "../lib/model/types.ts";
import { cost, described } from "./lib/command-cost.ts";
import { ParkMiller } from "./lib/random.ts";

const NODES = 50_000;
const MATRIX_NODES = 3000;
const PLACES_WITH_HOURS = 45_000;
const SIDE = 100_000;
const BUDGET = 1_000_000;

const random = new ParkMiller(1);
const points = Array.from({ length: NODES }, (_, index) => ({
  id: index + 1,
  x: random.between(0, SIDE),
  y: random.between(0, SIDE),
  profit: index === 0 ? 0 : random.between(1, 100),
}));
const few = points.slice(0, MATRIX_NODES);

function sop(setSize: number): string[] {
  const sets = Array.from({ length: Math.ceil((NODES - 1) / setSize) }, (_, index) => {
    const members = points.slice(1 + index * setSize, 1 + (index + 1) * setSize);
    return `${index + 1} ${members[0]?.profit} ${members.map(({ id }) => id).join(" ")}`;
  });
  return [
    `DIMENSION: ${NODES}\nTMAX: ${BUDGET}\nSTART_SET: 0\nSETS: ${sets.length + 1}`,
    "EDGE_WEIGHT_TYPE: CEIL_2D\nNODE_COORD_SECTION",
    ...points.map(({ id, x, y }) => `${id} ${x} ${y}`),
    "GTSP_SET_SECTION\n0 0 1",
    ...sets,
  ];
}

const csv = (places: typeof points): string[] => [
  "name,x,y,profit",
  ...places.map(({ id, x, y, profit }) => `Place ${id},${x},${y},${profit}`),
];

/** Opening times on the half hour, in a town of 20 km by 20. */
function withHours(days: string[]): string[] {
  const clock = (halves: number): string => `${Math.floor(halves / 2)}:${halves % 2 ? 30 : "00"}`;
  const rows = points.slice(0, PLACES_WITH_HOURS).map(({ id, x, y, profit }) => {
    const times = `${clock(random.between(14, 24))}-${clock(random.between(28, 44))}`;
    const hours = `${days[id % days.length]} ${times}`.trim();
    return `Place ${id},${x / 5},${y / 5},${profit},${random.between(10, 60)},${hours}`;
  });
  return ["name,x (m),y (m),profit,visit (min),hours", ...rows];
}

const matrixRows = (digits: number, delimiter: string): string[] =>
  few.map((from) =>
    few
      .map((to) => (Math.hypot(from.x - to.x, from.y - to.y) / 10).toFixed(digits))
      .join(delimiter),
  );

const oplib = (digits: number): string[] => [
  `DIMENSION: ${MATRIX_NODES}\nCOST_LIMIT: ${BUDGET / 10}\nEDGE_WEIGHT_TYPE: EXPLICIT`,
  "EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION",
  ...matrixRows(digits, " "),
  "NODE_SCORE_SECTION",
  ...few.map(({ id, profit }) => `${id} ${profit}`),
];

const FILES: Record<string, () => string[]> = {
  "places.sop": () => sop(1),
  "sets-of-5.sop": () => sop(5),
  "places.csv": () => csv(points),
  "whole.oplib": () => oplib(0),
  "decimal.oplib": () => oplib(1),
  "few.csv": () => csv(few),
  "matrix.csv": () => [
    ["", ...few.map(({ id }) => `Place ${id}`)].join(),
    ...matrixRows(1, ",").map((row, index) => `Place ${index + 1},${row}`),
  ],
  "daily.csv": () => withHours([""]),
  "weekly.csv": () => withHours(["Mo-Fr", "Tu-Su", "Mo-Sa", "We-Mo"]),
  "stay.txt": () => ["1 1"],
};

const WALK = "--depot 1 --speed walk --depart 09:00 --date 2027-05-03";
const PROBLEMS = [
  "places.sop",
  "sets-of-5.sop",
  "places.sop --vehicles 3",
  `places.csv --depot 1 --budget ${BUDGET}`,
  "whole.oplib",
  "decimal.oplib",
  `few.csv --matrix matrix.csv --depot 1 --budget ${BUDGET / 10}`,
  `daily.csv ${WALK} --budget 9h --days 30`,
  `daily.csv ${WALK} --budget 720h`,
  `weekly.csv ${WALK} --budget 9h --days 30`,
];

const [kept] = process.argv.slice(2);
const folder = kept ?? mkdtempSync(join(tmpdir(), "sopmv-"));

try {
  mkdirSync(folder, { recursive: true });
  for (const [name, lines] of Object.entries(FILES))
    writeFileSync(join(folder, name), `${lines().join("\n")}\n`);
  for (const problem of PROBLEMS) {
    console.log(
      `${problem}\n  check       ${described(cost(`check ${problem} stay.txt`, folder))}`,
    );
    for (const limit of ["0.1", "1.0"]) {
      const solved = cost(`solve ${problem} --time ${limit} --workers 1 --json`, folder);
      const { seconds, profit }: Result = JSON.parse(solved.output);
      console.log(`  --time ${limit}  ${described(solved)}; ran ${seconds} s, profit ${profit}`);
    }
  }
} finally {
  if (!kept) rmSync(folder, { recursive: true });
}
