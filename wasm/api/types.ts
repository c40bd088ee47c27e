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

/** Plain data in the file's own ids. The core validates it on every call. */
export interface Instance {
  name: string;
  comment: string;
  metric: "CEIL_2D" | "EUC_2D" | "EXPLICIT";
  nodes: number[];
  /** In the order of `nodes`; may be empty beside a matrix. */
  points: Point[];
  /** Row by row; empty unless the metric is EXPLICIT. */
  matrix: Float64Array;
  sets: NodeSet[];
  startSet: number;
  endSet: number;
  budget: number;
}

/** Where to draw each node, in the order of the instance's `nodes`. */
export interface Layout {
  source: "coordinates" | "centres" | "distances";
  points: Point[];
}

/** A walk as the tour check measured it. It is feasible if `fault` is null. */
export interface Tour {
  nodes: number[];
  sets: number[];
  profit: number;
  length: number;
  missingSets: number[];
  fault: string | null;
}

export interface InstanceRecipe {
  nodes: number;
  sets: number;
  budgetShare: number;
  seed: number;
}

export const ALGORITHMS = ["paper-sa"] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface PaperParameters {
  startTemperature: number;
  cooling: number;
  iterationsPerLevel: number;
  penalty: number;
}

export interface Defaults {
  paperSeconds: number;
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
}

/** What one worker is asked to do. */
export type RunOptions = SolveOptions & { algorithm: Algorithm; seed: number };

/** The state of a solve. */
export interface Snapshot {
  /** Has passed the tour check. */
  best: Tour | null;
  /** Without a best tour: the mandatory sets that the nearest miss leaves out. */
  missingSets: number[];
  current: Tour | null;
  temperature: number;
  /** From 0 to 1. */
  progress: number;
  seconds: number;
  secondsToBest: number;
  iterations: number;
}

export type Status = "optimal" | "feasible" | "infeasible" | "unknown";

/** The object that `sopmv solve --json` prints. */
export interface Result {
  format_version: 1;
  status: Status;
  profit: number | null;
  length: number | null;
  budget: number;
  bound: number | null;
  nodes: number[];
  sets: number[];
  mandatory: number[];
  missing_mandatory: number[];
  algorithm: Algorithm;
  seconds: number;
  seconds_to_best: number | null;
  iterations: number;
  seed: number;
  workers: number;
}
