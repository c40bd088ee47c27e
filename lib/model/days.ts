// The date, days, break and preference, as people give them, applied to an instance.
import { parseDay } from "./dates.ts";
import { counted, type Note, Question, refuseValue } from "./notes.ts";
import { parseClockSpan } from "./quantities.ts";
import { type Instance, LIMITS, PREFERENCES, type Preference } from "./types.ts";

/** Each replaces what the file says. */
export interface DayOptions {
  /** The first day: "2027-05-03", or a weekday such as "monday". Null takes it away. */
  date?: string | null;
  /** So many in a row, each with a shift for every vehicle. */
  days?: number;
  /** A time of day without travel or visits, such as "12:30-13:30". Null takes it away. */
  break?: string | null;
  /** What decides among plans of equal profit. */
  prefer?: Preference;
}

export const DATE_FORMS =
  "the date must be one that exists, written like 2027-05-03, or a weekday like monday";
export const BREAK_FORMS = "the break must end after it begins, like 12:30-13:30";

/** A field that says nothing is absent, so that an instance has one form. */
export function withField<Key extends keyof Instance>(
  instance: Instance,
  key: Key,
  value: Instance[Key] | undefined,
): Instance {
  const changed = { ...instance, [key]: value };
  if (value === undefined) delete changed[key];
  return changed;
}

function withDayCount(instance: Instance, days: number): Instance {
  if (!Number.isInteger(days) || days < 1 || days > LIMITS.vehicles)
    refuseValue("days", `the number of days must be from 1 to ${LIMITS.vehicles}`, days);
  return withField(instance, "days", days === 1 ? undefined : days);
}

export function withDays(
  given: Instance,
  { date, days, break: pause, prefer }: DayOptions,
): Instance {
  let instance = days === undefined ? given : withDayCount(given, days);
  if (date !== undefined) {
    const day =
      date === null ? undefined : (parseDay(String(date)) ?? refuseValue("date", DATE_FORMS, date));
    instance = withField(instance, "date", day);
  }
  if (pause !== undefined) {
    const span =
      pause === null || /^(none|no)$/i.test(pause)
        ? undefined
        : (parseClockSpan(pause) ?? refuseValue("break", BREAK_FORMS, pause));
    instance = withField(instance, "breakTime", span);
  }
  if (prefer === undefined) return instance;
  if (!PREFERENCES.includes(prefer))
    refuseValue("prefer", `the preference must be one of ${PREFERENCES.join(", ")}`, prefer);
  return withField(instance, "preference", prefer === "time" ? undefined : prefer);
}

/**
 * A table of shifts says how many there are. Numbers of days and vehicles that were just given must
 * agree with it; the file's own give way.
 */
export function withCountsOfTable(
  instance: Instance,
  given: { days?: number; vehicles?: number },
  notes: Note[],
): Instance {
  const rows = instance.shifts?.length;
  if (!rows) return instance;
  const refuse = (option: "days" | "vehicles", what: string): never => {
    throw new Question(
      option,
      `the table has ${counted(rows, "shift")}, one for each vehicle on each day, which does not agree with ${what}`,
    );
  };
  const isEven = rows % (instance.days ?? 1) === 0;
  if (!isEven && given.days) refuse("days", counted(given.days, "day"));
  if (!isEven)
    notes.push({ text: `The shifts take the place of the file's ${instance.days} days.` });
  const days = isEven ? instance.days : undefined;
  const dates = new Set(instance.shifts?.map(({ date }) => date)).size;
  if (given.vehicles && given.vehicles > 1 && given.vehicles * (days ?? dates) !== rows)
    refuse("vehicles", counted(given.vehicles, "vehicle"));
  return withField(withField(instance, "days", days), "vehicles", undefined);
}
