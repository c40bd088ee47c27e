// Plans what a person has left open, from the plan that they have.
import type { PlannedRoute, PlanState } from "../model/plan-state.ts";
import { routesOf } from "../model/routes.ts";
import { shiftCount } from "../model/shifts.ts";
import type { Instance, Tour } from "../model/types.ts";
import { openProblem, withMandatoryAsWishes, withStopsInPlace } from "./open-problem.ts";
import { fittedRoutes } from "./routes.ts";
import { isGain, onFormerShifts, withFormerRoutes } from "./steadiness.ts";

export interface Planner {
  check(instance: Instance, routes: PlannedRoute[]): Promise<Tour>;
  /** Gives no routes if it finds no plan. A brief search is for a plan to show meanwhile. */
  search(
    instance: Instance,
    start: PlannedRoute[],
    effort: "brief" | "full",
  ): Promise<PlannedRoute[]>;
  /** Told of each plan that takes the place of the last, kept routes included. */
  onPlan(routes: PlannedRoute[]): Promise<void>;
}

class Replanning {
  readonly #problem: Instance;
  readonly #planner: Planner;
  readonly #former: PlannedRoute[];
  /** Those of the former routes that still keep their times. */
  #sound: PlannedRoute[] = [];
  #best: Tour | undefined;

  constructor(problem: Instance, former: PlannedRoute[], planner: Planner) {
    this.#problem = problem;
    this.#former = former;
    this.#planner = planner;
  }

  /** Whether there is a feasible plan. */
  async run(rival?: PlannedRoute[]): Promise<boolean> {
    const [problem, former] = [this.#problem, this.#former];
    if (former.length > 0) {
      const tour = await this.#planner.check(problem, former);
      const routes = tour.routes.filter(
        ({ missed, exceedsBudget }) => missed.length === 0 && !exceedsBudget,
      );
      this.#sound = routesOf({ routes });
      if (tour.fault === null) this.#best = tour;
    }
    if (rival) await this.#offer(rival);
    const isTeam = former.length > 0 && shiftCount(problem) > 1;
    const start = (): PlannedRoute[] => (this.#best ? routesOf(this.#best) : former);
    await this.#offer(
      await this.#planner.search(
        isTeam ? withStopsInPlace(problem, start()) : problem,
        start(),
        "brief",
      ),
    );
    await this.#offer(await this.#planner.search(problem, start(), "full"));
    return this.#best !== undefined;
  }

  async #offer(found: PlannedRoute[]): Promise<void> {
    let tour = await this.#feasible(found);
    if (!tour) return;
    // No one relies on a first plan yet, and the later search began from the earlier.
    const isFirst = this.#former.length === 0;
    if (!isFirst) {
      tour = await this.#steadier(tour, onFormerShifts(this.#problem, found, this.#former));
      tour = await this.#steadier(
        tour,
        withFormerRoutes(this.#problem, routesOf(tour), this.#sound),
      );
    }
    if (this.#best && (isFirst ? isGain(this.#best, tour) : !isGain(tour, this.#best))) return;
    this.#best = tour;
    await this.#planner.onPlan(routesOf(tour));
  }

  async #feasible(routes: PlannedRoute[]): Promise<Tour | undefined> {
    const tour = routes.length > 0 ? await this.#planner.check(this.#problem, routes) : undefined;
    return tour?.fault === null ? tour : undefined;
  }

  /** The routes that are nearer to the former ones, unless that loses something. */
  async #steadier(tour: Tour, nearer: PlannedRoute[]): Promise<Tour> {
    const other = await this.#feasible(nearer);
    return other && !isGain(tour, other) ? other : tour;
  }
}

/**
 * First tries to leave each stop in its shift. If not all mandatory sets fit, it plans as many as it
 * can. `rival` is a plan from elsewhere, which is taken if it is a gain.
 */
export async function replan(
  instance: Instance,
  state: PlanState,
  planner: Planner,
  rival?: PlannedRoute[],
): Promise<void> {
  const fitted = (routes: PlannedRoute[]): PlannedRoute[] =>
    fittedRoutes(instance, { ...state, routes });
  const isOpen = ({ shift }: PlannedRoute): boolean => !state.kept.includes(shift);
  const all = fitted(state.routes);
  const kept = all.filter((route) => !isOpen(route));
  if (new Set(state.kept).size >= shiftCount(instance)) return;
  const withKept = (routes: PlannedRoute[]): PlannedRoute[] =>
    fitted([...kept, ...routes.filter(isOpen)]);
  const problem = openProblem(instance, { ...state, routes: all });
  const attempt = (open: Instance): Promise<boolean> =>
    new Replanning(open, all.filter(isOpen), {
      ...planner,
      onPlan: (routes) => planner.onPlan(withKept(routes)),
    }).run(rival && withKept(rival).filter(isOpen));
  if (await attempt(problem)) return;
  if (
    problem.sets.some(({ mandatory }) => mandatory) &&
    (await attempt(withMandatoryAsWishes(problem)))
  )
    return;
  await planner.onPlan(kept);
}
