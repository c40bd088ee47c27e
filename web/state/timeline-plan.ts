import { computed, effect, signal } from "@preact/signals";
import type { Instance, Tour } from "../../lib/model/types.ts";
import { playedTour } from "./playing.ts";
import { previousTour, run } from "./running.ts";
import { instance, tab } from "./work.ts";

/** Drawing more anew with each improvement would stall the page. */
const MOST_STOPS_DRAWN_LIVE = 150;

export interface Plan {
  instance: Instance;
  tour: Tour;
}

/**
 * What the timeline shows. While an edit is solved it stays the plan before, so that the rows do
 * not flicker.
 */
export const timelinePlan = signal<Plan | null>(null);
export const planIsStale = computed(
  () => timelinePlan.value !== null && timelinePlan.value.instance !== instance.value,
);

effect(() => {
  const isPlayed = tab.value === "Play";
  const [solved, tour] = [instance.value, isPlayed ? playedTour.value : run.shown.value];
  const before = timelinePlan.peek();
  const isRunning = !isPlayed && run.phase.value === "running";
  if (!solved || !tour || (isRunning && tour.nodes.length > MOST_STOPS_DRAWN_LIVE)) {
    if (isPlayed || !previousTour.value || run.phase.value === "ended") timelinePlan.value = null;
  } else if (before?.instance !== solved || !isSameTour(before.tour, tour)) {
    timelinePlan.value = { instance: solved, tour };
  }
});

function isSameTour(a: Tour, b: Tour): boolean {
  const keyOf = ({ nodes, rank, routes }: Tour): string =>
    [nodes, rank, routes.map(({ shift }) => shift)].join();
  return keyOf(a) === keyOf(b);
}
