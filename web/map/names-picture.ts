// What lies above the tours: the ends, the stops' numbers, the scale, and names where they fit.

import { isTerminal } from "../../lib/model/edit.ts";
import { startsShift } from "../../lib/model/shifts.ts";
import type { Tour } from "../../lib/model/types.ts";
import { boxAround, placesBeside, pointsAlong } from "./label-places.ts";
import { type Lettering, lettering } from "./lettering.ts";
import { stopNumber } from "./route-style.ts";
import { scaleBar } from "./scale-bar.ts";
import { type MapContext, marginOf, type ShownSet, shownSets } from "./sets-picture.ts";
import { centredOn, type Label, type Shape, square } from "./shapes.ts";
import { type Box, overlap, Space } from "./space.ts";
import { type ShownStop, shownStops, stopBadges } from "./stop-badges.ts";

/** Square pixels of map for each label. "Set 7" says less than a name, and must leave more room. */
const ROOM_FOR_LABEL = { named: 4500, numbered: 22_000 };
const MOST_NODES_AVOIDED = 300;
/** Of those in view. More names would crowd a route that someone has to follow. */
const MOST_STOPS_NAMED = 30;
/** A label this near to another place could be taken for its name. */
const CLEARANCE = 3;

interface PlacedLabel {
  setId: number;
  box: Box;
  label: Label;
}

export interface Names {
  marks: Shape[];
  scale: Shape[];
  labels: PlacedLabel[];
  numbers: Box[];
}

/** Each over a larger one in the other colour, so that ends of many nodes keep their look. */
function endMarks({ instance, view, theme }: MapContext, { set, pixels }: ShownSet): Shape[] {
  const squares = (size: number): string =>
    pixels.map((pixel) => square(pixel, view.dot + size)).join("");
  const [inner, outer] = startsShift(instance, set.id)
    ? [theme.ink, theme.paper]
    : [theme.paper, theme.ink];
  return [
    { path: squares(4), fill: outer },
    { path: squares(2), fill: inner },
  ];
}

/** Visited sets first, and then the mandatory and the richest, as many as leave the map legible. */
function worthNaming(
  map: MapContext,
  sets: ShownSet[],
  visited: Map<number, ShownStop>,
): ShownSet[] {
  const { instance, scene, view } = map;
  if (map.isForPlan && visited.size > MOST_STOPS_NAMED) return [];
  const hasNames = instance.nodeNames.some(Boolean) || sets.some(({ set }) => set.name);
  const room = (view.size[0] * view.size[1]) / ROOM_FOR_LABEL[hasNames ? "named" : "numbered"];
  if (!hasNames && (scene.scattered || sets.length > room)) return [];
  const isVisited = ({ set }: ShownSet): number => Number(visited.has(set.id));
  return sets
    .filter(
      (shown) =>
        isVisited(shown) || (map.isForPlan ? sets.length <= MOST_STOPS_NAMED : !scene.scattered),
    )
    .sort(
      (a, b) =>
        isVisited(b) - isVisited(a) ||
        Number(b.set.mandatory) - Number(a.set.mandatory) ||
        b.set.profit - a.set.profit,
    )
    .slice(0, room);
}

/** What all labels of one picture share. */
interface Ground {
  map: MapContext;
  space: Space;
  /** Around each node. Empty where they are too many to mind. */
  zones: Box[];
  lines: Box[];
}

/** A stop's label stays by the stop. That of a compact set may stand anywhere around the set. */
function marksOf(map: MapContext, { set, pixels }: ShownSet, stop?: ShownStop, badge?: Box): Box[] {
  const { instance, scene, view } = map;
  const inView = pixels.filter(view.contains);
  const margin = isTerminal(instance, set.id) ? view.dot + 4 : marginOf(view);
  const whole = inView.length > 0 ? [boxAround(inView, margin)] : [];
  if (!stop) return whole;
  const { centre, size } = badge ?? boxAround([stop.pixel], 0);
  const own: Box = { centre, size: [Math.max(size[0], 2 * margin), Math.max(size[1], 2 * margin)] };
  return !scene.hasOutlines || instance.nodeNames.length > 0 ? [own] : [own, ...whole];
}

/** Clear of other places if it can be. Failing that a stop repeats its number, and others go without. */
function placeLabel(ground: Ground, shown: ShownSet, stop?: ShownStop, badge?: Box): PlacedLabel[] {
  const { map, space, lines } = ground;
  const { set } = shown;
  const marks = marksOf(map, shown, stop, badge);
  const own =
    ground.zones.length > 0 ? shown.pixels.map((at) => boxAround([at], map.view.dot)) : [];
  // No label could keep clear of a place at the same spot.
  const zones = ground.zones.filter(
    ({ centre }) => !own.some((box) => overlap(box, { centre, size: [0, 0] })),
  );
  const attempt = ({ label, extent }: Lettering, barred: Box[], avoided: Box[]): PlacedLabel[] => {
    const places = marks
      .flatMap((mark) => placesBeside(map, mark, extent))
      .filter((centre) => !barred.some((zone) => overlap({ centre, size: extent }, zone)));
    const box = space.take(extent, places, avoided);
    const at = box && centredOn(box.centre, label.size);
    return box && at ? [{ setId: set.id, box, label: { ...label, at } }] : [];
  };
  if (map.isForPlan) return attempt(lettering(map, set, stop?.node), [...lines, ...zones], own);
  const clear = attempt(lettering(map, set, stop?.node), zones, [...lines, ...own]);
  const isNamed = set.name !== "" || map.instance.nodeNames.length > 0;
  const isNeeded = set.mandatory || isTerminal(map.instance, set.id) || (stop && isNamed);
  if (clear.length > 0 || !isNeeded) return clear;
  const number = stop && badge && stopNumber(map.instance, stop.route, stop.position);
  return attempt(lettering(map, set, stop?.node, number), [], zones);
}

/** `unnumbered`: nodes whose own marks a number would hide. */
export function layOutNames(
  map: MapContext,
  tour: Tour | null | undefined,
  unnumbered: number[] = [],
): Names {
  const { instance, view, theme } = map;
  const space = new Space(view.size);
  const scale = scaleBar(map);
  if (scale) space.reserve(scale.box);
  const shown = shownSets(map);
  const ends = shown.filter(({ set }) => isTerminal(instance, set.id));
  const others = shown.filter(({ set }) => !isTerminal(instance, set.id));
  for (const pixel of ends.flatMap(({ pixels }) => pixels).slice(0, MOST_NODES_AVOIDED))
    space.reserve(boxAround([pixel], view.dot + 3));
  const stops = shownStops(map, tour);
  const badges = stopBadges(
    map,
    stops.filter(({ node }) => !unnumbered.includes(node)),
    space,
  );

  const isSparse = shown.reduce((sum, { pixels }) => sum + pixels.length, 0) <= MOST_NODES_AVOIDED;
  const zones = (isSparse ? shown : []).flatMap(({ pixels }) =>
    pixels.map((pixel) => boxAround([pixel], marginOf(view) + CLEARANCE)),
  );
  const ground = {
    map,
    space,
    zones,
    lines: (isSparse || map.isForPlan) && tour ? pointsAlong(map, tour) : [],
  };
  const visited = new Map(stops.map((stop) => [stop.setId, stop]));
  const labels = [...ends, ...worthNaming(map, others, visited)].flatMap((one) => {
    const stop = visited.get(one.set.id);
    const isLeftOut = stops.length > 0 && !stop && !isTerminal(instance, one.set.id);
    return placeLabel(ground, one, stop, badges.boxes.get(stop?.node ?? -1)).map((placed) =>
      isLeftOut ? { ...placed, label: { ...placed.label, colour: theme.quiet } } : placed,
    );
  });
  const marks = [...ends.flatMap((end) => endMarks(map, end)), ...badges.shapes];
  return {
    labels,
    numbers: [...badges.boxes.values()],
    marks,
    scale: scale?.shapes ?? [],
  };
}

/** The set under the pointer is always named, in place of any labels that are in its way. */
function labelsWith(
  map: MapContext,
  { labels, numbers }: Names,
  pointedSet: number | null,
): Label[] {
  const set = map.instance.sets.find(({ id }) => id === pointedSet);
  const pixels = map.scene.areas.get(pointedSet ?? -1)?.points.map(map.view.project) ?? [];
  const inView = pixels.filter(map.view.contains);
  if (!set || inView.length === 0 || labels.some(({ setId }) => setId === set.id))
    return labels.map(({ label }) => label);
  const { label, extent } = lettering(map, set);
  const mark = boxAround(inView, Math.max(10, marginOf(map.view)));
  const box =
    new Space(map.view.size).take(extent, placesBeside(map, mark, extent), numbers) ?? mark;
  return [
    ...labels.filter((other) => !overlap(other.box, box)).map((other) => other.label),
    { ...label, at: centredOn(box.centre, label.size) },
  ];
}

export function namesPicture(map: MapContext, names: Names, pointedSet: number | null): Shape[] {
  return [...names.marks, ...names.scale, ...labelsWith(map, names, pointedSet)];
}
