import { signal } from "@preact/signals";
import type { Route } from "../../lib/model/types.ts";
import { positionsOf, type Xy } from "./scene.ts";
import type { MapContext } from "./sets-picture.ts";

/** Null until an instance with streets has been shown: see context.ts. */
export const streetLayer = signal<typeof import("./street-layer.ts") | null>(null);

/** The pixels of each leg, both of its stops included. Without streets a leg is straight. */
export function legsOnMap(map: MapContext, route: Route): Xy[][] {
  // The tour from before an edit may have a node that is gone.
  const nodes = route.nodes.filter((id) => map.scene.nodes.has(id));
  const stops = positionsOf(map.scene.nodes, nodes).map(map.view.project);
  const via = (map.instance.streets && streetLayer.value?.viaOf(map, nodes)) || [];
  return stops.slice(1).map((stop, leg) => [stops[leg] ?? stop, ...(via[leg] ?? []), stop]);
}

export const lineOf = (legs: Xy[][]): Xy[] =>
  legs.flatMap((leg, index) => (index === 0 ? leg : leg.slice(1)));
