// Lengths and times for people to read: with their unit, and no more digits than are of use.
import { convert, formatClock, isTime, MINUTES_A_DAY } from "./quantities.ts";
import { metricUnit, timeUnit } from "./trip.ts";
import type { Instance } from "./types.ts";
import { budgetUnit, formatNumber } from "./wording.ts";

const threeDigits = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

const roughly = (value: number): string =>
  value < 100 ? threeDigits.format(value) : formatNumber(Math.round(value));
const twoFigures = (value: number): string => String(value).padStart(2, "0");

/** A time of the schedule in minutes; undefined where the instance's times have no unit. */
export function inMinutes(instance: Instance, time: number): number | undefined {
  const unit = timeUnit(instance);
  return unit && convert(time, unit, "min");
}

function formatMinutes(minutes: number): string {
  if (minutes > 0 && minutes < 0.99) return `${Math.ceil(60 * minutes)} s`;
  const whole = Math.round(minutes);
  if (whole < 60) return `${whole} min`;
  return `${Math.floor(whole / 60)} h${whole % 60 === 0 ? "" : ` ${twoFigures(whole % 60)} min`}`;
}

/** "45 min" or "2 h 05 min"; a plain number where times have no unit. */
export function formatDuration(instance: Instance, time: number): string {
  const minutes = inMinutes(instance, time);
  return minutes === undefined ? formatNumber(time) : formatMinutes(minutes);
}

/** With a departure the time of day, such as "09:05" or "01:30 +1"; otherwise the time since. */
export function formatMoment(instance: Instance, time: number): string {
  const minutes = inMinutes(instance, time);
  if (minutes === undefined) return formatNumber(time);
  const whole = Math.round(minutes + (instance.departure ?? 0));
  if (instance.departure === undefined)
    return `${Math.floor(whole / 60)}:${twoFigures(whole % 60)}`;
  const days = Math.floor(whole / MINUTES_A_DAY);
  const clock = formatClock(whole % MINUTES_A_DAY);
  return days > 0 ? `${clock} +${days}` : clock;
}

/** "850 m", "5.6 km", or for a matrix of times "12 min". */
export function formatTravel(instance: Instance, length: number): string {
  const unit = metricUnit(instance);
  if (unit === undefined) return formatNumber(length);
  if (isTime(unit)) return formatMinutes(convert(length, unit, "min"));
  if (unit === "mi") return `${roughly(length)} mi`;
  const metres = convert(length, unit, "m");
  return metres < 999.5 ? `${roughly(metres)} m` : `${roughly(metres / 1000)} km`;
}

/** When a budget runs out, in minutes after midnight. Absent unless it is a time, from a departure. */
export function endOfShift(
  instance: Instance,
  { departure, budget }: Pick<Instance, "departure" | "budget">,
): number | undefined {
  const minutes = isTime(budgetUnit(instance)) ? inMinutes(instance, budget) : undefined;
  return departure === undefined || minutes === undefined ? undefined : departure + minutes;
}
