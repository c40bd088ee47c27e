import type { JSX } from "preact";
import { capitalised } from "../../../lib/model/notes.ts";
import type { Steering } from "../../../lib/model/types.ts";
import { formatNumber } from "../../../lib/model/wording.ts";
import type { RunState } from "../../state/run-state.ts";
import { Button } from "../../widgets/button.tsx";
import { Ladder } from "../../widgets/ladder.tsx";

interface Props {
  run: RunState;
  steers: keyof Steering;
  rungs: number[];
  value: number;
  /** The label of a button for the lowest rung. A clicker presses it if the slider is untouched. */
  lowest: string;
  /** The label of a button for the highest rung. */
  highest?: string;
}

/** A slider that steers a lesson's run, with buttons for its ends. */
export function Handle({ run, steers, rungs, value, lowest, highest }: Props): JSX.Element {
  const disabled = !run.active.value;
  const steer = (to: number | undefined): void => run.steer({ [steers]: to });
  const isCue = run.phase.value === "running" && run.steering.value[steers] === undefined;
  return (
    <div class="handle">
      <Button disabled={disabled} isCue={isCue} onClick={() => steer(rungs[0])}>
        {lowest}
      </Button>
      <Ladder
        label={capitalised(steers)}
        rungs={rungs}
        value={value}
        describe={formatNumber}
        disabled={disabled}
        onChange={steer}
      />
      {highest && (
        <Button disabled={disabled} onClick={() => steer(rungs.at(-1))}>
          {highest}
        </Button>
      )}
    </div>
  );
}
