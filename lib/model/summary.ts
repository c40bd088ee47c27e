import { formatDay } from "./dates.ts";
import { placeLabel, placesOf } from "./find-place.ts";
import { counted, listed } from "./notes.ts";
import { convert, formatClock, isTime } from "./quantities.ts";
import { acrossShifts, shiftCount, shiftOf } from "./shifts.ts";
import { MODE_PHRASES } from "./streets.ts";
import { anyListed, hasVisitTimes, hasWindows, metricUnit } from "./trip.ts";
import type { Instance } from "./types.ts";
import { formatBudget, formatNumber } from "./wording.ts";

function describeEnds(instance: Instance): string {
  const terminal = (setId: number): string => {
    const nodes = new Set(instance.sets.find(({ id }) => id === setId)?.nodes);
    const [only] = placesOf(instance).filter(({ id }) => nodes.has(id));
    return only && nodes.size === 1 ? placeLabel(only) : `one of ${counted(nodes.size, "place")}`;
  };
  if (
    acrossShifts(instance, (shift) => `${shift.startSet} ${shift.endSet} ${shift.endAnywhere}`)
      .length > 1
  )
    return "between the ends of each shift";
  const { startSet, endSet, endAnywhere } = shiftOf(instance, 1);
  const from = `from ${terminal(startSet)}`;
  if (endAnywhere) return `${from} to anywhere`;
  return endSet === startSet ? `${from} and back` : `${from} to ${terminal(endSet)}`;
}

function describeTravel(instance: Instance): string {
  const { metric, speed, streets } = instance;
  const unit = metricUnit(instance);
  const lines = metric === "HAVERSINE" || metric === "EXACT_2D" ? "" : ` (${metric})`;
  const kind = unit ? ` of ${isTime(unit) ? "times" : "distances"} in ${unit}` : "";
  const way = streets
    ? `${MODE_PHRASES[streets.mode]} along streets (${streets.credit})`
    : metric === "EXPLICIT"
      ? `by a matrix${kind}`
      : `in straight lines${lines}`;
  if (speed === undefined) return way;
  if (streets?.mode === "drive") return `${way} at estimated speeds`;
  if (!unit) return `${way} at ${formatNumber(speed)} an hour`;
  const rate = unit === "mi" ? "mph" : "km/h";
  return `${way} at ${formatNumber(unit === "mi" ? speed : convert(speed, unit, "km"))} ${rate}`;
}

function describeDays(instance: Instance): string[] {
  const { days = 1, date, shifts } = instance;
  const [first, second] = acrossShifts(instance, (shift) => shift.date);
  if (shifts?.length) return first && !second ? [`on ${formatDay(first)}`] : [];
  if (days === 1) return date ? [`on ${formatDay(date)}`] : [];
  return [`on ${days} days${date ? ` from ${formatDay(date)}` : ""}`];
}

function describeBudget(instance: Instance): string {
  const budgets = acrossShifts(instance, ({ budget }) => budget).sort((a, b) => a - b);
  const longest = formatBudget(instance, budgets.at(-1) ?? 0);
  if (budgets.length > 1) return `budgets from ${formatNumber(budgets[0] ?? 0)} to ${longest}`;
  return `a budget of ${longest}${shiftCount(instance) > 1 ? " each" : ""}`;
}

/** What an instance holds, in a sentence. */
export function summarise(instance: Instance, hasBudget = true): string {
  const { nodes, sets, vehicles = 1, shifts, preference } = instance;
  const [departure, otherDeparture] = acrossShifts(instance, (shift) => shift.departure);
  const breaks = acrossShifts(instance, ({ breakTime }) =>
    breakTime?.map(formatClock).join(" to "),
  );
  const hasHours = anyListed(instance.hours) || anyListed(instance.weeklyHours);
  const terms = [
    shifts?.length ? counted(shifts.length, "shift") : vehicles > 1 && counted(vehicles, "vehicle"),
    hasBudget ? describeBudget(instance) : "no budget yet",
    breaks.length > 1 ? "breaks" : breaks[0] !== undefined && `a break from ${breaks[0]}`,
    hasVisitTimes(instance) && "visit times",
    hasWindows(instance) && (hasHours ? "opening hours" : "time windows"),
    anyListed(instance.pins) && "pinned places",
  ].filter((term) => term !== false);
  const clauses = [
    `${counted(nodes.length, "place")} in ${counted(sets.length, "set")}`,
    describeEnds(instance),
    ...describeDays(instance),
    ...(departure === undefined || otherDeparture !== undefined
      ? []
      : [`leaving at ${formatClock(departure)}`]),
    describeTravel(instance),
    `with ${listed(terms)}`,
    ...(preference === "travel"
      ? ["for the least travel"]
      : preference === "balance"
        ? ["for routes of even length"]
        : []),
  ];
  return `${clauses.join(", ")}.`;
}
