import type {
  Algorithm,
  Explanation,
  HINDRANCES,
  Phase,
  SearchName,
  Status,
  Steering,
} from "../../wasm/values.ts";

export * from "../../wasm/values.ts";

/** A visit, with its times since the departure of its route. */
export interface ResultStop {
  node: number;
  name: string;
  arrive: number;
  begin: number;
  leave: number;
}

export interface ResultRoute {
  /** From 1. */
  shift: number;
  /** The shift's; empty if it has none. */
  name: string;
  date: string | null;
  nodes: number[];
  sets: number[];
  /** The travel alone. */
  length: number;
  /** Travel, waiting and visits. */
  duration: number;
  /** It could leave this long after its departure, and still begin every visit at the same time. */
  latest_departure: number;
  stops: ResultStop[];
}

/** A set that no shift could visit even by itself. */
export interface LeftOutSet {
  set: number;
  name: string;
  cause: (typeof HINDRANCES)[number];
  /** Follows "It is", as in "closed on both days". */
  reason: string;
}

/** The object that `sopmv solve --json` prints. */
export interface Result {
  format_version: 1;
  status: Status;
  profit: number | null;
  length: number | null;
  budget: number;
  bound: number | null;
  /** The share of the bound that the profit may be short of the optimum. */
  gap: number | null;
  nodes: number[];
  sets: number[];
  /** One for each shift in use. */
  routes: ResultRoute[];
  unused_shifts: number[];
  left_out: LeftOutSet[];
  mandatory: number[];
  missing_mandatory: number[];
  /** Without a tour, from `fast` and `exact`. */
  explanation: {
    shortest_length: number;
    shortest_nodes: number[];
    lower_bound: number;
    conflict: Explanation["conflict"];
  } | null;
  phases?: Phase[];
  algorithm: Algorithm;
  /** The search that the algorithm chose for the problem; null for the MILPs. */
  search?: SearchName | null;
  seconds: number;
  seconds_to_best: number | null;
  iterations: number;
  seed: number;
  workers: number;
  /** Only if some died or ran out of memory, so that the run was cut short. */
  failed_workers?: number;
  /** Only from the page: what a person changed during the run, which its seed does not repeat. */
  steered?: (keyof Steering)[];
  /** What was assumed, left out or went wrong, in whole sentences. */
  notes: string[];
}

export const MODEL_FORMATS = ["lp", "mps"] as const;
