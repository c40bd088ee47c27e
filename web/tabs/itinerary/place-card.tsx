import type { JSX } from "preact";
import { isTerminal } from "../../../lib/model/edit.ts";
import { placeNames } from "../../../lib/model/routes.ts";
import type { Instance } from "../../../lib/model/types.ts";
import { toggleMandatory } from "../../state/editing.ts";
import { chosenNode, selectedNode, selectedSet } from "../../state/node-editor.ts";
import { onDemand } from "../../state/on-demand.tsx";
import { Check } from "../../widgets/fields.tsx";
import { takesTimes } from "../../widgets/trip/trip-form.ts";

const PlaceTimes = onDemand(
  "the place's times",
  async () => (await import("../place-times.tsx")).PlaceTimes,
);

function close(): void {
  chosenNode.value = null;
}

/** The chosen place's terms. It stands apart from the list, which a change may put in a new order. */
export function PlaceCard({ instance }: { instance: Instance }): JSX.Element | null {
  const [node, set] = [selectedNode.value, selectedSet.value];
  if (node === null || !set || isTerminal(instance, set.id)) return null;
  return (
    <section class="place-card stack" aria-label="The chosen place">
      <div class="row">
        <h3>{placeNames(instance).get(node) || `Node ${node}`}</h3>
        <Check label="Mandatory" value={set.mandatory} onChange={() => toggleMandatory(set.id)} />
        <button type="button" aria-label="Close the place" onClick={close}>
          ✕
        </button>
      </div>
      {takesTimes(instance) && <PlaceTimes instance={instance} node={node} />}
    </section>
  );
}
