import { batch, computed, signal } from "@preact/signals";
import { isInputError } from "../../lib/model/errors.ts";
import type {
  Algorithm,
  Instance,
  Result,
  Snapshot,
  SolveOptions,
  Steering,
  Tour,
} from "../../lib/model/types.ts";
import { browserPlatform } from "../../lib/runtime/browser/platform.ts";
import { isMilp } from "../../lib/runtime/options.ts";
import { NOTHING_YET } from "../../lib/runtime/snapshots.ts";
import { type Solving, startSolving } from "../../lib/runtime/solving.ts";
import { offerTour } from "./best-tour.ts";
import { causeOf, tell } from "./notice.ts";
import { Trace } from "./trace.ts";

export type Phase = "ready" | "running" | "paused" | "ended";

const CLOCK_MS = 100;

/** One solve on the page, from its first snapshot to its result. */
export class RunState {
  readonly phase = signal<Phase>("ready");
  readonly snapshot = signal<Snapshot | null>(null);
  readonly result = signal<Result | null>(null);
  /** Why the run did not begin, as when its algorithm lacks a feature of the problem. */
  readonly refusal = signal<string | null>(null);
  /** It was ended by Stop, not by its limits or a proof. */
  readonly wasStopped = signal(false);
  /** Keeps running while HiGHS works without a word. */
  readonly seconds = signal(0);
  /** Those of the run, which later changes of the settings leave as they are. */
  readonly options = signal<SolveOptions>({});
  readonly algorithm = computed((): Algorithm => this.options.value.algorithm ?? "fast");
  /** What the user holds in this run. */
  readonly steering = signal<Steering>({});
  readonly trace = signal(new Trace());
  /** The improvement that the scrubber is on, or null for the best. */
  readonly viewed = signal<number | null>(null);
  readonly active = computed(() => this.phase.value === "running" || this.phase.value === "paused");
  readonly shown = computed((): Tour | null => {
    const earlier = this.trace.value.improvements[this.viewed.value ?? -1];
    return earlier?.tour ?? this.snapshot.value?.best ?? null;
  });
  // A text compares by value, so what depends on it is spared snapshots with the same best tour.
  readonly #visitedKey = computed(() => this.shown.value?.sets.join() ?? "");
  readonly visitedSets = computed(
    () => new Set(this.#visitedKey.value.split(",").filter(Boolean).map(Number)),
  );

  #solving: Solving | undefined;

  /** Resolves to null if the run failed, or was cleared or replaced. */
  async start(
    instance: Instance,
    options: SolveOptions,
    pace = Number.POSITIVE_INFINITY,
  ): Promise<Result | null> {
    this.clear();
    const algorithm = options.algorithm ?? "fast";
    const trace = this.trace.value;
    let latest: Snapshot | null = null;
    let reportedAt = 0;
    let frame = 0;
    let solving: Solving | undefined;
    const isCurrent = (): boolean => this.#solving === solving;
    // Many workers report far more often than a screen changes.
    const take = (snapshot: Snapshot): void => {
      latest = snapshot;
      reportedAt = performance.now();
      const foundBy = { algorithm, seed: options.seed, steered: snapshot.steered };
      // Not left to the frame, which never comes in a hidden tab.
      if (snapshot.best) offerTour({ tour: snapshot.best, instance, foundBy });
      trace.add(snapshot, isMilp(algorithm));
      if (frame !== 0) return;
      frame = requestAnimationFrame(() => {
        frame = 0;
        if (isCurrent() && this.active.value) this.snapshot.value = latest;
      });
    };
    const clock = setInterval(() => {
      const silence = isMilp(algorithm) ? (performance.now() - reportedAt) / 1000 : 0;
      if (latest && isCurrent()) this.seconds.value = latest.seconds + silence;
    }, CLOCK_MS);
    try {
      solving = startSolving(browserPlatform, instance, options, take, pace);
      this.#solving = solving;
      this.options.value = options;
      this.phase.value = pace === 0 ? "paused" : "running";
      const result = await solving.result;
      if (isCurrent()) this.#end(latest, result);
      return isCurrent() ? result : null;
    } catch (error) {
      if (!isCurrent()) return null;
      const cause = causeOf(error);
      if (isInputError(error)) this.refusal.value = cause;
      tell(
        isInputError(error)
          ? `Could not run: ${cause}`
          : `The solver failed: ${cause}. Solve starts a fresh one.`,
        { isError: true },
      );
      this.#end(latest, null);
      return null;
    } finally {
      clearInterval(clock);
    }
  }

  /** Shows a checked tour from an earlier run, or from a file. */
  show(tour: Tour): void {
    this.clear();
    this.#end({ ...NOTHING_YET, best: tour }, null);
  }

  clear(): void {
    this.stop();
    this.#solving = undefined;
    batch(() => {
      this.#end(null, null);
      this.trace.value = new Trace();
      this.viewed.value = null;
      this.refusal.value = null;
      this.wasStopped.value = false;
      this.steering.value = {};
    });
  }

  stop(): void {
    // Not `value`: an effect that clears a run would then follow it, and clear it as it starts.
    if (this.active.peek()) this.wasStopped.value = true;
    this.#solving?.stop();
  }

  setPace(movesPerSecond: number): void {
    if (!this.active.value) return;
    this.#solving?.setPace(movesPerSecond);
    this.phase.value = movesPerSecond === 0 ? "paused" : "running";
  }

  step(): void {
    if (this.phase.value === "running") this.setPace(0);
    this.#solving?.step();
  }

  /** For the paper's annealing. An undefined value lets go. */
  steer(changed: Steering): void {
    if (!this.active.value) return;
    this.steering.value = { ...this.steering.value, ...changed };
    this.#solving?.steer(this.steering.value);
  }

  #end(snapshot: Snapshot | null, result: Result | null): void {
    batch(() => {
      this.snapshot.value = snapshot;
      this.result.value = result;
      this.seconds.value = result?.seconds ?? snapshot?.seconds ?? 0;
      this.phase.value = snapshot ? "ended" : "ready";
    });
  }
}
