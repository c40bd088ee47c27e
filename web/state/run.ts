import { batch, computed, signal } from "@preact/signals";
import { isInputError, messageOf } from "../../wasm/api/errors.ts";
import { type Solving, startSolving } from "../../wasm/api/solving.ts";
import type { Result, Snapshot, SolveOptions } from "../../wasm/api/types.ts";
import { browserPlatform } from "../../wasm/browser/platform.ts";
import { notice, work } from "./work.ts";

export type Phase = "ready" | "running" | "paused" | "ended";

export const options = signal<SolveOptions>({ algorithm: "fast", seed: 1 });
export const phase = signal<Phase>("ready");
export const snapshot = signal<Snapshot | null>(null);

// A text compares by value, so what depends on this is spared snapshots with the same best tour.
const visitedKey = computed(() => snapshot.value?.best?.sets.join() ?? "");
export const visitedSets = computed(
  () => new Set(visitedKey.value.split(",").filter(Boolean).map(Number)),
);

export const result = signal<Result | null>(null);

let solving: Solving | undefined;

export function clearRun(): void {
  solving?.stop();
  solving = undefined;
  batch(() => {
    phase.value = "ready";
    snapshot.value = null;
  });
}

export function startRun(): void {
  if (!work.value) return;
  clearRun();
  const started = startSolving(browserPlatform, work.value.instance, options.value, (latest) => {
    if (solving === started) snapshot.value = latest;
  });
  solving = started;
  notice.value = null;
  phase.value = "running";
  started.result
    .then((ended) => {
      if (solving === started) result.value = ended;
    })
    .catch((error: unknown) => {
      if (solving !== started) return;
      notice.value = isInputError(error)
        ? `Could not run: ${messageOf(error)}`
        : `The solver failed: ${messageOf(error)}. Run starts a fresh one.`;
    })
    .finally(() => {
      if (solving === started) phase.value = snapshot.value ? "ended" : "ready";
    });
}

export function setPaused(paused: boolean): void {
  solving?.setPaused(paused);
  phase.value = paused ? "paused" : "running";
}

export function stopRun(): void {
  solving?.stop();
}
