import { signal } from "@preact/signals";
import { offerTour } from "./best-tour.ts";
import { capturePage, type PageState, switchPage } from "./page-state.ts";
import { showEdited } from "./re-solving.ts";
import { work } from "./work.ts";

const MAX_UNDO_STEPS = 50;

/** In both lists the next state to return to is the last. */
export interface UndoHistory {
  past: PageState[];
  future: PageState[];
}

export const undoHistory = signal<UndoHistory>({ past: [], future: [] });

/** To be called before an edit or an opening. */
export function recordUndoStep(): void {
  const present = capturePage();
  if (!present) return;
  const past = [...undoHistory.value.past, present].slice(-MAX_UNDO_STEPS);
  undoHistory.value = { past, future: [] };
}

export function undo(): void {
  const { past, future } = undoHistory.value;
  const [target, present] = [past.at(-1), capturePage()];
  if (!target || !present) return;
  undoHistory.value = { past: past.slice(0, -1), future: [...future, present] };
  returnTo(target);
}

export function redo(): void {
  const { past, future } = undoHistory.value;
  const [target, present] = [future.at(-1), capturePage()];
  if (!target || !present) return;
  undoHistory.value = { past: [...past, present], future: future.slice(0, -1) };
  returnTo(target);
}

/** Within one work the settings stay as they are. Other work comes back with its own. */
function returnTo(target: PageState): void {
  if (target.work.opened === work.value?.opened) {
    showEdited(target.work, { start: target.incumbent?.tour.routes });
    if (target.incumbent) offerTour(target.incumbent);
  } else {
    switchPage(target);
  }
}
