import type { Instance, Result, RunOptions, Snapshot, Status } from "./types.ts";

const NOTHING_YET: Snapshot = {
  best: null,
  missingSets: [],
  current: null,
  temperature: 0,
  progress: 0,
  seconds: 0,
  secondsToBest: 0,
  iterations: 0,
};

function isAhead(a: Snapshot, b: Snapshot): boolean {
  if (!a.best || !b.best)
    return !b.best && (!!a.best || a.missingSets.length < b.missingSets.length);
  return (
    a.best.profit > b.best.profit ||
    (a.best.profit === b.best.profit && a.best.length < b.best.length)
  );
}

/** The state of a whole solve: the best of all workers, with the walk of the first. */
export function combine(snapshots: Snapshot[]): Snapshot {
  const first = snapshots[0] ?? NOTHING_YET;
  const leader = snapshots.reduce((best, other) => (isAhead(other, best) ? other : best), first);
  const asGood = snapshots.filter(({ best }) => best?.profit === leader.best?.profit);
  return {
    ...first,
    best: leader.best,
    missingSets: leader.missingSets,
    seconds: Math.max(0, ...snapshots.map(({ seconds }) => seconds)),
    secondsToBest: Math.min(
      leader.secondsToBest,
      ...asGood.map(({ secondsToBest }) => secondsToBest),
    ),
    iterations: snapshots.reduce((sum, { iterations }) => sum + iterations, 0),
  };
}

export function statusOf(snapshot: Snapshot): Status {
  return snapshot.best ? "feasible" : "unknown";
}

const toMilliseconds = (seconds: number): number => Math.round(seconds * 1000) / 1000;

export function resultOf(
  instance: Instance,
  options: RunOptions & { workers: number },
  snapshot: Snapshot,
): Result {
  const { best } = snapshot;
  return {
    format_version: 1,
    status: statusOf(snapshot),
    profit: best?.profit ?? null,
    length: best?.length ?? null,
    budget: instance.budget,
    bound: null,
    nodes: best?.nodes ?? [],
    sets: best?.sets ?? [],
    mandatory: instance.sets.filter((set) => set.mandatory).map((set) => set.id),
    missing_mandatory: snapshot.missingSets,
    algorithm: options.algorithm,
    seconds: toMilliseconds(snapshot.seconds),
    seconds_to_best: best && toMilliseconds(snapshot.secondsToBest),
    iterations: snapshot.iterations,
    seed: options.seed,
    workers: options.workers,
  };
}
