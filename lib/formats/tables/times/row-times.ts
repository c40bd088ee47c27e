// A place's times, from all the columns of its rows that speak of them.
import { WEEKDAYS } from "../../../model/dates.ts";
import { quoted } from "../../../model/notes.ts";
import { lacksHalf, MINUTES_A_DAY, parseClock } from "../../../model/quantities.ts";
import type { Interval } from "../../../model/types.ts";
import { formatRanges, formatWeeklyHours } from "../../../model/weekly-text.ts";
import type { Role } from "../../read-options.ts";
import { isBlank, isNone, peekNumber } from "../cells.ts";
import { timeUnitOfHeading } from "../heading-words.ts";
import { hasWordOf } from "../headings.ts";
import { headingFor, type Reading } from "../reading.ts";
import type { Remark } from "../row-notes.ts";
import { type Cell, oddCellAt, type Row } from "../table.ts";
import { DOUBTS, type Doubt } from "./doubts.ts";
import { type Hours, readDayList, readHours } from "./hours.ts";
import { endsOfRange, type Moment, MomentReader } from "./moments.ts";
import { listedPairs, type Pair, pairsOf, rulesBetween } from "./pairs.ts";
import {
  ALL_DAY,
  ALWAYS,
  asBegins,
  joined,
  lastEntryIn,
  limitedTo,
  namesDays,
  onDay,
  opens,
  type PlaceTimes,
  placeTimesOf,
  type Rule,
} from "./rules.ts";
import { type Habits, habitsOf } from "./spans.ts";

export interface ReadTimes extends PlaceTimes {
  remarks: Remark[];
  /** The dates on which something happens, in cells that are not opening hours. */
  dates: string[];
}

/** Columns of single times that are read in one form. */
export interface TimeColumns {
  roles: Role[];
  pairs: Pair[];
  moments: MomentReader;
  /** They say when a place is open, and not when somebody is expected. */
  areHours: boolean;
}

/** What the reading of one place has met so far. */
interface Met {
  doubts: Set<Doubt>;
  unread: Map<Doubt, Cell>;
  dates: string[];
  /** Another visit time may give other times. */
  dependsOnVisit: boolean;
}

/** These are shown with the times that were taken. */
const SHOWN: Doubt[] = [
  "afternoon",
  "night",
  "pastMidnight",
  "sameDays",
  "part",
  "begin",
  "twoForms",
];

export function describeTimes({
  hours,
  weeklyHours,
  beginTimes,
  weeklyBegins,
}: PlaceTimes): string {
  const begins = formatRanges(beginTimes) || formatWeeklyHours(weeklyBegins);
  return (
    [formatRanges(hours), formatWeeklyHours(weeklyHours), begins && `begin ${begins}`]
      .filter(Boolean)
      .join(", ") || "any time"
  );
}

/** Times that cannot hold the visit can only be meant for its begin. */
function withShortAsBegins(rules: Rule[], visit: number, doubts: Set<Doubt>): Rule[] {
  const isShort = ([from, to]: Interval): boolean => to === from || to - from < visit;
  if (!rules.some((rule) => opens(rule) && rule.times.some(isShort))) return rules;
  doubts.add("begin");
  return rules.map(asBegins);
}

const areByDay = (pairs: Pair[]): boolean => pairs.every(({ weekdays }) => weekdays);

/** For rules from columns that each name their weekdays. */
function withEmptyDaysNoted(rules: Rule[], met: Met): Rule[] {
  const days = new Set(rules.flatMap(({ weekdays = [] }) => weekdays)).size;
  if (days > 0 && days < 7) met.doubts.add("emptyDay");
  return rules;
}

export class RowTimes {
  readonly groups: Record<"hours" | "open" | "begin" | "appointment" | "day", TimeColumns>;
  readonly #columns: Reading["assignment"]["columns"];
  readonly #usedColumns: number[];
  readonly #habits: Habits;
  /** Large tables repeat a few texts. By the cells, and by the visit where that matters. */
  readonly #known = new Map<string, ReadTimes>();

  /** Without `readsBegins`, the columns earliest and latest are left to another reader. */
  constructor(reading: Reading, places: Row[], readsBegins: boolean) {
    const rows = places.flatMap((row) => [row, ...(row.repeats ?? [])]);
    const cellsOf = ({ columns }: Pair): Cell[][] =>
      rows.map((row) => columns.map((column) => oddCellAt(row, column)));
    const { timeForm } = reading.options;
    const group = (first: Role, last: Role, isRead = true): TimeColumns => {
      const pairs = isRead ? pairsOf(reading, first, last) : [];
      const headings = [first, last].map((role) => headingFor(reading, role));
      const cells = [...new Set(pairs.flatMap(cellsOf).flat())]
        .flatMap((cell) => endsOfRange(cell) ?? (first === "hours" ? [] : cell))
        .filter((cell) => first !== "day" || peekNumber(cell) === undefined);
      const unit = headings.map(timeUnitOfHeading).find(Boolean);
      return {
        roles: [...new Set([first, last])],
        pairs,
        moments: new MomentReader(cells, timeForm === "elapsed" ? undefined : timeForm, unit),
        areHours:
          first === "hours"
            ? !hasWordOf(headingFor(reading, first), "WINDOW")
            : first === "opens" && headings.some((heading) => hasWordOf(heading, "OPEN", "CLOSE")),
      };
    };
    this.groups = {
      hours: group("hours", "hours"),
      open: group("opens", "closes"),
      begin: group("earliest", "latest", readsBegins),
      appointment: group("appointment", "appointment"),
      day: group("day", "day"),
    };
    const columns = reading.assignment.columns;
    this.#columns = columns;
    const { hours, open, begin, appointment, day } = this.groups;
    const texts = [
      ...hours.pairs.map(({ columns: [first] }) => first),
      ...WEEKDAYS.map((name) => columns[name]),
    ];
    const paired = [open, begin, appointment, day].flatMap(({ pairs }) =>
      pairs.flatMap((pair) => pair.columns),
    );
    this.#usedColumns = [...new Set([...texts, ...paired, columns.closed])].filter(
      (column) => column !== undefined,
    );
    const written = new Set<string>();
    for (const column of texts.filter((one) => one !== undefined))
      for (const row of rows) written.add(String(oddCellAt(row, column)));
    for (const { pairs, moments } of [open, begin, appointment]) {
      const distinct = new Map(pairs.flatMap(cellsOf).map((cells) => [cells.join("\n"), cells]));
      for (const cells of distinct.values())
        written.add([...new Set(cells)].map((cell) => moments.read(cell)?.clock ?? cell).join("-"));
    }
    this.#habits = habitsOf(written);
  }

  /** Places with the same cells get the same object. `visit` is in minutes. */
  of(row: Row, visit: number): ReadTimes {
    const rows = [row, ...(row.repeats ?? [])];
    const cells = rows.flatMap((one) => this.#usedColumns.map((column) => oddCellAt(one, column)));
    const key = cells.join("\n");
    const known = this.#known.get(key) ?? this.#known.get(`${key}\0${visit}`);
    if (known) return known;
    const met: Met = { doubts: new Set(), unread: new Map(), dates: [], dependsOnVisit: false };
    const times = this.#read(rows, visit, key.trim() !== "", met);
    this.#known.set(met.dependsOnVisit ? `${key}\0${visit}` : key, times);
    return times;
  }

  #read(rows: Row[], visit: number, saysAnything: boolean, met: Met): ReadTimes {
    const lists = rows.map((row) => this.#rulesOf(row, visit, met));
    // A row that only says "closed" takes nothing from the others.
    const rules = joined(
      lists.map((list) =>
        lists.length > 1 && !list.some((rule) => opens(rule) || namesDays(rule)) ? [] : list,
      ),
    );
    const all = rules.length > 0 ? rules : lists.flat();
    const times = placeTimesOf(all);
    const text = describeTimes(times);
    const isShut = (list: Rule[]): boolean => list.length > 0 && !list.some(opens);
    if (String(times.hours) === "0,0" || isShut(all) || isShut(times.weeklyBegins))
      met.doubts.add("never");
    else if (saysAnything && text === "any time" && met.unread.size === 0) met.doubts.add("always");
    const remarks = [
      ...[...met.doubts].map((doubt) => ({
        text: DOUBTS[doubt],
        detail: SHOWN.includes(doubt) ? text : undefined,
      })),
      ...[...met.unread].map(([doubt, cell]) => ({ text: DOUBTS[doubt], detail: quoted(cell) })),
    ];
    return { ...times, remarks, dates: met.dates };
  }

  /** Empty if the cell says nothing, or cannot be read. */
  #ofText(
    cell: Cell,
    met: Met,
    read: (cell: Cell, habits: Habits) => Hours | undefined = readHours,
  ): Rule[] {
    if (isNone(cell)) return [];
    const hours = read(cell, this.#habits);
    if (!hours) met.unread.set(read === readHours ? "unread" : "unreadDays", cell);
    for (const doubt of hours?.doubts ?? []) met.doubts.add(doubt);
    return hours?.rules ?? [];
  }

  #ofPair(given: Cell[], { roles, moments, areHours }: TimeColumns, met: Met): Rule[] {
    const [firstCell = ""] = given;
    const ends = endsOfRange(firstCell);
    if (!ends && roles.includes("hours")) return this.#ofText(firstCell, met);
    const cells = ends ?? given;
    const read = cells.map((cell) => (isNone(cell) ? undefined : moments.read(cell)));
    // Such as "closed", "24 hours", or both times in one cell.
    const texts = cells.filter((cell, side) => !read[side] && !isNone(cell));
    const lists = [...new Set(texts)].map((cell) => this.#ofText(cell, met));
    const own = lists.find(
      (rules) => rules.length > 0 && rules.some(({ times }) => String(times) !== String(ALL_DAY)),
    );
    if (own || !read.some(Boolean)) return own ?? lists.flat();
    const [first, last] = read as [Moment?, Moment?];
    for (const moment of read) if (moment?.doubt) met.doubts.add(moment.doubt);
    const rules = rulesBetween(first, last, { ...this.#habits, areHours }, met.doubts);
    if (!rules) met.unread.set("unread", cells.join(" to "));
    met.dates.push(...[first?.day, last?.day].filter((day) => day !== undefined));
    return rules ?? [];
  }

  /** Pairs for the same days add up. A pair for fewer days replaces the others on those days. */
  #ofGroup(row: Row, group: TimeColumns, met: Met): Rule[] {
    const byDays = new Map<string, Rule[]>();
    for (const { columns, weekdays } of group.pairs) {
      const cells = columns.map((column) => oddCellAt(row, column));
      const rules = joined(listedPairs(cells).map((pair) => this.#ofPair(pair, group, met)));
      const own = weekdays ? limitedTo(rules, [{ weekdays, times: [ALL_DAY] }]) : rules;
      byDays.set(String(weekdays), joined([byDays.get(String(weekdays)) ?? [], own]));
    }
    return [...byDays.values()].flat();
  }

  #hoursOf(row: Row, visit: number, met: Met): Rule[] {
    const { hours, open } = this.groups;
    const own = this.#ofGroup(row, hours, met);
    const paired = this.#ofGroup(row, open, met);
    if (own.length > 0 && paired.length > 0 && formatWeeklyHours(own) !== formatWeeklyHours(paired))
      met.doubts.add("twoForms");
    const [rules, areHours] = own.length > 0 ? [own, hours.areHours] : [paired, open.areHours];
    met.dependsOnVisit ||= !areHours && rules.length > 0;
    const usual = withShortAsBegins(rules, areHours ? 0 : visit, met.doubts);
    const byDay = WEEKDAYS.flatMap((day, index) => {
      const cell = oddCellAt(row, this.#columns[day]);
      if (cell === "") return [];
      const read = isNone(cell) ? [{ times: [] }] : this.#ofText(cell, met);
      if (read.length === 0 && usual.length > 0) return [];
      return limitedTo(read.length > 0 ? read : ALWAYS, [
        { weekdays: [index + 1], times: [ALL_DAY] },
      ]);
    });
    const { pairs } = own.length > 0 ? hours : open;
    const all = [...usual, ...byDay];
    return usual.length === 0 || areByDay(pairs) ? withEmptyDaysNoted(all, met) : all;
  }

  /** A latest begin alone, beside opening hours, is a last entry. */
  #beginsOf(row: Row, hours: Rule[], met: Met): Rule[] {
    const { begin, appointment } = this.groups;
    const [first, last] = (begin.pairs[0]?.columns ?? []).map((column) => oddCellAt(row, column));
    const { clock = "", day } = (isBlank(first ?? "") && begin.moments.read(last ?? "")) || {};
    const [minutes, times] = [parseClock(clock), hours.filter(opens).flatMap((rule) => rule.times)];
    if (minutes === undefined || day || times.length === 0)
      return joined(
        [begin, appointment].map((group) => {
          const rules = this.#ofGroup(row, group, met).map(asBegins);
          return areByDay(group.pairs) ? withEmptyDaysNoted(rules, met) : rules;
        }),
      );
    const within = lastEntryIn(times, minutes);
    const latest = lacksHalf(clock) || within - minutes === MINUTES_A_DAY ? within : minutes;
    return [
      { times: [ALL_DAY], begins: [[latest > MINUTES_A_DAY ? (times[0]?.[0] ?? 0) : 0, latest]] },
    ];
  }

  #daysOf(row: Row, met: Met): Rule[] {
    const cell = oddCellAt(row, this.#columns.day);
    const number = peekNumber(cell) ?? -1;
    if ([0, 1, 2, 3, 4, 5, 6, 7].includes(number))
      return [{ weekdays: [number || 7], times: [ALL_DAY] }];
    const moment = number < 0 ? this.groups.day.moments.read(cell) : undefined;
    if (!moment) return this.#ofText(cell, met, readDayList);
    if (moment.day) met.dates.push(moment.day);
    return moment.day ? [{ ...onDay(moment.day), times: [ALL_DAY] }] : [];
  }

  #rulesOf(row: Row, visit: number, met: Met): Rule[] {
    let rules = this.#hoursOf(row, visit, met);
    for (const limits of [this.#beginsOf(row, rules, met), this.#daysOf(row, met)])
      if (limits.length > 0) rules = limitedTo(rules.length > 0 ? rules : ALWAYS, limits);
    const closed = this.#ofText(oddCellAt(row, this.#columns.closed), met, readDayList);
    if (closed.length === 0) return rules;
    return [
      ...(rules.length > 0 ? rules : ALWAYS),
      ...closed.map((rule) => ({ ...rule, times: [] })),
    ];
  }
}
