// A place's opening hours, from all the columns of its row that speak of them.
import { WEEKDAYS } from "../../model/dates.ts";
import { InputError } from "../../model/errors.ts";
import { listed, type Note } from "../../model/notes.ts";
import type { HoursRule, Interval } from "../../model/types.ts";
import type { Columns } from "./headings.ts";
import { isNever, isRanges, namesDays, readRanges } from "./opening-hours.ts";
import { type Cell, cellAt, type Row } from "./table.ts";
import { ALL_DAY, type Doubt, readClosingDays, readWeeklyHours } from "./weekly-hours.ts";

/** One of the two is empty, and both are for a place that is always open. */
export interface PlaceHours {
  daily: Interval[];
  weekly: HoursRule[];
}

type Remark = Doubt | "unread" | "unreadClosing" | "emptyDay";

/** Each is followed by the rows that it concerns. */
const REMARKS: Record<Remark, string> = {
  holiday: "Holidays are not known, so what the hours say of them was not used",
  comment: "Comments in the hours were not used",
  sun: "Sunrise was taken as 06:00 and sunset as 18:00, dawn as 05:30 and dusk as 18:30",
  openEnd:
    "Hours with an open end were taken to end at the time that they give, or else at midnight",
  part: "A part of the hours, between semicolons, could not be read and was left out",
  unread: "These hours could not be read, so the places count as always open",
  unreadClosing: "These closing days could not be read, and were not used",
  emptyDay: "A weekday without hours was taken as closed",
};

const asRules = ({ daily, weekly }: PlaceHours): HoursRule[] =>
  weekly.length > 0
    ? weekly
    : [{ times: daily.length > 0 ? daily.filter(([from, to]) => to > from) : [ALL_DAY] }];

function simplified(weekly: HoursRule[]): PlaceHours {
  const [only, second] = weekly;
  if (!only || second || only.weekdays || only.dates || only.nth) return { daily: [], weekly };
  if (only.times.length === 0) return { daily: [[0, 0]], weekly: [] };
  return { daily: String(only.times) === String(ALL_DAY) ? [] : only.times, weekly: [] };
}

type Reading = PlaceHours & { remarks: Remark[] };

/** Throws for a text that is no hours, names no day and is no comment. */
function readHoursCell(cell: Cell, place: string): Reading {
  const hours = isRanges(cell) ? undefined : readWeeklyHours(String(cell));
  if (hours) return { ...simplified(hours.rules), remarks: [...hours.doubts] };
  const isUnread = namesDays(cell) || /^".*"$/.test(String(cell));
  return {
    daily: isUnread ? [] : readRanges(cell, place),
    weekly: [],
    remarks: isUnread ? ["unread"] : [],
  };
}

function readClosingCell(cell: Cell): Reading {
  const hours = readClosingDays(String(cell));
  return {
    daily: [],
    weekly: hours?.rules ?? [],
    remarks: hours ? [...hours.doubts] : ["unreadClosing"],
  };
}

const copyOf = (times: Interval[]): Interval[] => times.map(([from, to]) => [from, to]);

/** Reads the rows of one table, and keeps what it has to say of them. */
export class HoursReader {
  readonly #rowsOf = new Map<Remark, string[]>();
  /** Large tables repeat a few texts. */
  readonly #knownHours = new Map<Cell, Reading>();
  readonly #knownClosings = new Map<Cell, Reading>();

  #remark(remark: Remark, place: string): void {
    const rows = this.#rowsOf.get(remark) ?? [];
    if (rows.at(-1) !== place) rows.push(place);
    this.#rowsOf.set(remark, rows);
  }

  /** Each place gets times of its own, since a program may change them. */
  #read(
    cell: Cell,
    place: string,
    known: Map<Cell, Reading>,
    read: typeof readHoursCell,
  ): PlaceHours {
    const reading = known.get(cell) ?? read(cell, place);
    known.set(cell, reading);
    for (const remark of reading.remarks) this.#remark(remark, place);
    return {
      daily: copyOf(reading.daily),
      weekly: reading.weekly.map((rule) => ({ ...rule, times: copyOf(rule.times) })),
    };
  }

  ofCell(cell: Cell, place: string): PlaceHours {
    return this.#read(cell, place, this.#knownHours, readHoursCell);
  }

  /** `opensAndCloses` is what those two columns give for the row. */
  ofRow(row: Row, columns: Columns, opensAndCloses: Interval[]): PlaceHours {
    const { place } = row;
    const own = this.ofCell(cellAt(row, columns.hours), place);
    const hasOwn = own.daily.length + own.weekly.length > 0;
    if (
      own.daily.length > 0 &&
      opensAndCloses.length > 0 &&
      String(own.daily) !== String(opensAndCloses)
    )
      throw new InputError(`${place}: this place has its times in two forms; keep one`);
    const usual = hasOwn ? own : { daily: opensAndCloses, weekly: [] };
    const byDay = this.#ofWeekdays(row, columns);
    const closing = cellAt(row, columns.closed);
    const closed = isNever(closing)
      ? []
      : this.#read(closing, place, this.#knownClosings, readClosingCell).weekly;
    if (byDay.length === 0 && closed.length === 0) return usual;

    const onlyByDay = byDay.length > 0 && !hasOwn && opensAndCloses.length === 0;
    if (onlyByDay && byDay.length < 7) this.#remark("emptyDay", place);
    return {
      daily: [],
      weekly: [...(onlyByDay ? [] : asRules(usual)), ...byDay, ...closed],
    };
  }

  #ofWeekdays(row: Row, columns: Columns): HoursRule[] {
    return WEEKDAYS.flatMap((day, index) => {
      const cell = cellAt(row, columns[day]);
      if (cell === "") return [];
      const times = isNever(cell) ? [] : (asRules(this.ofCell(cell, row.place))[0]?.times ?? []);
      return { weekdays: [index + 1], times };
    });
  }

  /** Whether some text could not be read. */
  get skippedAny(): boolean {
    return this.#rowsOf.has("unread") || this.#rowsOf.has("part");
  }

  get notes(): Note[] {
    return [...this.#rowsOf].map(([remark, rows]) => ({
      text: `${REMARKS[remark]}: ${listed(rows)}.`,
    }));
  }
}
