import { isTerminal } from "../../lib/model/edit.ts";
import type { Tour } from "../../lib/model/types.ts";
import { routeColour, stopNumber } from "./route-style.ts";
import type { Xy } from "./scene.ts";
import type { MapContext } from "./sets-picture.ts";
import { centredOn, pill, polyline, type Shape, textWidth } from "./shapes.ts";
import type { Box, Space } from "./space.ts";

/** Square pixels of map for each number. With less they would hide the tour. */
const ROOM_FOR_NUMBER = 2600;
const MOST_NUMBERS = 400;
/** With more stops in a plan, a number stands on its stop with this much room around it, or not at all. */
const [MOST_NUMBERS_MOVED, CROWDED_MARGIN] = [25, 8];
const DIRECTIONS = Array.from({ length: 8 }, (_, turn): Xy => {
  const angle = (turn * Math.PI) / 4;
  return [Math.cos(angle), -Math.sin(angle)];
});

export interface ShownStop {
  node: number;
  setId: number;
  route: number;
  position: number;
  pixel: Xy;
}

/** The visits that are in view. */
export function shownStops(
  { instance, scene, view }: MapContext,
  tour: Tour | null | undefined,
): ShownStop[] {
  return (tour?.routes ?? []).flatMap(({ nodes, sets, shift }) =>
    nodes.flatMap((node, position) => {
      const [at, setId = -1] = [scene.nodes.get(node), sets[position]];
      const pixel = at && view.project(at);
      return pixel && view.contains(pixel) && !isTerminal(instance, setId)
        ? [{ node, setId, route: shift - 1, position, pixel }]
        : [];
    }),
  );
}

/** On the stop, or where that is taken beside it. */
function placesFor([x, y]: Xy, [width, height]: Xy): Xy[] {
  const ring = (steps: number): Xy[] =>
    DIRECTIONS.map(([dx, dy]) => [x + dx * steps * width, y + dy * steps * height]);
  return [[x, y], ...ring(0.45), ...ring(1.1), ...ring(1.9)];
}

function middleStops(stops: ShownStop[]): ShownStop[] {
  return [...new Set(stops.map(({ route }) => route))].flatMap((route) => {
    const own = stops.filter((stop) => stop.route === route);
    return own[Math.floor(own.length / 2)] ?? [];
  });
}

/** Where all would not fit, one stop of each of several routes. A plan's one route finds room by itself. */
function stopsToNumber(
  { isForPlan }: MapContext,
  stops: ShownStop[],
  fitting: number,
): ShownStop[] {
  if (isForPlan) {
    const isOneRoute = stops.every(({ route }) => route === stops[0]?.route);
    return stops.length <= (isOneRoute ? MOST_NUMBERS : MOST_NUMBERS_MOVED) ? stops : [];
  }
  if (stops.length <= fitting) return stops;
  return stops.some(({ route }) => route > 0) ? middleStops(stops).slice(0, fitting) : [];
}

export function stopBadges(
  map: MapContext,
  stops: ShownStop[],
  space: Space,
): { shapes: Shape[]; boxes: Map<number, Box> } {
  const { instance, view, theme, isForPlan } = map;
  const room = ROOM_FOR_NUMBER * Math.max(1, view.leastText / 12) ** 2;
  const fitting = Math.min(MOST_NUMBERS, (view.size[0] * view.size[1]) / room);
  const size = Math.max(view.leastText, view.dot >= 4 && stops.length <= fitting / 3 ? 12 : 10);
  const height = size + 7;
  const boxes = new Map<number, Box>();
  const [leaders, badges]: [Shape[], Shape[]] = [[], []];
  for (const { node, route, position, pixel } of stopsToNumber(map, stops, fitting)) {
    const text = isForPlan ? String(position) : stopNumber(instance, route, position);
    const extent: Xy = [Math.max(height, textWidth(text, size, true) + 7), height];
    const box =
      isForPlan && stops.length > MOST_NUMBERS_MOVED
        ? space.take([extent[0] + CROWDED_MARGIN, height + CROWDED_MARGIN], [pixel])
        : space.take(extent, placesFor(pixel, extent));
    if (!box) continue;
    boxes.set(node, box);
    const colour = routeColour(instance, theme, route);
    leaders.push({ path: polyline([pixel, box.centre]), stroke: colour });
    badges.push(
      { path: pill(box.centre, extent), fill: colour, stroke: theme.paper },
      { text, at: centredOn(box.centre, size), size, bold: true, colour: theme.paper },
    );
  }
  return { shapes: [...leaders, ...badges], boxes };
}
