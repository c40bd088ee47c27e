// The whole public JavaScript API. What is here keeps working in every later release.

import type { Answers } from "../formats/read-options.ts";
import type {
  GivenPlan,
  Instance,
  Result,
  ResultRoute,
  SolveOptions as Settings,
} from "../model/types.ts";

export { InputError } from "../model/errors.ts";
export type { Instance, Result };

/** A plan as the check measured it. It is feasible if `fault` is null. */
export interface Tour {
  /** Of all routes, one after another. */
  nodes: number[];
  sets: number[];
  routes: ResultRoute[];
  profit: number;
  length: number;
  missingSets: number[];
  fault: string | null;
}

export interface ReadOptions extends Answers {
  /** Set ids that replace the file's mandatory sets. */
  mandatory?: number[];
  /** Told of each thing that was assumed or left out. */
  onNote?(note: string): void;
}

export interface Progress {
  /** From 0 to 1. */
  share: number;
  seconds: number;
  iterations: number;
  /** Of the best tour so far, which has passed the check. */
  profit: number | null;
  length: number | null;
  nodes: number[];
  bound: number | null;
}

export interface SolveOptions extends Settings {
  /** Ends the solve at once. It then resolves with the best tour so far. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** Reads the content of any file that the command line takes. Rejects with InputError. */
export declare function read(
  content: Uint8Array | ArrayBuffer | string,
  options?: ReadOptions,
): Promise<Instance>;

export declare function solve(instance: Instance, options?: SolveOptions): Promise<Result>;

/** `plan` is a result's `routes`, of which `nodes` and `shift` count, or its `nodes`. */
export declare function check(instance: Instance, plan: GivenPlan): Promise<Tour>;
