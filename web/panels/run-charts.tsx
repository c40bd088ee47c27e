import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import type { Algorithm, Instance } from "../../lib/model/types.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import { isMilp, needsHighs } from "../../lib/runtime/options.ts";
import { run } from "../state/running.ts";
import type { Sample } from "../state/trace.ts";
import { infeasibleWord } from "../widgets/budget-use.ts";
import { type Line, LineChart } from "../widgets/line-chart.tsx";

const HEIGHT = "var(--chart-height, 8.75rem)";
const BEST: Line = { label: "best", colour: "ink" };
const CURRENT: Line = { label: "current", colour: "current" };
const BOUND: Line = { label: "bound", colour: "accent", dashed: true };
const ALONE: Line[] = [{ label: "", colour: "accent" }];
const RESTART: Line = { label: "restart", colour: "current", dots: true, joined: false };
const RESTARTS =
  "The fast search cools many times over, and heats up again at each restart. Its walk may pass through tours that break a limit: those can earn more than the best, and never count.";

function infeasibleLine(algorithm: Algorithm, instance: Instance): Line {
  const label =
    algorithm === "paper-sa" ? "misses a mandatory set" : infeasibleWord(instance).toLowerCase();
  return { label, colour: "quiet", dots: true, joined: false };
}

function columns(...keys: (keyof Sample)[]): () => (number | null)[][] {
  return () => {
    // The trace grows with each snapshot.
    void run.snapshot.value;
    return ["at" as const, ...keys].map((key) =>
      run.trace.value.samples.map((sample) => sample[key]),
    );
  };
}

function Scrubber(): JSX.Element {
  const count = useComputed(() =>
    run.snapshot.value ? run.trace.value.improvements.length : 0,
  ).value;
  const index = run.viewed.value ?? count - 1;
  const shown = run.trace.value.improvements[index];
  const text = shown
    ? `${index + 1} of ${count}: ${formatNumber(shown.tour.profit)} by iteration ${formatNumber(shown.iterations)}`
    : "none yet";
  return (
    <div class="slider scrubber">
      <label for="scrubber">Improvements</label>
      <input
        id="scrubber"
        type="range"
        disabled={count < 2}
        max={Math.max(0, count - 1)}
        value={index}
        aria-valuetext={text}
        onInput={({ currentTarget: { valueAsNumber } }) => {
          run.viewed.value = valueAsNumber === count - 1 ? null : valueAsNumber;
        }}
      />
      <span class="quiet">{text}</span>
    </div>
  );
}

export function RunCharts({ instance }: { instance: Instance }): JSX.Element {
  const algorithm = run.algorithm.value;
  const across = isMilp(algorithm) ? "seconds" : "iterations";
  const proves = needsHighs(algorithm);
  return (
    <section class="charts" aria-label="Charts of the run">
      {proves ? (
        <LineChart
          key="proof"
          title="Profit"
          across={across}
          height={HEIGHT}
          lines={[BOUND, BEST]}
          data={columns("bound", "best")}
        />
      ) : (
        <>
          <LineChart
            title="Profit"
            across={across}
            height={HEIGHT}
            lines={[infeasibleLine(algorithm, instance), CURRENT, BEST]}
            data={columns("infeasible", "current", "best")}
          />
          <LineChart
            title="Temperature"
            across={across}
            height={HEIGHT}
            lines={algorithm === "fast" ? [...ALONE, RESTART] : ALONE}
            data={columns("temperature", "restart")}
            fromZero
          />
          <LineChart
            title="Worse moves accepted (%)"
            across={across}
            height={HEIGHT}
            lines={ALONE}
            data={columns("acceptance")}
            fromZero
          />
        </>
      )}
      {algorithm === "fast" && <p class="quiet">{RESTARTS}</p>}
      <Scrubber />
    </section>
  );
}
