import type { RunHandle } from "../../wasm/core-module.d.ts";
import { unwrap } from "../model/tools.ts";
import type { Snapshot } from "../model/types.ts";

/** One snapshot follows each slice, so this is also the frame time of a moving tour. */
const SLICE_SECONDS = 0.03;
/** A snapshot of a very long tour takes milliseconds. Slices then grow, to leave the search its time. */
const SLICE_IN_REPORTS = 10;
const LONGEST_SLICE_SECONDS = 0.15;
/** Up to this many moves a second, each snapshot tells its last step. */
const FOLLOWABLE_PACE = 100;

/** Moves a second: 0 is paused, and Infinity flat out. */
export class Pacer {
  #pace = Number.POSITIVE_INFINITY;
  #owed = 0;
  #wake = (): void => {};

  get flatOut(): boolean {
    return this.#pace === Number.POSITIVE_INFINITY;
  }

  get paused(): boolean {
    return this.#pace === 0;
  }

  get followable(): boolean {
    return this.#pace <= FOLLOWABLE_PACE;
  }

  set(pace: number): void {
    this.#pace = pace;
    this.#owed = 0;
    this.#wake();
  }

  step(): void {
    this.#owed += 1;
    this.#wake();
  }

  /** Has a paused run report again. One that moves soon will, and must not lose its timer. */
  refresh(): void {
    if (this.paused) this.#wake();
  }

  /** Waits until moves are due, and returns how many; 0 if the pace has changed meanwhile. */
  async due(): Promise<number> {
    if (this.#owed < 1) {
      const seconds = Math.max(SLICE_SECONDS, 1 / this.#pace);
      let timer: ReturnType<typeof setTimeout> | undefined;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        if (this.#pace === 0) return;
        timer = setTimeout(() => {
          this.#owed += Math.max(1, seconds * this.#pace);
          resolve();
        }, 1000 * seconds);
      });
      clearTimeout(timer);
    }
    const moves = this.#pace === 0 ? Math.min(1, this.#owed) : Math.floor(this.#owed);
    this.#owed -= moves;
    return moves;
  }
}

/** Advances a started run to its end. Time spent waiting for the pace is not the run's. */
export async function driveRun(
  run: RunHandle,
  began: number,
  pacer: Pacer,
  yieldToMessages: () => Promise<void>,
  report: (snapshot: Snapshot) => void,
): Promise<void> {
  let origin = began;
  const elapsed = (): number => (performance.now() - origin) / 1000;
  let lastCost = 0;
  // The first slice is empty, so that the starting tour is reported at once.
  for (let moves = 0, slice = 0; ; ) {
    const finished = unwrap(run.advance(elapsed(), slice, moves));
    const advanced = elapsed();
    const snapshot = { ...unwrap(run.snapshot(pacer.followable)), seconds: elapsed() };
    report(slice === 0 ? { ...snapshot, leftOut: run.leftOut() } : snapshot);
    if (finished) return;
    // One slow report, such as the first, says little.
    const cost = elapsed() - advanced;
    const wanted = SLICE_IN_REPORTS * Math.min(cost, lastCost);
    slice = Math.min(LONGEST_SLICE_SECONDS, Math.max(SLICE_SECONDS, wanted));
    lastCost = cost;
    await yieldToMessages();
    moves = Number.POSITIVE_INFINITY;
    if (pacer.flatOut) continue;
    const since = performance.now();
    // A proof has no moves to watch, so only a pause holds it up.
    moves = snapshot.proving && !pacer.paused ? 0 : await pacer.due();
    origin += performance.now() - since;
  }
}
