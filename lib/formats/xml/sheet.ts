import { InputError } from "../../model/errors.ts";
import { counted } from "../../model/notes.ts";
import {
  type Cell,
  cleanCell,
  MAX_ROWS,
  type Row,
  refuseRows,
  type Table,
} from "../tables/table.ts";
import { type Format, isoShown, numberShown } from "./number-formats.ts";
import { child, type Element, parseXml } from "./xml.ts";

export interface SheetContext {
  strings: string[];
  /** By a cell's style. */
  formats: Format[];
  firstDay: number;
  /** The workbook asks to be calculated when it is opened, as one does that a program wrote. */
  awaitsCalculation: boolean;
}

interface SparseRow {
  cells: Map<number, Cell>;
  faults?: Map<number, string>;
  hidden: boolean;
}

/** Of the rows and columns that hold anything: room for a matrix of 3,000 places. */
const MAX_CELLS = 10_000_000;

/** The text of a shared or inline string, without its phonetic guide. */
export function stringOf(item: Element | undefined): string {
  const runs = (item?.children ?? []).map((run) => (run.name === "r" ? child(run, "t") : run));
  return runs
    .map((run) => (run?.name === "t" ? run.text : ""))
    .join("")
    .replace(/_x([\dA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/** Column and row of "B7", both from 1. */
function addressOf(reference = ""): [number, number] | undefined {
  const [, letters, row] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  if (letters === undefined) return undefined;
  return [
    [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    Number(row),
  ];
}

function readCell(
  cell: Element,
  { strings, formats, firstDay, awaitsCalculation }: SheetContext,
): { value: Cell; fault?: string } {
  const { t: type, s: style = "0" } = cell.attributes;
  const stored = child(cell, "v")?.text;
  if (type === "inlineStr") return { value: stringOf(child(cell, "is")) };
  if (type === "e")
    return { value: stored ?? "#ERROR", fault: `holds the error ${stored}; correct it` };
  // A formula's result may be the empty text, but not an empty number.
  const lacksValue = type === "str" ? stored === undefined : !stored;
  if (child(cell, "f") && (lacksValue || (awaitsCalculation && stored === "0")))
    return {
      value: "=…",
      fault:
        "is a formula with no stored value; open the workbook in a spreadsheet, recalculate it and save it again",
    };
  if (!stored) return { value: "" };
  if (type === "s") return { value: strings[Number(stored)] ?? "" };
  if (type === "b") return { value: String(stored === "1" || stored === "true") };
  const format = formats[Number(style)];
  if (type === "d") return { value: isoShown(stored, format) };
  const isNumber = (type ?? "n") === "n" && Number.isFinite(Number(stored));
  return { value: isNumber ? numberShown(Number(stored), format, firstDay) : stored };
}

function readRow(element: Element, number: number, context: SheetContext): SparseRow {
  const row: SparseRow = {
    cells: new Map(),
    hidden: /^(1|true)$/.test(element.attributes.hidden ?? ""),
  };
  let column = 0;
  for (const cell of element.children) {
    column = addressOf(cell.attributes.r)?.[0] ?? column + 1;
    const { value, fault } = readCell(cell, context);
    const clean = cleanCell(value);
    if (clean !== "") row.cells.set(column, clean);
    if (!fault) continue;
    row.faults ??= new Map();
    row.faults.set(
      column,
      `the cell ${cell.attributes.r ?? `${column} of row ${number}`} ${fault}`,
    );
  }
  return row;
}

/** A cell merged down a column speaks for each of its rows. Across columns it is a title. */
function fillMerged(rows: Map<number, SparseRow>, ranges: string[]): void {
  let steps = 0;
  for (const range of ranges) {
    const [[column, top] = [0, 0], [, bottom] = [0, 0]] = range.split(":").map(addressOf);
    const { cells, faults } = rows.get(top) ?? {};
    const [value, fault] = [cells?.get(column), faults?.get(column)];
    for (let number = top + 1; value !== undefined && number <= bottom; number += 1) {
      if (++steps > MAX_CELLS) throw new InputError("too many cells are merged; unmerge them");
      const row = rows.get(number);
      row?.cells.set(column, value);
      if (row && fault) row.faults = (row.faults ?? new Map()).set(column, fault);
    }
  }
}

/** Only rows and columns that hold something are kept, so a far-off cell costs no more than any. */
export function readSheet(xml: string, given: SheetContext): Table {
  // XlsxWriter stores 0 for a formula. Where any formula has another value, 0 is a value too.
  const awaitsCalculation =
    given.awaitsCalculation && !/(<\/(\w+:)?f>|<(\w+:)?f [^<>]*\/>)\s*<(\w+:)?v>(?!0?<)/.test(xml);
  const context = { ...given, awaitsCalculation };
  const sparse = new Map<number, SparseRow>();
  const merged: string[] = [];
  let number = 0;
  parseXml(xml, (element) => {
    if (element.name === "mergeCell") merged.push(element.attributes.ref ?? "");
    if (element.name !== "row") return false;
    number = Number(element.attributes.r ?? number + 1);
    const row = readRow(element, number, context);
    if (row.cells.size > 0) sparse.set(number, row);
    if (sparse.size > MAX_ROWS) refuseRows();
    return true;
  });
  fillMerged(sparse, merged);

  const used = new Set<number>();
  for (const { cells } of sparse.values()) for (const column of cells.keys()) used.add(column);
  // Columns keep the numbers that the user sees, unless that would take many empty ones.
  const last = [...used].reduce((most, column) => Math.max(most, column), 0);
  for (let column = 1; column <= Math.min(last, 52); column += 1) used.add(column);
  const columns = [...used].sort((a, b) => a - b);
  if (columns.length * sparse.size > MAX_CELLS)
    throw new InputError("there are too many cells; keep only the places, or save them as CSV");

  const rows = [...sparse].map(
    ([at, { cells, faults }]): Row => ({
      place: `row ${at}`,
      cells: columns.map((column) => cells.get(column) ?? ""),
      faults: faults && columns.map((column) => faults.get(column)),
    }),
  );
  const hidden = [...sparse.values()].filter((row) => row.hidden).length;
  const text = `The sheet hides ${counted(hidden, "row")}, read like the rest; delete any that are not wanted.`;
  return { rows, pointIsDecimal: true, notes: hidden > 0 ? [{ text }] : [] };
}
