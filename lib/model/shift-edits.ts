// Changes to single shifts, and to their number.
import { withField } from "./days.ts";
import { namesShifts, renumbering, shiftCount, shiftsADay } from "./shifts.ts";
import { anyListed } from "./trip.ts";
import type { Instance, ShiftRow } from "./types.ts";

/** With a row for each shift, in place of a number of vehicles. */
export function withRows(
  instance: Instance,
  change: (row: ShiftRow, number: number) => ShiftRow,
): Instance {
  const shifts = Array.from({ length: shiftCount(instance) }, (_, index) =>
    change(instance.shifts?.[index] ?? {}, index + 1),
  );
  return { ...withField(instance, "vehicles", undefined), shifts };
}

/** The other way: the shifts as a number of equal vehicles on each day. */
export function withoutRows(instance: Instance): Instance {
  const vehicles = shiftsADay(instance);
  return withField(
    withField(instance, "shifts", undefined),
    "vehicles",
    vehicles > 1 ? vehicles : undefined,
  );
}

/** What is undefined in `changed` goes back to the trip's value. */
export function withOwnRow(instance: Instance, number: number, changed: ShiftRow): Instance {
  const stated = (row: ShiftRow): ShiftRow =>
    Object.fromEntries(Object.entries(row).filter(([, value]) => value !== undefined));
  const listed = withRows(instance, (row, at) =>
    at === number ? stated({ ...row, ...changed }) : row,
  );
  return listed.shifts?.some((row) => Object.keys(row).length > 0) ? listed : withoutRows(listed);
}

/**
 * For a change of the number of days or vehicles. Rows and pins stay with their day and vehicle, and
 * go when that goes. Shifts that a table names are left to the table.
 */
export function withRecount(instance: Instance, recount: (equal: Instance) => Instance): Instance {
  if (namesShifts(instance)) return recount(instance);
  const counted = recount(withoutRows(instance));
  const [newOf, oldOf] = [renumbering(instance, counted), renumbering(counted, instance)];
  const pins = instance.pins?.map((list) =>
    list.flatMap((pin) => (/^\d+$/.test(pin) ? newOf(Number(pin)).map(String) : pin)),
  );
  const pinned = withField(counted, "pins", anyListed(pins) ? pins : undefined);
  const { shifts } = instance;
  return shifts
    ? withRows(pinned, (_, number) => shifts[(oldOf(number)[0] ?? 0) - 1] ?? {})
    : pinned;
}
