import type { Instance, NodeSet } from "./types.ts";

const NAMES_SHOWN = 8;
const numbers = new Intl.NumberFormat("en");
const lists = new Intl.ListFormat("en-GB");

export function formatNumber(value: number): string {
  return numbers.format(value);
}

export function setName(set: NodeSet): string {
  return set.name || `Set ${set.id}`;
}

/** "Museum, Harbour and Zoo"; a long list ends in "and 12 more". */
export function listSets(instance: Instance, setIds: number[]): string {
  const wanted = new Set(setIds);
  const names = instance.sets.filter((set) => wanted.has(set.id)).map(setName);
  if (names.length <= NAMES_SHOWN + 1) return lists.format(names);
  return lists.format([...names.slice(0, NAMES_SHOWN), `${names.length - NAMES_SHOWN} more`]);
}

/** What to tell someone whose solve ended without a tour. */
export function describeNoTour(instance: Instance, missingSets: number[]): string {
  const start = "No tour was found, which does not prove that there is none.";
  if (missingSets.length === 0) return start;
  return `${start} Mandatory but left out of the nearest miss: ${listSets(instance, missingSets)}.`;
}
