import { computed, signal } from "@preact/signals";
import type { PlanState, View } from "../../lib/model/plan-state.ts";
import { shiftCount } from "../../lib/model/shifts.ts";
import type { Defaults, Instance, Layout } from "../../lib/model/types.ts";
import { firstOpening } from "./place-times.ts";
import { withServices } from "./services.ts";
import type { Saver } from "./storage/saver.ts";

export interface Work {
  instance: Instance;
  /** Replaced only when nodes or their sets are. */
  layout: Layout;
  defaults: Defaults;
  /** About the budget of one tour through all sets, without waiting. */
  fullTour: number;
  /**
   * The layout as it was opened, which all edits of one work share. The map is fitted to this, so
   * that an edit does not move it.
   */
  opened: Layout;
  saver: Saver;
  /** Absent until the Plan view has been shown. */
  plan?: PlanState;
}

/** The instance on the page; null until the first has loaded. */
export const work = signal<Work | null>(null);
export const instance = computed(() => work.value?.instance);

export const view = signal<View>("Solver");

/** These share the tab Explore. */
export const EXPLORATIONS = ["What if", "Compare", "Play"] as const;
export type Tab = "Sets" | "Watch" | "Edit" | (typeof EXPLORATIONS)[number];
export const tab = signal<Tab>("Sets");

/** The set under the pointer, on the map or in the table. */
export const pointedSet = signal<number | null>(null);

/** What the core works out from an instance's nodes. Rejects if the instance is not valid. */
export function measure(given: Instance): Promise<Omit<Work, "opened" | "saver" | "plan">> {
  return withServices(async (services) => ({
    instance: given,
    layout: await services.layout(given),
    defaults: await services.defaults(given),
    fullTour: await services.estimateFullTour(given),
  }));
}

export async function newWork(given: Instance, saver: Saver, plan?: PlanState): Promise<Work> {
  const measured = await measure(given);
  return { ...measured, opened: measured.layout, saver, plan };
}

/** About the budget at which all routes together reach every set: the scale for budgets. */
export function ampleBudget({ instance: given, fullTour }: Work): number {
  const [{ nodes }, vehicles] = [given, shiftCount(given)];
  // Each vehicle has its own way out and back.
  const share = vehicles === 1 ? fullTour : (1.25 * fullTour) / vehicles;
  return nodes.reduce((most, _, index) => Math.max(most, firstOpening(given, index)), share);
}

/** True if they differ at most in name. Edits share the parts that they leave, so this is quick. */
export function isSameProblem(a: Instance, b: Instance): boolean {
  const keys = Object.keys({ ...a, ...b }) as (keyof Instance)[];
  return keys.every((key) => key === "name" || a[key] === b[key]);
}
