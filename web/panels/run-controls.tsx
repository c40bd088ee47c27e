import type { JSX } from "preact";
import { phase, setPaused, startRun, stopRun } from "../state/run.ts";

export function RunControls(): JSX.Element {
  const running = phase.value === "running";
  const active = running || phase.value === "paused";
  const whileActive = running ? "Pause" : "Resume";
  return (
    <div class="controls">
      <button
        type="button"
        class="primary"
        onClick={() => (active ? setPaused(running) : startRun())}
      >
        {active ? whileActive : "Run"}
      </button>
      <button type="button" disabled={!active} onClick={stopRun}>
        Stop
      </button>
    </div>
  );
}
