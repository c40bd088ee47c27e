import { computed, effect } from "@preact/signals";
import type { SavedWork } from "../../lib/formats/work.ts";
import { bestTour, incumbent } from "./best-tour.ts";
import { options } from "./running.ts";
import { saveOnLeaving } from "./storage/write-queue.ts";
import { instance, view, work } from "./work.ts";

const plan = computed(() => work.value?.plan);

/** What a share link or a saved file holds. */
export const currentWork = computed(
  (): SavedWork | undefined =>
    instance.value && {
      instance: instance.value,
      options: options.value,
      tour: bestTour.value?.routes,
      view: view.value,
      plan: plan.value,
    },
);

export function startAutosave(): void {
  effect(() => {
    if (!currentWork.value) return;
    // A tour that awaits its recheck after an edit is stored too: opening checks it in any case.
    const saved = { ...currentWork.value, tour: incumbent.value?.tour.routes };
    work.value?.saver.update(saved, bestTour.value?.profit ?? null);
  });
  saveOnLeaving();
}
