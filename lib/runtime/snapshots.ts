import { mandatoryIds } from "../model/edit.ts";
import { leftOutOf } from "../model/left-out.ts";
import { resultRoutes } from "../model/routes.ts";
import { unusedShifts } from "../model/shifts.ts";
import type { Algorithm, BestAndBound, Instance, Result, Snapshot, Tour } from "../model/types.ts";
import type { CompleteOptions } from "./options.ts";

export const NOTHING_YET: Snapshot = {
  status: "unknown",
  best: null,
  missingSets: [],
  bound: null,
  explanation: null,
  search: null,
  proving: false,
  current: null,
  step: null,
  temperature: null,
  worse: 0,
  worseAccepted: 0,
  progress: 0,
  seconds: 0,
  secondsToBest: 0,
  iterations: 0,
  movesToBest: 0,
  movesMissingSets: 0,
  steered: [],
};

/** By the rank that the core gave each. */
export function isBetter(a: Tour | null, b: Tour | null): boolean {
  if (!a || !b) return a !== null;
  const differing = a.rank.findIndex((entry, index) => entry !== b.rank[index]);
  return (a.rank[differing] ?? 0) > (b.rank[differing] ?? 0);
}

function isAhead(a: Snapshot, b: Snapshot): boolean {
  return a.best || b.best ? isBetter(a.best, b.best) : a.missingSets.length < b.missingSets.length;
}

export const isProved = ({ status }: BestAndBound): boolean =>
  status === "optimal" || status === "infeasible";

/** The state of a whole solve: the best of all workers, the first's proofs and the watched one's walk. */
export function combine(snapshots: Snapshot[], watched?: Snapshot): Snapshot {
  const first = snapshots[0] ?? NOTHING_YET;
  const leader = snapshots.reduce((best, other) => (isAhead(other, best) ? other : best), first);
  const proved = snapshots.find(isProved);
  const asGood = snapshots.filter(({ best }) => best?.profit === leader.best?.profit);
  return {
    ...(watched ?? first),
    status: (proved ?? leader).status,
    bound: (proved ?? first).bound,
    progress: Math.max(first.progress, watched?.progress ?? 0),
    best: leader.best,
    missingSets: leader.missingSets,
    explanation: leader.best ? null : first.explanation,
    seconds: Math.max(0, ...snapshots.map(({ seconds }) => seconds)),
    secondsToBest: Math.min(
      leader.secondsToBest,
      ...asGood.map(({ secondsToBest }) => secondsToBest),
    ),
    iterations: snapshots.reduce((sum, { iterations }) => sum + iterations, 0),
  };
}

export function gapOf({ best, bound }: Snapshot): number | null {
  if (!best || bound === null) return null;
  return bound === 0 ? 0 : (bound - best.profit) / bound;
}

/** `fast` always has a bound, all profit within reach, which is worth telling only once it is met. */
export function withTellingBound(algorithm: Algorithm, snapshot: Snapshot): Snapshot {
  return algorithm === "fast" && !isProved(snapshot) ? { ...snapshot, bound: null } : snapshot;
}

const toMilliseconds = (seconds: number): number => Math.round(seconds * 1000) / 1000;

function describeSteering(steered: Snapshot["steered"]): string {
  const verb = steered.length > 1 ? "were" : "was";
  return `The ${steered.join(" and the ")} ${verb} steered by hand, so the seed does not repeat this run.`;
}

export function resultOf(
  instance: Instance,
  options: CompleteOptions,
  snapshot: Snapshot,
  notes: string[],
): Result {
  const { best, bound, explanation, phases, steered } = snapshot;
  return {
    format_version: 1,
    status: snapshot.status,
    profit: best?.profit ?? null,
    length: best?.length ?? null,
    budget: instance.budget,
    bound: bound === -1 ? null : bound,
    gap: gapOf(snapshot),
    nodes: best?.nodes ?? [],
    sets: best?.sets ?? [],
    routes: best ? resultRoutes(instance, best) : [],
    unused_shifts: best ? unusedShifts(instance, best.routes) : [],
    left_out: leftOutOf(instance, snapshot.leftOut),
    mandatory: mandatoryIds(instance),
    missing_mandatory: snapshot.missingSets,
    explanation: explanation && {
      shortest_length: explanation.shortestNeeds,
      shortest_nodes: explanation.shortest.nodes,
      lower_bound: explanation.lowerBound,
      conflict: explanation.conflict,
    },
    ...(phases && {
      phases: phases.map((phase) => ({ ...phase, seconds: toMilliseconds(phase.seconds) })),
    }),
    algorithm: options.algorithm,
    search: snapshot.search,
    seconds: toMilliseconds(snapshot.seconds),
    seconds_to_best: best && toMilliseconds(snapshot.secondsToBest),
    iterations: snapshot.iterations,
    seed: options.seed,
    workers: options.workers,
    ...(steered.length > 0 && { steered }),
    notes: steered.length > 0 ? [...notes, describeSteering(steered)] : notes,
  };
}
