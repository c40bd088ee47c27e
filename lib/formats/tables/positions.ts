import { InputError } from "../../model/errors.ts";
import { counted, listed, type Note, Question, quoted } from "../../model/notes.ts";
import type { Point } from "../../model/types.ts";
import { swapped } from "../geo/guess-degrees.ts";
import { onFirstUse } from "../on-first-use.ts";
import type { Coordinates } from "../read-options.ts";
import { isNone, type NumberReader } from "./cells.ts";
import { isWkt, pairInLink, parseAngle, splitPair } from "./degrees.ts";
import { areasNote, shapelessNote } from "./geometry-notes.ts";
import type { Reading } from "./reading.ts";
import { type Cell, cellAt, oddCellAt, type Row } from "./table.ts";

function readAngle(
  cell: Cell,
  place: string,
  axis: "latitude" | "longitude",
  read: NumberReader,
): number {
  const angle = /^[+-]?[\d.,]*$/.test(String(cell)) ? undefined : parseAngle(cell);
  if (angle?.axis && angle.axis !== axis)
    throw new InputError(
      `${place}: the ${axis} ${quoted(cell)} is a ${angle.axis}; are the columns swapped?`,
    );
  if (!angle && /[°º]./.test(String(cell)))
    throw new InputError(
      `${place}: the ${axis} must be like 59.91 or 59°54'36"N, not ${quoted(cell)}`,
    );
  return angle?.value ?? read(cell, place, axis);
}

function pointInCell(cell: Cell, place: string, reading: Coordinates): Point {
  const [first, second] = splitPair(cell)?.map(parseAngle) ?? [];
  if (!first || !second || (first.axis && first.axis === second.axis))
    throw new InputError(
      cell === ""
        ? `${place}: the position is empty; fill it in`
        : `${place}: the position must be two coordinates, such as 59.91, 10.75, not ${quoted(cell)}`,
    );
  const pair = { x: first.value, y: second.value };
  return (first.axis ? first.axis === "latitude" : reading === "latlon") ? swapped(pair) : pair;
}

function refuseOffGlobe({ x, y }: Point, place: string): void {
  if (Math.abs(y) <= 90 && Math.abs(x) <= 360) return;
  if (Math.min(Math.abs(x), Math.abs(y)) <= 360)
    throw new InputError(
      `${place}: latitude ${y}, longitude ${x} is off the globe; ${Math.abs(x) <= 90 && Math.abs(y) <= 360 ? "are the columns swapped?" : "is a decimal mark missing?"}`,
    );
  throw new Question(
    "coordinates",
    `${place}: ${x}, ${y} are not degrees; they look like projected coordinates, such as UTM, so export them as WGS 84`,
    [{ goal: "take them as a plane", option: "coordinates", value: "xy" }],
  );
}

/** Stands for the position of a row that has none, until the row is set aside. Compared by identity. */
export const NOWHERE: Point = { x: 0, y: 0 };

const isNullIsland = ({ x, y }: Point): boolean => x === 0 && y === 0;
/** From 0, 0 to the nearest land, in degrees. */
const OPEN_SEA = 4;

/** Exports write 0, 0 or nothing for a place that they could not locate. A link beside it may still tell. */
function mendNullIsland(rows: Row[], points: Point[][], keepsAll: boolean, notes: Note[]): void {
  const lost = rows.flatMap((row, index) =>
    points[index]?.some(isNullIsland) ? [{ row, index }] : [],
  );
  const others = points.flat().filter((point) => !isNullIsland(point));
  const isAtSea = others.length > 0 && others.every(({ x, y }) => Math.hypot(x, y) > OPEN_SEA);
  const linked: string[] = [];
  const misplaced: string[] = [];
  for (const { row, index } of lost) {
    const link = row.cells.find(pairInLink);
    if (link !== undefined) {
      points[index] = [pointInCell(link, row.place, "latlon")];
      linked.push(row.place);
    } else if (isAtSea && keepsAll) misplaced.push(row.place);
    else if (isAtSea) points[index] = [NOWHERE];
  }
  const tell = (places: string[], outcome: string): void => {
    if (places.length === 0) return;
    const subject = `${counted(places.length, "place")} ${places.length === 1 ? "has" : "have"}`;
    notes.push({ text: `${subject} no position, or 0,0; ${outcome}: ${listed(places)}.` });
  };
  tell(linked, "each was put where its link points");
  tell(misplaced, "the map is wrong there");
}

async function wktPoints(
  rows: Row[],
  column: number,
  reading: Coordinates,
  notes: Note[],
): Promise<Point[][]> {
  const { shapeOfWkt } = await onFirstUse(import("../geo/shapes.ts"));
  const shapes = rows.map((row) => {
    const cell = String(cellAt(row, column));
    return cell === "" ? { points: [], isArea: false } : shapeOfWkt(cell, row.place);
  });
  const shapeless = rows.filter((_, index) => shapes[index]?.points.length === 0);
  notes.push(
    ...areasNote(shapes.filter(({ isArea }) => isArea).length),
    ...shapelessNote(shapeless.map(({ place }) => place)),
  );
  return shapes.map(({ points }) => (reading === "latlon" ? points.map(swapped) : points));
}

/** Each row's points: none if it is to be left out, several if any one of them will do. */
export async function readPositions(
  {
    sections: { body: rows },
    assignment: { columns },
    read,
    travel,
    findings: { remarks: notes },
  }: Reading,
  reading: Coordinates,
): Promise<Point[][]> {
  const { position, x = columns.longitude, y = columns.latitude } = columns;
  const lacksPosition = (row: Row): boolean =>
    (position === undefined ? [x, y] : [position]).some(
      (column) => isNone(oddCellAt(row, column)) || oddCellAt(row, column) === "#N/A",
    );
  // A matrix has a row for each place, and without any position the columns are likelier wrong.
  const setsAside = !travel && !rows.every(lacksPosition);
  const pointOf = (row: Row): Point => {
    if (setsAside && lacksPosition(row)) return NOWHERE;
    if (position !== undefined) return pointInCell(cellAt(row, position), row.place, reading);
    if (reading === "xy")
      return { x: read(cellAt(row, x), row.place, "x"), y: read(cellAt(row, y), row.place, "y") };
    return {
      x: readAngle(cellAt(row, x), row.place, "longitude", read),
      y: readAngle(cellAt(row, y), row.place, "latitude", read),
    };
  };
  const points =
    position !== undefined && rows.some(({ cells }) => isWkt(cells[position] ?? ""))
      ? await wktPoints(rows, position, reading, notes)
      : rows.map((row) => [pointOf(row), ...(row.more ?? [])]);
  if (reading === "xy") return points;
  mendNullIsland(rows, points, travel !== undefined, notes);
  for (const [index, { place }] of rows.entries()) {
    for (const point of points[index] ?? []) refuseOffGlobe(point, place);
  }
  return points;
}
