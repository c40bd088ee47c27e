import { shiftOf } from "./shifts.ts";
import type { GivenRoute, Instance, ResultRoute, Route, Tour } from "./types.ts";

/** By node id: the node's name, or else its set's; absent if neither has one. */
export function placeNames({ nodes, nodeNames, sets }: Instance): Map<number, string> {
  const named = sets.filter(({ name }) => name);
  const names = new Map(named.flatMap((set) => set.nodes.map((id) => [id, set.name])));
  nodes.forEach((id, index) => {
    if (nodeNames[index]) names.set(id, nodeNames[index]);
  });
  return names;
}

/** A tour or a result without its figures, to check or to store. */
export const routesOf = <Full extends GivenRoute>(tour: {
  routes: Full[];
}): Pick<Full, "shift" | "nodes">[] => tour.routes.map(({ shift, nodes }) => ({ shift, nodes }));

export const stopCount = ({ nodes, endsWithVisit }: Route): number =>
  nodes.length - (endsWithVisit ? 1 : 2);

/** The routes as a result lists them. Stops are the visits between the start and the end. */
export function resultRoutes(instance: Instance, { routes }: Tour): ResultRoute[] {
  const names = placeNames(instance);
  return routes.map((route) => {
    const { shift, nodes, sets, length, duration, arrive, begin, leave } = route;
    const stops = nodes.slice(1, route.endsWithVisit ? undefined : -1).map((node, index) => ({
      node,
      name: names.get(node) ?? "",
      arrive: arrive[index + 1] ?? 0,
      begin: begin[index + 1] ?? 0,
      leave: leave[index + 1] ?? 0,
    }));
    const { name, date = null } = shiftOf(instance, shift);
    return {
      shift,
      name,
      date,
      nodes,
      sets,
      length,
      duration,
      latest_departure: route.latestDeparture,
      stops,
    };
  });
}
