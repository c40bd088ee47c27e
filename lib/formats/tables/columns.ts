// Which column has which role: by the user's choice, by heading, or by what the cells hold.
import { WEEKDAYS } from "../../model/dates.ts";
import { Question, quoted } from "../../model/notes.ts";
import { type Answers, ROLES, type Role, TIME_ROLES } from "../read-options.ts";
import { mostly, peekNumber } from "./cells.ts";
import { isClearPosition } from "./degrees.ts";
import { isFigure, type Sections } from "./header.ts";
import { plain } from "./heading-words.ts";
import {
  type Candidate,
  type Columns,
  candidatesIn,
  pairOf,
  qualifierOf,
  type Trust,
  withEnglishWeekdays,
} from "./headings.ts";
import { reasonAgainst, sampleOf } from "./suits.ts";
import type { Cell, Row } from "./table.ts";

export interface Assignment {
  columns: Columns;
  /** Why each role has its column. A table without a header has only `possible` ones. */
  trust: Partial<Record<Role, Trust | "chosen">>;
  /** By column: the role of one such as "opens 2", which goes with "opens 1". */
  siblings: Map<number, Role>;
  /** By column: why it lacks the role of its heading, and whether choosing it for that `works`. */
  refused: Map<number, { role: Role; reason?: string; works?: boolean }>;
}

export const AXES: Role[] = ["latitude", "longitude", "x", "y", "position"];
const PAIRS: [Role, Role][] = [
  ["opens", "closes"],
  ["earliest", "latest"],
];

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

/** Coordinates first, since "location" may be a position or a name. Then single times, before ranges and durations. */
const CLAIMING_ORDER = [
  ...new Set<Role>([
    ...AXES,
    ...ROLES.filter((role) => !TIME_ROLES.includes(role)),
    "earliest",
    "latest",
    "opens",
    "closes",
    "appointment",
    "hours",
    ...ROLES,
  ]),
];

const isTaken = ({ columns, siblings }: Assignment, column: number): boolean =>
  siblings.has(column) || Object.values(columns).includes(column);

/** Neither a name nor a time that may go unused is worth a question: a note names the other. */
function askOfTwins({ header }: Sections, best: Candidate, others: Candidate[]): void {
  const { role, trust, column } = best;
  if (trust === "possible" || role === "name" || role === "shift" || TIME_ROLES.includes(role))
    return;
  // OpenStreetMap's "@id" and "@type" stand beside tags of the same names.
  const keyOf = (heading: Cell = ""): string =>
    `${String(heading).startsWith("@")} ${plain(heading)}`;
  if (
    others.some(
      (other) =>
        other.column !== column &&
        keyOf(header.cells[other.column]) === keyOf(header.cells[column]),
    )
  )
    throw new Question(
      "columns",
      `${header.place}: two columns are headed "${plain(header.cells[column] ?? "")}"; say which is the ${role}`,
    );
}

function claimSiblings({ header }: Sections, role: Role, assignment: Assignment): void {
  const first = assignment.columns[role];
  if (first === undefined || !(role === "hours" || PAIRS.flat().includes(role))) return;
  const { own, rest } = qualifierOf(header.cells[first] ?? "");
  const seen = new Set([own]);
  for (const [column, heading] of header.cells.entries()) {
    const other = qualifierOf(heading);
    // "Mon hours" has a role of its own.
    if (
      other.rest !== rest ||
      seen.has(other.own) ||
      (role === "hours" && other.weekdays?.length === 1) ||
      (rest === "" && !other.weekdays) ||
      isTaken(assignment, column)
    )
      continue;
    assignment.siblings.set(column, role);
    seen.add(other.own);
  }
}

function claim({ columns, trust }: Assignment, candidate: Candidate): void {
  columns[candidate.role] = candidate.column;
  trust[candidate.role] = candidate.trust;
}

/** Those of the free columns whose cells suit their role. The reason against any other is kept. */
function suitedOf(
  { header, body }: Sections,
  candidates: Candidate[],
  assignment: Assignment,
): Candidate[] {
  const { refused } = assignment;
  return candidates.filter((candidate) => {
    const { role, column, isLoose } = candidate;
    if (isTaken(assignment, column)) return false;
    const reason = reasonAgainst(candidate, header.cells[column] ?? "", body);
    // "Location" and "url" seldom mean a position, and "street name" is no rival of "name".
    const isWorthSaying = reason ? role !== "position" && !refused.has(column) : true;
    if (isWorthSaying && (!isLoose || TIME_ROLES.includes(role)))
      refused.set(column, { role, reason, works: !reason });
    return !reason;
  });
}

/** Headings that have only the words of a role choose first, and those with more words after them. */
function claimByHeading(
  sections: Sections,
  isOpen: (role: Role) => boolean,
  assignment: Assignment,
): void {
  const { columns } = assignment;
  const all = candidatesIn(withEnglishWeekdays(sections.header.cells)).filter(({ role }) =>
    isOpen(role),
  );
  for (const isLoose of [false, true]) {
    for (const role of CLAIMING_ORDER) {
      const own = all.filter(
        (candidate) => candidate.role === role && candidate.isLoose === isLoose,
      );
      const [best, ...others] = suitedOf(sections, own, assignment);
      const isNeedless =
        AXES.includes(role) &&
        (isLoose ? hasPositions(columns) : role === "position" && hasAxes(columns));
      if (best && !(role in columns) && !isNeedless) {
        askOfTwins(sections, best, others);
        claim(assignment, best);
      }
      claimSiblings(sections, role, assignment);
    }
  }
  // Beside other weekdays, one whose cells cannot be read must not pass for closed.
  const days = all.filter(({ role }) => WEEKDAYS.some((day) => day === role));
  for (const day of days.some(({ role }) => role in columns) ? days : [])
    if (!(day.role in columns) && !isTaken(assignment, day.column)) claim(assignment, day);
}

/** A free column as one half of a pair, whatever its heading. Undefined unless its cells are times. */
function asHalf(
  { header, body }: Sections,
  assignment: Assignment,
  role: Role,
  column: number,
): Candidate | undefined {
  const heading = header.cells[column];
  if (heading === undefined || isTaken(assignment, column)) return undefined;
  const candidate: Candidate = { role, column, trust: "possible", isLoose: true };
  return reasonAgainst(candidate, heading, body) ? undefined : candidate;
}

/** Where one half of a pair has a heading that we know, the other is the column of times beside it. */
function claimOtherHalves(
  sections: Sections,
  isOpen: (role: Role) => boolean,
  assignment: Assignment,
): void {
  const { columns } = assignment;
  const [begins, ends] = [0, 1].map((side) =>
    PAIRS.some((pair) => (pair[side] ?? "opens") in columns),
  );
  for (const [first, last] of begins === ends || "hours" in columns ? [] : PAIRS) {
    const [role, column] = begins
      ? [last, (columns[first] ?? -2) + 1]
      : [first, (columns[last] ?? -2) - 1];
    const half = isOpen(role) && asHalf(sections, assignment, role, column);
    if (half) claim(assignment, half);
  }
}

/** Where no heading that we know speaks of times, two columns of times side by side may. */
function claimUnknownPair(
  sections: Sections,
  isOpen: (role: Role) => boolean,
  assignment: Assignment,
): void {
  const roles: Role[] = [...PAIRS.flat(), "hours"];
  const { cells } = sections.header;
  if (roles.some((role) => role in assignment.columns || !isOpen(role))) return;
  for (const [column, heading] of cells.entries()) {
    const [first, last] = (pairOf(heading, cells[column + 1] ?? "") ?? []).map((role, side) =>
      asHalf(sections, assignment, role, column + side),
    );
    if (!first || !last) continue;
    claim(assignment, first);
    claim(assignment, last);
    return;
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
  const take = (role: Role, column: number): void => {
    if (column < 0 || !isOpen(role) || role in columns) return;
    columns[role] = column;
    trust[role] = "possible";
  };
  const firstFree = (after: number, ...wanted: Kind[]): number =>
    kinds.findIndex((_, column) => column > after && isFree(column, ...wanted));
  if (!hasPositions(columns)) take("position", firstFree(-1, "position"));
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
    take("x", across);
    take("y", across + 1);
  }
  const last = Math.max(
    ...[columns.y, columns.latitude, columns.longitude, columns.position].map((at) => at ?? -1),
  );
  take("name", firstFree(-1, "text"));
  if (last > 0 && isFree(0, "counter")) take("id", 0);
  else if (last > 0 && isFree(0, "whole")) take("name", 0);
  if (last >= 0) take("profit", firstFree(last, "decimal", "whole", "counter"));
}

export function assignColumns(sections: Sections, chosen: Answers["columns"] = {}): Assignment {
  const assignment: Assignment = {
    columns: {},
    trust: {},
    siblings: new Map(),
    refused: new Map(),
  };
  for (const role of ROLES) {
    const choice = chosen[role];
    if (choice === undefined || choice === null) continue;
    assignment.columns[role] = chosenColumn(sections.header, role, choice);
    assignment.trust[role] = "chosen";
  }
  const isOpen = (role: Role): boolean => chosen[role] === undefined;
  if (sections.hasHeader) {
    claimByHeading(sections, isOpen, assignment);
    claimUnknownPair(sections, isOpen, assignment);
    claimOtherHalves(sections, isOpen, assignment);
  }
  claimByContent(sections, isOpen, assignment);
  return assignment;
}

export const headingOf = ({ header }: Sections, column: number | undefined): string =>
  quoted(header.cells[column ?? -1] || `column ${(column ?? 0) + 1}`);
