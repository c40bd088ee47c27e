// A matrix in JSON: a routing service's answer, or rows that are bare or stand under a key.
import { listed, quoted } from "../../model/notes.ts";
import { unitNamed } from "../../model/quantities.ts";
import { isRecord } from "../json.ts";
import { unitOfHeading } from "../tables/heading-words.ts";
import { cleanCell } from "../tables/table.ts";
import { meansNoWay } from "./gaps.ts";
import {
  at,
  type Grid,
  isGrid,
  type Json,
  listOf,
  matrixOf,
  rowsOfFlat,
  travelOf,
} from "./json-grids.ts";
import { emptyCells, type Matrix, mirrorTriangle, type Travel } from "./matrix.ts";
import { refuseFailedAnswer } from "./service-errors.ts";
import { readServiceAnswer } from "./services.ts";

/** Of the keys that may be wrapped around a matrix, such as "solution". */
const MAX_WRAPPERS = 2;
const MATRIX_KEY =
  /matrix|^(travel_?)?(durations?|times?|distances?|costs?)(?![a-z])|^(data|values)$/i;

const FLAT_NOTE = {
  text: "The matrix is one list, which was read row by row, from the first place's ways on.",
};

const isSquare = (value: unknown): value is Grid =>
  isGrid(value) && value.length === value[0]?.length;

const isFlat = (value: unknown): value is unknown[] =>
  Array.isArray(value) &&
  value.length > 2 &&
  value.every((cost) => typeof cost === "number" || cost === null);

/** Under a key such as "matrix" or "travelTimes", perhaps with names beside it. */
function readKeyed(json: Json, mustBe: boolean): Travel | undefined {
  const keys = Object.keys(json).filter(
    (key) => MATRIX_KEY.test(key) && (isGrid(json[key]) || isFlat(json[key])),
  );
  // Rows under "data" may as well be places, and a flat list anything.
  if (!mustBe && !keys.some((key) => isSquare(json[key]) || /matrix|travel/i.test(key)))
    return undefined;
  const [times, lengths] = [/time|duration/i, /distance/i].map((kind) =>
    keys.find((key) => kind.test(key)),
  );
  const used = times && lengths ? [times, lengths] : keys.slice(0, 1);
  const names = [json.names, json.labels, json.locations, json.index].find(
    (list) => Array.isArray(list) && list.every((name) => typeof name === "string"),
  );
  const unit =
    used.length === 1 ? unitNamed(String(cleanCell(json.unit ?? json.units))) : undefined;
  const unused = Object.keys(json).filter(
    (other) => !used.includes(other) && json[other] !== names && !(unit && /^units?$/.test(other)),
  );
  const [first, ...rest] = used.map((key): Matrix => {
    const value = json[key];
    const matrix = matrixOf(
      isGrid(value) ? value : rowsOfFlat(listOf(value), key),
      key,
      unit ?? unitOfHeading(key),
      {
        labels: names ? listOf(names).map((name) => String(cleanCell(name))) : undefined,
      },
    );
    if (!isGrid(value)) matrix.notes.push(FLAT_NOTE);
    if (unused.length > 0)
      matrix.notes.push({
        text: `The matrix is ${quoted(key)}; these keys were not used: ${listed(unused.map(quoted))}.`,
      });
    return { ...matrix, holdsTimes: key === times };
  });
  return first && { matrices: [first, ...rest] };
}

/** {"A": {"A": 0, "B": 5}, "B": {…}}, where the outer key is the way's start. */
function readNested(json: Json): Travel | undefined {
  const labels = Object.keys(json);
  const isRow = (row: unknown): boolean =>
    isRecord(row) && Object.keys(row).every((key) => Object.hasOwn(json, key));
  if (labels.length < 2 || !Object.values(json).every(isRow)) return undefined;
  emptyCells(labels.length);
  const grid = labels.map((from) =>
    labels.map((to) => (Object.hasOwn(json[from] as Json, to) ? at(json, from, to) : null)),
  );
  const matrix = matrixOf(grid, "the matrix", undefined, { labels });
  matrix.notes.push({ text: "The outer keys were taken as where each way starts." });
  return { matrices: [matrix] };
}

/** VROOM's "matrices": seconds and metres, for each kind of vehicle. */
export function readProfiles(profiles: Json, wanted?: unknown): Travel | undefined {
  const names = Object.keys(profiles);
  const name = names.find((one) => one === wanted) ?? names[0] ?? "";
  const travel = travelOf([
    [at(profiles, name, "durations"), `matrices.${name}.durations`, "s"],
    [at(profiles, name, "distances"), `matrices.${name}.distances`, "m"],
  ]);
  const others = listed(names.filter((other) => other !== name).map(quoted));
  for (const { notes } of others ? (travel?.matrices ?? []) : [])
    notes.push({
      text: `The matrix of the profile ${quoted(name)} holds for all vehicles, and not that of ${others}.`,
    });
  return travel;
}

function readBare(rows: Grid, mustBe: boolean): Travel | undefined {
  const isPairs = rows[0]?.length === 2 && rows.some((row, index) => row[index] !== 0);
  const hasWords = rows[0]?.some(
    (cell) => typeof cell === "string" && /\p{L}/u.test(cell) && !meansNoWay(cell),
  );
  const hasDiagonal = rows.every((row, index) => !row[index]);
  if (hasWords || (!mustBe && (isPairs || !(hasDiagonal || (isSquare(rows) && rows.length > 4)))))
    return undefined;
  const matrix = matrixOf(rows, "", undefined);
  mirrorTriangle(matrix);
  return { matrices: [matrix] };
}

function readRecord(json: Json, mustBe: boolean, wrappers: number): Travel | undefined {
  const own =
    readServiceAnswer(json) ??
    (isRecord(json.matrices) ? readProfiles(json.matrices) : undefined) ??
    readKeyed(json, mustBe) ??
    (wrappers === 0 ? readNested(json) : undefined);
  if (own || wrappers === MAX_WRAPPERS) return own;
  for (const [key, inner] of Object.entries(json)) {
    const isWrapper =
      isRecord(inner) && (mustBe || /^(solution|matrix|result|response)$/.test(key));
    const travel = isWrapper ? readRecord(inner, mustBe, wrappers + 1) : undefined;
    if (travel) return travel;
  }
  return undefined;
}

/** The JSON as a matrix. Unless it `mustBe` one, only if it looks like one. */
export function readJsonMatrix(json: unknown, mustBe: boolean): Travel | undefined {
  refuseFailedAnswer(json);
  if (isGrid(json)) return readBare(json, mustBe);
  if (isFlat(json) && (mustBe || json[0] === 0)) {
    const matrix = matrixOf(rowsOfFlat(json, ""), "", undefined);
    return { matrices: [{ ...matrix, notes: [FLAT_NOTE] }] };
  }
  if (Array.isArray(json)) return readServiceAnswer(json);
  return isRecord(json) ? readRecord(json, mustBe, 0) : undefined;
}
