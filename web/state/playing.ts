import { batch, effect, signal } from "@preact/signals";
import { isTerminal, withMandatory } from "../../lib/model/edit.ts";
import { setOfNode } from "../../lib/model/places.ts";
import { hasDays, shiftCount, shiftOf } from "../../lib/model/shifts.ts";
import type { GivenRoute, Instance, Tour } from "../../lib/model/types.ts";
import { complain } from "./notice.ts";
import { logRun } from "./run-log.ts";
import { RunState } from "./run-state.ts";
import { withServices } from "./services.ts";
import { instance, tab, work } from "./work.ts";

interface Click {
  node: number;
  route: number;
}

/** The nodes that the user has clicked, in order. Of an end's set, the one to use. */
export const clicked = signal<Click[]>([]);
/** The route that a click adds to. */
export const playedRoute = signal(0);
export const playedTour = signal<Tour | null>(null);
/** What is wrong with the played tour's routes, whichever mandatory sets they miss. */
export const routeFault = signal<string | null>(null);
export const opponent = new RunState();

const OPPONENT_SECONDS = 2;

export async function startOpponent(played: Instance): Promise<void> {
  logRun(played, "play", await opponent.start(played, { seconds: OPPONENT_SECONDS }));
}

const vehiclesOf = (played: Instance | undefined): number => (played ? shiftCount(played) : 1);

/** Equal vehicles are numbered without gaps. Any day or listed shift may stay unused. */
export const fillsInOrder = (played: Instance): boolean => !hasDays(played) && !played.pins;

/** The routes that have stops. */
function planOf(played: Instance, clicks: Click[]): GivenRoute[] {
  const setIds = clicks.map(({ node }) => setOfNode(played, node)?.id);
  const end = (setId: number): number =>
    clicks[setIds.indexOf(setId)]?.node ??
    played.sets.find(({ id }) => id === setId)?.nodes[0] ??
    -1;
  const stops = clicks.filter(
    (_, index) => setIds[index] !== undefined && !isTerminal(played, setIds[index]),
  );
  const used = [...new Set(stops.map(({ route }) => route))].sort((a, b) => a - b);
  return (used.length > 0 ? used : [0]).map((index) => {
    const { number, startSet, endSet, endAnywhere } = shiftOf(played, index + 1);
    const own = stops.filter(({ route }) => route === index).map(({ node }) => node);
    return {
      shift: number,
      nodes: [end(startSet), ...own, ...(endAnywhere && own.length > 0 ? [] : [end(endSet)])],
    };
  });
}

function keep(played: Instance, clicks: Click[]): void {
  if (!fillsInOrder(played)) {
    clicked.value = clicks;
    return;
  }
  const isStop = ({ node }: Click): boolean =>
    !isTerminal(played, setOfNode(played, node)?.id ?? -1);
  const used = [...new Set(clicks.filter(isStop).map(({ route }) => route))].sort((a, b) => a - b);
  batch(() => {
    clicked.value = clicks.map(({ node, route }) => ({ node, route: used.indexOf(route) }));
    const route = used.indexOf(playedRoute.value);
    playedRoute.value = route < 0 ? Math.min(used.length, vehiclesOf(played) - 1) : route;
  });
}

/** Keeps so many clicks; a negative count takes back so many. */
export const keepClicks = (played: Instance, count: number): void =>
  keep(played, clicked.value.slice(0, count));

/** Adds the node; in a set that the tour has it takes the other node's turn, or leaves if it is that node. */
export function clickNode(played: Instance, node: number): void {
  const siblings = setOfNode(played, node)?.nodes ?? [];
  const turn = clicked.value.findIndex((other) => siblings.includes(other.node));
  const earlier = clicked.value[turn];
  if (!earlier) keep(played, [...clicked.value, { node, route: playedRoute.value }]);
  else if (earlier.node === node) keep(played, clicked.value.toSpliced(turn, 1));
  else keep(played, clicked.value.with(turn, { ...earlier, node }));
}

let opened = work.peek()?.opened;
effect(() => {
  opponent.clear();
  // The tour was measured on the instance before.
  playedTour.value = null;
  const vehicles = vehiclesOf(work.value?.instance);
  const isNew = opened !== work.value?.opened;
  clicked.value = clicked.peek().filter(({ route }) => !isNew && route < vehicles);
  if (isNew || playedRoute.peek() >= vehicles) playedRoute.value = 0;
  opened = work.value?.opened;
});

effect(() => {
  const played = instance.value;
  if (!played || tab.value !== "Play") return;
  let isLatest = true;
  const plan = planOf(played, clicked.value);
  withServices(async (services) => ({
    tour: await services.check(played, plan),
    free: await services.check(withMandatory(played, []), plan),
  }))
    .then(({ tour, free }) => {
      if (!isLatest) return;
      playedTour.value = tour;
      routeFault.value = free.fault;
    })
    .catch(complain("Could not measure the tour"));
  return () => {
    isLatest = false;
  };
});
