// Numbers under earliest and latest that count from the departure, as those of the benchmarks do.
import { listed, quoted } from "../../../model/notes.ts";
import { convert, parseClock } from "../../../model/quantities.ts";
import { shiftsOf } from "../../../model/shifts.ts";
import { type Instance, type Interval, LIMITS, type Unit } from "../../../model/types.ts";
import { isBlank, mostly, peekNumber } from "../cells.ts";
import { headingOf } from "../columns.ts";
import { timeUnitOfHeading } from "../heading-words.ts";
import { headingFor, type Reading } from "../reading.ts";
import { RowNotes } from "../row-notes.ts";
import { type Cell, oddCellAt, type Row } from "../table.ts";
import { DOUBTS } from "./doubts.ts";
import { tellForm, tripMinutes } from "./forms.ts";
import { clockFormOf, FORM_NAMES, isClockText, MomentReader } from "./moments.ts";
import { pairsOf } from "./pairs.ts";

const UNIT_NAMES = { s: "seconds", min: "minutes", h: "hours" };

function unitOfHeadings(reading: Reading): keyof typeof UNIT_NAMES | undefined {
  const said =
    timeUnitOfHeading(headingFor(reading, "earliest")) ??
    timeUnitOfHeading(headingFor(reading, "latest"));
  return said === "day" ? undefined : said;
}

/** For each row, the two cells of each of its windows. */
function windowCells(reading: Reading, rows: Row[]): Cell[][][] {
  const pairs = pairsOf(reading, "earliest", "latest");
  return rows.map((row) =>
    pairs
      .map(({ columns }) => columns.map((column) => oddCellAt(row, column)))
      .filter((cells) => !cells.every(isBlank)),
  );
}

export function hasPlainWindows(reading: Reading, rows: Row[]): boolean {
  const cells = windowCells(reading, rows)
    .flat(2)
    .filter((cell) => !isBlank(cell));
  return (
    cells.length > 0 &&
    mostly(cells, (cell) => peekNumber(cell) !== undefined) &&
    !cells.some(isClockText)
  );
}

/**
 * Whether plain windows count from the departure. They do wherever that can be meant, and a note
 * then names the way to read them as times of day.
 */
export function countFromDeparture(instance: Instance, reading: Reading, rows: Row[]): boolean {
  const { options, assignment, sections, findings } = reading;
  if (options.timeForm) return options.timeForm === "elapsed";
  const [byRow, said, trip] = [
    windowCells(reading, rows),
    unitOfHeadings(reading),
    tripMinutes(instance),
  ];
  const figures = byRow.flat(2).filter((cell) => peekNumber(cell) !== undefined);
  const form = clockFormOf(figures, said);
  const windowsAs = (minutesOf: (cell: Cell) => number | undefined): Interval[] =>
    byRow
      .flat()
      .map(([first = "", last = ""]) => [minutesOf(first) ?? 0, minutesOf(last) ?? LIMITS.budget]);
  const windows = windowsAs((cell) => {
    const number = peekNumber(cell) ?? -1;
    return number < 0 ? undefined : convert(number, said ?? "min", "min");
  });
  const binding = windows.filter(([from, to]) => from > 0 || to < trip);
  const hoursColumns = [
    assignment.columns.hours,
    assignment.columns.opens,
    assignment.columns.closes,
  ];
  const cannotBeMeant =
    form === "unix" ||
    form === "days" ||
    figures.some((cell) => /^0\d{3}$/.test(String(cell))) ||
    (binding.length > 0 && binding.every(([from]) => from > trip)) ||
    (form === "hours" && windows.some(([from, to]) => to < from && from <= 12)) ||
    rows.some(
      (row, at) =>
        byRow[at]?.length && hoursColumns.some((column) => !isBlank(oddCellAt(row, column))),
    );
  if (cannotBeMeant) return false;

  const clock = new MomentReader(figures, form);
  const departure = shiftsOf(instance)[0]?.departure;
  const countMet = (all: Interval[], start: number): number =>
    all.filter(([from, to]) => from <= start + trip && to >= start).length;
  const byClock = windowsAs((cell) => parseClock(clock.read(cell)?.clock ?? ""));
  const isClockLikelier =
    (form === "hours" && said === undefined && trip > 2 * 48) ||
    (departure !== undefined && countMet(byClock, departure) > countMet(windows, 0));
  const headings = [assignment.columns.earliest, assignment.columns.latest].flatMap((column) =>
    column === undefined ? [] : headingOf(sections, column),
  );
  tellForm(
    findings,
    "timeForm",
    `numbers in ${listed(headings)}`,
    { value: "elapsed", name: `${UNIT_NAMES[said ?? "min"]} after the departure` },
    { value: form, name: FORM_NAMES[form] },
    isClockLikelier,
  );
  return true;
}

/** `unit` is absent where times are plain numbers. */
export function withWindows(
  instance: Instance,
  reading: Reading,
  rows: Row[],
  unit: Unit | undefined,
): Instance {
  const said = unitOfHeadings(reading) ?? "min";
  const most = unit ? convert(LIMITS.budget, unit, said) : LIMITS.budget;
  const rowNotes = new RowNotes(reading.assignment.columns.name);
  const cells = windowCells(reading, rows);
  const windows = rows.map((row, index) =>
    (cells[index] ?? []).flatMap((pair): Interval[] => {
      const [from, to] = pair.map((cell) => {
        const number = peekNumber(cell) ?? -1;
        const time =
          number >= 0 && number <= most ? reading.read(cell, row.place, "time") : undefined;
        if (time === undefined && !isBlank(cell))
          rowNotes.add(row, { text: DOUBTS.unread, detail: quoted(cell) });
        return time !== undefined && unit ? convert(time, said, unit) : time;
      });
      if (from === undefined && to === undefined) return [];
      if (to === undefined || to >= (from ?? 0)) return [[from ?? 0, to ?? LIMITS.budget]];
      rowNotes.add(row, {
        text: "These windows end before they open, so their ends were swapped",
        detail: pair.join(" to "),
      });
      return [[to, from ?? 0]];
    }),
  );
  reading.findings.remarks.push(...rowNotes.notes);
  return { ...instance, windows };
}
