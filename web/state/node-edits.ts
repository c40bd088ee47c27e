import {
  keepNodes,
  nextId,
  refuseLostEnds,
  setOfNode,
  setsWith,
  withNode,
} from "../../lib/model/places.ts";
import type { Instance, NodeSet, Point } from "../../lib/model/types.ts";

// Edits of an instance's nodes and sets. Each returns a new instance.

/** Elsewhere a position on the map does not decide the distances, or is not in plain degrees. */
export const canPlaceNodes = ({ metric, streets }: Instance): boolean =>
  streets?.map !== undefined || (metric !== "EXPLICIT" && metric !== "GEO");

export function changeSet(instance: Instance, setId: number, changed: Partial<NodeSet>): Instance {
  return {
    ...instance,
    sets: instance.sets.map((set) => (set.id === setId ? { ...set, ...changed } : set)),
  };
}

/** Into the set with this id, or with null into a new one. */
export function assignNode(instance: Instance, nodeId: number, setId: number | null): Instance {
  if (setOfNode(instance, nodeId)?.id === setId) return instance;
  refuseLostEnds(instance, (id) => id !== nodeId);
  const sets = setsWith(instance, (id) => id !== nodeId);
  if (setId !== null && sets.some(({ id }) => id === setId)) {
    return {
      ...instance,
      sets: sets.map((set) => (set.id === setId ? { ...set, nodes: [...set.nodes, nodeId] } : set)),
    };
  }
  const id = nextId(instance.sets.map((set) => set.id));
  const profits = sets
    .map(({ profit }) => profit)
    .filter(Boolean)
    .toSorted((a, b) => a - b);
  const profit = profits[Math.floor(profits.length / 2)] ?? 10;
  return {
    ...instance,
    sets: [...sets, { id, name: "", profit, mandatory: false, nodes: [nodeId], centre: null }],
  };
}

export function addNode(instance: Instance, point: Point, setId: number | null): Instance {
  const id = nextId(instance.nodes);
  const [visit = 0, other] = new Set(instance.visitTimes?.filter((time) => time > 0));
  // Where all visits take the same time, so does the new one.
  const own = {
    nodes: [id],
    nodeNames: [],
    sets: [],
    visitTimes: [other === undefined ? visit : 0],
  };
  return assignNode(withNode(instance, id, point, own), id, setId);
}

export function moveNode(instance: Instance, nodeId: number, point: Point): Instance {
  return { ...instance, points: instance.points.with(instance.nodes.indexOf(nodeId), point) };
}

export const deleteNode = (instance: Instance, nodeId: number): Instance =>
  keepNodes(instance, (id) => id !== nodeId);

/** The node, in a set of its own, becomes both ends. The old ends become ordinary sets. */
export function makeDepot(instance: Instance, nodeId: number): Instance {
  const isAlone = setOfNode(instance, nodeId)?.nodes.length === 1;
  const separated = isAlone ? instance : assignNode(instance, nodeId, null);
  const id = setOfNode(separated, nodeId)?.id ?? instance.startSet;
  return { ...changeSet(separated, id, { profit: 0, mandatory: false }), startSet: id, endSet: id };
}
