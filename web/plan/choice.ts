// What the user is looking at in the Plan view. None of it changes the plan.
import { computed, signal } from "@preact/signals";
import { shiftCount } from "../../lib/model/shifts.ts";
import type { Point, Route } from "../../lib/model/types.ts";
import { chosenNode } from "../state/node-editor.ts";
import { work } from "../state/work.ts";
import { shownPlan } from "./planning.ts";

/** A shift's number, or one of the two lists. */
export type Page = number | "all" | "left out";

const picked = signal<Page | null>(null);

/** Until the user picks one, the first route, or the first that is not kept once some stops are done. */
export const page = computed((): Page => {
  const { instance, plan } = shownPlan.value ?? {};
  const isGone =
    typeof picked.value === "number" && instance && picked.value > shiftCount(instance);
  if (picked.value !== null && !isGone) return picked.value;
  const isPast = (shift: number): boolean =>
    Boolean(plan?.done.length && plan.kept.includes(shift));
  return plan?.routes.find(({ shift }) => !isPast(shift))?.shift ?? 1;
});

/** The routes on the map. */
export const shownRoutes = computed((): Route[] =>
  (shownPlan.value?.tour.routes ?? []).filter(
    ({ shift }) => typeof page.value !== "number" || shift === page.value,
  ),
);

/** A row without a position, and where the user is about to put it. */
export const placing = signal<{ node: number; point?: Point } | null>(null);

/** "trip", or the number of the shift whose times are being set. */
export const openDialog = signal<"trip" | number | null>(null);

export function choosePlace(node: number | null): void {
  // The list must not turn to another day when this one loses its last stop.
  picked.value = page.value;
  placing.value = null;
  chosenNode.value = node;
}

export function turnTo(chosen: Page): void {
  choosePlace(null);
  picked.value = chosen;
}

computed(() => work.value?.opened).subscribe(() => {
  picked.value = null;
  placing.value = null;
  openDialog.value = null;
});
