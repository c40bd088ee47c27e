// Files whose places are records with keys, as a table with a column for each key.
import { isRecord } from "../json.ts";
import type { Answers } from "../read-options.ts";
import { plain } from "./heading-words.ts";
import { isKnownHeading } from "./headings.ts";
import { cleanCell, MAX_ROWS, type Row, refuseRows, type Table } from "./table.ts";

export interface Item extends Pick<Row, "place" | "more"> {
  values: Map<string, unknown>;
}

/** OpenStreetMap's places have thousands of keys between them, too many for a grid. */
const MAX_UNKNOWN_KEYS = 60;
const MAX_KEYS = 200;
const MAX_NESTING = 3;
/** Objects that hold a place's own keys. */
const WRAPPER = /^(tags|properties|attributes|fields)$/;
/** Keys that mean the same however deep they lie, as in Takeout's location.name. */
const PORTABLE = /^(name|businessname|lat|latitude|lon|lng|longitude|x|y|coordinates)$/;

/** Nested keys become "outer.inner", or the inner key alone where that is free and means the same. */
export function flatten(record: Record<string, unknown>): Map<string, unknown> {
  const values = new Map<string, unknown>();
  const add = (object: Record<string, unknown>, path: string[]): void => {
    const entries = Object.entries(object);
    for (const [key, value] of entries.filter(([, item]) => !isRecord(item))) {
      const standsAlone = path.every((outer) => WRAPPER.test(outer)) || PORTABLE.test(plain(key));
      values.set(standsAlone && !values.has(key) ? key : [...path, key].join("."), value);
    }
    for (const [key, value] of entries) {
      if (isRecord(value) && path.length < MAX_NESTING) add(value, [...path, key]);
    }
  };
  add(record, []);
  return values;
}

export function tableOfItems(items: Item[], { columns = {} }: Answers): Table {
  if (items.length > MAX_ROWS) refuseRows();
  const all = new Set<string>();
  for (const { values } of items) for (const key of values.keys()) all.add(key);
  const chosen = new Set(Object.values(columns).map((choice) => plain(choice ?? "")));
  let unknown = 0;
  const keys = [...all]
    .filter((key) => isKnownHeading(key) || ++unknown <= MAX_UNKNOWN_KEYS || chosen.has(plain(key)))
    .slice(0, MAX_KEYS);
  const kept = new Set(keys);
  const rows = items.map(({ place, more, values }) => ({
    place,
    more,
    cells: keys.map((key) => cleanCell(values.get(key))),
  }));
  return {
    rows: [{ place: "the keys", cells: keys.map(cleanCell) }, ...rows],
    pointIsDecimal: true,
    keyed: true,
    unread: [...all].filter((key) => !kept.has(key)),
    notes: [],
  };
}
