// Why no shift could visit a set even by itself.

import { formatDay } from "./dates.ts";
import { isTerminal } from "./edit.ts";
import { longestBudget, shiftsOf } from "./shifts.ts";
import { unreachedNodes } from "./streets.ts";
import {
  HINDRANCES,
  type Instance,
  type LeftOutSet,
  type LeftOutSets,
  type Result,
} from "./types.ts";
import { listSets, setNamer } from "./wording.ts";

function describeClosed(instance: Instance): string {
  const dates = [...new Set(shiftsOf(instance).map(({ date }) => date))];
  const [first, second] = dates;
  if (first && dates.length === 1) return `closed on ${formatDay(first)}`;
  if (dates.includes(undefined) || !second) return "closed";
  return dates.length === 2 ? "closed on both days" : `closed on all ${dates.length} days`;
}

export function leftOutOf(instance: Instance, found: LeftOutSets | undefined): LeftOutSet[] {
  if (!found?.sets.length) return [];
  // No visit may overlap a break, so one can rule out a place that is near and always open.
  const hasBreak = shiftsOf(instance).some(({ breakTime }) => breakTime);
  const reasons: Record<LeftOutSet["cause"], string> = {
    closed: describeClosed(instance),
    closed_during_shift: "closed throughout the trip",
    visit_too_long: hasBreak
      ? "too long a visit for the time that it is open before or after the break"
      : "open too briefly during the trip for its visit",
    too_far: "too far for the budget",
    not_in_time: `out of reach while it is open${hasBreak ? ", before or after the break" : ""}`,
  };
  const pinned = new Set(instance.nodes.filter((_, index) => instance.pins?.[index]?.length));
  const sets = new Map(instance.sets.map((set) => [set.id, set]));
  const nameOf = setNamer(instance);
  const budget = longestBudget(instance);
  const visits = new Map(instance.visitTimes?.map((time, index) => [instance.nodes[index], time]));
  const unreached = unreachedNodes(instance);
  return Array.from(found.sets, (id, index) => {
    const [set, cause = "too_far"] = [sets.get(id), HINDRANCES[found.hindrances[index] ?? 0]];
    const name = set ? nameOf(set) : "";
    if (cause === "too_far" && set?.nodes.every((node) => unreached.has(node)))
      return { set: id, name, cause, reason: "out of reach by the extract's streets" };
    const isPinned = set?.nodes.some((node) => pinned.has(node));
    const takesOver = (time: number): boolean =>
      set?.nodes.every((node) => (visits.get(node) ?? 0) > time) === true;
    const blamesVisit =
      cause === "visit_too_long" ? takesOver(budget) : cause === "too_far" && takesOver(budget / 2);
    const reason = blamesVisit
      ? `too long a visit for the budget${cause === "too_far" ? ", with the way there" : ""}`
      : reasons[cause];
    const own = cause.startsWith("closed")
      ? "closed during the shifts"
      : `${reason}, in the shifts`;
    return {
      set: id,
      name,
      cause,
      reason: isPinned ? `${own} that it is pinned to` : reason,
    };
  });
}

/** "Left out (closed on both days): Zoo.", a sentence for each reason. Of `missed`, some have none. */
export function describeLeftOut(
  instance: Instance,
  impossible: LeftOutSet[],
  missed = impossible.map(({ set }) => set),
): string[] {
  const reasons = new Map(impossible.map(({ set, reason }) => [set, ` (${reason})`]));
  const byReason = new Map<string, number[]>([["", []]]);
  for (const set of missed) {
    const reason = reasons.get(set) ?? "";
    byReason.get(reason)?.push(set) ?? byReason.set(reason, [set]);
  }
  return [...byReason]
    .filter(([, sets]) => sets.length > 0)
    .map(([reason, sets]) => `Left out${reason}: ${listSets(instance, sets, 30)}.`);
}

/** Why a plan has no stop, in a sentence. Empty if it has one. */
export function describeEmptyPlan(
  instance: Instance,
  { sets, status, left_out: impossible }: Result,
): string {
  if (sets.length === 0 || sets.some((id) => !isTerminal(instance, id))) return "";
  const excluded = new Set(impossible.map(({ set }) => set));
  const others = instance.sets.filter(({ id }) => !isTerminal(instance, id) && !excluded.has(id));
  const reasons = [...new Set(impossible.map(({ reason }) => reason))];
  let why =
    reasons.length > 0
      ? `each place is ${reasons.join(", or ")}`
      : "there is no place but the start and the end";
  if (others.length > 0 && others.every(({ profit }) => profit === 0))
    why = "no place that can be visited has a profit";
  else if (others.length > 0)
    why =
      status === "optimal"
        ? "no route through a place with a profit fits the budget"
        : "the search found no visit that fits the budget";
  return `The plan has no stop, since ${why}.`;
}
