// What a person may decide about a plan. Each function returns the instance and the plan after it.
import { withField } from "../model/days.ts";
import { InputError } from "../model/errors.ts";
import { endOfShift } from "../model/measures.ts";
import { setOfNode } from "../model/places.ts";
import type { PlanState } from "../model/plan-state.ts";
import { convert, formatClock } from "../model/quantities.ts";
import { withOwnRow } from "../model/shift-edits.ts";
import { type Shift, shiftOf, shiftsADay, shiftsOf } from "../model/shifts.ts";
import { anyListed, inOwnSet, timeUnit } from "../model/trip.ts";
import type { Instance } from "../model/types.ts";
import { stopSets } from "./routes.ts";

export interface Trip {
  instance: Instance;
  plan: PlanState;
}

const toggled = (ids: number[], id: number, isOn: boolean): number[] => [
  ...ids.filter((other) => other !== id),
  ...(isOn ? [id] : []),
];

function withMark(instance: Instance, setIds: number[], mandatory: boolean): Instance {
  const changes = (set: Instance["sets"][number]): boolean =>
    setIds.includes(set.id) && set.mandatory !== mandatory;
  if (!instance.sets.some(changes)) return instance;
  return {
    ...instance,
    sets: instance.sets.map((set) => (changes(set) ? { ...set, mandatory } : set)),
  };
}

export type Wish = "must see" | "if it fits" | "skip";

export function withWish({ instance, plan }: Trip, setId: number, wish: Wish): Trip {
  return {
    instance: withMark(instance, [setId], wish === "must see"),
    plan: {
      ...plan,
      skipped: toggled(plan.skipped, setId, wish === "skip"),
      done: toggled(plan.done, setId, false),
    },
  };
}

export const withKept = ({ instance, plan }: Trip, shift: number, isKept: boolean): Trip => ({
  instance,
  plan: { ...plan, kept: toggled(plan.kept, shift, isKept) },
});

/** Pins all nodes of the set; no shifts is any. It leaves a route that it may no longer be on, even a kept one. */
export function withOnlyIn({ instance, plan }: Trip, setId: number, shifts: number[]): Trip {
  const own = new Set(instance.sets.find(({ id }) => id === setId)?.nodes);
  const pins = instance.nodes.map((id, index) =>
    own.has(id) ? shifts.map(String) : (instance.pins?.[index] ?? []),
  );
  const routes = plan.routes.map(({ shift, nodes }) => ({
    shift,
    nodes:
      shifts.length === 0 || shifts.includes(shift) ? nodes : nodes.filter((id) => !own.has(id)),
  }));
  return {
    instance: withField(instance, "pins", anyListed(pins) ? pins : undefined),
    plan: { ...plan, routes },
  };
}

/** Swaps the stop with the one before or after it. Its route is kept, or a search would swap them back. */
export function withMoved(trip: Trip, node: number, step: -1 | 1): Trip {
  const { instance, plan } = trip;
  const route = plan.routes.find(({ nodes }) => nodes.includes(node));
  const at = route?.nodes.indexOf(node) ?? -1;
  const other = route?.nodes[at + step] ?? -1;
  if (!route || !stopSets(instance).has(other)) return trip;
  const moved = { ...route, nodes: route.nodes.with(at, other).with(at + step, node) };
  const routes = plan.routes.map((one) => (one === route ? moved : one));
  return withKept({ instance, plan: { ...plan, routes } }, route.shift, true);
}

/** Windows that count from the departure would move with it. */
export const canPlanFromStop = (instance: Instance, shift: number): boolean =>
  endOfShift(instance, shiftOf(instance, shift)) !== undefined && !anyListed(instance.windows);

/**
 * The stop becomes its shift's start, at a time in minutes after midnight. It and the stops before
 * it are done. Only later days stay open too: other routes are past, or under way.
 */
export function withRestFrom(trip: Trip, node: number, departure: number): Trip {
  const { instance: given, plan } = trip;
  const route = plan.routes.find(({ nodes }) => nodes.includes(node));
  const home = setOfNode(given, node);
  if (!route || !home) return trip;
  const shift = shiftOf(given, route.shift);
  const end = endOfShift(given, shift) ?? departure;
  if (departure >= end)
    throw new InputError(`this route ends at ${formatClock(end)}; give an earlier time`);
  const name = given.nodeNames[given.nodes.indexOf(node)] ?? "";
  const own = inOwnSet(given, { id: node, name }, "the start", []);
  const restarted = withOwnRow(own.instance, shift.number, {
    startSet: own.setId,
    endSet: shift.endAnywhere ? undefined : shift.endSet,
    departure,
    budget: convert(end - departure, "min", timeUnit(given) ?? "min"),
  });
  const at = route.nodes.indexOf(node);
  const past = route.nodes.slice(1, at + 1).flatMap((id) => setOfNode(given, id)?.id ?? []);
  const dayOf = ({ number, date }: Shift): string | number =>
    given.days || !date ? Math.ceil(number / shiftsADay(given)) : date;
  const others = shiftsOf(given).filter((other) => dayOf(other) <= dayOf(shift));
  return {
    instance: withMark(restarted, past, false),
    plan: {
      ...plan,
      routes: plan.routes.map((one) =>
        one === route ? { ...one, nodes: one.nodes.slice(at) } : one,
      ),
      kept: toggled(
        [...new Set([...plan.kept, ...others.map(({ number }) => number)])],
        shift.number,
        false,
      ),
      done: [...new Set([...plan.done, ...past])],
    },
  };
}
