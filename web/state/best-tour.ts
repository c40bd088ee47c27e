import { computed, signal } from "@preact/signals";
import type { Instance, Tour } from "../../lib/model/types.ts";
import type { Solver } from "../../lib/model/wording.ts";
import { isBetter } from "../../lib/runtime/snapshots.ts";
import { complain } from "./notice.ts";
import { withServices } from "./services.ts";
import { instance, isSameProblem } from "./work.ts";

export interface Incumbent {
  tour: Tour;
  /** The instance on which it passed the check. */
  instance: Instance;
  /** Unknown for a tour that was stored, or came from a file. */
  foundBy?: Solver;
}

/** The best tour of all runs. After an edit it is the earlier instance's, until it is rechecked. */
export const incumbent = signal<Incumbent | null>(null);

/** The best tour so far for the instance on the page. */
export const bestTour = computed((): Tour | null =>
  incumbent.value && isOnPage(incumbent.value.instance) ? incumbent.value.tour : null,
);

function isOnPage(solved: Instance): boolean {
  return instance.value !== undefined && isSameProblem(solved, instance.value);
}

/** Takes a checked tour if it is for the instance on the page, and the best so far. */
export function offerTour(offered: Incumbent): void {
  if (isOnPage(offered.instance) && isBetter(offered.tour, bestTour.value))
    incumbent.value = offered;
}

/** Carries the best tour over to the edited instance, or drops it if it no longer fits. */
export function recheckBestTour(): void {
  const [earlier, edited] = [incumbent.value, instance.value];
  if (!earlier || !edited || bestTour.value) return;
  withServices((services) => services.check(edited, earlier.tour.routes)).then((tour) => {
    if (tour.fault === null) offerTour({ ...earlier, tour, instance: edited });
    else if (incumbent.value === earlier && isOnPage(edited)) incumbent.value = null;
  }, complain("Could not check the best tour"));
}
