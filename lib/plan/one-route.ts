// One route as a work of its own, which holds nothing of the others.
import { keepNodes } from "../model/places.ts";
import { NO_PLAN, type PlannedRoute } from "../model/plan-state.ts";
import { shiftOf } from "../model/shifts.ts";
import { legKey, legsOf } from "../model/streets.ts";
import type { Instance } from "../model/types.ts";
import type { Trip } from "./decisions.ts";

/** The route is kept, so that it opens as it was sent. */
export function oneRoute(whole: Instance, { shift, nodes }: PlannedRoute, name: string): Trip {
  const { shifts, vehicles, days, pins, unplaced, streets, ...shared } = whole;
  const { number, name: _, ...terms } = shiftOf(whole, shift);
  const own = new Set(nodes);
  const legs = new Set(legsOf({ routes: [{ nodes }] }).map(legKey));
  const paths = streets?.paths?.filter((path) => legs.has(legKey(path)));
  const instance = keepNodes(
    {
      ...shared,
      ...terms,
      name,
      comment: "",
      streets: streets && { mode: streets.mode, credit: streets.credit, paths },
    },
    (id) => own.has(id),
  );
  return {
    instance,
    plan: { ...NO_PLAN, routes: [{ shift: 1, nodes }], kept: [1], isSettled: true },
  };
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
