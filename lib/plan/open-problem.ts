// The problems that a solver is given on behalf of a person's plan. Node ids and shifts stay as they are.
import { totalProfit } from "../model/edit.ts";
import { keepNodes } from "../model/places.ts";
import type { PlannedRoute, PlanState } from "../model/plan-state.ts";
import { withRows } from "../model/shift-edits.ts";
import { type Instance, LIMITS } from "../model/types.ts";
import { shiftsOfSets, stopSets } from "./routes.ts";

/** What is left to plan: without what is skipped, done or on a kept route, and with no time in kept shifts. */
export function openProblem(
  instance: Instance,
  { routes, kept, skipped, done }: PlanState,
): Instance {
  const fixed = shiftsOfSets(
    instance,
    routes.filter(({ shift }) => kept.includes(shift)),
  );
  const closed = new Set([...skipped, ...done, ...fixed.keys()]);
  const sets = stopSets(instance);
  const isOwnEnd = (id: number): boolean => id === instance.startSet || id === instance.endSet;
  const isOpen = (node: number): boolean => {
    const set = sets.get(node);
    return !set || !closed.has(set.id) || isOwnEnd(set.id);
  };
  const fewer = closed.size > 0 ? keepNodes(instance, isOpen) : instance;
  // The instance's own ends cannot go, even where no shift uses them.
  const idle = fewer.sets.some(({ id }) => closed.has(id))
    ? {
        ...fewer,
        sets: fewer.sets.map((set) =>
          closed.has(set.id) ? { ...set, profit: 0, mandatory: false } : set,
        ),
      }
    : fewer;
  if (kept.length === 0) return idle;
  return withRows(idle, (row, number) => (kept.includes(number) ? { ...row, budget: 0 } : row));
}

/** No stop may change its shift, unless a pin of its own says where it goes. */
export function withStopsInPlace(problem: Instance, routes: PlannedRoute[]): Instance {
  const [shifts, sets] = [shiftsOfSets(problem, routes), stopSets(problem)];
  const pins = problem.nodes.map((node, index) => {
    const shift = shifts.get(sets.get(node)?.id ?? -1);
    return problem.pins?.[index]?.length || !shift
      ? (problem.pins?.[index] ?? [])
      : [String(shift)];
  });
  return { ...problem, pins };
}

/** For when not all mandatory sets fit: each is optional, but worth more than all that were. */
export function withMandatoryAsWishes(problem: Instance): Instance {
  const bonus = totalProfit(problem) + 1;
  const sets = problem.sets.map((set) =>
    set.mandatory
      ? { ...set, mandatory: false, profit: Math.min(LIMITS.profit, set.profit + bonus) }
      : set,
  );
  return { ...problem, sets };
}
