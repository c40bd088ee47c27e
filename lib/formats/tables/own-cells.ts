// The cells that stay with each place as text: those of unused columns, and its appointment.
import { APPOINTMENT } from "../../model/own-columns.ts";
import type { Instance } from "../../model/types.ts";
import type { Role } from "../read-options.ts";
import { isNone, peekNumber } from "./cells.ts";
import { unusedColumns } from "./column-notes.ts";
import { isItinerary, textIn } from "./places.ts";
import { headingFor, type Reading } from "./reading.ts";
import type { Row } from "./table.ts";

/** What an exported itinerary says of its own plan, and would be untrue of a new one. */
const OF_THE_PLAN = /^(stop|set( name)?|length so far|arrive|begin|leave|route( name)?|date)$/;

/** Empty where a cell is a bare number, such as a spreadsheet's 0.375, which no one wrote. */
function writtenAppointment({ assignment: { columns, siblings } }: Reading, row: Row): string {
  const roles: Role[] = ["day", "appointment", "earliest", "latest"];
  const cells = roles.map((role) => row.cells[columns[role] ?? -1] ?? "");
  const hasMore =
    row.repeats || [...siblings].some(([at, role]) => roles.includes(role) && row.cells[at]);
  if (hasMore || cells.some((cell) => peekNumber(cell) !== undefined)) return "";
  const [day, at, from, until] = cells.map((cell) => (isNone(cell) ? "" : cell));
  const span = from && until ? `${from}–${until}` : from ? `from ${from}` : until && `by ${until}`;
  return at || span ? [day, at, span].filter(Boolean).join(" ") : "";
}

/** `rows` are in the order of the nodes. */
export function withOwnCells(instance: Instance, reading: Reading, rows: Row[]): Instance {
  const { sections, assignment, travel } = reading;
  if (travel?.isAlone) return instance;
  const { id, name } = assignment.columns;
  // A job's number is told to people, but a mere "id" is not, unless it is a code.
  const tellsId =
    id !== undefined &&
    name !== undefined &&
    (!/^(id|node|#)$/i.test(String(headingFor(reading, "id"))) ||
      rows.some(({ cells }) => peekNumber(cells[id] || 0) === undefined));
  const headingAt = (column: number): string =>
    textIn(sections.header.cells[column] ?? "") || `column ${column + 1}`;
  const isExport = reading.table.isRoute ?? isItinerary(sections);
  const own = [...unusedColumns(reading), ...(tellsId ? [id] : [])]
    .filter((column) => !(isExport && OF_THE_PLAN.test(headingAt(column))))
    .sort((a, b) => a - b)
    .map((column) => ({
      heading: headingAt(column),
      texts: rows.map(({ cells }) => textIn(cells[column] ?? "")),
    }));
  const { beginTimes, weeklyBegins, hours, weeklyHours } = instance;
  // Beside opening hours, a latest time is a last entry.
  const isBooked = (index: number): boolean =>
    Boolean(beginTimes?.[index]?.length || weeklyBegins?.[index]?.length) &&
    !(hours?.[index]?.length || weeklyHours?.[index]?.length);
  const booked = rows.map((row, index) =>
    isBooked(index) ? writtenAppointment(reading, row) : "",
  );
  const columns = [{ heading: APPOINTMENT, texts: booked }, ...own].filter(({ texts }) =>
    texts.some(Boolean),
  );
  if (columns.length === 0) return instance;
  return {
    ...instance,
    ownHeadings: columns.map(({ heading }) => heading),
    ownCells: rows.map((_, index) => {
      const cells = columns.map(({ texts }) => texts[index] ?? "");
      return cells.slice(0, cells.findLastIndex(Boolean) + 1);
    }),
  };
}
