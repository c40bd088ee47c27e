import { mandatoryIds, withMandatory } from "../../lib/model/edit.ts";
import { carriedOver } from "../../lib/model/plan-state.ts";
import type { Instance, Layout } from "../../lib/model/types.ts";
import { complain, tell } from "./notice.ts";
import { showEdited } from "./re-solving.ts";
import { options } from "./running.ts";
import { withServices } from "./services.ts";
import { loadRouting } from "./streets/load.ts";
import { recordUndoStep } from "./undo.ts";
import { isSameProblem, measure, type Work, work } from "./work.ts";

type Edit = (instance: Instance) => Instance;
type NodeEdit = (instance: Instance) => Instance | Promise<Instance>;
type Subject = Pick<Work, "instance" | "plan">;
type WorkEdit = (before: Subject) => Subject | Promise<Subject>;

/**
 * For edits that leave the nodes, their sets and their times as they are.
 * `dragging` continues the last edit, so that a whole drag is one step to undo.
 */
export function edit(change: Edit, dragging = false): void {
  if (!work.value) return;
  const { instance: before, plan } = work.value;
  const instance = change(before);
  const carried =
    plan && !isSameProblem(before, instance) ? carriedOver(plan, before, instance) : plan;
  const edited = { ...work.value, instance, plan: carried };
  if (!dragging) recordUndoStep();
  showEdited(edited, { dragging });
}

let nodeEdits: Promise<unknown> = Promise.resolve();

/** For the rest, which wait for a new layout. They queue, since each starts from the last one. */
export function tryEditing(change: WorkEdit): Promise<void> {
  const opened = work.value?.opened;
  const edited = nodeEdits.then(() => applyEdit(change, opened));
  nodeEdits = edited.catch(() => {});
  return edited;
}

export const tryEditingNodes = (change: NodeEdit): Promise<void> =>
  tryEditing(async ({ instance, plan }) => ({ instance: await change(instance), plan }));

export const editNodes = (change: NodeEdit): Promise<void> =>
  tryEditingNodes(change).catch(complain("Could not make that change"));

/** Places that were added or moved need their ways along the streets. */
async function withWays(edited: Instance, before: Instance): Promise<Instance> {
  const isStale = edited.points !== before.points && edited.matrix === before.matrix;
  if (!edited.streets || !isStale) return edited;
  const { instance, notes } = await (await loadRouting()).rerouted(edited, before);
  if (notes.length > 0) tell(notes.join(" "));
  return instance;
}

async function applyEdit(change: WorkEdit, opened: Layout | undefined): Promise<void> {
  const before = work.value;
  // The edit was meant for work that is no longer on the page.
  if (!before || before.opened !== opened) return;
  const { instance, plan } = await change(before);
  const measured =
    instance === before.instance ? {} : await measure(await withWays(instance, before.instance));
  // Another edit came between, and must not be lost. A plan that a search found meanwhile may be.
  if (work.value?.instance !== before.instance) return applyEdit(change, opened);
  recordUndoStep();
  showEdited({
    ...before,
    ...measured,
    plan: plan && carriedOver(plan, before.instance, instance),
  });
}

export function setMandatory(setIds: number[]): void {
  edit((instance) => withMandatory(instance, setIds));
}

export function toggleMandatory(setId: number): void {
  const before = work.value ? mandatoryIds(work.value.instance) : [];
  setMandatory(before.includes(setId) ? before.filter((id) => id !== setId) : [...before, setId]);
}

export async function drawMandatory(instance: Instance, percent: number): Promise<void> {
  const drawn = await withServices((services) =>
    services.drawMandatory(instance, percent, options.value.seed ?? 1),
  );
  if (work.value?.instance === instance) setMandatory(drawn);
}

export function setBudget(budget: number, dragging = false): void {
  edit((instance) => ({ ...instance, budget }), dragging);
}

export function renameInstance(name: string): void {
  edit((instance) => ({ ...instance, name }));
}
