// A table's column of visit times.
import { terminalNodes } from "../../../model/edit.ts";
import { quoted } from "../../../model/notes.ts";
import { convert } from "../../../model/quantities.ts";
import { type Instance, LIMITS, type Unit } from "../../../model/types.ts";
import type { VisitUnit } from "../../read-options.ts";
import { isBlank, peekNumber } from "../cells.ts";
import { headingOf } from "../columns.ts";
import { timeUnitOfHeading } from "../heading-words.ts";
import { headingFor, type Reading } from "../reading.ts";
import { RowNotes } from "../row-notes.ts";
import { type Cell, oddCellAt, type Row } from "../table.ts";
import { type Duration, readDuration } from "./durations.ts";
import { type Form, tellForm, tripMinutes } from "./forms.ts";

const UNITS: Record<VisitUnit, { name: string; minutes: number }> = {
  s: { name: "seconds", minutes: 1 / 60 },
  min: { name: "minutes", minutes: 1 },
  h: { name: "hours", minutes: 60 },
  day: { name: "parts of a day, as a spreadsheet stores times", minutes: 1440 },
};
const GUESSES: Record<NonNullable<Duration["guess"]>, string> = {
  range: "A range of visit times was taken at its middle",
  day: "A visit of a day was taken to be 8 hours",
  part: "Only a part of these visit times could be read",
};
const UNREAD =
  "These visit times could not be read, and were taken to be like those of the other places";

const median = (numbers: number[]): number =>
  numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)] ?? 0;

/** Minutes, unless those cannot be meant. `likelier` is what a person would take them for. */
function unitOfNumbers(
  numbers: number[],
  trip: number,
): { taken: VisitUnit; likelier?: VisitUnit } {
  const usual = median(numbers);
  if (usual > Math.max(trip, 8 * 60)) return { taken: "s" };
  const isWholeMinutes = (days: number): boolean =>
    Math.abs(1440 * days - Math.round(1440 * days)) < 0.1;
  const isRound = (number: number): boolean => Number.isInteger(Number((20 * number).toFixed(6)));
  if (numbers.every((days) => days < 1 && isWholeMinutes(days)) && !numbers.every(isRound))
    return { taken: "day" };
  if (usual >= 300) return { taken: "min", likelier: "s" };
  return {
    taken: "min",
    likelier: usual <= 4 && numbers.every((number) => number <= 12) ? "h" : undefined,
  };
}

/** `areClocks`: they are all like "1:30", which needs no note unless it may be minutes and seconds. */
function settleUnit(
  reading: Reading,
  instance: Instance,
  numbers: number[],
  areClocks: boolean,
): VisitUnit {
  const said = areClocks ? undefined : timeUnitOfHeading(headingFor(reading, "visit"));
  const chosen = reading.options.visitUnit ?? said;
  if (chosen || numbers.length === 0) return chosen ?? "min";
  const { taken, likelier } = unitOfNumbers(numbers, tripMinutes(instance));
  if (areClocks && taken !== "s" && likelier !== "s") return "min";
  const subject = `visit times in ${headingOf(reading.sections, reading.assignment.columns.visit)}`;
  const formOf = (value: VisitUnit): Form => ({
    value,
    name: areClocks
      ? value === "s"
        ? "minutes and seconds"
        : "hours and minutes"
      : UNITS[value].name,
  });
  tellForm(
    reading.findings,
    "visitUnit",
    subject,
    formOf(taken),
    likelier && formOf(likelier),
    !areClocks,
  );
  return taken;
}

/** `rows` are in the order of the nodes. `unit` is absent where times are plain numbers, as in the benchmarks. */
export function withVisitTimes(
  instance: Instance,
  reading: Reading,
  rows: Row[],
  unit: Unit | undefined,
): Instance {
  const { columns } = reading.assignment;
  const cells = rows.map((row) => oddCellAt(row, columns.visit));
  const durations = new Map<Cell, Duration | undefined>();
  for (const [index, cell] of cells.entries()) {
    if (durations.has(cell)) continue;
    const duration = isBlank(cell) ? { minutes: 0 } : readDuration(cell);
    // The table's other numbers tell what "1,500" is.
    if (duration && peekNumber(cell) !== undefined)
      duration.minutes = reading.read(cell, rows[index]?.place ?? "", "visit time");
    durations.set(cell, duration);
  }
  const isClock = (cell: Cell): boolean => String(cell).includes(":");
  const bare = cells.filter((cell) => durations.get(cell)?.isBare && durations.get(cell)?.minutes);
  const areClocks = bare.every(isClock);
  const numbers = bare
    .filter((cell) => areClocks || !isClock(cell))
    .map((cell) => durations.get(cell)?.minutes ?? 0);
  const counts = unit ? settleUnit(reading, instance, numbers, areClocks) : "min";
  const minutesOf = (cell: Cell): number | undefined => {
    const { minutes, isBare } = durations.get(cell) ?? {};
    if (minutes === undefined || !isBare || (isClock(cell) && !(areClocks && counts === "s")))
      return minutes;
    return counts === "day" ? Math.round(1440 * minutes) : minutes * UNITS[counts].minutes;
  };
  const most = unit ? convert(LIMITS.distance, unit, "min") : LIMITS.distance;
  const times = cells.map(minutesOf).map((time) => ((time ?? 0) <= most ? time : undefined));
  const usual = times.includes(undefined) ? median(times.flatMap((time) => time || [])) : 0;
  const [rowNotes, ends] = [new RowNotes(columns.name), terminalNodes(instance)];
  const visitTimes = rows.map((row, index) => {
    const [cell = "", isEnd] = [cells[index], ends.has(instance.nodes[index] ?? -1)];
    const minutes = Number((times[index] ?? (isEnd ? 0 : usual)).toPrecision(14));
    const guess = durations.get(cell)?.guess;
    if (!isEnd && (guess || times[index] === undefined))
      rowNotes.add(row, {
        text: guess ? GUESSES[guess] : UNREAD,
        detail: `${quoted(cell)} as ${Number(minutes.toFixed(2))}${unit ? " min" : ""}`,
      });
    return unit && unit !== "min" ? convert(times[index] ?? minutes, "min", unit) : minutes;
  });
  reading.findings.remarks.push(...rowNotes.notes);
  return { ...instance, visitTimes };
}
