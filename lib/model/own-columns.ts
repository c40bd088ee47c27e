// The columns of a table that mean nothing to a solver, and stay with each place as text.
import type { Instance } from "./types.ts";

/** The heading under which a place keeps its appointment, as the table wrote it. */
export const APPOINTMENT = "appointment";

export type OwnCell = [heading: string, text: string];

/** Those of the node at this index that are not empty. */
export function ownCellsOf({ ownHeadings = [], ownCells }: Instance, index: number): OwnCell[] {
  return ownHeadings.flatMap((heading, column): OwnCell[] => {
    const text = ownCells?.[index]?.[column];
    return text ? [[heading, text]] : [];
  });
}

export const describeOwnCells = (cells: OwnCell[]): string[] =>
  cells.map(([heading, text]) => `${heading}: ${text}`);

/** For when the place's times are changed, which makes the written ones untrue. */
export function withoutAppointment(instance: Instance, index: number): Instance {
  const column = instance.ownHeadings?.indexOf(APPOINTMENT) ?? -1;
  const cells = instance.ownCells?.[index];
  if (!cells?.[column]) return instance;
  return { ...instance, ownCells: instance.ownCells?.with(index, cells.with(column, "")) };
}
