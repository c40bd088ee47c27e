import type { JSX } from "preact";
import type { Instance } from "../../wasm/api/types.ts";
import { formatNumber } from "../../wasm/api/wording.ts";
import { setBudget } from "../state/editing.ts";
import { NumberField } from "./number-field.tsx";

export function InstancePanel({ instance }: { instance: Instance }): JSX.Element {
  return (
    <section aria-label="Instance">
      <h2>{instance.name}</h2>
      <p class="quiet">
        {formatNumber(instance.nodes.length)} nodes in {formatNumber(instance.sets.length)} sets.{" "}
        {instance.comment}
      </p>
      <NumberField
        label="Budget"
        value={instance.budget}
        min={0}
        whole
        onChange={(budget) => setBudget(budget ?? instance.budget)}
      />
    </section>
  );
}
