// One route as a work of its own, which holds nothing of the others.
import { withNodesAt } from "../model/places.ts";
import { NO_PLAN, type PlannedRoute } from "../model/plan-state.ts";
import { shiftOf } from "../model/shifts.ts";
import { legKey, legsOf } from "../model/streets.ts";
import type { Instance } from "../model/types.ts";
import type { Trip } from "./decisions.ts";

/** Ids that count along the route take next to no room in a link. */
function countedInOrder(instance: Instance): Instance {
  const idOf = (node: number): number => instance.nodes.indexOf(node) + 1;
  const sets = instance.sets.toSorted((a, b) => idOf(a.nodes[0] ?? 0) - idOf(b.nodes[0] ?? 0));
  const setIdOf = (set: number): number => sets.findIndex(({ id }) => id === set) + 1;
  const { streets } = instance;
  return {
    ...instance,
    nodes: instance.nodes.map(idOf),
    sets: sets.map((set, index) => ({ ...set, id: index + 1, nodes: set.nodes.map(idOf) })),
    startSet: setIdOf(instance.startSet),
    endSet: setIdOf(instance.endSet),
    streets: streets && {
      ...streets,
      paths: streets.paths?.map((path) => ({ ...path, from: idOf(path.from), to: idOf(path.to) })),
    },
  };
}

/** The route is kept, so that it opens as it was sent. */
export function oneRoute(whole: Instance, { shift, nodes }: PlannedRoute, name: string): Trip {
  const { shifts, vehicles, days, pins, unplaced, streets, ...shared } = whole;
  const { number, name: _, ...terms } = shiftOf(whole, shift);
  const legs = new Set(legsOf({ routes: [{ nodes }] }).map(legKey));
  const paths = streets?.paths?.filter((path) => legs.has(legKey(path)));
  const own = [...new Set(nodes)];
  const instance = withNodesAt(
    {
      ...shared,
      ...terms,
      name,
      comment: "",
      streets: streets && { mode: streets.mode, credit: streets.credit, paths },
    },
    own.map((id) => whole.nodes.indexOf(id)),
  );
  const routes = [{ shift: 1, nodes: nodes.map((id) => own.indexOf(id) + 1) }];
  return {
    instance: countedInOrder(instance),
    plan: { ...NO_PLAN, routes, kept: [1], isSettled: true },
  };
}

export function withoutOwnCells({
  instance: { ownHeadings, ownCells, ...instance },
  plan,
}: Trip): Trip {
  return { instance, plan };
}

/** A matrix is most of a link. This leaves only the route's own legs, so that no other order has a way. */
export function withOnlyItsLegs({ instance, plan }: Trip): Trip {
  const { nodes, matrix, travelTimes } = instance;
  const legs = new Set(legsOf(plan).map(legKey));
  const thinned = (cells: Float64Array): Float64Array =>
    cells.map((cell, at) => {
      const [from = 0, to = 0] = [nodes[Math.floor(at / nodes.length)], nodes[at % nodes.length]];
      return legs.has(legKey({ from, to })) || from === to ? cell : Number.POSITIVE_INFINITY;
    });
  return {
    plan,
    instance: {
      ...instance,
      matrix: thinned(matrix),
      travelTimes: travelTimes && thinned(travelTimes),
    },
  };
}
