import type { JSX } from "preact";
import { mean } from "../../../lib/study/sensitivity.ts";
import { Series, type Trial } from "../../state/series.ts";
import { annealingOptions, SCHEDULES } from "../parts/annealings.tsx";
import { RunOrStop } from "../parts/run-or-stop.tsx";
import { Stage } from "../parts/stage.tsx";
import { exampleBoard, type LessonStep } from "../scene.ts";

const SEEDS = Array.from({ length: 20 }, (_, index) => index + 1);
const [LEAST, MOST] = [300, 650];
const TICKS = [300, 350, 400, 450, 500, 550, 600, 650];
/** Equal profits are piled up. A row has room for this many before they overlap. */
const PILE = 10;

/** The profit of each seed that has run. */
type Profits = Map<number, number>;

const left = (profit: number): string => `${(100 * (profit - LEAST)) / (MOST - LEAST)}%`;

function DotRow({ name, profits }: { name: string; profits: Profits }): JSX.Element {
  const all = [...profits.values()];
  const middle = Math.round(mean(all) ?? 0);
  const heights = all.map((profit, at) => all.slice(0, at).filter((one) => one === profit).length);
  const pile = Math.max(PILE, ...heights.map((height) => height + 1));
  const range = all.length > 0 ? `${Math.min(...all)} to ${Math.max(...all)}` : "";
  return (
    <section class="dot-row" aria-label={name}>
      <h3>
        {name} <b class="mean-figure">{all.length > 0 && `mean ${middle}`}</b>{" "}
        <span class="quiet">{range}</span>
      </h3>
      <div class="dots" role="img" aria-label={`Profits: ${all.join(", ") || "none yet"}`}>
        {all.length > 0 && <span class="mean" style={{ left: left(middle) }} />}
        {all.map((profit, at) => (
          <span
            key={at}
            class="dot"
            style={{ left: left(profit), bottom: `${(90 * (heights[at] ?? 0)) / pile}%` }}
          />
        ))}
      </div>
    </section>
  );
}

function describeSeeds(frozen: Profits, hot: Profits, cooling: Profits): string {
  const counts = [frozen, hot, cooling].map(({ size }) => size);
  if (Math.min(...counts) < SEEDS.length) return "The line in each row is the mean of its dots.";
  const wins = (one: Profits, other: Profits): number =>
    SEEDS.filter((seed) => (one.get(seed) ?? 0) > (other.get(seed) ?? 0)).length;
  return `Of ${SEEDS.length} seeds, cooling beats hot with ${wins(cooling, hot)} and frozen with ${wins(cooling, frozen)}. Frozen beats cooling with ${wins(frozen, cooling)}.`;
}

export const twentySeeds: LessonStep["setUp"] = async (scene) => {
  const { instance } = await exampleBoard("Forty islands");
  const series = scene.own(new Series<string>());
  const trials = async (): Promise<Trial<string>[]> =>
    SEEDS.flatMap((seed) =>
      Object.entries(SCHEDULES).map(([label, schedule]) => ({
        label,
        instance,
        options: annealingOptions(schedule, seed),
      })),
    );
  const profitsOf = (name: string): Profits =>
    new Map(
      series.results.value
        .filter(({ label }) => label === name)
        .map(({ result }) => [result.seed, result.profit ?? 0]),
    );
  return () => (
    <Stage
      layout="dotted"
      outcome={describeSeeds(profitsOf("Frozen"), profitsOf("Hot"), profitsOf("Cooling"))}
      actions={
        <RunOrStop
          isActive={series.running.value}
          start={() => void series.start(trials)}
          stop={() => series.stop()}
        />
      }
    >
      {Object.keys(SCHEDULES).map((name) => (
        <DotRow key={name} name={name} profits={profitsOf(name)} />
      ))}
      <div class="dot-row" aria-hidden="true">
        <span class="quiet">Profit</span>
        <div class="axis">
          {TICKS.map((tick) => (
            <span key={tick} style={{ left: left(tick) }}>
              {tick}
            </span>
          ))}
        </div>
      </div>
    </Stage>
  );
};
