import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { convert, isTime } from "../../lib/model/quantities.ts";
import type { Instance } from "../../lib/model/types.ts";
import { budgetUnit, formatBudget } from "../../lib/model/wording.ts";
import { setBudget } from "../state/editing.ts";
import { onDemand } from "../state/on-demand.tsx";
import { ampleBudget, type Work } from "../state/work.ts";
import { Fold } from "../widgets/fold.tsx";
import { BudgetInput } from "../widgets/trip/budget-input.tsx";
import { useTripForm } from "./use-trip-form.ts";

const tripIsOpen = signal(false);
const TripDetails = onDemand(
  "the trip's fields",
  async () => (await import("./trip-details.tsx")).TripDetails,
);

function sliderStep(instance: Instance, most: number): number {
  const unit = budgetUnit(instance);
  const minutes = unit && isTime(unit) ? convert(most, unit, "min") : 0;
  if (!unit || minutes < 100 || minutes > 6000) return 10 ** (Math.floor(Math.log10(most)) - 2);
  return convert(minutes < 400 && unit !== "h" ? 5 : 15, "min", unit);
}

export function BudgetField({ work }: { work: Work }): JSX.Element {
  const { instance } = work;
  const dragging = useRef(false);
  const most = Number((1.4 * ampleBudget(work) || 1).toPrecision(2));
  return (
    <>
      <BudgetInput key={work.opened} {...useTripForm(instance)} />
      <input
        type="range"
        aria-label="Drag the budget"
        max={most}
        step={sliderStep(instance, most)}
        value={instance.budget}
        aria-valuetext={formatBudget(instance, instance.budget)}
        onInput={({ currentTarget }) => {
          setBudget(currentTarget.valueAsNumber, dragging.current);
          dragging.current = true;
        }}
        onChange={() => {
          dragging.current = false;
        }}
      />
    </>
  );
}

/** The budget, and folded away all else that shapes a trip. */
export function TripPanel({ work }: { work: Work }): JSX.Element {
  return (
    <div class="trip stack">
      {!work.instance.shifts?.every(({ budget }) => budget !== undefined) && (
        <BudgetField work={work} />
      )}
      <Fold title="Times, days and vehicles" isOpen={tripIsOpen}>
        <TripDetails key={work.opened} instance={work.instance} />
      </Fold>
    </div>
  );
}
