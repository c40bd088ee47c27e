import { computed, type ReadonlySignal } from "@preact/signals";
import type { JSX } from "preact";
import type { Instance, PaperParameters, SolveOptions, Tour } from "../../../lib/model/types.ts";
import { RunState } from "../../state/run-state.ts";
import { Button } from "../../widgets/button.tsx";
import { type Line, LineChart } from "../../widgets/line-chart.tsx";
import { reducedMotion } from "../../widgets/theme.ts";
import type { Scene } from "../scene.ts";

export const MOVES = 300_000;
export const PAPERS_PENALTY = 999;
const LEVELS = 100;
/** Moves a second: 15 s for a run to watch, and 50 s for one to steer. */
const PACES = { watch: 20_000, steer: 6000 };
/** Flat out would leave the chart only a handful of points. */
const SKIPPING_PACE = 200_000;
const FIRST_SEED = 1;

const LINES: Line[] = [
  { label: "current", colour: "current" },
  { label: "best", colour: "ink" },
];

export type Schedule = Pick<PaperParameters, "startTemperature" | "cooling">;

/** For the forty islands. Cooling ends below T = 1, where the least profit, 5, is seldom given up. */
export const SCHEDULES = {
  Frozen: { startTemperature: 0.001, cooling: 1 },
  Hot: { startTemperature: 20, cooling: 1 },
  Cooling: { startTemperature: 20, cooling: 0.97 },
} satisfies Record<string, Schedule>;

export function annealingOptions(schedule: Schedule, seed: number): SolveOptions {
  const paper = { ...schedule, iterationsPerLevel: MOVES / LEVELS, penalty: PAPERS_PENALTY };
  return { algorithm: "paper-sa", iterations: MOVES, seed, paper };
}

export class Walk {
  readonly schedule: Schedule;
  readonly run = new RunState();
  /** Where the walk is. For eyes that want less motion it changes only once a second. */
  readonly tour: ReadonlySignal<Tour | null>;

  constructor(schedule: Schedule) {
    this.schedule = schedule;
    let shown: Tour | null = null;
    let shownAt = 0;
    this.tour = computed(() => {
      const current = this.run.snapshot.value?.current ?? null;
      const isCalmed = reducedMotion.value && this.run.phase.value === "running";
      if (!isCalmed || !shown || performance.now() - shownAt >= 1000)
        [shown, shownAt] = [current, performance.now()];
      return shown;
    });
  }

  /** At the end, the best that the walk has met. */
  get tourOrResult(): Tour | null {
    return this.run.active.value ? this.tour.value : this.run.shown.value;
  }
}

/** The paper's annealing under some schedules, all from one start and in step. */
export class Annealings {
  readonly walks: Walk[];
  readonly pace: number;
  readonly #scene: Scene;
  readonly #instance: Instance;
  #seed = FIRST_SEED;

  constructor(scene: Scene, instance: Instance, walks: Walk[], use: keyof typeof PACES = "watch") {
    this.#scene = scene;
    this.#instance = instance;
    this.walks = walks;
    this.pace = PACES[use];
    this.#start(scene.startsPlaying ? this.pace : 0);
  }

  get haveEnded(): boolean {
    return this.walks.every(({ run }) => run.phase.value === "ended");
  }

  get areRunning(): boolean {
    return this.walks.some(({ run }) => run.phase.value === "running");
  }

  setPace(pace: number): void {
    for (const { run } of this.walks) run.setPace(pace);
  }

  again(): void {
    this.#seed += 1;
    this.#start(this.pace);
  }

  #start(pace: number): void {
    for (const { run, schedule } of this.walks)
      void this.#scene.start(run, this.#instance, annealingOptions(schedule, this.#seed), pace);
  }
}

/** A clicker runs them, and then skips to the end. A cue that is earlier on the page goes first. */
export function AnnealingControls({ annealings }: { annealings: Annealings }): JSX.Element {
  const { haveEnded, areRunning, pace } = annealings;
  const press = (): void =>
    haveEnded ? annealings.again() : annealings.setPace(areRunning ? 0 : pace);
  const whileActive = areRunning ? "Pause" : "Run";
  return (
    <>
      <Button primary shortcut="run" isCue={!haveEnded && !areRunning} onClick={press}>
        {haveEnded ? "Try another seed" : whileActive}
      </Button>
      {!haveEnded && (
        <Button shortcut="step" isCue onClick={() => annealings.setPace(SKIPPING_PACE)}>
          Skip to the end
        </Button>
      )}
    </>
  );
}

export function ProfitChart({ run, most }: { run: RunState; most: number }): JSX.Element {
  const data = (): (number | null)[][] => {
    // The trace grows with each snapshot.
    void run.snapshot.value;
    const { samples } = run.trace.value;
    return (["at", "current", "best"] as const).map((key) => samples.map((sample) => sample[key]));
  };
  return (
    <LineChart
      title="Profit"
      across="moves"
      lines={LINES}
      data={data}
      limits={{ across: MOVES, up: most }}
    />
  );
}
