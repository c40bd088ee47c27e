// A plan in words, for the command line and the caption of a picture.
import { isTerminal, totalProfit } from "./edit.ts";
import { describeLeftOut } from "./left-out.ts";
import { formatDuration, formatMoment, formatTravel, inMinutes } from "./measures.ts";
import { counted, listed } from "./notes.ts";
import { describeOwnCells, ownCellsOf } from "./own-columns.ts";
import { placeNames, stopCount } from "./routes.ts";
import { countedShifts, hasDays, inShift, shiftCount, shiftLabel, unusedShifts } from "./shifts.ts";
import { hasBreak, hasVisitTimes, hasWindows } from "./trip.ts";
import type { Instance, Interval, LeftOutSet, NodeSet, Route, Tour } from "./types.ts";
import { formatNumber } from "./wording.ts";

/** A text is empty where it does not apply. */
export interface ItineraryRow {
  /** "Start", "1", "2" and so on, and "End". */
  stop: string;
  node: number;
  place: string;
  /** The set's name, where it adds to the place's. */
  set: string;
  mandatory: boolean;
  /** The user's own columns, such as "Phone: 555 0100". */
  own: string[];
  profit: string;
  /** The way from the stop before. */
  leg: string;
  /** The break since the stop before, such as "12:30–13:30". */
  pause: string;
  arrive: string;
  wait: string;
  /** Only where it is not the arrival. */
  begin: string;
  leave: string;
}

export interface RouteItinerary {
  /** "Route 2" or "Monday 3 May 2027"; empty with one vehicle and no date. */
  title: string;
  rows: ItineraryRow[];
  /** "4 stops, 5.6 km in 3 h 58 min of 4 h" */
  totals: string;
  /** A sentence, if it would wait at its first stop. */
  latestDeparture: string;
}

export interface Itinerary {
  routes: RouteItinerary[];
  /** "Profit 140 of 290, from 4 of 7 places." */
  totals: string;
  /** "1 of the 3 days is not used: Wed 5 May." Empty if all are. */
  unused: string;
  /** A sentence for each reason, such as "Left out (closed on both days): Zoo." */
  leftOut: string[];
}

/** Whether the budget counts time that is not simply the length travelled. */
export const isTimed = (instance: Instance): boolean =>
  instance.timeBudget === true ||
  hasVisitTimes(instance) ||
  hasWindows(instance) ||
  hasBreak(instance);

/** How much of the budget the route uses, in the budget's unit. */
export const budgetUsed = (instance: Instance, route: Route): number =>
  isTimed(instance) ? route.duration : route.length;

function routeTotals(instance: Instance, route: Route): string {
  const stops = counted(stopCount(route), "stop");
  const [travel, time] = [
    formatTravel(instance, route.length),
    formatDuration(instance, route.duration),
  ];
  if (!isTimed(instance)) {
    const within = `${stops}, ${travel} of ${formatTravel(instance, instance.budget)}`;
    return instance.speed === undefined ? within : `${within}, in ${time}`;
  }
  const used = `${time} of ${formatDuration(instance, instance.budget)}`;
  return instance.speed === undefined
    ? `${stops}, ${used}, with ${travel} of travel`
    : `${stops}, ${travel} in ${used}`;
}

/** The breaks between the stop before and the visit at a position. */
export const breaksBefore = ({ breaks, leave, begin }: Route, position: number): Interval[] =>
  breaks.filter(([from, to]) => to > (leave[position - 1] ?? to) && from < (begin[position] ?? 0));

/** How much of the time from `from` to `to` is a break. */
export const pausedBetween = ({ breaks }: Route, from: number, to: number): number =>
  breaks.reduce(
    (sum, [begins, ends]) => sum + Math.max(0, Math.min(to, ends) - Math.max(from, begins)),
    0,
  );

/** Without any break, and without the noise of the subtraction. */
export function waitAt(route: Route, position: number): number {
  const [arrive = 0, begin = 0] = [route.arrive[position], route.begin[position]];
  const wait = begin - arrive - pausedBetween(route, arrive, begin);
  return wait > 1e-10 * begin ? wait : 0;
}

function describeLatestDeparture(instance: Instance, route: Route): string {
  const minutes = inMinutes(instance, route.latestDeparture);
  if ((minutes ?? 2 * route.latestDeparture) < 1) return "";
  const whole = formatDuration(instance, route.duration - route.latestDeparture);
  return `It could leave as late as ${formatMoment(instance, route.latestDeparture)}, and would then take ${whole}.`;
}

function describeUnused(instance: Instance, tour: Tour): string {
  const unused = unusedShifts(instance, tour.routes);
  if (unused.length === 0) return "";
  const share = `${unused.length} of the ${hasDays(instance) ? countedShifts(instance) : `${shiftCount(instance)} vehicles or days`}`;
  const labels = unused.map((number) => shiftLabel(instance, number, true));
  return `${share} ${unused.length === 1 ? "is" : "are"} not used${hasDays(instance) ? `: ${listed(labels, 8)}` : ""}.`;
}

/** `impossible`: the sets that the solver found out of reach, whose reasons it adds. */
export function itineraryOf(
  instance: Instance,
  tour: Tour,
  impossible: LeftOutSet[] = [],
): Itinerary {
  const names = placeNames(instance);
  const sets = new Map(instance.sets.map((set) => [set.id, set]));
  const indexOf = new Map(instance.nodes.map((id, index) => [id, index]));
  const timed = isTimed(instance) || inMinutes(instance, 1) !== undefined;
  const paid = new Set<NodeSet | undefined>();

  const rowOf = (shift: Instance, route: Route, position: number): ItineraryRow => {
    const at = (column: ArrayLike<number>, index = position): number => column[index] ?? 0;
    const [node, set] = [at(route.nodes), sets.get(at(route.sets))];
    const place = names.get(node) || `Node ${node}`;
    const isEnd = position === route.nodes.length - 1 && !route.endsWithVisit;
    const pays = !paid.has(set) && (set?.profit ?? 0) > 0;
    paid.add(set);
    const wait = waitAt(route, position);
    const breaks = breaksBefore(route, position);
    return {
      stop: position === 0 ? "Start" : isEnd ? "End" : String(position),
      node,
      place,
      // A set without a name of its own is called after its first place.
      set:
        set?.name &&
        set.name !== place &&
        !(isTerminal(instance, set.id) && set.name === names.get(set.nodes[0] ?? -1))
          ? set.name
          : "",
      mandatory: position > 0 && !isEnd && set?.mandatory === true,
      own: isEnd ? [] : describeOwnCells(ownCellsOf(instance, indexOf.get(node) ?? -1)),
      profit: pays ? formatNumber(set?.profit ?? 0) : "",
      leg:
        position > 0
          ? formatTravel(shift, at(route.travelled) - at(route.travelled, position - 1))
          : "",
      pause: breaks
        .map((times) => times.map((time) => formatMoment(shift, time)).join("–"))
        .join(", "),
      arrive: timed && position > 0 ? formatMoment(shift, at(route.arrive)) : "",
      wait: wait > 0 ? formatDuration(shift, wait) : "",
      begin:
        at(route.begin) > at(route.arrive) && timed && (wait > 0 || breaks.length > 0)
          ? formatMoment(shift, at(route.begin))
          : "",
      leave: timed && !isEnd ? formatMoment(shift, at(route.leave)) : "",
    };
  };

  const routes = tour.routes.map((route) => {
    const shift = inShift(instance, route.shift);
    return {
      title: shiftLabel(instance, route.shift),
      rows: route.nodes.map((_, position) => rowOf(shift, route, position)),
      totals: routeTotals(shift, route),
      latestDeparture: describeLatestDeparture(shift, route),
    };
  });
  const inner = instance.sets.filter(({ id }) => !isTerminal(instance, id));
  const missed = inner.filter((set) => !paid.has(set)).map(({ id }) => id);
  const kind = inner.every(({ nodes }) => nodes.length === 1) ? "place" : "set";
  const possible = totalProfit(instance);
  const share = `${formatNumber(inner.length - missed.length)} of ${counted(inner.length, kind)}`;
  return {
    routes,
    totals: `Profit ${formatNumber(tour.profit)} of ${formatNumber(possible)}, from ${share}.`,
    unused: describeUnused(instance, tour),
    leftOut: describeLeftOut(instance, impossible, missed),
  };
}
