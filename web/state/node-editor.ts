import { computed, signal } from "@preact/signals";
import { nextId, setOfNode } from "../../lib/model/places.ts";
import type { Point } from "../../lib/model/types.ts";
import { editNodes } from "./editing.ts";
import { addNode } from "./node-edits.ts";
import { instance, work } from "./work.ts";

export const EDIT_MODES = ["Select and move", "Add to the set", "Add a new set"] as const;
export const editMode = signal<(typeof EDIT_MODES)[number]>("Select and move");

export const chosenNode = signal<number | null>(null);
/** The chosen node, while it exists. */
export const selectedNode = computed(
  () => instance.value?.nodes.find((id) => id === chosenNode.value) ?? null,
);
export const selectedSet = computed(() =>
  instance.value && selectedNode.value !== null
    ? setOfNode(instance.value, selectedNode.value)
    : undefined,
);

computed(() => work.value?.opened).subscribe(() => {
  chosenNode.value = null;
});

/** Where the selected node is being dragged to, in the layout's coordinates. */
export const draggedTo = signal<Point | null>(null);

export async function addNodeAt(point: Point): Promise<void> {
  const setId = editMode.value === "Add a new set" ? null : (selectedSet.value?.id ?? null);
  let added: number | null = null;
  await editNodes((before) => {
    added = nextId(before.nodes);
    return addNode(before, point, setId);
  });
  chosenNode.value = added;
}
