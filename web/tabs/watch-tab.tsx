import type { JSX } from "preact";
import { hasBreak, hasWindows } from "../../lib/model/trip.ts";
import type { Instance, Step } from "../../lib/model/types.ts";
import { isTeam } from "../map/route-style.ts";
import { run } from "../state/running.ts";
import { LayerGraph } from "./layer-graph.tsx";
import { MoveCard } from "./move-card.tsx";
import { MoveStrips } from "./order-strip.tsx";

const RUIN_SCORE = "Δ weighs profit against length, in units of length.";
const PLAN_SCORE =
  "Δ weighs profit against length, with a price on lateness. The walk may pass through plans that are late.";
const NO_LAYERS = "The graph of layers does not apply to several routes, or to windows.";

function StepCard({ instance, step }: { instance: Instance; step: Step }): JSX.Element {
  const hasPlans = isTeam(instance) || hasWindows(instance) || hasBreak(instance);
  return (
    <>
      <MoveCard instance={instance} step={step} isAnnounced={run.phase.value === "paused"} />
      {step.kind === "ruin" ? (
        <p class="quiet">{hasPlans ? PLAN_SCORE : RUIN_SCORE}</p>
      ) : (
        <div>
          <h3>
            The permutation <span class="quiet">the ringed sets moved</span>
          </h3>
          <MoveStrips instance={instance} step={step} />
        </div>
      )}
      {hasPlans ? (
        <p class="quiet">{NO_LAYERS}</p>
      ) : (
        <div>
          <h3>
            Choosing the nodes <span class="quiet">under each, the shortest way to it</span>
          </h3>
          <LayerGraph instance={instance} labels={step.layers} />
        </div>
      )}
    </>
  );
}

export function WatchTab({ instance }: { instance: Instance }): JSX.Element {
  const step = run.snapshot.value?.step;
  if (step) return <StepCard instance={instance} step={step} />;
  const isLarge = run.snapshot.value?.search === "large-team";
  return (
    <p class="quiet">
      {isLarge
        ? "In a problem as large as this, most steps are many small moves, so they are not explained here."
        : "Press Step, pause, or slow the speed to 100 moves a second or less, and each move of an annealing is explained here."}
    </p>
  );
}
