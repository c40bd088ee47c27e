// The command line on inputs near the limits, as its user would run it.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cost } from "../lib/command-cost.ts";
import { count, type Rows, seconds } from "../lib/manual.ts";
import { ParkMiller } from "../lib/random.ts";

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

function sop(): string[] {
  const sets = points.slice(1).map(({ id, profit }) => `${id - 1} ${profit} ${id}`);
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

const matrixRows = (delimiter: string): string[] =>
  few.map((from) =>
    few.map((to) => (Math.hypot(from.x - to.x, from.y - to.y) / 10).toFixed(1)).join(delimiter),
  );

const oplib = (): string[] => [
  `DIMENSION: ${MATRIX_NODES}\nCOST_LIMIT: ${BUDGET / 10}\nEDGE_WEIGHT_TYPE: EXPLICIT`,
  "EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION",
  ...matrixRows(" "),
  "NODE_SCORE_SECTION",
  ...few.map(({ id, profit }) => `${id} ${profit}`),
];

const FILES: Record<string, () => string[]> = {
  "places.sop": sop,
  "places.csv": () => csv(points),
  "matrix.oplib": oplib,
  "few.csv": () => csv(few),
  "matrix.csv": () => [
    ["", ...few.map(({ id }) => `Place ${id}`)].join(),
    ...matrixRows(",").map((row, index) => `Place ${index + 1},${row}`),
  ],
  "daily.csv": () => withHours([""]),
  "weekly.csv": () => withHours(["Mo-Fr", "Tu-Su", "Mo-Sa", "We-Mo"]),
  "stay.txt": () => ["1 1"],
};

const WALK = "--depot 1 --speed walk --depart 09:00 --date 2027-05-03";
const PROBLEMS = {
  "50,000 places as `.sop`": "places.sop",
  "The same with three vehicles": "places.sop --vehicles 3",
  "50,000 places as CSV": `places.csv --depot 1 --budget ${BUDGET}`,
  "A matrix of 3,000 places, with decimals": "matrix.oplib",
  "The same as CSV": `few.csv --matrix matrix.csv --depot 1 --budget ${BUDGET / 10}`,
  "45,000 places with daily hours, over 30 days": `daily.csv ${WALK} --budget 9h --days 30`,
  "The same as one route of 720 hours": `daily.csv ${WALK} --budget 720h`,
  "45,000 places with weekly hours, over 30 days": `weekly.csv ${WALK} --budget 9h --days 30`,
};

export async function limits(): Promise<Rows> {
  const folder = mkdtempSync(join(tmpdir(), "sopmv-"));
  try {
    for (const [name, lines] of Object.entries(FILES))
      writeFileSync(join(folder, name), `${lines().join("\n")}\n`);
    const rows = Object.entries(PROBLEMS).map(([label, problem]) => {
      const checked = cost(`check ${problem} stay.txt`, folder);
      const solved = cost(`solve ${problem} --time 1 --workers 1 --json`, folder);
      return [
        label,
        seconds(checked.seconds),
        seconds(solved.seconds),
        `${count(solved.megabytes)} MB`,
      ];
    });
    return [["Input", "`check`", "`solve --time 1`", "Most memory"], ...rows];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
