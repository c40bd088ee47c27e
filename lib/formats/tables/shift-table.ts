// A table with a row for each shift, read as far as that can be done without the places.
import { parseDay } from "../../model/dates.ts";
import { BREAK_FORMS, DATE_FORMS } from "../../model/days.ts";
import { InputError } from "../../model/errors.ts";
import { counted, listed, type Note, quoted } from "../../model/notes.ts";
import {
  clockSpan,
  parseClock,
  parseClockSpan,
  parseQuantity,
  type Quantity,
} from "../../model/quantities.ts";
import { type Interval, LIMITS } from "../../model/types.ts";
import { plain, unitOfHeading } from "./headings.ts";
import { cellAt, type Row, type Table } from "./table.ts";

/** What is absent is as the flags or the file of places say. */
export interface StatedShift {
  /** Where the user finds it, such as "line 3 of the shifts". */
  place: string;
  name?: string;
  date?: string;
  /** A place's name or id. The end may also be "start" or "anywhere". */
  start?: string;
  end?: string;
  departure?: number;
  budget?: Quantity;
  breakTime?: Interval;
}

const HEADINGS = {
  name: /^(name|shift|shiftname|vehicle|driver)$/,
  date: /^(date|day|weekday)$/,
  start: /^(start|from|startplace|startlocation|origin)$/,
  end: /^(end|to|finish|endplace|endlocation|destination)$/,
  depart: /^(depart|departs|departure|departuretime|starttime|leave)$/,
  until: /^(until|endtime|finishtime|return|backby)$/,
  budget: /^(budget|timebudget|duration|tmax)$/,
  break: /^(break|lunch|lunchbreak|pause)$/,
};
type Field = keyof typeof HEADINGS;
const FIELDS = Object.keys(HEADINGS) as Field[];

const isTimeOfDay = (text: string): boolean =>
  /^\d\d?(:\d\d){1,2}( ?[ap]m)?$|^\d\d? ?[ap]m$/i.test(text);

function columnsOf(header: Row, notes: Note[]): Partial<Record<Field, number>> {
  const headings = header.cells.map(plain);
  const columns: Partial<Record<Field, number>> = {};
  for (const field of FIELDS) {
    const matching = headings.flatMap((heading, column) =>
      HEADINGS[field].test(heading) ? [column] : [],
    );
    const [column, twin] = matching.filter((one) => headings[one] === field);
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

function shiftOn(row: Row, header: Row, columns: Partial<Record<Field, number>>): StatedShift {
  const { place } = row;
  const refuse = (forms: string, text: string): never => {
    throw new InputError(`${place}: ${forms}, not ${quoted(text)}`);
  };
  if (row.cells.slice(header.cells.length).some((cell) => cell !== ""))
    throw new InputError(
      `${place}: there are more cells than headings; put quotation marks around a text with a comma`,
    );
  const cells = Object.fromEntries(
    FIELDS.map((field) => [field, String(cellAt(row, columns[field]))]),
  ) as Record<Field, string>;
  // Under "start" and "end" people also write when.
  if (isTimeOfDay(cells.start) && !cells.depart) [cells.depart, cells.start] = [cells.start, ""];
  if (isTimeOfDay(cells.end) && !cells.until) [cells.until, cells.end] = [cells.end, ""];
  const read = <Value>(
    field: Field,
    parse: (text: string) => Value | undefined,
    forms: string,
  ): Value | undefined =>
    cells[field] === "" ? undefined : (parse(cells[field]) ?? refuse(forms, cells[field]));

  const budgetOf = (): Quantity | undefined => {
    if (/^[-−] ?\d/.test(cells.budget))
      refuse("the shift ends before it starts; its budget must be 0 or more", cells.budget);
    const budget = read(
      "budget",
      parseQuantity,
      "the budget must be a number, or like 9 h, 300 min or 6 km",
    );
    if (read("until", parseClock, "the time of the end must be like 18:00 or 6pm") === undefined)
      return (
        budget && {
          ...budget,
          unit: budget.unit ?? unitOfHeading(header.cells[columns.budget ?? -1] ?? ""),
        }
      );
    if (budget || !cells.depart)
      throw new InputError(
        `${place}: a time for the end needs a departure on its row, and no budget beside it`,
      );
    const span = clockSpan(cells.depart, cells.until);
    if (!span)
      throw new InputError(
        `${place}: the shift ends at ${cells.until}, before it starts at ${cells.depart}`,
      );
    return { value: span[1] - span[0], unit: "min" };
  };
  return {
    place,
    name: cells.name || undefined,
    date: read("date", parseDay, DATE_FORMS),
    start: cells.start || undefined,
    end: cells.end || undefined,
    departure: read("depart", parseClock, "the departure must be like 09:00 or 9am"),
    budget: budgetOf(),
    breakTime: read(
      "break",
      (text): Interval | undefined => (/^(none|no|-)$/i.test(text) ? [0, 0] : parseClockSpan(text)),
      BREAK_FORMS,
    ),
  };
}

export function readShiftTable(table: Table, notes: Note[]): StatedShift[] {
  const rows = table.rows.map((row) => ({ ...row, place: `${row.place} of the shifts` }));
  const scores = rows
    .slice(0, 10)
    .map(
      ({ cells }) =>
        FIELDS.filter((field) => cells.some((cell) => HEADINGS[field].test(plain(cell)))).length,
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
  return body.map((row) => shiftOn(row, header, columns));
}
