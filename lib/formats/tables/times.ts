// A table's visit times, opening hours and windows, put on its instance.
import { terminalNodes } from "../../model/edit.ts";
import { InputError } from "../../model/errors.ts";
import { listed, type Note, quoted, type Remedy } from "../../model/notes.ts";
import {
  convert,
  formatClock,
  isTime,
  MINUTES_A_DAY,
  parseDuration,
} from "../../model/quantities.ts";
import { shiftsOf } from "../../model/shifts.ts";
import { anyListed, metricUnit, timeUnit } from "../../model/trip.ts";
import type { Unit } from "../../model/types.ts";
import { type Instance, type Interval, LIMITS } from "../../model/types.ts";
import { budgetUnit } from "../../model/wording.ts";
import { type Role, TIME_ROLES } from "../read-options.ts";
import { type NumberReader, peekNumber } from "./cells.ts";
import { type Assignment, headingOf } from "./columns.ts";
import type { Sections } from "./header.ts";
import { unitOfHeading } from "./headings.ts";
import {
  clockReader,
  intervalOf,
  isAlways,
  isClosed,
  isRanges,
  type Moment,
  readRanges,
} from "./opening-hours.ts";
import { HoursReader } from "./place-hours.ts";
import { type Cell, cellAt, filled, type Row } from "./table.ts";

export interface TimeSource {
  sections: Sections;
  assignment: Assignment;
  /** In the order of the instance's nodes. */
  rows: Row[];
  read: NumberReader;
  notes: Note[];
}

const cellsOf = ({ rows, assignment }: TimeSource, ...roles: Role[]): Cell[] =>
  filled(roles.flatMap((role) => rows.map((row) => cellAt(row, assignment.columns[role]))));

function unitOf({ sections, assignment }: TimeSource, role: Role): Unit | undefined {
  const unit = unitOfHeading(sections.header.cells[assignment.columns[role] ?? -1] ?? "");
  return unit === "m" ? "min" : isTime(unit) ? unit : undefined;
}

/** `unit` is absent where times are plain numbers, as in the benchmarks. */
function visitTimesOf(source: TimeSource, unit: Unit | undefined): number[] {
  const { sections, assignment, rows, read, notes } = source;
  const column = assignment.columns.visit;
  const said = unitOf(source, "visit");
  const bare = cellsOf(source, "visit").flatMap((cell) => peekNumber(cell) ?? []);
  if (unit && !said && bare.some((time) => time > 0))
    notes.push({
      text: `The visit times in ${headingOf(sections, column)} were read as minutes; a heading such as "visit (h)" says otherwise.`,
    });
  return rows.map((row) => {
    const cell = cellAt(row, column);
    if (cell === "" || cell === "-") return 0;
    const time =
      peekNumber(cell) === undefined
        ? parseDuration(cell)
        : { value: read(cell, row.place, "visit time"), unit: said };
    if (!time || time.value < 0)
      throw new InputError(
        `${row.place}: the visit time must be 0 or more, like 20 or 1h30, not ${quoted(cell)}`,
      );
    return unit ? convert(time.value, time.unit ?? "min", unit) : time.value;
  });
}

/** Two columns of times of day, as an interval for each row that has any. */
function clockPairs(source: TimeSource, first: Role, last: Role): Interval[][] {
  const {
    sections,
    assignment: { columns },
    rows,
    notes,
  } = source;
  const clock = clockReader(
    cellsOf(source, first, last),
    unitOf(source, first) ?? unitOf(source, last),
  );
  if (clock.bare)
    notes.push({
      text: `The numbers in ${headingOf(sections, columns[first] ?? columns[last])} were read as ${clock.bare}; times such as 09:30 leave no doubt.`,
    });
  return rows.map((row) => {
    const cells = [cellAt(row, columns[first]), cellAt(row, columns[last])];
    if (cells.every(isAlways)) return [];
    if (cells.some(isClosed)) return [[0, 0]];
    const [whole = "", second] = filled(cells);
    if (second === undefined && isRanges(whole)) return readRanges(whole, row.place);
    const [opens, closes] = cells.map((cell, side): Moment => {
      if (isAlways(cell)) return { text: side ? "24:00" : "00:00", minutes: side * MINUTES_A_DAY };
      const minutes = clock.read(cell);
      if (minutes !== undefined) return { text: String(cell), minutes };
      throw new InputError(
        `${row.place}: a time of day must be like 09:00 or 9am, not ${quoted(cell)}`,
      );
    }) as [Moment, Moment];
    return [intervalOf(opens, closes, row.place)];
  });
}

/** Earliest and latest as plain numbers, which count from the departure. */
function windowsOf(source: TimeSource, unit: Unit | undefined): Interval[][] {
  const {
    assignment: { columns },
    rows,
    read,
  } = source;
  return rows.map((row) => {
    const [from, to] = (["earliest", "latest"] as const).map((role) => {
      const cell = cellAt(row, columns[role]);
      const time = cell === "" ? undefined : read(cell, row.place, `${role} time`);
      if ((time ?? 0) < 0)
        throw new InputError(
          `${row.place}: the ${role} time must be 0 or more, not ${quoted(cell)}`,
        );
      return time !== undefined && unit ? convert(time, unitOf(source, role) ?? "min", unit) : time;
    });
    if (from === undefined && to === undefined) return [];
    if (to !== undefined && to < (from ?? 0))
      throw new InputError(`${row.place}: the window from ${from} to ${to} ends before it opens`);
    return [[from ?? 0, to ?? LIMITS.budget]];
  });
}

type ClockTimes = Required<Pick<Instance, "hours" | "weeklyHours" | "beginTimes">>;

function clockTimesOf(source: TimeSource, windowsAreClocks: boolean): ClockTimes {
  const reader = new HoursReader();
  const pairs = clockPairs(source, "opens", "closes");
  const hours = source.rows.map((row, index) =>
    reader.ofRow(row, source.assignment.columns, pairs[index] ?? []),
  );
  source.notes.push(...reader.notes);
  return {
    hours: hours.map(({ daily }) => daily),
    weeklyHours: hours.map(({ weekly }) => weekly),
    beginTimes: windowsAreClocks ? clockPairs(source, "earliest", "latest") : [],
  };
}

function withClockTimes(
  instance: Instance,
  { hours, weeklyHours, beginTimes }: ClockTimes,
  unit: Unit,
  { rows, notes }: TimeSource,
): Instance {
  const ends = terminalNodes(instance);
  const isEnd = (index: number): boolean => ends.has(instance.nodes[index] ?? -1);
  const times = hours.map((daily, index) => [
    ...daily,
    ...(weeklyHours[index]?.flatMap((rule) => (rule.effect === "close" ? [] : rule.times)) ?? []),
    ...(beginTimes[index] ?? []),
  ]);
  const firstOpening = (lists: Interval[][]): number | undefined => {
    const first = lists
      .flat()
      .reduce(
        (least, [from]) => (from > 0 ? Math.min(least, from) : least),
        Number.POSITIVE_INFINITY,
      );
    return Number.isFinite(first) ? first : undefined;
  };
  let timed = instance;
  if (shiftsOf(instance).some(({ departure }) => departure === undefined)) {
    const departure = firstOpening(times.filter((_, at) => isEnd(at))) ?? firstOpening(times) ?? 0;
    notes.push({
      text: `No departure time was given, so it is the first opening time, ${formatClock(departure)}.`,
      remedy: { goal: "leave at another time", option: "depart" },
    });
    timed = { ...instance, departure };
  }
  const trips = shiftsOf(timed).map(
    ({ departure = 0, budget }): Interval => [departure, departure + convert(budget, unit, "min")],
  );
  const holdsTrips = (list: Interval[]): boolean =>
    list.length === 0 ||
    trips.every((trip) => list.some(([from, to]) => from <= trip[0] && to >= trip[1]));
  if (
    times.some((list, index) => isEnd(index) && (!holdsTrips(list) || weeklyHours[index]?.length))
  )
    notes.push({
      text: "The hours of the start and the end do not count: the departure and the budget bound the trip.",
    });
  // Where weekly hours pass midnight, that was no guess.
  const late = rows.filter((_, index) =>
    [hours, beginTimes].some((lists) => lists[index]?.some(([, to]) => to > MINUTES_A_DAY)),
  );
  if (late.length > 0)
    notes.push({ text: `Open past midnight: ${listed(late.map(({ place }) => place))}.` });
  if (trips.some(([, end]) => end > MINUTES_A_DAY) && (anyListed(hours) || anyListed(beginTimes)))
    notes.push({
      text: "The trip may pass midnight; opening hours are taken to be the same each day.",
    });
  return {
    ...timed,
    ...(anyListed(hours) && { hours, dailyHours: true }),
    ...(anyListed(weeklyHours) && { weeklyHours }),
    ...(anyListed(beginTimes) && { beginTimes }),
  };
}

function remedyFor(instance: Instance): Remedy {
  if (timeUnit(instance)) return { goal: "use them", option: "budget", value: "4h" };
  return metricUnit(instance)
    ? { goal: "use them, with a budget such as 4h", option: "speed" }
    : { goal: "use them, with a speed if that is a length", option: "unit" };
}

/** Times count only where the budget is a time. Otherwise a note says how to make it one. */
export function withPlaceTimes(
  given: Instance,
  source: TimeSource,
  keepsVisits: boolean,
): Instance {
  const {
    sections,
    assignment: { columns, trust },
    notes,
  } = source;
  const roles = TIME_ROLES.filter((role) => role in columns && (role !== "visit" || keepsVisits));
  if (!keepsVisits && "visit" in columns)
    notes.push({
      text: `The one visit time replaces those in ${headingOf(sections, columns.visit)}.`,
    });
  if (roles.length === 0) return given;
  const unit = isTime(budgetUnit(given)) ? timeUnit(given) : undefined;
  const windowCells = source.rows.flatMap(({ cells }) =>
    filled([cells[columns.earliest ?? -1] ?? "", cells[columns.latest ?? -1] ?? ""]),
  );
  const windowsAreClocks = windowCells.some((cell) => peekNumber(cell) === undefined);
  const hasWindows = windowCells.length > 0 && !windowsAreClocks;
  const isAbstract =
    !budgetUnit(given) && given.speed === undefined && (hasWindows || trust.visit === "chosen");
  const usable = roles.filter(
    (role) => unit || (isAbstract && (role === "visit" || (hasWindows && /est$/.test(role)))),
  );
  const unused = roles.filter((role) => !usable.includes(role));
  if (unused.length > 0) {
    const why = budgetUnit(given) ? `is in ${budgetUnit(given)}` : "has no unit";
    notes.push({
      text: `The times in ${listed(unused.map((role) => headingOf(sections, columns[role])))} were not used, since the budget ${why}.`,
      remedy: remedyFor(given),
    });
    // The page shows them as what they are, but they are no guess that affects the result.
    for (const role of unused) delete trust[role];
  }

  let instance = given;
  if (usable.includes("visit")) instance = { ...instance, visitTimes: visitTimesOf(source, unit) };
  if (hasWindows && usable.length > 0) instance = { ...instance, windows: windowsOf(source, unit) };
  if (!unit) return instance;
  const times = clockTimesOf(source, windowsAreClocks);
  return Object.values(times).some(anyListed)
    ? withClockTimes(instance, times, unit, source)
    : instance;
}
