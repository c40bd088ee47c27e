import { draggedTo, selectedNode } from "../state/editor.ts";
import { opponent, playedTour } from "../state/playing.ts";
import type { RunState } from "../state/run-state.ts";
import { previousTour, run } from "../state/running.ts";
import { pointedSet, tab } from "../state/work.ts";
import type { Overlay } from "./overlay.ts";
import { reducedMotion } from "./theme.ts";

/** An overlay with the words for its lines. */
export interface Legended extends Overlay {
  words: { best?: string; current?: string; other?: string; crossed?: string };
}

export function runOverlay(state: RunState): Legended {
  const { current, step, proving, obstacle } = state.snapshot.value ?? {};
  const best = state.shown.value;
  if (!state.active.value) {
    const conflictSets = obstacle?.conflict?.sets;
    const words = obstacle ? { current: "Shortest known way, too long" } : { best: "Best tour" };
    return { best, current: obstacle?.shortest, conflictSets, words };
  }
  if (step && tab.value === "Watch") {
    const removed = new Set(step.removedSets);
    const crossedNodes = step.before.nodes.filter((_, stop) =>
      removed.has(step.before.sets[stop] ?? -1),
    );
    return {
      best: step.before,
      current: step.candidate,
      crossedNodes,
      other: best,
      words: {
        best: "Before the step",
        current: "Candidate",
        other: "Best tour",
        crossed: removed.size > 0 ? "Removed" : undefined,
      },
    };
  }
  // A line that jumps thirty times a second is what reduced motion asks to be spared.
  const walks = !proving && (!reducedMotion.value || step);
  return {
    best,
    current: walks ? current : null,
    words: { best: "Best tour", current: walks ? "Current" : undefined },
  };
}

export function mainOverlay(): Legended {
  if (tab.value === "Play") {
    const other = opponent.shown.value;
    return {
      best: playedTour.value,
      other,
      pointedSet: pointedSet.value,
      words: { best: "Your tour", other: other ? "The solver's" : undefined },
    };
  }
  const overlay = runOverlay(run);
  const editing =
    tab.value === "Edit" ? { selectedNode: selectedNode.value, draggedTo: draggedTo.value } : {};
  const before = previousTour.value
    ? { other: previousTour.value, words: { ...overlay.words, other: "Before the change" } }
    : {};
  return { ...overlay, ...before, ...editing, pointedSet: pointedSet.value };
}
