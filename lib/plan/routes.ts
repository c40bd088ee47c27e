// A plan's routes, as they stand in an instance that may have changed since they were made.
import { isTerminal } from "../model/edit.ts";
import type { PlannedRoute, PlanState } from "../model/plan-state.ts";
import { shiftCount, shiftOf } from "../model/shifts.ts";
import type { Instance, NodeSet } from "../model/types.ts";

/** By the id of each node that may be a stop, its set. */
export function stopSets(instance: Instance): Map<number, NodeSet> {
  const inner = instance.sets.filter(({ id }) => !isTerminal(instance, id));
  return new Map(inner.flatMap((set) => set.nodes.map((node) => [node, set])));
}

/** By the id of each set that the routes stop at, the shift that does. */
export function shiftsOfSets(instance: Instance, routes: PlannedRoute[]): Map<number, number> {
  const sets = stopSets(instance);
  return new Map(
    routes.flatMap(({ shift, nodes }) =>
      nodes.flatMap((node): [number, number][] => {
        const set = sets.get(node);
        return set ? [[set.id, shift]] : [];
      }),
    ),
  );
}

/** Each between its shift's ends, and without the stops and the shifts that are gone. */
export function fittedRoutes(
  instance: Instance,
  { routes, skipped, done }: PlanState,
): PlannedRoute[] {
  const sets = stopSets(instance);
  const taken = new Set([...skipped, ...done]);
  const isFree = (node: number): boolean => {
    const set = sets.get(node);
    return set !== undefined && !taken.has(set.id) && Boolean(taken.add(set.id));
  };
  const nodeIn = (setId: number, wanted = -1): number => {
    const { nodes = [] } = instance.sets.find(({ id }) => id === setId) ?? {};
    return nodes.includes(wanted) ? wanted : (nodes[0] ?? wanted);
  };
  return routes
    .filter(({ shift }) => shift <= shiftCount(instance))
    .flatMap(({ shift, nodes }) => {
      const { startSet, endSet, endAnywhere } = shiftOf(instance, shift);
      const [start, stops] = [nodeIn(startSet, nodes[0]), nodes.filter(isFree)];
      const end = endAnywhere ? [] : [endSet === startSet ? start : nodeIn(endSet, nodes.at(-1))];
      return stops.length > 0 ? [{ shift, nodes: [start, ...stops, ...end] }] : [];
    })
    .sort((a, b) => a.shift - b.shift);
}
