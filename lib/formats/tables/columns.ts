// Which column has which role: by the user's choice, by heading, or by what the cells hold.
import { WEEKDAYS } from "../../model/dates.ts";
import { Question, quoted } from "../../model/notes.ts";
import { parseClock, parseDuration, parseQuantity } from "../../model/quantities.ts";
import { type Answers, ROLES, type Role, TIME_ROLES } from "../read-options.ts";
import { isFlag, mostly, peekNumber } from "./cells.ts";
import { isClearPosition, isWkt, splitPair } from "./degrees.ts";
import { isFigure, type Sections } from "./header.ts";
import { type Columns, candidatesFor, plain, type Trust } from "./headings.ts";
import { isNever, isRanges, namesDays } from "./opening-hours.ts";
import { type Cell, filled, type Row } from "./table.ts";
import { readClosingDays, readWeeklyHours } from "./weekly-hours.ts";

export interface Assignment {
  columns: Columns;
  /** Why each role has its column. A table without a header has only `possible` ones. */
  trust: Partial<Record<Role, Trust | "chosen">>;
}

const ROWS_SAMPLED = 200;

const isNumber = (cell: Cell): boolean => peekNumber(cell) !== undefined;
const isClock = (cell: Cell): boolean => !isNumber(cell) && parseClock(String(cell)) !== undefined;
const isMoment = (cell: Cell): boolean =>
  isNumber(cell) || isClock(cell) || isRanges(cell) || /\d:\d\d/.test(String(cell));
export const isEndWord = (cell: Cell): boolean => /^(start|end|finish)$/i.test(String(cell));

/** Whether a cell suits a role. */
function suits(role: Role, trust: Trust, cell: Cell): boolean {
  switch (role) {
    case "x":
    case "y":
    case "latitude":
    case "longitude":
      return isFigure(cell);
    case "position":
      return (
        isWkt(cell) ||
        (splitPair(cell) !== undefined && (!isNumber(cell) || /^\d+,\d+$/.test(`${cell}`)))
      );
    case "profit":
      return isNumber(cell);
    case "budget":
      return isNumber(cell) || parseQuantity(cell) !== undefined;
    case "mandatory":
      return isFlag(cell);
    case "depot":
    case "end":
      return isFlag(cell) || isEndWord(cell);
    case "visit":
      return isNumber(cell) || parseDuration(String(cell).replace(/^-/, "")) !== undefined;
    case "hours":
      return (
        isRanges(cell) ||
        namesDays(cell) ||
        (!isNumber(cell) && readWeeklyHours(String(cell)) !== undefined) ||
        /\d:\d\d ?[-–]/.test(String(cell))
      );
    case "opens":
    case "closes":
    case "earliest":
    case "latest":
      return trust === "possible" ? isClock(cell) : isMoment(cell);
    case "closed":
      return isNever(cell) || readClosingDays(String(cell)) !== undefined;
    default:
      return (
        !WEEKDAYS.some((day) => day === role) || isRanges(cell) || /\d:\d\d/.test(String(cell))
      );
  }
}

/** The first cells of a column that hold anything. */
function sampleOf(body: Row[], column: number): Cell[] {
  const cells: Cell[] = [];
  for (const row of body) {
    if (cells.length === ROWS_SAMPLED) break;
    if ((row.cells[column] ?? "") !== "") cells.push(row.cells[column] ?? "");
  }
  return cells;
}

function fits(role: Role, trust: Trust, body: Row[], column: number): boolean {
  if (trust === "sure") return true;
  // A cell without its value says nothing of the column, and is reported if the column is used.
  const sound = body.filter(({ faults }) => !faults?.[column]);
  const passes = (cell: Cell): boolean => suits(role, trust, cell);
  // A mere guess must not be the cause of a refusal.
  if (trust === "possible" && !TIME_ROLES.includes(role)) {
    const cells = filled(sound.map((row) => row.cells[column] ?? ""));
    const isUsable = (cell: Cell): boolean =>
      passes(cell) && (role !== "profit" || (peekNumber(cell) ?? 0) >= 0);
    return cells.length > 0 && cells.every(isUsable);
  }
  const cells = sampleOf(sound, column);
  const needsCells = trust === "possible" || role === "position" || role === "hours";
  return (cells.length > 0 || !needsCells) && mostly(cells, passes);
}

const hasAxes = (columns: Columns): boolean =>
  (columns.latitude !== undefined && columns.longitude !== undefined) ||
  (columns.x !== undefined && columns.y !== undefined);

const hasPositions = (columns: Columns): boolean =>
  hasAxes(columns) || columns.position !== undefined;

function chosenColumn({ cells }: Row, role: Role, choice: string | number): number {
  const exact = cells.findIndex((cell) => String(cell) === choice);
  const alike =
    typeof choice === "string" && plain(choice) ? cells.map(plain).indexOf(plain(choice)) : -1;
  const column = [exact, alike].find((index) => index >= 0) ?? Number(choice) - 1;
  if (cells[column] === undefined)
    throw new Question("columns", `there is no column ${quoted(choice)} to be the ${role}`);
  return column;
}

/** Coordinates first, since "location" may be a position or a name. */
const CLAIMING_ORDER = [
  ...new Set<Role>(["latitude", "longitude", "x", "y", "position", ...ROLES]),
];

function claimByHeading(
  { header, body }: Sections,
  isOpen: (role: Role) => boolean,
  { columns, trust }: Assignment,
): void {
  const headings = header.cells.map(plain);
  for (const role of CLAIMING_ORDER.filter(isOpen)) {
    if (role === "position" && hasAxes(columns)) continue;
    const taken = Object.values(columns);
    const [best, ...others] = candidatesFor(role, headings).filter(
      (one) => !taken.includes(one.column) && fits(role, one.trust, body, one.column),
    );
    if (!best) continue;
    // OpenStreetMap's "@id" and "@type" stand beside tags of the same names.
    const isRival = ({ column }: { column: number }): boolean =>
      headings[column] === headings[best.column] &&
      String(header.cells[column]).startsWith("@") ===
        String(header.cells[best.column]).startsWith("@");
    // Neither a name nor a time that may go unused is worth a question: a note names the other.
    const matters =
      best.trust !== "possible" &&
      role !== "name" &&
      role !== "shift" &&
      !TIME_ROLES.includes(role);
    if (matters && others.some(isRival))
      throw new Question(
        "columns",
        `${header.place}: two columns are headed "${headings[best.column]}"; say which is the ${role}`,
      );
    columns[role] = best.column;
    trust[role] = best.trust;
  }
}

type Kind = "position" | "counter" | "whole" | "decimal" | "text" | "empty";

function kindOf(cells: Cell[]): Kind {
  if (cells.length === 0) return "empty";
  if (mostly(cells, isClearPosition)) return "position";
  if (!mostly(cells, isFigure)) return "text";
  const numbers = cells.map(peekNumber);
  if (!numbers.every((number) => Number.isInteger(number))) return "decimal";
  const [first = 2] = numbers;
  return first <= 1 && numbers.every((number, index) => number === first + index)
    ? "counter"
    : "whole";
}

/** Without a header: a name, two coordinates and a profit, perhaps after a running number. */
function claimByContent(
  { header, body, hasHeader }: Sections,
  isOpen: (role: Role) => boolean,
  { columns, trust }: Assignment,
): void {
  const kinds = header.cells.slice(0, 100).map((_, column) => kindOf(sampleOf(body, column)));
  const isFree = (column: number, ...wanted: Kind[]): boolean =>
    !Object.values(columns).includes(column) && wanted.includes(kinds[column] ?? "empty");
  const claim = (role: Role, column: number): void => {
    if (column < 0 || !isOpen(role) || role in columns) return;
    columns[role] = column;
    trust[role] = "possible";
  };
  const firstFree = (after: number, ...wanted: Kind[]): number =>
    kinds.findIndex((_, column) => column > after && isFree(column, ...wanted));
  if (!hasPositions(columns)) claim("position", firstFree(-1, "position"));
  if (hasHeader) return;

  const adjacent = (...wanted: Kind[]): number =>
    kinds.findIndex((_, column) => isFree(column, ...wanted) && isFree(column + 1, ...wanted));
  const pairs = [
    adjacent("decimal"),
    adjacent("decimal", "whole"),
    adjacent("decimal", "whole", "counter"),
  ];
  const across = pairs.find((column) => column >= 0);
  if (!hasPositions(columns) && across !== undefined) {
    claim("x", across);
    claim("y", across + 1);
  }
  const last = Math.max(
    ...[columns.y, columns.latitude, columns.longitude, columns.position].map((at) => at ?? -1),
  );
  claim("name", firstFree(-1, "text"));
  if (last > 0 && isFree(0, "counter")) claim("id", 0);
  else if (last > 0 && isFree(0, "whole")) claim("name", 0);
  if (last >= 0) claim("profit", firstFree(last, "decimal", "whole", "counter"));
}

export function assignColumns(sections: Sections, chosen: Answers["columns"] = {}): Assignment {
  const assignment: Assignment = { columns: {}, trust: {} };
  for (const role of ROLES) {
    const choice = chosen[role];
    if (choice === undefined || choice === null) continue;
    assignment.columns[role] = chosenColumn(sections.header, role, choice);
    assignment.trust[role] = "chosen";
  }
  const isOpen = (role: Role): boolean => chosen[role] === undefined;
  if (sections.hasHeader) claimByHeading(sections, isOpen, assignment);
  claimByContent(sections, isOpen, assignment);
  return assignment;
}

export const headingOf = ({ header }: Sections, column: number | undefined): string =>
  quoted(header.cells[column ?? -1] || `column ${(column ?? 0) + 1}`);
