// The plain values that cross the bindings.

import {
  ALGORITHM_TABLE,
  ALGORITHMS,
  LIMITS,
  METRICS,
  PREFERENCES,
  UNITS,
} from "../build/constants.ts";

export { ALGORITHM_TABLE, ALGORITHMS, LIMITS, METRICS, PREFERENCES, UNITS };

export interface Point {
  x: number;
  y: number;
}

export interface NodeSet {
  id: number;
  /** Empty if the file gives none. */
  name: string;
  profit: number;
  mandatory: boolean;
  nodes: number[];
  centre: Point | null;
}

export type Unit = (typeof UNITS)[number];
/** From and to. */
export type Interval = [number, number];

export type Preference = (typeof PREFERENCES)[number];

/** One rule of a place's weekly hours. On each day the rules that name it apply in their order. */
export interface HoursRule {
  /** 1 is Monday. Absent for every day. */
  weekdays?: number[];
  /** Only the nth such weekday of a month, from 1 to 5; -1 is the last. */
  nth?: number;
  /** The first and the last date: [401, 1031] is each April to October, and 20270401 has a year. */
  dates?: Interval;
  /** In minutes after that day's midnight; they may reach into the next. None is closed. */
  times: Interval[];
  /** What they do to the times of earlier rules. If absent, they replace them. */
  effect?: "add" | "close";
}

/** One vehicle on one day. What is absent is as the instance says. */
export interface ShiftRow {
  name?: string;
  date?: string;
  startSet?: number;
  /** If absent where the instance's tour is closed, the shift returns to its own start. */
  endSet?: number;
  endAnywhere?: boolean;
  departure?: number;
  budget?: number;
  /** One of no length is no break. */
  breakTime?: Interval;
}

export type Mode = "walk" | "cycle" | "drive";

/** The line of one leg, between the ids of two nodes. */
export interface StreetPath {
  from: number;
  to: number;
  /** A longitude and a latitude in 100,000ths of a degree, and then each step from there. */
  steps: number[];
}

/** Where an instance's matrix comes from. */
export interface Streets {
  mode: Mode;
  /** Whose data it is, to be shown with it: "© OpenStreetMap contributors", unless the extract names another. */
  credit: string;
  /** The streets and scenery around the places: a .osm.pbf file, in base64. */
  map?: string;
  /** In place of the map, as in a link: the lines of one plan. */
  paths?: StreetPath[];
}

/** Plain data in the file's own ids and units. The core validates it on every call. */
export interface Instance {
  name: string;
  comment: string;
  /** With HAVERSINE, x is the longitude, y the latitude, and lengths are in km. */
  metric: (typeof METRICS)[number];
  nodes: number[];
  /** In the order of `nodes`, or empty. */
  nodeNames: string[];
  /** In the order of `nodes`; may be empty beside a matrix. */
  points: Point[];
  /** Row by row; empty unless the metric is EXPLICIT. Infinity is a missing arc. */
  matrix: Float64Array;
  sets: NodeSet[];
  startSet: number;
  endSet: number;
  /** Of each route. With visit times or windows it counts travel, waiting and visits. */
  budget: number;

  /** Beside a matrix: with "globe", x is the longitude and y the latitude. Other metrics imply it. */
  surface?: "plane" | "globe";
  /** What the metric's numbers measure. HAVERSINE is always km. */
  unit?: Unit;
  /** In units an hour. With a speed, times are in minutes; without, in the metric's own unit. */
  speed?: number;
  /** Beside a matrix and a speed: the minutes of each way, in place of those at that speed. */
  travelTimes?: Float64Array;
  /** Solvers do not see it. */
  streets?: Streets;
  /** With a speed: the budget is in minutes, not a length. Visit times and windows need that. */
  timeBudget?: boolean;
  /** Minutes after midnight at time 0. */
  departure?: number;
  /** A route ends with its last visit. `endSet` must then be `startSet`. */
  endAnywhere?: boolean;
  /** On each day. 1 if absent. */
  vehicles?: number;
  /** The first day: "2027-05-03", or a weekday such as "monday". */
  date?: string;
  /** In a row. 1 if absent. */
  days?: number;
  /** In minutes after midnight, on each day: no travel and no visit. It needs a departure. */
  breakTime?: Interval;
  /** In place of `vehicles`. Rows without a date are shared evenly among the days. */
  shifts?: ShiftRow[];
  /** What decides among plans of equal profit; "time" if absent. */
  preference?: Preference;
  /** In the order of `nodes`. Here and below, those of the start and end sets do not count. */
  visitTimes?: number[];
  /** By node: when a visit may begin, in time since the departure. An empty list is any time. */
  windows?: Interval[][];
  /**
   * By node, instead of windows: opening hours in minutes after midnight, which must hold the whole
   * visit. They need a departure, and a speed or a unit of time.
   */
  hours?: Interval[][];
  /** Whether `hours` come again each day, for a route that passes midnight. */
  dailyHours?: boolean;
  /** By node, instead of `hours`. */
  weeklyHours?: HoursRule[][];
  /** By node, beside any hours: when a visit may begin, in minutes after each midnight. */
  beginTimes?: Interval[][];
  /** By node, instead of `beginTimes`. */
  weeklyBegins?: HoursRule[][];
  /** By node: the names, numbers, dates or weekdays of the shifts that may visit it. None is any. */
  pins?: string[][];

  /** Of the user's own columns, such as an address. Solvers see neither these nor `unplaced`. */
  ownHeadings?: string[];
  /** By node: a text for each of `ownHeadings`. Those at the end may be absent. */
  ownCells?: string[][];
  /** Rows of a table that have no position yet. They are no part of the problem. */
  unplaced?: Places;
}

/** The lists of an instance that have a list for each node. */
export const NODE_LISTS = [
  "windows",
  "hours",
  "weeklyHours",
  "beginTimes",
  "weeklyBegins",
  "pins",
  "ownCells",
] as const;

/** Nodes with their sets, and with all that an instance says of them but where they are. */
export type Places = Pick<
  Instance,
  "nodes" | "nodeNames" | "sets" | "visitTimes" | (typeof NODE_LISTS)[number]
>;

/** A route's nodes, with its shift from 1. Without one it takes the next shift in which it fits. */
export interface GivenRoute {
  nodes: number[];
  shift?: number;
}

/** Routes, or the nodes of all routes one after another. */
export type GivenPlan = GivenRoute[] | number[];

/** In the order of Hindrance in src/model/reach.hpp. */
export const HINDRANCES = [
  "closed",
  "closed_during_shift",
  "visit_too_long",
  "too_far",
  "not_in_time",
] as const;

/** The sets that no shift could visit even by itself, and for each an index into HINDRANCES. */
export interface LeftOutSets {
  sets: Int32Array;
  hindrances: Uint8Array;
}

/** Where to draw each node, in the order of the instance's `nodes`. */
export interface Layout {
  source: "coordinates" | "centres" | "distances";
  points: Point[];
  /** How much x was shrunk, so that a map of longitudes has true proportions. */
  xScale: number;
}

/** One shift's way, with its schedule: each of the last four lists has an entry for each node. */
export interface Route {
  shift: number;
  nodes: number[];
  sets: number[];
  /** The travel alone, in the metric's unit. */
  length: number;
  /** Travel, waiting and visits. */
  duration: number;
  /** Its last node is a visit, and not an end of its own. */
  endsWithVisit: boolean;
  /** It could leave this much later, and still begin its first visit at the same time. */
  latestDeparture: number;
  breaks: Interval[];
  /** The positions of the visits that miss their windows. */
  missed: number[];
  exceedsBudget: boolean;
  /** Three numbers for each: a position, and from when until when the visit there may begin. */
  windows: Float64Array;
  travelled: Float64Array;
  arrive: Float64Array;
  begin: Float64Array;
  leave: Float64Array;
}

/** A plan as the check measured it. It is feasible if `fault` is null. */
export interface Tour {
  /** Of all routes, one after another. */
  nodes: number[];
  sets: number[];
  routes: Route[];
  profit: number;
  length: number;
  /** Of two plans for one instance, the better has the greater rank, compared entry by entry. */
  rank: number[];
  /** How far another figure for the length may be from this one by rounding alone. */
  lengthTolerance: number;
  missingSets: number[];
  fault: string | null;
}

export interface InstanceRecipe {
  nodes: number;
  sets: number;
  budgetShare: number;
  seed: number;
  vehicles?: number;
  /** The mean over the nodes. */
  visitTime?: number;
  /** The width of each node's window, as a share of the budget. */
  windowShare?: number;
}

export type Algorithm = (typeof ALGORITHMS)[number];

export interface PaperParameters {
  startTemperature: number;
  cooling: number;
  iterationsPerLevel: number;
  penalty: number;
}

/** What a person holds during a run of the paper's annealing. What is absent is let go. */
export interface Steering {
  temperature?: number;
  penalty?: number;
}

export interface Defaults {
  seconds: Record<Algorithm, number>;
  /** The algorithms that handle the instance. */
  capable: Algorithm[];
  paper: PaperParameters;
}

export interface SolveOptions {
  algorithm?: Algorithm;
  seconds?: number;
  /** For each worker. */
  iterations?: number;
  seed?: number;
  workers?: number;
  paper?: PaperParameters;
  /** For `fast` and `exact`: a plan to start from. It need not be feasible. */
  start?: GivenPlan;
  /** For the two MILPs: a smaller model with the same optimum. */
  tighten?: boolean;
}

/** What one worker is asked to do. */
export type RunOptions = SolveOptions & {
  algorithm: Algorithm;
  seed: number;
  proves: boolean;
  /** For comparing the exact methods: this one alone, with no search first. */
  only?: "subsets" | "cuts";
};

/** Why no tour has been found, in the budget's unit. Infinity where no budget would do. */
export interface Explanation {
  /** The shortest known way through the mandatory sets, and a budget that is enough for it. */
  shortest: Tour;
  shortestNeeds: number;
  lowerBound: number;
  /** With a proof: mandatory sets that no plan visits all of. */
  conflict: {
    sets: number[];
    /** At least this budget. */
    needs: number;
    /** At least this many shifts, or other ones, where that was the finding. */
    vehicles?: number;
    /** The one set cannot be reached while it is open. */
    closed?: true;
  } | null;
}

/** One phase of the two-phase MILP. */
export interface Phase {
  profit: number | null;
  seconds: number;
}

/** The shortest path to one node of a layer of the stagecoach DP. */
export interface LayerLabel {
  node: number;
  set: number;
  /** A place in the list of labels, or -1. */
  previous: number;
  length: number;
}

/** What the paper's annealing makes of an order of sets. */
export interface DecodedOrder {
  /** Through the sets before the cut, which comes at the first set that does not fit. */
  tour: Tour;
  layers: LayerLabel[];
  /** Through those and that set. Null if every set fits. */
  overBudget: Tour | null;
}

/** What one iteration did. Gain and temperature are in profit, or for "ruin" in length. */
export interface Step {
  kind: "insert" | "swap" | "reverse" | "start-swap" | "ruin";
  before: Tour;
  candidate: Tour;
  gain: number;
  temperature: number;
  probability: number;
  draw: number | null;
  accepted: boolean;
  /** The paper's permutation of set ids, and the two positions of the move. */
  orderBefore: number[];
  order: number[];
  from: number;
  to: number;
  removedSets: number[];
  /** For the order that the walk has after the step; empty if there would be too many. */
  layers: LayerLabel[];
}

export type Status = "optimal" | "feasible" | "infeasible" | "unknown";

/** What a solver has found and proved so far. */
export interface BestAndBound {
  status: Status;
  /** Has passed the tour check. */
  best: Tour | null;
  /** Without a best tour: the mandatory sets that the nearest miss leaves out. */
  missingSets: number[];
  /** No tour earns more; -1 if it is proved that there is no tour. */
  bound: number | null;
}

export type SearchName = "paper" | "tour" | "large-tour" | "team" | "large-team" | "route-by-route";

/** The state of a solve. */
export interface Snapshot extends BestAndBound {
  explanation: Explanation | null;
  /** Null for the MILPs. */
  search: SearchName | null;
  /** The walk stands still while a proof is tried. */
  proving: boolean;
  phases?: Phase[];
  /** Sure to be in a worker's first snapshot only. */
  leftOut?: LeftOutSets;
  current: Tour | null;
  /** Only at a pace slow enough to follow. */
  step: Step | null;
  temperature: number | null;
  /** Candidates so far that were worse than the walk, and how many of those it took. */
  worse: number;
  worseAccepted: number;
  /** From 0 to 1. */
  progress: number;
  seconds: number;
  secondsToBest: number;
  iterations: number;
  /** The move that first reached the best profit. Only the paper's annealing counts it. */
  movesToBest: number;
  /** The moves that began from a tour without some mandatory set. Again the paper's only. */
  movesMissingSets: number;
  /** What a person has changed during the run. */
  steered: (keyof Steering)[];
}

export type ProfitRule = "size" | "g2" | "one";
