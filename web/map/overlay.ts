import type { Point, Route, Tour } from "../../lib/model/types.ts";
import { legsOnMap, lineOf } from "./route-line.ts";
import { bestDash, currentDash, INFEASIBLE_DASH, isTeam, routeColour } from "./route-style.ts";
import { positionsOf, type Xy } from "./scene.ts";
import { type MapContext, outlineOf } from "./sets-picture.ts";
import { arrowhead, centredOn, circle, cross, polyline, type Shape } from "./shapes.ts";

/** What changes on a map while the instance stays. */
export interface Overlay {
  /** Bold, with arrows. */
  best?: Tour | null;
  /** Thin and dashed. */
  current?: Tour | null;
  /** Grey and dotted: a current tour that breaks a limit. */
  infeasible?: Tour | null;
  /** These show their ids, as in the graph of layers, in place of the stops' numbers. */
  numberedNodes?: number[];
  /** A broad pale band: a tour to compare with. */
  other?: Tour | null;
  /** It was planned without the streets that the instance now has. */
  otherIsStraight?: boolean;
  crossedNodes?: number[];
  conflictSets?: number[];
  pointedSet?: number | null;
  selectedNode?: number | null;
  draggedTo?: Point | null;
}

const pixelsOf = ({ scene, view }: MapContext, nodes: number[]): Xy[] =>
  positionsOf(scene.nodes, nodes).map(view.project);

function bestRoute(map: MapContext, route: Route, isAlone: boolean): Shape[] {
  const index = route.shift - 1;
  const { instance, view, theme } = map;
  const colour = routeColour(instance, theme, index);
  const [stops, legs] = [pixelsOf(map, route.nodes), legsOnMap(map, route)];
  const arrows = legs.map((leg) => arrowhead(leg, view.dot / 2 + 3));
  const rings =
    view.dot < 1.5 ? [] : stops.filter(view.shows).map((stop) => circle(stop, view.dot / 2 + 1));
  return [
    {
      path: polyline(lineOf(legs)),
      stroke: colour,
      width: view.dot / 3 + 1.25,
      dash: bestDash(isAlone ? 0 : index),
    },
    { path: arrows.join(""), fill: colour },
    { path: rings.join(""), fill: theme.paper, stroke: colour, width: view.dot / 6 + 0.75 },
  ];
}

function markedSet(map: MapContext, setId: number, colour?: string): Shape[] {
  const area = map.scene.areas.get(setId);
  if (!area) return [];
  const pixels = area.points.map(map.view.project);
  if (colour)
    return [
      {
        path: outlineOf(map, area),
        stroke: colour,
        width: 3 + map.view.dot * 1.5,
        opacity: 0.6,
      },
    ];
  const stroke = map.theme.sets[area.colour];
  return [
    { path: outlineOf(map, area), stroke, width: 14, opacity: 0.3 },
    { path: outlineOf(map, area), stroke, width: 3 },
    { path: pixels.map((pixel) => circle(pixel, map.view.dot + 2)).join(""), stroke, width: 2 },
  ];
}

function nodeNumber(map: MapContext, node: number, isChosen?: boolean): Shape[] {
  const { view, theme } = map;
  const radius = Math.max(8, 1.9 * view.dot, 0.8 * view.leastText);
  const size = Math.max(Math.round(1.15 * radius), view.leastText);
  const [fill, colour] = isChosen ? [theme.accent, theme.paper] : [theme.paper, theme.ink];
  return pixelsOf(map, [node]).flatMap((pixel) => [
    { path: circle(pixel, radius), fill, stroke: theme.quiet },
    { text: String(node), at: centredOn(pixel, size), size, colour },
  ]);
}

/** The nodes whose own marks a stop's number would hide. */
export const markedNodes = ({ crossedNodes = [], numberedNodes = [] }: Overlay): number[] => [
  ...crossedNodes,
  ...numberedNodes,
];

export function overlayPicture(map: MapContext, overlay: Overlay): Shape[] {
  const { scene, view, theme } = map;
  const {
    best,
    current,
    infeasible,
    numberedNodes = [],
    other,
    crossedNodes = [],
    conflictSets = [],
    pointedSet,
    selectedNode,
    draggedTo,
  } = overlay;
  const lines = (tour: Tour | null | undefined): string[] =>
    tour?.routes.map(({ nodes }) => polyline(pixelsOf(map, nodes))) ?? [];
  // A current tour changes too often to be routed, and stays straight.
  const band = overlay.otherIsStraight
    ? lines(other)
    : (other?.routes.map((route) => polyline(lineOf(legsOnMap(map, route)))) ?? []);
  // Where the best plan has dashes too, only its weight sets it apart.
  const thin = isTeam(map.instance) ? 1.25 : view.dot / 6 + 1.25;
  const selected = draggedTo
    ? [view.project(scene.toScene(draggedTo))]
    : pixelsOf(map, [selectedNode ?? -1]);
  return [
    ...conflictSets.flatMap((setId) => markedSet(map, setId, theme.current)),
    { path: band.join(""), stroke: theme.accent, width: view.dot * 1.5 + 3, opacity: 0.3 },
    { path: lines(infeasible).join(""), stroke: theme.quiet, width: thin, dash: INFEASIBLE_DASH },
    ...lines(current).map((path, index) => ({
      path,
      stroke: theme.current,
      width: thin,
      dash: currentDash(index),
    })),
    ...(best?.routes.flatMap((route) =>
      bestRoute(map, route, map.isForPlan === true && best.routes.length === 1),
    ) ?? []),
    {
      path: pixelsOf(map, crossedNodes)
        .map((pixel) => cross(pixel, view.dot + (numberedNodes.length > 0 ? 7 : 3)))
        .join(""),
      stroke: theme.current,
      width: 2.5,
    },
    ...numberedNodes.flatMap((node) => nodeNumber(map, node, best?.nodes.includes(node))),
    ...(typeof pointedSet === "number" ? markedSet(map, pointedSet) : []),
    {
      path: selected.map((pixel) => circle(pixel, view.dot + 10)).join(""),
      stroke: theme.accent,
      width: 3,
    },
  ];
}
