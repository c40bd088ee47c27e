// Opening hours that name days: OpenStreetMap's syntax, and the looser ways in which people write it.

import { monthNamed, weekdayNamed } from "../../model/dates.ts";
import { isInputError } from "../../model/errors.ts";
import { MINUTES_A_DAY } from "../../model/quantities.ts";
import type { HoursRule, Interval } from "../../model/types.ts";
import { intervalsOf } from "./opening-hours.ts";

/** What a reading leaves out or guesses. */
export type Doubt = "holiday" | "comment" | "sun" | "openEnd" | "part";

export interface WeeklyHours {
  rules: HoursRule[];
  doubts: Set<Doubt>;
}

export const ALL_DAY: Interval = [0, MINUTES_A_DAY];

const LONGEST_TEXT = 1000;
/** As OpenStreetMap's tools take them where the place is not known. */
const SUN: Record<string, string> = {
  dawn: "05:30",
  sunrise: "06:00",
  sunset: "18:00",
  dusk: "18:30",
};
const GERMAN_DAYS: Record<string, number> = { di: 2, mi: 3, do: 4, so: 7 };
const DAY_GROUPS: [RegExp, number[]][] = [
  [/(daily|every ?day|all week)\b/y, [1, 2, 3, 4, 5, 6, 7]],
  [/weekdays?\b/y, [1, 2, 3, 4, 5]],
  [/weekends?\b/y, [6, 7]],
];
const CLOCK = String.raw`(?:\d\d?(?:[:.h][0-5]\d)?|\d\d?[0-5]\d)(?!\d)(?: ?[ap]\.?m\b\.?| ?h\b| ?uhr\b)?|noon|midnight|dawn|sunrise|sunset|dusk`;
const RANGE = new RegExp(
  String.raw`(?:from )?(${CLOCK}) ?(?:(?:-|to|until|till) ?(${CLOCK})(\+)?|(\+))`,
  "y",
);
const THROUGH = /-|(to|through|thru)\b/y;
const AND = /[,/&]|[au]nd\b/y;

/** Some weekdays, or only the nth of them in a month. */
type Days = Pick<HoursRule, "weekdays" | "nth">;
interface CalendarDate {
  year?: number;
  month: number;
  day?: number;
}

/** What stands between two separators. */
interface Clause {
  dates: Interval[];
  /** Absent if it names no days, and empty if only holidays. */
  days?: Days[];
  times?: Interval[];
  closes: boolean;
}

class Reader {
  readonly doubts = new Set<Doubt>();
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  get done(): boolean {
    return this.#at >= this.#text.length;
  }

  /** The pattern is sticky. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (!match) return undefined;
    this.#at = pattern.lastIndex + (this.#text[pattern.lastIndex] === " " ? 1 : 0);
    return match;
  }

  /** Takes nothing unless `read` gives something. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const from = this.#at;
    const found = read();
    if (found === undefined) this.#at = from;
    return found;
  }

  /** One or more. Items may also follow one another with no word between them. */
  list<T>(read: () => T[] | undefined): T[] | undefined {
    const items = this.attempt(read);
    const next = (): T[] | undefined => {
      this.take(AND);
      return read();
    };
    for (let more = items && this.attempt(next); more; more = this.attempt(next))
      items?.push(...more);
    return items;
  }

  word(numberOf: (word: string) => number | undefined): number | undefined {
    return this.attempt(() => numberOf(this.take(/([a-z]+)\.?/y)?.[1] ?? "") || undefined);
  }
}

function readDays(reader: Reader): Days[] | undefined {
  if (reader.take(/(ph|sh|(public |bank |school )?holidays?)\b( [+-]\d days?)?/y)) {
    reader.doubts.add("holiday");
    // "SH Mo-Fr" is about school holidays alone.
    reader.attempt(() => readDays(reader));
    return [];
  }
  const group = DAY_GROUPS.find(([pattern]) => reader.take(pattern));
  if (group) return [{ weekdays: group[1] }];
  const weekday = (): number | undefined =>
    reader.word((word) => weekdayNamed(word) || (word.length === 2 ? GERMAN_DAYS[word] : 0));
  const first = weekday();
  if (!first) return undefined;
  const [, weeks] = reader.take(/\[((?:-1|[1-5])(?:, ?(?:-1|[1-5]))*)\]/y) ?? [];
  if (weeks) return weeks.split(",").map((nth) => ({ weekdays: [first], nth: Number(nth) }));
  const last = reader.attempt(() => reader.take(THROUGH) && weekday()) ?? first;
  return [
    {
      weekdays: Array.from(
        { length: ((last - first + 7) % 7) + 1 },
        (_, step) => ((first + step - 1) % 7) + 1,
      ),
    },
  ];
}

function readDayOfMonth(reader: Reader): number | undefined {
  const day = reader.take(
    /(3[01]|[12]\d|0?[1-9])(?:st|nd|rd|th)?(?![\dh]|[:.]\d\d| ?[ap]m)\.?/y,
  )?.[1];
  return day === undefined ? undefined : Number(day);
}

function readDate(reader: Reader, mayHaveDay = true): CalendarDate | undefined {
  const iso = reader.take(/(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])\b/y);
  if (iso) return { year: Number(iso[1]), month: Number(iso[2]), day: Number(iso[3]) };
  const year = Number(reader.take(/20\d\d\b/y)?.[0]) || undefined;
  const dayBefore = readDayOfMonth(reader);
  const month = reader.word(monthNamed);
  return month
    ? { year, month, day: dayBefore ?? (mayHaveDay ? readDayOfMonth(reader) : undefined) }
    : undefined;
}

function readDates(reader: Reader): Interval[] | undefined {
  if (reader.take(/easter\b( [+-]\d+ days?)?/y)) {
    reader.doubts.add("holiday");
    return [[0, 0]];
  }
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

function readRange(reader: Reader): [string, string][] | undefined {
  const [, opens, closes, plus, openEnd] = reader.take(RANGE) ?? [];
  if (opens === undefined) return undefined;
  if (plus || openEnd) reader.doubts.add("openEnd");
  const ends = [opens, closes ?? "24:00"];
  if (ends.some((end) => SUN[end])) reader.doubts.add("sun");
  return [ends.map((end) => SUN[end] ?? end) as [string, string]];
}

function readTimes(reader: Reader): Interval[] | undefined {
  reader.take(/open\b/y);
  if (reader.take(/(24\/7|24 ?h(ours|rs)?|all day)\b/y)) return [ALL_DAY];
  const ranges = reader.list(() => readRange(reader));
  return ranges && intervalsOf(ranges, "", true);
}

/** "Apr-Oct: Mo-Fr 09:00-17:00", "Su off", "closed on Mondays" or "9-5 Mon-Fri". */
function readClause(reader: Reader): Clause | undefined {
  const closesFirst = reader.take(/(closed|except|not)\b( on\b)?:?/y) !== undefined;
  reader.take(/open\b/y);
  const selector = (): Pick<Clause, "dates" | "days"> => {
    const dates = reader.list(() => readDates(reader)) ?? [];
    reader.take(/:/y);
    const days = reader.list(() => readDays(reader));
    reader.take(/:/y);
    return { dates, days };
  };
  let { dates, days } = selector();
  const times = reader.attempt(() => readTimes(reader));
  if (times && !days && dates.length === 0) {
    const daysAfter = (): Days[] | undefined => {
      const hasComma = reader.take(/,/y);
      const found = reader.list(() => readDays(reader));
      return !hasComma || reader.done ? found : undefined;
    };
    days = reader.attempt(daysAfter);
  }
  // After times, a "closed" that days follow begins the next clause.
  const state = closesFirst
    ? undefined
    : reader.take(
        times ? /(off|closed(?! [a-z])|open|unknown)\b/y : /(off|closed|open|unknown)\b/y,
      )?.[1];
  const closes = closesFirst || state === "off" || state === "closed";
  // "May 10-18" may as well be hours.
  const hasDayOfMonth = dates.some(([from, to]) => to > from && to - from < 30);
  if (!times && !closes && !state && (hasDayOfMonth || !(days || dates.length))) return undefined;
  return { dates, days, times, closes };
}

function rulesOf({ dates, days, times, closes }: Clause, adds: boolean): HoursRule[] {
  const plain = days?.flatMap(({ weekdays = [], nth }) => (nth ? [] : weekdays)) ?? [];
  const weekdays = [...new Set(plain)].sort();
  const everyDay = !days || weekdays.length === 7;
  const selections: Days[] = everyDay
    ? [{}]
    : [...(plain.length > 0 ? [{ weekdays }] : []), ...days.filter(({ nth }) => nth)];
  const namesNoDay = !days && dates.length === 0;
  const effect = closes ? times && "close" : (adds || namesNoDay) && "add";
  const ranges =
    dates.length === 0
      ? [{}]
      : dates.filter(([from]) => from > 0).map((range) => ({ dates: range }));
  return ranges.flatMap((range) =>
    selections.map((selection) => ({
      ...selection,
      ...range,
      times: times ?? (closes ? [] : [ALL_DAY]),
      ...(effect && { effect }),
    })),
  );
}

/** What stands between two semicolons. Undefined if some of it cannot be read. */
function readPart(text: string, doubts: Set<Doubt>): HoursRule[] | undefined {
  const reader = new Reader(text);
  // In OpenStreetMap's syntax a comma adds times. In "Daily 9-17, Sunday 10-12" it does not.
  const commaAdds = !/\b(mon|tue|wed|thu|fri|sat|sun(?!set|rise)|daily|every|week)/.test(text);
  const rules: HoursRule[] = [];
  try {
    for (
      let adds = false;
      !reader.done;
      adds = reader.take(/[,/|.]|and\b/y)?.[0] === "," && commaAdds
    ) {
      const clause = readClause(reader);
      if (!clause) return undefined;
      rules.push(...rulesOf(clause, adds));
    }
  } catch (error) {
    if (isInputError(error)) return undefined;
    throw error;
  }
  for (const doubt of reader.doubts) doubts.add(doubt);
  return rules;
}

const opens = ({ times, effect }: HoursRule): boolean => times.length > 0 && effect !== "close";

/** Undefined for a text of which nothing can be read. */
export function readWeeklyHours(given: string): WeeklyHours | undefined {
  if (given.length > LONGEST_TEXT) return undefined;
  const doubts = new Set<Doubt>();
  const text = given
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[–—−~]/g, "-");
  if (/"/.test(text)) doubts.add("comment");
  // A day with a comment in place of times is mostly "by appointment".
  const bare = text
    .replace(/\b(mo|tu|we|th|fr|sa|su):? ?"[^"]*"/g, "$1 off")
    .replace(/"[^"]*"|[()]/g, " ");
  // What follows || holds where nothing before it does, so it is read first.
  const parts = bare
    .split("||")
    .reverse()
    .flatMap((rules) => rules.split(";"))
    .map((part) => part.replace(/\s+/g, " ").trim())
    .filter(Boolean);
  const read = parts.map((part) => readPart(part, doubts));
  const rules = read.flatMap((own) => own ?? []);
  if (read.includes(undefined)) doubts.add("part");
  if (rules.some(opens)) {
    // With nothing before it, a rule that adds is a plain one.
    const [{ effect, ...first }, ...rest] = rules as [HoursRule, ...HoursRule[]];
    return { rules: effect === "add" ? [first, ...rest] : rules, doubts };
  }
  if (parts.length === 0 || doubts.has("part")) return undefined;
  // "Su off" leaves the other days open. Google's "Monday: Closed" says nothing of them.
  return { rules: /day: ?closed/.test(text) ? rules : [{ times: [ALL_DAY] }, ...rules], doubts };
}

/** The rules that close a place on "Mondays", "Sa, Su" or "Dec 25". Undefined if it is no such list. */
export function readClosingDays(given: string): WeeklyHours | undefined {
  const items = given.replace(/^closed( on)?:? /i, "").split(/[,;/&]| and /i);
  const hours = readWeeklyHours(items.map((item) => `closed ${item}`).join(";"));
  const rules = hours?.rules.slice(1) ?? [];
  const namesDays = rules.every(
    ({ weekdays, dates, times }) => (weekdays || dates) && times.length === 0,
  );
  return hours && namesDays && !hours.doubts.has("part") ? { ...hours, rules } : undefined;
}
