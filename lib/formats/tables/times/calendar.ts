// The weekdays and the dates that opening hours name.
import { monthNamed, weekdayNamed } from "../../../model/dates.ts";
import type { HoursRule, Interval } from "../../../model/types.ts";
import { Scanner } from "./scanner.ts";

const DAY_GROUPS: [RegExp, number[]][] = [
  [/daily\b/y, [1, 2, 3, 4, 5, 6, 7]],
  [/weekdays?\b|平日/y, [1, 2, 3, 4, 5]],
  [/weekends?\b/y, [6, 7]],
];
const THROUGH = /-|to\b/y;

/** Some weekdays, or only the nth of them in a month. */
export type Days = Pick<HoursRule, "weekdays" | "nth">;
interface CalendarDate {
  year?: number;
  month: number;
  day?: number;
}

/** Friday to Monday are 5, 6, 7 and 1. */
const weekdaysFrom = (first: number, last: number): number[] =>
  Array.from({ length: ((last - first + 7) % 7) + 1 }, (_, step) => ((first + step - 1) % 7) + 1);

function readDays(reader: Scanner): Days[] | undefined {
  if (reader.take(/(ph|sh|(public |bank |school )?holidays?)\b( [+-]\d days?)?/y)) {
    reader.doubts.add("holiday");
    // "SH Mo-Fr" is about school holidays alone.
    reader.attempt(() => readDays(reader));
    return [];
  }
  reader.take(/(from|on|every)\b/y);
  const group = DAY_GROUPS.find(([pattern]) => reader.take(pattern));
  if (group) return [{ weekdays: group[1] }];
  const weekday = (): number | undefined => reader.word(weekdayNamed);
  const first = weekday();
  if (!first) return undefined;
  const [, weeks] = reader.take(/\[((?:-1|[1-5])(?:, ?(?:-1|[1-5]))*)\]/y) ?? [];
  if (weeks) return weeks.split(",").map((nth) => ({ weekdays: [first], nth: Number(nth) }));
  const last = reader.attempt(() => reader.take(THROUGH) && weekday()) ?? first;
  return [{ weekdays: weekdaysFrom(first, last) }];
}

/** Of "mon", "mon-fri" or "weekend". */
export const weekdaysIn = (text: string): number[] | undefined =>
  readDays(new Scanner(text))?.[0]?.weekdays;

/** "Mo-Fr", "Sa, Su" or "daily except Monday". */
export function readAllDays(reader: Scanner): Days[] | undefined {
  const readList = (): Days[] | undefined => reader.list(() => readDays(reader));
  const days = readList();
  const exceptions = reader.attempt(() => {
    const found = days && reader.take(/,? ?except\b/y) && readList();
    return found?.some(({ nth }) => nth) ? undefined : found;
  });
  const excepted = exceptions?.flatMap(({ weekdays = [] }) => weekdays) ?? [];
  return days?.map((one) => ({
    ...one,
    weekdays: one.weekdays?.filter((day) => !excepted.includes(day)),
  }));
}

function readDayOfMonth(reader: Scanner): number | undefined {
  const day = reader.take(
    /(3[01]|[12]\d|0?[1-9])(?:st|nd|rd|th)?(?![\dh]|[:.]\d\d| ?[ap]m)\.?/y,
  )?.[1];
  return day === undefined ? undefined : Number(day);
}

function readDate(reader: Scanner, mayHaveDay = true): CalendarDate | undefined {
  const iso = reader.take(/(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])\b/y);
  if (iso) return { year: Number(iso[1]), month: Number(iso[2]), day: Number(iso[3]) };
  const year = Number(reader.take(/20\d\d\b/y)?.[0]) || undefined;
  const dayBefore = readDayOfMonth(reader);
  const month = reader.word(monthNamed);
  return month
    ? { year, month, day: dayBefore ?? (mayHaveDay ? readDayOfMonth(reader) : undefined) }
    : undefined;
}

export function readDates(reader: Scanner): Interval[] | undefined {
  if (reader.take(/easter\b( [+-]\d+ days?)?/y)) {
    reader.doubts.add("holiday");
    return [[0, 0]];
  }
  reader.take(/from\b/y);
  const first = readDate(reader);
  if (!first) return undefined;
  const readLast = (): CalendarDate | undefined => {
    const whole = reader.attempt(() => readDate(reader, first.day !== undefined));
    const day = whole || first.day === undefined ? undefined : readDayOfMonth(reader);
    return day ? { ...first, day } : whole;
  };
  const last = reader.attempt(() => reader.take(THROUGH) && readLast()) ?? first;
  const [from, to] = [100 * first.month + (first.day ?? 1), 100 * last.month + (last.day ?? 31)];
  if (!first.year) return [[from, to]];
  const dates: Interval = [
    10_000 * first.year + from,
    10_000 * (last.year ?? first.year + Number(to < from)) + to,
  ];
  return dates[0] <= dates[1] ? [dates] : undefined;
}
