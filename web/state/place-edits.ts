// Changes to a place's visit time, hours and pins, from text. Each throws if it cannot be read.
import { readRanges } from "../../lib/formats/tables/opening-hours.ts";
import { pinsIn } from "../../lib/formats/tables/pin-cell.ts";
import { HoursReader, type PlaceHours } from "../../lib/formats/tables/place-hours.ts";
import { withField } from "../../lib/model/days.ts";
import { InputError } from "../../lib/model/errors.ts";
import { convert, formatClock, parseDuration } from "../../lib/model/quantities.ts";
import { shiftsOf } from "../../lib/model/shifts.ts";
import { anyListed, timeUnit } from "../../lib/model/trip.ts";
import { type Instance, type Interval, LIMITS } from "../../lib/model/types.ts";
import { tell } from "./notice.ts";
import { openingKind, timeOf, usesClock } from "./place-times.ts";

const USUAL_DEPARTURE = 9 * 60;
const HERE = "here";

function readNumberRanges(text: string): Interval[] {
  return text.split(/\s*[,;]\s*/).map((range) => {
    const [, from, to] = /^(\d+(?:\.\d+)?)\s*[-–]\s*(\d+(?:\.\d+)?)?$/.exec(range) ?? [];
    if (from === undefined) throw new InputError("enter times from the start, as in 30-60, 90-120");
    if (to !== undefined && Number(to) < Number(from))
      throw new InputError(`the window from ${from} to ${to} ends before it opens`);
    return [Number(from), to === undefined ? LIMITS.budget : Number(to)];
  });
}

/** A table's readers name a line in their errors. */
function withoutPlace<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) error.message = error.message.replace(`${HERE}: `, "");
    throw error;
  }
}

const readClockRanges = (text: string): Interval[] => withoutPlace(() => readRanges(text, HERE));

function readHours(text: string): PlaceHours {
  const reader = new HoursReader();
  const hours = withoutPlace(() => reader.ofCell(text, HERE));
  if (reader.skippedAny)
    throw new InputError("enter hours like 9:00-17:00, or Mo-Fr 9:00-17:00; Sa 10:00-14:00");
  const notes = reader.notes.map((note) => note.text.replace(`: ${HERE}`, ""));
  if (notes.length > 0) tell(notes.join(" "));
  return hours;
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
function withList<Key extends "hours" | "weeklyHours" | "pins">(
  instance: Instance,
  key: Key,
  index: number,
  entry: NonNullable<Instance[Key]>[number],
): Instance {
  const lists = withEntry<unknown[]>(instance, instance[key], index, entry, []);
  return withField(instance, key, anyListed(lists) ? (lists as Instance[Key]) : undefined);
}

/** Times of day need a departure, and bring one where there is none. */
export function withOpening(instance: Instance, node: number, text: string): Instance {
  const index = instance.nodes.indexOf(node);
  const kind = openingKind(instance, index);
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
  if (kind === "beginTimes")
    return {
      ...timed,
      beginTimes: withEntry(instance, instance.beginTimes, index, readClockRanges(text), []),
    };
  const { daily, weekly } = readHours(text);
  const changed = withList(withList(timed, "hours", index, daily), "weeklyHours", index, weekly);
  // Hours from an older file may have been written out for each day already.
  return anyListed(instance.hours)
    ? changed
    : withField(changed, "dailyHours", changed.hours && true);
}

export function withPins(instance: Instance, node: number, text: string): Instance {
  return withList(instance, "pins", instance.nodes.indexOf(node), pinsIn(text, instance));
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
