// The one reader of a time in a table, whatever its column: a clock, a date, both, or a bare number.
import { parseDay } from "../../../model/dates.ts";
import { formatClock, parseClock, SECONDS_A_DAY, UNIX_EPOCH } from "../../../model/quantities.ts";
import type { TimeForm } from "../../read-options.ts";
import { nearlyAll, peekNumber } from "../cells.ts";
import type { Cell } from "../table.ts";
import type { Doubt } from "./doubts.ts";
import { readDuration } from "./durations.ts";
import { SUN } from "./spans.ts";
import { plainWords } from "./words.ts";

export interface Moment {
  /** As `parseClock` takes it, so that "5" still leaves its half of the day open. Empty for a day alone. */
  clock: string;
  /** A date or a weekday. */
  day?: string;
  doubt?: Doubt;
}

export type ClockForm = Exclude<TimeForm, "elapsed">;

export const FORM_NAMES: Record<ClockForm, string> = {
  hours: "hours of the day",
  hhmm: "hours and minutes without a colon",
  minutes: "minutes after midnight",
  seconds: "seconds after midnight",
  days: "a spreadsheet's times, which count days",
  unix: "Unix times, in UTC",
};

const LONGEST_TEXT = 100;
/** What programs put before a time that has no date. */
const NO_DATE = /^(1899-12-3[01]|1900-01-0[01]|1970-01-01)$/;
const DAY_AND_CLOCK =
  /^(?:(.*?)([t ]|, | at ))??(\d\d?:\d\d(?::\d\d)?|\d\d?(?= ?[ap]\.?m))(?:[.,]\d+)? ?([ap]\.?m\.?)? ?(z|utc|gmt|(?:utc|gmt)?[+-]\d\d(?::?\d\d)?)?(?:\[.*\])?$/;
const NUMERIC_DATE = /^(\d\d?)[/.-](\d\d?)[/.-](\d\d|\d{4})$/;

/** 202705030900 is a date with its time, and no Unix time. */
const figureOf = (cell: Cell): number | undefined =>
  /^20\d{10}(\d\d)?$/.test(String(cell)) ? undefined : peekNumber(cell);

const isSerial = (number: number): boolean => number > 36_500 && number < 73_000;

/** What a column's bare numbers are as times of day. `unit` is that of its heading. */
export function clockFormOf(figures: Cell[], unit?: string): ClockForm {
  const texts = [...new Set(figures)].map(String).filter((text) => peekNumber(text) !== 0);
  const numbers = texts.map((text) => peekNumber(text) ?? 0);
  const hasDecimals = !numbers.every(Number.isInteger);
  if (numbers.length > 0 && nearlyAll(numbers, (number) => number >= 1e8)) return "unix";
  if (unit === "s" || unit === "min") return unit === "s" ? "seconds" : "minutes";
  const areDates =
    nearlyAll(numbers, isSerial) &&
    (hasDecimals ||
      numbers.every((number) => Math.abs(number - (numbers[0] ?? 0)) < 60 && number % 300 > 0));
  if (numbers.length > 0 && areDates) return "days";
  if (unit !== "h" && hasDecimals && nearlyAll(numbers, (number) => number < 2)) return "days";
  if (nearlyAll(numbers, (number) => number <= 48)) return "hours";
  const looksLikeClocks =
    texts.some((text) => /^0\d{3}$/.test(text)) ||
    nearlyAll(texts, (text) => /(00|15|30|45|2359)$/.test(text)) ||
    (numbers.some((number) => number > 1440) && numbers.some((number) => number % 15 > 0));
  if (looksLikeClocks && nearlyAll(texts, (text) => /^([01]?\d|2\d)?[0-5]\d$/.test(text)))
    return "hhmm";
  // As seconds after midnight, 130000 would be on the next day.
  if (
    numbers.some((number) => number >= 1e5) &&
    nearlyAll(texts, (text) => /^([01]?\d|2[0-4])[0-5]\d00$/.test(text)) &&
    numbers.some((number) => number % 60 > 0)
  )
    return "hhmm";
  return nearlyAll(numbers, (number) => number <= 2 * 1440) ? "minutes" : "seconds";
}

const clockOf = (seconds: number): string =>
  formatClock(Math.floor(seconds / 60)) +
  (seconds % 60 > 0 ? `:${String(seconds % 60).padStart(2, "0")}` : "");

function ofUnix(seconds: number): Moment | undefined {
  if (!(seconds > 0 && seconds < 1e10)) return undefined;
  const day = new Date(1000 * seconds).toISOString().slice(0, 10);
  return { day, clock: clockOf(seconds % SECONDS_A_DAY) };
}

/** `isDotted`: 9.30 is half past nine. */
function ofNumber(
  number: number,
  text: string,
  form: ClockForm,
  isDotted: boolean,
): Moment | undefined {
  switch (form) {
    case "unix":
      return ofUnix(Math.round(number >= 1e11 ? number / 1000 : number));
    case "days": {
      // Few digits of a day are exact only to the minute.
      const seconds = 60 * Math.round(1440 * number);
      if (!isSerial(number)) return { clock: clockOf(seconds) };
      const moment = ofUnix(seconds - UNIX_EPOCH * SECONDS_A_DAY);
      return moment && Number.isInteger(number) ? { ...moment, clock: "" } : moment;
    }
    case "hhmm":
      return { clock: number < 100 ? text.padStart(4, "0") : text.replace(/^(\d{3,4})00$/, "$1") };
    case "hours": {
      if (Number.isInteger(number)) return { clock: /^\d+$/.test(text) ? text : String(number) };
      const clock = isDotted
        ? number.toFixed(2).replace(".", ":")
        : clockOf(Math.round(3600 * number));
      return { clock: /^0\d/.test(text) ? clock.padStart(5, "0") : clock.replace(/^0(?=\d)/, "") };
    }
    default:
      return { clock: clockOf(Math.round(form === "minutes" ? 60 * number : number)) };
  }
}

interface Written extends Moment {
  /** Minutes ahead of UTC. */
  offset?: number;
}

function offsetOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)?/.exec(zone) ?? [];
  return (sign === "-" ? -1 : 1) * (60 * Number(hours) + Number(minutes));
}

const isDay = (text: string): boolean =>
  parseDay(text) !== undefined || NUMERIC_DATE.test(text) || NO_DATE.test(text);
const withoutWeekday = (day: string): string =>
  day.replace(/^[a-z]{2,9}\.?,? (?=\d.* ?\d{4}|[a-z]+ \d)(?!\d\d?,? \d{4})/, "");

/** Its day is still as it was written. */
function splitText(cell: Cell): Written | undefined {
  if (String(cell).length > LONGEST_TEXT) return undefined;
  const text = String(cell)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^(\d{4})(\d\d)(\d\d)t?(\d\d)(\d\d)(\d\d)?/, "$1-$2-$3t$4:$5")
    .replace(/^(\d\d?-[a-z]{3}-)(\d\d)\b/, (_, start, year) => `${start}20${year}`)
    .replace(/^(t|0 days )(?=\d\d:)/, "")
    // A zone's name tells no more than that the time is on the local clock.
    .replace(/(gmt[+-]\d{4}) \([a-z ]+\)$|(\d|m) [a-z]{1,2}[sde]t$/, "$1$2");
  // Programs write a time as the duration since midnight.
  const sinceMidnight = /^(pt\d|\d{4,5}s$)/.test(text) ? readDuration(text)?.minutes : undefined;
  if (sinceMidnight !== undefined)
    return { clock: clockOf(Math.round(60 * sinceMidnight)), doubt: "duration" };
  if (/^24 ?h/.test(text)) return undefined;
  if (SUN.has(text)) return { clock: SUN.get(text) ?? "", doubt: "sun" };
  if (parseClock(text) !== undefined) return { clock: text };
  if (isDay(withoutWeekday(text))) return { clock: "", day: withoutWeekday(text) };
  const [, given, joint, clock, half = "", zone] = DAY_AND_CLOCK.exec(text) ?? [];
  const day = given && withoutWeekday(given);
  // "09:00-12:00" is a range, and no time with a zone.
  const mayBeRange = zone?.startsWith("-") && joint !== "t" && (clock?.length ?? 0) < 6;
  if (clock && !mayBeRange && (!day || isDay(day))) {
    const moment = { clock: (joint === "t" ? clock.padStart(5, "0") : clock) + half, day };
    return zone ? { ...moment, offset: offsetOf(zone) } : moment;
  }
  const words = plainWords(text).replace(/^(open|from|to|at) /, "");
  if (parseClock(words) !== undefined) return { clock: words };
  const [, first] = /^([\d:.h]+(?:[ap]m)?)(?: ?[(*[]| (?!to\b|-|and\b)\p{L})/u.exec(words) ?? [];
  return first && /\D/.test(first) ? { clock: first, doubt: "part" } : undefined;
}

/** Whether a cell is a time of day, perhaps on a date. A bare number is not, and "from 18:00" is a range. */
export const isClockText = (cell: Cell): boolean =>
  figureOf(cell) === undefined &&
  !/^(from|to) /.test(plainWords(String(cell).slice(0, LONGEST_TEXT))) &&
  parseClock(splitText(cell)?.clock ?? "") !== undefined;
export const hasDay = (cell: Cell): boolean => splitText(cell)?.day !== undefined;

/** Empty unless the cell is a list such as "9:00; 14:00". */
export function listedClocks(cell: Cell): string[] {
  const items = String(cell).split(/[,;|/\n]/);
  const isClock = (text: string): boolean => text.includes(":") && parseClock(text) !== undefined;
  return items.length > 1 && items.every(isClock) ? items.map((text) => text.trim()) : [];
}

/** The two ends of a range that opening hours cannot say: "2027-05-03T09:00/2027-05-03T12:00" or "[32400, 43200]". */
export function endsOfRange(cell: Cell): [string, string] | undefined {
  const text = String(cell);
  const [, first, last] =
    /^[[(]+(\d+), ?(\d+)[\])]+$/.exec(text) ?? /^(\d+) ?- ?(\d{5,})$/.exec(text) ?? [];
  if (first && last) return [first, last];
  if (text.length > LONGEST_TEXT || !/\d{4}|\d\/\d/.test(text) || isClockText(text))
    return undefined;
  return [...text.matchAll(/\p{Pd}|\/| to /gu)]
    .map(({ index, 0: { length } }): [string, string] => [
      text.slice(0, index).trim(),
      text.slice(index + length).trim(),
    ])
    .find((ends) => hasDay(ends[0]) && ends.every((end) => isClockText(end)));
}

function inOrder(text: string, isMonthFirst: boolean): string | undefined {
  const [, first, second, year = ""] = NUMERIC_DATE.exec(text) ?? [];
  const [month, day] = isMonthFirst ? [first, second] : [second, first];
  return parseDay(`${year.padStart(4, "20")}-${month}-${day}`);
}

/** Reads the cells of columns that belong together, in the form that all of them show. */
export class MomentReader {
  /** Absent if no cell is a bare number. */
  readonly form: ClockForm | undefined;
  /** Sentences on the order of day and month, and on time zones. */
  readonly doubts: string[] = [];
  readonly #isDotted: boolean;
  /** Absent if the dates do not tell, and are not used. */
  readonly #isMonthFirst: boolean | undefined;
  readonly #offsetOn = new Map<string | undefined, number>();

  constructor(given: Cell[], form: ClockForm | undefined, unit?: string) {
    const cells = [...new Set(given)];
    const figures = cells.filter((cell) => figureOf(cell) !== undefined);
    this.form = figures.length > 0 ? (form ?? clockFormOf(figures, unit)) : undefined;
    this.#isDotted = figures.every((cell) =>
      /^\d+([.,](00?|15|30?|45|[124]0))?$/.test(String(cell)),
    );
    const written = cells.flatMap((cell) => splitText(cell) ?? []);
    this.#isMonthFirst = this.#orderOf(
      written.flatMap(({ day = "" }) => NUMERIC_DATE.exec(day)?.[0] ?? []),
    );
    for (const { day, offset } of written)
      if (offset !== undefined && !this.#offsetOn.has(day)) this.#offsetOn.set(day, offset);
    const [offset] = this.#offsetOn.values();
    if (offset !== undefined)
      this.doubts.push(
        `The times were read on the clock of their own zone, UTC${offset === 0 ? "" : (offset < 0 ? "-" : "+") + formatClock(Math.abs(offset))}, and so is the departure.`,
      );
  }

  /** The order in which more dates exist, or else that in which they lie closer together. */
  #orderOf(texts: string[]): boolean | undefined {
    const [example] = texts;
    if (example === undefined || example.includes(".")) return false;
    const [monthFirst = [], dayFirst = []] = [true, false].map((order) =>
      texts.flatMap((text) => inOrder(text, order) ?? []).sort(),
    );
    if (monthFirst.length !== dayFirst.length) return monthFirst.length > dayFirst.length;
    if (String(monthFirst) === String(dayFirst)) return false;
    const spread = (dates: string[]): number =>
      Date.parse(dates.at(-1) ?? "") - Date.parse(dates[0] ?? "");
    const order =
      spread(monthFirst) === spread(dayFirst) ? undefined : spread(monthFirst) < spread(dayFirst);
    this.doubts.push(
      order === undefined
        ? `The date ${example} was not used, since its day and month may be in either order.`
        : `The date ${example} was read as ${inOrder(example, order)}, so that the dates lie close together.`,
    );
    return order;
  }

  #ofText(cell: Cell): Moment | undefined {
    const { offset, day: written, ...moment } = splitText(cell) ?? { clock: "?" };
    const isNumeric = NUMERIC_DATE.test(written ?? "");
    if (
      written === undefined ||
      NO_DATE.test(written) ||
      (isNumeric && this.#isMonthFirst === undefined)
    )
      return moment;
    const day = isNumeric ? inOrder(written, this.#isMonthFirst === true) : parseDay(written);
    if (!day) return undefined;
    const ahead = (offset ?? 0) - (this.#offsetOn.get(written) ?? 0);
    if (offset === undefined || ahead === 0) return { ...moment, day };
    return ofUnix(
      Math.round(Date.parse(day) / 1000 + 60 * ((parseClock(moment.clock) ?? Number.NaN) - ahead)),
    );
  }

  /** Undefined for a cell that is no time. */
  read(cell: Cell): Moment | undefined {
    const number = figureOf(cell);
    const moment =
      number === undefined
        ? this.#ofText(cell)
        : ofNumber(number, String(cell), this.form ?? "hours", this.#isDotted);
    return moment && (moment.clock === "" || parseClock(moment.clock) !== undefined)
      ? moment
      : undefined;
  }
}
