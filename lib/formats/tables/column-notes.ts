import { listed, type Note, quoted } from "../../model/notes.ts";
import { ROLES, type Role, TIME_ROLES } from "../read-options.ts";
import { AXES, headingOf } from "./columns.ts";
import type { Reading } from "./reading.ts";

const MEANINGS: Partial<Record<Role, string>> = {
  profit: "the profit, where a higher number is worth more",
  mandatory: "the mark of a mandatory place",
  depot: "the mark of the depot",
  end: "the mark of the end",
  visit: "the visit time",
  hours: "the opening hours",
  opens: "the opening time",
  closes: "the closing time",
  earliest: "the earliest begin of a visit",
  latest: "the latest begin of a visit",
  appointment: "the time at which a visit begins",
  closed: "the closing days",
  day: "the day on which the times beside it hold",
};

const meaningOf = (role: Role): string => MEANINGS[role] ?? `the ${role}`;

/** Names those of the roles that have their column on a guess. */
export function noteGuesses(
  { sections, assignment: { columns, trust }, findings }: Reading,
  roles: Role[],
): void {
  const guessed = roles.filter((role) => role in columns && trust[role] === "possible");
  if (!sections.hasHeader) return;
  for (const role of guessed) {
    findings.remarks.push({
      text: `The column ${headingOf(sections, columns[role])} was taken as ${meaningOf(role)}.`,
      remedy: /itude$/.test(role)
        ? undefined
        : { goal: "leave it out", option: "columns", value: { [role]: null } },
    });
  }
}

function describeHeaderless({ sections, assignment: { columns, trust } }: Reading): Note {
  const roles = ROLES.filter((role) => role in columns && trust[role] === "possible").sort(
    (a, b) => (columns[a] ?? 0) - (columns[b] ?? 0),
  );
  const taken = listed(roles.map((role) => `column ${(columns[role] ?? 0) + 1} as the ${role}`));
  return {
    text: `The table has no header, so ${sections.header.place} is a place${taken && `. It was read with ${taken}`}.`,
    remedy: taken ? { goal: "assign the columns", option: "columns" } : undefined,
  };
}

/** Advice is given only where the cells suit the role. */
function explainUnused(
  { sections, assignment: { columns, refused } }: Reading,
  column: number,
): Note | undefined {
  const { role, reason, works } = refused.get(column) ?? {};
  const subject = `The column ${headingOf(sections, column)} was not used, since`;
  if (role && !reason && AXES.includes(role))
    return { text: `${subject} other columns give the position.` };
  if (!role || (!reason && !(role in columns))) return undefined;
  const heading = sections.header.cells[column] ?? "";
  const isUnique =
    typeof heading === "string" &&
    sections.header.cells.filter((cell) => cell === heading).length === 1;
  const why = reason || `${headingOf(sections, columns[role])} is ${meaningOf(role).split(",")[0]}`;
  return {
    text: `${subject} ${why}.`,
    remedy: works
      ? {
          goal: `use it as ${meaningOf(role).split(",")[0]}`,
          option: "columns",
          value: { [role]: isUnique && !heading.includes("=") ? heading : column + 1 },
        }
      : undefined,
  };
}

/** Those without a role, unless they have neither a heading nor a cell. */
export function unusedColumns({ sections: { header, body }, assignment }: Reading): number[] {
  const used = new Set([...Object.values(assignment.columns), ...assignment.siblings.keys()]);
  return [...header.cells.keys()].filter(
    (column) =>
      !used.has(column) && [header, ...body].some(({ cells }) => (cells[column] ?? "") !== ""),
  );
}

/** Names every column that was taken on a guess, and every one that was not used. Times speak for themselves. */
export function noteColumns(reading: Reading): void {
  const { table, sections, findings } = reading;
  const notes = findings.remarks;
  if (!sections.hasHeader) notes.push(describeHeaderless(reading));
  const isAsked = findings.guesses.some(({ about }) => about === "coordinates");
  noteGuesses(
    reading,
    ROLES.filter(
      (role) =>
        !TIME_ROLES.includes(role) && !/^[xy]$/.test(role) && !(isAsked && /itude$/.test(role)),
    ),
  );
  const unknown: string[] = [];
  for (const column of unusedColumns(reading)) {
    const note = explainUnused(reading, column);
    if (note) notes.push(note);
    else unknown.push(headingOf(sections, column));
  }
  const noteUnused = (headings: string[], isKept: boolean): void => {
    if (headings.length === 0) return;
    const [subject, verb, stays, object] =
      headings.length === 1 ? ["column", "was", "stays", "it"] : ["columns", "were", "stay", "one"];
    notes.push({
      text: `The ${subject} ${listed(headings)} ${verb} not used${isKept ? `, and ${stays} with each place as text` : ""}.`,
      remedy: { goal: `use ${object}`, option: "columns" },
    });
  };
  noteUnused(unknown, true);
  noteUnused((table.unread ?? []).map(quoted), false);
}
