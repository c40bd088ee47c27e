// Rows that repeat a place only to give other hours.
import { WEEKDAYS } from "../../model/dates.ts";
import { folded } from "../../model/find-place.ts";
import type { Note } from "../../model/notes.ts";
import { type Role, TIME_ROLES } from "../read-options.ts";
import { peekNumber } from "./cells.ts";
import type { Assignment } from "./columns.ts";
import type { Sections } from "./header.ts";
import { hasWordOf } from "./headings.ts";
import { RowNotes } from "./row-notes.ts";
import { type Cell, filled, type Row } from "./table.ts";

const PLACE_ROLES: Role[] = ["name", "latitude", "longitude", "x", "y", "position"];
const HOURS_ROLES: Role[] = ["hours", "opens", "closes", "closed", ...WEEKDAYS];
const BEGIN_ROLES: Role[] = ["earliest", "latest", "appointment"];

/** A row for each day of a year, and some more. */
const MOST_REPEATS = 400;

const MERGED = "These rows only give more hours of an earlier place, which is visited once";
const APART =
  "These rows have the name and position of an earlier one, but are visits of their own";

const isDate = (cell: Cell): boolean => /\d\D+\d+\D+\d/.test(String(cell));

function columnsOf({ columns, siblings }: Assignment, roles: readonly Role[]): number[] {
  const others = [...siblings].filter(([, role]) => roles.includes(role)).map(([column]) => column);
  return [...roles.flatMap((role) => columns[role] ?? []), ...others];
}

/** A column of days says when the times beside it hold. Elsewhere it may mean anything. */
function reasonAgainstDays(
  { header, body }: Sections,
  assignment: Assignment,
  hasRepeats: boolean,
): string | undefined {
  const { columns, trust } = assignment;
  if (columns.day === undefined || trust.day === "chosen") return undefined;
  const cells = filled(body.map((row) => row.cells[columns.day ?? -1] ?? ""));
  if (columnsOf(assignment, [...HOURS_ROLES, ...BEGIN_ROLES]).length === 0)
    return "no times stand beside it";
  const areNumbers = cells.some((cell) => peekNumber(cell) !== undefined);
  const mayBeOther = areNumbers
    ? !/week|dow/i.test(String(header.cells[columns.day]))
    : cells.some(isDate) && speaksOfHours(header, assignment);
  return mayBeOther && !hasRepeats ? "it may not be the day of the times beside it" : undefined;
}

function speaksOfHours(header: Row, assignment: Assignment): boolean {
  return columnsOf(assignment, HOURS_ROLES).some((column) =>
    hasWordOf(header.cells[column] ?? "", "OPEN", "CLOSE", "HOURS", "TIMETABLE"),
  );
}

/** A row for each place. Two jobs at one address differ in more than their hours, and stay two. */
export function mergeRepeats(sections: Sections, assignment: Assignment, notes: Note[]): Row[] {
  const { header, body } = sections;
  const { columns } = assignment;
  const ofPlace = columnsOf(assignment, PLACE_ROLES);
  const ofTimes = columnsOf(
    assignment,
    TIME_ROLES.filter((role) => role !== "visit"),
  );
  const areHours = speaksOfHours(header, assignment);
  const areAppointments =
    !areHours && body.some((row) => isDate(row.cells[columns.day ?? -1] ?? ""));
  const ofHours = columnsOf(assignment, areAppointments ? [] : [...HOURS_ROLES, "day"]);
  // A table of opening hours by day may number its rows.
  const mayDiffer = areHours && "day" in columns ? [...ofTimes, columns.id] : ofTimes;
  const differsIn = (column: number, row: Row, first: Row): boolean =>
    (row.cells[column] ?? "") !== "" && row.cells[column] !== first.cells[column];
  // Without names, rows at one position are one place only where each is for another day.
  const mayRepeat = "name" in columns || "day" in columns;
  const hasHours = ({ cells }: Row): boolean =>
    ofHours.some((column) => (cells[column] ?? "") !== "");
  const repeats = (row: Row, first: Row): boolean =>
    mayRepeat &&
    hasHours(row) &&
    hasHours(first) &&
    [first, ...(first.repeats ?? [])].every((other) =>
      ofHours.some((column) => row.cells[column] !== other.cells[column]),
    ) &&
    !row.cells.some((_, column) => !mayDiffer.includes(column) && differsIn(column, row, first));

  const [merged, apart] = [new RowNotes(columns.name), new RowNotes(columns.name)];
  const rows: Row[] = [];
  const firstOf = new Map<string, Row>();
  for (const row of body) {
    const cells = ofPlace.map((column) => row.cells[column] ?? "");
    const key = ofTimes.length > 0 ? folded(cells.join("\n")) : "";
    // A row with nothing but times goes on from the one above it.
    const first = key === "" ? rows.at(-1) : firstOf.get(key);
    if (
      first &&
      ofPlace.length > 0 &&
      (first.repeats?.length ?? 0) < MOST_REPEATS &&
      repeats(row, first)
    ) {
      first.repeats = [...(first.repeats ?? []), row];
      merged.add(row, { text: MERGED });
      continue;
    }
    if (first && key !== "" && "name" in columns) apart.add(row, { text: APART });
    rows.push(ofTimes.length > 0 ? { ...row } : row);
    if (key !== "") firstOf.set(key, rows.at(-1) ?? row);
  }
  const remedy =
    columns.name === undefined || "set" in columns
      ? undefined
      : ({
          goal: "visit only one of each name",
          option: "columns",
          value: { set: columns.name + 1, name: columns.name + 1 },
        } as const);
  notes.push(...merged.notes, ...apart.notes.map((note) => ({ ...note, remedy })));
  const reason = reasonAgainstDays(sections, assignment, rows.length < body.length);
  if (reason && columns.day !== undefined) {
    assignment.refused.set(columns.day, { role: "day", reason, works: true });
    delete columns.day;
  }
  return rows;
}
