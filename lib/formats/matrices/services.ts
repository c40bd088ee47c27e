// The answers of OSRM, openrouteservice, GraphHopper, Valhalla, Google and HERE.
import { InputError } from "../../model/errors.ts";
import { unitNamed } from "../../model/quantities.ts";
import type { Point } from "../../model/types.ts";
import { cleanCell } from "../tables/table.ts";
import {
  at,
  costOf,
  type Grid,
  isGrid,
  type Json,
  listOf,
  rowsOfFlat,
  type Sides,
  travelOf,
} from "./json-grids.ts";
import { emptyCells, type Matrix, type Travel } from "./matrix.ts";
import { refuseFailedWay } from "./service-errors.ts";

function pointOf(waypoint: unknown): Point | undefined {
  const [x = at(waypoint, "lon"), y = at(waypoint, "lat")] = listOf(at(waypoint, "location"));
  return typeof x === "number" && typeof y === "number" ? { x, y } : undefined;
}

function refuseOtherTargets(sources: unknown[], targets: unknown[]): void {
  const differs = sources.findIndex(
    (source, index) =>
      index < targets.length && JSON.stringify(source) !== JSON.stringify(targets[index]),
  );
  if (differs >= 0)
    throw new InputError(
      `the matrix's source ${differs + 1} is not its destination ${differs + 1}; ask for the same places, in the same order, as both`,
    );
}

/** OSRM, openrouteservice and Valhalla list the places, as moved to the nearest road. */
function sidesOf(sources: unknown, targets: unknown): Sides {
  const [from = [], to = []] = [sources, targets].map((list) => listOf(list).flat());
  const points = from.flatMap((source) => pointOf(source) ?? []);
  if (points.length === from.length && to.every(pointOf))
    refuseOtherTargets(points, to.map(pointOf));
  const labels = from.map((source) => String(cleanCell(at(source, "name"))));
  return {
    labels: labels.some(Boolean) ? labels : undefined,
    labelsAreLoose: true,
    points: points.length > 0 && points.length === from.length ? points : undefined,
  };
}

function readValhalla(json: Json): Travel | undefined {
  const table = json.sources_to_targets;
  const gridOf = (key: string, concise: string): unknown =>
    isGrid(table) ? table.map((row) => row.map((cell) => at(cell, key))) : at(table, concise);
  const unit = unitNamed(String(cleanCell(json.units))) ?? "km";
  return travelOf(
    [
      [gridOf("time", "durations"), "sources_to_targets", "s"],
      [gridOf("distance", "distances"), "sources_to_targets", unit],
    ],
    sidesOf(json.sources, json.targets),
  );
}

/** The Distance Matrix API. */
function readGoogleRows(json: Json): Travel | undefined {
  const rows = listOf(json.rows).map((row) => listOf(at(row, "elements")));
  for (const [from, row] of rows.entries())
    for (const [to, way] of row.entries()) refuseFailedWay(way, from, to);
  const gridOf = (...keys: string[]): Grid =>
    rows.map((row) =>
      row.map((cell) =>
        keys.map((key) => at(cell, key, "value")).find((value) => value !== undefined),
      ),
    );
  const [origins = [], destinations = []] = ["origin", "destination"].map((side) =>
    listOf(json[`${side}_addresses`] ?? json[`${side}Addresses`]).map((name) =>
      String(cleanCell(name)),
    ),
  );
  refuseOtherTargets(origins, destinations);
  return travelOf(
    [
      [gridOf("duration_in_traffic", "duration"), "rows", "s"],
      [gridOf("distance"), "rows", "m"],
    ],
    {
      labels: origins.length > 0 ? origins : undefined,
      labelsAreLoose: true,
    },
  );
}

/** The Routes API lists the ways in any order, and leaves out an index or a distance of 0. */
function readGoogleRoutes(ways: unknown[]): Travel | undefined {
  const ends = ways.map((way, index) =>
    ["originIndex", "destinationIndex"].map((key) => {
      const end = at(way, key) ?? 0;
      if (typeof end === "number" && Number.isInteger(end) && end >= 0) return end;
      throw new InputError(`[${index}].${key} must be a whole number`);
    }),
  );
  const [size = 0, columns] = [0, 1].map(
    (side) => 1 + ends.reduce((most, pair) => Math.max(most, pair[side] ?? 0), 0),
  );
  for (const [index, [from = 0, to = 0]] of ends.entries()) refuseFailedWay(ways[index], from, to);
  const time = ways.some((way) => at(way, "duration") !== undefined)
    ? "duration"
    : "staticDuration";
  const [first, ...rest] = (
    [
      [time, "s"],
      ["distanceMeters", "m"],
    ] as const
  )
    .filter(([key]) => ways.some((way) => at(way, key) !== undefined))
    .map(([key, unit]): Matrix => {
      const cells = emptyCells(size, columns);
      for (const [index, way] of ways.entries()) {
        const [from = 0, to = 0] = ends[index] ?? [];
        const condition =
          at(way, "condition") ?? ((at(way, time) ?? at(way, key)) ? "ROUTE_EXISTS" : "");
        const value = String(cleanCell(at(way, key) ?? 0)).replace(/s$/, "");
        if (from !== to && condition === "ROUTE_EXISTS")
          cells[from * size + to] = costOf(value, () => `[${index}].${key}`);
      }
      return { size, cells, unit, notes: [] };
    });
  return first && { matrices: [first, ...rest] };
}

/** HERE lists the ways row by row, with a code other than 0 for each that it could not find. */
function readHere(json: Json): Travel | undefined {
  emptyCells(Number(json.numOrigins), Number(json.numDestinations));
  const codes = listOf(json.errorCodes);
  const gridOf = (key: string): Grid =>
    rowsOfFlat(
      listOf(json[key]).map((cost, way) => (codes[way] ? null : cost)),
      key,
    );
  return travelOf([
    [gridOf("travelTimes"), "travelTimes", "s"],
    [gridOf("distances"), "distances", "m"],
  ]);
}

/** Undefined for JSON that is no answer of a service that we know. */
export function readServiceAnswer(json: Json | unknown[]): Travel | undefined {
  if (Array.isArray(json))
    return json.some((way) => at(way, "originIndex") ?? at(way, "destinationIndex"))
      ? readGoogleRoutes(json)
      : undefined;
  if ("sources_to_targets" in json) return readValhalla(json);
  if (at(listOf(json.rows)[0], "elements")) return readGoogleRows(json);
  if ("numOrigins" in json && "numDestinations" in json) return readHere(json);
  if (!["code", "sources", "metadata", "info"].some((key) => key in json)) return undefined;
  const lengths = unitNamed(String(cleanCell(at(json, "metadata", "query", "units")))) ?? "m";
  return travelOf(
    [
      [json.durations ?? json.times, "durations", "s"],
      [json.distances, "distances", lengths],
    ],
    sidesOf(json.sources, json.destinations),
  );
}
