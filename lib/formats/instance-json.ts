import * as v from "valibot";
import { InputError } from "../model/errors.ts";
import { CREDIT, MODES } from "../model/streets.ts";
import {
  type Instance,
  LIMITS,
  METRICS,
  type Places,
  type Point,
  PREFERENCES,
  type ShiftRow,
  type Streets,
  UNITS,
} from "../model/types.ts";
import { stamp } from "./json.ts";
import { meansNoWay } from "./matrices/gaps.ts";

export const Id = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(2 ** 31 - 1));
export const Amount = v.pipe(v.number(), v.minValue(0));
const Text = v.nullish(v.string(), "");
const Interval = v.strictTuple([Amount, Amount]);
const Intervals = v.nullish(v.array(Interval));
const ShiftCount = v.nullish(
  v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(LIMITS.vehicles)),
);
const Day = v.nullish(v.pipe(v.string(), v.description('Such as "2027-05-03" or "monday".')));

const RuleJson = v.strictObject({
  weekdays: v.optional(
    v.pipe(v.array(v.picklist([1, 2, 3, 4, 5, 6, 7])), v.description("1 is Monday.")),
  ),
  nth: v.optional(
    v.pipe(
      v.picklist([-1, 1, 2, 3, 4, 5]),
      v.description("Only the nth such weekday of a month; -1 is the last."),
    ),
  ),
  dates: v.optional(
    v.pipe(
      Interval,
      v.description("Such as [401, 1031] for each April to October, or [20270401, 20270405]."),
    ),
  ),
  times: v.array(Interval),
  effect: v.optional(v.picklist(["add", "close"])),
});

const Rules = v.nullish(v.array(RuleJson));

const ShiftJson = v.strictObject({
  name: v.nullish(v.string()),
  date: Day,
  start_set: v.nullish(Id),
  end_set: v.nullish(Id),
  end_anywhere: v.nullish(v.boolean()),
  departure: v.nullish(Amount),
  budget: v.nullish(Amount),
  break: v.nullish(Interval),
});

const StreetsJson = v.strictObject({
  mode: v.picklist(MODES),
  credit: v.optional(v.string(), CREDIT),
  paths: v.optional(v.array(v.strictObject({ from: Id, to: Id, steps: v.array(v.number()) }))),
  map: v.optional(v.pipe(v.string(), v.description("A .osm.pbf file, in base64."))),
});

const PlacesJson = v.strictObject({
  nodes: v.array(
    v.strictObject({
      id: Id,
      name: Text,
      x: v.nullish(v.number()),
      y: v.nullish(v.number()),
      visit_time: v.nullish(Amount),
      windows: Intervals,
      hours: Intervals,
      weekly_hours: Rules,
      begin_times: Intervals,
      weekly_begins: Rules,
      pins: v.nullish(v.array(v.string())),
      own_cells: v.nullish(v.array(v.string())),
    }),
  ),
  sets: v.array(
    v.strictObject({
      id: Id,
      name: Text,
      profit: Amount,
      mandatory: v.nullish(v.boolean(), false),
      nodes: v.array(Id),
      centre: v.nullish(v.strictObject({ x: v.number(), y: v.number() }), null),
    }),
  ),
});

/** docs/instance.schema.json is made from this. */
export const InstanceJson = v.strictObject({
  $schema: v.optional(v.string()),
  ...stamp("sopmv-instance", [1, 2, 3, 4, 5, 6]),
  name: Text,
  comment: Text,
  metric: v.picklist(METRICS),
  budget: Amount,
  start_set: Id,
  end_set: v.nullish(Id),
  end_anywhere: v.nullish(v.boolean()),
  vehicles: ShiftCount,
  surface: v.nullish(v.picklist(["plane", "globe"])),
  unit: v.nullish(v.picklist(UNITS)),
  speed: v.nullish(Amount),
  time_budget: v.nullish(v.boolean()),
  departure: v.nullish(Amount),
  date: Day,
  days: ShiftCount,
  break: v.nullish(Interval),
  shifts: v.nullish(v.array(ShiftJson)),
  prefer: v.nullish(v.picklist(PREFERENCES)),
  daily_hours: v.nullish(v.boolean()),
  own_headings: v.nullish(v.array(v.string())),
  ...PlacesJson.entries,
  unplaced: v.nullish(v.pipe(PlacesJson, v.description("Rows that have no position yet."))),
  matrix: v.nullish(
    v.pipe(
      v.array(v.array(v.unknown())),
      v.description("Numbers from 0 up, or null where there is no way. The diagonal is ignored."),
    ),
    [],
  ),
  travel_times: v.nullish(
    v.pipe(v.array(v.array(v.unknown())), v.description("Minutes, in the form of the matrix.")),
  ),
  streets: v.nullish(StreetsJson),
});

const isDistance = (cell: unknown): cell is number =>
  typeof cell === "number" && cell >= 0 && cell <= LIMITS.distance;

function matrixFromJson(rows: unknown[][], count: number, key = "matrix"): Float64Array {
  const cells = new Float64Array(rows.length * count);
  rows.forEach((row, from) => {
    if (row.length !== count)
      throw new InputError(`${key}[${from}] needs ${count} distances, one to each node`);
    row.forEach((cell, to) => {
      const index = from * count + to;
      if (from === to) cells[index] = isDistance(cell) ? cell : 0;
      else if (typeof cell === "number" && cell >= 0) cells[index] = cell;
      else if (meansNoWay(cell)) cells[index] = Number.POSITIVE_INFINITY;
      else {
        throw new InputError(
          `${key}[${from}][${to}]: expected a number from 0 up, or null where there is no way, but received ${JSON.stringify(cell)?.slice(0, 40)}`,
        );
      }
    });
  });
  return cells;
}

/** Without the keys that say nothing, so that an instance has one form. */
export function withoutBlanks<T extends object>(
  fields: T,
): { [Key in keyof T]?: NonNullable<T[Key]> } {
  const stated = Object.entries(fields).filter(([, value]) => (value ?? false) !== false);
  return Object.fromEntries(stated) as { [Key in keyof T]?: NonNullable<T[Key]> };
}

function shiftFromJson(json: v.InferOutput<typeof ShiftJson>): ShiftRow {
  const {
    start_set: startSet,
    end_set: endSet,
    end_anywhere: endAnywhere,
    break: breakTime,
    ...rest
  } = json;
  return withoutBlanks({
    ...rest,
    date: rest.date || undefined,
    startSet,
    endSet,
    endAnywhere,
    breakTime,
  });
}

function shiftToJson({
  name,
  date,
  startSet,
  endSet,
  endAnywhere,
  departure,
  budget,
  breakTime,
}: ShiftRow): v.InferInput<typeof ShiftJson> {
  return {
    name,
    date,
    start_set: startSet,
    end_set: endSet,
    end_anywhere: endAnywhere,
    departure,
    budget,
    break: breakTime,
  };
}

function streetsFromJson(json: v.InferOutput<typeof InstanceJson>): Streets | undefined {
  if (!json.streets) return undefined;
  const isPlaced = json.surface === "globe" && typeof json.nodes[0]?.x === "number";
  if (json.metric !== "EXPLICIT" || json.unit !== "km" || !isPlaced)
    throw new InputError("streets need a matrix in km, and nodes on the globe");
  return json.streets;
}

function placesFromJson({ nodes, sets }: v.InferOutput<typeof PlacesJson>): Places {
  const byNode = <T>(
    field: (node: (typeof nodes)[number]) => T | null | undefined,
    blank: T,
  ): T[] | undefined =>
    nodes.some((node) => (field(node) ?? null) !== null)
      ? nodes.map((node) => field(node) ?? blank)
      : undefined;
  return {
    nodes: nodes.map(({ id }) => id),
    nodeNames: nodes.some((node) => node.name) ? nodes.map((node) => node.name) : [],
    sets,
    ...withoutBlanks({
      visitTimes: byNode((node) => node.visit_time, 0),
      windows: byNode((node) => node.windows, []),
      hours: byNode((node) => node.hours, []),
      weeklyHours: byNode((node) => node.weekly_hours, []),
      beginTimes: byNode((node) => node.begin_times, []),
      weeklyBegins: byNode((node) => node.weekly_begins, []),
      pins: byNode((node) => node.pins, []),
      ownCells: byNode((node) => node.own_cells, []),
    }),
  };
}

export function instanceFromJson(json: v.InferOutput<typeof InstanceJson>): Instance {
  const { name, comment, metric, budget, nodes, matrix } = json;
  const needsPoints = metric !== "EXPLICIT" || nodes.some(({ x }) => typeof x === "number");
  const points = (needsPoints ? nodes : []).map(({ x, y }, index) => {
    if (typeof x !== "number" || typeof y !== "number")
      throw new InputError(`nodes[${index}] needs x and y`);
    return { x, y };
  });
  return {
    name,
    comment,
    metric,
    ...placesFromJson(json),
    points,
    matrix: matrixFromJson(matrix, nodes.length),
    startSet: json.start_set,
    endSet: json.end_set ?? json.start_set,
    budget,
    ...withoutBlanks({
      surface: json.surface,
      unit: json.unit,
      speed: json.speed,
      travelTimes:
        json.travel_times && matrixFromJson(json.travel_times, nodes.length, "travel_times"),
      streets: streetsFromJson(json),
      timeBudget: json.time_budget,
      departure: json.departure,
      endAnywhere: json.end_anywhere,
      vehicles: json.vehicles === 1 ? undefined : json.vehicles,
      date: json.date || undefined,
      days: json.days === 1 ? undefined : json.days,
      breakTime: json.break,
      shifts: json.shifts?.length ? json.shifts.map(shiftFromJson) : undefined,
      preference: json.prefer === "time" ? undefined : json.prefer,
      dailyHours: json.daily_hours,
      ownHeadings: json.own_headings,
      unplaced: json.unplaced && placesFromJson(json.unplaced),
    }),
  };
}

function placesToJson(places: Places, points: Point[]): v.InferInput<typeof PlacesJson> {
  const {
    nodes,
    nodeNames,
    visitTimes,
    windows,
    hours,
    weeklyHours,
    beginTimes,
    weeklyBegins,
    pins,
  } = places;
  const listed = <Item>(lists: Item[][] | undefined, index: number): Item[] | undefined =>
    lists?.[index]?.length ? lists[index] : undefined;
  return {
    nodes: nodes.map((id, index) => ({
      id,
      name: nodeNames[index] || undefined,
      ...points[index],
      visit_time: visitTimes?.[index],
      windows: listed(windows, index),
      hours: listed(hours, index),
      weekly_hours: listed(weeklyHours, index) as v.InferInput<typeof Rules>,
      begin_times: listed(beginTimes, index),
      weekly_begins: listed(weeklyBegins, index) as v.InferInput<typeof Rules>,
      pins: listed(pins, index),
      own_cells: listed(places.ownCells, index),
    })),
    sets: places.sets.map((set) => ({
      id: set.id,
      name: set.name || undefined,
      profit: set.profit,
      mandatory: set.mandatory,
      nodes: set.nodes,
      centre: set.centre ?? undefined,
    })),
  };
}

export function instanceToJson(instance: Instance): v.InferInput<typeof InstanceJson> {
  const { name, comment, metric, budget, nodes, matrix } = instance;
  const { streets, travelTimes, ownHeadings, unplaced } = instance;
  const rowsOf = (cells: Float64Array): number[][] =>
    nodes.map((_, row) => Array.from(cells.subarray(row * nodes.length, (row + 1) * nodes.length)));
  const trip = withoutBlanks({
    end_anywhere: instance.endAnywhere,
    vehicles: instance.vehicles === 1 ? undefined : instance.vehicles,
    surface: instance.surface,
    unit: instance.unit,
    speed: instance.speed,
    time_budget: instance.timeBudget,
    departure: instance.departure,
  });
  const days = withoutBlanks({
    date: instance.date,
    days: instance.days === 1 ? undefined : instance.days,
    break: instance.breakTime,
    shifts: instance.shifts?.map(shiftToJson),
    prefer: instance.preference === "time" ? undefined : instance.preference,
    daily_hours: instance.dailyHours,
  });
  const { visitTimes, windows, hours, weeklyHours, beginTimes, weeklyBegins, pins } = instance;
  // The first version that can hold it, so that earlier releases still read it.
  const hasDays = Object.keys(days).length > 0 || Boolean(weeklyHours ?? beginTimes ?? pins);
  const isPlain =
    Object.keys(trip).length === 0 && !(visitTimes ?? windows ?? hours) && matrix.every(isDistance);
  const needs = [
    true,
    !isPlain,
    hasDays,
    weeklyBegins,
    streets ?? travelTimes,
    ownHeadings ?? unplaced,
  ];
  return {
    format: "sopmv-instance",
    version: 1 + needs.findLastIndex(Boolean),
    name,
    comment,
    metric,
    budget,
    start_set: instance.startSet,
    end_set: instance.endSet,
    ...trip,
    ...days,
    own_headings: ownHeadings,
    ...placesToJson(instance, instance.points),
    unplaced: unplaced && placesToJson(unplaced, []),
    matrix: matrix.length > 0 ? rowsOf(matrix) : undefined,
    travel_times: travelTimes && rowsOf(travelTimes),
    streets,
  };
}
