import { computed, type ReadonlySignal } from "@preact/signals";
import type { Snapshot, Steering } from "../../../lib/model/types.ts";
import type { RunState } from "../../state/run-state.ts";

type Counter = "iterations" | "worse" | "worseAccepted" | "movesMissingSets";

/**
 * One counter of a run as a share of another, over about the last `moves` moves, or since the run
 * was last steered. Null while there is nothing to count.
 */
export function recentShare(
  run: RunState,
  part: Counter,
  whole: Counter,
  moves: number,
): ReadonlySignal<number | null> {
  let recent: Snapshot[] = [];
  let steering: Steering | undefined;
  let share: number | null = null;
  return computed(() => {
    const last = run.snapshot.value;
    if (steering !== run.steering.value) [recent, steering] = [[], run.steering.value];
    if (!last) {
      share = null;
      return share;
    }
    recent.push(last);
    const start = recent.findLastIndex(({ iterations }) => iterations <= last.iterations - moves);
    recent = recent.slice(Math.max(0, start));
    const [first = last] = recent;
    // Until there is news the last figure stays, so that a drag does not make it blink.
    if (last[whole] > first[whole])
      share = (last[part] - first[part]) / (last[whole] - first[whole]);
    return share;
  });
}

export function formatShare(share: number | null): string {
  if (share === null) return "–";
  return share > 0 && share < 0.095
    ? `${(100 * share).toFixed(1)}%`
    : `${Math.round(100 * share)}%`;
}
