// Changes to a place's visit time and hours, from text. Each throws if it cannot be read.

import { DOUBTS } from "../../lib/formats/tables/times/doubts.ts";
import { readHours } from "../../lib/formats/tables/times/hours.ts";
import {
  asBegins,
  namesDays,
  type PlaceTimes,
  placeTimesOf,
  type Rule,
} from "../../lib/formats/tables/times/rules.ts";
import { withField } from "../../lib/model/days.ts";
import { InputError } from "../../lib/model/errors.ts";
import { withoutAppointment } from "../../lib/model/own-columns.ts";
import { convert, formatClock, MINUTES_A_DAY, parseDuration } from "../../lib/model/quantities.ts";
import { shiftsOf } from "../../lib/model/shifts.ts";
import { anyListed, timeUnit } from "../../lib/model/trip.ts";
import { type Instance, type Interval, LIMITS } from "../../lib/model/types.ts";
import { USUAL_DEPARTURE } from "../../lib/model/usual-day.ts";
import { tell } from "./notice.ts";
import { type OpeningKind, timeOf, usesClock } from "./place-times.ts";

/** Hours that pass midnight and last longer are likelier a slip than meant. */
const LONGEST_NIGHT = 20 * 60;

function readNumberRanges(text: string): Interval[] {
  return text.split(/\s*[,;]\s*/).map((range) => {
    const [, from, to] = /^(\d+(?:\.\d+)?)\s*[-–]\s*(\d+(?:\.\d+)?)?$/.exec(range) ?? [];
    if (from === undefined) throw new InputError("enter times from the start, as in 30-60, 90-120");
    if (to !== undefined && Number(to) < Number(from))
      throw new InputError(`the window from ${from} to ${to} ends before it opens`);
    return [Number(from), to === undefined ? LIMITS.budget : Number(to)];
  });
}

/** Unlike a table, a field can be put right at once, so it takes no text that is read only in part. */
function readRules(text: string): Rule[] {
  if (text.trim() === "") return [];
  const hours = readHours(text);
  if (!hours || hours.doubts.has("part"))
    throw new InputError("enter hours like 9:00-17:00, or Mo-Fr 9:00-17:00; Sa 10:00-14:00");
  const isSlip = ([from, to]: Interval): boolean =>
    to - from > LONGEST_NIGHT && to - from < MINUTES_A_DAY;
  if (hours.doubts.has("pastMidnight") && hours.rules.some(({ times }) => times.some(isSlip)))
    throw new InputError(
      "this time ends before it opens; for the next day, count the hours on, as in 33:00",
    );
  if (hours.doubts.size > 0) tell([...hours.doubts].map((doubt) => `${DOUBTS[doubt]}.`).join(" "));
  return hours.rules;
}

function readClockRanges(text: string): Interval[] {
  const rules = readRules(text);
  if (rules.some(namesDays)) throw new InputError("enter times like 9:00-12:00, without days");
  return placeTimesOf(rules.map(asBegins)).beginTimes;
}

function readWindows(instance: Instance, index: number, text: string): Interval[] {
  if (!usesClock(instance, index)) return readNumberRanges(text);
  return readClockRanges(text).map(([from, to]) => {
    if (to < (instance.departure ?? 0))
      throw new InputError(`a window ends at ${formatClock(to)}, before the departure`);
    return [Math.max(0, timeOf(instance, from)), timeOf(instance, to)];
  });
}

function withEntry<T>({ nodes }: Instance, list: T[] = [], index: number, entry: T, none: T): T[] {
  return nodes.map((_, other) => (other === index ? entry : (list[other] ?? none)));
}

/** A list that has become empty goes, so that the instance has one form. */
function withList<Key extends keyof PlaceTimes>(
  instance: Instance,
  key: Key,
  index: number,
  entry: NonNullable<Instance[Key]>[number],
): Instance {
  const lists = withEntry<unknown[]>(instance, instance[key], index, entry, []);
  return withField(instance, key, anyListed(lists) ? (lists as Instance[Key]) : undefined);
}

function withBegins(instance: Instance, index: number, times: PlaceTimes): Instance {
  const daily = withList(instance, "beginTimes", index, times.beginTimes);
  return withList(daily, "weeklyBegins", index, times.weeklyBegins);
}

/** Times of day need a departure, and bring one where there is none. */
export function withOpening(
  given: Instance,
  node: number,
  kind: OpeningKind,
  text: string,
): Instance {
  const index = given.nodes.indexOf(node);
  const instance = withoutAppointment(given, index);
  if (kind === "windows")
    return {
      ...instance,
      windows: withEntry(
        instance,
        instance.windows,
        index,
        text ? readWindows(instance, index, text) : [],
        [],
      ),
    };
  const departs = shiftsOf(instance).every(({ departure }) => departure !== undefined);
  const timed = departs ? instance : { ...instance, departure: USUAL_DEPARTURE };
  const rules = readRules(text);
  if (kind === "beginTimes") return withBegins(timed, index, placeTimesOf(rules.map(asBegins)));
  const times = placeTimesOf(rules);
  let changed = withList(timed, "hours", index, times.hours);
  changed = withList(changed, "weeklyHours", index, times.weeklyHours);
  if (rules.some(({ begins }) => begins)) changed = withBegins(changed, index, times);
  // Hours from an older file may have been written out for each day already.
  return anyListed(instance.hours)
    ? changed
    : withField(changed, "dailyHours", changed.hours && true);
}

/** A bare number is minutes, unless the instance's times have no unit. */
export function withVisitTime(instance: Instance, node: number, text: string): Instance {
  const [given, unit] = [parseDuration(text || 0), timeUnit(instance)];
  if (!given || (given.unit && !unit))
    throw new InputError(unit ? "enter minutes, such as 20 or 1h30" : "enter a number, 0 or more");
  const time = unit ? convert(given.value, given.unit ?? "min", unit) : given.value;
  const index = instance.nodes.indexOf(node);
  return { ...instance, visitTimes: withEntry(instance, instance.visitTimes, index, time, 0) };
}
