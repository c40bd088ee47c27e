// What the steps with a tour made by hand say about it.
import type { ComponentChildren, JSX } from "preact";
import type { Instance, Tour } from "../../../lib/model/types.ts";
import { formatNumber, listSets } from "../../../lib/model/wording.ts";
import { againstBudget } from "../../widgets/budget-use.ts";
import { Meter } from "./meter.tsx";

/** The sets on both tours that the second enters by another node. */
export const reenteredSets = (before: Tour, after: Tour): number[] =>
  before.sets.filter(
    (set, stop) => after.sets.includes(set) && !after.nodes.includes(before.nodes[stop] ?? -1),
  );

export function judge(instance: Instance, { length, missingSets }: Tour): string {
  const faults = [
    length > instance.budget && `is ${formatNumber(length - instance.budget)} over the budget`,
    missingSets.length > 0 && `misses the mandatory ${listSets(instance, missingSets)}`,
  ].filter(Boolean);
  return faults.length > 0
    ? `This tour does not count: it ${faults.join(", and ")}.`
    : "This tour counts.";
}

export function describeChange(before: Tour, after: Tour): string {
  const [profit, length] = (["profit", "length"] as const).map(
    (key) => `${formatNumber(before[key])} → ${formatNumber(after[key])}`,
  );
  return `Profit ${profit}, length ${length}.`;
}

export function ProfitMeter({
  tour,
  most,
  children,
}: {
  tour: Tour;
  most: number;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <Meter name="Profit" text={formatNumber(tour.profit)} value={tour.profit} most={most}>
      {children}
    </Meter>
  );
}

interface Props {
  name?: string;
  instance: Instance;
  tour: Tour;
}

export function LengthMeter({ name = "Length", instance, tour }: Props): JSX.Element {
  return (
    <Meter
      name={name}
      text={againstBudget(instance, tour)}
      value={tour.length}
      limit={instance.budget}
      most={1.5 * instance.budget}
    />
  );
}
