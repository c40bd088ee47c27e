import type { JSX } from "preact";
import type { Instance } from "../../wasm/api/types.ts";
import { describeNoTour, formatNumber } from "../../wasm/api/wording.ts";
import { phase, result, snapshot } from "../state/run.ts";

function describe(instance: Instance): string {
  const state = snapshot.value;
  if (phase.value === "ready") return "Ready to run.";
  if (phase.value === "paused") return "Paused.";
  if (phase.value === "running")
    return state && !state.best ? "Searching; no feasible tour yet." : "Searching.";
  if (!state?.best) return result.value ? describeNoTour(instance, result.value).join(" ") : "";
  return `Finished with a profit of ${formatNumber(state.best.profit)}. A better tour may exist.`;
}

/** One sentence on the run, which changes seldom enough to be read aloud. */
export function Verdict({ instance }: { instance: Instance }): JSX.Element {
  const failed = phase.value === "ended" && !snapshot.value?.best;
  return (
    <p role="status" class={failed ? "verdict warning" : "verdict"}>
      {describe(instance)}
    </p>
  );
}
