import { mandatoryIds } from "../../lib/model/edit.ts";
import { shiftCount } from "../../lib/model/shifts.ts";
import type { Instance } from "../../lib/model/types.ts";
import { formatBudget, formatNumber, listSets } from "../../lib/model/wording.ts";

const MOST_NAMES = 3;

/** How the earlier problem differed, as far as a few words can tell. */
function describeEarlier(earlier: Instance, now: Instance): string {
  const [was, is] = [new Set(mandatoryIds(earlier)), new Set(mandatoryIds(now))];
  const were = (named: Instance, ids: number[], state: string): string | false =>
    ids.length > 0 &&
    `${listSets(named, ids, MOST_NAMES)} ${ids.length === 1 ? "was" : "were"} ${state}`;
  const vehicles = shiftCount(earlier);
  const differences = [
    earlier.budget !== now.budget && `the budget was ${formatBudget(earlier, earlier.budget)}`,
    vehicles !== shiftCount(now) &&
      (vehicles === 1 ? "there was one route" : `there were ${vehicles} routes`),
    were(
      now,
      [...is].filter((id) => !was.has(id)),
      "optional",
    ),
    were(
      earlier,
      [...was].filter((id) => !is.has(id)),
      "mandatory",
    ),
  ].filter(Boolean);
  return differences.length > 0 ? `when ${differences.join(" and ")}` : "before the change";
}

/** "That is 20 less than the 465 when Old mill was optional." */
export function describeComparison(
  earlier: { instance: Instance; profit: number },
  now: { instance: Instance; profit: number },
): string {
  const change = Number((now.profit - earlier.profit).toPrecision(12));
  const when = describeEarlier(earlier.instance, now.instance);
  if (change === 0) return `The same as ${when}.`;
  const amount = `${formatNumber(Math.abs(change))} ${change > 0 ? "more" : "less"}`;
  return `That is ${amount} than the ${formatNumber(earlier.profit)} ${when}.`;
}
