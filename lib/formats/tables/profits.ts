// A table's column of profits.
import { listed, quoted } from "../../model/notes.ts";
import { peekNumber } from "./cells.ts";
import { isProfit, priorityOf } from "./profit-cell.ts";
import type { Reading } from "./reading.ts";
import type { RowNotes } from "./row-notes.ts";
import { oddCellAt, type Row } from "./table.ts";

/** By row. Undefined where the cell is empty, since another row of the set may give the profit. */
export function readProfits(
  reading: Reading,
  rows: Row[],
  rowNotes: RowNotes,
): (number | undefined)[] {
  const { columns } = reading.assignment;
  const cells = rows.map((row) => oddCellAt(row, columns.profit));
  // A column in which nothing is a profit has more than an odd cell, and is refused.
  const hasAny = cells.some(isProfit);
  const words = new Map<string, number>();
  const profits = rows.map((row, index) => {
    const cell = cells[index] ?? "";
    if (cell === "") return undefined;
    const number = peekNumber(cell);
    const priority = number === undefined ? priorityOf(cell) : undefined;
    if (priority !== undefined) words.set(quoted(cell), priority);
    if (priority !== undefined || (number ?? -1) >= 0 || !hasAny)
      return priority ?? reading.read(cell, row.place, "profit");
    rowNotes.add(row, {
      text: "These profits are no number from 0 up, and were taken as 0",
      detail: quoted(cell),
    });
    return 0;
  });
  const steps = [...words]
    .sort(([, a], [, b]) => b - a)
    .map(([word, profit]) => `${word} as ${profit}`);
  if (steps.length > 0)
    reading.findings.remarks.push({ text: `Priorities became profits: ${listed(steps)}.` });
  return profits;
}
