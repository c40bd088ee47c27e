// The column that says which shifts may visit a place.

import { hasDays, shiftCount } from "../../model/shifts.ts";
import type { Tools } from "../../model/tools.ts";
import { anyListed } from "../../model/trip.ts";
import type { Instance } from "../../model/types.ts";
import { headingOf } from "./columns.ts";
import { pinsIn } from "./pin-cell.ts";
import type { Reading } from "./reading.ts";
import { cellAt, type Row } from "./table.ts";

/** The core refuses a pin that names no shift. */
export function withPins(
  tools: Tools,
  instance: Instance,
  { sections, assignment, findings }: Reading,
  rows: Row[],
): Instance {
  const column = assignment.columns.shift;
  // Large tables repeat a few texts.
  const known = new Map<string, string[]>();
  const pins = (column === undefined ? [] : rows).map((row) => {
    const text = String(cellAt(row, column));
    if (!known.has(text)) known.set(text, pinsIn(text, instance));
    return [...(known.get(text) ?? [])];
  });
  if (!anyListed(pins)) return instance;
  const pinned = { ...instance, pins };
  // Without days or a table of shifts, such a column may well be about something else.
  const hasNumbers = shiftCount(instance) > 1 && pins.flat().some((pin) => /^\d+$/.test(pin));
  const isMeant = hasDays(instance) || hasNumbers || assignment.trust.shift === "chosen";
  const place = isMeant ? undefined : tools.defectOf(pinned)?.place;
  if (place === undefined) return pinned;
  findings.remarks.push({
    text: `The column ${headingOf(sections, column)} was not used, since ${rows[place]?.place} names a shift that the trip does not have.`,
    remedy: { goal: "pin places to their shifts", option: "shifts" },
  });
  return instance;
}
