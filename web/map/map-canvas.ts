import { computed, effect, signal } from "@preact/signals";
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { isTerminal, toggleMandatory } from "../state/editing.ts";
import { phase, snapshot } from "../state/run.ts";
import { pointedSet, work } from "../state/work.ts";
import { paint } from "./paint.ts";
import {
  bestTourPicture,
  currentTourPicture,
  namesPicture,
  pointedPicture,
  type Stage,
  setsPicture,
} from "./picture.ts";
import { type Scene, setAt, type Xy } from "./scene.ts";
import type { Shape } from "./shapes.ts";
import { isDark, readTheme } from "./theme.ts";
import { viewOf } from "./view.ts";

/** How far from a node a finger may land, in pixels. */
const REACH = 18;

export interface MapCanvas {
  zoomBy(factor: number): void;
  fit(): void;
  dispose(): void;
}

/** Adds a canvas that is repainted, at most once a frame, when a signal that `picture` reads changes. */
function addLayer(host: HTMLElement, size: () => Xy, picture: () => Shape[]): () => void {
  const canvas = host.appendChild(document.createElement("canvas"));
  let frame = 0;
  const stop = effect(() => {
    const [shapes, pixels] = [picture(), size()];
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => paint(canvas, pixels, shapes));
  });
  return () => {
    stop();
    cancelAnimationFrame(frame);
    canvas.remove();
  };
}

function toursPicture(stage: Stage): Shape[] {
  const { best, current } = snapshot.value ?? {};
  return [
    ...(current && phase.value !== "ended" ? currentTourPicture(stage, current) : []),
    ...(best ? bestTourPicture(stage, best) : []),
    ...(pointedSet.value === null ? [] : pointedPicture(stage, pointedSet.value)),
  ];
}

export function mountMap(host: HTMLElement, scene: Scene): MapCanvas {
  const size = signal<Xy>([host.clientWidth, host.clientHeight]);
  const transform = signal(zoomIdentity);
  const stage = computed((): Stage | null => {
    void isDark.value;
    const instance = work.value?.instance;
    const view = viewOf(scene, size.value, transform.value);
    return instance ? { instance, scene, view, theme: readTheme() } : null;
  });
  const layers = [setsPicture, toursPicture, namesPicture].map((picture) =>
    addLayer(
      host,
      () => size.value,
      () => (stage.value ? picture(stage.value) : []),
    ),
  );

  const resizing = new ResizeObserver(() => {
    size.value = [host.clientWidth, host.clientHeight];
  });
  resizing.observe(host);

  const zooming = zoom<HTMLElement, unknown>()
    .scaleExtent([0.5, 500])
    .clickDistance(5)
    .on("zoom", (event: D3ZoomEvent<HTMLElement, unknown>) => {
      transform.value = event.transform;
    });
  const toggleableAt = (event: MouseEvent): number | null => {
    if (!stage.value) return null;
    const { view, instance } = stage.value;
    const box = host.getBoundingClientRect();
    const at = view.unproject([event.clientX - box.left, event.clientY - box.top]);
    const setId = setAt(scene, at, REACH / view.scale);
    return setId === null || isTerminal(instance, setId) ? null : setId;
  };
  const surface = select(host)
    .call(zooming)
    .call(zooming.transform, zoomIdentity)
    // Two quick clicks are two toggles.
    .on("dblclick.zoom", null)
    .on("click.map", (event: MouseEvent) => {
      const setId = toggleableAt(event);
      if (setId !== null) toggleMandatory(setId);
    })
    .on("pointermove.map", (event: PointerEvent) => {
      pointedSet.value = event.buttons === 0 ? toggleableAt(event) : null;
      host.style.cursor = pointedSet.value === null ? "" : "pointer";
    })
    .on("pointerleave.map", () => {
      pointedSet.value = null;
    });

  return {
    zoomBy: (factor) => zooming.scaleBy(surface, factor),
    fit: () => zooming.transform(surface, zoomIdentity),
    dispose() {
      surface.on(".zoom .map", null);
      resizing.disconnect();
      for (const remove of layers) remove();
    },
  };
}
