import { budgetUsed, isTimed } from "../../lib/model/itinerary.ts";
import { formatDuration, formatTravel } from "../../lib/model/measures.ts";
import { longestBudget, sharesBudget, shiftCount, shiftOf } from "../../lib/model/shifts.ts";
import { hasWindows } from "../../lib/model/trip.ts";
import type { Instance, Route, Tour } from "../../lib/model/types.ts";

/** What the budget bounds: each route's length or duration, and so the longest of them. */
export function measureName(instance: Instance): string {
  if (shiftCount(instance) > 1) return sharesBudget(instance) ? "Longest route" : "Fullest route";
  return isTimed(instance) ? "Duration" : "Length";
}

/** Infinite for a route over a missing arc. */
export const mostUsed = (instance: Instance, { routes }: Tour): number =>
  routes.reduce((most, route) => Math.max(most, budgetUsed(instance, route)), 0);

/** By how much the route is over its shift's budget; negative if it is within. */
export const excessOf = (instance: Instance, route: Route): number =>
  budgetUsed(instance, route) - shiftOf(instance, route.shift).budget;

/** An amount of what the budget counts, with its unit. */
export function formatUse(instance: Instance, amount: number): string {
  if (!Number.isFinite(amount)) return "no way";
  return (isTimed(instance) ? formatDuration : formatTravel)(instance, amount);
}

/** "3 h 50 min of 4 h", for the route that has the least to spare. */
export function againstBudget(instance: Instance, tour: Tour | null): string {
  const [fullest] =
    tour?.routes.toSorted((a, b) => excessOf(instance, b) - excessOf(instance, a)) ?? [];
  const used = fullest ? formatUse(instance, budgetUsed(instance, fullest)) : "–";
  return `${used} of ${formatUse(instance, fullest ? shiftOf(instance, fullest.shift).budget : longestBudget(instance))}`;
}

/** What may be wrong with a tour that the fast search passes through. */
export const infeasibleWord = (instance: Instance): string =>
  hasWindows(instance) ? "Over the budget or late" : "Over the budget";
