// Why no shift could visit a set even by itself.
import { formatDay } from "./dates.ts";
import { shiftsOf } from "./shifts.ts";
import { HINDRANCES, type Instance, type LeftOutSet, type LeftOutSets } from "./types.ts";
import { setNamer } from "./wording.ts";

function describeClosed(instance: Instance): string {
  const dates = [...new Set(shiftsOf(instance).map(({ date }) => date))];
  const [first, second] = dates;
  if (first && dates.length === 1) return `closed on ${formatDay(first)}`;
  if (dates.includes(undefined) || !second) return "closed";
  return dates.length === 2 ? "closed on both days" : `closed on all ${dates.length} days`;
}

export function leftOutOf(instance: Instance, found: LeftOutSets | undefined): LeftOutSet[] {
  if (!found?.sets.length) return [];
  const reasons: Record<LeftOutSet["cause"], string> = {
    closed: describeClosed(instance),
    closed_during_shift: "closed throughout the trip",
    visit_too_long: "too long a visit for its hours or the budget",
    too_far: "too far for the budget",
    not_in_time: "out of reach while it is open",
  };
  const pinned = new Set(instance.nodes.filter((_, index) => instance.pins?.[index]?.length));
  const sets = new Map(instance.sets.map((set) => [set.id, set]));
  const nameOf = setNamer(instance);
  return Array.from(found.sets, (id, index) => {
    const [set, cause = "too_far"] = [sets.get(id), HINDRANCES[found.hindrances[index] ?? 0]];
    const isPinned = set?.nodes.some((node) => pinned.has(node));
    const own = cause.startsWith("closed")
      ? "closed during the shifts"
      : `${reasons[cause]}, in the shifts`;
    return {
      set: id,
      name: set ? nameOf(set) : "",
      cause,
      reason: isPinned ? `${own} that it is pinned to` : reasons[cause],
    };
  });
}
