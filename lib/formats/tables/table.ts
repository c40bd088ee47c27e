import { InputError } from "../../model/errors.ts";
import { counted, type Note } from "../../model/notes.ts";
import { LIMITS, type Point } from "../../model/types.ts";

/** A spreadsheet's numbers come as numbers, and so have no decimal mark to doubt. */
export type Cell = string | number;

export interface Row {
  /** Where the user finds it, such as "line 7". */
  place: string;
  cells: Cell[];
  /** By column: why a spreadsheet's cell has no value. That matters only if the cell is used. */
  faults?: (string | undefined)[];
  /** The other points of a feature that has several. */
  more?: Point[];
  /** Later rows that give more hours of the same place. */
  repeats?: Row[];
}

export interface Table {
  rows: Row[];
  /** Whether "1.234" can only be a decimal, as in a file separated by commas. */
  pointIsDecimal: boolean;
  notes: Note[];
  name?: string;
  /** The first row is a header made from the file's keys. */
  keyed?: boolean;
  /** For a keyed table: lines of the file that may give a budget. */
  above?: Row[];
  /** Keys that were given no column. */
  unread?: string[];
  /** For a keyed table: a key such as "type" makes sets, as such a heading does. */
  groupsByKind?: boolean;
  /** The rows are the stops of a route, from its start to its end. */
  isRoute?: boolean;
}

/** The core's limit on nodes, and room for titles and empty rows. */
export const MAX_ROWS = LIMITS.nodes + 100;

export function refuseRows(): never {
  throw new InputError(
    `the table has more than ${counted(LIMITS.nodes, "place")}, which is the limit`,
  );
}

export const filled = (cells: Cell[]): Cell[] => cells.filter((cell) => cell !== "");

/** The cell in a column, which is empty if the column is absent. */
export function cellAt(row: Row, column: number | undefined): Cell {
  if (column === undefined) return "";
  const fault = row.faults?.[column];
  if (fault) throw new InputError(`${row.place}: ${fault}`);
  return row.cells[column] ?? "";
}

/** For a reader that goes on after an odd cell, to which an error such as #N/A is one more. */
export function oddCellAt(row: Row, column: number | undefined): Cell {
  const cell = row.cells[column ?? -1] ?? "";
  return row.faults && !String(cell).startsWith("#") ? cellAt(row, column) : cell;
}

/** Nested values are shown only one level deep, since a file may nest them without end. */
function textOf(value: unknown): string {
  if (typeof value !== "object" || value === null) return String(value ?? "");
  if (!Array.isArray(value)) return "{…}";
  return `[${value.map((item) => (typeof item === "object" ? "…" : item)).join(", ")}]`;
}

export function cleanCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  const text = textOf(value);
  // Most cells of a large file have nothing to clean.
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .normalize("NFC")
    .replace(/[\u200B\u200E\u200F\u202A-\u202E\uFEFF]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

export function makeRows(grid: unknown[][], placeOf: (index: number) => string): Row[] {
  const rows = grid
    .map((values, index) => ({ place: placeOf(index), cells: values.map(cleanCell) }))
    .filter(({ cells }) => cells.some((cell) => cell !== ""));
  if (rows.length > MAX_ROWS) refuseRows();
  return rows;
}
