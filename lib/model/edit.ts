import { InputError } from "./errors.ts";
import { endsOf } from "./shifts.ts";
import type { Instance } from "./types.ts";

/** Whether any shift starts or ends in the set. */
export function isTerminal(instance: Instance, setId: number): boolean {
  const { shifts, startSet, endSet } = instance;
  if (!shifts?.length) return setId === startSet || setId === endSet;
  return shifts.some((row) => {
    const ends = endsOf(instance, row);
    return ends.startSet === setId || ends.endSet === setId;
  });
}

/** The ids of the nodes in the start and end sets. */
export function terminalNodes(instance: Instance): Set<number> {
  return new Set(instance.sets.flatMap(({ id, nodes }) => (isTerminal(instance, id) ? nodes : [])));
}

export function mandatoryIds(instance: Instance): number[] {
  return instance.sets.filter((set) => set.mandatory).map((set) => set.id);
}

/** The instance with exactly these sets mandatory. */
export function withMandatory(instance: Instance, setIds: Iterable<number>): Instance {
  const wanted = new Set(setIds);
  const known = new Set(instance.sets.map((set) => set.id));
  for (const id of wanted) {
    if (!known.has(id)) throw new InputError(`there is no set ${id} to make mandatory`);
  }
  return {
    ...instance,
    sets: instance.sets.map((set) => ({ ...set, mandatory: wanted.has(set.id) })),
  };
}

export const totalProfit = ({ sets }: Instance): number =>
  sets.reduce((sum, { profit }) => sum + profit, 0);
