// What the map under a plan shows, in OpenStreetMap's tags.
import type { Tags } from "../../wasm/streets/module.d.ts";

/** For each key, the values that count. */
export type TagRule = Record<string, string[]>;

export const meets = (tags: Tags, rule: TagRule): boolean =>
  Object.keys(rule).some((key) => rule[key]?.includes(tags[key] ?? ""));

const withLinks = (highways: string[]): string[] =>
  highways.flatMap((highway) => [highway, `${highway}_link`]);

export const ROADS = withLinks(["motorway", "trunk", "primary", "secondary"]);
export const STREETS = [
  ...withLinks(["tertiary"]),
  ...["residential", "unclassified", "living_street", "road", "pedestrian"],
];

/** In the order in which they are drawn. */
export const LAYERS = {
  sea: { natural: ["coastline"] },
  park: {
    leisure: ["park", "garden"],
    landuse: ["forest", "cemetery", "recreation_ground", "village_green"],
    natural: ["wood"],
  },
  water: { natural: ["water"], waterway: ["riverbank", "dock"], landuse: ["reservoir"] },
  river: { waterway: ["river", "canal"] },
  path: { highway: ["service", "track", "footway", "path", "steps", "cycleway", "bridleway"] },
  street: { highway: STREETS },
  road: { highway: ROADS },
} satisfies Record<string, TagRule>;

export type Layer = keyof typeof LAYERS;
export const AREA_LAYERS: Layer[] = ["sea", "park", "water"];

export const layerOf = (tags: Tags): Layer | undefined =>
  (Object.keys(LAYERS) as Layer[]).findLast((layer) => meets(tags, LAYERS[layer]));

export const isFerry = (tags: Tags): boolean => tags.route === "ferry";
