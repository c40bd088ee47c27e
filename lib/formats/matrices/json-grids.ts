// What all readers of a matrix in JSON share.
import { InputError } from "../../model/errors.ts";
import { counted, quoted } from "../../model/notes.ts";
import type { Unit } from "../../model/types.ts";
import { isRecord } from "../json.ts";
import { cleanCell } from "../tables/table.ts";
import { meansNoWay } from "./gaps.ts";
import { emptyCells, type Matrix, orGap, type Travel } from "./matrix.ts";

export type Json = Record<string, unknown>;
export type Grid = unknown[][];
export type Sides = Pick<Matrix, "labels" | "labelsAreLoose" | "points">;

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const isGrid = (value: unknown): value is Grid =>
  Array.isArray(value) && value.length > 0 && value.every(Array.isArray);
export const at = (value: unknown, ...path: string[]): unknown =>
  path.reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), value);

export function costOf(value: unknown, place: () => string): number {
  if (typeof value === "number") return orGap(value);
  const text = String(cleanCell(value));
  if (meansNoWay(text)) return Number.POSITIVE_INFINITY;
  if (typeof value === "string" && Number.isFinite(Number(text))) return orGap(Number(text));
  throw new InputError(
    `${place()} must be a number, or null where there is no way, not ${quoted(text)}`,
  );
}

export function matrixOf(
  grid: Grid,
  key: string,
  unit: Unit | undefined,
  sides: Sides = {},
): Matrix {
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
export function travelOf(
  grids: [unknown, string, Unit | undefined][],
  sides?: Sides,
): Travel | undefined {
  const isGiven = (grid: unknown): grid is Grid =>
    isGrid(grid) && grid.some((row) => row.some((cell) => cell !== undefined));
  const [first, ...rest] = grids.flatMap(([grid, key, unit]) =>
    isGiven(grid) ? [matrixOf(grid, key, unit, sides)] : [],
  );
  return first && { matrices: [first, ...rest] };
}

/** Row by row in one list. */
export function rowsOfFlat(values: unknown[], key: string): Grid {
  const size = Math.round(Math.sqrt(values.length));
  if (size * size !== values.length)
    throw new InputError(
      `${key || "the matrix"} is a list of ${counted(values.length, "value")}; it needs one for each pair of places, such as ${size * size} for ${size}`,
    );
  return Array.from({ length: size }, (_, row) => values.slice(row * size, (row + 1) * size));
}
