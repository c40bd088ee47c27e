import { polygonArea, polygonContains, polygonHull } from "d3-polygon";
import type { Instance, Layout } from "../../wasm/api/types.ts";
import { SET_COLOUR_COUNT } from "./theme.ts";

export type Xy = [x: number, y: number];

export interface Region {
  setId: number;
  points: Xy[];
  /** Convex, and anticlockwise on the screen. */
  hull: Xy[];
  centre: Xy;
  colour: number;
}

/** The geometry of an instance with y pointing down, centred on the origin, its longer side 1. */
export interface Scene {
  size: Xy;
  nodes: Map<number, Xy>;
  regions: Map<number, Region>;
  /** The sets lie across one another, so that outlining them all would hide everything. */
  scattered: boolean;
}

const MAX_SETS_COLOURED_APART = 1000;

const distance = (a: Xy, b: Xy): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

function span(values: number[]): { middle: number; size: number } {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  return { middle: (low + high) / 2, size: high - low };
}

function hullOf(points: Xy[]): Xy[] {
  const distinct = [...new Map(points.map((point) => [point.join(), point])).values()];
  return polygonHull(distinct) ?? distinct;
}

/** Gives each set the colour whose nearest use so far is farthest away. */
function colourApart(regions: Region[]): void {
  regions.forEach((region, index) => {
    const nearest = new Array<number>(SET_COLOUR_COUNT).fill(Number.POSITIVE_INFINITY);
    for (const { colour, centre } of regions.slice(0, index)) {
      nearest[colour] = Math.min(nearest[colour] ?? 0, distance(centre, region.centre));
    }
    region.colour = nearest.indexOf(Math.max(...nearest));
  });
}

export function buildScene(instance: Instance, { points }: Layout): Scene {
  const across = span(points.map(({ x }) => x));
  const up = span(points.map(({ y }) => y));
  const side = Math.max(across.size, up.size) || 1;
  const nodes = new Map<number, Xy>();
  points.forEach(({ x, y }, index) => {
    nodes.set(instance.nodes[index] ?? 0, [(x - across.middle) / side, (up.middle - y) / side]);
  });

  const regions = instance.sets.map((set, index): Region => {
    const own = positionsOf(nodes, set.nodes);
    const centre: Xy = [span(own.map(([x]) => x)).middle, span(own.map(([, y]) => y)).middle];
    return {
      setId: set.id,
      points: own,
      hull: hullOf(own),
      centre,
      colour: index % SET_COLOUR_COUNT,
    };
  });
  if (regions.length <= MAX_SETS_COLOURED_APART) colourApart(regions);

  const size: Xy = [across.size / side, up.size / side];
  const covered = regions.reduce((sum, { hull }) => sum + Math.abs(polygonArea(hull)), 0);
  return {
    size,
    nodes,
    regions: new Map(regions.map((region) => [region.setId, region])),
    scattered: covered > size[0] * size[1],
  };
}

export function positionsOf(nodes: Scene["nodes"], ids: number[]): Xy[] {
  return ids.map((id) => nodes.get(id) ?? [0, 0]);
}

/** The set with the nearest node within `reach`, or else the one whose outline holds the point. */
export function setAt(scene: Scene, at: Xy, reach: number): number | null {
  let nearest: number | null = null;
  let around: number | null = null;
  let shortest = reach;
  for (const { setId, points, hull } of scene.regions.values()) {
    for (const point of points) {
      const gap = distance(point, at);
      if (gap < shortest) [shortest, nearest] = [gap, setId];
    }
    if (!scene.scattered && polygonContains(hull, at)) around = setId;
  }
  return nearest ?? around;
}
