// Opening hours as people write them, in minutes after midnight.
import { InputError } from "../../model/errors.ts";
import { quoted } from "../../model/notes.ts";
import { convert, isTime, MINUTES_A_DAY, parseClock } from "../../model/quantities.ts";
import type { Interval, Unit } from "../../model/types.ts";
import { peekNumber } from "./cells.ts";
import type { Cell } from "./table.ts";

const NOON = MINUTES_A_DAY / 2;
const ALWAYS = /^(24\/7|24 ?h(ours|rs)?|open 24 hours|always( open)?|all day|any ?time|-|n\/?a)$/i;
const CLOSED = /^(closed|off|geschlossen|fermé)$/i;
const EVERY_DAY = /^(daily|every day|mon?-sun?):? /i;
const SPACE_BETWEEN_RANGES = /([-–—] ?[\d:.]+(?: ?[ap]m)?) (?=\d)/gi;
const LONGEST_HOURS = 200;

export const isAlways = (cell: Cell): boolean => cell === "" || ALWAYS.test(String(cell));
export const isClosed = (cell: Cell): boolean => CLOSED.test(String(cell));

/** The two ends of each range in "9:00-12:00, 14:00-18:00". */
function splitRanges(cell: Cell): [string, string][] | undefined {
  if (String(cell).length > LONGEST_HOURS) return undefined;
  const ranges = String(cell)
    .replace(EVERY_DAY, "")
    .replace(SPACE_BETWEEN_RANGES, "$1,")
    .split(/ ?(?:[,;&/|+]| and ) ?/i)
    .filter((range) => range !== "")
    .map((range) => range.split(/ ?(?:[-–—−~]| to | until | bis ) ?/i));
  const isRange = (ends: string[]): ends is [string, string] =>
    ends.length === 2 && ends.every((end) => clockIn(end) !== undefined);
  return ranges.length > 0 && ranges.every(isRange) ? ranges : undefined;
}

export const isRanges = (cell: Cell): boolean =>
  isAlways(cell) || isClosed(cell) || splitRanges(cell) !== undefined;

/** Hours that differ by the day of the week, as OpenStreetMap's do. */
export const namesDays = (cell: Cell): boolean =>
  !isRanges(cell) &&
  /\b(mo|tu|we|th|fr|sa|su|ph)([a-z]{0,2}|[a-z]+days?)\b|sunrise|sunset/i.test(String(cell));

/** Also "0900", and a time on the day 0 that spreadsheets give a time without a date. */
function clockIn(text: string): number | undefined {
  return parseClock(
    text.replace(/^(\d\d?)(\d\d)$/, "$1:$2").replace(/^(1899-12-3[01]|1900-01-00)[T ]/, ""),
  );
}

/** How a column's bare numbers are read, in words for a note, and the reader of any of its cells. */
export function clockReader(
  cells: Cell[],
  unit: Unit | undefined,
): { bare?: string; read(cell: Cell): number | undefined } {
  const figures = cells.filter((cell) => peekNumber(cell) !== undefined);
  const numbers = figures.map((cell) => peekNumber(cell) ?? 0);
  const readerOf = (
    bare: string | undefined,
    minutesOf: (number: number, text: string) => number | undefined,
  ) => ({
    bare,
    read(cell: Cell): number | undefined {
      const number = peekNumber(cell);
      if (number === undefined) return clockIn(String(cell));
      return number < 0 ? undefined : minutesOf(number, String(cell).replace(",", "."));
    },
  });
  if (unit && isTime(unit)) return readerOf(undefined, (number) => convert(number, unit, "min"));
  if (numbers.length === 0) return readerOf(undefined, () => undefined);
  if (numbers.every((number) => number < 2) && !numbers.every(Number.isInteger))
    return readerOf("fractions of a day, as a spreadsheet stores times", (days) =>
      Math.round(days * MINUTES_A_DAY),
    );
  if (numbers.every((number) => number <= 48)) {
    const isDotted = figures.every(
      (cell) =>
        /^\d+([.,](00|15|30|45|[1-5]0))?$/.test(String(cell)) && !/[.,]50$/.test(String(cell)),
    );
    return isDotted
      ? readerOf("times of day, where 9.30 is half past nine", (_, text) => parseClock(text))
      : readerOf("hours of the day, where 9.5 is half past nine", (hours) =>
          convert(hours, "h", "min"),
        );
  }
  const isMilitary = (cell: Cell): boolean =>
    /^(0\d[0-5]\d|\d{0,2}(00|15|30|45)|0|2359)$/.test(String(cell));
  return figures.every(isMilitary)
    ? readerOf("times of day, where 930 is half past nine", (_, text) => clockIn(text))
    : readerOf("minutes after midnight", (minutes) => minutes);
}

export interface Moment {
  text: string;
  minutes: number;
}

/** Closing times up to here are taken as past midnight; any later one is likelier a slip. */
const SMALL_HOURS = 6 * 60;
const NIGHT_SHIFT = { from: 18 * 60, until: 8 * 60 };

/** From opening to closing, which may be in the afternoon ("9-5") or past midnight ("22:00-02:00"). */
export function intervalOf(opens: Moment, closes: Moment, place: string): Interval {
  const [from, to] = [opens.minutes, closes.minutes];
  const saysHalf = ({ text }: Moment): boolean => /^0|[ap]|night|noon/i.test(text);
  if (!saysHalf(opens) && /p/i.test(closes.text) && from < NOON && from + NOON < to)
    return [from + NOON, to];
  if (to > from || (to === from && to > 0)) return [from, to];
  if (!saysHalf(closes) && from <= NOON && to <= NIGHT_SHIFT.until && to + NOON > from)
    return [from, to + NOON];
  const isNight = to <= SMALL_HOURS || (from >= NIGHT_SHIFT.from && to <= NIGHT_SHIFT.until);
  if (isNight && from < MINUTES_A_DAY) return [from, to + MINUTES_A_DAY];
  throw new InputError(
    `${place}: the time from ${opens.text} to ${closes.text} ends before it opens; for the next day, count the hours on, as in 33:00`,
  );
}

/** A cell such as "9:00-12:00, 14:00-18:00", "9am-5pm", "24/7" or "closed". Empty: always open. */
export function readRanges(cell: Cell, place: string): Interval[] {
  if (isAlways(cell) || namesDays(cell)) return [];
  if (isClosed(cell)) return [[0, 0]];
  const ranges = splitRanges(cell);
  if (!ranges)
    throw new InputError(
      `${place}: the opening hours must be like 9:00-12:00, 14:00-18:00, not ${quoted(cell)}`,
    );
  const moment = (text: string): Moment => ({ text, minutes: clockIn(text) ?? 0 });
  let afternoon = false;
  return ranges.map(([opens, closes]): Interval => {
    const [from, to] = intervalOf(moment(opens), moment(closes), place);
    // In "9-12, 2-6" the second range follows the first.
    const shift =
      afternoon && to <= NOON && !/^0|a/i.test(opens + closes) && from < SMALL_HOURS + 120
        ? NOON
        : 0;
    afternoon = to >= NOON - 60;
    return [from + shift, to + shift];
  });
}

/** Hours are the same each day, so a trip that begins after midnight or lasts past it meets others. */
export function onEachDay(intervals: Interval[], [start, end]: Interval): Interval[] {
  const lastDay = Math.min(31, Math.ceil(end / MINUTES_A_DAY) - 1);
  const days = Array.from({ length: Math.max(0, lastDay) + 2 }, (_, index) => index - 1);
  return days.flatMap((day) =>
    intervals
      .map(([from, to]): Interval => [from + day * MINUTES_A_DAY, to + day * MINUTES_A_DAY])
      .filter(([from, to]) => day === 0 || (to > start && from < end && to > from))
      .map(([from, to]): Interval => [Math.max(0, from), to]),
  );
}
