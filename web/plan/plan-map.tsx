import { computed, effect, signal } from "@preact/signals";
import { type ZoomTransform, zoomIdentity } from "d3-zoom";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { isTerminal } from "../../lib/model/edit.ts";
import { setsWith } from "../../lib/model/places.ts";
import type { Instance, Point, Route } from "../../lib/model/types.ts";
import { dayLabel } from "../../lib/plan/wording.ts";
import { creditItems, type LegendItem, routeLine } from "../map/legend.ts";
import type { MapSubject } from "../map/map-canvas.ts";
import { LegendItems, MapView } from "../map/map-view.tsx";
import type { Overlay } from "../map/overlay.ts";
import { type Hit, hitOf, placed } from "../map/pointer.ts";
import { streetLayer } from "../map/route-line.ts";
import { buildScene, type Scene, type Xy } from "../map/scene.ts";
import type { MapContext } from "../map/sets-picture.ts";
import { type Legibility, viewOf } from "../map/view.ts";
import { chosenNode } from "../state/node-editor.ts";
import { pointedSet } from "../state/work.ts";
import { theme } from "../widgets/theme.ts";
import { choosePlace, page, placing, shownRoutes, turnTo } from "./choice.ts";
import { type ShownPlan, shownPlan } from "./planning.ts";

/** In pixels. The stops' numbers are to stand out, and not the places between them. */
const LARGEST_DOT = 4;
const MOST_ROUTES_LISTED = 8;

/** With more places, those of other routes would crowd the one that is shown. */
const MOST_PLACES_SHOWN_ALL = 50;

export const STRAIGHT_LINES = "Straight lines; real ways are longer";

type Bounds = [low: Point, high: Point];

/** Of the routes alone, so that a far place that is left out does not shrink them. Without any, of all places. */
function boundsOf({ instance, layout }: ShownPlan, routes: Route[]): Bounds {
  const visited = new Set(routes.flatMap(({ nodes }) => nodes));
  const own = layout.points.filter((_, index) => visited.has(instance.nodes[index] ?? -1));
  const isSpread = own.some(({ x, y }) => x !== own[0]?.x || y !== own[0]?.y);
  // A way along streets may lead far round, as to a bridge.
  const corners = streetLayer.value?.cornersOf(instance, layout, routes) ?? [];
  const points = isSpread ? own.concat(corners) : layout.points;
  const corner = (pick: (a: number, b: number) => number): Point =>
    points.reduce((a, b) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) }));
  return [corner(Math.min), corner(Math.max)];
}

/** What a map draws, wherever it is panned to. */
interface Drawing {
  instance: Instance;
  scene: Scene;
}

function drawingOf(
  { instance: whole, layout }: ShownPlan,
  [low, high]: Bounds,
  isDrawn: (node: number) => boolean,
): Drawing {
  const instance = { ...whole, sets: setsWith(whole, isDrawn) };
  const points = layout.points.filter((_, index) => isDrawn(whole.nodes[index] ?? -1));
  // A frame of two points would be taken for a square.
  const fitted = { ...layout, points: [low, high, high] };
  const scene = buildScene(
    { ...instance, nodes: whole.nodes.filter(isDrawn) },
    { ...layout, points },
    fitted,
  );
  return { instance, scene: { ...scene, hasOutlines: false } };
}

/** Colour tells routes apart here, so sets have none. */
function contextOf(
  { instance, scene }: Drawing,
  size: Xy,
  zoom: ZoomTransform,
  legibility?: Legibility,
): MapContext {
  const view = viewOf(scene, size, zoom, legibility);
  const { sets, quiet } = theme.value;
  return {
    instance,
    scene,
    view: { ...view, dot: Math.min(view.dot, LARGEST_DOT) },
    theme: { ...theme.value, sets: sets.map(() => `${quiet}99`) },
    isForPlan: true,
  };
}

/** One route by itself, for paper. */
export function routeContext(shown: ShownPlan, route: Route, size: Xy): MapContext {
  const own = new Set(route.nodes);
  return contextOf(
    drawingOf(shown, boundsOf(shown, [route]), (node) => own.has(node)),
    size,
    zoomIdentity,
  );
}

const frame = signal<Bounds | null>(null);

function refit(): void {
  const shown = shownPlan.value;
  // What is left out may lie anywhere.
  frame.value = shown && boundsOf(shown, page.value === "left out" ? [] : shownRoutes.value);
}

const holds = ([low, high]: Bounds, { x, y }: Point): boolean =>
  x >= low.x && x <= high.x && y >= low.y && y <= high.y;

/** An edit leaves the map where the user has put it, unless a stop would be out of the picture. */
function keepFramed(): () => void {
  let framed: unknown[] = [];
  return effect(() => {
    const shown = shownPlan.value;
    if (!shown) return;
    const subject = [shown.opened, page.value, shownRoutes.value.length > 0];
    const now = frame.peek();
    const isOther = subject.some((part, index) => part !== framed[index]);
    framed = subject;
    if (isOther || !now || !boundsOf(shown, shownRoutes.value).every((point) => holds(now, point)))
      refit();
  });
}

const drawing = computed(() => {
  const shown = shownPlan.value;
  if (!shown || !frame.value) return null;
  const isCrowded =
    shown.instance.nodes.length > MOST_PLACES_SHOWN_ALL && shownRoutes.value.length > 0;
  const hidden = new Set(isCrowded ? shown.tour.nodes : []);
  for (const { nodes } of shownRoutes.value) for (const node of nodes) hidden.delete(node);
  return drawingOf(shown, frame.value, (node) => !hidden.has(node));
});

function overlay(): Overlay {
  const { tour, layout } = shownPlan.value ?? {};
  const routes = shownRoutes.value;
  const point = placing.value?.point;
  return {
    best: tour && { ...tour, routes, nodes: routes.flatMap(({ nodes }) => nodes) },
    pointedSet: pointedSet.value,
    selectedNode: chosenNode.value,
    draggedTo: point && { x: point.x * (layout?.xScale ?? 1), y: point.y },
  };
}

function tap(hit: Hit): void {
  if (placing.value) {
    placing.value = { ...placing.value, point: placed(hit) };
    return;
  }
  const node = hit.set === null || isTerminal(hit.map.instance, hit.set) ? null : hit.node;
  const route = shownPlan.value?.tour.routes.find(({ nodes }) => nodes.includes(node ?? -1));
  if (route && route.shift !== page.value) turnTo(route.shift);
  choosePlace(node);
}

const subject: MapSubject = {
  contextOf: (size, zoom, legibility) =>
    drawing.value && contextOf(drawing.value, size, zoom, legibility),
  overlay,
  framing: frame,
  refit,
  listen(host, mapOf) {
    const listening = new AbortController();
    const on = (type: "click" | "mousemove" | "mouseleave", act: (hit: Hit) => void): void =>
      host.addEventListener(
        type,
        (event) => {
          const map = mapOf();
          if (map && event.buttons === 0) act(hitOf(host, map, event));
        },
        { signal: listening.signal },
      );
    on("click", tap);
    on("mousemove", ({ set }) => {
      pointedSet.value = set;
      host.style.cursor = placing.value ? "crosshair" : set === null ? "" : "pointer";
    });
    on("mouseleave", () => {
      pointedSet.value = null;
    });
    return { isDragging: () => false, stop: () => listening.abort() };
  },
};

function legendOf({ instance }: ShownPlan): LegendItem[] {
  const routes = shownRoutes.value.length > 1 ? shownRoutes.value.slice(0, MOST_ROUTES_LISTED) : [];
  return [
    ...routes.map(({ shift }) => ({
      text: dayLabel(instance, shift, true),
      line: routeLine(instance, theme.value, shift - 1),
    })),
    { text: "■ Start" },
    ...(instance.sets.some(({ mandatory }) => mandatory) ? [{ text: "◆ Must see" }] : []),
    ...(instance.metric === "HAVERSINE" ? [{ text: STRAIGHT_LINES }] : []),
    ...creditItems(instance),
  ];
}

export function PlanMap(): JSX.Element {
  useLayoutEffect(keepFramed, []);
  return (
    <div class="maps">
      <MapView
        label="Map"
        description="The places and the route; the list has them as text."
        subject={subject}
      >
        {shownPlan.value && <LegendItems items={legendOf(shownPlan.value)} />}
        {shownPlan.value && shownPlan.value.layout.source !== "coordinates" && (
          <li>The file has no positions, so this map is only a sketch.</li>
        )}
      </MapView>
    </div>
  );
}
