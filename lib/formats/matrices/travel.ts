import type { Content } from "../content.ts";
import type { Answers } from "../read-options.ts";
import type { Table } from "../tables/table.ts";
import { readGrid } from "./grid.ts";
import type { Travel } from "./matrix.ts";
import { readPairList } from "./pair-list.ts";
import { readJsonMatrix } from "./services.ts";

/** A file's content as a matrix. Unless it `mustBe` one, only if it looks like one. */
export function travelIn(content: Content, options: Answers, mustBe: boolean): Travel | undefined {
  if (content.kind === "matrix") return content.travel;
  if (content.kind === "json") return readJsonMatrix(content.json, mustBe);
  if (content.kind !== "table") return undefined;
  const { table } = content;
  return (
    readPairList(table, options) ?? (table.keyed ? undefined : readGrid(table, options, mustBe))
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
