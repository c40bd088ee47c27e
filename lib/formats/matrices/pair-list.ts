// A matrix as a list, with a row for each way: from, to, and a time or a distance.
import { InputError } from "../../model/errors.ts";
import { listed, quoted } from "../../model/notes.ts";
import type { Answers } from "../read-options.ts";
import { mostly } from "../tables/cells.ts";
import { Phrasebook, unitOfHeading } from "../tables/heading-words.ts";
import { type Cell, cellAt, filled, type Row, type Table } from "../tables/table.ts";
import { costReader, isCost } from "./costs.ts";
import { emptyCells, type Matrix, mirrorTriangle, type Travel } from "./matrix.ts";

const KEY = "id|oid|fid|name|index|idx|node|place|stop|location?";
/** An earlier phrase is preferred, so the median of r5r's percentiles is. */
const BOOK = new Phrasebook<"from" | "to" | "time" | "length" | "cost" | "place">([
  ["from", `from|origin|orig|source|src|input|start ${KEY}, in fid`],
  ["to", `to|destination|dest|target|dst|end ${KEY}, near fid`],
  [
    "time",
    "time|duration|traveltime|minutes|seconds|hours total|travel|walk|drive|route|summary? median|p? #? *",
  ],
  [
    "length",
    "distance|dist|km|kilometers|kilometres|miles|meters|metres total|travel|route|near? *, length route? summary?",
  ],
  ["cost", "cost total, cost|value|weight|freq"],
  ["place", "name|lat|latitude|x"],
]);

/** Whether two columns name the same places, each pair of them once, and most pairs. */
function arePairs(body: Row[], from: number, to: number): boolean {
  const [starts = new Set(), ends = new Set()] = [from, to].map(
    (column) => new Set(body.map(({ cells }) => cells[column])),
  );
  const places = new Set([...starts, ...ends]).size;
  const shared = starts.size + ends.size - places;
  const pairs = new Set(body.map(({ cells }) => `${cells[from]}\n${cells[to]}`)).size;
  return pairs === body.length && pairs > places && 2 * shared >= places;
}

interface Layout {
  headings: Cell[];
  body: Row[];
  from: number;
  to: number;
  costs: { column: number; holdsTimes?: boolean }[];
  /** The headings do not say which end is which. */
  isGuess: boolean;
}

/** By its headings, or if it `mustBe` a matrix, by its shape alone. */
function layoutOf({ rows }: Table, mustBe: boolean): Layout | undefined {
  const [top, ...rest] = rows;
  if (!top) return undefined;
  const matches = top.cells.flatMap((cell, column) =>
    BOOK.matchesOf(cell).map((match) => ({ ...match, column })),
  );
  const isMedian = ({ column }: { column: number }): number =>
    Number(/50|median/i.test(String(top.cells[column])));
  matches.sort((a, b) => a.rank - b.rank || isMedian(b) - isMedian(a));
  const columnOf = (meaning: string): number | undefined =>
    matches.find((match) => match.meaning === meaning)?.column;
  let [from, to] = [columnOf("from"), columnOf("to")];
  const isGuess = from === undefined || to === undefined;
  const hasHeader = !isGuess || !top.cells.slice(2).some((cell) => cell !== "" && isCost(cell));
  const body = hasHeader ? rest : rows;
  if (isGuess && mustBe && body.length > top.cells.length) {
    from = [...top.cells.keys()].slice(0, 10).find((column) => arePairs(body, column, column + 1));
    to = from === undefined ? undefined : from + 1;
  }
  if (from === undefined || to === undefined || (isGuess && !mustBe)) return undefined;
  const [time, length] = [columnOf("time"), columnOf("length")];
  // A table of places may have "from" and "to" for its opening hours.
  const mayBePlaces =
    columnOf("place") !== undefined || (time ?? length ?? columnOf("cost")) === undefined;
  if (mayBePlaces && !arePairs(body, from, to)) return undefined;
  const other =
    columnOf("cost") ??
    [...top.cells.keys()].find(
      (column) =>
        column > Math.max(from, to) &&
        mostly(
          body.slice(0, 200).map(({ cells }) => cells[column] ?? ""),
          isCost,
        ),
    );
  const named = [time, length].flatMap((column, kind) =>
    column === undefined ? [] : { column, holdsTimes: kind === 0 },
  );
  const costs = named.length > 0 || other === undefined ? named : [{ column: other }];
  if (costs.length === 0)
    throw new InputError(`${top.place}: this list of ways has no column of times or distances`);
  return { headings: hasHeader ? top.cells : [], body, from, to, costs, isGuess };
}

export function readPairList(
  table: Table,
  { decimal }: Answers,
  mustBe: boolean,
): Travel | undefined {
  const layout = layoutOf(table, mustBe);
  if (!layout) return undefined;
  const { headings, body, from, to, costs, isGuess } = layout;
  const labels = [
    ...new Set([from, to].flatMap((end) => body.map((row) => String(cellAt(row, end))))),
  ];
  const indices = new Map(labels.map((label, index) => [label, index]));
  const size = labels.length;
  const read = ({ column, holdsTimes }: Layout["costs"][number]): Matrix => {
    const cells = emptyCells(size);
    const said = unitOfHeading(headings[column] ?? "");
    const reader = costReader([body.map((row) => cellAt(row, column))], table, decimal, said);
    const given = new Map<number, string>();
    for (const row of body) {
      const [start = 0, end = 0] = [from, to].map((side) => indices.get(String(cellAt(row, side))));
      const earlier = given.get(start * size + end);
      if (earlier) throw new InputError(`${row.place}: this way is also on ${earlier}; keep one`);
      given.set(start * size + end, row.place);
      if (start !== end) cells[start * size + end] = reader.read(cellAt(row, column), row.place);
    }
    const matrix = {
      size,
      cells,
      unit: reader.unit,
      holdsTimes,
      labels,
      notes: [...table.notes, ...reader.notes],
    };
    mirrorTriangle(matrix);
    return matrix;
  };
  const [first, ...rest] = costs.map(read);
  if (!first) return undefined;
  const used = [from, to, ...costs.map(({ column }) => column)];
  const unused = filled(headings.filter((_, column) => !used.includes(column))).map(quoted);
  for (const { notes } of [first, ...rest]) {
    if (isGuess)
      notes.push({
        text: `The matrix was read as a list of ways: from column ${from + 1} to column ${to + 1}, at the cost in column ${(used[2] ?? 0) + 1}.`,
      });
    if (unused.length > 0)
      notes.push({ text: `Of the matrix's columns, these were not used: ${listed(unused)}.` });
  }
  return { matrices: [first, ...rest] };
}
