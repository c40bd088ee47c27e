// What the steps with a tour made by hand say about it.
import type { JSX } from "preact";
import type { Instance, Tour } from "../../../lib/model/types.ts";
import { formatNumber, listSets } from "../../../lib/model/wording.ts";
import { againstBudget } from "../../widgets/budget-use.ts";
import { Meter } from "./meter.tsx";

export const totalProfit = ({ sets }: Instance): number =>
  sets.reduce((sum, { profit }) => sum + profit, 0);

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
