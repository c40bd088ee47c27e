import { effect, signal } from "@preact/signals";
import type { Step } from "../../../lib/model/types.ts";
import { complain } from "../../state/notice.ts";
import { RunState } from "../../state/run-state.ts";
import { MoveCard } from "../../tabs/move-card.tsx";
import { MoveStrips } from "../../tabs/order-strip.tsx";
import { Button } from "../../widgets/button.tsx";
import { annealingOptions } from "../parts/annealings.tsx";
import { Meter } from "../parts/meter.tsx";
import { Picture, sceneOf } from "../parts/picture.tsx";
import { Stage } from "../parts/stage.tsx";
import { exampleBoard, type LessonStep } from "../scene.ts";

/** Its first moves are a gain, a loss accepted, a loss rejected and a missed mandatory set. */
const TELLING_SEED = 233;
const TELLING_MOVES = 4;

interface ShownMove {
  step: Step;
  number: number;
  /** How many moves just before it left the tour as it was. */
  passedOver: number;
}

/** Makes one move of a paused run. Null if the run has ended. */
function makeMove(run: RunState): Promise<Step | null> {
  const made = run.snapshot.value?.iterations ?? 0;
  run.step();
  return new Promise((resolve) => {
    const stop = effect(() => {
      const { step = null, iterations = 0 } = run.snapshot.value ?? {};
      if (run.active.value && iterations === made) return;
      resolve(iterations > made ? step : null);
      queueMicrotask(() => stop());
    });
  });
}

/** Goes on to the next move whose candidate is another tour. */
async function nextChange(run: RunState, made: number): Promise<ShownMove | null> {
  for (let passedOver = 0; ; passedOver += 1) {
    const step = await makeMove(run);
    if (!step) return null;
    if (step.before.nodes.join() !== step.candidate.nodes.join())
      return { step, number: made + passedOver + 1, passedOver };
  }
}

function describeMove({ number, passedOver }: ShownMove): string {
  const moves = passedOver === 1 ? "1 move" : `${passedOver} moves`;
  const skipped = passedOver > 0 ? ` Passed over ${moves} that left the tour as it was.` : "";
  return `Move ${number}.${skipped} Solid: the tour before. Dashed: the candidate.`;
}

export const oneMove: LessonStep["setUp"] = async (scene) => {
  const board = await exampleBoard("Tourist town");
  const { instance } = board;
  const { areas } = sceneOf(board);
  const run = new RunState();
  const options = annealingOptions({ startTemperature: 50, cooling: 1 }, TELLING_SEED);
  void scene.start(run, instance, options, 0);
  const first = await nextChange(run, 0);
  if (!first) throw new Error("its solver did not start");
  const shown = signal(first);
  // Quick presses wait for one another, so that none is lost.
  let moving = Promise.resolve();
  const tryMove = (): void => {
    moving = moving
      .then(async () => {
        shown.value = (await nextChange(run, shown.value.number)) ?? shown.value;
      })
      .catch(complain("Could not make a move"));
  };

  return () => {
    const { step, number } = shown.value;
    const actions = (
      <Button primary shortcut="step" isCue={number < TELLING_MOVES} onClick={tryMove}>
        Try a move
      </Button>
    );
    return (
      <Stage layout="aside ordered" outcome={describeMove(shown.value)} actions={actions}>
        <Picture
          board={board}
          best={step.before}
          current={step.candidate}
          label="The tour, and the candidate"
        />
        <div class="figures-aside move">
          <MoveCard instance={instance} step={step} isAnnounced />
          <Meter
            name="Chance to pass"
            text={`${Math.round(100 * step.probability)}%`}
            most={1}
            value={step.probability}
            draw={step.draw ?? undefined}
          />
        </div>
        <MoveStrips instance={instance} step={step} areas={areas} />
      </Stage>
    );
  };
};
