// Puts a matrix on the places of another file.
import { InputError } from "../../model/errors.ts";
import { folded, type NamedPlace, placeLabel } from "../../model/find-place.ts";
import { hasLatitudes } from "../../model/geography.ts";
import { counted, listed, type Note, quoted } from "../../model/notes.ts";
import { convert, isTime } from "../../model/quantities.ts";
import { timeUnit } from "../../model/trip.ts";
import type { Instance, Point } from "../../model/types.ts";
import { emptyCells, type Matrix } from "./matrix.ts";

/** For each key, the index of the one label that equals it, or -1. */
function find(keys: string[], labels: string[]): number[] {
  const indices = new Map<string, number>();
  for (const [index, label] of labels.map(folded).entries())
    indices.set(label, indices.has(label) ? -1 : index);
  return keys.map((key) => (key === "" ? -1 : (indices.get(folded(key)) ?? -1)));
}

const isWhole = (found: number[]): boolean =>
  !found.includes(-1) && new Set(found).size === found.length;

/** For each place, its row in the matrix: by name, by id, or else by order. */
function rowsOf(
  places: NamedPlace[],
  { size, labels = [], labelsAreLoose }: Matrix,
  notes: Note[],
): number[] {
  const byName = find(
    places.map(({ name }) => name),
    labels,
  );
  const byId = find(
    places.map(({ id, code }) => code || String(id)),
    labels,
  );
  const matched = [byName, byId].find(isWhole);
  if (matched) {
    const used = new Set(matched);
    const spare = labels.filter((_, index) => !used.has(index)).map(quoted);
    if (spare.length > 0)
      notes.push({
        text: `Left out of the matrix, since they are not among the places: ${listed(spare)}.`,
      });
    return matched;
  }
  const strangers = places.filter((_, index) => byName[index] === -1).map(placeLabel);
  const inOrder = byName.every((row, index) => row === -1 || row === index);
  const named = places.length - strangers.length;
  // Some names agree, so order alone would be a mistake. A street's name may agree by chance.
  const namesCount = labelsAreLoose
    ? 2 * named > places.length
    : named > 0 && !/^\d+$/.test(labels.join(""));
  if (namesCount && (!inOrder || size !== places.length))
    throw new InputError(
      strangers.length > 0
        ? `the matrix has no single row for ${listed(strangers, 5)}; spell the names alike in both files`
        : "several places have one name, so the matrix cannot be matched to them; give each its own",
    );
  if (size !== places.length)
    throw new InputError(
      `the matrix has ${counted(size, "row")} for ${counted(places.length, "place")}, and no names to match them by`,
    );
  const why = namesCount ? `, since it has no single row named ${listed(strangers, 5)}` : "";
  notes.push({ text: `The matrix was matched to the places by order${why}.` });
  return places.map((_, index) => index);
}

/** In km, near enough for telling which of two is nearer. */
const roughDistance = (a: Point, b: Point): number =>
  111 * Math.hypot((a.x - b.x) * Math.cos((a.y * Math.PI) / 180), a.y - b.y);
/** How far a service may move a place to the nearest road without a note, in km. */
const SNAP = 0.3;

/** A service says where it took each place to be, which shows a wrong order or swapped axes. */
function noteStrays(places: NamedPlace[], own: Point[], theirs: Point[], notes: Note[]): void {
  const strays = places.filter((_, index) => {
    const [point, their] = [own[index], theirs[index]];
    return point && their && roughDistance(point, their) > SNAP;
  });
  if (strays.length > 0)
    notes.push({
      text: `The matrix puts ${listed(strays.map(placeLabel), 5)} more than ${1000 * SNAP} m from where the places' file does; check that both have the same order.`,
    });
}

function noteGaps(places: NamedPlace[], cells: Float64Array, notes: Note[]): void {
  const size = places.length;
  const [leaving, reaching] = [new Uint8Array(size), new Uint8Array(size)];
  let gaps = 0;
  for (let from = 0; from < size; from += 1) {
    for (let to = 0; to < size; to += 1) {
      if (cells[from * size + to] === Number.POSITIVE_INFINITY) gaps += 1;
      else if (from !== to) leaving[from] = reaching[to] = 1;
    }
  }
  const cutOff = places.filter((_, index) => !leaving[index] || !reaching[index]).map(placeLabel);
  const detail = cutOff.length > 0 ? `; there is no way to, or none from, ${listed(cutOff)}` : "";
  if (gaps > 0)
    notes.push({ text: `The matrix has ${counted(gaps, "gap")}, which no tour crosses${detail}.` });
}

/** Some programs write 0 where they found no way, which here is a way that costs nothing. */
function noteZeros(
  places: NamedPlace[],
  cells: Float64Array,
  points: Point[],
  notes: Note[],
): void {
  const size = places.length;
  const liesApart = (a: number, b: number): boolean =>
    !points[a] || points[a].x !== points[b]?.x || points[a].y !== points[b]?.y;
  const isFree = (place: number, cellOf: (other: number) => number): boolean =>
    places.every((_, other) => other === place || cells[cellOf(other)] === 0) &&
    places.some((_, other) => other !== place && liesApart(place, other));
  const free = places.filter(
    (_, at) => isFree(at, (to) => at * size + to) || isFree(at, (from) => from * size + at),
  );
  if (free.length === 0) return;
  const ways =
    free.length === size
      ? "Every way in the matrix is 0"
      : `In the matrix, all ways from or to ${listed(free.map(placeLabel))} are 0`;
  notes.push({
    text: `${ways}, which a tour takes as free. Where 0 means that there is no way, write NA or null.`,
  });
}

/** Times that the instance holds, in the unit that they have beside a matrix of times. */
function retimed(instance: Instance, { unit }: Matrix): Instance {
  const former = timeUnit(instance);
  if (!unit || !isTime(unit) || !former) return instance;
  const { speed: _, timeBudget: __, visitTimes, windows, ...rest } = instance;
  const time = (value: number): number => convert(value, former, unit);
  return {
    ...rest,
    ...(visitTimes && { visitTimes: visitTimes.map(time) }),
    ...(windows && {
      windows: windows.map((list) =>
        list.map(([from, to]): [number, number] => [time(from), time(to)]),
      ),
    }),
  };
}

function cellsInOrder({ cells, size }: Matrix, rows: number[]): Float64Array {
  if (rows.length === size && rows.every((row, index) => row === index)) return cells;
  const ordered = emptyCells(rows.length);
  for (const [from, row] of rows.entries()) {
    for (let to = 0; to < rows.length; to += 1)
      ordered[from * rows.length + to] = cells[row * size + (rows[to] ?? 0)] ?? 0;
  }
  return ordered;
}

/** The instance with the matrix as its metric. `places` are in the order of its nodes. */
export function withMatrix(
  instance: Instance,
  matrix: Matrix,
  places: NamedPlace[],
  notes: Note[],
  isOwn = false,
): Instance {
  notes.push(...matrix.notes);
  const rows = isOwn ? [...places.keys()] : rowsOf(places, matrix, notes);
  const cells = cellsInOrder(matrix, rows);
  noteGaps(places, cells, notes);
  noteZeros(places, cells, instance.points, notes);
  const theirs = rows.flatMap((row) => matrix.points?.[row] ?? []);
  const isOnGlobe = hasLatitudes(instance);
  if (isOnGlobe) noteStrays(places, instance.points, theirs, notes);
  const borrows = instance.points.length === 0 && theirs.length > 0;
  const { unit: _, ...rest } = retimed(instance, matrix);
  return {
    ...rest,
    metric: "EXPLICIT",
    matrix: cells,
    points: borrows ? theirs : instance.points,
    ...((isOnGlobe || borrows) && { surface: "globe" }),
    ...(matrix.unit && { unit: matrix.unit }),
  };
}
