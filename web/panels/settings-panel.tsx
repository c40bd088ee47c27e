import type { JSX } from "preact";
import type { Defaults } from "../../lib/model/types.ts";
import { ALGORITHM_TABLE } from "../../lib/model/types.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import { isMilp } from "../../lib/runtime/options.ts";
import { changeOptions, options } from "../state/running.ts";
import { AlgorithmFields } from "../widgets/algorithm-fields.tsx";
import { NumberField } from "../widgets/number-field.tsx";

export function SettingsPanel({ defaults }: { defaults: Defaults }): JSX.Element {
  const { algorithm = "fast", seconds, iterations, workers } = options.value;
  return (
    <details class="stack">
      <summary>
        Settings <span class="quiet">{ALGORITHM_TABLE[algorithm].label}</span>
      </summary>
      <div class="stack">
        <AlgorithmFields options={options.value} defaults={defaults} onChange={changeOptions} />
        <NumberField
          label="Time limit (s)"
          value={seconds}
          placeholder={
            iterations === undefined ? formatNumber(defaults.seconds[algorithm]) : "none"
          }
          min={0.001}
          onChange={(value) => changeOptions({ seconds: value })}
        />
        <NumberField
          label="Iteration limit"
          value={iterations}
          placeholder="none"
          min={0}
          whole
          onChange={(value) => changeOptions({ iterations: value })}
        />
        {!isMilp(algorithm) && (
          <NumberField
            label="Workers"
            value={workers}
            placeholder="automatic"
            min={1}
            max={64}
            whole
            onChange={(value) => changeOptions({ workers: value })}
          />
        )}
        <p class="quiet">
          Changes apply to the next run. The time limit counts work, not the waiting at a slow
          speed.
        </p>
      </div>
    </details>
  );
}
