import type { Step, Tour } from "../../lib/model/types.ts";
import { draggedTo, selectedNode } from "../state/node-editor.ts";
import { opponent, playedTour } from "../state/playing.ts";
import type { RunState } from "../state/run-state.ts";
import { pace, previous, run } from "../state/running.ts";
import { instance, pointedSet, tab } from "../state/work.ts";
import { infeasibleWord } from "../widgets/budget-use.ts";
import { reducedMotion } from "../widgets/theme.ts";
import type { Overlay } from "./overlay.ts";

export interface OverlayWithLegend extends Overlay {
  legend: {
    best?: string;
    current?: string;
    infeasible?: string;
    other?: string;
    crossed?: string;
  };
}

/** The sets that one tour visits and the other does not. */
export function setsOnlyIn(has: Tour, lacks: Tour): number[] {
  const others = new Set(lacks.sets);
  return has.sets.filter((id) => !others.has(id));
}

/** Those that a ruin took out, and those that it went on to drop. */
export function setsRemovedBy({ kind, removedSets, before, candidate }: Step): number[] {
  const dropped = kind === "ruin" ? setsOnlyIn(before, candidate) : [];
  return [...new Set([...removedSets, ...dropped])];
}

/** More ids would hide the tour. */
const MOST_NODES_NUMBERED = 60;

function stepOverlay(step: Step, best: Tour | null): OverlayWithLegend {
  const { before, candidate, layers } = step;
  const removed = new Set(setsRemovedBy(step));
  return {
    best: before,
    current: candidate,
    crossedNodes: before.nodes.filter((_, stop) => removed.has(before.sets[stop] ?? -1)),
    numberedNodes:
      layers.length <= MOST_NODES_NUMBERED
        ? [...layers.map(({ node }) => node), ...before.nodes]
        : [],
    other: best,
    legend: {
      best: "Before the step",
      current: "Candidate",
      other: "Best tour",
      crossed: removed.size > 0 ? "Removed" : undefined,
    },
  };
}

/** Moves a second at which the current tour does not flicker. */
const CALM_PACE = 3;

export function runOverlay(state: RunState): OverlayWithLegend {
  const { current, step, proving, explanation } = state.snapshot.value ?? {};
  const best = state.shown.value;
  if (!state.active.value) {
    const conflictSets = explanation?.conflict?.sets;
    const shortest = explanation?.shortest.routes.length ? explanation.shortest : undefined;
    const legend = explanation
      ? { current: shortest && "Shortest known way, too long" }
      : { best: "Best tour" };
    return { best, current: shortest, conflictSets, legend };
  }
  if (step && tab.value === "Watch") return stepOverlay(step, best);
  // A line that jumps thirty times a second is what reduced motion asks to be spared.
  const isCalm = state.phase.value === "paused" || (step && pace.value <= CALM_PACE);
  const showsCurrent = !proving && (!reducedMotion.value || isCalm);
  if (!showsCurrent) return { best, legend: { best: "Best tour" } };
  // The paper's walk keeps to the budget.
  const mayBreakLimits = state.algorithm.value !== "paper-sa";
  const infeasible = mayBreakLimits && instance.value ? infeasibleWord(instance.value) : undefined;
  return {
    best,
    ...(infeasible && current?.fault ? { infeasible: current } : { current }),
    legend: { best: "Best tour", current: "Current", infeasible },
  };
}

export function mainOverlay(): OverlayWithLegend {
  if (tab.value === "Play") {
    const other = opponent.shown.value;
    return {
      best: playedTour.value,
      other,
      pointedSet: pointedSet.value,
      legend: { best: "Your tour", other: other ? "The solver's" : undefined },
    };
  }
  const overlay = runOverlay(run);
  const editing =
    tab.value === "Edit" ? { selectedNode: selectedNode.value, draggedTo: draggedTo.value } : {};
  const otherIsStraight = instance.value?.streets && !previous.value?.instance.streets;
  const other = otherIsStraight ? "In straight lines" : "Before the change";
  const before = previous.value
    ? { other: previous.value.tour, otherIsStraight, legend: { ...overlay.legend, other } }
    : {};
  return { ...overlay, ...before, ...editing, pointedSet: pointedSet.value };
}
