import { computed, effect, signal } from "@preact/signals";
import type { ZoomTransform } from "d3-zoom";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { isTerminal } from "../../lib/model/edit.ts";
import { CREDIT, CREDIT_LINK } from "../../lib/model/streets.ts";
import type { Layout, Point, Route } from "../../lib/model/types.ts";
import { dayLabel } from "../../lib/plan/wording.ts";
import { type LegendItem, routeLine } from "../map/legend.ts";
import type { MapSubject } from "../map/map-canvas.ts";
import { LegendItems, MapView } from "../map/map-view.tsx";
import type { Overlay } from "../map/overlay.ts";
import { type Hit, hitOf, placed } from "../map/pointer.ts";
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

/** The part of the layout that the routes cover, so that a far place that is left out does not shrink them. */
export function frameFor({ instance, layout }: ShownPlan, routes: Route[]): Layout {
  const visited = new Set(routes.flatMap(({ nodes }) => nodes));
  const points = layout.points.filter((_, index) => visited.has(instance.nodes[index] ?? -1));
  const isSpread = points.some(({ x, y }) => x !== points[0]?.x || y !== points[0]?.y);
  return isSpread ? { ...layout, points } : layout;
}

export const sceneOf = ({ instance, layout }: ShownPlan, frame: Layout): Scene => ({
  ...buildScene(instance, layout, frame),
  hasOutlines: false,
});

/** Colour tells routes apart here, so sets have none. */
export function planContext(
  { instance }: ShownPlan,
  scene: Scene,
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

const frame = signal<Layout | null>(null);

function refit(): void {
  const shown = shownPlan.value;
  // What is left out may lie anywhere.
  frame.value = shown && frameFor(shown, page.value === "left out" ? [] : shownRoutes.value);
}

function holds({ points }: Layout, { x, y }: Point): boolean {
  const spans = (of: (point: Point) => number, value: number): boolean =>
    points.some((point) => of(point) <= value) && points.some((point) => of(point) >= value);
  return spans((point) => point.x, x) && spans((point) => point.y, y);
}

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
    if (
      isOther ||
      !now ||
      !frameFor(shown, shownRoutes.value).points.every((point) => holds(now, point))
    )
      refit();
  });
}

const scene = computed(
  () => shownPlan.value && frame.value && sceneOf(shownPlan.value, frame.value),
);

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
    shownPlan.value &&
    scene.value &&
    planContext(shownPlan.value, scene.value, size, zoom, legibility),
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
  const credit = instance.streets?.credit;
  return [
    ...routes.map(({ shift }) => ({
      text: dayLabel(instance, shift, true),
      line: routeLine(instance, theme.value, shift - 1),
    })),
    { text: "■ Start" },
    ...(instance.sets.some(({ mandatory }) => mandatory) ? [{ text: "◆ Must see" }] : []),
    ...(credit ? [{ text: credit, link: credit === CREDIT ? CREDIT_LINK : undefined }] : []),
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
