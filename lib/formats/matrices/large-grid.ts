// A large matrix in a CSV file. Only its outline, the first lines and the first cell of each other,
// goes through the reader of tables. Whatever is not plain is left to that reader as a whole.
import { isInputError } from "../../model/errors.ts";
import { LIMITS } from "../../model/types.ts";
import type { Answers } from "../read-options.ts";
import { readDelimited } from "../tables/delimited.ts";
import { findHeader } from "../tables/header.ts";
import { columnOrder, type Grid, gridOf, namesAgree, travelOfGrid } from "./grid.ts";
import { emptyCells, type Travel } from "./matrix.ts";
import { PlainFigures } from "./plain-figures.ts";

const [LINE_FEED, RETURN, QUOTE] = [0x0a, 0x0d, 0x22];
/** In the order in which one may stand within the cells of another. */
const DELIMITERS = ["\t", ";", "|", ","];
/** No table of places has so many columns. */
const LEAST_SIZE = 200;
const MOST_LINES = LIMITS.matrixNodes + 100;

/** Without the empty ones. Undefined if there are too many for a matrix. */
function linesOf(bytes: Uint8Array): Uint8Array[] | undefined {
  const lines: Uint8Array[] = [];
  for (let begin = 0; begin < bytes.length; ) {
    const found = bytes.indexOf(LINE_FEED, begin);
    const end = found < 0 ? bytes.length : found;
    const line = bytes.subarray(begin, bytes[end - 1] === RETURN ? end - 1 : end);
    if (line.length > 0 && lines.push(line) > MOST_LINES) return undefined;
    begin = end + 1;
  }
  return lines;
}

const countIn = (line: Uint8Array, wanted: number): number =>
  line.reduce((count, byte) => count + (byte === wanted ? 1 : 0), 0);

/** The index of the delimiter after it, or the line's length. */
function endOfFirstCell(line: Uint8Array, delimiter: number): number {
  const mayBeQuoted = line[0] === QUOTE;
  let inQuotes = false;
  const end = line.findIndex((byte) => {
    if (mayBeQuoted && byte === QUOTE) inQuotes = !inQuotes;
    return byte === delimiter && !inQuotes;
  });
  return end < 0 ? line.length : end;
}

/** The first `whole` lines, and the first cell of each other. */
function outlineOf(lines: Uint8Array[], whole: number, delimiter: number): Uint8Array {
  const kept = lines.map((line, index) =>
    index < whole ? line : line.subarray(0, endOfFirstCell(line, delimiter)),
  );
  const outline = new Uint8Array(kept.reduce((sum, { length }) => sum + length + 1, 0));
  let at = 0;
  for (const line of kept) {
    outline.set(line, at);
    outline[at + line.length] = LINE_FEED;
    at += line.length + 1;
  }
  return outline;
}

function cellsOf(
  { layout }: Grid,
  lines: Uint8Array[],
  delimiter: number,
  figures: PlainFigures,
): Float64Array | undefined {
  const size = lines.length;
  const order = columnOrder(layout);
  const cells = emptyCells(size);
  const row = new Float64Array(size);
  for (const [from, line] of lines.entries()) {
    const begin = layout.first === 0 ? 0 : endOfFirstCell(line, delimiter) + 1;
    if (!figures.read(line.subarray(begin), row)) return undefined;
    for (let to = 0; to < size; to++)
      cells[from * size + to] = to === from ? 0 : (row[order[to] as number] as number);
  }
  return cells;
}

function readLines(
  lines: Uint8Array[],
  delimiter: string,
  { decimal }: Answers,
  decode: (bytes: Uint8Array) => string,
): Travel | undefined {
  const byte = delimiter.charCodeAt(0);
  const top = lines.findIndex((line) => countIn(line, byte) >= LEAST_SIZE - 1);
  const table = readDelimited(decode(outlineOf(lines, top + 2, byte)), delimiter);
  const grid = gridOf(table);
  const { body, columns } = grid.layout;
  // A row that begins with a gap is lost to the outline, so the rows are counted.
  const isSquare = body.length === columns && grid.rows.length === lines.length - top;
  if (!isSquare || !(namesAgree(grid.layout) || findHeader(grid.rows).known < 2)) return undefined;
  const figures = new PlainFigures(byte);
  const cells = cellsOf(grid, lines.slice(-columns), byte, figures);
  if (!cells || !figures.areMarksDecimal(table.pointIsDecimal, decimal)) return undefined;
  return travelOfGrid(grid, { cells, unit: grid.said, notes: table.notes });
}

/** Undefined unless the file is a large, square grid of plain numbers and gaps. */
export function readLargeGrid(
  bytes: Uint8Array,
  options: Answers,
  decode: (bytes: Uint8Array) => string,
): Travel | undefined {
  const lines = linesOf(bytes) ?? [];
  const last = lines.at(-1) ?? new Uint8Array();
  const delimiter = DELIMITERS.find((one) => countIn(last, one.charCodeAt(0)) >= LEAST_SIZE - 1);
  if (delimiter === undefined || lines.length < LEAST_SIZE) return undefined;
  try {
    return readLines(lines, delimiter, options, decode);
  } catch (error) {
    // The general reader names the place.
    if (isInputError(error)) return undefined;
    throw error;
  }
}
