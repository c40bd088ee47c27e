// What wasm/streets/bindings.cpp exports.
import type { Outcome } from "../core-module.d.ts";
import type { Hooks } from "../instantiate.ts";
import type { Mode } from "../values.ts";

export type Tags = Record<string, string>;

/** Ways as lists of nodes, or areas as lists of ways. */
export interface Elements {
  /** Indices, of one element after another; -1 for a member that the extract has left out. */
  members: Int32Array;
  ends: Int32Array;
  /** Indices into the extract's `tags`. */
  tags: Int32Array;
}

/** A part of OpenStreetMap, with indices in place of its ids. */
export interface Extract {
  /** The longitude and the latitude of each node, in ten-millionths of a degree. */
  positions: Int32Array;
  nodeTags: Int32Array;
  ways: Elements;
  /** The relations of the type multipolygon. */
  areas: Elements;
  /** Elements with the same tags share an entry. The first has none. */
  tags: Tags[];
}

/** Points are pairs of a longitude and a latitude, in degrees. */
export interface RouterHandle {
  start(extract: Extract, mode: Mode): Outcome<void>;
  /** The metres from each to its street; Infinity if none is within `farthestMetres`. */
  setPlaces(points: Float64Array): Outcome<Float64Array>;
  /** From one of those places to each, or from each to it. `minutes` is empty but by car. */
  legs(
    place: number,
    isInward: boolean,
  ): Outcome<{ kilometres: Float64Array; minutes: Float64Array }>;
  /** The line along the streets between two points; empty where there is no way. */
  path(ends: Float64Array): Outcome<Float64Array>;
  delete(): void;
}

export interface StreetsModule {
  /** The keys of all tags that matter to a router. */
  routingKeys(): string[];
  farthestMetres: number;
  Router: new () => RouterHandle;
}

export default function createModule(hooks: Hooks): Promise<StreetsModule>;
