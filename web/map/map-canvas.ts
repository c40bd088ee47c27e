import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";
import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import { presenting } from "../state/presenting.ts";
import { instance } from "../state/work.ts";
import { leastText } from "../widgets/theme.ts";
import { layOutNames, namesPicture } from "./names-picture.ts";
import { markedNodes, type Overlay, overlayPicture } from "./overlay.ts";
import { paint } from "./paint.ts";
import type { Pointer } from "./pointer.ts";
import { streetLayer } from "./route-line.ts";
import type { Xy } from "./scene.ts";
import { type MapContext, setsPicture } from "./sets-picture.ts";
import type { Shape } from "./shapes.ts";
import type { Legibility } from "./view.ts";

/** Above this, a gesture slides the finished picture, which is drawn anew when the gesture ends. */
const MOST_NODES_DRAWN_LIVE = 1500;
const PRESENTING_ENLARGEMENT = 1.35;
const KEY_PAN_PIXELS = 60;
const ARROWS: Record<string, Xy> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** What a map shows, and what it does for a pointer. */
export interface MapSubject {
  contextOf(size: Xy, zoom: ZoomTransform, legibility: Legibility): MapContext | null;
  overlay(): Overlay;
  listen(host: HTMLElement, map: () => MapContext | null): Pointer;
  /** When it changes, the zoom is reset. */
  framing: ReadonlySignal<unknown>;
  refit(): void;
}

export interface MapCanvas {
  zoomBy(factor: number): void;
  fit(): void;
  dispose(): void;
}

/** A canvas that is repainted, at most once a frame, when a signal that its picture reads changes. */
function addLayer(
  host: HTMLElement,
  map: () => MapContext | null,
  picture: (map: MapContext) => Shape[],
  painted: () => void,
): () => void {
  const canvas = host.appendChild(document.createElement("canvas"));
  let frame = 0;
  const stop = effect(() => {
    const shown = map();
    if (!shown) return;
    const shapes = picture(shown);
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      paint(canvas, shown.view.size, shapes);
      painted();
    });
  });
  return () => {
    stop();
    cancelAnimationFrame(frame);
  };
}

export function mountMap(host: HTMLElement, subject: MapSubject): MapCanvas {
  const { overlay } = subject;
  const canvases = host.appendChild(document.createElement("div"));
  const size = signal<Xy>([host.clientWidth, host.clientHeight]);
  const wanted = signal(zoomIdentity);
  const map = computed(() =>
    subject.contextOf(size.value, wanted.value, {
      enlargement: presenting.value ? PRESENTING_ENLARGEMENT : 1,
      leastText: leastText.value,
    }),
  );
  let live: ZoomTransform = zoomIdentity;
  let drawn: ZoomTransform = zoomIdentity;
  const slide = (): void => {
    const k = live.k / drawn.k;
    canvases.style.transform =
      live === drawn
        ? ""
        : `translate(${live.x - k * drawn.x}px, ${live.y - k * drawn.y}px) scale(${k})`;
  };
  const painted = (): void => {
    drawn = wanted.value;
    slide();
  };
  // Names are costly to place, and most snapshots bring the same best tour.
  const numbered = computed(() =>
    [
      overlay().best?.nodes,
      overlay().best?.routes.map(({ shift }) => shift),
      markedNodes(overlay()),
    ].join(";"),
  );
  const pointed = computed(() => overlay().pointedSet ?? null);
  const names = computed(() => {
    void numbered.value;
    const shown = untracked(overlay);
    return map.value && layOutNames(map.value, shown.best, markedNodes(shown));
  });
  const pictures = [
    setsPicture,
    (shown: MapContext) => overlayPicture(shown, overlay()),
    (shown: MapContext) => (names.value ? namesPicture(shown, names.value, pointed.value) : []),
  ];
  const layers = pictures.map((picture) => addLayer(canvases, () => map.value, picture, painted));
  const stopBackground = effect(() =>
    streetLayer.value?.mountBackground(canvases, () => map.value),
  );

  const resizing = new ResizeObserver(() => {
    size.value = [host.clientWidth, host.clientHeight];
  });
  resizing.observe(host);

  const pointer = subject.listen(host, () => map.value);
  const zooming = zoom<HTMLElement, unknown>()
    .scaleExtent([0.5, 500])
    .clickDistance(5)
    .filter((event: MouseEvent) => !event.button && !pointer.isDragging())
    .on("zoom end", ({ type, transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      live = transform;
      if (type === "end" || (instance.peek()?.nodes.length ?? 0) <= MOST_NODES_DRAWN_LIVE)
        wanted.value = live;
      else slide();
    });
  const surface = select(host)
    .call(zooming)
    // Two quick clicks are two toggles.
    .on("dblclick.zoom", null)
    .on("keydown.zoom", (event: KeyboardEvent) => {
      const way = ARROWS[event.key];
      if (!way) return;
      event.preventDefault();
      zooming.translateBy(
        surface,
        (way[0] * KEY_PAN_PIXELS) / live.k,
        (way[1] * KEY_PAN_PIXELS) / live.k,
      );
    });
  const resetZoom = (): void => zooming.transform(surface, zoomIdentity);
  const stopResetting = subject.framing.subscribe(resetZoom);

  return {
    zoomBy: (factor) => zooming.scaleBy(surface, factor),
    fit() {
      subject.refit();
      resetZoom();
    },
    dispose() {
      for (const stop of [...layers, stopBackground, stopResetting, pointer.stop]) stop();
      surface.on(".zoom", null);
      resizing.disconnect();
      canvases.remove();
    },
  };
}
