import type { JSX } from "preact";
import { isTerminal } from "../../lib/model/edit.ts";
import { hasLatitudes } from "../../lib/model/geography.ts";
import { isTimed } from "../../lib/model/itinerary.ts";
import type { Instance, NodeSet } from "../../lib/model/types.ts";
import { LIMITS } from "../../lib/model/types.ts";
import { setName } from "../../lib/model/wording.ts";
import { edit, editNodes, renameInstance } from "../state/editing.ts";
import {
  addNodeAt,
  chosenNode,
  EDIT_MODES,
  editMode,
  selectedNode,
  selectedSet,
} from "../state/node-editor.ts";
import {
  assignNode,
  canPlaceNodes,
  changeSet,
  deleteNode,
  makeDepot,
  moveNode,
} from "../state/node-edits.ts";
import { redo, undo, undoHistory } from "../state/undo.ts";
import { Button } from "../widgets/button.tsx";
import { Choice, TextField } from "../widgets/fields.tsx";
import { NumberField } from "../widgets/number-field.tsx";
import { Generator } from "./generator.tsx";
import { PlaceTimes } from "./place-times.tsx";

const FARTHEST = 2.5e10;

function NodeFields({
  instance,
  node,
  set,
}: {
  instance: Instance;
  node: number;
  set: NodeSet;
}): JSX.Element {
  const point = canPlaceNodes(instance) ? instance.points[instance.nodes.indexOf(node)] : undefined;
  const axes = hasLatitudes(instance) ? { x: "Longitude", y: "Latitude" } : { x: "x", y: "y" };
  const sets = instance.sets.map((other) => [other.id, setName(other)] as const);
  const hasTimes = isTimed(instance) && !isTerminal(instance, set.id);
  return (
    <>
      {point &&
        (["x", "y"] as const).map((axis) => (
          <NumberField
            key={axis}
            label={axes[axis]}
            value={point[axis]}
            min={-FARTHEST}
            max={FARTHEST}
            onChange={(value) =>
              editNodes((before) => moveNode(before, node, { ...point, [axis]: value }))
            }
          />
        ))}
      <Choice<number | null>
        label="In the set"
        value={set.id}
        choices={[[null, "A new set"], ...sets]}
        onChange={(id) => editNodes((before) => assignNode(before, node, id))}
      />
      <TextField
        label="Set's name"
        value={set.name}
        onChange={(name) => edit((before) => changeSet(before, set.id, { name }))}
      />
      <NumberField
        label="Set's profit"
        value={set.profit}
        min={0}
        max={LIMITS.profit}
        onChange={(profit) => edit((before) => changeSet(before, set.id, { profit }))}
      />
      {hasTimes && <PlaceTimes instance={instance} node={node} />}
      <div class="row">
        <Button onClick={() => editNodes((before) => makeDepot(before, node))}>
          Make it the depot
        </Button>
        <Button onClick={() => editNodes((before) => deleteNode(before, node))}>Delete it</Button>
        {point && <Button onClick={() => addNodeAt(point)}>Copy it</Button>}
      </div>
    </>
  );
}

export function EditTab({ instance }: { instance: Instance }): JSX.Element {
  const [node, set] = [selectedNode.value, selectedSet.value];
  return (
    <>
      <div class="row">
        <Button disabled={undoHistory.value.past.length === 0} onClick={undo}>
          Undo
        </Button>
        <Button disabled={undoHistory.value.future.length === 0} onClick={redo}>
          Redo
        </Button>
      </div>
      {canPlaceNodes(instance) ? (
        <Choice
          label="A click will"
          value={editMode.value}
          choices={EDIT_MODES.map((mode) => [mode, mode] as const)}
          onChange={(mode) => {
            editMode.value = mode;
          }}
        />
      ) : (
        <p class="quiet">
          {instance.streets
            ? "Add the extract of streets again, and nodes can be added and moved."
            : "This instance's distances do not follow from the map, so nodes cannot be added or moved."}
        </p>
      )}
      <NumberField
        label="Selected node"
        value={chosenNode.value ?? undefined}
        placeholder="click one, or its id"
        min={0}
        whole
        onChange={(id) => {
          chosenNode.value = id ?? null;
        }}
      />
      {node !== null && set && <NodeFields instance={instance} node={node} set={set} />}
      <TextField
        label="Instance's name"
        value={instance.name}
        onChange={(name) => renameInstance(name || instance.name)}
      />
      <Generator />
    </>
  );
}
