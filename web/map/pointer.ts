import { isTerminal } from "../../lib/model/edit.ts";
import { setOfNode } from "../../lib/model/places.ts";
import type { Point } from "../../lib/model/types.ts";
import { editNodes, toggleMandatory } from "../state/editing.ts";
import { addNodeAt, chosenNode, draggedTo, editMode } from "../state/node-editor.ts";
import { canPlaceNodes, moveNode } from "../state/node-edits.ts";
import { clickNode } from "../state/playing.ts";
import { pointedSet, tab, work } from "../state/work.ts";
import { nodeAt, outlineAt } from "./scene.ts";
import type { MapContext } from "./sets-picture.ts";

/** How far from a node a finger may land, in pixels. */
const REACH = 18;
const DRAG_PIXELS = 4;

export interface Pointer {
  isDragging(): boolean;
  stop(): void;
}

export interface Hit {
  map: MapContext;
  node: number | null;
  set: number | null;
  /** In the layout's coordinates. */
  point: Point;
}

export function hitOf(host: HTMLElement, map: MapContext, { clientX, clientY }: MouseEvent): Hit {
  const box = host.getBoundingClientRect();
  const at = map.view.unproject([clientX - box.left, clientY - box.top]);
  const node = nodeAt(map.scene, at, REACH / map.view.scale);
  const set =
    node === null ? outlineAt(map.scene, at) : (setOfNode(map.instance, node)?.id ?? null);
  return { map, node, set, point: map.scene.toLayout(at) };
}

/** The instance's coordinates, with no more digits than a click can mean. */
export function placed({ map, point }: Hit): Point {
  const digits = Math.min(20, Math.max(0, Math.ceil(Math.log10(map.view.scale / map.scene.side))));
  return {
    x: Number((point.x / (work.value?.layout.xScale ?? 1)).toFixed(digits)),
    y: Number(point.y.toFixed(digits)),
  };
}

function click(hit: Hit): void {
  const { instance } = hit.map;
  if (tab.value === "Play") {
    if (hit.node !== null) clickNode(instance, hit.node);
  } else if (tab.value !== "Edit") {
    if (hit.set !== null && !isTerminal(instance, hit.set)) toggleMandatory(hit.set);
  } else if (editMode.value !== "Select and move" && canPlaceNodes(instance)) {
    void addNodeAt(placed(hit));
  } else {
    chosenNode.value = hit.node;
  }
}

/** What pointing, clicking and dragging on the map do, by the open tab. */
export function listenToPointer(host: HTMLElement, currentMap: () => MapContext | null): Pointer {
  const listening = new AbortController();
  let drag: { node: number; from: PointerEvent } | null = null;
  let wasDrag = false;
  const on = (
    type: "click" | "pointerdown" | "pointermove" | "pointerup" | "pointercancel" | "pointerleave",
    act: (hit: Hit, event: PointerEvent) => void,
  ): void => {
    const listener = (event: MouseEvent): void => {
      const map = currentMap();
      // A pan needs no hit, and on a large map finding one would slow it.
      if (!map || (type === "pointermove" && event.buttons !== 0 && !drag)) return;
      act(hitOf(host, map, event), event as PointerEvent);
    };
    host.addEventListener(type, listener, { signal: listening.signal });
  };
  const endDrag = (): void => {
    drag = null;
    draggedTo.value = null;
  };

  on("click", (hit) => wasDrag || click(hit));
  on("pointerdown", ({ node, map }, event) => {
    wasDrag = false;
    if (
      tab.value !== "Edit" ||
      editMode.value !== "Select and move" ||
      node === null ||
      !canPlaceNodes(map.instance)
    )
      return;
    chosenNode.value = node;
    drag = { node, from: event };
    host.setPointerCapture(event.pointerId);
  });
  on("pointermove", ({ set, point }, { clientX, clientY }) => {
    if (drag) {
      wasDrag ||=
        Math.hypot(clientX - drag.from.clientX, clientY - drag.from.clientY) > DRAG_PIXELS;
      if (wasDrag) draggedTo.value = point;
      return;
    }
    pointedSet.value = set;
    host.style.cursor = set === null ? "" : "pointer";
  });
  on("pointerup", (hit) => {
    const moved = wasDrag ? drag?.node : undefined;
    if (moved !== undefined) void editNodes((instance) => moveNode(instance, moved, placed(hit)));
    endDrag();
  });
  on("pointercancel", endDrag);
  on("pointerleave", () => {
    pointedSet.value = null;
  });
  return { isDragging: () => drag !== null, stop: () => listening.abort() };
}
