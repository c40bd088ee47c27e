import { computed, signal } from "@preact/signals";
import type { Algorithm, SolveOptions } from "../../lib/model/types.ts";
import { bestTour, type Incumbent } from "./best-tour.ts";
import { type Notice, notice } from "./notice.ts";
import { logRun, type Origin } from "./run-log.ts";
import { RunState } from "./run-state.ts";
import { instance } from "./work.ts";

export const FULL_SPEED = Number.POSITIVE_INFINITY;
/** Moves a second. */
export const PACES = [1, 3, 10, 30, 100, 300, 1000, 10_000, 100_000, 300_000, FULL_SPEED];

export const DEFAULT_OPTIONS: SolveOptions = { algorithm: "fast", seed: 1 };
export const options = signal(DEFAULT_OPTIONS);
export const run = new RunState();

/** Only the user slows a run, and only for the work at hand. */
export const pace = signal(FULL_SPEED);

/** During and after a re-solve: the last tour before the change, and the problem that it solved. */
export const previous = signal<Incumbent | null>(null);
export const previousTour = computed(() => previous.value?.tour ?? null);

export function changeOptions(changed: SolveOptions): void {
  options.value = { ...options.value, ...changed };
}

/** The algorithm that was too slow to run after the last edit, until the next run. */
export const awaitingSolve = signal<Algorithm | null>(null);

let refusalNotice: Notice | null = null;

/** Runs the chosen algorithm. `overrides` take the place of the user's other settings. */
export async function runChosen(
  origin: Origin,
  overrides: SolveOptions,
  atPace = pace.value,
): Promise<void> {
  const solved = instance.value;
  if (!solved) return;
  awaitingSolve.value = null;
  // The reason for a refusal may no longer hold.
  if (notice.value === refusalNotice) notice.value = null;
  const workers = options.value.workers ?? (atPace === FULL_SPEED ? undefined : 1);
  const result = await run.start(solved, { ...options.value, workers, ...overrides }, atPace);
  logRun(solved, origin, result);
  if (run.refusal.value) refusalNotice = notice.value;
  // A run that was refused has nothing to show.
  if (run.phase.value === "ready" && instance.value === solved) showBestTour();
}

export function startRun(atPace = pace.value): Promise<void> {
  // A run that waited for Solve is still compared with the tour from before the edit.
  if (!awaitingSolve.value) previous.value = null;
  if (notice.value?.isError) notice.value = null;
  return runChosen("solve", {}, atPace);
}

export function stepOnce(): void {
  if (!run.active.value) void startRun(0);
  run.step();
}

export function choosePace(movesPerSecond: number): void {
  pace.value = movesPerSecond;
  if (run.phase.value === "running") run.setPace(movesPerSecond);
}

export function showBestTour(): void {
  if (!bestTour.value) return;
  previous.value = null;
  run.show(bestTour.value);
}
