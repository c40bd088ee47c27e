// A link with which the user can download the streets around the places. Nothing here follows it.
// The query's language: https://dev.overpass-api.de/overpass-doc/en/
import type { Instance } from "../model/types.ts";
import { type Box, boxAround, grown, sizeOf, wrapped } from "./box.ts";
import { LAYERS, ROADS, STREETS, type TagRule } from "./layers.ts";

const SERVICE = "https://overpass-api.de/api/interpreter";
export const REGIONAL_DOWNLOADS = "https://download.geofabrik.de";

const LEAST_MARGIN_KM = 1;
const MARGIN_SHARE = 0.15;
// In km². The public service ends a query after three minutes, or at 512 MB of memory.
const LARGEST_WITH_PATHS = 300;
const LARGEST_WITH_ROADS = 4000;

export const TOO_SHORT = "Straight lines are shorter than real streets, so this plan may not fit.";

export interface Download {
  link: string;
  /** What it downloads and what it reveals, in sentences. */
  about: string;
}

/** `type` is "way", or "nwr" for any element. */
function statements(type: string, rules: TagRule[]): string {
  const keys = [...new Set(rules.flatMap(Object.keys))];
  const valuesOf = (key: string): string => rules.flatMap((rule) => rule[key] ?? []).join("|");
  return keys.map((key) => `${type}[${key}~"^(${valuesOf(key)})$"];`).join("");
}

function queryOf({ south, west, north, east }: Box, hasPaths: boolean): string {
  const { sea, water, park, river } = LAYERS;
  const roads = statements("way", [{ highway: [...ROADS, ...STREETS] }]);
  const areas = statements("nwr", hasPaths ? [sea, water, park] : [sea, water]);
  return [
    `[bbox:${south},${west},${north},${east}];`,
    `(${hasPaths ? "way[highway];rel[highway];" : roads}way[route=ferry];${areas}${statements("way", [river])});`,
    // The ways of those relations, and then all nodes, whose tags tell of gates.
    "(._;way(r););(._;node(w););out;",
  ].join("");
}

/** Absent if the places are too far apart for the service. */
export function downloadFor({ points }: Instance): Download | undefined {
  const inner = boxAround(points.map(wrapped));
  const { west, south, east, north } = grown(
    inner,
    Math.max(LEAST_MARGIN_KM, MARGIN_SHARE * Math.hypot(...sizeOf(inner))),
  );
  // To about a kilometre, so that no edge tells where a place is.
  const down = (degrees: number): number => Math.floor(100 * degrees) / 100;
  const box = { west: down(west), south: down(south), east: -down(-east), north: -down(-north) };
  const [width, height] = sizeOf(box);
  if (width * height > LARGEST_WITH_ROADS) return undefined;
  const hasPaths = width * height <= LARGEST_WITH_PATHS;
  // A terminal ends a link at a bracket.
  const query = encodeURIComponent(queryOf(box, hasPaths)).replace(/[()]/g, (bracket) =>
    bracket === "(" ? "%28" : "%29",
  );
  return {
    link: `${SERVICE}?data=${query}`,
    about: `The link downloads ${hasPaths ? "the streets" : "the roads, without footpaths,"} of ${Math.round(width)} by ${Math.round(height)} km around the places from the public Overpass service. That service learns this area and your internet address, but not the places.`,
  };
}

/** For the command line: what `downloadFor` gives, and how to use it. */
export function adviceOnStreets(instance: Instance): string {
  const download = downloadFor(instance);
  const source = download
    ? `${download.about} ${download.link}`
    : `There are extracts of whole regions at ${REGIONAL_DOWNLOADS}`;
  return `${TOO_SHORT} To follow streets, give --streets FILE with an OpenStreetMap extract. ${source}`;
}
