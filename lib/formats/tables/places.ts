import { InputError } from "../../model/errors.ts";
import type { NamedPlace } from "../../model/find-place.ts";
import { counted, listed, type Note, quoted } from "../../model/notes.ts";
import type { Point } from "../../model/types.ts";
import type { Role } from "../read-options.ts";
import { isFlag, isYes } from "./cells.ts";
import { headingOf } from "./columns.ts";
import type { Sections } from "./header.ts";
import { plain } from "./heading-words.ts";
import type { Columns } from "./headings.ts";
import { readProfits } from "./profits.ts";
import type { Reading } from "./reading.ts";
import { RowNotes } from "./row-notes.ts";
import { isEndWord } from "./suits.ts";
import { type Cell, cellAt, filled, MAX_ROWS, oddCellAt, type Row, refuseRows } from "./table.ts";

/** One point of a table's row, read. */
export interface Place extends NamedPlace {
  row: Row;
  /** The number that the file calls it by, as its id or as its name. */
  number: number | undefined;
  /** Absent beside a matrix, if the table has no coordinates. */
  point: Point | undefined;
  set: string;
  profit: number | undefined;
  mandatory: boolean;
  starts: boolean;
  /** It is marked with the word "start", which may not mean that the tour comes back. */
  saysStart: boolean;
  ends: boolean;
}

/** The rows below the header that are places: not totals, remarks or the header again. */
export function placeRows({ header, body }: Sections, columns: Columns, notes: Note[]): Row[] {
  const axes = [columns.position, columns.x, columns.y, columns.latitude, columns.longitude];
  const headings = header.cells.join();
  const left: string[] = [];
  const rows = body.filter((row) => {
    const first = String(filled(row.cells)[0]);
    const lacksPosition = axes.some(
      (column) => column !== undefined && !/\d/.test(`${row.cells[column]}`),
    );
    const isRemark =
      /^(#|total|sum\b)/i.test(first) && (lacksPosition || /^totals?:?$/i.test(first));
    if (!isRemark && filled(row.cells.slice(header.cells.length)).length > 0) {
      throw new InputError(
        `${row.place}: there are more cells than headings; put quotation marks around a name or number with a comma`,
      );
    }
    const isPlace = !isRemark && row.cells.join() !== headings;
    if (!isPlace) left.push(row.place);
    return isPlace;
  });
  if (left.length > 0) notes.push({ text: `Left out what is not a place: ${listed(left)}.` });
  if (rows.length === 0)
    throw new InputError(`${header.place}: there are no places below the header`);
  return rows;
}

const wholeNumber = (cell: Cell): number | undefined =>
  /^\d{1,9}([.,]0+)?$/.test(String(cell)) ? Number.parseInt(String(cell), 10) : undefined;

/** Undoes the guard that an exported cell has against running as a formula. */
export const textIn = (cell: Cell): string => String(cell).replace(/^'(?=[=+\-@])/, "");

/** Our own itinerary counts its stops from 0. */
export function isItinerary({ header, body }: Sections): boolean {
  const headings = header.cells.map(plain);
  const stop = body[0]?.cells[headings.indexOf("stop")];
  return String(stop) === "0" && headings.some((heading) => heading === "node" || heading === "id");
}

/** A route names its start again at its end, and each of several routes does. */
function withoutRepeats(places: Place[], isRoute: boolean, notes: Note[]): Place[] {
  const keyOf = ({ number, name, point }: Place): string => JSON.stringify([number, name, point]);
  const seen = new Set<string>();
  const ids = new Map<number, Place>();
  const repeats: string[] = [];
  const kept = places.filter((place) => {
    const earlier = ids.get(place.id);
    const isRepeat = isRoute ? seen.has(keyOf(place)) : earlier && keyOf(earlier) === keyOf(place);
    if (isRepeat) return !repeats.push(place.row.place);
    if (earlier)
      throw new InputError(
        `${place.row.place}: the id ${place.id} is also on ${earlier.row.place}; give each place its own`,
      );
    if (isRoute) seen.add(keyOf(place));
    ids.set(place.id, place);
    return true;
  });
  if (repeats.length > 0)
    notes.push({ text: `Left out what repeats an earlier place: ${listed(repeats)}.` });
  const [first, last] = [kept[0], places.at(-1)];
  if (isRoute && first && last && !kept.some(({ starts }) => starts)) {
    first.starts = true;
    for (const place of kept) place.ends = place !== first && keyOf(place) === keyOf(last);
  }
  return kept;
}

function marksOf(
  row: Row,
  columns: Columns,
  rowNotes: RowNotes,
): Pick<Place, "mandatory" | "starts" | "saysStart" | "ends"> {
  const isMarked = (role: Role): boolean => {
    const cell = oddCellAt(row, columns[role]);
    if (cell === "") return false;
    if (role !== "mandatory" && isEndWord(cell)) return true;
    if (!isFlag(cell))
      rowNotes.add(row, {
        text: `These marks for ${role === "mandatory" ? "a mandatory place" : `the ${role}`} are neither yes nor no, and were taken as no`,
        detail: quoted(cell),
      });
    return isYes(cell);
  };
  const depot = oddCellAt(row, columns.depot);
  const word = isEndWord(depot) ? String(depot).toLowerCase() : undefined;
  const saysEnd = word !== undefined && word !== "start";
  return {
    mandatory: isMarked("mandatory"),
    starts: isMarked("depot") && !saysEnd,
    saysStart: word === "start",
    ends: saysEnd || isMarked("end"),
  };
}

/** `points` are by row, and absent for a table without coordinates. */
export function readPlaces(reading: Reading, points: Point[][] | undefined): Place[] {
  const { table, sections, assignment } = reading;
  const [{ columns }, notes, rows] = [assignment, reading.findings.remarks, sections.body];
  const several = points?.filter(({ length }) => length > 1).length ?? 0;
  const hasIds =
    several === 0 && rows.every((row) => wholeNumber(cellAt(row, columns.id)) !== undefined);
  if (columns.id !== undefined && !hasIds)
    notes.push({
      text: `The column ${headingOf(sections, columns.id)} does not give each place a whole number of up to 9 digits, so ids count the places from 1.`,
    });
  if (several > 0)
    notes.push({
      text: `Where a feature has several points, any one of them will do: ${counted(several, "feature")}.`,
    });
  const rowNotes = new RowNotes(columns.name);
  const profits = readProfits(reading, rows, rowNotes);

  let count = 0;
  const places = rows.flatMap((row, index) => {
    const cell = (role: Role): Cell => cellAt(row, columns[role]);
    const own: (Point | undefined)[] = points?.[index] ?? [undefined];
    const marks = marksOf(row, columns, rowNotes);
    if (own.length === 0 && (marks.mandatory || marks.starts || marks.ends))
      throw new InputError(`${row.place}: this place is needed, but has no position; give it one`);
    const first = count + 1;
    count += Math.max(1, own.length);
    if (count > MAX_ROWS) refuseRows();
    const profit = profits[index];
    if ((profit ?? 0) < 0)
      throw new InputError(`${row.place}: the profit must be 0 or more, not ${profit}`);
    const code = hasIds ? "" : String(cell("id"));
    const name = columns.name === undefined ? code : textIn(cell("name"));
    const id = hasIds ? wholeNumber(cell("id")) : undefined;
    const number = id ?? wholeNumber(code) ?? wholeNumber(name);
    return own.map(
      (point, part): Place => ({
        row,
        id: id ?? first + part,
        name,
        code,
        number,
        point,
        set: textIn(cell("set")),
        profit,
        ...marks,
      }),
    );
  });
  if (places.length === 0) throw new InputError("no row has a point or a polygon to be a place");
  notes.push(...rowNotes.notes);
  return withoutRepeats(places, table.isRoute ?? isItinerary(sections), notes);
}
