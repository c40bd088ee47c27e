// Days, lengths and times in the words of someone who follows a plan.
import { isTimed } from "../model/itinerary.ts";
import { formatDuration, formatMoment, formatTravel, inMinutes } from "../model/measures.ts";
import { capitalised, counted } from "../model/notes.ts";
import { convert, isTime } from "../model/quantities.ts";
import { placeNames, stopCount } from "../model/routes.ts";
import { inShift, shiftCount, shiftLabel, shiftsADay, shiftsOf } from "../model/shifts.ts";
import { metricUnit } from "../model/trip.ts";
import type { Instance, Route } from "../model/types.ts";

/** With a name for every place, so that none is called a node or a set. */
export function withAllNamed(instance: Instance): Instance {
  const names = placeNames(instance);
  return { ...instance, nodeNames: instance.nodes.map((id) => names.get(id) || `Place ${id}`) };
}

/** What one shift is to the user. */
export function shiftWord(instance: Instance): "day" | "route" {
  const shifts = shiftsOf(instance);
  if (shifts.length === 1) return shifts[0]?.departure === undefined ? "route" : "day";
  const hasOwnDates = new Set(shifts.flatMap(({ date }) => date ?? [])).size === shifts.length;
  return shiftsADay(instance) === 1 || hasOwnDates ? "day" : "route";
}

export function dayLabel(instance: Instance, shift: number, short = false): string {
  const isOnlyVehicles =
    shiftCount(instance) > 1 && !instance.days && !instance.shifts?.some(({ date }) => date);
  // All vehicles share the date, which would only make each label long.
  const labelled = isOnlyVehicles && short ? { ...instance, date: undefined } : instance;
  return shiftLabel(labelled, shift, short) || capitalised(`the ${shiftWord(instance)}`);
}

/** "80 m", "2.6 km", "87 km" */
export function roughTravel(instance: Instance, length: number): string {
  if (!Number.isFinite(length)) return "no way";
  const unit = metricUnit(instance);
  const tenths = (value: number): number =>
    value < 20 ? Math.round(10 * value) / 10 : Math.round(value);
  if (!unit)
    return formatTravel(instance, length < 10 ? Number(length.toPrecision(2)) : tenths(length));
  if (isTime(unit)) return roughDuration(instance, length);
  if (unit === "mi") return formatTravel(instance, tenths(length));
  const metres = convert(length, unit, "m");
  const rounded = metres < 950 ? 10 * Math.round(metres / 10) : 1000 * tenths(metres / 1000);
  return formatTravel(instance, convert(rounded, "m", unit));
}

/** In whole minutes, and at least one for any time at all. */
export function roughDuration(instance: Instance, time: number): string {
  if (!Number.isFinite(time)) return "no way";
  const minute = inMinutes(instance, 1);
  if (minute === undefined) return formatDuration(instance, Number(time.toFixed(1)));
  return formatDuration(instance, time > 0 ? Math.max(time, 1 / minute) : 0);
}

/** The time of day, or else the time since the start. Empty where a route has no times. */
export function roughMoment(instance: Instance, shift: number, time = 0): string {
  if (!Number.isFinite(time)) return "";
  if (inMinutes(instance, 1) !== undefined) return formatMoment(inShift(instance, shift), time);
  return isTimed(instance) ? roughDuration(instance, time) : "";
}

/** "7 stops, 10.5 km, 09:00–17:51" */
export function describeRoute(instance: Instance, route: Route): string {
  const { shift, length, duration } = route;
  const hasClock = inShift(instance, shift).departure !== undefined;
  const hasTime = isTimed(instance) || instance.speed !== undefined;
  return [
    counted(stopCount(route), "stop"),
    `${roughTravel(instance, length)}${metricUnit(instance) && !isTime(metricUnit(instance)) ? "" : " of travel"}`,
    hasClock
      ? [0, duration].map((time) => roughMoment(instance, shift, time)).join("–")
      : hasTime && `${roughDuration(instance, duration)} in all`,
  ]
    .filter(Boolean)
    .join(", ");
}
