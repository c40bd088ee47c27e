import type { Tags } from "../../wasm/streets/module.d.ts";
import { InputError } from "../model/errors.ts";
import { contains, emptyBox, extend, WORLD } from "./box.ts";
import { type Attraction, KINDS, type Kind } from "./kinds.ts";
import { meets } from "./layers.ts";
import { gather, MISSING, membersOf } from "./osm/gather.ts";
import { UNITS_A_DEGREE } from "./osm/visitor.ts";

/** About 50 m. A place is often mapped twice, as a point and as its building. */
const SAME_PLACE_DEGREES = 0.0005;

const KIND_NAMES = Object.keys(KINDS) as Kind[];

function pick(tags: Tags): Tags | undefined {
  const name = tags.name?.trim();
  const kind = name && KIND_NAMES.find((one) => meets(tags, KINDS[one].rule));
  return kind ? { name, kind, hours: tags.opening_hours ?? "" } : undefined;
}

const isTwin = (a: Attraction, b: Attraction): boolean =>
  a.name === b.name && a.kind === b.kind && Math.hypot(a.x - b.x, a.y - b.y) < SAME_PLACE_DEGREES;

/** The extract's named places in the order of their names. An area stands at its middle. */
export async function attractionsIn(
  file: Blob,
  onProgress: (share: number) => void,
): Promise<Attraction[]> {
  const ofKinds = Object.values(KINDS).flatMap(({ rule }) => Object.keys(rule));
  const wanted = { box: WORLD, keys: ["name", "opening_hours", ...ofKinds], pick };
  const all = await gather(file, { ...wanted, needsOutlines: false }, onProgress);
  const found: Attraction[] = [];
  const add = (tags: number, nodes: Iterable<number>): void => {
    const box = emptyBox();
    for (const node of nodes) {
      const [x = 0, y = 0] = all.positions.subarray(2 * node, 2 * node + 2);
      if (node !== MISSING) extend(box, x / UNITS_A_DEGREE, y / UNITS_A_DEGREE);
    }
    const middle = (a: number, b: number): number => Number(((a + b) / 2).toFixed(7));
    const [x, y] = [middle(box.west, box.east), middle(box.south, box.north)];
    if (!contains(all.bounds, x, y)) return;
    found.push({ ...(all.tags[tags] as Pick<Attraction, "name" | "kind" | "hours">), x, y });
  };
  for (const [node, tags] of all.nodeTags) add(tags, [node]);
  all.ways.tags.forEach((tags, way) => {
    if (tags > 0) add(tags, membersOf(all.ways, way));
  });
  all.areas.tags.forEach((tags, area) => {
    const ways = [...membersOf(all.areas, area)].filter((way) => way !== MISSING);
    const nodes = ways.flatMap((way) => [...membersOf(all.ways, way)]);
    add(tags, nodes);
  });
  if (found.length === 0)
    throw new InputError("the extract has no named places; give it beside a table of your own");

  const { compare } = new Intl.Collator("en");
  found.sort((a, b) => compare(a.name, b.name) || a.y - b.y);
  return found.filter((place, index) => {
    const before = found[index - 1];
    if (!before || !isTwin(place, before)) return true;
    before.hours ||= place.hours;
    return false;
  });
}
