// The options, applied to a file that is an instance already.

import { withCountsOfTable, withField } from "../model/days.ts";
import { terminalNodes } from "../model/edit.ts";
import { InputError } from "../model/errors.ts";
import { placesOf } from "../model/find-place.ts";
import { listed, type Note, Question } from "../model/notes.ts";
import { convert, isTime, parseQuantity } from "../model/quantities.ts";
import { withoutStreets } from "../model/streets.ts";
import type { Tools } from "../model/tools.ts";
import { refuseMismatch, type TripOptions, withTrip } from "../model/trip.ts";
import type { Instance, ShiftRow } from "../model/types.ts";
import { budgetUnit } from "../model/wording.ts";
import { noteCalendar } from "./calendar-notes.ts";
import type { Findings, Read } from "./draft.ts";
import { swapped } from "./geo/guess-degrees.ts";
import { type Answers, profitRuleOf } from "./read-options.ts";
import type { StatedShifts } from "./stated-shifts.ts";

function withCoordinates(instance: Instance, { coordinates }: Answers): Instance {
  if (coordinates === undefined) return instance;
  if (instance.points.length === 0)
    throw new InputError("the file has no coordinates to read in another way");
  const { surface: _, ...rest } = instance;
  const points = coordinates === "latlon" ? instance.points.map(swapped) : instance.points;
  if (instance.metric === "EXPLICIT")
    return { ...rest, points, ...(coordinates !== "xy" && { surface: "globe" }) };
  if (coordinates !== "xy") return { ...rest, points, metric: "HAVERSINE" };
  return instance.metric === "HAVERSINE" || instance.metric === "GEO"
    ? { ...rest, metric: "EXACT_2D" }
    : instance;
}

/** The core counts no visit or window at the start or the end, though a file may give them. */
export function noteTerminalTimes(instance: Instance): Note[] {
  const { nodes, visitTimes = [], windows = [], budget } = instance;
  if (visitTimes.length === 0 && windows.length === 0) return [];
  const ends = terminalNodes(instance);
  const binds = (index: number): boolean =>
    (visitTimes[index] ?? 0) > 0 ||
    (windows[index]?.length
      ? !windows[index].some(([from, to]) => from === 0 && to >= budget)
      : false);
  return nodes.some((id, index) => ends.has(id) && binds(index))
    ? [
        {
          text: "The visit times and windows of the start and the end do not count: the budget bounds each route.",
        },
      ]
    : [];
}

function inUnitOf(instance: Instance, row: ShiftRow, before: Instance): ShiftRow {
  const [from, to] = [budgetUnit(before), budgetUnit(instance)];
  if (row.budget === undefined || !from || !to) return row;
  if (isTime(from) === isTime(to)) return { ...row, budget: convert(row.budget, from, to) };
  throw new Question(
    "shifts",
    `the shifts have budgets in ${from}, but that of the trip is now in ${to}`,
  );
}

/** `withTravel` puts the matrix of a second file on the instance. */
export function amend(
  tools: Tools,
  { instance: given, hasBudget, isValid, longestRoute }: Read,
  options: Answers,
  findings: Findings,
  shifts?: StatedShifts,
  withTravel?: (instance: Instance, trip: TripOptions) => Instance,
): Read {
  const notes = findings.remarks;
  findings.places = placesOf(given);
  const rule = findings.completed ? undefined : profitRuleOf(options);
  if (!findings.completed && options.depot !== undefined)
    notes.push({ text: "The file has its own depot, which was kept." });
  const idle = (["columns", "decimal", "sheet", "visitUnit", "timeForm"] as const).filter(
    (option) => options[option] !== undefined && !withTravel,
  );
  if (idle.length > 0)
    notes.push({ text: `The file is not a table, so the choice of ${listed(idle)} was not used.` });

  let instance = rule ? tools.withProfits(given, rule) : given;
  if (given.streets && (withTravel || options.coordinates)) {
    notes.push({ text: "The file's streets were left out, since they no longer fit." });
    instance = withoutStreets(instance);
  }
  instance = withCoordinates(instance, options);
  if (shifts) instance = withField(instance, "shifts", undefined);
  // The file's budget keeps its meaning when a matrix brings another unit.
  const own = withTravel && hasBudget ? `${given.budget}${budgetUnit(given) ?? ""}` : undefined;
  // Where every shift has a budget, the file's own says at most what a bare number means.
  const ofShifts = hasBudget && !/[a-z]$/.test(shifts?.budget ?? "") ? undefined : shifts?.budget;
  const keepsOwn =
    hasBudget && isTime(parseQuantity(ofShifts ?? "")?.unit) === isTime(budgetUnit(given));
  const trip = { ...options, budget: options.budget ?? (keepsOwn ? own : (ofShifts ?? own)) };
  // So do those of its shifts, which wait until the unit is settled.
  const ownShifts = withTravel && instance.shifts;
  if (withTravel) instance = withTravel(withField(instance, "shifts", undefined), trip);
  // GEO's km are as good as bare numbers to TSPLIB, so a matrix without a unit does not need one.
  if (own && given.metric === "GEO" && !given.timeBudget && !(instance.unit ?? options.unit))
    trip.budget = options.budget ?? given.budget;
  const changed = withTrip(instance, trip);
  notes.push(...changed.notes);
  instance = shifts?.putOn(changed.instance, options, notes) ?? changed.instance;
  if (ownShifts)
    instance = withCountsOfTable(
      { ...instance, shifts: ownShifts.map((row) => inUnitOf(instance, row, given)) },
      options,
      notes,
    );
  if (longestRoute !== undefined && instance.budget > longestRoute) {
    notes.push({
      text: `The budget was cut to ${longestRoute}, the time for which the depot is open.`,
    });
    instance = { ...instance, budget: longestRoute };
  }
  refuseMismatch(instance);
  notes.push(...noteTerminalTimes(instance), ...noteCalendar(instance));
  return {
    instance,
    hasBudget: hasBudget || trip.budget !== undefined,
    isValid: isValid && instance === given,
  };
}
