// Loaded when streets are first needed: see load.ts.
import type { SavedWork } from "../../../lib/formats/work.ts";
import { terminalNodes } from "../../../lib/model/edit.ts";
import { keepNodes } from "../../../lib/model/places.ts";
import { legsOf, placedLegs } from "../../../lib/model/streets.ts";
import type { GivenRoute, Instance } from "../../../lib/model/types.ts";
import type { Attraction } from "../../../lib/streets/kinds.ts";
import { alongStreets, type StreetOptions } from "../../../lib/streets/options.ts";
import type { Routed } from "../../../lib/streets/route.ts";
import type { Routing } from "../../../lib/streets/services.ts";
import { watched, withStreets } from "./jobs.ts";

const route = (instance: Instance, routing: Routing): Promise<Routed> =>
  watched((services, onProgress) => services.route(instance, routing, onProgress));

export const routed = (instance: Instance, options: StreetOptions): Promise<Routed> =>
  alongStreets(instance, options, route);

/** After an edit that has added or moved places. */
export const rerouted = (edited: Instance, before: Instance): Promise<Routed> =>
  route(edited, { mode: before.streets?.mode ?? "walk", before });

export const attractionsIn = (extract: Blob): Promise<Attraction[]> =>
  watched((services, onProgress) => services.attractions(extract, onProgress));

/** With the lines of these routes in place of its map. */
export async function withPaths(instance: Instance, routes: GivenRoute[]): Promise<Instance> {
  if (!instance.streets?.map) return instance;
  const { map, ...rest } = instance.streets;
  const legs = placedLegs(instance, legsOf({ routes }));
  const paths = await withStreets((services) => services.paths(rest.mode, legs), map);
  return { ...instance, streets: { ...rest, paths } };
}

/** What a link may hold of a work on streets: all of its places, or else only those of its plan. */
export async function forLinks(work: SavedWork): Promise<SavedWork[]> {
  const routes = [
    ...(work.tour?.filter((route) => typeof route === "object") ?? []),
    ...(work.plan?.routes ?? []),
  ];
  const instance = await withPaths(work.instance, routes);
  const kept = new Set([...terminalNodes(instance), ...routes.flatMap(({ nodes }) => nodes)]);
  for (const id of terminalNodes({ ...instance, shifts: undefined })) kept.add(id);
  const planned = routes.length > 0 ? [keepNodes(instance, (id) => kept.has(id))] : [];
  return [instance, ...planned].map((held) => ({ ...work, instance: held }));
}
