// Two times of day as a person reads them: "1-5" is in the afternoon where "9-5" stands beside it.
import { lacksHalf, MINUTES_A_DAY, NOON, parseClock, spanOf } from "../../../model/quantities.ts";
import type { Interval } from "../../../model/types.ts";
import type { Doubt } from "./doubts.ts";

/** The clocks that a table's times show to be in use. */
export interface Habits {
  twelveHours: boolean;
  twentyFourHours: boolean;
}

export const NO_HABITS: Habits = { twelveHours: false, twentyFourHours: false };

/** As OpenStreetMap's tools take them where the place is not known. */
export const SUN = new Map([
  ["dawn", "05:30"],
  ["sunrise", "06:00"],
  ["sunset", "18:00"],
  ["dusk", "18:30"],
]);

/** Few places open before this. One that does shows it by the 24-hour clock, and hardly before `NIGHT`. */
const DAWN = 6 * 60;
const NIGHT = 4 * 60;

/** From texts such as "9-5" and "14:00-18:00". */
export function habitsOf(texts: Iterable<string>): Habits {
  const habits = { ...NO_HABITS };
  for (const text of texts) {
    habits.twentyFourHours ||= /(?:^|[^\d:.h/])(0\d|1[3-9]|2[0-3])(?![\d/]|-\d\d-)/.test(text);
    habits.twelveHours ||=
      /\d ?[ap]\.?m\b/i.test(text) ||
      [
        ...text.matchAll(
          /(?:^|[^\d:.])(1[0-2]|[1-9])(?:[:.]\d\d)? ?(?:\p{Pd}|to) ?([1-9])(?!\d)/gu,
        ),
      ].some(([, first, last]) => Number(last) <= Number(first));
  }
  return habits;
}

/** An empty text is the beginning or the end of the day. `after` is when the range before it ended. */
export function readSpan(
  first: string,
  last: string,
  { twelveHours, twentyFourHours, after = 0 }: Habits & { after?: number },
  doubts: Set<Doubt>,
): Interval | undefined {
  const [from, to] = [first ? parseClock(first) : 0, last ? parseClock(last) : MINUTES_A_DAY];
  if (from === undefined || to === undefined) return undefined;
  const isFull = twentyFourHours && /^\d\d:\d\d\d\d:\d\d$/.test(first + last);
  const usual = twelveHours || !twentyFourHours ? DAWN : NIGHT;
  const notBefore = after > from && after <= from + NOON ? after : usual;
  const later = (clock: string, time: number, least: number): number =>
    lacksHalf(clock) && time < least ? time + NOON : time;
  let span: Interval | undefined;
  if (!first) span = [0, later(last, to || MINUTES_A_DAY, usual + 120)];
  else if (!last) span = [later(first, from, usual + 60), Math.max(to, from)];
  else if (isFull) span = [from, Math.max(from, to > from ? to : to + MINUTES_A_DAY)];
  else span = spanOf(first, last, notBefore);
  const [opens = from, closes = to] = span ?? [];
  if (!/[ap]/i.test(last) && (opens !== from || (closes - to) % MINUTES_A_DAY !== 0))
    doubts.add("afternoon");
  else if (opens < DAWN && lacksHalf(first) && lacksHalf(last)) doubts.add("night");
  if (closes > MINUTES_A_DAY && closes !== to) doubts.add("pastMidnight");
  return span;
}
