// Rows without a position, which are read like all others and then set aside.
import { terminalNodes } from "../../model/edit.ts";
import { InputError } from "../../model/errors.ts";
import { listed, type Note, quoted } from "../../model/notes.ts";
import { setAside } from "../../model/places.ts";
import type { Instance } from "../../model/types.ts";
import type { Place } from "./places.ts";
import { NOWHERE } from "./positions.ts";

export const hasPosition = ({ point }: Place): boolean => point !== NOWHERE;

export function withUnplacedAside(instance: Instance, places: Place[], notes: Note[]): Instance {
  const lost = places.filter((place) => !hasPosition(place));
  if (lost.length === 0) return instance;
  const ends = new Set(
    [instance, { ...instance, shifts: undefined }].flatMap((one) => [...terminalNodes(one)]),
  );
  const end = lost.find(({ id }) => ends.has(id));
  if (end)
    throw new InputError(
      `${end.row.place}: this place is needed, but has no position; give it one`,
    );
  const labels = lost.map(({ row, name }) => (name ? `${row.place} (${quoted(name)})` : row.place));
  notes.push({ text: `Set aside what has no position: ${listed(labels)}.` });
  const { unplaced, ...rest } = setAside(instance, new Set(lost.map(({ id }) => id)));
  const nodeNames = lost.map(({ name, row }) => name || row.place);
  return { ...rest, unplaced: unplaced && { ...unplaced, nodeNames } };
}
