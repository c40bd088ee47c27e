// What a plan holds and leaves out, and how it differs from the one before.
import { isTerminal, totalProfit } from "../model/edit.ts";
import { capitalised, counted, listed } from "../model/notes.ts";
import { renumbering, shiftCount } from "../model/shifts.ts";
import type { LeftOutSet, NodeSet, Tour } from "../model/types.ts";
import { formatNumber, setNamer } from "../model/wording.ts";
import type { Trip } from "./decisions.ts";
import { shiftsOfSets } from "./routes.ts";
import { dayLabel, shiftWord } from "./wording.ts";

/** A plan as the check measured it. A route that the user has kept may fail that check. */
export interface CheckedTrip extends Trip {
  tour: Tour;
  /** The sets that no shift could visit even by itself. */
  impossible: LeftOutSet[];
}

export interface LeftOutPlace {
  set: NodeSet;
  name: string;
  /** A sentence without its full stop. */
  reason: string;
}

/** Of each kind of change. If many places have changed, fewer are named, so that the message stays short. */
const [NAMES_SHOWN, FEWER_NAMES, MANY_CHANGES] = [4, 1, 12];

/** Must-see places first, and then by score. */
export function leftOutPlaces({ instance, plan, impossible }: CheckedTrip): LeftOutPlace[] {
  const [visited, nameOf] = [shiftsOfSets(instance, plan.routes), setNamer(instance)];
  const [done, skipped] = [new Set(plan.done), new Set(plan.skipped)];
  const reasons = new Map(impossible.map(({ set, reason }) => [set, reason]));
  const pinsOf = new Map(instance.pins?.map((pins, index) => [instance.nodes[index], pins]));
  const word = shiftWord(instance);
  const reasonFor = ({ id, nodes, profit, mandatory }: NodeSet): string => {
    const pins = pinsOf.get(nodes[0]) ?? [];
    const reason = reasons
      .get(id)
      ?.replace("for the budget", `for one ${word}`)
      .replace("the shifts that it is pinned to", `the ${word} chosen for it`);
    if (skipped.has(id)) return "You skipped it";
    if (reason) return capitalised(reason);
    if (plan.kept.length >= shiftCount(instance)) return `Every ${word} is kept as it is`;
    if (pins.length > 0 && pins.every((pin) => plan.kept.includes(Number(pin))))
      return `Its ${word} is kept as it is`;
    return profit === 0 && !mandatory ? "It has no score" : "No room was found for it";
  };
  return instance.sets
    .filter(({ id }) => !visited.has(id) && !done.has(id) && !isTerminal(instance, id))
    .sort((a, b) => Number(b.mandatory) - Number(a.mandatory) || b.profit - a.profit)
    .map((set) => ({ set, name: nameOf(set), reason: reasonFor(set) }));
}

function scoreOf({ instance, plan }: CheckedTrip): number {
  const counts = new Set([...shiftsOfSets(instance, plan.routes).keys(), ...plan.done]);
  const earned = instance.sets.filter(({ id }) => counts.has(id) || isTerminal(instance, id));
  return Number(totalProfit({ ...instance, sets: earned }).toPrecision(12));
}

/** "22 of 25 places, score 129." */
export function describeTotals(trip: CheckedTrip): string {
  const { instance, plan } = trip;
  const stops = shiftsOfSets(instance, plan.routes).size + plan.done.length;
  const all = instance.sets.filter(
    ({ id }) => !isTerminal(instance, id) || plan.done.includes(id),
  ).length;
  return `${formatNumber(stops)} of ${counted(all, "place")}, score ${formatNumber(scoreOf(trip))}.`;
}

/** What came, went or changed its shift, in sentences. */
export function describeChange(before: CheckedTrip, after: CheckedTrip): string {
  const { instance, plan } = after;
  const [was, is] = [
    shiftsOfSets(before.instance, before.plan.routes),
    shiftsOfSets(instance, plan.routes),
  ];
  const [nameOf, numberOf] = [setNamer(instance), renumbering(before.instance, instance)];
  const [came, went, moved]: [string[], string[], string[]] = [[], [], []];
  for (const set of instance.sets) {
    const [from, to] = [was.get(set.id), is.get(set.id)];
    const day = to && shiftCount(instance) > 1 ? dayLabel(instance, to, true) : "";
    if (to && !from && !before.plan.done.includes(set.id))
      came.push(`${nameOf(set)}${day && ` (${day})`}`);
    else if (to && from && numberOf(from)[0] !== to) moved.push(`${nameOf(set)} to ${day}`);
    else if (from && !to && !plan.done.includes(set.id) && !isTerminal(instance, set.id))
      went.push(nameOf(set));
  }
  const shown = came.length + went.length + moved.length > MANY_CHANGES ? FEWER_NAMES : NAMES_SHOWN;
  const sentences = Object.entries({ Added: came, "Left out": went, Moved: moved })
    .filter(([, names]) => names.length > 0)
    .map(([what, names]) => `${what}: ${listed(names, shown)}.`);
  const [earlier, now] = [scoreOf(before), scoreOf(after)];
  if (now !== earlier)
    sentences.push(`The score went from ${formatNumber(earlier)} to ${formatNumber(now)}.`);
  const stopsIn = ({ plan: { routes } }: CheckedTrip): string =>
    routes.map(({ nodes }) => nodes.slice(1, -1)).join(";");
  const isReordered =
    stopsIn(before) !== stopsIn(after) && plan.done.length === before.plan.done.length;
  if (sentences.length === 0)
    sentences.push(isReordered ? "The same stops, in another order." : "No stop came or went.");
  const wereKept = before.plan.kept.flatMap(numberOf);
  const kept = plan.kept
    .filter((shift) => !wereKept.includes(shift))
    .map((shift) => dayLabel(instance, shift, true));
  if (kept.length > 0) sentences.push(`Now kept: ${listed(kept, NAMES_SHOWN)}.`);
  return sentences.join(" ");
}
