// Where labels may stand, and what they had better not cover.

import type { Tour } from "../../lib/model/types.ts";
import { legsOnMap } from "./route-line.ts";
import type { Xy } from "./scene.ts";
import type { MapContext } from "./sets-picture.ts";
import type { Box } from "./space.ts";

const PIXELS_BETWEEN_POINTS = 12;
const MOST_POINTS_A_LEG = 100;

export function boxAround(pixels: Xy[], margin: number): Box {
  const ends = (axis: 0 | 1): Xy => [
    pixels.reduce((low, pixel) => Math.min(low, pixel[axis]), Number.POSITIVE_INFINITY),
    pixels.reduce((high, pixel) => Math.max(high, pixel[axis]), Number.NEGATIVE_INFINITY),
  ];
  const [[left, right], [top, bottom]] = [ends(0), ends(1)];
  return {
    centre: [(left + right) / 2, (top + bottom) / 2],
    size: [right - left + 2 * margin, bottom - top + 2 * margin],
  };
}

/** The centres of a label beside a mark, the best first. */
export function placesBeside(
  { view }: MapContext,
  { centre: [x, y], size }: Box,
  extent: Xy,
): Xy[] {
  const [dx, dy] = [(size[0] + extent[0]) / 2 + 2, (size[1] + extent[1]) / 2 + 1];
  const inside = Math.min(Math.max(x, extent[0] / 2 + 1), view.size[0] - extent[0] / 2 - 1);
  const shift = Math.max(0, extent[0] - size[0]) / 2;
  const corners = [-dy, dy].flatMap((down) => [shift, -shift].map((by): Xy => [x + by, y + down]));
  return [[inside, y - dy], [inside, y + dy], [x + dx, y], [x - dx, y], ...corners];
}

export function pointsAlong(map: MapContext, { routes }: Tour): Box[] {
  const points: Xy[] = [];
  for (const leg of routes.flatMap((route) => legsOnMap(map, route))) {
    // A leg along streets has many short steps, so the distance carries over from one to the next.
    let ahead = 0;
    leg.slice(1).forEach(([toX, toY], index) => {
      const [x, y] = leg[index] ?? [toX, toY];
      const length = Math.hypot(toX - x, toY - y);
      const gap = Math.max(PIXELS_BETWEEN_POINTS, length / MOST_POINTS_A_LEG);
      for (; ahead < length; ahead += gap)
        points.push([x + ((toX - x) * ahead) / length, y + ((toY - y) * ahead) / length]);
      ahead -= length;
    });
  }
  return points.filter(map.view.contains).map((point) => boxAround([point], 2));
}
