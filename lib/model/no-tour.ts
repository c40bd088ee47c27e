// Why there is no tour, in the user's terms.
import { isTimed } from "./itinerary.ts";
import { acrossShifts, countedShifts, hasDays, shiftCount } from "./shifts.ts";
import { anyListed, hasWindows } from "./trip.ts";
import type { Explanation, Instance, LeftOutSet, Result } from "./types.ts";
import { formatBudget, formatNumber, listSets } from "./wording.ts";

type Conflict = NonNullable<Explanation["conflict"]>;

const ORDINALS = ["second", "third", "fourth", "fifth", "sixth"];

function describeFleet(instance: Instance, subject: string, vehicles: number, caveat = ""): string {
  const limits = hasWindows(instance) ? "their hours and the budget" : "the budget";
  if (hasDays(instance) || anyListed(instance.pins)) {
    const pins = anyListed(instance.pins) ? "their pins, " : "";
    return `Within ${pins}${limits}, ${subject} do not all fit into ${countedShifts(instance)}.`;
  }
  const ordinal = ORDINALS[vehicles - 2];
  const fleet = ordinal ? `a ${ordinal} vehicle or day` : `at least ${vehicles} vehicles or days`;
  return `Within ${limits}, ${subject} need ${fleet}${caveat}.`;
}

function describeConflict(instance: Instance, conflict: Conflict, leftOut: LeftOutSet[]): string {
  const { sets, needs, vehicles, closed } = conflict;
  const subject = sets.length === 0 ? "The way from start to end" : listSets(instance, sets);
  const [budget = 0, otherBudget] = acrossShifts(instance, (shift) => shift.budget);
  const alone = sets.length === 1 ? leftOut.find(({ set }) => set === sets[0]) : undefined;
  if (alone && (alone.cause.startsWith("closed") ? closed : otherBudget !== undefined))
    return `${subject} is ${alone.reason}.`;
  if (closed) return `${subject} cannot be reached while open for long enough.`;
  if (vehicles) return describeFleet(instance, subject, vehicles);
  if (!Number.isFinite(needs)) {
    return sets.length === 0
      ? "There is no way from start to end, at any budget."
      : `There is no way to visit ${subject}, at any budget.`;
  }
  const fleet = shiftCount(instance);
  // More time alone may not mend a clash of windows, and a fleet has a second remedy.
  if (sets.length > 1 && (fleet > 1 || hasWindows(instance)))
    return describeFleet(instance, subject, fleet + 1, ", if they fit at all");
  const verb = sets.length > 1 ? "need" : "needs";
  if (otherBudget !== undefined) return `${subject} ${verb} more than the budget of any shift.`;
  const [least, given] = [needs, budget].map((value) => formatBudget(instance, value));
  if (least === given) return `${subject} ${verb} more than the budget of ${given}.`;
  return `${subject} ${verb} at least ${least}; the budget is ${given}.`;
}

function describeShortest(instance: Instance, length: number, bound: number): string {
  const size = formatBudget(instance, length);
  const start = `The shortest known tour through all mandatory sets ${isTimed(instance) ? `takes ${size}` : `is ${size} long`}`;
  if (bound <= 0) return `${start}.`;
  const proved = formatNumber(bound) === formatNumber(length);
  return `${start}, and none is shorter${proved ? "" : ` than ${formatBudget(instance, bound)}`}.`;
}

/** What to tell someone whose solve ended without a tour, a sentence at a time. */
export function describeNoTour(instance: Instance, result: Result): string[] {
  const { status, explanation, missing_mandatory: missing } = result;
  const sentences = [
    status === "infeasible"
      ? "No tour exists."
      : "No tour was found, which does not prove that there is none.",
  ];
  if (explanation?.conflict)
    sentences.push(describeConflict(instance, explanation.conflict, result.left_out));
  else if (missing.length > 0)
    sentences.push(`Mandatory but left out of the nearest miss: ${listSets(instance, missing)}.`);
  if (explanation && Number.isFinite(explanation.shortest_length))
    sentences.push(
      describeShortest(instance, explanation.shortest_length, explanation.lower_bound),
    );
  return sentences;
}
