// From a table to its instance: a list of stages, each of which it passes once.
import { InputError } from "../../model/errors.ts";
import type { Tools } from "../../model/tools.ts";
import { noteTerminalTimes } from "../amend.ts";
import { noteCalendar } from "../calendar-notes.ts";
import type { Findings, Preview, Read } from "../draft.ts";
import type { Answers } from "../read-options.ts";
import { settleAxes } from "./axes.ts";
import { numberReader } from "./cells.ts";
import { noteColumns } from "./column-notes.ts";
import { assignColumns } from "./columns.ts";
import { splitAtHeader } from "./header.ts";
import { withOwnCells } from "./own-cells.ts";
import { withPins } from "./pins.ts";
import { placeRows, readPlaces } from "./places.ts";
import { readPositions } from "./positions.ts";
import type { Companions, Reading } from "./reading.ts";
import { mergeRepeats } from "./repeats.ts";
import type { Table } from "./table.ts";
import { instanceOf } from "./table-instance.ts";
import { tripInTable, withTableTrip } from "./table-trip.ts";
import { withPlaceTimes } from "./times/place-times.ts";
import { hasPosition, withUnplacedAside } from "./unplaced.ts";

const PREVIEW_ROWS = 5;

/** Finds the header, the role of each column, the row of each place, and the decimal mark. */
function layOut(
  table: Table,
  options: Answers,
  findings: Findings,
  companions: Companions,
): Reading {
  const notes = findings.remarks;
  notes.push(...table.notes);
  const whole = splitAtHeader(table);
  const rows = whole.body.slice(0, PREVIEW_ROWS).map(({ cells }) => cells);
  // The page shows it even if a later stage ends in a question.
  const preview: Preview = { headings: whole.header.cells, rows, columns: {} };
  if (!companions.travel?.isAlone) findings.preview = preview;
  const assignment = assignColumns(whole, options.columns);
  const { columns, siblings } = assignment;
  Object.assign(preview, { columns, siblings: Object.fromEntries(siblings) });
  const body = mergeRepeats(
    { ...whole, body: placeRows(whole, columns, notes) },
    assignment,
    notes,
  );
  const numeric = [columns.x, columns.y, columns.latitude, columns.longitude, columns.profit];
  const figures = body.map(({ cells }) => numeric.map((column) => cells[column ?? -1] ?? ""));
  const read = numberReader(figures, table.pointIsDecimal, options.decimal);
  return {
    ...companions,
    table,
    sections: { ...whole, body },
    assignment,
    read,
    options,
    findings,
  };
}

export async function openTable(
  tools: Tools,
  table: Table,
  options: Answers,
  findings: Findings,
  companions: Companions,
): Promise<Read> {
  const reading = layOut(table, options, findings, companions);
  const stated = tripInTable(reading);
  const axes = settleAxes(reading);
  noteColumns(reading);
  const places = readPlaces(reading, axes && (await readPositions(reading, axes)));
  findings.places = places.filter(hasPosition).map(({ id, name }) => ({ id, name }));
  const rows = places.map(({ row }) => row);

  let instance = instanceOf(tools, reading, places, axes);
  instance = withTableTrip(instance, reading, places, stated);
  instance = withPlaceTimes(instance, reading, rows);
  instance = withPins(tools, instance, reading, rows);
  instance = withOwnCells(instance, reading, rows);

  findings.remarks.push(...noteTerminalTimes(instance), ...noteCalendar(instance));
  const { cause, place } = tools.defectOf(instance) ?? {};
  if (cause) throw new InputError(place === undefined ? cause : `${rows[place]?.place}: ${cause}`);
  instance = withUnplacedAside(instance, places, findings.remarks);
  const budget = options.budget ?? stated.budget ?? companions.shifts?.budget;
  return { instance, hasBudget: budget !== undefined, isValid: true };
}
