// The cells of a matrix in a table: numbers, times such as 0:12:30 or 12 min, and gaps.
import { InputError } from "../../model/errors.ts";
import { type Note, quoted } from "../../model/notes.ts";
import { convert, isTime, parseQuantity } from "../../model/quantities.ts";
import type { Unit } from "../../model/types.ts";
import type { Answers } from "../read-options.ts";
import { numberReader, peekNumber } from "../tables/cells.ts";
import type { Cell, Table } from "../tables/table.ts";
import { meansNoWay } from "./gaps.ts";
import { orGap } from "./matrix.ts";

export const isCost = (cell: Cell): boolean =>
  meansNoWay(cell) || peekNumber(cell) !== undefined || parseQuantity(cell) !== undefined;

const withUnit = (cell: Cell): { value: number; unit?: Unit } | undefined =>
  typeof cell === "string" && /:|[a-z.]$/i.test(cell) ? parseQuantity(cell) : undefined;

export interface CostReader {
  unit: Unit | undefined;
  notes: Note[];
  read(cell: Cell, place: string): number;
}

/** `said` is the unit that a heading gives. Cells with units of their own are converted to one. */
export function costReader(
  rows: Cell[][],
  table: Table,
  decimal: Answers["decimal"],
  said: Unit | undefined,
): CostReader {
  const number = numberReader(rows, table.pointIsDecimal, decimal);
  const units = new Set<Unit | undefined>();
  let hasClock = false;
  for (const cells of rows) {
    for (const cell of cells) {
      units.add(withUnit(cell)?.unit);
      hasClock ||= typeof cell === "string" && /^\d+:\d\d$/.test(cell);
    }
  }
  // The finest, so that no conversion has endless decimals.
  const unit = said ?? (["s", "min", "h", "m", "km", "mi"] as const).find((one) => units.has(one));
  const notes = hasClock
    ? [
        {
          text: "Times such as 1:30 in the matrix were read as hours and minutes; write 0:01:30 for minutes and seconds.",
        },
      ]
    : [];
  return {
    unit,
    notes,
    read(cell, place) {
      if (meansNoWay(cell)) return Number.POSITIVE_INFINITY;
      const own = withUnit(cell);
      if (!own?.unit || !unit) return orGap(number(cell, place, "matrix's value"));
      if (isTime(own.unit) !== isTime(unit))
        throw new InputError(
          `${place}: the matrix mixes times and distances, as with ${quoted(cell)}`,
        );
      return convert(own.value, own.unit, unit);
    },
  };
}
