import type { JSX } from "preact";
import { formatNumber } from "../../lib/model/wording.ts";
import { isMilp } from "../../lib/runtime/options.ts";
import { openLesson } from "../state/lesson-mode.ts";
import {
  choosePace,
  FULL_SPEED,
  options,
  PACES,
  pace,
  run,
  startRun,
  stepOnce,
} from "../state/running.ts";
import { tab } from "../state/work.ts";
import { Button } from "../widgets/button.tsx";
import { Ladder } from "../widgets/ladder.tsx";

function describePace(moves: number): string {
  if (moves === FULL_SPEED) return "flat out";
  return `${formatNumber(moves)} ${moves === 1 ? "move" : "moves"}/s`;
}

export function RunControls(): JSX.Element {
  const [running, active] = [run.phase.value === "running", run.active.value];
  // HiGHS hears nothing while it solves a MILP, so that can only be stopped.
  const paced = !isMilp(active ? run.algorithm.value : (options.value.algorithm ?? "fast"));
  const whileActive = running ? "Pause" : "Resume";
  const step = (): void => {
    tab.value = "Watch";
    stepOnce();
  };
  return (
    <>
      <div class="controls">
        <Button
          primary
          shortcut="run"
          disabled={active && !paced}
          onClick={() => (active ? run.setPace(running ? 0 : pace.value) : startRun())}
        >
          {active ? whileActive : "Solve"}
        </Button>
        <Button id="untangle" onClick={() => openLesson({ id: "temperature", playing: true })}>
          Watch a tour untangle
        </Button>
      </div>
      <div class="pacing">
        <Button shortcut="step" disabled={!paced} onClick={step}>
          Step
        </Button>
        <Button disabled={!active} onClick={() => run.stop()}>
          Stop
        </Button>
        {paced && (
          <Ladder
            label="Speed"
            rungs={PACES}
            value={pace.value}
            describe={describePace}
            onChange={choosePace}
          />
        )}
      </div>
    </>
  );
}
