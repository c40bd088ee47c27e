import { transfer } from "comlink";
import { type PackedInstance, pack } from "../../wasm/packed.ts";
import { isGivenUp } from "../model/large-arrays.ts";
import { routesOf } from "../model/routes.ts";
import type {
  Instance,
  LeftOutSets,
  Result,
  Snapshot,
  SolveOptions,
  Steering,
} from "../model/types.ts";
import { completeOptions, isMilp, needsHighs } from "./options.ts";
import type { Platform } from "./platform.ts";
import { combine, isBetter, isProved, resultOf, withTellingBound } from "./snapshots.ts";
import { WorkerPool } from "./worker-pool.ts";

/** Far enough apart that the workers of seeds 1, 2, 3 and so on never share a walk. */
const WORKER_SEED_STRIDE = 1_000_003;
/** HiGHS can overrun its limit within one long step on a large model. */
const MILP_GRACE_SECONDS = 1;
const LONGEST_TIMER_SECONDS = 2e6;

export interface Solving {
  result: Promise<Result>;
  /** Moves a second: 0 pauses, and Infinity is flat out. The MILPs know no pace. */
  setPace(movesPerSecond: number): void;
  /** One more move, while paused. */
  step(): void;
  /** For the paper's annealing only. */
  steer(steering: Steering): void;
  /** Ends the solve at once, with the best tour reported so far. */
  stop(): void;
}

/**
 * Gives the instance for one worker after another. Each takes over a matrix, since a message would
 * copy that twice; the last takes the instance's own if that was given up.
 */
function copiesOf(instance: Instance, count: number): () => PackedInstance {
  // Solvers know no names, no streets and none of the user's own columns.
  const { streets, ownCells, unplaced, ...problem } = instance;
  const packed = pack({ ...problem, nodeNames: [] });
  let left = count;
  return () => {
    const isHandedOver = --left === 0 && isGivenUp(packed.matrix);
    const matrix = isHandedOver ? packed.matrix : new Float64Array(packed.matrix);
    const travelTimes = packed.travelTimes && new Float64Array(packed.travelTimes);
    const buffers = [matrix.buffer, ...(travelTimes ? [travelTimes.buffer] : [])];
    return transfer({ ...packed, matrix, travelTimes }, buffers);
  };
}

/**
 * Solves in fresh workers, which are gone when the result settles. It rejects on bad input, on a
 * fault in the solver's logic, and if every worker fails before there is a tour.
 */
export function startSolving(
  platform: Platform,
  instance: Instance,
  given: SolveOptions,
  onProgress: (snapshot: Snapshot) => void = () => {},
  pace?: number,
): Solving {
  const { options, notes } = completeOptions(given, platform, instance);
  const nextCopy = copiesOf(instance, options.workers);
  const pool = new WorkerPool(platform, options.workers);
  const { workers } = pool;
  const latest: Snapshot[] = [];
  let state = combine([]);
  let leftOut: LeftOutSets | undefined;
  let reportedAt = performance.now();
  let watchdog: ReturnType<typeof setTimeout> | undefined;
  let stop = (): void => {};
  const stopped = new Promise<void>((resolve) => {
    stop = resolve;
  });

  const takeReport = (index: number, snapshot: Snapshot): void => {
    const { best } = snapshot;
    if (best && isBetter(best, state.best)) {
      for (const other of workers) {
        if (other !== workers[index]) other.tell((remote) => remote.offer(routesOf(best)));
      }
    }
    if (isMilp(options.algorithm)) {
      const secondsLeft =
        snapshot.seconds / snapshot.progress - snapshot.seconds + MILP_GRACE_SECONDS;
      if (secondsLeft < LONGEST_TIMER_SECONDS) watchdog ??= setTimeout(stop, 1000 * secondsLeft);
    }
    reportedAt = performance.now();
    leftOut ??= snapshot.leftOut;
    latest[index] = snapshot;
    const watched = pool.watched && latest[workers.indexOf(pool.watched)];
    state = withTellingBound(options.algorithm, combine(latest.filter(Boolean), watched));
    onProgress(state);
  };

  if (pace !== undefined) pool.setPace(pace);

  const runs = workers.map(async (worker, index) => {
    worker.onReport(({ snapshot }) => takeReport(index, snapshot));
    const proves = index === 0;
    const own = { ...options, proves, seed: options.seed + index * WORKER_SEED_STRIDE };
    const finished = await pool.run(worker, async (remote) =>
      remote.solve(
        nextCopy(),
        own,
        proves && needsHighs(own.algorithm) ? await platform.loadHighs() : undefined,
      ),
    );
    // At a pace to watch the others have only waited. With a proof they have nothing left to find.
    if (finished && (pool.paced || (proves && isProved(state)))) stop();
  });

  const conclude = (): Result => {
    if (pool.allFailed && !state.best) throw pool.failures[0];
    // HiGHS may have worked for long without a word before it was stopped.
    const silence =
      isMilp(options.algorithm) && latest.length > 0 ? (performance.now() - reportedAt) / 1000 : 0;
    const last = { ...state, leftOut, seconds: state.seconds + silence };
    if (pool.failures.length === 0) return resultOf(instance, options, last, notes);
    return {
      ...resultOf(instance, options, last, [...notes, pool.describeFailures()]),
      failed_workers: pool.failures.length,
    };
  };

  return {
    result: Promise.race([Promise.all(runs), stopped])
      .then(conclude)
      .finally(() => {
        clearTimeout(watchdog);
        pool.terminate();
      }),
    setPace: (movesPerSecond) => pool.setPace(movesPerSecond),
    step: () => pool.watched?.tell((remote) => remote.step()),
    steer(steering) {
      for (const worker of workers) worker.tell((remote) => remote.steer(steering));
    },
    stop,
  };
}
