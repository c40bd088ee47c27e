import { InputError } from "../../model/errors.ts";
import { counted, type Note, Question } from "../../model/notes.ts";
import { isTime, parseQuantity } from "../../model/quantities.ts";
import type { TripOptions } from "../../model/trip.ts";
import type { Unit } from "../../model/types.ts";
import { LIMITS, type Point } from "../../model/types.ts";
import type { Row } from "../tables/table.ts";

export interface Matrix {
  size: number;
  /** Row by row. Infinity where there is no way. */
  cells: Float64Array;
  unit?: Unit;
  /** For one without a unit, beside another: its name says that it holds times. */
  holdsTimes?: boolean;
  labels?: string[];
  /** A routing service names streets or addresses, which need not be what the user calls a place. */
  labelsAreLoose?: boolean;
  /** Longitudes and latitudes. */
  points?: Point[];
  notes: Note[];
}

/** What a file of travel holds: times, distances or both. */
export interface Travel {
  matrices: [Matrix, ...Matrix[]];
  /** Lines above the matrix, which may give a budget. */
  above?: Row[];
}

/** All gaps, but for the diagonal. */
export function emptyCells(rows: number, columns = rows): Float64Array {
  if (rows !== columns || rows < 2)
    throw new InputError(
      `the matrix has ${counted(rows, "row")} and ${counted(columns, "column")}; it needs a row and a column for each place, and two places or more`,
    );
  if (rows > LIMITS.matrixNodes)
    throw new InputError(
      `the matrix has more than ${counted(LIMITS.matrixNodes, "place")}, which is the limit`,
    );
  const cells = new Float64Array(rows * rows).fill(Number.POSITIVE_INFINITY);
  for (let index = 0; index < rows; index += 1) cells[index * (rows + 1)] = 0;
  return cells;
}

/** Programs write -1 for a missing way. */
export const orGap = (value: number): number => (value >= 0 ? value : Number.POSITIVE_INFINITY);

/** Fills in the other way round, where no pair of places has a value above 0 in both directions. */
export function mirrorTriangle({ size, cells, notes }: Matrix): void {
  const isBlank = (at: number): boolean =>
    cells[at] === 0 || cells[at] === Number.POSITIVE_INFINITY;
  let [inLower, inUpper] = [false, false];
  for (let row = 0; row < size && !(inLower && inUpper); row += 1) {
    for (let column = 0; column < row; column += 1) {
      inLower ||= !isBlank(row * size + column);
      inUpper ||= !isBlank(column * size + row);
    }
  }
  if (inLower === inUpper) return;
  const [rowStep, columnStep] = inLower ? [size, 1] : [1, size];
  for (let row = 0; row < size; row += 1) {
    for (let column = 0; column < row; column += 1)
      cells[column * rowStep + row * columnStep] = cells[row * rowStep + column * columnStep] ?? 0;
  }
  notes.push({
    text: "The matrix gives only one triangle, so each way was taken to cost the same in both directions.",
  });
}

/** The times, unless the budget or the unit is a length or there is a speed. */
export function chooseMatrix({ matrices }: Travel, { budget, speed, unit }: TripOptions): Matrix {
  const asked = unit ?? (speed ? "km" : parseQuantity(budget ?? "")?.unit) ?? "s";
  const isOfTimes = (one: Matrix): boolean =>
    one.unit ? isTime(one.unit) : one.holdsTimes === true;
  const matrix = matrices.find((one) => isOfTimes(one) === isTime(asked)) ?? matrices[0];
  if (unit && matrix.unit && unit !== matrix.unit)
    throw new Question(
      "budget",
      `the file says that its matrix is in ${matrix.unit}, not ${unit}; the budget may be in another unit, as in 90min`,
    );
  const other = matrices.find((one) => one !== matrix);
  if (!other) return matrix;
  const kindOf = (one: Matrix): string => (isOfTimes(one) ? "times" : "distances");
  const note: Note = {
    text: `The file's ${kindOf(matrix)} were used, and not its ${kindOf(other)}.`,
    remedy: { goal: `use the ${kindOf(other)}`, option: "unit", value: other.unit },
  };
  return { ...matrix, notes: [...matrix.notes, note] };
}
