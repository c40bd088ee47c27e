// A place's hours or windows, as text and as bars.
import { convert, formatClock } from "../../lib/model/quantities.ts";
import { anyListed, timeUnit } from "../../lib/model/trip.ts";
import { type Instance, type Interval, LIMITS, type Route } from "../../lib/model/types.ts";
import { formatWeeklyHours } from "../../lib/model/weekly-text.ts";

/** Hours hold the whole visit. The other two bound its beginning, by the clock or since the departure. */
export type OpeningKind = "hours" | "beginTimes" | "windows";

export const hasBeginTimes = ({ beginTimes, weeklyBegins }: Instance, index: number): boolean =>
  Boolean(beginTimes?.[index]?.length || weeklyBegins?.[index]?.length);

/** A place keeps the kind that it has. */
export function openingKind(instance: Instance, index: number): OpeningKind {
  const { hours, weeklyHours, beginTimes, weeklyBegins, windows } = instance;
  if (hours?.[index]?.length || weeklyHours?.[index]?.length) return "hours";
  if (hasBeginTimes(instance, index)) return "beginTimes";
  if (windows?.[index]?.length || !timeUnit(instance)) return "windows";
  if (hours?.length || weeklyHours?.length) return "hours";
  if (anyListed(windows)) return "windows";
  return [beginTimes, weeklyBegins].some(anyListed) ? "beginTimes" : "hours";
}

export function usesClock(instance: Instance, index: number): boolean {
  if (openingKind(instance, index) !== "windows") return true;
  // Windows count from the departure of each shift, which a table of shifts may give.
  return instance.departure !== undefined && timeUnit(instance) !== undefined && !instance.shifts;
}

export const timeOf = (instance: Instance, clock: number): number =>
  convert(clock - (instance.departure ?? 0), "min", timeUnit(instance) ?? "min");

/** In the time of a schedule, on some day. */
export function firstOpening(instance: Instance, index: number): number {
  const [clock] =
    instance.hours?.[index]?.[0] ??
    instance.beginTimes?.[index]?.[0] ??
    instance.weeklyHours?.[index]?.[0]?.times[0] ??
    instance.weeklyBegins?.[index]?.[0]?.times[0] ??
    [];
  return clock === undefined ? (instance.windows?.[index]?.[0]?.[0] ?? 0) : timeOf(instance, clock);
}

/** When a stop is open to its route's shift, or may be begun. Empty for any time. */
export function openTimes(
  instance: Instance,
  { nodes, windows }: Route,
  position: number,
): Interval[] {
  const index = instance.nodes.indexOf(nodes[position] ?? -1);
  const holdsVisit = openingKind(instance, index) === "hours" && !hasBeginTimes(instance, index);
  const visit = holdsVisit ? (instance.visitTimes?.[index] ?? 0) : 0;
  const times: Interval[] = [];
  for (let at = 0; at < windows.length; at += 3) {
    if (windows[at] === position)
      times.push([windows[at + 1] ?? 0, (windows[at + 2] ?? 0) + visit]);
  }
  return times;
}

/** "09:00–12:00, 14:00–18:00", or without a clock "30–60". A window with no end is "30–". */
export function openingText(
  instance: Instance,
  index: number,
  kind = openingKind(instance, index),
): string {
  const weekly = (kind === "hours" ? instance.weeklyHours : instance.weeklyBegins)?.[index];
  if (kind !== "windows" && weekly?.length) return formatWeeklyHours(weekly);
  const intervals = instance[kind]?.[index] ?? [];
  if (intervals.length > 0 && kind === "hours" && intervals.every(([a, b]) => a === b))
    return "closed";
  const text = (time: number): string => {
    if (kind !== "windows") return formatClock(time);
    if (time >= LIMITS.budget) return "";
    if (!usesClock(instance, index)) return String(time);
    return formatClock(
      convert(time, timeUnit(instance) ?? "min", "min") + (instance.departure ?? 0),
    );
  };
  return intervals
    .map((ends) => (kind === "beginTimes" ? [...new Set(ends)] : ends).map(text).join("–"))
    .join(", ");
}

/** "open 09:00–17:00" or "to begin 09:00–10:00"; empty for a place that takes any time. */
export function describeOpening(instance: Instance, index: number): string {
  const text = openingText(instance, index);
  if (text === "" || text === "closed") return text;
  if (openingKind(instance, index) !== "hours") return `to begin ${text}`;
  const begins = openingText(instance, index, "beginTimes");
  return `open ${text}${begins ? `, to begin ${begins}` : ""}`;
}
