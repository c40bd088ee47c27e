// A route's stops in words, for the list and for paper.

import { isTerminal } from "../../lib/model/edit.ts";
import { breaksBefore, isTimed, pausedBetween, waitAt } from "../../lib/model/itinerary.ts";
import { endOfShift, inMinutes } from "../../lib/model/measures.ts";
import { APPOINTMENT, type OwnCell, ownCellsOf } from "../../lib/model/own-columns.ts";
import { unplacedMandatory } from "../../lib/model/places.ts";
import { isTime } from "../../lib/model/quantities.ts";
import { shiftOf } from "../../lib/model/shifts.ts";
import type { Instance, NodeSet, Point, Route } from "../../lib/model/types.ts";
import { budgetUnit } from "../../lib/model/wording.ts";
import type { CheckedTrip, LeftOutPlace } from "../../lib/plan/outcome.ts";
import {
  dayLabel,
  roughDuration,
  roughMoment,
  roughTravel,
  shiftWord,
} from "../../lib/plan/wording.ts";
import { describeOpening, openingText, openTimes } from "../state/place-times.ts";

export interface Stop {
  node: number;
  set?: NodeSet;
  point?: Point;
  name: string;
  /** Its number on the map, or "Start" or "End". */
  mark: string;
  isVisit: boolean;
  /** The way from the stop before, with any break and wait. */
  way: string;
  when: string;
  /** Its appointment or its hours. */
  opening: string;
  own: OwnCell[];
  /** A sentence, if it is not reached in time. */
  trouble: string;
}

/** The appointment as the table wrote it, or else the hours. Then the user's other cells. */
export function termsOf(instance: Instance, index: number): Pick<Stop, "opening" | "own"> {
  const cells = ownCellsOf(instance, index);
  const [, written] = cells.find(([heading]) => heading === APPOINTMENT) ?? [];
  // People do not know OpenStreetMap's "Tu off".
  const hours = describeOpening(instance, index)
    .replace(/; ([^;]+) off/g, ", closed $1")
    .replaceAll("-", "–");
  const isBooked = hours.startsWith("to begin");
  return {
    opening:
      written || isBooked ? `${APPOINTMENT} ${written ?? openingText(instance, index)}` : hours,
    own: cells.filter(([heading]) => heading !== APPOINTMENT),
  };
}

function wayTo(instance: Instance, route: Route, position: number): string {
  const at = (times: Float64Array, index = position): number => times[index] ?? 0;
  const [left, arrive] = [at(route.leave, position - 1), at(route.arrive)];
  if (!Number.isFinite(arrive)) return "no way";
  const moment = (time: number): string => roughMoment(instance, route.shift, time);
  const wait = waitAt(route, position);
  return [
    roughTravel(instance, at(route.travelled) - at(route.travelled, position - 1)),
    instance.speed !== undefined &&
      roughDuration(instance, arrive - left - pausedBetween(route, left, arrive)),
    ...breaksBefore(route, position).map((span) => `break ${span.map(moment).join("–")}`),
    (inMinutes(instance, wait) ?? wait) >= 0.5 && `wait ${roughDuration(instance, wait)}`,
  ]
    .filter(Boolean)
    .join(", ");
}

function describeMiss(
  instance: Instance,
  route: Route,
  position: number,
  { name, opening }: Pick<Stop, "name" | "opening">,
): string {
  const arrive = route.arrive[position] ?? 0;
  const terms = opening && ` (${opening})`;
  if (!Number.isFinite(arrive)) return `There is no way to ${name} in this order.`;
  if (openTimes(instance, route, position).length === 0)
    return `${name} cannot be visited on this ${shiftWord(instance)}${terms}.`;
  return `${name} is reached at ${roughMoment(instance, route.shift, arrive)}, too late for its visit${terms}.`;
}

export function stopsOf(instance: Instance, route: Route): Stop[] {
  const indexOf = new Map(instance.nodes.map((id, index) => [id, index]));
  const sets = new Map(instance.sets.map((set) => [set.id, set]));
  return route.nodes.map((node, position): Stop => {
    const [index = -1, set] = [indexOf.get(node), sets.get(route.sets[position] ?? -1)];
    const isVisit = !isTerminal(instance, set?.id ?? -1);
    const { opening, own } = termsOf(instance, index);
    const times = [route.begin, route.leave].map((list) =>
      roughMoment(instance, route.shift, list[position]),
    );
    const name = instance.nodeNames[index] ?? "";
    return {
      node,
      set,
      name,
      isVisit,
      point: instance.points[index],
      mark: isVisit ? String(position) : position === 0 ? "Start" : "End",
      way: position > 0 ? wayTo(instance, route, position) : "",
      when: [...new Set(times)].join("–"),
      opening: isVisit ? opening : "",
      own: isVisit || position === 0 ? own : [],
      trouble: route.missed.includes(position)
        ? describeMiss(instance, route, position, { name, opening })
        : "",
    };
  });
}

function describeExcess(instance: Instance, route: Route): string {
  const [shift, day] = [shiftOf(instance, route.shift), dayLabel(instance, route.shift, true)];
  if (!Number.isFinite(route.length)) return `${day} has a leg without a way.`;
  if (endOfShift(instance, shift) !== undefined) {
    const [ends, limit] = [route.duration, shift.budget].map((time) =>
      roughMoment(instance, route.shift, time),
    );
    return ends === limit
      ? `${day} ends just after ${limit}.`
      : `${day} ends at ${ends}, after ${limit}.`;
  }
  const isByTime = isTimed(instance) || isTime(budgetUnit(instance));
  const [used, limit] = [isByTime ? route.duration : route.length, shift.budget].map((amount) =>
    (isByTime ? roughDuration : roughTravel)(instance, amount),
  );
  return `${day} comes to ${used}, over the limit of ${limit}.`;
}

/** A sentence for each time that the route does not keep. */
export function troublesOf(instance: Instance, route: Route): string[] {
  return [
    ...(route.missed.length > 0
      ? stopsOf(instance, route).flatMap(({ trouble }) => trouble || [])
      : []),
    ...(route.exceedsBudget ? [describeExcess(instance, route)] : []),
  ];
}

/** All that keeps the plan from passing the check. A search that is under way may still mend an open route. */
export function allTroubles(
  { instance, plan, tour }: CheckedTrip,
  leftOut: LeftOutPlace[],
): string[] {
  const routes = tour.routes.filter(({ shift }) => plan.isSettled || plan.kept.includes(shift));
  const missing = plan.isSettled ? leftOut.filter(({ set }) => set.mandatory) : [];
  return [
    ...routes.flatMap((route) => troublesOf(instance, route)),
    ...missing.map(({ name, reason }) => `${name} is a must-see, but is left out. ${reason}.`),
    ...unplacedMandatory(instance).map((name) => `${name} is a must-see, but has no position.`),
  ];
}

/** Empty unless the route would wait at its first stop. */
export function describeLateStart(instance: Instance, { shift, latestDeparture }: Route): string {
  const minutes = Math.floor(inMinutes(instance, latestDeparture) ?? 0);
  if (minutes < 5 || shiftOf(instance, shift).departure === undefined) return "";
  return `You can leave as late as ${roughMoment(instance, shift, minutes / (inMinutes(instance, 1) ?? 1))}.`;
}
