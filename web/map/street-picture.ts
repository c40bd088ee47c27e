// Streets, water and parks under a plan, and its legs along them.
import { KM_A_DEGREE } from "../../lib/model/geography.ts";
import { legsOf } from "../../lib/model/streets.ts";
import type { Instance, Layout, Point, Route } from "../../lib/model/types.ts";
import { type Box, wrapped } from "../../lib/streets/box.ts";
import { AREA_LAYERS, type Layer } from "../../lib/streets/layers.ts";
import type { Features, Scenery } from "../../lib/streets/scenery.ts";
import { linesOf, sceneryOf } from "../state/streets/drawing.ts";
import type { Xy } from "./scene.ts";
import type { MapContext } from "./sets-picture.ts";
import type { Path } from "./shapes.ts";

/** Points that are nearer to each other are drawn as one. */
const LEAST_STEP_PIXELS = 1.5;
/** A line just outside the view still shows its edge. */
const MARGIN_PIXELS = 20;
/** Of the text of one path, which has to be painted in one go. */
const PATH_LETTERS = 6000;

interface Look {
  colour: "water" | "park" | "street" | "road";
  /** The true width, and the least on the screen. */
  metres?: number;
  pixels?: number;
  /** In metres a pixel. From farther away it would only be noise. */
  shownUpTo?: number;
}

const LOOKS: Record<Layer, Look> = {
  sea: { colour: "water" },
  park: { colour: "park" },
  water: { colour: "water" },
  river: { colour: "water", metres: 8, pixels: 1.25 },
  path: { colour: "street", metres: 2.5, pixels: 0.5, shownUpTo: 8 },
  street: { colour: "street", metres: 6, pixels: 0.7, shownUpTo: 80 },
  road: { colour: "road", metres: 11, pixels: 1.4 },
};

/** A pixel is `origin` plus `scale` times the longitude and the latitude. */
interface Projection {
  origin: Xy;
  scale: Xy;
}

/** The layout counts longitudes as its first place does. */
function inLayout(instance: Instance, xScale: number, { x, y }: Point): Point {
  const [first = { x: 0, y: 0 }] = instance.points;
  return { x: (x + first.x - wrapped(first).x) * xScale, y };
}

/** The corners of the routes' streets in the layout, as far as their lines have come. */
export function cornersOf(instance: Instance, { xScale }: Layout, routes: Route[]): Point[] {
  return linesOf(instance, legsOf({ routes }))
    .flat()
    .map((point) => inLayout(instance, xScale, point));
}

export function projectionOf({ instance, scene, view }: MapContext): Projection {
  const origin = scene.toScene(inLayout(instance, scene.xScale, { x: 0, y: 0 }));
  const perDegree = view.scale / scene.side;
  return { origin: view.project(origin), scale: [perDegree * scene.xScale, -perDegree] };
}

/** For each leg of a route, its pixels between the two stops. */
export function viaOf(map: MapContext, nodes: number[]): Xy[][] {
  const { origin, scale } = projectionOf(map);
  return linesOf(map.instance, legsOf({ routes: [{ nodes }] })).map((points) => {
    const pixels: Xy[] = [];
    for (const point of points) {
      const [x, y] = [origin[0] + scale[0] * point.x, origin[1] + scale[1] * point.y];
      const [lastX, lastY] = pixels.at(-1) ?? [Number.NaN, Number.NaN];
      if (!(Math.abs(x - lastX) + Math.abs(y - lastY) < LEAST_STEP_PIXELS)) pixels.push([x, y]);
    }
    return pixels;
  });
}

/** The SVG path of each feature that shows. Points that cannot be seen are left out. */
function* pathsOf(
  { points, ends, boxes }: Features,
  { origin, scale }: Projection,
  [width, height]: Xy,
): Generator<string> {
  const xAt = (list: Float64Array, at: number): number => origin[0] + scale[0] * (list[at] ?? 0);
  const yAt = (list: Float64Array, at: number): number => origin[1] + scale[1] * (list[at] ?? 0);
  // A bit for each side of the view that the point lies beyond.
  const beyond = (list: Float64Array, at: number): number => {
    const [x, y] = [xAt(list, at), yAt(list, at + 1)];
    const across = x < -MARGIN_PIXELS ? 1 : x > width + MARGIN_PIXELS ? 2 : 0;
    return across | (y < -MARGIN_PIXELS ? 4 : y > height + MARGIN_PIXELS ? 8 : 0);
  };
  for (let feature = 0; feature < ends.length; feature++) {
    if (beyond(boxes, 4 * feature) & beyond(boxes, 4 * feature + 2)) continue;
    let path = "";
    let last: { x: number; y: number; sides: number } | undefined;
    for (let at = ends[feature - 1] ?? 0; at < (ends[feature] ?? 0); at += 2) {
      const [x, y, sides] = [xAt(points, at), yAt(points, at + 1), beyond(points, at)];
      if (last && !Number.isNaN(x) && !Number.isNaN(points[at + 2])) {
        const isNear = Math.abs(x - last.x) + Math.abs(y - last.y) < LEAST_STEP_PIXELS;
        if (isNear || last.sides & sides & beyond(points, at + 2)) continue;
      }
      if (!Number.isNaN(x))
        path += `${last ? " " : "M"}${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;
      last = Number.isNaN(x) ? undefined : { x, y, sides };
    }
    yield path;
  }
}

/** Shaded, or it would look like open land. */
function beyondBounds(
  { view, theme }: MapContext,
  bounds: Box,
  { origin, scale }: Projection,
): Path {
  const [width, height] = view.size;
  const xOf = (longitude: number): number =>
    Math.min(width, Math.max(0, origin[0] + scale[0] * longitude));
  const yOf = (latitude: number): number =>
    Math.min(height, Math.max(0, origin[1] + scale[1] * latitude));
  const known = `M${xOf(bounds.west)} ${yOf(bounds.north)}H${xOf(bounds.east)}V${yOf(bounds.south)}H${xOf(bounds.west)}z`;
  return {
    path: `M0 0H${width}V${height}H0z${known}`,
    evenOdd: true,
    fill: theme.line,
    opacity: 0.3,
  };
}

export function* shapesOf(map: MapContext, scenery: Scenery): Generator<Path> {
  const projection = projectionOf(map);
  yield beyondBounds(map, scenery.bounds, projection);
  const metresAPixel = (1000 * KM_A_DEGREE) / -projection.scale[1];
  for (const [layer, look] of Object.entries(LOOKS) as [Layer, Look][]) {
    const { metres = 0, pixels = 0, shownUpTo = metresAPixel } = look;
    if (metresAPixel > shownUpTo) continue;
    const colour = map.theme[look.colour];
    const width = Number(Math.min(metres, Math.max(pixels, metres / metresAPixel)).toFixed(2));
    let lines = "";
    for (const path of pathsOf(scenery[layer], projection, map.view.size)) {
      if (AREA_LAYERS.includes(layer)) yield { path, fill: colour, evenOdd: true };
      else lines += path;
      if (lines.length < PATH_LETTERS) continue;
      yield { path: lines, stroke: colour, width };
      lines = "";
    }
    yield { path: lines, stroke: colour, width };
  }
}

/** For an exported picture. Empty until the scenery has come. */
export function backgroundOf(map: MapContext): Path[] {
  const scenery = sceneryOf(map.instance);
  return scenery ? [...shapesOf(map, scenery)] : [];
}
