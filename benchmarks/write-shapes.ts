// write-shapes FOLDER [SEED] writes instances shaped like people's own data. The values in
// reference/odd-shapes.csv are for seed 1.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ParkMiller } from "./lib/random.ts";

type Point = [x: number, y: number];
interface Shape {
  /** The first is the start. */
  points: Point[];
  budget: number;
  /** Of the set with this first point. Without it, one to five stars. */
  profit?: (point: Point) => number;
  /** Consecutive points after the start make a set. */
  setSize?: number;
  metric?: string;
  headers?: string[];
  visit?: () => number;
  arc?: (from: Point, to: Point) => number | "inf";
}

const [folder, seed = "1"] = process.argv.slice(2);
if (!folder) throw new Error("name the folder to write to");

const SIDE = 100_000;
const CENTRE: Point = [SIDE / 2, SIDE / 2];
let random = new ParkMiller(1);
const unit = (): number => random.unit();
const between = (low: number, high: number): number => random.between(low, high);
const many = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
const apart = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
const anywhere = (): Point => [between(0, SIDE), between(0, SIDE)];
const uniform = (count: number): Point[] => [CENTRE, ...many(count, anywhere)];

function onCircle([x, y]: Point, radius: number): Point {
  const angle = 2 * Math.PI * unit();
  return [Math.round(x + radius * Math.cos(angle)), Math.round(y + radius * Math.sin(angle))];
}
const around = (centre: Point, spread: number): Point =>
  onCircle(centre, spread * Math.sqrt(-2 * Math.log(unit())));

/** A few are large and most are small. */
function towns(count: number, townCount: number): Point[] {
  const all = many(townCount, () => ({ centre: anywhere(), spread: between(300, 2500) }));
  return [
    CENTRE,
    ...many(count, () => {
      const town = all[Math.floor(townCount * unit() ** 2)];
      return town ? around(town.centre, town.spread) : CENTRE;
    }),
  ];
}

const SHAPES: Record<string, () => Shape> = {
  "rings-3000": () => ({
    points: [CENTRE, ...many(3000, (k) => around(onCircle(CENTRE, 9000 * (1 + (k % 5))), 300))],
    profit: (point) => between(1, Math.ceil(apart(point, CENTRE) / 800)),
    budget: 260_000,
  }),
  "far-town-4000": () => ({
    points: [
      CENTRE,
      ...many(3600, () => around(CENTRE, 14_000)),
      ...many(400, () => around([120_000, 60_000], 600)),
    ],
    profit: ([x]) => (x > 110_000 ? between(30, 90) : between(10, 50)),
    budget: 175_000,
  }),
  "famous-towns-6000": () => ({
    points: towns(6000, 50),
    profit: () => Math.min(50_000, Math.floor(unit() ** -1.1)),
    budget: 200_000,
  }),
  "districts-10000": () => ({
    points: [CENTRE, ...many(2000, anywhere).flatMap((at) => many(5, () => around(at, 900)))],
    setSize: 5,
    budget: 500_000,
  }),
  "brands-8000": () => ({ points: uniform(8000), setSize: 8, budget: 200_000 }),
  "parks-12000": () => ({
    points: [CENTRE, ...many(600, anywhere).flatMap((at) => many(20, () => around(at, 1500)))],
    setSize: 20,
    budget: 400_000,
  }),
  "one-way-trip-5000": () => ({
    points: towns(5000, 40),
    headers: ["SOPMV_END: ANYWHERE"],
    budget: 120_000,
  }),
  "duties-2500": () => ({
    points: uniform(2500),
    headers: [`MANDATORY_SETS: ${many(400, (k) => k + 1).join(" ")}`],
    budget: 1_600_000,
  }),
  "city-visits-4000": () => ({
    points: towns(4000, 25).map(([x, y]) => [2 + x / 2e5, 48 + y / 3e5]),
    metric: "HAVERSINE",
    visit: () => between(1, 12) / 20,
    budget: 120,
  }),
  "gaps-2000": () => ({
    points: towns(2000, 30),
    arc: (from, to) => (unit() < 0.6 ? "inf" : Math.ceil(apart(from, to) * (1 + unit() / 2))),
    budget: 220_000,
  }),
  "lanes-1500": () => ({
    points: uniform(1500),
    arc: (from, to) =>
      apart(from, to) > 6000 || unit() < 0.2
        ? "inf"
        : Math.ceil(apart(from, to) * (1 + unit() / 2)),
    budget: 400_000,
  }),
  "country-50000": () => ({ points: towns(49_999, 300), budget: 1_000_000 }),
};

function sopOf(name: string, shape: Shape): string {
  const { points, setSize = 1, profit = () => 10 * between(1, 5), arc, visit } = shape;
  const sets = many((points.length - 1) / setSize, (k) => {
    const nodes = many(setSize, (member) => 2 + k * setSize + member);
    return `${k + 1} ${profit(points[1 + k * setSize] ?? CENTRE)} ${nodes.join(" ")}`;
  });
  const distances = arc
    ? [
        "EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION",
        ...points.map((from) => points.map((to) => (from === to ? 0 : arc(from, to))).join(" ")),
      ]
    : [
        `EDGE_WEIGHT_TYPE: ${shape.metric ?? "CEIL_2D"}\nNODE_COORD_SECTION`,
        ...points.map((point, k) => `${k + 1} ${point.join(" ")}`),
      ];
  return [
    `NAME: ${name}\nTYPE: TSP\nDIMENSION: ${points.length}\nTMAX: ${shape.budget}`,
    `START_SET: 0\nEND_SET: 0\nSETS: ${sets.length + 1}`,
    ...(shape.headers ?? []),
    ...distances,
    ...(visit
      ? ["SERVICE_TIME_SECTION", ...many(points.length - 1, (k) => `${k + 2} ${visit()}`)]
      : []),
    "GTSP_SET_SECTION: set_id set_profit id-vertex-list\n0 0 1",
    ...sets,
    "",
  ].join("\n");
}

mkdirSync(folder, { recursive: true });
for (const [name, make] of Object.entries(SHAPES)) {
  const hash = [...`${seed} ${name}`].reduce((sum, c) => (sum * 31 + c.charCodeAt(0)) % 1e9, 0);
  random = new ParkMiller(hash + 1);
  writeFileSync(join(folder, `${name}.sop`), sopOf(name, make()));
}
