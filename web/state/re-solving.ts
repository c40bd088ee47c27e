import { batch } from "@preact/signals";
import type { Algorithm, GivenPlan } from "../../lib/model/types.ts";
import { needsHighs } from "../../lib/runtime/options.ts";
import { recheckBestTour } from "./best-tour.ts";
import { awaitingSolve, options, previous, run, runChosen } from "./running.ts";
import { throttle } from "./throttle.ts";
import { instance, isSameProblem, view, type Work, work } from "./work.ts";

// Once there has been a run, every edit is solved again by the chosen algorithm.

/** The fast search goes on from the last tour, and so needs little time. */
const FAST_AGAIN = { seconds: 1, iterations: undefined, workers: 1 };
/** An annealing shows a tour at once. An exact method runs unasked only if it was this quick. */
const QUICK_SECONDS = 2;
/** A slider sends edits faster than workers can start. */
const DRAG_DELAY_MS = 80;

let hasRun = false;
/** Those whose last run on this work ended by itself, and quickly. */
const quickAlgorithms = new Set<Algorithm>();
/** Outlasts an edit that leaves no tour, so that the next edit still has a start. */
let startPlan: GivenPlan | undefined;
const delayedSolve = throttle(solve, () => DRAG_DELAY_MS);

run.result.subscribe((result) => {
  if (!result) return;
  if (result.seconds <= QUICK_SECONDS && !run.wasStopped.peek())
    quickAlgorithms.add(result.algorithm);
  else quickAlgorithms.delete(result.algorithm);
});

/** Puts an edited version of the page's work in its place. */
export function showEdited(
  edited: Work,
  { dragging = false, start }: { dragging?: boolean; start?: GivenPlan } = {},
): void {
  if (instance.value && isSameProblem(instance.value, edited.instance)) {
    work.value = edited;
    return;
  }
  const { best, explanation } = run.snapshot.value ?? {};
  hasRun ||= run.phase.value !== "ready";
  startPlan = start ?? (best ?? explanation?.shortest)?.routes ?? startPlan;
  batch(() => {
    // A whole drag is compared with the tour from before it.
    if (best && instance.value && !dragging)
      previous.value = { tour: best, instance: instance.value };
    run.clear();
    work.value = edited;
  });
  if (dragging) delayedSolve.soon();
  else solve();
}

function solve(): void {
  delayedSolve.cancel();
  recheckBestTour();
  // The Plan view has a search of its own.
  if (!hasRun || view.value === "Plan") return;
  const { algorithm = "fast" } = options.value;
  if (needsHighs(algorithm) && !quickAlgorithms.has(algorithm)) awaitingSolve.value = algorithm;
  else void runChosen("edit", { start: startPlan, ...(algorithm === "fast" && FAST_AGAIN) });
}

/** For when other work is opened. */
export function resetReSolving(): void {
  delayedSolve.cancel();
  hasRun = false;
  quickAlgorithms.clear();
  awaitingSolve.value = null;
  startPlan = undefined;
  previous.value = null;
}
