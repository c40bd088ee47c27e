import { shiftCount, shiftLabel } from "../../lib/model/shifts.ts";
import type { Instance } from "../../lib/model/types.ts";
import { ROUTE_COLOUR_COUNT, type Theme } from "../widgets/theme.ts";

// A route looks as its shift does, counted from 0.
// Five patterns and six colours repeat together only after thirty routes.
const BEST_DASHES = [[], [13, 4], [3, 3], [13, 3, 3, 3], [7, 7]];
const CURRENT_DASHES = [
  [6, 4],
  [14, 8],
  [1.5, 4],
  [8, 4, 1.5, 4],
  [3, 9],
];

export const INFEASIBLE_DASH = [2, 3];

export const isTeam = (instance: Instance): boolean => shiftCount(instance) > 1;

export const bestDash = (route: number): number[] => BEST_DASHES[route % BEST_DASHES.length] ?? [];

export const currentDash = (route: number): number[] =>
  CURRENT_DASHES[route % CURRENT_DASHES.length] ?? [];

export function routeColour(instance: Instance, theme: Theme, route: number): string {
  return (isTeam(instance) && theme.routes[route % ROUTE_COLOUR_COUNT]) || theme.ink;
}

/** Short, and with the number that its stops bear: "Route 2" or "2: Tue 4 May". */
export function numberedLabel(instance: Instance, shift: number): string {
  const label = shiftLabel(instance, shift, true);
  return new RegExp(`^(Route|Shift|Day) ${shift}$`).test(label) ? label : `${shift}: ${label}`;
}

/** "3", or with several vehicles "2.3" for the third stop of the second route. */
export function stopNumber(instance: Instance, route: number, position: number): string {
  return isTeam(instance) ? `${route + 1}.${position}` : String(position);
}
