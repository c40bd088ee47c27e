// Two columns that say from when and until when.
import { dayAfter, isWeekday } from "../../../model/dates.ts";
import { MINUTES_A_DAY, parseClock } from "../../../model/quantities.ts";
import type { Interval } from "../../../model/types.ts";
import type { Role } from "../../read-options.ts";
import { qualifierOf } from "../headings.ts";
import type { Reading } from "../reading.ts";
import type { Cell } from "../table.ts";
import type { Doubt } from "./doubts.ts";
import { listedClocks, type Moment } from "./moments.ts";
import { ALL_DAY, digitsOf, onDay, type Rule } from "./rules.ts";
import { type Habits, readSpan } from "./spans.ts";

export interface Pair {
  /** Either may be absent. */
  columns: [number | undefined, number | undefined];
  /** From 1, where the headings name any. */
  weekdays?: number[];
}

/** The roles' own columns, and those that only a number or a weekday tells from them. Those for more days come first. */
export function pairsOf({ sections, assignment }: Reading, first: Role, last: Role): Pair[] {
  const { columns, siblings } = assignment;
  const pairs = new Map<string, Pair>();
  const hasSiblings = [...siblings.values()].some((role) => role === first || role === last);
  for (const [side, role] of [first, last].entries()) {
    const own = [
      columns[role],
      ...[...siblings.keys()].filter((column) => siblings.get(column) === role),
    ];
    for (const column of own.filter((one) => one !== undefined)) {
      const { own: which, weekdays } = qualifierOf(sections.header.cells[column] ?? "");
      const key = hasSiblings ? which : "";
      const pair = pairs.get(key) ?? { columns: [undefined, undefined], weekdays };
      pair.columns[side] = column;
      pairs.set(key, pair);
    }
  }
  const dayCount = ({ weekdays }: Pair): number => weekdays?.length ?? 7;
  return [...pairs.values()].sort((one, other) => dayCount(other) - dayCount(one));
}

/** "9:00; 14:00" beside "12:00; 18:00" are two pairs. */
export function listedPairs(cells: Cell[]): Cell[][] {
  const [firsts = [], lasts = []] = cells.map(listedClocks);
  const areLists = cells[0] !== cells[1] && firsts.length > 0 && firsts.length === lasts.length;
  return areLists ? firsts.map((first, at) => [first, lasts[at] ?? ""]) : [cells];
}

/** For a window with a date on one side only. */
const [FIRST_DATE, LAST_DATE] = ["2000-01-01", "2099-12-31"];

function overDates(first: Moment, last: Moment): Rule[] {
  const [begins = FIRST_DATE, ends = LAST_DATE] = [first.day, last.day];
  const [from = 0, to = MINUTES_A_DAY] = [first, last].map(({ clock }) => parseClock(clock));
  const pieces: [string, string, Interval][] = [
    [begins, begins, [from || MINUTES_A_DAY, MINUTES_A_DAY]],
    [dayAfter(begins, from > 0 ? 1 : 0), dayAfter(ends, to < MINUTES_A_DAY ? -1 : 0), ALL_DAY],
    [ends, ends, [0, to % MINUTES_A_DAY]],
  ];
  return pieces
    .filter(([one, other, [opens, closes]]) => one <= other && opens < closes)
    .map(([one, other, time]) => ({ dates: [digitsOf(one), digitsOf(other)], times: [time] }));
}

/** An absent side sets no limit. Two equal times are one moment, unless they are a place's `hours`. */
export function rulesBetween(
  first: Moment = { clock: "" },
  last: Moment = { clock: "" },
  style: Habits & { areHours: boolean },
  doubts: Set<Doubt>,
): Rule[] | undefined {
  const day = first.day ?? last.day;
  const [from, to] = [parseClock(first.clock), parseClock(last.clock)];
  const isOneNight =
    first.day &&
    from !== undefined &&
    to !== undefined &&
    to <= from &&
    last.day === dayAfter(first.day, 1);
  const isOneDay =
    first.day === last.day || isOneNight || (first.day ? !last.day && last.clock : first.clock);
  if (day && !isWeekday(day) && !isOneDay)
    return first.day && last.day && last.day < first.day ? undefined : overDates(first, last);
  const isMoment = from !== undefined && from === to && !isOneNight && !style.areHours;
  const span = readSpan(
    first.clock,
    isMoment ? "" : last.clock,
    style,
    isOneNight ? new Set() : doubts,
  );
  return span && [{ ...(day && onDay(day)), times: [isMoment ? [span[0], span[0]] : span] }];
}
