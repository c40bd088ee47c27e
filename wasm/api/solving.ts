import { CoreWorker } from "./core-worker.ts";
import { InputError } from "./errors.ts";
import type { Platform } from "./platform.ts";
import { combine, resultOf } from "./snapshots.ts";
import type { Instance, Result, Snapshot, SolveOptions } from "./types.ts";

const MAX_WORKERS = 64;
/** Far enough apart that the workers of seeds 1, 2, 3 and so on never share a walk. */
const WORKER_SEED_STRIDE = 1_000_003;

export interface Solving {
  result: Promise<Result>;
  setPaused(paused: boolean): void;
  /** Ends the solve at once, with the best tour reported so far. */
  stop(): void;
}

/** Solves in fresh workers, which are gone when the result settles. */
export function startSolving(
  platform: Platform,
  instance: Instance,
  given: SolveOptions,
  onProgress: (snapshot: Snapshot) => void = () => {},
): Solving {
  const options = {
    ...given,
    algorithm: given.algorithm ?? "paper-sa",
    seed: given.seed ?? 1,
    workers: given.workers ?? 1,
  };
  if (!Number.isInteger(options.workers) || options.workers < 1 || options.workers > MAX_WORKERS) {
    throw new InputError(`the number of workers must be from 1 to ${MAX_WORKERS}`);
  }

  const workers = Array.from({ length: options.workers }, () => new CoreWorker(platform));
  const latest: Snapshot[] = [];
  const state = (): Snapshot => combine(latest.filter(Boolean));
  const runs = workers.map((worker, index) => {
    worker.onReport(({ snapshot }) => {
      latest[index] = snapshot;
      onProgress(state());
    });
    const seed = options.seed + index * WORKER_SEED_STRIDE;
    return worker.call((remote) => remote.solve(instance, { ...options, seed }));
  });

  let stop = (): void => {};
  const stopped = new Promise<void>((resolve) => {
    stop = resolve;
  });
  return {
    result: Promise.race([Promise.all(runs), stopped])
      .then(() => resultOf(instance, options, state()))
      .finally(() => {
        for (const worker of workers) worker.terminate();
      }),
    setPaused(paused) {
      // A worker that cannot hear this has ended, and `result` tells how.
      for (const worker of workers)
        worker.call((remote) => remote.setPaused(paused)).catch(() => {});
    },
    stop,
  };
}
