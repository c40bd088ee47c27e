import { batch } from "@preact/signals";
import type { View } from "../../lib/model/plan-state.ts";
import type { SolveOptions } from "../../lib/model/types.ts";
import { isBetter } from "../../lib/runtime/snapshots.ts";
import { bestTour, type Incumbent, incumbent, recheckBestTour } from "./best-tour.ts";
import { resetReSolving } from "./re-solving.ts";
import { FULL_SPEED, options, pace, run, showBestTour } from "./running.ts";
import { pointedSet, view, type Work, work } from "./work.ts";

/** One opened work with all that belongs to it. */
export interface PageState {
  work: Work;
  options: SolveOptions;
  incumbent: Incumbent | null;
  view: View;
}

export function capturePage(): PageState | null {
  return (
    work.value && {
      work: work.value,
      options: options.value,
      incumbent: incumbent.value,
      view: view.value,
    }
  );
}

/** Puts other work on the page. In one batch, so that no work is stored with another's settings. */
export function switchPage(state: PageState): void {
  batch(() => {
    resetReSolving();
    run.clear();
    work.value = state.work;
    options.value = state.options;
    incumbent.value = state.incumbent;
    view.value = state.view;
    pace.value = FULL_SPEED;
    pointedSet.value = null;
    showBestTour();
  });
  recheckBestTour();
}

export function switchView(chosen: View): void {
  if (chosen === view.value) return;
  batch(() => {
    view.value = chosen;
    pointedSet.value = null;
    if (chosen === "Plan") run.stop();
    // The Plan view may have found a better tour than the last run.
    else if (isBetter(bestTour.value, run.shown.value)) showBestTour();
  });
}
