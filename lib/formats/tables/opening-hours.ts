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
/** Under a heading such as "Closed on". */
export const isNever = (cell: Cell): boolean => /^(|-|–|none|never|no|n\/?a)$/i.test(String(cell));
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
  if (
    !saysHalf(opens) &&
    /a/i.test(closes.text) &&
    from >= NOON &&
    from - NOON < to &&
    from < NOON + 60
  )
    return [from - NOON, to];
  if (to > from || (to === from && to > 0)) return [from, to];
  if (!saysHalf(closes) && from <= NOON && to <= NIGHT_SHIFT.until && to + NOON > from)
    return [from, to + NOON];
  const isNight = to <= SMALL_HOURS || (from >= NIGHT_SHIFT.from && to <= NIGHT_SHIFT.until);
  if (isNight && from < MINUTES_A_DAY) return [from, to + MINUTES_A_DAY];
  throw new InputError(
    `${place}: the time from ${opens.text} to ${closes.text} ends before it opens; for the next day, count the hours on, as in 33:00`,
  );
}

/**
 * The intervals of ranges as they follow one another in a cell. With `asInOsm`, two full times such
 * as 10:00-09:00 may always reach into the next day.
 */
export function intervalsOf(
  ranges: [string, string][],
  place: string,
  asInOsm = false,
): Interval[] {
  const moment = (text: string): Moment => {
    const minutes = clockIn(text);
    if (minutes === undefined) throw new InputError(`${place}: ${quoted(text)} is no time of day`);
    return { text, minutes };
  };
  let afternoon = false;
  return ranges.map(([opens, closes]): Interval => {
    const [first, last] = [moment(opens), moment(closes)];
    const wraps =
      asInOsm && last.minutes <= first.minutes && /^\d\d:\d\d\d\d:\d\d$/.test(opens + closes);
    const [from, to] = wraps
      ? [first.minutes, Math.max(first.minutes, last.minutes + MINUTES_A_DAY)]
      : intervalOf(first, last, place);
    // In "9-12, 2-6" the second range follows the first.
    const shift =
      afternoon && to <= NOON && !/^0|a/i.test(opens + closes) && from < SMALL_HOURS + 120
        ? NOON
        : 0;
    afternoon = to >= NOON - 60;
    return [from + shift, to + shift];
  });
}

/** A cell such as "9:00-12:00, 14:00-18:00", "9am-5pm", "24/7" or "closed". Empty: always open. */
export function readRanges(cell: Cell, place: string): Interval[] {
  if (isAlways(cell)) return [];
  if (isClosed(cell)) return [[0, 0]];
  const ranges = splitRanges(cell);
  if (ranges) return intervalsOf(ranges, place);
  throw new InputError(
    `${place}: the opening hours must be like 9:00-12:00, 14:00-18:00, not ${quoted(cell)}`,
  );
}
