import type { JSX } from "preact";
import type { Defaults, PaperParameters, SolveOptions } from "../../wasm/api/types.ts";
import { formatNumber } from "../../wasm/api/wording.ts";
import { options } from "../state/run.ts";
import { NumberField } from "./number-field.tsx";

const PAPER_FIELDS: {
  key: keyof PaperParameters;
  label: string;
  min: number;
  max?: number;
  whole?: boolean;
}[] = [
  { key: "startTemperature", label: "Start temperature", min: 0.001 },
  { key: "cooling", label: "Cooling factor", min: 0.001, max: 1 },
  { key: "iterationsPerLevel", label: "Iterations per level", min: 1, whole: true },
  { key: "penalty", label: "Penalty per missed set", min: 0 },
];

function change(changed: SolveOptions): void {
  options.value = { ...options.value, ...changed };
}

export function SettingsPanel({ defaults }: { defaults: Defaults }): JSX.Element {
  const { seconds, iterations, seed, paper = defaults.paper } = options.value;
  return (
    <details>
      <summary>Settings</summary>
      <NumberField
        label="Time limit (s)"
        value={seconds}
        placeholder={
          iterations === undefined
            ? formatNumber(defaults.seconds[options.value.algorithm ?? "fast"])
            : "none"
        }
        min={0.001}
        onChange={(value) => change({ seconds: value })}
      />
      <NumberField
        label="Iteration limit"
        value={iterations}
        placeholder="none"
        min={0}
        whole
        onChange={(value) => change({ iterations: value })}
      />
      <NumberField
        label="Seed"
        value={seed}
        min={0}
        whole
        onChange={(value) => change({ seed: value })}
      />
      {PAPER_FIELDS.map(({ key, ...field }) => (
        <NumberField
          key={key}
          {...field}
          value={paper[key]}
          placeholder={String(defaults.paper[key])}
          onChange={(value) => change({ paper: { ...paper, [key]: value ?? defaults.paper[key] } })}
        />
      ))}
      <p class="quiet">Changes apply to the next run.</p>
    </details>
  );
}
