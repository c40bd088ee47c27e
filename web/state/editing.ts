import { batch } from "@preact/signals";
import { withMandatory } from "../../wasm/api/edit.ts";
import type { Instance } from "../../wasm/api/types.ts";
import { clearRun, phase, startRun } from "./run.ts";
import { work } from "./work.ts";

/** A result belongs to the problem it solved, so an edit drops it; a running solve starts over. */
function edit(change: (instance: Instance) => Instance): void {
  const before = work.value;
  if (!before) return;
  const wasRunning = phase.value === "running";
  batch(() => {
    clearRun();
    work.value = { ...before, instance: change(before.instance) };
    if (wasRunning) startRun();
  });
}

export function isTerminal(instance: Instance, setId: number): boolean {
  return setId === instance.startSet || setId === instance.endSet;
}

export function toggleMandatory(setId: number): void {
  edit((instance) =>
    withMandatory(
      instance,
      instance.sets.filter((set) => set.mandatory !== (set.id === setId)).map((set) => set.id),
    ),
  );
}

export function setBudget(budget: number): void {
  edit((instance) => ({ ...instance, budget }));
}
