import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { mandatoryIds } from "../../lib/model/edit.ts";
import { describeEmptyPlan } from "../../lib/model/left-out.ts";
import { describeNoTour } from "../../lib/model/no-tour.ts";
import { hasDays, sharesBudget } from "../../lib/model/shifts.ts";
import { ALGORITHM_TABLE, type Instance, LIMITS, type Result } from "../../lib/model/types.ts";
import {
  budgetUnit,
  describeSolver,
  formatBudget,
  formatNumber,
  listSets,
} from "../../lib/model/wording.ts";
import { bestTour, incumbent } from "../state/best-tour.ts";
import { describeComparison } from "../state/comparison.ts";
import { setBudget, setMandatory } from "../state/editing.ts";
import { chosenNode } from "../state/node-editor.ts";
import { awaitingSolve, options, previous, run, showBestTour } from "../state/running.ts";
import { changeTrip } from "../state/trip-edits.ts";
import { instance as shownInstance, tab, work } from "../state/work.ts";
import { Button } from "../widgets/button.tsx";

const MAX_RELEASE_OFFERS = 3;

function describeChange(instance: Instance, profit: number): string {
  if (!previous.value) return "";
  const earlier = { instance: previous.value.instance, profit: previous.value.tour.profit };
  return ` ${describeComparison(earlier, { instance, profit })}`;
}

function describeWaiting(): string {
  const waiting = awaitingSolve.value;
  return waiting && waiting === options.value.algorithm
    ? `Press Solve. “${ALGORITHM_TABLE[waiting].label}” can take too long to run after each change.`
    : "Ready to solve.";
}

/** Names what gave the figures on screen, which need not be what the settings say now. */
function describeSource(): string {
  if (run.phase.value === "ready") return "";
  if (run.active.value || run.result.value) return `${describeSolver(run.options.value)}.`;
  const { tour, foundBy } = incumbent.value ?? {};
  return foundBy && tour === run.shown.value
    ? `From an earlier run: ${describeSolver(foundBy)}.`
    : "";
}

function describe(instance: Instance): string {
  const [phase, state, result] = [run.phase.value, run.snapshot.value, run.result.value];
  if (phase === "ready") return describeWaiting();
  if (phase === "paused") return "Paused.";
  if (phase === "running") {
    if (state?.proving) return "Working on a proof.";
    return state && !state.best ? "Searching; no feasible tour yet." : "Searching.";
  }
  const stopped = run.wasStopped.value ? "Stopped" : undefined;
  if (!state?.best) {
    const reasons = result ? describeNoTour(instance, result).join(" ") : "No tour.";
    return stopped ? `${stopped}. ${reasons}` : reasons;
  }
  const profit = `a profit of ${formatNumber(state.best.profit)}`;
  if (!result) return `A checked tour with ${profit}.`;
  const proof = result.status === "optimal" ? "proved optimal" : "not proved optimal";
  const end = result.failed_workers === result.workers ? "Cut short" : (stopped ?? "Finished");
  const sentences = `${end} with ${profit}, ${proof}.${describeChange(instance, state.best.profit)}`;
  return `${sentences} ${describeEmptyPlan(instance, result)}`.trim();
}

function Remedies({ instance, result }: { instance: Instance; result: Result }): JSX.Element {
  const needed = result.explanation?.shortest_length;
  // Nobody plans to a fraction of a minute.
  const length = needed && budgetUnit(instance) === "min" ? Math.ceil(needed) : needed;
  const conflict = result.explanation?.conflict;
  const culprits = conflict?.sets ?? result.missing_mandatory;
  const needsShift =
    conflict?.vehicles !== undefined && conflict.vehicles <= LIMITS.vehicles && !instance.shifts;
  const more = hasDays(instance)
    ? { days: (instance.days ?? 1) + 1 }
    : { vehicles: conflict?.vehicles };
  const shut = conflict?.closed ? instance.sets.find(({ id }) => id === culprits[0]) : undefined;
  const editHours = (): void => {
    chosenNode.value = shut?.nodes[0] ?? null;
    tab.value = "Edit";
  };
  return (
    <div class="row">
      {length !== undefined && length <= LIMITS.budget && sharesBudget(instance) && (
        <Button onClick={() => setBudget(length)}>
          Raise the budget to {formatBudget(instance, length)}
        </Button>
      )}
      {needsShift && (
        <Button onClick={() => changeTrip(more)}>
          {more.days ? "Add a day" : `Use ${more.vehicles} vehicles or days`}
        </Button>
      )}
      {shut && <Button onClick={editHours}>Change its hours</Button>}
      {culprits.slice(0, MAX_RELEASE_OFFERS).map((id) => (
        <Button
          key={id}
          onClick={() => setMandatory(mandatoryIds(instance).filter((other) => other !== id))}
        >
          Release {listSets(instance, [id])}
        </Button>
      ))}
    </div>
  );
}

/** Every run starts afresh, and may end below an earlier one. */
function EarlierBest(): JSX.Element | null {
  if (run.active.value || !bestTour.value) return null;
  const { profit } = bestTour.value;
  if (profit <= (run.snapshot.value?.best?.profit ?? -1)) return null;
  return (
    <div class="row">
      <Button onClick={showBestTour}>Show the best tour so far ({formatNumber(profit)})</Button>
    </div>
  );
}

function OfThePlan(): JSX.Element | null {
  const { kept = [], skipped = [], done = [] } = work.value?.plan ?? {};
  if (kept.length + skipped.length + done.length === 0) return null;
  return <p class="quiet">What you have kept or skipped holds only in the Plan view.</p>;
}

/** A sentence on the run, which changes seldom enough to be read aloud. */
export function Verdict({ instance }: { instance: Instance }): JSX.Element {
  const text = useComputed(() =>
    shownInstance.value
      ? [describe(shownInstance.value), ...(run.result.value?.notes ?? [])].join(" ")
      : "",
  );
  const source = useComputed(describeSource);
  const progress = useComputed(() => run.snapshot.value?.progress ?? 0);
  const failed = run.result.value?.profit === null ? run.result.value : null;
  const cutShort = run.result.value?.failed_workers;
  return (
    <>
      <progress aria-label="Progress of the run" value={progress} />
      <div class={failed || cutShort ? "verdict warning" : "verdict"}>
        <p role="status">
          {text} <span class="source quiet">{source}</span>
        </p>
        {failed && <Remedies instance={instance} result={failed} />}
        <EarlierBest />
        <OfThePlan />
      </div>
    </>
  );
}
