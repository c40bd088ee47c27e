// Opening hours in one text: OpenStreetMap's syntax, and the looser ways in which people write them.
import { monthNamed, weekdayNamed } from "../../../model/dates.ts";
import { NOON, parseClock } from "../../../model/quantities.ts";
import type { HoursRule, Interval } from "../../../model/types.ts";
import type { Cell } from "../table.ts";
import type { Doubt } from "./doubts.ts";
import { ALL_DAY, ALWAYS, joined, lastEntryIn, namesDays, opens, type Rule } from "./rules.ts";
import { Scanner } from "./scanner.ts";
import { type Habits, NO_HABITS, readSpan, SUN } from "./spans.ts";
import { plainWords } from "./words.ts";

export interface Hours {
  rules: Rule[];
  doubts: Set<Doubt>;
}

const LONGEST_TEXT = 1000;
/** Looking for times among other words takes time by the square of the length. */
const LONGEST_SEARCHED = 300;
const PARTS_OF_DAY: [RegExp, Interval][] = [
  [/(mornings?|am)\b/y, [0, NOON]],
  [/(afternoons?|pm)\b/y, [NOON, 18 * 60]],
  [/evenings?\b/y, [18 * 60, 24 * 60]],
];
const DAY_GROUPS: [RegExp, number[]][] = [
  [/daily\b/y, [1, 2, 3, 4, 5, 6, 7]],
  [/weekdays?\b|平日/y, [1, 2, 3, 4, 5]],
  [/weekends?\b/y, [6, 7]],
];
const CLOCK = String.raw`(?:\d\d?(?:[:.h][0-5]\d(?::[0-5]\d)?)?|\d\d?[0-5]\d)(?!\d|[:.]\d)(?:[ap]m?\b| ?h\b)?|(?:12 ?)?(?:noon|midnight)|dawn|sunrise|sunset|dusk`;
const RANGE = new RegExp(
  String.raw`(?:from )?(${CLOCK}) ?(?:-|,? ?to) ?(${CLOCK})(\+(?! ?\d))?`,
  "y",
);
const BETWEEN = new RegExp(`from (${CLOCK}) and (${CLOCK})`, "y");
const OPEN_END = new RegExp(
  String.raw`(?:from )?(${CLOCK}) ?(?:\+|onwards\b|(?:-|to) ?(?:late\b|close\b|$))|from (${CLOCK})`,
  "y",
);
const UNTIL = new RegExp(`(?:to|-) ?(${CLOCK})`, "y");
const POINT = /(?:at )?(\d\d?[:h][0-5]\d(?:[ap]m)?|\d\d?[ap]m)(?![\d:])/y;
const LAST_ENTRY = new RegExp(
  String.raw`lastentry ?(?::|at|is|to)? ?(?:(\d{1,3}) ?(min|h)\.? (?:to|vor|avant|antes|prima)\b[a-z ]*|(${CLOCK}))`,
  "y",
);
const THROUGH = /-|to\b/y;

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

class Reader extends Scanner {
  readonly doubts = new Set<Doubt>();
  readonly habits: Habits;
  /** Of the rule before: "Thu until 21" after "10-18" opens at 10 too. */
  opening = 0;

  constructor(text: string, habits: Habits) {
    super(text);
    this.habits = habits;
  }
}

function readDays(reader: Reader): Days[] | undefined {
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

/** `after` is when the range before it ended. */
function readRange(reader: Reader, after: number): Interval | undefined {
  const { doubts, habits } = reader;
  const span = (first = "00:00", last = "24:00"): Interval | undefined => {
    if (SUN.has(first) || SUN.has(last)) doubts.add("sun");
    return readSpan(SUN.get(first) ?? first, SUN.get(last) ?? last, { ...habits, after }, doubts);
  };
  const range = reader.take(RANGE) ?? reader.take(BETWEEN);
  const openEnd = range ? undefined : reader.take(OPEN_END);
  if (range?.[3] || openEnd) doubts.add("openEnd");
  if (range) return span(range[1], range[2]);
  if (openEnd) return span(openEnd[1] ?? openEnd[2], "");
  const until = reader.take(UNTIL)?.[1];
  const [, closes] = (until && span("", until)) || [];
  if (closes !== undefined) return [reader.opening < closes ? reader.opening : 0, closes];
  const part = PARTS_OF_DAY.find(([pattern]) => reader.take(pattern));
  if (part) doubts.add("partOfDay");
  const point = part ? undefined : reader.take(POINT)?.[1];
  const from = point === undefined ? undefined : span(point, "")?.[0];
  return from === undefined ? part?.[1] : [from, from];
}

function readTimes(reader: Reader): Interval[] | undefined {
  reader.take(/open\b/y);
  if (reader.take(/(24\/7|24 ?h(?! ?-)|all day)\b( ?a day| open)?/y)) return [ALL_DAY];
  let after = 0;
  return reader.list(() => {
    const range = readRange(reader, after);
    after = range?.[1] ?? after;
    return range && [range];
  });
}

/** "last entry 16:30", or "last entry 30 min before closing". It limits the rules that have none yet. */
function readLastEntry(reader: Reader, rules: Rule[]): boolean {
  const [found, amount, unit, clock = ""] = reader.take(LAST_ENTRY) ?? [];
  const [ahead, minutes] = [Number(amount) * (unit === "h" ? 60 : 1), parseClock(clock)];
  if (!found || (minutes === undefined && !amount)) return false;
  for (const rule of rules.filter(opens)) {
    const last = lastEntryIn(rule.times, minutes ?? 0);
    rule.begins ??= rule.times.map(([from, to]) => [
      from,
      amount ? Math.max(from, to - ahead) : from <= last ? Math.min(last, to) : to,
    ]);
  }
  return true;
}

/** "Apr-Oct: Mo-Fr 09:00-17:00", "Su off", "closed on Mondays" or "9-5 Mon-Fri". */
function readClause(reader: Reader): Clause | undefined {
  const closesFirst = reader.take(/(closed|except|not|sauf|excepto)\b:?/y) !== undefined;
  reader.take(/open\b/y);
  const selector = (): Pick<Clause, "dates" | "days"> => {
    const dates = reader.list(() => readDates(reader)) ?? [];
    reader.take(/:/y);
    const days = reader.list(() => readDays(reader));
    reader.take(days ? /[:-]/y : /:/y);
    return { dates, days };
  };
  let { dates, days } = selector();
  const times = reader.attempt(() => readTimes(reader));
  if (times && !days && dates.length === 0) {
    const daysAfter = (): Days[] | undefined => {
      const hasComma = reader.take(/,/y);
      const found = reader.list(() => readDays(reader));
      const areClosed = reader.take(/(off|closed)(?! ?[a-z])/y);
      return (!hasComma || reader.done) && !areClosed ? found : undefined;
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

function rulesOf({ dates, days, times, closes }: Clause, adds: boolean): Rule[] {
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
function readPart(reader: Reader, earlier: Rule[], commaAdds: boolean): Rule[] | undefined {
  const rules: Rule[] = [];
  let latest = earlier;
  for (
    let adds = false;
    !reader.done;
    adds = reader.take(/[,/|.]|and\b/y)?.[0] === "," && commaAdds
  ) {
    if (readLastEntry(reader, latest)) continue;
    reader.opening = latest.find(opens)?.times[0]?.[0] ?? reader.opening;
    const clause = readClause(reader);
    if (!clause) return undefined;
    latest = rulesOf(clause, adds);
    rules.push(...latest);
  }
  return rules;
}

/** The clauses with a range of times that stand among other words. */
function pickClauses(reader: Reader): Rule[] {
  const lists: Rule[][] = [];
  while (!reader.done) {
    const clause = reader.attempt(() => {
      const found = readClause(reader);
      return found?.times?.some(([from, to]) => to > from) || (found?.closes && found.days)
        ? found
        : undefined;
    });
    if (clause) lists.push(rulesOf(clause, false));
    else if (!readLastEntry(reader, lists.flat())) reader.take(/[\d:.+-]+|\p{L}+|./suy);
  }
  return joined(lists);
}

function readParts(text: string, habits: Habits): Hours {
  const hours: Hours = { rules: [], doubts: new Set() };
  const read = (part: string, commaAdds: boolean): boolean => {
    const reader = new Reader(part.replace(/[() ]+/g, " ").trim(), habits);
    const rules = readPart(reader, hours.rules, commaAdds);
    hours.rules.push(...(rules ?? []));
    if (rules) for (const doubt of reader.doubts) hours.doubts.add(doubt);
    return rules !== undefined;
  };
  // What follows || holds where nothing before it does, so it is read first.
  for (const part of text
    .split("||")
    .reverse()
    .flatMap((rules) => rules.split(";"))) {
    // In OpenStreetMap's syntax a comma adds times. In "Daily 9-17, Sunday 10-12" it does not.
    const commaAdds = !/\b(mon|tue|wed|thu|fri|sat|sun(?!set|rise)|daily|every|week)/.test(part);
    if (read(part, commaAdds)) continue;
    hours.doubts.add("part");
    if (part.includes("(")) read(part.replace(/\([^()]*\)?/g, " "), commaAdds);
  }
  if (!hours.doubts.has("part") || hours.rules.some(opens) || text.length > LONGEST_SEARCHED)
    return hours;
  const reader = new Reader(text.replace(/[() ]+/g, " ").trim(), habits);
  return { rules: pickClauses(reader), doubts: new Set([...reader.doubts, "part"]) };
}

/** Undefined for a text of which nothing can be read. A time alone is a range of no length. */
export function readHours(cell: Cell, habits = NO_HABITS): Hours | undefined {
  if (String(cell).length > LONGEST_TEXT) return undefined;
  const text = plainWords(cell);
  // A day with a comment in place of times is mostly "by appointment".
  const bare = text
    .replace(/\b(mo|tu|we|th|fr|sa|su):? ?"[^"]*"/g, "$1 off")
    .replace(/"[^"]*"/g, " ");
  const { rules, doubts } = readParts(bare, habits);
  if (text.includes('"')) doubts.add("comment");
  if (rules.some(opens)) {
    // With nothing before it, a rule that adds is a plain one.
    const [{ effect, ...first }, ...rest] = rules as [Rule, ...Rule[]];
    return { rules: effect === "add" ? [first, ...rest] : rules, doubts };
  }
  if (doubts.has("part") || (rules.length === 0 && !doubts.has("holiday"))) return undefined;
  // "Su off" leaves the other days open. Google's "Monday: Closed" says nothing of them.
  const closesAll =
    /day: ?closed/.test(text) || (!rules.every(namesDays) && rules.every(({ effect }) => !effect));
  return { rules: closesAll ? rules : [...ALWAYS, ...rules], doubts };
}

/** A rule for all day on each of "Mondays", "Sa, Su" or "Dec 25". Undefined if it is no such list. */
export function readDayList(cell: Cell): Hours | undefined {
  if (String(cell).length > LONGEST_TEXT) return undefined;
  const items = plainWords(cell)
    .replace(/\bclosed\b:?/g, "")
    .split(/[,;/&]|\band\b/);
  const { rules, doubts } = readParts(items.map((item) => `closed ${item}`).join(";"), NO_HABITS);
  const isDaily = items.join().trim() === "daily";
  const isList = rules.every((rule) => (namesDays(rule) || isDaily) && rule.times.length === 0);
  return isList && !doubts.has("part")
    ? { rules: rules.map((rule) => ({ ...rule, times: [ALL_DAY] })), doubts }
    : undefined;
}
