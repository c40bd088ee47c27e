// A matrix in a CSV file or a sheet, with names along its sides or without.
import { InputError } from "../../model/errors.ts";
import { folded } from "../../model/find-place.ts";
import { counted, quoted } from "../../model/notes.ts";
import { unitNamed } from "../../model/quantities.ts";
import { LIMITS, type Unit } from "../../model/types.ts";
import type { Answers } from "../read-options.ts";
import { findHeader } from "../tables/header.ts";
import { isSettingRow } from "../tables/preamble.ts";
import { type Cell, cellAt, filled, type Row, type Table } from "../tables/table.ts";
import { costReader, isCost } from "./costs.ts";
import { meansNoWay } from "./gaps.ts";
import { emptyCells, type Matrix, mirrorTriangle, type Travel } from "./matrix.ts";

interface Layout {
  /** The names above the columns, if there are any. */
  top: string[] | undefined;
  side: string[] | undefined;
  body: Row[];
  /** The index of the first cost in each row. */
  first: number;
  columns: number;
}

/** A table, taken as a matrix. */
export interface Grid {
  /** Titles and settings. */
  above: Row[];
  rows: Row[];
  layout: Layout;
  /** The unit that the title or the corner gives. */
  said: Unit | undefined;
}

const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell !== "") + 1;
const areWords = (cells: Cell[]): boolean =>
  2 * cells.filter((cell) => !isCost(cell)).length > cells.length;
const isSeries = (labels: string[]): boolean =>
  labels.every(
    (label, index) =>
      /^[VX]?\d+$/.test(label) &&
      Number(label.replace(/\D/, "")) - index === Number(labels[0]?.replace(/\D/, "")),
  );

function haveSameNames(top: string[], side: string[]): boolean {
  const names = new Set(top.map(folded));
  return top.length === side.length && side.every((name) => names.has(folded(name)));
}

function layoutOf(rows: Row[]): Layout {
  const [head = { place: "", cells: [] }, ...rest] = rows;
  const width = rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  const heads = head.cells.slice(0, widthOf(head)).map(String);
  const sideOf = (some: Row[]): string[] => some.map(({ cells }) => String(cells[0]));
  // R leaves out the corner's cell.
  const hasCorner = heads[0] === "" || heads.length !== rest.length || width === heads.length;
  const top = hasCorner ? heads.slice(1) : heads;
  const corner = hasCorner ? (heads[0] ?? "") : "";
  // In a symmetric matrix without names, the first row and column are alike too.
  const areIds =
    haveSameNames(top, sideOf(rest)) &&
    (!isCost(corner) || (corner === "" && (isSeries(top) || rest[0]?.cells[1] !== "")));
  // R numbers the rows, and calls the columns V1, V2 and so on.
  const isNumbered =
    corner === "" &&
    width === top.length + 1 &&
    top.length === rest.length &&
    !isCost(top[0] ?? "");
  const hasSide = areIds || isNumbered || areWords(sideOf(rest));
  if (hasSide && (areIds || corner === "" || areWords(top)))
    return { top, side: sideOf(rest), body: rest, first: 1, columns: top.length };
  if (hasSide)
    return {
      top: undefined,
      side: sideOf(rows),
      body: rows,
      first: 1,
      columns: Math.max(width - 1, Math.min(width, rows.length)),
    };
  if (areWords(heads) || (isSeries(heads) && rest.length === heads.length))
    return { top: heads, side: undefined, body: rest, first: 0, columns: heads.length };
  return { top: undefined, side: undefined, body: rows, first: 0, columns: width };
}

/** Whether most of the names at the side also stand above. */
export function namesAgree({ top, side }: Layout): boolean {
  if (!top || !side || side.length < 2) return false;
  const names = new Set(top.map(folded));
  const shared = side.filter((name) => names.has(folded(name)));
  return 2 * shared.length > Math.max(side.length, top.length);
}

function looksLikeMatrix({ layout, rows }: Grid): boolean {
  if (namesAgree(layout)) return true;
  const { body, first, columns } = layout;
  const isNothing = (cell: Cell = ""): boolean =>
    meansNoWay(cell) || /^0([.,]0*)?(e[+-]0+)?$/.test(String(cell));
  return (
    body.length > 2 &&
    Math.abs(body.length - columns) <= (body.length > 5 ? 1 : 0) &&
    body.every(({ cells }, index) => isNothing(cells[first + index])) &&
    findHeader(rows).known < 2
  );
}

/** For each place, in the order of the rows, the index of its column. */
export function columnOrder({ top, side, body }: Layout): number[] {
  const inOrder = body.map((_, index) => index);
  if (!top || !side || (isSeries(top) && !haveSameNames(top, side))) return inOrder;
  // R turns the spaces of a heading into dots.
  const keyOf = (name: string): string => folded(name).replace(/[ .]/g, "");
  const keys = top.map(keyOf);
  if (side.every((name, index) => keyOf(name) === keys[index])) return inOrder;
  return side.map((name, index) => {
    const column = keys.indexOf(keyOf(name));
    if (column >= 0 && column === keys.lastIndexOf(keyOf(name))) return column;
    throw new InputError(
      `${body[index]?.place}: the matrix has a row ${quoted(name)}, but not one column of that name`,
    );
  });
}

function refuseRagged({ body, first, columns }: Layout): void {
  const isTriangle = body.every((row, index) => widthOf(row) <= first + index + 1);
  const ragged = body.find(
    (row) => widthOf(row) > first + columns || (!isTriangle && row.cells.length < first + columns),
  );
  if (ragged)
    throw new InputError(
      `${ragged.place}: this row of the matrix has ${counted(ragged.cells.length - first, "value")}, not ${columns}; write NA where there is no way`,
    );
}

/** A unit in the corner or the title, as in "Travel time (min)". */
function unitSaid(cells: Cell[]): Unit | undefined {
  const words = cells.flatMap(
    (cell) =>
      String(cell)
        .replace(/['’]s\b|\w+\/\w+/g, "")
        .match(/\p{L}+/gu) ?? [],
  );
  const units = new Set(words.map(unitNamed).filter(Boolean));
  return units.size === 1 ? [...units][0] : undefined;
}

export function gridOf(table: Table): Grid {
  const isTitle = (row: Row): boolean =>
    isSettingRow(row) || (filled(row.cells).length === 1 && areWords(filled(row.cells)));
  const start = Math.max(
    0,
    table.rows.findIndex((row) => !isTitle(row)),
  );
  const [above, rows] = [table.rows.slice(0, start), table.rows.slice(start)];
  const layout = layoutOf(rows);
  const { top, side } = layout;
  const corner = top && side && rows[0]?.cells[0] !== top[0] ? [rows[0]?.cells[0] ?? ""] : [];
  const said = unitSaid([
    ...corner,
    ...above.filter((row) => !isSettingRow(row)).flatMap((row) => row.cells),
  ]);
  return { above, rows, layout, said };
}

export function travelOfGrid(
  { above, layout: { top, side, body } }: Grid,
  costs: Pick<Matrix, "cells" | "unit" | "notes">,
): Travel {
  const matrix: Matrix = { ...costs, size: body.length, labels: side ?? top };
  mirrorTriangle(matrix);
  return { matrices: [matrix], above };
}

/** The table as a matrix. Unless it `mustBe` one, only if it looks like one. */
export function readGrid(table: Table, { decimal }: Answers, mustBe: boolean): Travel | undefined {
  // A long table of places is not worth a closer look.
  if (!mustBe && table.rows.length > 2 * LIMITS.matrixNodes) return undefined;
  const grid = gridOf(table);
  if (!mustBe && !looksLikeMatrix(grid)) return undefined;
  const { layout, said } = grid;
  const { body, first, columns } = layout;
  refuseRagged(layout);
  const cells = emptyCells(body.length, columns);
  const order = columnOrder(layout);
  const costs = costReader(
    body.map((row) => row.cells.slice(first)),
    table,
    decimal,
    said,
  );
  for (const [from, row] of body.entries()) {
    for (const [to, column] of order.entries()) {
      if (to !== from)
        cells[from * body.length + to] = costs.read(cellAt(row, first + column), row.place);
    }
  }
  return travelOfGrid(grid, { cells, unit: costs.unit, notes: [...table.notes, ...costs.notes] });
}
