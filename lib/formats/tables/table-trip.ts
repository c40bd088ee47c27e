// The budget, the travel and the shifts of a table's instance.
import { type Note, quoted } from "../../model/notes.ts";
import { isTime, parseQuantity, parseSpeed } from "../../model/quantities.ts";
import {
  endKeyword,
  metricUnit,
  refuseMismatch,
  type TripOptions,
  withTrip,
} from "../../model/trip.ts";
import type { Instance, Unit } from "../../model/types.ts";
import { budgetUnit } from "../../model/wording.ts";
import { withMatrix } from "../matrices/match.ts";
import { chooseMatrix } from "../matrices/matrix.ts";
import { unitOfHeading } from "./heading-words.ts";
import type { Place } from "./places.ts";
import { readPreamble, type Setting, statedBudget, statedTrip } from "./preamble.ts";
import { headingFor, type Reading } from "./reading.ts";
import { cellAt } from "./table.ts";

/** What the table itself says of the trip, where no option replaces it. */
export function tripInTable({
  sections,
  assignment: { columns },
  read,
  options,
  findings,
}: Reading): TripOptions {
  const settings = readPreamble(sections.above, findings.remarks);
  const trip = statedTrip(settings, options, findings.remarks);
  if (options.budget !== undefined) return trip;
  const label = sections.header.cells[columns.budget ?? -1] ?? "";
  const inColumn = sections.body
    .map(
      (row): Setting => ({
        option: "budget",
        label,
        value: cellAt(row, columns.budget),
        place: row.place,
      }),
    )
    .filter(({ value }) => value !== "");
  return { ...trip, budget: statedBudget([...settings, ...inColumn], read, findings.remarks) };
}

export const needsUnit = ({ budget, speed }: TripOptions): boolean =>
  (parseQuantity(budget ?? "")?.unit ?? parseSpeed(speed ?? "")?.unit) !== undefined;

/** The unit of a plane: that of its heading, or else that of the table's own budget. */
function planeUnit(reading: Reading, stated: TripOptions): Unit | undefined {
  const headed = unitOfHeading(headingFor(reading, "x"));
  const ofBudget = parseQuantity(stated.budget ?? "")?.unit;
  if (headed || !ofBudget || isTime(ofBudget)) return headed;
  reading.findings.remarks.push({
    text: `The coordinates were taken to be in ${ofBudget}, like the budget.`,
    remedy: { goal: "name their unit", option: "unit" },
  });
  return ofBudget;
}

function applied(instance: Instance, trip: TripOptions, notes: Note[]): Instance {
  const changed = withTrip(instance, trip);
  notes.push(...changed.notes);
  return changed.instance;
}

/** The table's own visit time and departure count only where the budget is a time. */
function withStatedTimes(
  instance: Instance,
  { visit, depart }: TripOptions,
  notes: Note[],
): Instance {
  if (isTime(budgetUnit(instance))) return applied(instance, { visit, depart }, notes);
  for (const [what, value] of [
    ["visit time", visit],
    ["departure", depart],
  ] as const) {
    if (value)
      notes.push({
        text: `The ${what} ${quoted(value)} was not used, since the budget is not a time.`,
        remedy: { goal: "use it, with a budget such as 4h", option: "speed" },
      });
  }
  return instance;
}

/** `stated` is what the table itself says. */
export function withTableTrip(
  base: Instance,
  reading: Reading,
  places: Place[],
  stated: TripOptions,
): Instance {
  const { options, findings, shifts, travel } = reading;
  const notes = findings.remarks;
  const {
    budget = stated.budget ?? shifts?.budget,
    speed = stated.speed,
    vehicles = stated.vehicles,
  } = options;
  const trip = { ...options, budget, speed, vehicles, end: endKeyword(options.end) };
  let instance = travel
    ? withMatrix(base, chooseMatrix(travel, trip), places, notes, travel.isAlone)
    : base;
  if (!travel && !metricUnit(instance) && needsUnit(trip)) trip.unit ??= planeUnit(reading, stated);
  // Until it is given, the budget of a trip with a speed is taken to be a time.
  const isTimed = budget === undefined && speed !== undefined && speed !== null;
  instance = applied(instance, isTimed ? { ...trip, budget: "0min" } : trip, notes);
  instance = withStatedTimes(instance, stated, notes);
  instance = shifts?.putOn(instance, options, notes, places) ?? instance;
  refuseMismatch(instance);
  return instance;
}
