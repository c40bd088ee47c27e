import { computed, effect, type ReadonlySignal, type Signal, signal } from "@preact/signals";
import type { Instance, SolveOptions } from "../../lib/model/types.ts";
import { tell } from "./notice.ts";
import { logRun } from "./run-log.ts";
import { RunState } from "./run-state.ts";
import { run } from "./running.ts";
import { instance, work } from "./work.ts";

export const raceSeconds = signal(3);

export interface Racer {
  letter: string;
  /** What the user has set. */
  chosen: Signal<SolveOptions>;
  /** With the algorithm, which until the user picks one follows the problem on screen. */
  options: ReadonlySignal<SolveOptions>;
  run: RunState;
}

/** `turn` picks among the algorithms that can run the problem. */
function newRacer(letter: string, turn: number): Racer {
  const chosen = signal<SolveOptions>({ seed: 1 });
  const options = computed(() => ({
    algorithm: work.value?.defaults.capable[turn],
    ...chosen.value,
  }));
  return { letter, chosen, options, run: new RunState() };
}

export const racers = [newRacer("A", 0), newRacer("B", 1)];

export const raceIsOn = computed(() => racers.some((racer) => racer.run.active.value));
export const raceIsShown = computed(() =>
  racers.some((racer) => racer.run.phase.value !== "ready"),
);

function clearRace(): void {
  for (const racer of racers) racer.run.clear();
}

/** One worker each, with nothing else running, so that the race is fair. */
export function startRace(raced: Instance): void {
  run.stop();
  for (const racer of racers) {
    const options = { ...racer.options.value, seconds: raceSeconds.value, workers: 1 };
    void racer.run.start(raced, options).then((result) => {
      logRun(raced, "race", result);
      if (result?.failed_workers)
        tell(`${racer.letter}: ${result.notes.join(" ")}`, { isError: true });
    });
  }
}

instance.subscribe(clearRace);
effect(() => {
  if (run.phase.value === "running") clearRace();
});
