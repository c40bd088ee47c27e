import { placeNames } from "./routes.ts";
import { metricUnit } from "./trip.ts";
import { ALGORITHM_TABLE, type Instance, type NodeSet, type Result, type Unit } from "./types.ts";

const NAMES_SHOWN = 8;
const wholes = new Intl.NumberFormat("en");
const decimals = new Intl.NumberFormat("en", { maximumSignificantDigits: 6 });
const lists = new Intl.ListFormat("en-GB");

export function formatNumber(value: number): string {
  return (Number.isInteger(value) || Math.abs(value) >= 1e5 ? wholes : decimals).format(value);
}

/** The unit of the budget, or undefined if the instance does not say. */
export function budgetUnit(instance: Instance): Unit | undefined {
  return instance.timeBudget ? "min" : metricUnit(instance);
}

export function formatBudget(instance: Instance, budget: number): string {
  return [formatNumber(budget), budgetUnit(instance)].filter(Boolean).join(" ");
}

export function setName(set: NodeSet): string {
  return set.name || `Set ${set.id}`;
}

/** As setName, but a set of one place goes by that place's name. */
export function setNamer(instance: Instance): (set: NodeSet) => string {
  const places = placeNames(instance);
  return (set) =>
    set.name || (set.nodes.length === 1 && places.get(set.nodes[0] ?? -1)) || setName(set);
}

/** "Museum, Harbour and Zoo"; a long list ends in "and 12 more". */
export function listSets(instance: Instance, setIds: number[], most = NAMES_SHOWN): string {
  const wanted = new Set(setIds);
  const names = instance.sets.filter((set) => wanted.has(set.id)).map(setNamer(instance));
  if (names.length <= most + 1) return lists.format(names);
  return lists.format([...names.slice(0, most), `${names.length - most} more`]);
}

export type Solver = Partial<Pick<Result, "algorithm" | "seed" | "steered">>;

/** "Fast annealing, seed 1" */
export function describeSolver({ algorithm = "fast", seed = 1, steered = [] }: Solver): string {
  const byHand = steered.length > 0 ? ", steered by hand" : "";
  return `${ALGORITHM_TABLE[algorithm].label}, seed ${seed}${byHand}`;
}

export function formatPercent(share: number): string {
  return `${(100 * share).toFixed(2)}%`;
}
