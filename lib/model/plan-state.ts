// The plan that a person follows, with what they have decided about it. An instance has the rest.
import { terminalNodes } from "./edit.ts";
import { hasLatitudes } from "./geography.ts";
import { renumbering } from "./shifts.ts";
import type { Instance } from "./types.ts";

export const VIEWS = ["Solver", "Plan"] as const;
export type View = (typeof VIEWS)[number];

/** For work that does not say. */
export const usualView = (instance: Instance): View => (hasLatitudes(instance) ? "Plan" : "Solver");

export interface PlannedRoute {
  shift: number;
  nodes: number[];
}

export interface PlanState {
  /** Only shifts with stops have one. A kept route need not be feasible. */
  routes: PlannedRoute[];
  /** The shifts whose routes no search may change. */
  kept: number[];
  /** The ids of the sets that the person does not want. */
  skipped: number[];
  /** The ids of the sets that were visited before the rest was planned again. */
  done: number[];
  /** False from a change until the search after it has ended. */
  isSettled: boolean;
}

export const NO_PLAN: PlanState = { routes: [], kept: [], skipped: [], done: [], isSettled: false };

/** The plan after an edit. Each route stays on its day, and a former start or end is no stop of it. */
export function carriedOver(plan: PlanState, before: Instance, after: Instance): PlanState {
  const [were, are] = [terminalNodes(before), terminalNodes(after)];
  const numberOf = renumbering(before, after);
  const sets = new Set(after.sets.map(({ id }) => id));
  return {
    routes: plan.routes.flatMap(({ shift, nodes }) =>
      numberOf(shift).map((number) => ({
        shift: number,
        nodes: nodes.filter((id) => !were.has(id) || are.has(id)),
      })),
    ),
    kept: plan.kept.flatMap(numberOf),
    skipped: plan.skipped.filter((id) => sets.has(id)),
    done: plan.done.filter((id) => sets.has(id)),
    isSettled: false,
  };
}
