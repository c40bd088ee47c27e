import { computed, signal } from "@preact/signals";
import type { JSX } from "preact";
import { toCsv } from "../../lib/formats/csv.ts";
import { isTerminal, withMandatory } from "../../lib/model/edit.ts";
import { isTimed } from "../../lib/model/itinerary.ts";
import { shiftCount } from "../../lib/model/shifts.ts";
import { ALGORITHM_TABLE, type Instance, LIMITS } from "../../lib/model/types.ts";
import { formatBudget } from "../../lib/model/wording.ts";
import { browserPlatform } from "../../lib/runtime/browser/platform.ts";
import { startSolving } from "../../lib/runtime/solving.ts";
import { PERCENTS } from "../../lib/study/paper-problems.ts";
import "../../lib/study/figures.css";
import { LossFigure, NoTourFigure } from "../../lib/study/figures.tsx";
import { type Observation, sensitivity } from "../../lib/study/sensitivity.ts";
import { download } from "../state/download.ts";
import { options } from "../state/running.ts";
import { Series, type Trial } from "../state/series.ts";
import { withServices } from "../state/services.ts";
import { work } from "../state/work.ts";
import { Button } from "../widgets/button.tsx";
import { Choice } from "../widgets/fields.tsx";
import { NumberField } from "../widgets/number-field.tsx";
import { Revealed, SeriesControls } from "./series-controls.tsx";

type Label = Pick<Observation, "base" | "group" | "percent" | "draw">;

const BUDGET_SHARES = [0.4, 0.6, 0.8];
const WHOLE_TOUR_SECONDS = 1;
const ALGORITHM_CHOICES = [
  ["fast", "Fast annealing"],
  ["paper-sa", "The paper's annealing"],
] as const;

const study = new Series<Label>();
const basis = signal("");
const draws = signal(5);
const seconds = signal(0.3);
const algorithm = signal<(typeof ALGORITHM_CHOICES)[number][0]>("fast");
// It sets budgets and mandatory sets itself, so only another layout outdates it.
computed(() => work.value?.layout).subscribe(() => study.clear());

/** What the budgets are shares of. Only for one plain tour can a short search tell the shortest. */
async function wholeTour(
  instance: Instance,
  estimate: number,
): Promise<[budget: number, words: string]> {
  const vehicles = shiftCount(instance);
  if (vehicles === 1 && !isTimed(instance)) {
    const all = withMandatory(
      instance,
      instance.sets.map(({ id }) => id).filter((id) => !isTerminal(instance, id)),
    );
    const ample = { ...all, budget: Math.min(LIMITS.budget, Math.ceil(3 * estimate)) };
    const { length } = await startSolving(browserPlatform, ample, { seconds: WHOLE_TOUR_SECONDS })
      .result;
    if (length) return [length, "the shortest tour found through all sets"];
  }
  return [
    estimate / vehicles,
    `a rough estimate of ${vehicles > 1 ? "each route's part of " : ""}a tour through all sets`,
  ];
}

async function trials(instance: Instance, estimate: number): Promise<Trial<Label>[]> {
  const [whole, words] = await wholeTour(instance, estimate);
  basis.value = `The budgets are 40, 60 and 80% of ${formatBudget(instance, whole)}, ${words}.`;
  const planned: Trial<Label>[] = [];
  const firstSeed = options.value.seed ?? 1;
  for (let seed = firstSeed; seed < firstSeed + draws.value; seed += 1) {
    for (const percent of [0, ...PERCENTS]) {
      const drawn = withMandatory(
        instance,
        await withServices((services) => services.drawMandatory(instance, percent, seed)),
      );
      for (const share of BUDGET_SHARES) {
        const budget = Number((share * whole).toPrecision(3));
        const label = {
          base: String(share),
          group: `Budget ${formatBudget(instance, budget)}`,
          percent,
          draw: seed,
        };
        planned.push({
          label,
          instance: { ...drawn, budget },
          options: { algorithm: algorithm.value, seconds: seconds.value, seed },
        });
      }
    }
  }
  return planned;
}

function saveCsv({ name }: Instance): void {
  const rows = study.results.value.map(({ label, result }) => [
    name,
    result.algorithm,
    result.budget,
    label.percent,
    result.seed,
    result.mandatory.join(" "),
    result.status,
    result.profit,
    result.length,
    result.seconds,
  ]);
  const header = [
    "instance",
    "algorithm",
    "budget",
    "percent",
    "seed",
    "mandatory",
    "status",
    "profit",
    "length",
    "seconds",
  ];
  download(`${name}-study.csv`, toCsv([header, ...rows]));
}

export function SensitivityStudy({
  instance,
  fullTour,
}: {
  instance: Instance;
  fullTour: number;
}): JSX.Element {
  const observations = study.results.value.map(({ label, result: { status, profit } }) => ({
    ...label,
    solver: "",
    status,
    profit,
  }));
  const cells = sensitivity(observations, "").toSorted((a, b) => a.percent - b.percent);
  const solvedBy = study.results.value[0]?.result.algorithm;
  const set =
    <T,>(target: { value: T }) =>
    (value: T | undefined): void => {
      target.value = value ?? target.value;
    };
  return (
    <>
      <h2>The paper's study, on this instance</h2>
      <p class="quiet">
        It makes 10, 20 and 30% of the sets mandatory at random, at budgets of 40, 60 and 80% of a
        tour through all sets{shiftCount(instance) > 1 && ", shared among the vehicles"}.
      </p>
      <Choice
        label="Solved by"
        value={algorithm.value}
        choices={ALGORITHM_CHOICES}
        onChange={set(algorithm)}
      />
      <NumberField
        label="Seeds"
        value={draws.value}
        min={1}
        max={100}
        whole
        onChange={set(draws)}
      />
      <NumberField label="Seconds a run" value={seconds.value} min={0.01} onChange={set(seconds)} />
      <SeriesControls
        series={study}
        label="Run the study"
        start={() => study.start(() => trials(instance, fullTour))}
      />
      {cells.length > 0 && (
        // Once more at the end, when the figures have their full height.
        <Revealed key={study.running.value}>
          <p class="quiet">{basis.value}</p>
          <p class="quiet">{solvedBy && `Solved by “${ALGORITHM_TABLE[solvedBy].label}”.`}</p>
          <NoTourFigure cells={cells} />
          <LossFigure cells={cells} />
          <Button onClick={() => saveCsv(instance)}>Save the runs as CSV</Button>
        </Revealed>
      )}
    </>
  );
}
