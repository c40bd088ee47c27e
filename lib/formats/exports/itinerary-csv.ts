import { hasLatitudes } from "../../model/geography.ts";
import type { Instance } from "../../model/types.ts";
import { toCsv } from "../csv.ts";
import type { ExportedRoute } from "./stops.ts";

/** Columns for times and for the route come last, and only where there are such. */
export function itineraryCsv(instance: Instance, routes: ExportedRoute[]): string {
  const [first] = routes;
  const headings = [
    ...["stop", "node", "name", "set", "set name", "profit", "mandatory"],
    ...(hasLatitudes(instance) ? ["longitude", "latitude"] : ["x", "y"]),
    "length so far",
    ...Object.keys(first?.stops[0]?.times ?? {}),
    ...(first?.number ? ["route"] : []),
    ...(first?.shift ? ["route name", "date"] : []),
  ];
  const rows = routes.flatMap(({ number, shift, stops }) =>
    stops.map(({ id, name, point, set, profit, travelled, times = {} }, index) => [
      ...[index, id, name, set?.id ?? null, set?.name ?? "", profit, set?.mandatory ? "yes" : "no"],
      ...[point?.x ?? null, point?.y ?? null, travelled],
      ...Object.values<string | number>(times),
      ...(number ? [number] : []),
      ...(shift ? [shift.name, shift.date] : []),
    ]),
  );
  return toCsv([headings, ...rows]);
}
