import { computed, effect, signal } from "@preact/signals";
import type { Instance, Tour } from "../../lib/model/types.ts";
import { playedTour } from "./playing.ts";
import { previousTour, run } from "./running.ts";
import { instance, tab } from "./work.ts";

/** Listing more anew with each improvement would stall the page. */
const MOST_STOPS_LISTED_LIVE = 150;

export interface Plan {
  instance: Instance;
  tour: Tour;
}

/**
 * What the itinerary and the timeline show. While an edit is solved it stays the plan before,
 * so that the list does not collapse under the user's hands.
 */
export const shownPlan = signal<Plan | null>(null);
export const planIsStale = computed(
  () => shownPlan.value !== null && shownPlan.value.instance !== instance.value,
);

effect(() => {
  const isPlayed = tab.value === "Play";
  const [solved, tour] = [instance.value, isPlayed ? playedTour.value : run.shown.value];
  const before = shownPlan.peek();
  const isRunning = !isPlayed && run.phase.value === "running";
  if (!solved || !tour || (isRunning && tour.nodes.length > MOST_STOPS_LISTED_LIVE)) {
    if (isPlayed || !previousTour.value || run.phase.value === "ended") shownPlan.value = null;
  } else if (before?.instance !== solved || !isSameTour(before.tour, tour)) {
    shownPlan.value = { instance: solved, tour };
  }
});

function isSameTour(a: Tour, b: Tour): boolean {
  const keyOf = ({ nodes, rank, routes }: Tour): string =>
    [nodes, rank, routes.map(({ shift }) => shift)].join();
  return keyOf(a) === keyOf(b);
}

export function showItinerary(): void {
  tab.value = "Itinerary";
  requestAnimationFrame(() => {
    const heading = document.querySelector<HTMLElement>(".itinerary h2");
    heading?.focus();
    heading?.scrollIntoView();
  });
}
