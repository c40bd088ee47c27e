// An instance as it crosses into the core and to a worker. Both take a typed array in one copy, but
// tens of thousands of objects one field at a time.
import type { HoursRule, Instance, Interval, NodeSet, Point } from "./values.ts";

/** Lists one after another, and where each ends. */
interface Lists<Items> {
  items: Items;
  ends: Int32Array;
}

/** In UTF-8. Each name is followed by a line break, and any within it have become spaces. */
type Names = Uint8Array;
/** Two numbers for each point or interval. */
type Pairs = Float64Array;

interface PackedSets {
  ids: Int32Array;
  names: Names;
  profits: Float64Array;
  mandatory: Uint8Array;
  nodes: Lists<Int32Array>;
  /** The indices of the sets that have a centre. */
  centred: Int32Array;
  centres: Pairs;
}

interface PackedLists {
  nodes: Int32Array;
  nodeNames: Names;
  points: Pairs;
  sets: PackedSets;
  visitTimes: Float64Array;
  windows: Lists<Pairs>;
  hours: Lists<Pairs>;
  beginTimes: Lists<Pairs>;
  /** For each rule: weekdays as bits, nth, two dates, its effect, the number of times, and those. */
  weeklyHours: Lists<Float64Array>;
  weeklyBegins: Lists<Float64Array>;
  pins: Lists<Names>;
}

export type PackedInstance = Omit<Instance, keyof PackedLists> & PackedLists;

function packNames(names: string[]): Names {
  const lines = names.map((name) => (name.includes("\n") ? name.replaceAll("\n", " ") : name));
  lines.push("");
  return new TextEncoder().encode(lines.join("\n"));
}

const unpackNames = (names: Names): string[] =>
  new TextDecoder("utf-8", { ignoreBOM: true }).decode(names).split("\n").slice(0, -1);

function packPoints(points: Point[]): Pairs {
  const pairs = new Float64Array(2 * points.length);
  points.forEach(({ x, y }, index) => {
    pairs[2 * index] = x;
    pairs[2 * index + 1] = y;
  });
  return pairs;
}

function unpackPairs<T>(pairs: Pairs, make: (first: number, second: number) => T): T[] {
  const made: T[] = [];
  for (let at = 0; at < pairs.length; at += 2) made.push(make(pairs[at] ?? 0, pairs[at + 1] ?? 0));
  return made;
}

export const unpackPoints = (pairs: Pairs): Point[] => unpackPairs(pairs, (x, y) => ({ x, y }));

function split<T>(items: T[], ends: Int32Array): T[][] {
  return Array.from(ends, (end, index) => items.slice(index === 0 ? 0 : ends[index - 1], end));
}

function endsOf(lists: unknown[][]): Int32Array {
  let end = 0;
  return new Int32Array(lists.map(({ length }) => (end += length)));
}

function packIntervals(lists: Interval[][]): Lists<Pairs> {
  return {
    items: packPoints(lists.flat().map(([x, y]) => ({ x, y }))),
    ends: endsOf(lists),
  };
}

const unpackIntervals = ({ items, ends }: Lists<Pairs>): Interval[][] =>
  split(
    unpackPairs(items, (from, to): Interval => [from, to]),
    ends,
  );

const EFFECTS = [undefined, "add", "close"] as const;
const EVERY_WEEKDAY = [1, 2, 3, 4, 5, 6, 7];

/** A weekday that does not exist gives bits that the core refuses. */
const bitsOf = (weekdays: number[]): number =>
  weekdays.reduce((bits, day) => bits | (day >= 1 && day <= 7 ? 1 << (day - 1) : -1), 0);

function packRules(lists: HoursRule[][]): Lists<Float64Array> {
  let size = 0;
  const ends = Int32Array.from(
    lists,
    (rules) => (size = rules.reduce((sum, rule) => sum + 6 + 2 * rule.times.length, size)),
  );
  const items = new Float64Array(size);
  let at = 0;
  for (const rules of lists) {
    for (const { weekdays = EVERY_WEEKDAY, nth = 0, dates, effect, times } of rules) {
      items[at++] = EFFECTS.includes(effect) ? bitsOf(weekdays) : -1;
      items[at++] = nth;
      items[at++] = dates?.[0] ?? 0;
      items[at++] = dates?.[1] ?? 0;
      items[at++] = EFFECTS.indexOf(effect);
      items[at++] = times.length;
      for (const time of times) {
        items[at++] = time[0];
        items[at++] = time[1];
      }
    }
  }
  return { items, ends };
}

function unpackRules({ items, ends }: Lists<Float64Array>): HoursRule[][] {
  let at = 0;
  return Array.from(ends, (end) => {
    const rules: HoursRule[] = [];
    while (at < end) {
      const [bits = 0, nth, first, last = 0, effect = 0, count = 0] = items.subarray(at, at + 6);
      const weekdays = EVERY_WEEKDAY.filter((day) => bits & (1 << (day - 1)));
      at += 6 + 2 * count;
      rules.push({
        ...(weekdays.length < 7 && { weekdays }),
        ...(nth && { nth }),
        ...(first && { dates: [first, last] }),
        times: unpackPairs(items.subarray(at - 2 * count, at), (from, to) => [from, to]),
        ...(effect && { effect: EFFECTS[effect] }),
      });
    }
    return rules;
  });
}

function packSets(sets: NodeSet[]): PackedSets {
  const count = sets.length;
  const [ids, ends] = [new Int32Array(count), new Int32Array(count)];
  const [profits, mandatory] = [new Float64Array(count), new Uint8Array(count)];
  const nodes: number[] = [];
  const centred: number[] = [];
  const centres: Point[] = [];
  sets.forEach((set, index) => {
    ids[index] = set.id;
    profits[index] = set.profit;
    mandatory[index] = set.mandatory ? 1 : 0;
    for (const node of set.nodes) nodes.push(node);
    ends[index] = nodes.length;
    if (!set.centre) return;
    centred.push(index);
    centres.push(set.centre);
  });
  return {
    ids,
    names: packNames(sets.map(({ name }) => name)),
    profits,
    mandatory,
    nodes: { items: new Int32Array(nodes), ends },
    centred: new Int32Array(centred),
    centres: packPoints(centres),
  };
}

function unpackSets(sets: PackedSets): NodeSet[] {
  const names = unpackNames(sets.names);
  const centres = new Map(unpackPoints(sets.centres).map((at, index) => [sets.centred[index], at]));
  return split(Array.from(sets.nodes.items), sets.nodes.ends).map((nodes, index) => ({
    id: sets.ids[index] ?? 0,
    name: names[index] ?? "",
    profit: sets.profits[index] ?? 0,
    mandatory: sets.mandatory[index] === 1,
    nodes,
    centre: centres.get(index) ?? null,
  }));
}

/** It shares the instance's matrix. */
export function pack(instance: Instance): PackedInstance {
  return {
    ...instance,
    nodes: new Int32Array(instance.nodes),
    nodeNames: packNames(instance.nodeNames),
    points: packPoints(instance.points),
    sets: packSets(instance.sets),
    visitTimes: new Float64Array(instance.visitTimes ?? []),
    windows: packIntervals(instance.windows ?? []),
    hours: packIntervals(instance.hours ?? []),
    beginTimes: packIntervals(instance.beginTimes ?? []),
    weeklyHours: packRules(instance.weeklyHours ?? []),
    weeklyBegins: packRules(instance.weeklyBegins ?? []),
    pins: {
      items: packNames(instance.pins?.flat().map(String) ?? []),
      ends: endsOf(instance.pins ?? []),
    },
  };
}

export function unpack(packed: PackedInstance): Instance {
  const { visitTimes, windows, hours, beginTimes, weeklyHours, weeklyBegins, pins, ...rest } =
    packed;
  return {
    ...rest,
    nodes: Array.from(rest.nodes),
    nodeNames: unpackNames(rest.nodeNames),
    points: unpackPoints(rest.points),
    sets: unpackSets(rest.sets),
    ...(visitTimes.length > 0 && { visitTimes: Array.from(visitTimes) }),
    ...(windows.ends.length > 0 && { windows: unpackIntervals(windows) }),
    ...(hours.ends.length > 0 && { hours: unpackIntervals(hours) }),
    ...(beginTimes.ends.length > 0 && { beginTimes: unpackIntervals(beginTimes) }),
    ...(weeklyHours.ends.length > 0 && { weeklyHours: unpackRules(weeklyHours) }),
    ...(weeklyBegins.ends.length > 0 && { weeklyBegins: unpackRules(weeklyBegins) }),
    ...(pins.ends.length > 0 && { pins: split(unpackNames(pins.items), pins.ends) }),
  };
}
