import { InputError } from "../model/errors.ts";
import {
  ALGORITHM_TABLE,
  type Algorithm,
  type Instance,
  type RunOptions,
  type SolveOptions,
} from "../model/types.ts";
import type { Platform } from "./platform.ts";

const MAX_WORKERS = 64;
/** More add little, and each holds its own tables. */
const MAX_USUAL_WORKERS = 8;
/** Of the machine's memory, for all workers together. */
const MEMORY_SHARE = 0.25;
const BYTES_PER_WORKER = 64e6;
/** Measured. A worker holds the matrix as it was sent, until its core has a copy. */
const BYTES_PER_MATRIX_CELL = 17;

export const isMilp = (algorithm: Algorithm): boolean =>
  ALGORITHM_TABLE[algorithm]?.highs === "whole";
export const needsHighs = (algorithm: Algorithm): boolean =>
  (ALGORITHM_TABLE[algorithm]?.highs ?? "none") !== "none";

export type CompleteOptions = Omit<RunOptions, "proves"> & { workers: number };

/** How many workers the cores and the memory allow, if each has one of these instances. */
export function affordableWorkers({ cores, memory }: Platform, instances: Instance[]): number {
  const cells = instances.reduce(
    (most, { matrix, travelTimes }) => Math.max(most, matrix.length + (travelTimes?.length ?? 0)),
    0,
  );
  const fitting = (MEMORY_SHARE * memory) / (BYTES_PER_WORKER + BYTES_PER_MATRIX_CELL * cells);
  return Math.max(1, Math.min(cores, Math.floor(fitting)));
}

/** Fills in the defaults. A run limited by iterations gets one worker, so that it can be repeated. */
export function completeOptions(
  given: SolveOptions,
  platform: Platform,
  instance: Instance,
): { options: CompleteOptions; notes: string[] } {
  const { algorithm = "fast", seed = 1, seconds, iterations } = given;
  const parallel = algorithm === "fast" && iterations === undefined;
  const usual = parallel ? Math.min(platform.cores, MAX_USUAL_WORKERS) : 1;
  const workers = given.workers ?? Math.min(usual, affordableWorkers(platform, [instance]));
  if (!Number.isInteger(workers) || workers < 1 || workers > MAX_WORKERS) {
    throw new InputError(`the number of workers must be from 1 to ${MAX_WORKERS}`);
  }
  if (seconds !== undefined && !(seconds > 0))
    throw new InputError("the time must be more than 0 seconds");
  const savesMemory = workers < usual && workers !== given.workers;
  return {
    options: { ...given, algorithm, seed, workers: isMilp(algorithm) ? 1 : workers },
    notes: savesMemory
      ? [`To save memory, ${workers} of the usual ${usual} workers ran: each copies the instance.`]
      : [],
  };
}
