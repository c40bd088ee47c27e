import { hasLatitudes } from "../../model/geography.ts";
import type { Instance } from "../../model/types.ts";
import { toCsv } from "../csv.ts";
import type { ExportedRoute } from "./stops.ts";

/** Columns for times, for the route and the user's own come last, and only where there are such. */
export function itineraryCsv(instance: Instance, routes: ExportedRoute[]): string {
  const [first] = routes;
  const { ownHeadings = [], ownCells = [], nodes } = instance;
  const cellsOf = new Map(ownCells.map((cells, index) => [nodes[index], cells]));
  const headings = [
    ...["stop", "node", "name", "set", "set name", "profit", "mandatory"],
    ...(hasLatitudes(instance) ? ["longitude", "latitude"] : ["x", "y"]),
    "length so far",
    ...Object.keys(first?.stops[0]?.times ?? {}),
    ...(first?.number ? ["route"] : []),
    ...(first?.shift ? ["route name", "date"] : []),
    ...ownHeadings,
  ];
  const rows = routes.flatMap(({ number, shift, stops }) =>
    stops.map(({ id, name, point, set, profit, travelled, times = {} }, index) => [
      ...[index, id, name, set?.id ?? null, set?.name ?? "", profit, set?.mandatory ? "yes" : "no"],
      ...[point?.x ?? null, point?.y ?? null, travelled],
      ...Object.values<string | number>(times),
      ...(number ? [number] : []),
      ...(shift ? [shift.name, shift.date] : []),
      ...ownHeadings.map((_, column) => cellsOf.get(id)?.[column] ?? ""),
    ]),
  );
  return toCsv([headings, ...rows]);
}
