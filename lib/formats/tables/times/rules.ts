// A place's times as rules by day, from which the instance's lists are made.
import { isWeekday, weekdayNamed } from "../../../model/dates.ts";
import { MINUTES_A_DAY, NOON } from "../../../model/quantities.ts";
import type { HoursRule, Interval } from "../../../model/types.ts";

export interface Rule extends HoursRule {
  /** When a visit may begin on the rule's days. Absent for whenever it is open. */
  begins?: Interval[];
}

/** A weekly list replaces the daily one before it. All are empty for any time. */
export interface PlaceTimes {
  hours: Interval[];
  weeklyHours: HoursRule[];
  beginTimes: Interval[];
  weeklyBegins: HoursRule[];
}

export const ALL_DAY: Interval = [0, MINUTES_A_DAY];
export const ALWAYS: Rule[] = [{ times: [ALL_DAY] }];

export const opens = ({ times, effect }: Rule): boolean => times.length > 0 && effect !== "close";
export const namesDays = ({ weekdays, dates, nth }: Rule): boolean =>
  Boolean(weekdays || dates || nth);

export const digitsOf = (date: string): number => Number(date.replaceAll("-", ""));

/** For a weekday or a date. */
export const onDay = (day: string): Pick<Rule, "weekdays" | "dates"> =>
  isWeekday(day) ? { weekdays: [weekdayNamed(day)] } : { dates: [digitsOf(day), digitsOf(day)] };

/** The same times as bounds on the begin of a visit, and no longer on all of it. */
export const asBegins = (rule: Rule): Rule =>
  opens(rule) ? { ...rule, times: [ALL_DAY], begins: rule.begins ?? rule.times } : rule;

function common(some: Interval[], others: Interval[]): Interval[] {
  return some
    .flatMap(([from, to]) => others.map(([a, b]): Interval => [Math.max(from, a), Math.min(to, b)]))
    .filter(([from, to]) => from <= to);
}

function union(times: Interval[]): Interval[] {
  const merged: Interval[] = [];
  for (const [from, to] of times.toSorted(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}

/** Lists of which each adds its times to those of the lists before it. */
export function joined(lists: Rule[][]): Rule[] {
  return lists
    .filter(({ length }) => length > 0)
    .flatMap((rules, list) =>
      rules.map((rule, index): Rule => {
        const adds = list > 0 && index === 0 && !rule.effect && opens(rule);
        return adds ? { ...rule, effect: "add" } : rule;
      }),
    );
}

function holdsDate([first, last]: Interval, date: number): boolean {
  const own = first < 10_000 ? date % 10_000 : date;
  return first <= last ? own >= first && own <= last : own >= first || own <= last;
}

/** The rules, on the days of each limit only, and with its begins. */
export function limitedTo(rules: Rule[], limits: Rule[]): Rule[] {
  const narrowed = (rule: Rule, limit: Rule): Rule[] => {
    const weekdays = limit.weekdays?.filter((day) => rule.weekdays?.includes(day) ?? true);
    if (
      weekdays?.length === 0 ||
      (rule.dates && limit.dates && !holdsDate(rule.dates, limit.dates[0]))
    )
      return [];
    const begins = rule.begins && limit.begins && common(rule.begins, limit.begins);
    const times = opens(limit) ? rule.times : [];
    return [
      {
        ...limit,
        ...rule,
        times,
        ...(weekdays && { weekdays }),
        ...(limit.dates && { dates: limit.dates }),
        ...(begins && { begins }),
      },
    ];
  };
  return joined(limits.map((limit) => rules.flatMap((rule) => narrowed(rule, limit))));
}

/** The moment within the hours at which a clock shows a last entry: 16:00 for "4" in "9-5". */
export function lastEntryIn(times: Interval[], minutes: number): number {
  const isWithin = (time: number): boolean =>
    times.some(([from, to]) => from <= time && time <= to);
  return [minutes, minutes + NOON, minutes + MINUTES_A_DAY].find(isWithin) ?? minutes;
}

const isAllDay = (times: Interval[]): boolean => String(times) === String(ALL_DAY);

const boundsOnlyBegins = (rule: Rule): boolean => Boolean(rule.begins) && isAllDay(rule.times);

function beginsOf(rules: Rule[]): Pick<PlaceTimes, "beginTimes" | "weeklyBegins"> {
  const open = rules.filter(opens);
  if (!open.some(({ begins }) => begins)) return { beginTimes: [], weeklyBegins: [] };
  const byDays = new Map<string, Interval[]>();
  for (const { weekdays, dates, nth, times, begins = times } of open) {
    const days = `${weekdays} ${dates} ${nth}`;
    byDays.set(days, union([...(byDays.get(days) ?? []), ...begins]));
  }
  const [daily = [], ...others] = byDays.values();
  const isDaily =
    daily.length > 0 &&
    others.every((begins) => String(begins) === String(daily)) &&
    // As hours, a whole day would forbid a visit that passes its midnight.
    !(open.every(boundsOnlyBegins) && rules.some(namesDays));
  return isDaily
    ? { beginTimes: isAllDay(daily) ? [] : daily, weeklyBegins: [] }
    : {
        beginTimes: [],
        weeklyBegins: rules.map(({ begins, ...rule }) =>
          begins && opens(rule) ? { ...rule, times: begins } : rule,
        ),
      };
}

function hoursOf(rules: HoursRule[]): Pick<PlaceTimes, "hours" | "weeklyHours"> {
  if (rules.some((rule) => namesDays(rule) || rule.effect === "close"))
    return { hours: [], weeklyHours: rules };
  let daily = [ALL_DAY];
  for (const { times, effect } of rules) daily = effect ? union([...daily, ...times]) : times;
  // "Closed" is a time of no length at midnight.
  const hours: Interval[] = daily.length === 0 ? [[0, 0]] : daily;
  return { hours: isAllDay(hours) ? [] : hours, weeklyHours: [] };
}

/** No rules are any time. */
export function placeTimesOf(rules: Rule[]): PlaceTimes {
  const begins = beginsOf(rules);
  const beginsSayAll =
    begins.weeklyBegins.length > 0 &&
    rules.every((rule) => rule.times.length === 0 || boundsOnlyBegins(rule));
  return { ...hoursOf(beginsSayAll ? [] : rules.map(({ begins: _, ...rule }) => rule)), ...begins };
}
