// While the Plan view is shown, this keeps its plan checked and solved after every change of the work.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { leftOutOf } from "../../lib/model/left-out.ts";
import { NO_PLAN, type PlannedRoute, type PlanState } from "../../lib/model/plan-state.ts";
import { routesOf } from "../../lib/model/routes.ts";
import type { Instance, Layout, Tour } from "../../lib/model/types.ts";
import { type CheckedTrip, describeChange, leftOutPlaces } from "../../lib/plan/outcome.ts";
import { type Planner, replan } from "../../lib/plan/replanning.ts";
import { fittedRoutes } from "../../lib/plan/routes.ts";
import { withAllNamed } from "../../lib/plan/wording.ts";
import { browserPlatform } from "../../lib/runtime/browser/platform.ts";
import { startSolving } from "../../lib/runtime/solving.ts";
import { bestTour, incumbent, offerTour } from "../state/best-tour.ts";
import { complain } from "../state/notice.ts";
import { withServices } from "../state/services.ts";
import { isSameProblem, type Work, work } from "../state/work.ts";

/** Its instance has a name for every place. */
export interface ShownPlan extends CheckedTrip {
  layout: Layout;
  opened: Layout;
}

export const shownPlan = signal<ShownPlan | null>(null);
export const leftOut = computed(() => (shownPlan.value ? leftOutPlaces(shownPlan.value) : []));
export const isPlanning = signal(false);
/** What the last edit did to the plan. Empty before the first. */
export const lastChange = signal("");

/** In seconds, for up to a hundred places and for more. */
const SEARCH_TIMES = { brief: [0.25, 0.5], afterEdit: [1, 2], thorough: [2, 5] } as const;
const FEW_PLACES = 100;

/** Each search takes another, so that asking again may find more. */
let seed = 0;
let isThorough = false;
/** The Solver view's tours that a plan has been held against. */
const compared = new WeakSet<Tour>();

export function searchLongerNext(): void {
  isThorough = true;
}

const check: Planner["check"] = (instance, routes) =>
  withServices((services) => services.check(instance, routes));

function searcher(kind: "afterEdit" | "thorough", stopping: AbortSignal): Planner["search"] {
  return async (instance, start, effort) => {
    stopping.throwIfAborted();
    const isBrief = effort === "brief";
    const solving = startSolving(browserPlatform, instance, {
      seconds: SEARCH_TIMES[isBrief ? "brief" : kind][instance.nodes.length > FEW_PLACES ? 1 : 0],
      seed: ++seed,
      workers: isBrief ? 1 : undefined,
      start: start.length > 0 ? start : undefined,
    });
    stopping.addEventListener("abort", solving.stop);
    return routesOf(await solving.result);
  };
}

/** A tour that a run in the Solver view has found, the first time that it is asked for. */
function takeRival(): PlannedRoute[] | undefined {
  const tour = incumbent.value?.foundBy && bestTour.value;
  if (!tour || compared.has(tour)) return undefined;
  compared.add(tour);
  return tour.routes;
}

/** The instance and the plan that are being followed. A plan that is stored from here is no edit. */
let followed: { instance: Instance; plan?: PlanState } | undefined;

async function bringUpToDate(
  { instance, layout, opened, plan: given }: Work,
  stopping: AbortSignal,
): Promise<void> {
  const before = shownPlan.value?.opened === opened ? shownPlan.value : null;
  const rival = before ? undefined : takeRival();
  const best = bestTour.value;
  // A stored tour is shown as it is. One from a run may be that of its first step.
  let plan = given ?? {
    ...NO_PLAN,
    routes: best?.routes ?? [],
    isSettled: best !== null && !rival,
  };
  const needsSearch = !plan.isSettled || rival !== undefined;
  const kind = isThorough || plan.routes.length === 0 ? "thorough" : "afterEdit";
  isThorough = false;
  isPlanning.value = needsSearch;
  if (!before) shownPlan.value = null;
  lastChange.value = "";
  const named = withAllNamed(instance);
  const impossible = leftOutOf(named, await withServices((services) => services.leftOut(instance)));

  const show = async (changed: Partial<PlanState>): Promise<void> => {
    const next = { ...plan, ...changed };
    plan = { ...next, routes: fittedRoutes(instance, next) };
    const tour = await check(instance, plan.routes);
    stopping.throwIfAborted();
    const shown = { instance: named, plan, tour, impossible, layout, opened };
    batch(() => {
      if (work.value && (needsSearch || !given)) {
        followed = { instance, plan };
        work.value = { ...work.value, plan };
      }
      if (tour.fault === null) offerTour({ tour, instance });
      shownPlan.value = shown;
      isPlanning.value = needsSearch && !plan.isSettled;
      if (before && plan.isSettled) lastChange.value = describeChange(before, shown);
    });
  };
  await show({ isSettled: !needsSearch });
  if (!needsSearch) return;
  const planner = {
    check,
    search: searcher(kind, stopping),
    onPlan: (routes: PlannedRoute[]) => show({ routes }),
  };
  await replan(instance, plan, planner, rival);
  await show({ isSettled: true });
}

/** Gives a function that ends it. */
export function followWork(): () => void {
  let running = new AbortController();
  const stop = effect(() => {
    const now = work.value;
    if (
      !now ||
      (followed && followed.plan === now.plan && isSameProblem(followed.instance, now.instance))
    )
      return;
    followed = now;
    running.abort();
    running = new AbortController();
    const { signal: stopping } = running;
    untracked(() => bringUpToDate(now, stopping)).catch((error: unknown) => {
      if (stopping.aborted) return;
      isPlanning.value = false;
      complain("Could not plan")(error);
    });
  });
  return () => {
    stop();
    running.abort();
    followed = undefined;
    shownPlan.value = null;
  };
}
