// Taking nodes out of an instance and putting them in, with all that is listed for each.
import { withField } from "./days.ts";
import { isTerminal } from "./edit.ts";
import { InputError } from "./errors.ts";
import { type Instance, NODE_LISTS, type NodeSet, type Places, type Point } from "./types.ts";

export const setOfNode = ({ sets }: Places, nodeId: number): NodeSet | undefined =>
  sets.find(({ nodes }) => nodes.includes(nodeId));

export const nextId = (ids: number[]): number =>
  ids.reduce((most, id) => Math.max(most, id), 0) + 1;

/** A set that is left without nodes goes. */
export const setsWith = ({ sets }: Places, isKept: (id: number) => boolean): NodeSet[] =>
  sets
    .map((set) => ({ ...set, nodes: set.nodes.filter(isKept) }))
    .filter(({ nodes }) => nodes.length > 0);

export function refuseLostEnds(instance: Instance, isKept: (id: number) => boolean): void {
  const isNeeded = (id: number): boolean =>
    isTerminal(instance, id) || id === instance.startSet || id === instance.endSet;
  if (instance.sets.some(({ id, nodes }) => !nodes.some(isKept) && isNeeded(id)))
    throw new InputError("the tour needs its ends; make another node the depot first");
}

const indicesOf = ({ nodes }: Places, isKept: (id: number) => boolean): number[] =>
  nodes.flatMap((id, index) => (isKept(id) ? [index] : []));

function placesAt(places: Places, indices: number[]): Places {
  const picked = <Item>(list: Item[]): Item[] =>
    list.length > 0 ? indices.map((index) => list[index] as Item) : [];
  const lists = [...NODE_LISTS, "visitTimes" as const].flatMap((key) =>
    places[key] ? [[key, picked<unknown>(places[key])]] : [],
  );
  const nodes = picked(places.nodes);
  const kept = new Set(nodes);
  return {
    ...Object.fromEntries(lists),
    nodes,
    nodeNames: picked(places.nodeNames),
    sets: setsWith(places, (id) => kept.has(id)),
  };
}

const placesWith = (places: Places, isKept: (id: number) => boolean): Places =>
  placesAt(places, indicesOf(places, isKept));

export function keepNodes(instance: Instance, isKept: (id: number) => boolean): Instance {
  refuseLostEnds(instance, isKept);
  return withNodesAt(instance, indicesOf(instance, isKept));
}

/** With only the nodes at these indices, in this order. */
export function withNodesAt(instance: Instance, kept: number[]): Instance {
  const { nodes, points, matrix, travelTimes } = instance;
  const cut = (cells: Float64Array): Float64Array => {
    const fewer = new Float64Array(cells.length > 0 ? kept.length ** 2 : 0);
    let at = 0;
    for (const from of cells.length > 0 ? kept : [])
      for (const to of kept) fewer[at++] = cells[from * nodes.length + to] ?? 0;
    return fewer;
  };
  return {
    ...instance,
    ...placesAt(instance, kept),
    ...(travelTimes && { travelTimes: cut(travelTimes) }),
    points: kept.flatMap((index) => points[index] ?? []),
    matrix: cut(matrix),
  };
}

/** The new node is in no set yet. A matrix is left as it is, for the streets to renew. */
export function withNode(instance: Instance, id: number, point: Point, own: Places): Instance {
  const { nodes, nodeNames, points, visitTimes } = instance;
  const grown = <Item>(list: Item[] | undefined, item: Item | undefined, blank: Item): Item[] => [
    ...nodes.map((_, index) => list?.[index] ?? blank),
    item ?? blank,
  ];
  const lists = NODE_LISTS.flatMap((key) =>
    instance[key]?.length || own[key]?.[0]?.length
      ? [[key, grown<unknown[]>(instance[key], own[key]?.[0], [])]]
      : [],
  );
  const [name, visit] = [own.nodeNames[0], own.visitTimes?.[0]];
  return {
    ...instance,
    ...Object.fromEntries(lists),
    ...((visitTimes?.length || visit) && { visitTimes: grown(visitTimes, visit, 0) }),
    nodes: [...nodes, id],
    points: [...points, point],
    nodeNames: nodeNames.length > 0 || name ? grown(nodeNames, name, "") : [],
  };
}

/** Moves the nodes to `unplaced`. */
export function setAside(instance: Instance, ids: Set<number>): Instance {
  const unplaced = placesWith(instance, (id) => ids.has(id));
  return { ...keepNodes(instance, (id) => !ids.has(id)), unplaced };
}

/** Gives a node of `unplaced` its position. It becomes the last node, and rejoins its set. */
export function withPlaced(instance: Instance, nodeId: number, point: Point): Instance {
  const { unplaced, nodes, sets } = instance;
  if (!unplaced) return instance;
  const own = placesWith(unplaced, (id) => id === nodeId);
  const [set] = own.sets;
  if (!set) return instance;
  // An edit may have given its ids to something else.
  const free = (id: number, taken: number[]): number => (taken.includes(id) ? nextId(taken) : id);
  const id = free(nodeId, nodes);
  const home = sets.find((other) => other.id === set.id && other.name === set.name);
  const setId = free(
    set.id,
    sets.map((other) => other.id),
  );
  const rest = placesWith(unplaced, (other) => other !== nodeId);
  return {
    ...withField(
      withNode(instance, id, point, own),
      "unplaced",
      rest.nodes.length > 0 ? rest : undefined,
    ),
    sets: home
      ? sets.map((other) => (other === home ? { ...home, nodes: [...home.nodes, id] } : other))
      : [...sets, { ...set, id: setId, nodes: [id] }],
  };
}

/** A name for each mandatory set that has no node with a position. */
export function unplacedMandatory({ unplaced, sets }: Instance): string[] {
  if (!unplaced) return [];
  return unplaced.sets
    .filter(
      (set) => set.mandatory && !sets.some(({ id, name }) => id === set.id && name === set.name),
    )
    .map(
      ({ id, nodes }) => unplaced.nodeNames[unplaced.nodes.indexOf(nodes[0] ?? -1)] || `set ${id}`,
    );
}
