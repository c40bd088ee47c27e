import type { JSX } from "preact";
import type { NamedPlace } from "../../lib/model/find-place.ts";
import { Choice, TextField } from "./fields.tsx";

/** A longer list is slow to open, and of no use to scroll through. */
const MOST_LISTED = 2000;

/** A place's id, one of the words offered, or a name that was typed. */
export type Picked = string | number | undefined;

interface Props {
  label: string;
  value: Picked;
  places: NamedPlace[];
  /** Offered before the places. */
  words: [Picked, string][];
  onChange(value: Picked): void;
}

export function PlacePicker({ label, value, places, words, onChange }: Props): JSX.Element {
  if (places.length > MOST_LISTED) {
    const typed = words.flatMap(([word]) => word ?? []);
    return (
      <TextField
        label={label}
        value={String(value ?? "")}
        placeholder={[...typed, "a name or an id"].join(", ")}
        onChange={(text) => onChange(text || words[0]?.[0])}
      />
    );
  }
  const uses = new Map<string, number>();
  for (const { name } of places) uses.set(name, (uses.get(name) ?? 0) + 1);
  const choices = places.map(({ id, name }): [Picked, string] => [
    id,
    name && uses.get(name) === 1 ? name : `${name || "Place"} ${name ? `(${id})` : id}`,
  ]);
  return (
    <Choice label={label} value={value} choices={[...words, ...choices]} onChange={onChange} />
  );
}
