import { MONTHS, WEEKDAYS } from "./dates.ts";
import { capitalised } from "./notes.ts";
import { formatClock } from "./quantities.ts";
import type { HoursRule, Interval } from "./types.ts";

function formatWeekdays({ weekdays, nth }: HoursRule): string {
  const name = (day: number): string => capitalised(WEEKDAYS[day - 1]?.slice(0, 2) ?? "");
  const days = weekdays ?? (nth ? [1, 2, 3, 4, 5, 6, 7] : []);
  if (nth) return days.map((day) => `${name(day)}[${nth}]`).join(",");
  const runs = days
    .filter((day) => !days.includes(day - 1))
    .map((first) => {
      let last = first;
      while (days.includes(last + 1)) last += 1;
      return last === first ? name(first) : `${name(first)}-${name(last)}`;
    });
  return runs.join(",");
}

function formatDate(date: number): string {
  const month = capitalised(MONTHS[(Math.floor(date / 100) % 100) - 1]?.slice(0, 3) ?? "");
  return `${date > 9999 ? `${Math.floor(date / 10_000)} ` : ""}${month} ${date % 100}`;
}

/** "09:00-12:00,14:00". A range of no length is its one time. */
export const formatRanges = (times: Interval[]): string =>
  times.map((time) => [...new Set(time)].map(formatClock).join("-")).join(",");

/** In OpenStreetMap's syntax, which reads back as the same hours. */
export function formatWeeklyHours(rules: HoursRule[]): string {
  const texts = rules.map((rule, index) => {
    const { dates, times, effect } = rule;
    const selector = [[...new Set(dates)].map(formatDate).join("-"), formatWeekdays(rule)]
      .filter(Boolean)
      .join(" ");
    const words = [
      // Without days, or with none after them, times would run on from the rule before.
      selector || (index > 0 && "Mo-Su"),
      formatRanges(times),
      (effect === "close" || times.length === 0) && "off",
    ];
    return (index === 0 ? "" : effect === "add" ? ", " : "; ") + words.filter(Boolean).join(" ");
  });
  return texts.join("");
}
