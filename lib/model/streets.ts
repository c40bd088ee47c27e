// An instance whose travel follows streets.
import { terminalNodes } from "./edit.ts";
import type { GivenRoute, Instance, Mode, Point, StreetPath } from "./types.ts";

export const MODES = ["walk", "cycle", "drive"] as const;
export const MODE_PHRASES: Record<Mode, string> = {
  walk: "on foot",
  cycle: "by cycle",
  drive: "by car",
};

export const CREDIT = "© OpenStreetMap contributors";
export const CREDIT_LINK = "https://www.openstreetmap.org/copyright";

export const modeNamed = (word: unknown): Mode | undefined =>
  MODES.find((mode) => mode === String(word).trim().toLowerCase());

export const takesStreets = ({ metric, streets }: Instance): boolean =>
  metric === "HAVERSINE" || streets !== undefined;

/** The same trip in straight lines. */
export function withoutStreets(instance: Instance): Instance {
  const { streets, travelTimes, surface, unit, ...rest } = instance;
  return streets ? { ...rest, metric: "HAVERSINE", matrix: new Float64Array() } : instance;
}

/** The ids of the nodes to which no street leads from a start, or none from them to an end. */
export function unreachedNodes(instance: Instance): Set<number> {
  const { nodes, matrix, streets } = instance;
  if (!streets) return new Set();
  const terminals = terminalNodes(instance);
  const ends = nodes.flatMap((id, index) => (terminals.has(id) ? [index] : []));
  const hasWay = (from: number, to: number): boolean =>
    Number.isFinite(matrix[from * nodes.length + to]);
  const isReached = (place: number): boolean =>
    ends.some((end) => hasWay(end, place)) && ends.some((end) => hasWay(place, end));
  return new Set(nodes.filter((_, place) => !isReached(place)));
}

/** The ids of two nodes. */
export type Leg = Pick<StreetPath, "from" | "to">;

export const legKey = ({ from, to }: Leg): string => `${from} ${to}`;

export const legsOf = ({ routes }: { routes: GivenRoute[] }): Leg[] =>
  routes.flatMap(({ nodes }) => nodes.slice(1).map((to, at) => ({ from: nodes[at] ?? to, to })));

export interface PlacedLeg extends Leg {
  ends: Point[];
}

export function placedLegs({ nodes, points }: Instance, legs: Leg[]): PlacedLeg[] {
  const placed = new Map(nodes.map((id, index) => [id, points[index]]));
  return legs.map((leg) => ({
    ...leg,
    ends: [leg.from, leg.to].flatMap((id) => placed.get(id) ?? []),
  }));
}

export const PATH_UNITS_A_DEGREE = 1e5;

export function pointsOf({ steps }: StreetPath): Point[] {
  const points: Point[] = [];
  for (let [at, x, y] = [0, 0, 0]; at + 1 < steps.length; at += 2) {
    x += steps[at] ?? 0;
    y += steps[at + 1] ?? 0;
    points.push({ x: x / PATH_UNITS_A_DEGREE, y: y / PATH_UNITS_A_DEGREE });
  }
  return points;
}
