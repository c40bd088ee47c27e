import type { JSX } from "preact";
import {
  ALGORITHM_TABLE,
  ALGORITHMS,
  type Defaults,
  type PaperParameters,
  type SolveOptions,
} from "../../lib/model/types.ts";
import { isMilp } from "../../lib/runtime/options.ts";
import { Check, Choice } from "./fields.tsx";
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

interface Props {
  options: SolveOptions;
  defaults: Defaults;
  /** Gets only what has changed. */
  onChange(changed: SolveOptions): void;
}

/** The algorithm, the seed and the algorithm's own parameters. */
export function AlgorithmFields({ options, defaults, onChange: change }: Props): JSX.Element {
  const { algorithm = "fast", seed, tighten = false, paper = defaults.paper } = options;
  return (
    <>
      <Choice
        label="Algorithm"
        value={algorithm}
        choices={ALGORITHMS.map((name) => [name, ALGORITHM_TABLE[name].label] as const)}
        onChange={(name) => change({ algorithm: name })}
      />
      <p class="quiet">
        A MILP, or mixed-integer linear program, states the problem as linear rules for a general
        solver.
      </p>
      <NumberField
        label="Seed"
        value={seed}
        min={0}
        whole
        onChange={(value) => change({ seed: value })}
      />
      {algorithm === "paper-sa" &&
        PAPER_FIELDS.map(({ key, ...field }) => (
          <NumberField
            key={key}
            {...field}
            value={paper[key]}
            placeholder={String(defaults.paper[key])}
            onChange={(value) =>
              change({ paper: { ...paper, [key]: value ?? defaults.paper[key] } })
            }
          />
        ))}
      {isMilp(algorithm) && (
        <Check
          label="Tighten the model"
          value={tighten}
          onChange={(value) => change({ tighten: value })}
        />
      )}
    </>
  );
}
