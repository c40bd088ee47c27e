import { InputError } from "../../model/errors.ts";
import { listed, quoted } from "../../model/notes.ts";
import type { Content } from "../content.ts";
import { isRecord } from "../json.ts";
import type { Answers } from "../read-options.ts";
import { flatten } from "../tables/records.ts";
import { filled, makeRows, type Table } from "../tables/table.ts";
import { isCost } from "./costs.ts";
import { readGrid } from "./grid.ts";
import { isGrid, listOf } from "./json-grids.ts";
import { readJsonMatrix } from "./json-matrix.ts";
import type { Travel } from "./matrix.ts";
import { readPairList } from "./pair-list.ts";

/** JSON that is a table: rows with names, or a list of ways, bare or under a key. */
function tableInJson(json: unknown): Table {
  const list = (isRecord(json) ? Object.values(json) : [json])
    .map(listOf)
    .find((items) => typeof items[0] === "object");
  if (!list) {
    const keys = isRecord(json) ? listed(Object.keys(json).map(quoted), 8) : "";
    throw new InputError(
      `this JSON holds no rows of a matrix and no list of ways${keys && `; its keys are ${keys}`}`,
    );
  }
  const records = list.filter(isRecord).map(flatten);
  const keys = [...new Set(records.slice(0, 100).flatMap((record) => [...record.keys()]))];
  const grid = isGrid(list)
    ? list
    : [keys, ...records.map((record) => keys.map((key) => record.get(key)))];
  const rows = makeRows(grid, (index) => `item ${isGrid(list) ? index + 1 : index}`);
  return { rows, pointIsDecimal: true, keyed: !isGrid(list), notes: [] };
}

function readTable(table: Table, options: Answers, mustBe: boolean): Travel | undefined {
  const [first, second] = table.rows;
  const isOneLine =
    mustBe && (!second || table.rows.every(({ cells }) => filled(cells).length === 1));
  const values = isOneLine ? table.rows.flatMap(({ cells }) => filled(cells)) : [];
  const costs = isCost(values[0] ?? "") ? values : values.slice(1);
  if (costs.length > 3 && costs.every((cost) => Number.isFinite(Number(cost))))
    return readJsonMatrix(costs.map(Number), true);
  const travel =
    readPairList(table, options, mustBe) ??
    (table.keyed ? undefined : readGrid(table, options, mustBe));
  if (travel || !mustBe) return travel;
  throw new InputError(
    `this is no list of ways, since no two of ${listed(first?.cells.map(quoted) ?? [], 8)} say from where and to where`,
  );
}

/** A file's content as a matrix. Unless it `mustBe` one, only if it looks like one. */
export function travelIn(content: Content, options: Answers, mustBe: boolean): Travel | undefined {
  if (content.kind === "matrix") return content.travel;
  if (content.kind === "table") return readTable(content.table, options, mustBe);
  if (content.kind !== "json") return undefined;
  return (
    readJsonMatrix(content.json, mustBe) ??
    (mustBe ? readTable(tableInJson(content.json), options, true) : undefined)
  );
}

/** For a matrix that comes alone: a table of the places that it implies. */
export function tableOfTravel({ matrices: [{ size, labels }], above = [] }: Travel): Table {
  const places = Array.from({ length: size }, (_, index) => ({
    place: `place ${index + 1}`,
    cells: [labels?.[index] ?? ""],
  }));
  return {
    rows: [{ place: "the matrix", cells: ["name"] }, ...places],
    above,
    keyed: true,
    pointIsDecimal: true,
    notes: [],
  };
}
