// Days as people type them. An instance holds one as "2027-05-03", or a bare weekday as "monday".
import { capitalised } from "./notes.ts";

export const WEEKDAYS = [
  "monday",
  "tuesday",
  "wednesday",
  "thursday",
  "friday",
  "saturday",
  "sunday",
] as const;
export const MONTHS =
  "january february march april may june july august september october november december".split(
    " ",
  );

const MILLISECONDS_A_DAY = 86_400_000;

/** From 1, for a name or its first letters; 0 for any other word. */
function numberOf(names: readonly string[], word: string, leastLetters: number): number {
  return word.length < leastLetters ? 0 : 1 + names.findIndex((name) => name.startsWith(word));
}

/** 1 is Monday. Takes "mo", "tues" and "sundays" too. */
export const weekdayNamed = (word: string): number =>
  numberOf(WEEKDAYS, word.replace(/^(.+day|wed)s$/, "$1"), 2);
export const monthNamed = (word: string): number => numberOf(MONTHS, word, 3);

function dateOf(year: string, month: string, day: string): string | undefined {
  const numbers = [Number(year), Number(month) || monthNamed(month), Number(day)];
  const text = numbers.map((number) => String(number).padStart(2, "0")).join("-");
  const time = Date.parse(text);
  return text.length === 10 && time && isoDate(time) === text ? text : undefined;
}

const isoDate = (time: number): string => new Date(time).toISOString().slice(0, 10);

/**
 * From "2027-05-03", "3 May 2027", "May 3, 2027", "3.5.2027" or "Mon". Undefined for a date that does
 * not exist, and for "3/5/2027", which countries read differently.
 */
export function parseDay(given: string): string | undefined {
  const text = given.trim().toLowerCase();
  const [, year, month = "", day = ""] =
    /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[t ]00:00(?::00)?)?$/.exec(text) ?? [];
  if (year) return dateOf(year, month, day);
  const [, first = "", second = "", last] =
    /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(text) ??
    /^(\d\d?|[a-z]{3,9})[ -]([a-z]{3,9}|\d\d?),?[ -](\d{4})$/.exec(text) ??
    [];
  if (!last) return WEEKDAYS[weekdayNamed(text.replace(/\.$/, "")) - 1];
  if (monthNamed(first)) return dateOf(last, first, second);
  return text.includes(".") || monthNamed(second) ? dateOf(last, second, first) : undefined;
}

export const isWeekday = (day: string): boolean => !/^\d/.test(day);

/** A text that is no day stays as it is, for the core to refuse. */
export function dayAfter(day: string, days: number): string {
  if (isWeekday(day)) return WEEKDAYS[(weekdayNamed(day) - 1 + days) % 7] ?? day;
  const time = Date.parse(day) + days * MILLISECONDS_A_DAY;
  return Number.isNaN(time) ? day : isoDate(time);
}

/** "Monday 3 May 2027", or in short "Mon 3 May". */
export function formatDay(day: string, short = false): string {
  const word = (name = ""): string => capitalised(short ? name.slice(0, 3) : name);
  if (isWeekday(day)) return word(day);
  const date = new Date(day);
  const words = [
    word(WEEKDAYS[(date.getUTCDay() + 6) % 7]),
    date.getUTCDate(),
    word(MONTHS[date.getUTCMonth()]),
  ];
  return [...words, ...(short ? [] : [date.getUTCFullYear()])].join(" ");
}
