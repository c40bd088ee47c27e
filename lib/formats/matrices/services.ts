// A matrix in JSON: bare, or the answer of OSRM, openrouteservice, GraphHopper, Valhalla or Google.
import { InputError } from "../../model/errors.ts";
import { counted, listed, quoted } from "../../model/notes.ts";
import { unitNamed } from "../../model/quantities.ts";
import type { Point, Unit } from "../../model/types.ts";
import { isRecord } from "../json.ts";
import { cleanCell } from "../tables/table.ts";
import { meansNoWay } from "./gaps.ts";
import { emptyCells, type Matrix, mirrorTriangle, orGap, type Travel } from "./matrix.ts";

type Json = Record<string, unknown>;
type Grid = unknown[][];
type Sides = Pick<Matrix, "labels" | "labelsAreLoose" | "points">;

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const isGrid = (value: unknown): value is Grid =>
  Array.isArray(value) && value.length > 0 && value.every(Array.isArray);
const at = (value: unknown, ...path: string[]): unknown =>
  path.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value);

function costOf(value: unknown, place: () => string): number {
  if (typeof value === "number") return orGap(value);
  const text = String(cleanCell(value));
  if (meansNoWay(text)) return Number.POSITIVE_INFINITY;
  if (typeof value === "string" && Number.isFinite(Number(text))) return orGap(Number(text));
  throw new InputError(
    `${place()} must be a number, or null where there is no way, not ${quoted(text)}`,
  );
}

function matrixOf(grid: Grid, key: string, unit: Unit | undefined, sides: Sides = {}): Matrix {
  const size = grid.length;
  const short = grid.findIndex((row) => row.length !== grid[0]?.length);
  if (short >= 0)
    throw new InputError(
      `${key}[${short}] has ${counted(grid[short]?.length ?? 0, "value")}, but ${key}[0] has ${grid[0]?.length}`,
    );
  const cells = emptyCells(size, grid[0]?.length ?? 0);
  for (const [from, row] of grid.entries()) {
    for (let to = 0; to < size; to += 1) {
      if (to !== from) cells[from * size + to] = costOf(row[to], () => `${key}[${from}][${to}]`);
    }
  }
  const { labels, points } = sides;
  if ([labels, points].some((list) => list && list.length !== size))
    throw new InputError(
      `${key} has ${counted(size, "row")}, but the file names another number of places`,
    );
  return { size, cells, unit, ...sides, notes: [] };
}

/** Those of the grids that the file has. */
function travelOf(grids: [unknown, string, Unit | undefined][], sides?: Sides): Travel | undefined {
  const isGiven = (grid: unknown): grid is Grid =>
    isGrid(grid) && grid.some((row) => row.some((cell) => cell !== undefined));
  const [first, ...rest] = grids.flatMap(([grid, key, unit]) =>
    isGiven(grid) ? [matrixOf(grid, key, unit, sides)] : [],
  );
  return first && { matrices: [first, ...rest] };
}

function pointOf(waypoint: unknown): Point | undefined {
  const [x = at(waypoint, "lon"), y = at(waypoint, "lat")] = listOf(at(waypoint, "location"));
  return typeof x === "number" && typeof y === "number" ? { x, y } : undefined;
}

function refuseOtherTargets(sources: unknown[], targets: unknown[]): void {
  const differs = sources.findIndex(
    (source, index) =>
      index < targets.length && JSON.stringify(source) !== JSON.stringify(targets[index]),
  );
  if (differs >= 0)
    throw new InputError(
      `the matrix's source ${differs + 1} is not its destination ${differs + 1}; ask for the same places, in the same order, as both`,
    );
}

/** OSRM, openrouteservice and Valhalla list the places, as moved to the nearest road. */
function sidesOf(sources: unknown, targets: unknown): Sides {
  const [from = [], to = []] = [sources, targets].map((list) => listOf(list).flat());
  const points = from.flatMap((source) => pointOf(source) ?? []);
  if (points.length === from.length && to.every(pointOf))
    refuseOtherTargets(points, to.map(pointOf));
  const labels = from.map((source) => String(cleanCell(at(source, "name"))));
  return {
    labels: labels.some(Boolean) ? labels : undefined,
    labelsAreLoose: true,
    points: points.length > 0 && points.length === from.length ? points : undefined,
  };
}

function readValhalla(json: Json): Travel | undefined {
  const table = json.sources_to_targets;
  const gridOf = (key: string, concise: string): unknown =>
    isGrid(table) ? table.map((row) => row.map((cell) => at(cell, key))) : at(table, concise);
  const unit = unitNamed(String(cleanCell(json.units))) ?? "km";
  return travelOf(
    [
      [gridOf("time", "durations"), "sources_to_targets", "s"],
      [gridOf("distance", "distances"), "sources_to_targets", unit],
    ],
    sidesOf(json.sources, json.targets),
  );
}

/** The Distance Matrix API. */
function readGoogleRows(json: Json): Travel | undefined {
  const rows = listOf(json.rows).map((row) => listOf(at(row, "elements")));
  const gridOf = (...keys: string[]): Grid =>
    rows.map((row) =>
      row.map((cell) =>
        keys.map((key) => at(cell, key, "value")).find((value) => value !== undefined),
      ),
    );
  const [origins = [], destinations = []] = ["origin", "destination"].map((side) =>
    listOf(json[`${side}_addresses`] ?? json[`${side}Addresses`]).map((name) =>
      String(cleanCell(name)),
    ),
  );
  refuseOtherTargets(origins, destinations);
  return travelOf(
    [
      [gridOf("duration_in_traffic", "duration"), "rows", "s"],
      [gridOf("distance"), "rows", "m"],
    ],
    {
      labels: origins.length > 0 ? origins : undefined,
      labelsAreLoose: true,
    },
  );
}

/** The Routes API lists the ways in any order, and leaves out an index or a distance of 0. */
function readGoogleRoutes(ways: unknown[]): Travel | undefined {
  const ends = ways.map((way, index) =>
    ["originIndex", "destinationIndex"].map((key) => {
      const end = at(way, key) ?? 0;
      if (typeof end === "number" && Number.isInteger(end) && end >= 0) return end;
      throw new InputError(`[${index}].${key} must be a whole number`);
    }),
  );
  const [size = 0, columns] = [0, 1].map(
    (side) => 1 + ends.reduce((most, pair) => Math.max(most, pair[side] ?? 0), 0),
  );
  const [first, ...rest] = (
    [
      ["duration", "s"],
      ["distanceMeters", "m"],
    ] as const
  )
    .filter(([key]) => ways.some((way) => at(way, key) !== undefined))
    .map(([key, unit]): Matrix => {
      const cells = emptyCells(size, columns);
      for (const [index, way] of ways.entries()) {
        const [from = 0, to = 0] = ends[index] ?? [];
        const condition =
          at(way, "condition") ?? ((at(way, "duration") ?? at(way, key)) ? "ROUTE_EXISTS" : "");
        const value = String(cleanCell(at(way, key) ?? 0)).replace(/s$/, "");
        if (from !== to && condition === "ROUTE_EXISTS")
          cells[from * size + to] = costOf(value, () => `[${index}].${key}`);
      }
      return { size, cells, unit, notes: [] };
    });
  return first && { matrices: [first, ...rest] };
}

/** A grid under any key, such as "matrix" or "time_matrix", perhaps with names beside it. */
function readKeyed(json: Json): Travel | undefined {
  const isService = ["code", "sources", "metadata", "info"].some((key) => key in json);
  const lengths = unitNamed(String(cleanCell(at(json, "metadata", "query", "units")))) ?? "m";
  if (isService)
    return travelOf(
      [
        [json.durations ?? json.times, "durations", "s"],
        [json.distances, "distances", lengths],
      ],
      sidesOf(json.sources, json.destinations),
    );
  const keys = Object.keys(json).filter(
    (key) =>
      /matrix|^(durations?|times?|distances?|costs?|data)$/i.test(key) && isSquare(json[key]),
  );
  const names = [json.names, json.labels, json.locations, json.index].find(
    (list) => Array.isArray(list) && list.every((name) => typeof name === "string"),
  );
  const [key] = keys;
  if (key === undefined) return undefined;
  const unit = unitNamed(String(cleanCell(json.unit ?? json.units)));
  const matrix = matrixOf(json[key] as Grid, key, unit, {
    labels: names ? listOf(names).map((name) => String(cleanCell(name))) : undefined,
  });
  const unused = Object.keys(json).filter(
    (other) => other !== key && json[other] !== names && !(unit && /^units?$/.test(other)),
  );
  if (unused.length > 0)
    matrix.notes.push({
      text: `The matrix is ${quoted(key)}; these keys were not used: ${listed(unused.map(quoted))}.`,
    });
  return { matrices: [matrix] };
}

const isSquare = (value: unknown): value is Grid =>
  isGrid(value) && value.length === value[0]?.length;

/** {"A": {"A": 0, "B": 5}, "B": {…}}, where the outer key is the way's start. */
function readNested(json: Json): Travel | undefined {
  const labels = Object.keys(json);
  const isRow = (row: unknown): boolean =>
    isRecord(row) && Object.keys(row).every((key) => Object.hasOwn(json, key));
  if (labels.length < 2 || !Object.values(json).every(isRow)) return undefined;
  emptyCells(labels.length);
  const grid = labels.map((from) =>
    labels.map((to) => (Object.hasOwn(json[from] as Json, to) ? at(json, from, to) : null)),
  );
  const matrix = matrixOf(grid, "the matrix", undefined, { labels });
  matrix.notes.push({ text: "The outer keys were taken as where each way starts." });
  return { matrices: [matrix] };
}

function refuseFailure(json: Json): void {
  const status = json.code ?? json.status ?? json.error_code;
  const message = json.message ?? json.error_message ?? at(json, "error", "message") ?? json.error;
  if (
    typeof message === "string" &&
    !/^ok$/i.test(String(cleanCell(status))) &&
    Object.keys(json).length < 8
  )
    throw new InputError(`this is a routing service's error, not a matrix: ${quoted(message)}`);
}

/** The JSON as a matrix. Unless it `mustBe` one, a bare grid only if it looks like one. */
export function readJsonMatrix(json: unknown, mustBe: boolean): Travel | undefined {
  if (isGrid(json)) {
    const isPairs = json[0]?.length === 2 && json.some((row, index) => row[index] !== 0);
    const isBare = !json[0]?.some(
      (cell) => typeof cell === "string" && /\p{L}/u.test(cell) && !meansNoWay(cell),
    );
    const hasDiagonal = json.every((row, index) => !row[index]);
    if (!isBare || (!mustBe && (isPairs || !(hasDiagonal || (isSquare(json) && json.length > 4)))))
      return undefined;
    const matrix = matrixOf(json, "", undefined);
    mirrorTriangle(matrix);
    return { matrices: [matrix] };
  }
  if (Array.isArray(json))
    return json.some((way) => at(way, "originIndex") ?? at(way, "destinationIndex"))
      ? readGoogleRoutes(json)
      : undefined;
  if (!isRecord(json)) return undefined;
  refuseFailure(json);
  if ("sources_to_targets" in json) return readValhalla(json);
  if (at(listOf(json.rows)[0], "elements")) return readGoogleRows(json);
  return readKeyed(json) ?? readNested(json);
}
