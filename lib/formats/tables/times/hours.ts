// Opening hours in one text: OpenStreetMap's syntax, and the looser ways in which people write them.
import { lacksHalf, MINUTES_A_DAY, NOON, parseClock } from "../../../model/quantities.ts";
import type { Interval } from "../../../model/types.ts";
import type { Cell } from "../table.ts";
import { type Days, readAllDays, readDates } from "./calendar.ts";
import type { Doubt } from "./doubts.ts";
import { readDuration } from "./durations.ts";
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
/** "Until 2028" is a year. */
const UNTIL = new RegExp(`(?:to|-) ?(?!20[23][1-9])(${CLOCK})`, "y");
const POINT = /(?:at )?(\d\d?[:h][0-5]\d(?:[ap]m)?|\d\d?[ap]m)(?![\d:])/y;
const LAST_ENTRY = new RegExp(
  String.raw`lastentry ?(?::|at|is|to)? ?(?:((?:\d{1,3}|one|an|half an) ?(?:min|h))\.? (?:to|vor|avant|antes|prima)\b[a-z ]*|(${CLOCK}))`,
  "y",
);

/** What stands between two separators. */
interface Clause {
  dates: Interval[];
  /** Absent if it names no days, and empty if only holidays. */
  days?: Days[];
  times?: Interval[];
  closes: boolean;
  /** It adds its times to those of the clause before it. */
  goesOn?: boolean;
}

class Reader extends Scanner {
  readonly habits: Habits;
  /** The last clause that gave times of opening. The next one may leave out what it shares with it. */
  before: Clause | undefined;

  constructor(text: string, habits: Habits, before?: Clause) {
    super(text.replace(/[() ]+/g, " ").trim());
    this.habits = habits;
    this.before = before;
  }
}

/** "Fri until 9" after "10-6" opens at 10 too, and closes at the 9 o'clock that is nearest to 6. */
function likeBefore({ before, doubts }: Reader, until: string): Interval | undefined {
  const [opens, usual] = [before?.times?.[0]?.[0], before?.times?.at(-1)?.[1]];
  const written = parseClock(until);
  if (opens === undefined || usual === undefined || written === undefined) return undefined;
  const step = lacksHalf(until) ? NOON : MINUTES_A_DAY;
  let closes = written;
  while (closes <= opens || usual - closes > step / 2) closes += step;
  if (closes > 2 * MINUTES_A_DAY) return undefined;
  if (closes !== written) doubts.add(closes > MINUTES_A_DAY ? "pastMidnight" : "afternoon");
  return [opens, closes];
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
  if (until) return likeBefore(reader, until) ?? span("", until);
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
  const [found, amount, clock = ""] = reader.take(LAST_ENTRY) ?? [];
  const [ahead, minutes] = [readDuration(amount ?? "")?.minutes ?? 0, parseClock(clock)];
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

/** The days of "9-5 Mon-Fri 10-2 Sat" are those of the times before them, but not those of "10-18 Thu 10-21". */
function readDaysAfter(reader: Reader): Days[] | undefined {
  const hasComma = reader.take(/,/y);
  const days = readAllDays(reader);
  // Looking further ahead than a week would take time by the square of the length.
  const endsInDays = (ahead = 7): boolean =>
    ahead === 0 ||
    !readTimes(reader) ||
    (readAllDays(reader) !== undefined && endsInDays(ahead - 1));
  const areClosed = reader.take(/(off|closed)(?! ?[a-z])/y);
  return days && (!hasComma || reader.done) && !areClosed && reader.peek(endsInDays)
    ? days
    : undefined;
}

/** "Apr-Oct: Mo-Fr 09:00-17:00", "Su off", "closed on Mondays" or "9-5 Mon-Fri". */
function readClause(reader: Reader): Clause | undefined {
  const closesFirst = reader.take(/(closed|except|not)\b:?/y)?.[1];
  reader.take(/open\b/y);
  let dates = reader.list(() => readDates(reader)) ?? [];
  // In "Tue-Sun, 10-18" the comma separates nothing, but in "closed Mon, 10-18" it does.
  const next = <T>(read: (reader: Reader) => T | undefined, follows: boolean): T | undefined =>
    reader.attempt(() => {
      if (follows && !closesFirst) reader.take(/,/y);
      return read(reader);
    });
  reader.take(/:/y);
  let days = next(readAllDays, dates.length > 0);
  reader.take(days ? /[:=-]|,(?= ?closed(?! \w))/y : /:/y);
  const isBare = !days && dates.length === 0;
  const times = next(readTimes, !isBare);
  if (times && isBare) days = reader.attempt(() => readDaysAfter(reader));
  // After times, a "closed" that days or times follow begins the next clause.
  const state = closesFirst
    ? undefined
    : reader.take(
        times ? /(off|closed(?! \w)|open|unknown)\b/y : /(off|closed|open|unknown)\b/y,
      )?.[1];
  // "9-17 except Sunday 10-14" gives Sunday other hours.
  const differs = closesFirst === "except" && times && !isBare && reader.before;
  const closes = (closesFirst !== undefined && !differs) || state === "off" || state === "closed";
  // "May 10-18" may as well be hours.
  const hasDayOfMonth = dates.some(([from, to]) => to > from && to - from < 30);
  if (!times && !closes && !state && (hasDayOfMonth || !(days || dates.length))) return undefined;
  if (!times || closes) return { dates, days, times, closes };
  // "Mo-Fr 8-12; 14-18" goes on with the same days.
  const { before } = reader;
  const goesOn =
    isBare && !days && (times[0]?.[0] ?? 0) >= (before?.times?.at(-1)?.[1] ?? Infinity);
  if (before && goesOn) ({ dates, days } = before);
  if (goesOn && days) reader.doubts.add("sameDays");
  reader.before = { dates, days, times, closes, goesOn };
  return reader.before;
}

function rulesOf({ dates, days, times, closes, goesOn }: Clause, adds: boolean): Rule[] {
  const plain = days?.flatMap(({ weekdays = [], nth }) => (nth ? [] : weekdays)) ?? [];
  const weekdays = [...new Set(plain)].sort();
  const everyDay = !days || weekdays.length === 7;
  const selections: Days[] = everyDay
    ? [{}]
    : [...(plain.length > 0 ? [{ weekdays }] : []), ...days.filter(({ nth }) => nth)];
  const namesNoDay = !days && dates.length === 0;
  const effect = closes ? times && "close" : (adds || namesNoDay || goesOn) && "add";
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
    // The end of a range of days whose first is unknown would pass for the only day.
    else if (!readLastEntry(reader, lists.flat()))
      reader.take(/[\d:.+-]+|\p{L}+(\.? ?(-|to ) ?\p{L}+)?|./suy);
  }
  return joined(lists);
}

function readParts(text: string, habits: Habits): Hours {
  const hours: Hours = { rules: [], doubts: new Set() };
  let before: Clause | undefined;
  const read = (part: string, commaAdds: boolean): boolean => {
    const reader = new Reader(part, habits, before);
    const rules = readPart(reader, hours.rules, commaAdds);
    if (!rules) return false;
    hours.rules.push(...rules);
    for (const doubt of reader.doubts) hours.doubts.add(doubt);
    before = reader.before;
    return true;
  };
  // What follows || holds where nothing before it does, so it is read first.
  for (const part of text
    .split("||")
    .reverse()
    .flatMap((rules) => rules.split(";"))) {
    // In OpenStreetMap's syntax a comma adds times. In "Daily 9-17, Sunday 10-12" it does not.
    const commaAdds = !/\b(mon|tue|wed|thu|fri|sat|sun(?!set|rise)|daily|every|week|except)/.test(
      part,
    );
    if (read(part, commaAdds)) continue;
    hours.doubts.add("part");
    if (part.includes("(")) read(part.replace(/\([^()]*\)?/g, " "), commaAdds);
  }
  if (!hours.doubts.has("part") || hours.rules.some(opens) || text.length > LONGEST_SEARCHED)
    return hours;
  const reader = new Reader(text, habits);
  return { rules: pickClauses(reader), doubts: new Set([...reader.doubts, "part"]) };
}

/** The first times have nothing to add to. In "closed on Mondays, 10-18" they do not open Monday again. */
function withUsualFirst(rules: Rule[]): Rule[] {
  const at = rules.findIndex(opens);
  const { effect, ...usual } = rules[at] as Rule;
  const areExceptions = rules.slice(0, at).every((rule) => namesDays(rule) || rule.effect);
  return effect === "add" && areExceptions && (at === 0 || !namesDays(usual))
    ? [usual, ...rules.toSpliced(at, 1)]
    : rules;
}

/** Undefined for a text of which nothing can be read. A time alone is a range of no length. */
export function readHours(cell: Cell, habits = NO_HABITS): Hours | undefined {
  // Programs write -1 for no value.
  if (String(cell).length > LONGEST_TEXT || Number(cell) < 0) return undefined;
  const text = plainWords(cell);
  // A day with a comment in place of times is mostly "by appointment".
  const bare = text
    .replace(/\b(mo|tu|we|th|fr|sa|su):? ?"[^"]*"/g, "$1 off")
    .replace(/"[^"]*"/g, " ");
  const { rules, doubts } = readParts(bare, habits);
  if (text.includes('"')) doubts.add("comment");
  if (rules.some(opens)) return { rules: withUsualFirst(rules), doubts };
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
