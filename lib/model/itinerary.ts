// A plan in words, for the page and the command line.
import { isTerminal, totalProfit } from "./edit.ts";
import { formatDuration, formatMoment, formatTravel, inMinutes } from "./measures.ts";
import { placeNames } from "./routes.ts";
import { hasVisitTimes, hasWindows } from "./trip.ts";
import type { Instance, NodeSet, Route, Tour } from "./types.ts";
import { formatNumber, listSets } from "./wording.ts";

/** A text is empty where it does not apply. */
export interface ItineraryRow {
  /** "Start", "1", "2" and so on, and "End". */
  stop: string;
  node: number;
  place: string;
  /** The set's name, where it adds to the place's. */
  set: string;
  mandatory: boolean;
  profit: string;
  /** The way from the stop before. */
  leg: string;
  arrive: string;
  wait: string;
  leave: string;
}

export interface RouteItinerary {
  /** "Route 2"; empty with one vehicle. */
  title: string;
  rows: ItineraryRow[];
  /** "4 stops, 5.6 km in 3 h 58 min of 4 h" */
  totals: string;
}

export interface Itinerary {
  routes: RouteItinerary[];
  /** Whether the rows have times. */
  timed: boolean;
  /** "Profit 140 of 290, from 4 of 7 places." */
  totals: string;
  /** "Left out: Tower, Pier and Zoo." Empty if nothing was. */
  leftOut: string;
}

/** Whether the budget counts time that is not simply the length travelled. */
export const isTimed = (instance: Instance): boolean =>
  instance.timeBudget === true || hasVisitTimes(instance) || hasWindows(instance);

/** How much of the budget the route uses, in the budget's unit. */
export const budgetUsed = (instance: Instance, route: Route): number =>
  isTimed(instance) ? route.duration : route.length;

const counted = (count: number, thing: string): string =>
  `${formatNumber(count)} ${thing}${count === 1 ? "" : "s"}`;

function routeTotals(instance: Instance, route: Route): string {
  const stops = counted(route.nodes.length - (route.endsWithVisit ? 1 : 2), "stop");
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

export function itineraryOf(instance: Instance, tour: Tour): Itinerary {
  const names = placeNames(instance);
  const sets = new Map(instance.sets.map((set) => [set.id, set]));
  const timed = isTimed(instance) || inMinutes(instance, 1) !== undefined;
  const paid = new Set<NodeSet | undefined>();

  const rowOf = (route: Route, position: number): ItineraryRow => {
    const at = (column: ArrayLike<number>, index = position): number => column[index] ?? 0;
    const [node, set] = [at(route.nodes), sets.get(at(route.sets))];
    const place = names.get(node) || `Node ${node}`;
    const isEnd = position === route.nodes.length - 1 && !route.endsWithVisit;
    const pays = !paid.has(set) && (set?.profit ?? 0) > 0;
    paid.add(set);
    const wait = at(route.begin) - at(route.arrive);
    return {
      stop: position === 0 ? "Start" : isEnd ? "End" : String(position),
      node,
      place,
      set: set?.name && set.name !== place ? set.name : "",
      mandatory: position > 0 && !isEnd && set?.mandatory === true,
      profit: pays ? formatNumber(set?.profit ?? 0) : "",
      leg:
        position > 0
          ? formatTravel(instance, at(route.travelled) - at(route.travelled, position - 1))
          : "",
      arrive: timed && position > 0 ? formatMoment(instance, at(route.arrive)) : "",
      wait: wait > 0 ? formatDuration(instance, wait) : "",
      leave: timed && !isEnd ? formatMoment(instance, at(route.leave)) : "",
    };
  };

  const routes = tour.routes.map((route, index) => ({
    title: (instance.vehicles ?? 1) > 1 ? `Route ${index + 1}` : "",
    rows: route.nodes.map((_, position) => rowOf(route, position)),
    totals: routeTotals(instance, route),
  }));
  const inner = instance.sets.filter(({ id }) => !isTerminal(instance, id));
  const missed = inner.filter((set) => !paid.has(set)).map(({ id }) => id);
  const kind = inner.every(({ nodes }) => nodes.length === 1) ? "place" : "set";
  const possible = totalProfit(instance);
  const share = `${formatNumber(inner.length - missed.length)} of ${counted(inner.length, kind)}`;
  return {
    routes,
    timed,
    totals: `Profit ${formatNumber(tour.profit)} of ${formatNumber(possible)}, from ${share}.`,
    leftOut: missed.length > 0 ? `Left out: ${listSets(instance, missed, 30)}.` : "",
  };
}
