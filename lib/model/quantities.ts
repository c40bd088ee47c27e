// Lengths, times and speeds as people type them.

import { type Interval, UNITS, type Unit } from "./types.ts";

export interface Quantity {
  value: number;
  /** Absent for a bare number. */
  unit?: Unit;
}

export const MINUTES_A_DAY = 1440;
export const SECONDS_A_DAY = 60 * MINUTES_A_DAY;
/** 1 January 1970, as a spreadsheet counts days. */
export const UNIX_EPOCH = 25_569;
export const NOON = MINUTES_A_DAY / 2;

/** In metres or in seconds. */
const SIZES: Record<Unit, number> = { km: 1000, m: 1, mi: 1609.344, s: 1, min: 60, h: 3600 };
const SPELLINGS: Record<Unit, RegExp> = {
  km: /^(kms?|kilomet(re|er)s?)$/,
  m: /^(m|met(re|er)s?)$/,
  mi: /^(mi|miles?)$/,
  s: /^(s|secs?|seconds?)$/,
  min: /^(mins?|minutes?|minuten)$/,
  h: /^(h|hrs?|hours?|std|stunden)$/,
};

export const isTime = (unit: Unit | undefined): boolean =>
  unit === "s" || unit === "min" || unit === "h";

export function unitNamed(word: string): Unit | undefined {
  const spelling = word.trim().toLowerCase().replace(/\.$/, "");
  return UNITS.find((unit) => SPELLINGS[unit].test(spelling));
}

/** Without the noise in a product's last digits, which would count as decimals of the input. */
export function convert(value: number, from: Unit, to: Unit): number {
  return from === to ? value : Number(((value * SIZES[from]) / SIZES[to]).toPrecision(14));
}

// A comma before exactly three digits may mark thousands, so it is not taken.
const NUMBER = String.raw`(?:\d+,(?:\d{1,2}|\d{4,})(?!\d)|\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const WITH_UNIT = new RegExp(String.raw`^(${NUMBER}) ?([a-z]+\.?)?$`);
const WITH_RATE = new RegExp(`^(${NUMBER}) ?([a-z/]+)?$`);
const toNumber = (text: string): number => Number(text.replace(",", "."));
const tidy = (text: string | number): string => String(text).trim().toLowerCase();

/** "6", "6km", "4 miles", "1h30", "1 hour 30 mins", "PT1H30M", or "1:30" for hours and minutes. */
export function parseQuantity(given: string | number): Quantity | undefined {
  const text = tidy(given)
    .replace(/^pt(\d+)m$/, "$1min")
    .replace(/^pt/, "");
  const [, number, word] = WITH_UNIT.exec(text) ?? [];
  if (number !== undefined) {
    const [value, unit] = [toNumber(number), unitNamed(word ?? "")];
    return Number.isFinite(value) && (unit || !word) ? { value, unit } : undefined;
  }
  const [, hours, minutes, seconds = "0"] =
    /^(\d{1,6}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/.exec(text) ??
    /^(\d{1,6}) ?(?:h|hrs?|hours?) ?([0-5]?\d) ?(?:m|mins?|minutes?)?$/.exec(text) ??
    [];
  if (hours === undefined) return undefined;
  const whole = 60 * Number(hours) + Number(minutes);
  return Number(seconds) === 0
    ? { value: whole, unit: "min" }
    : { value: 60 * whole + Number(seconds), unit: "s" };
}

/** As parseQuantity, where only a time makes sense: "20m" is minutes. */
export function parseDuration(given: string | number): Quantity | undefined {
  const quantity = parseQuantity(given);
  if (quantity?.unit === "m") return { value: quantity.value, unit: "min" };
  return quantity?.unit === undefined || isTime(quantity.unit) ? quantity : undefined;
}

/** In km/h. */
export const NAMED_SPEEDS = { walk: 5, cycle: 15, drive: 50 } as const;

/** The way covered in an hour: "walk", "5km/h", "3 mph", "1.4 m/s" or a bare number. */
export function parseSpeed(given: string | number): Quantity | undefined {
  const text = tidy(given);
  const named = Object.entries(NAMED_SPEEDS).find(([name]) => name === text);
  if (named) return { value: named[1], unit: "km" };
  const [, number, rate] = WITH_RATE.exec(text) ?? [];
  const value = toNumber(number ?? "");
  if (!(value > 0 && Number.isFinite(value))) return undefined;
  if (rate === undefined) return { value };
  const [way = "", time = ""] = rate
    .replace(/^(kph|kmh|kmph)$/, "km/h")
    .replace(/^mph$/, "mi/h")
    .split("/");
  const [unit, per] = [unitNamed(way), unitNamed(time)];
  if (!unit || !per || isTime(unit) || !isTime(per)) return undefined;
  return { value: convert(value, "h", per), unit };
}

/** Minutes after midnight, from "09:00", "0900", "9.30", "9h30", "9am" or "noon". "25:00" is the next day. */
export function parseClock(given: string): number | undefined {
  const text = tidy(given)
    .replace(/^(\d\d?)(\d\d)(?=$| ?[a-z])/, "$1:$2")
    .replace(/^(12 ?)?noon$/, "12pm")
    .replace(/^(12 ?)?midnight$/, "12am");
  const [, hours, minutes = "0", seconds = "0", half] =
    /^(\d{1,2})(?:[:.h]([0-5]\d)(?::([0-5]\d))?)? ?(?:([ap])\.?(?: ?m\.?)?|h|uhr)?$/.exec(text) ??
    [];
  const hour = Number(hours);
  if (hours === undefined || hour > (half ? 12 : 48)) return undefined;
  const fromMidnight = half ? (hour % 12) + (half === "p" ? 12 : 0) : hour;
  return 60 * fromMidnight + Number(minutes) + Number(seconds) / 60;
}

/** Whether a time such as "5" or "5:30" leaves its half of the day open. */
export const lacksHalf = (clock: string): boolean =>
  /^ *(1[0-2]|[1-9])([:.h]?\d\d)?(:\d\d)? *h? *$/i.test(clock);

/**
 * From one time of day to the next moment at which a clock shows the other: "9-5" ends at 17:00,
 * and "22:00-02:00" on the next day. "1-5pm" begins in the afternoon, and so does "1-5" if that is
 * before `notBefore`.
 */
export function spanOf(first: string, last: string, notBefore = 0): Interval | undefined {
  let [from, to] = [parseClock(first), parseClock(last)];
  if (from === undefined || to === undefined) return undefined;
  const inSameHalf = (from % NOON) + (to < NOON ? 0 : NOON);
  if (lacksHalf(first) && /[ap]/i.test(last)) from = inSameHalf < to ? inSameHalf : from;
  else if (lacksHalf(first) && lacksHalf(last) && from < notBefore) from += NOON;
  const isOnTwelve = lacksHalf(last) && (lacksHalf(first) || from < NOON + 60 || /p/i.test(first));
  while (to <= from) to += isOnTwelve ? NOON : MINUTES_A_DAY;
  return [from, to];
}

/** For a shift or a break, where an end long before the beginning is likelier a slip than meant. */
export function clockSpan(first: string, last: string): Interval | undefined {
  const [from = MINUTES_A_DAY, to = 0] = spanOf(first, last) ?? [];
  const written = parseClock(last) ?? 0;
  const isLikely =
    to === written || (written <= 8 * 60 && (to < MINUTES_A_DAY || from > NOON + 60));
  return isLikely && from < MINUTES_A_DAY && to < from + MINUTES_A_DAY ? [from, to] : undefined;
}

/** "12:30-13:30" */
export function parseClockSpan(given: string): Interval | undefined {
  const [first = "", last = "", third] = String(given).split(/[-–—]| to /i);
  return third === undefined ? clockSpan(first, last) : undefined;
}

/** "09:00"; the hours go on counting after midnight. */
export function formatClock(minutes: number): string {
  const whole = Math.round(minutes);
  const parts = [Math.floor(whole / 60), whole % 60];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}
