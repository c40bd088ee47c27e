// People rely on a plan, so a new one must be worth the change, and differ no more than it has to.
import type { PlannedRoute } from "../model/plan-state.ts";
import { shiftsOf } from "../model/shifts.ts";
import type { Instance, Tour } from "../model/types.ts";
import { shiftsOfSets, stopSets } from "./routes.ts";

/** At the same score, a plan must save this share of what the trip prefers to save. */
const LEAST_SAVING = 0.05;

/** Both are feasible plans of one instance. */
export function isGain(tour: Tour, over: Tour): boolean {
  if (tour.profit !== over.profit) return tour.profit > over.profit;
  // A rank is the profit, and then what is to be small, with a minus. The second entry is 0 where time is preferred.
  const cost = ({ rank: [, preferred, time = 0] }: Tour): number => -(preferred || time);
  return cost(tour) < (1 - LEAST_SAVING) * cost(over);
}

/** A solver deals out equal shifts in any order. This gives each route the one that had most of its stops. */
export function onFormerShifts(
  instance: Instance,
  routes: PlannedRoute[],
  former: PlannedRoute[],
): PlannedRoute[] {
  const [had, sets] = [shiftsOfSets(instance, former), stopSets(instance)];
  const kinds = shiftsOf(instance).map(({ number, name, date, ...terms }) => JSON.stringify(terms));
  const offers = routes.flatMap((route) => {
    const shared = kinds.map(() => 0);
    for (const node of route.nodes) {
      const shift = had.get(sets.get(node)?.id ?? -1);
      if (shift) shared[shift - 1] = (shared[shift - 1] ?? 0) + 1;
    }
    return shared.flatMap((count, index) =>
      kinds[index] === kinds[route.shift - 1] ? [{ route, shift: index + 1, count }] : [],
    );
  });
  const isOwn = ({ route, shift }: (typeof offers)[number]): number =>
    Number(route.shift === shift);
  const dealt = new Map<PlannedRoute, number>();
  const taken = new Set<number>();
  for (const { route, shift } of offers.sort((a, b) => b.count - a.count || isOwn(b) - isOwn(a))) {
    if (dealt.has(route) || taken.has(shift)) continue;
    dealt.set(route, shift);
    taken.add(shift);
  }
  return [...dealt].map(([{ nodes }, shift]) => ({ shift, nodes }));
}

/** Puts back each of the former routes that no other shift has taken a stop from, unless the new one earns more. */
export function withFormerRoutes(
  instance: Instance,
  routes: PlannedRoute[],
  former: PlannedRoute[],
): PlannedRoute[] {
  const [now, sets] = [shiftsOfSets(instance, routes), stopSets(instance)];
  const setsOf = (nodes: number[]): Instance["sets"] =>
    nodes.flatMap((node) => sets.get(node) ?? []);
  const profitOf = (nodes: number[]): number =>
    setsOf(nodes).reduce((sum, { profit }) => sum + profit, 0);
  const restored = former.filter(({ shift, nodes }) => {
    const own = new Set(setsOf(nodes));
    const instead = routes.find((route) => route.shift === shift)?.nodes ?? [];
    return (
      [...own].every(({ id }) => (now.get(id) ?? shift) === shift) &&
      setsOf(instead).every((set) => !set.mandatory || own.has(set)) &&
      profitOf(instead) <= profitOf(nodes)
    );
  });
  return [
    ...restored,
    ...routes.filter(({ shift }) => !restored.some((route) => route.shift === shift)),
  ];
}
