import type { JSX } from "preact";
import type { Preview } from "../../../lib/formats/open.ts";
import { type Answers, ROLES, type Role } from "../../../lib/formats/read-options.ts";
import { WEEKDAYS } from "../../../lib/model/dates.ts";
import { capitalised } from "../../../lib/model/notes.ts";

interface Props {
  preview: Preview;
  /** The user's choice, which shows at once although the file is still being read with it. */
  chosen: Answers["columns"];
  /** With the roles that changed. */
  onChange(columns: NonNullable<Answers["columns"]>): void;
}

const MAX_COLUMNS = 40;
export const AXIS_ROLES: Role[] = ["x", "y", "latitude", "longitude", "position"];
const ROLE_NAMES: Partial<Record<Role, string>> = {
  profit: "score",
  mandatory: "must see",
  depot: "start",
  budget: "limit",
  position: "both coordinates",
  visit: "visit time",
  hours: "opening hours",
  earliest: "earliest begin",
  latest: "latest begin",
  appointment: "begins at",
  closed: "closed on",
  day: "day of the times",
  shift: "only in shifts",
  ...Object.fromEntries(WEEKDAYS.map((day) => [day, `hours on ${capitalised(day)}`])),
};

/** By role, the column from 0. A choice by number shows before the reader has confirmed it. */
function columnsOf({ columns }: Preview, chosen: Answers["columns"] = {}): Preview["columns"] {
  const numbers = Object.values(chosen);
  const columnOf = (role: Role): number | undefined => {
    const [choice, read] = [chosen[role], columns[role]];
    if (typeof choice === "number") return choice - 1;
    return choice === null || numbers.includes((read ?? -1) + 1) ? undefined : read;
  };
  return Object.fromEntries(ROLES.map((role) => [role, columnOf(role)]));
}

/** The first rows of a table, with a choice of meaning above each column. */
export function ColumnPreview({ preview, chosen, onChange }: Props): JSX.Element {
  const { headings, rows, siblings = {} } = preview;
  const columns = columnsOf(preview, chosen);
  const shown = headings.slice(0, MAX_COLUMNS);
  const assign = (index: number, role: string): void => {
    const columnOf = (other: Role): number | null => {
      const column = columns[other];
      if (other === role) return index + 1;
      return column === undefined || column === index ? null : column + 1;
    };
    const moved = ROLES.filter((other) => other === role || columns[other] === index);
    // The coordinates go together, since the reader may have renamed the others.
    const roles = moved.some((one) => AXIS_ROLES.includes(one)) ? [...moved, ...AXIS_ROLES] : moved;
    onChange(Object.fromEntries(roles.map((other) => [other, columnOf(other)])));
  };
  return (
    <div class="scrolls" data-option="columns">
      <table class="preview">
        <thead>
          <tr>
            {shown.map((heading, index) => (
              <th key={index}>
                <select
                  aria-label={`Meaning of the column ${heading || index + 1}`}
                  value={ROLES.find((role) => columns[role] === index) ?? ""}
                  onChange={({ currentTarget }) => assign(index, currentTarget.value)}
                >
                  <option value="">
                    {siblings[index]
                      ? `${ROLE_NAMES[siblings[index]] ?? siblings[index]}, too`
                      : "kept as text"}
                  </option>
                  {ROLES.map((role) => (
                    <option key={role} value={role}>
                      {ROLE_NAMES[role] ?? role}
                    </option>
                  ))}
                </select>
                <div>{heading}</div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {shown.map((_, index) => (
                <td key={index}>{cells[index]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
