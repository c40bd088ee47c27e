import { isTerminal } from "../../lib/model/edit.ts";
import { InputError } from "../../lib/model/errors.ts";
import type { Instance, NodeSet, Point } from "../../lib/model/types.ts";

// Edits of an instance's nodes and sets. Each returns a new instance.

/** Elsewhere a position on the map does not decide the distances, or is not in plain degrees. */
export const canPlaceNodes = ({ metric, streets }: Instance): boolean =>
  streets?.map !== undefined || (metric !== "EXPLICIT" && metric !== "GEO");

export const setOfNode = ({ sets }: Instance, nodeId: number): NodeSet | undefined =>
  sets.find(({ nodes }) => nodes.includes(nodeId));

export const nextId = (ids: number[]): number =>
  ids.reduce((most, id) => Math.max(most, id), 0) + 1;

export function changeSet(instance: Instance, setId: number, changed: Partial<NodeSet>): Instance {
  return {
    ...instance,
    sets: instance.sets.map((set) => (set.id === setId ? { ...set, ...changed } : set)),
  };
}

function withMembers(instance: Instance, isKept: (id: number) => boolean): NodeSet[] {
  const sets = instance.sets.map((set) => ({ ...set, nodes: set.nodes.filter(isKept) }));
  const isNeeded = (id: number): boolean =>
    isTerminal(instance, id) || id === instance.startSet || id === instance.endSet;
  if (sets.some(({ id, nodes }) => nodes.length === 0 && isNeeded(id))) {
    throw new InputError("the tour needs its ends; make another node the depot first");
  }
  return sets.filter(({ nodes }) => nodes.length > 0);
}

/** Into the set with this id, or with null into a new one. */
export function assignNode(instance: Instance, nodeId: number, setId: number | null): Instance {
  if (setOfNode(instance, nodeId)?.id === setId) return instance;
  const sets = withMembers(instance, (id) => id !== nodeId);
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

/** With the same change to each of its lists of times and pins by node. */
function withNodeLists(instance: Instance, change: (lists: unknown[][]) => unknown[][]): Instance {
  const changed = (
    ["windows", "hours", "weeklyHours", "beginTimes", "weeklyBegins", "pins"] as const
  ).flatMap((key) => (instance[key]?.length ? [[key, change(instance[key])]] : []));
  return { ...instance, ...Object.fromEntries(changed) };
}

export function addNode(instance: Instance, point: Point, setId: number | null): Instance {
  const { nodes, nodeNames, points, visitTimes } = instance;
  const id = nextId(nodes);
  const [visit = 0, other] = new Set(visitTimes?.filter((time) => time > 0));
  const grown = {
    ...withNodeLists(instance, (lists) => [...lists, []]),
    // Where all visits take the same time, so does the new one.
    ...(visitTimes?.length && { visitTimes: [...visitTimes, other === undefined ? visit : 0] }),
    nodes: [...nodes, id],
    points: [...points, point],
    nodeNames: nodeNames.length > 0 ? [...nodeNames, ""] : [],
  };
  return assignNode(grown, id, setId);
}

export function moveNode(instance: Instance, nodeId: number, point: Point): Instance {
  return { ...instance, points: instance.points.with(instance.nodes.indexOf(nodeId), point) };
}

export function keepNodes(instance: Instance, isKept: (id: number) => boolean): Instance {
  const { nodes, nodeNames, points, matrix, travelTimes, visitTimes } = instance;
  const kept = nodes.map(isKept);
  const stays = (_: unknown, index: number): boolean => kept[index] === true;
  const cellStays = (_: number, cell: number): boolean =>
    stays(_, cell % nodes.length) && stays(_, Math.floor(cell / nodes.length));
  return {
    ...withNodeLists(instance, (lists) => lists.filter(stays)),
    ...(visitTimes && { visitTimes: visitTimes.filter(stays) }),
    ...(travelTimes && { travelTimes: travelTimes.filter(cellStays) }),
    sets: withMembers(instance, isKept),
    nodes: nodes.filter(stays),
    nodeNames: nodeNames.filter(stays),
    points: points.filter(stays),
    matrix: matrix.filter(cellStays),
  };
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
