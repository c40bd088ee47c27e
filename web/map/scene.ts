import { polygonArea, polygonContains, polygonHull } from "d3-polygon";
import type { Instance, Layout, Point } from "../../lib/model/types.ts";
import { SET_COLOUR_COUNT } from "../widgets/theme.ts";

export type Xy = [x: number, y: number];

export interface SetArea {
  setId: number;
  points: Xy[];
  /** Convex, and anticlockwise on the screen. */
  hull: Xy[];
  centre: Xy;
  colour: number;
}

/** Maps a layout to the scene: y pointing down, centred on the origin, its longer side 1. */
export interface Frame {
  size: Xy;
  toScene(point: Point): Xy;
  toLayout(at: Xy): Point;
  /** The length of the longer side in the layout. */
  side: number;
}

export interface Scene extends Frame {
  xScale: number;
  nodes: Map<number, Xy>;
  areas: Map<number, SetArea>;
  /** The sets lie across one another, so that outlining them all would hide everything. */
  scattered: boolean;
  /** Not where they are scattered, nor over streets, where an outline would look like a park or a lake. */
  hasOutlines: boolean;
}

const MAX_SETS_COLOURED_APART = 400;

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
function colourApart(areas: SetArea[]): void {
  areas.forEach((area, index) => {
    const nearest = new Array<number>(SET_COLOUR_COUNT).fill(Number.POSITIVE_INFINITY);
    for (const { colour, centre } of areas.slice(0, index)) {
      nearest[colour] = Math.min(nearest[colour] ?? 0, distance(centre, area.centre));
    }
    area.colour = nearest.indexOf(Math.max(...nearest));
  });
}

function frameOf({ points }: Layout): Frame {
  const across = span(points.map(({ x }) => x));
  const up = span(points.map(({ y }) => y));
  const side = Math.max(across.size, up.size) || 100;
  return {
    side,
    size: points.length < 3 ? [1, 1] : [across.size / side, up.size / side],
    toScene: ({ x, y }) => [(x - across.middle) / side, (up.middle - y) / side],
    toLayout: ([x, y]) => ({ x: across.middle + x * side, y: up.middle - y * side }),
  };
}

/** `fitted` is the layout that fills the map. */
export function buildScene(instance: Instance, layout: Layout, fitted: Layout): Scene {
  const frame = frameOf(fitted);
  const nodes = new Map(
    layout.points.map((point, index) => [instance.nodes[index] ?? 0, frame.toScene(point)]),
  );
  const areas = instance.sets.map((set, index): SetArea => {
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
  if (areas.length <= MAX_SETS_COLOURED_APART) colourApart(areas);

  const covered = areas.reduce((sum, { hull }) => sum + Math.abs(polygonArea(hull)), 0);
  const scattered = covered > frame.size[0] * frame.size[1];
  return {
    ...frame,
    xScale: layout.xScale,
    nodes,
    areas: new Map(areas.map((area) => [area.setId, area])),
    scattered,
    hasOutlines: !scattered && !instance.streets,
  };
}

/** The scene with its sets in the colours that they have in another, which has them all. */
export function colouredAs(scene: Scene, whole: Scene): Scene {
  const areas = [...scene.areas].map(([id, area]): [number, SetArea] => [
    id,
    { ...area, colour: whole.areas.get(id)?.colour ?? area.colour },
  ]);
  return { ...scene, areas: new Map(areas) };
}

export function positionsOf(nodes: Scene["nodes"], ids: number[]): Xy[] {
  return ids.map((id) => nodes.get(id)).filter((position) => position !== undefined);
}

export function nodeAt(scene: Scene, at: Xy, reach: number): number | null {
  let nearest: number | null = null;
  let shortest = reach;
  for (const [id, point] of scene.nodes) {
    const gap = distance(point, at);
    if (gap < shortest) [shortest, nearest] = [gap, id];
  }
  return nearest;
}

export function outlineAt(scene: Scene, at: Xy): number | null {
  if (!scene.hasOutlines) return null;
  return [...scene.areas.values()].findLast(({ hull }) => polygonContains(hull, at))?.setId ?? null;
}
