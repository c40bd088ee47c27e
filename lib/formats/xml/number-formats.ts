// A workbook stores dates and times as numbers of days. Only a cell's format tells them from other numbers.
import { SECONDS_A_DAY, UNIX_EPOCH } from "../../model/quantities.ts";
import type { Cell } from "../tables/table.ts";
import { child, descendants, type Element } from "./xml.ts";

export type Format = "number" | "time" | "date";

/** From the usual first day to that of the 1904 system. */
export const DAYS_TO_1904 = 1462;
/** Beyond this, a time is one on a date, which its format hides. */
const LONGEST_DURATION_DAYS = 366;

/**
 * By ECMA-376, part 1, 18.8.30. Those from 27 on are East Asian or Thai. A few of them are dates in
 * one language and times in another, and count as dates, which show a value below 1 as a time.
 */
function builtInFormat(id: number): Format {
  const isIn = (...ranges: [number, number][]): boolean =>
    ranges.some(([first, last]) => id >= first && id <= last);
  if (isIn([18, 21], [32, 33], [45, 47], [75, 76], [78, 80])) return "time";
  return isIn([14, 22], [27, 36], [50, 58], [71, 81]) ? "date" : "number";
}

function formatOfCode(code: string): Format {
  // Texts, colours, locales, and the character after "_" or "*", which only pads.
  const letters = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi, "");
  if (/[#?]|0/.test(letters.replace(/(s\]?)[.,]0+/gi, "$1"))) return "number";
  if (/[dy]/i.test(letters)) return "date";
  return /[hs]|\[m/i.test(letters) ? "time" : "number";
}

/** By a cell's style. */
export function formatsOf(styles: Element | undefined): Format[] {
  const codes = new Map(
    descendants(child(styles, "numFmts"), "numFmt").map(({ attributes }) => [
      attributes.numFmtId,
      attributes.formatCode,
    ]),
  );
  return (child(styles, "cellXfs")?.children ?? []).map(({ attributes: { numFmtId } }) => {
    const code = codes.get(numFmtId);
    return code === undefined ? builtInFormat(Number(numFmtId)) : formatOfCode(code);
  });
}

function timeText(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts
    .slice(0, parts[2] === 0 ? 2 : 3)
    .map((part) => String(part).padStart(2, "0"))
    .join(":");
}

/** `firstDay` is 0, or DAYS_TO_1904. */
export function numberShown(value: number, format: Format | undefined, firstDay: number): Cell {
  if (format === "number" || format === undefined || !(value >= 0 && value < 2.9e6)) return value;
  const seconds = Math.round(value * SECONDS_A_DAY);
  const time = seconds % SECONDS_A_DAY;
  if (format === "time" || value < 1)
    return timeText(value > LONGEST_DURATION_DAYS ? time : seconds);
  const day = new Date(1000 * (seconds + (firstDay - UNIX_EPOCH) * SECONDS_A_DAY));
  return `${day.toISOString().slice(0, 10)}${time === 0 ? "" : ` ${timeText(time)}`}`;
}

/** A cell of the type "d" holds a date, a time or both in ISO 8601. Any other text stays as it is. */
export function isoShown(text: string, format: Format | undefined): Cell {
  const [, date, time] =
    /^(\d{4}-\d\d-\d\d)?T?(\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?Z?$/.exec(text) ?? [];
  const hasDate = date !== undefined && date > "1904-01-02";
  const days =
    Date.parse(`${hasDate ? date : "1899-12-30"}T${time ?? "00:00"}Z`) / 1000 / SECONDS_A_DAY +
    UNIX_EPOCH;
  if (Number.isNaN(days) || !(date || time)) return text;
  return numberShown(days, format === "time" ? "time" : "date", 0);
}
