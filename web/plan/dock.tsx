import type { JSX } from "preact";
import { isTerminal } from "../../lib/model/edit.ts";
import { selectedNode, selectedSet } from "../state/node-editor.ts";
import { redo, undo, undoHistory } from "../state/undo.ts";
import { Button } from "../widgets/button.tsx";
import { placing } from "./choice.ts";
import { PlaceCard } from "./place-card.tsx";
import { PlacingCard } from "./placing-card.tsx";
import { isPlanning, lastChange, leftOut, type ShownPlan } from "./planning.ts";
import { allTroubles } from "./stops.ts";

const MOST_TROUBLES_TOLD = 2;

/** What is wrong with the plan, and what the last change did to it. */
function Changes({ shown }: { shown: ShownPlan }): JSX.Element {
  const troubles = allTroubles(shown, leftOut.value);
  const more = troubles.length - MOST_TROUBLES_TOLD;
  const { past, future } = undoHistory.value;
  const [canUndo, canRedo] = [past, future].map(
    (steps) => steps.at(-1)?.work.opened === shown.opened,
  );
  return (
    <>
      <div role="alert" class="troubles">
        {troubles.length > 0 && (
          <p>
            {troubles.slice(0, MOST_TROUBLES_TOLD).join(" ")}
            {more > 0 && ` And ${more} more.`}
          </p>
        )}
      </div>
      <div class={canUndo || canRedo ? "change" : undefined}>
        <p role="status">
          {(canUndo || canRedo) && (isPlanning.value ? "Planning…" : lastChange.value)}
        </p>
        {canRedo && <Button onClick={redo}>Redo</Button>}
        {canUndo && <Button onClick={undo}>Undo</Button>}
      </div>
    </>
  );
}

function ChosenPlace({ shown }: { shown: ShownPlan }): JSX.Element | null {
  const { instance } = shown;
  const [node, set] = [selectedNode.value, selectedSet.value];
  if (placing.value && instance.unplaced?.nodes.includes(placing.value.node))
    return <PlacingCard instance={instance} {...placing.value} />;
  if (node === null || !set || isTerminal(instance, set.id) || !instance.nodes.includes(node))
    return null;
  const reason = leftOut.value.find((place) => place.set.id === set.id)?.reason;
  return (
    <PlaceCard
      shown={shown}
      node={node}
      set={set}
      reason={reason && (isPlanning.value ? "Not in the plan" : reason)}
    />
  );
}

/** What stays in view while the list scrolls. */
export function Dock({ shown }: { shown: ShownPlan }): JSX.Element {
  return (
    <div class="dock">
      <ChosenPlace shown={shown} />
      <Changes shown={shown} />
    </div>
  );
}
