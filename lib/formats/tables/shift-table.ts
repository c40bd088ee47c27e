// A table with a row for each shift, read as far as that can be done without the places.
import { BREAK_FORMS, DATE_FORMS } from "../../model/days.ts";
import { InputError } from "../../model/errors.ts";
import { counted, listed, type Note, quoted } from "../../model/notes.ts";
import {
  clockSpan,
  MINUTES_A_DAY,
  parseClock,
  parseQuantity,
  type Quantity,
} from "../../model/quantities.ts";
import { type Interval, LIMITS } from "../../model/types.ts";
import { isNone, peekNumber } from "./cells.ts";
import { Phrasebook, plain, timeUnitOfHeading, unitOfHeading } from "./heading-words.ts";
import { GROUPS } from "./headings.ts";
import { type Cell, cellAt, type Row, type Table } from "./table.ts";
import { readDuration } from "./times/durations.ts";
import { readHours } from "./times/hours.ts";
import { FORM_NAMES, isClockText, type Moment, MomentReader } from "./times/moments.ts";

/** What is absent is as the flags or the file of places say. */
export interface StatedShift {
  /** Where the user finds it, such as "line 3 of the shifts". */
  place: string;
  name?: string;
  date?: string;
  /** A place's name or id. The end may also be "start" or "anywhere". */
  start?: string | number;
  end?: string | number;
  departure?: number;
  budget?: Quantity;
  breakTime?: Interval;
}

const PHRASES = {
  name: "name, shift|vehicle|driver name?",
  date: "date|datum|day|weekday shift?",
  start: "start|from|origin place|location|depot?",
  end: "end|to|finish|destination place|location|depot?",
  depart: "depart|departs|departure|leave TIME?, FROM TIME shift?, FROM shift",
  until: "until|return TIME?, back by?, TO TIME shift?, TO shift",
  budget: "budget TIME?, DURATION shift?, tmax",
  break: "break|lunch|pause TIME?",
};
type Field = keyof typeof PHRASES;
type Columns = Partial<Record<Field, number>>;
const FIELDS = Object.keys(PHRASES) as Field[];
const BOOK = new Phrasebook(
  FIELDS.map((field): [Field, string] => [field, PHRASES[field]]),
  GROUPS,
);

const fieldOf = (heading: Cell): Field | undefined => BOOK.matchesOf(heading)[0]?.meaning;

function columnsOf(header: Row, notes: Note[]): Columns {
  const columns: Columns = {};
  for (const field of FIELDS) {
    const matching = [...header.cells.keys()].filter(
      (at) => fieldOf(header.cells[at] ?? "") === field,
    );
    const [column, twin] = matching.filter((at) => plain(header.cells[at] ?? "") === field);
    if (twin !== undefined)
      throw new InputError(`${header.place}: two columns are headed "${field}"; keep one`);
    columns[field] = column ?? matching[0];
  }
  const used = Object.values(columns);
  const unused = header.cells.filter((cell, column) => cell !== "" && !used.includes(column));
  if (unused.length > 0)
    notes.push({
      text: `In the shifts, these columns were not used: ${listed(unused.map(quoted))}.`,
    });
  return columns;
}

type Cells = Record<Field, string>;

function cellsOn(row: Row, header: Row, columns: Columns): Cells {
  if (row.cells.slice(header.cells.length).some((cell) => cell !== ""))
    throw new InputError(
      `${row.place}: there are more cells than headings; put quotation marks around a text with a comma`,
    );
  const cells = Object.fromEntries(
    FIELDS.map((field) => [field, String(cellAt(row, columns[field]))]),
  ) as Cells;
  // Under "start" and "end" people also write when.
  const isWhen = (text: string): boolean =>
    /\d:\d\d(?!.*\p{L}{4})|\d ?[ap]m$/iu.test(text) && isClockText(text);
  if (isWhen(cells.start) && !cells.depart) [cells.depart, cells.start] = [cells.start, ""];
  if (isWhen(cells.end) && !cells.until) [cells.until, cells.end] = [cells.end, ""];
  return cells;
}

function budgetIn(text: string, heading: Cell): Quantity | undefined {
  const quantity = parseQuantity(text);
  if (quantity) return { ...quantity, unit: quantity.unit ?? unitOfHeading(heading) };
  const duration = peekNumber(text) === undefined ? readDuration(text) : undefined;
  return duration && !duration.guess ? { value: duration.minutes, unit: "min" } : undefined;
}

function breakIn(text: string): Interval | undefined {
  if (isNone(text)) return [0, 0];
  const { rules = [], doubts = new Set<string>() } = readHours(text) ?? {};
  const [[from = 0, to = 0] = [], second] = rules.flatMap((rule) =>
    rule.weekdays || rule.dates ? [] : rule.times,
  );
  const isOne =
    rules.length === 1 &&
    !second &&
    [...doubts].every((doubt) => /afternoon|night|pastMid/.test(doubt));
  return isOne && to > from && to - from < MINUTES_A_DAY / 3 + 1 ? [from, to] : undefined;
}

/** A shift is refused for any cell that cannot be read, since a whole route rests on it. */
function shiftOn(
  place: string,
  cells: Cells,
  budgetHeading: Cell,
  times: MomentReader,
  dates: MomentReader,
): StatedShift {
  const refuse = (forms: string, text: string): never => {
    throw new InputError(`${place}: ${forms}, not ${quoted(text)}`);
  };
  const read = <Value>(
    field: Field,
    parse: (text: string) => Value | undefined,
    forms: string,
  ): Value | undefined =>
    cells[field] === "" ? undefined : (parse(cells[field]) ?? refuse(forms, cells[field]));
  const timeIn = (text: string): Moment | undefined => {
    const moment = times.read(text);
    return moment?.clock && moment.doubt === undefined ? moment : undefined;
  };
  const depart = read("depart", timeIn, "the departure must be like 09:00 or 9am");
  const until = read("until", timeIn, "the time of the end must be like 18:00 or 6pm");
  if (/^[-−] ?\d/.test(cells.budget))
    refuse("the shift ends before it starts; its budget must be 0 or more", cells.budget);
  let budget = read(
    "budget",
    (text) => budgetIn(text, budgetHeading),
    "the budget must be a number, or like 9 h, 300 min or 6 km",
  );
  if (until) {
    if (budget || !depart)
      throw new InputError(
        `${place}: a time for the end needs a departure on its row, and no budget beside it`,
      );
    const value = minutesBetween(depart, until);
    if (!(value > 0))
      throw new InputError(
        `${place}: the shift ends at ${cells.until}, before it starts at ${cells.depart}`,
      );
    budget = { value, unit: "min" };
  }
  return {
    place,
    name: cells.name || undefined,
    date: read("date", (text) => dates.read(text)?.day, DATE_FORMS) ?? depart?.day,
    start: cells.start || undefined,
    end: cells.end || undefined,
    departure: depart && parseClock(depart.clock),
    budget,
    breakTime: read("break", breakIn, BREAK_FORMS),
  };
}

function minutesBetween(first: Moment, last: Moment): number {
  const days = (Date.parse(last.day ?? "") - Date.parse(first.day ?? "")) / 86_400_000;
  const [from = 0, to = 0] = Number.isNaN(days)
    ? (clockSpan(first.clock, last.clock) ?? [])
    : [parseClock(first.clock), days * MINUTES_A_DAY + (parseClock(last.clock) ?? 0)];
  return to - from;
}

export function readShiftTable(table: Table, notes: Note[]): StatedShift[] {
  const rows = table.rows.map((row) => ({ ...row, place: `${row.place} of the shifts` }));
  const scores = rows
    .slice(0, 10)
    .map(
      ({ cells }) => FIELDS.filter((field) => cells.some((cell) => fieldOf(cell) === field)).length,
    );
  const top = scores.indexOf(Math.max(1, ...scores));
  const [header, ...body] = top < 0 ? [] : rows.slice(top);
  if (!header)
    throw new InputError(
      "the shifts need a header such as name,date,start,end,depart,budget,break",
    );
  if (body.length === 0)
    throw new InputError(`${header.place}: there is no shift below the header`);
  if (body.length > LIMITS.vehicles)
    throw new InputError(`there can be at most ${counted(LIMITS.vehicles, "shift")}`);
  if (top > 0)
    notes.push({
      text: `Left out what stands above the header: ${listed(rows.slice(0, top).map(({ place }) => place))}.`,
    });
  const columns = columnsOf(header, notes);
  const headingOf = (field: Field): Cell => header.cells[columns[field] ?? -1] ?? "";
  const cells = body.map((row) => cellsOn(row, header, columns));
  const times = new MomentReader(
    cells.flatMap(({ depart, until }) => [depart, until]),
    undefined,
    timeUnitOfHeading(headingOf("depart")),
  );
  const dates = new MomentReader(
    cells.map(({ date }) => date),
    "days",
  );
  if (times.form)
    notes.push({
      text: `In the shifts, times that are bare numbers were read as ${FORM_NAMES[times.form]}.`,
    });
  const shifts = cells.map((own, index) =>
    shiftOn(body[index]?.place ?? "", own, headingOf("budget"), times, dates),
  );
  notes.push(
    ...[...times.doubts, ...dates.doubts].map((text) => ({ text: `The shifts: ${text}` })),
  );
  return shifts;
}
