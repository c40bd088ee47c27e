// Two steps on how the paper's permutation becomes a tour.
import { signal } from "@preact/signals";
import { isTerminal, totalProfit } from "../../../lib/model/edit.ts";
import type { DecodedOrder, Instance } from "../../../lib/model/types.ts";
import { formatNumber, listSets } from "../../../lib/model/wording.ts";
import { complain } from "../../state/notice.ts";
import { describeCrossings, Strip, servedBy } from "../../tabs/order-strip.tsx";
import { Button } from "../../widgets/button.tsx";
import { DraggedStrip, withMoved } from "../parts/dragged-strip.tsx";
import { Picture, sceneOf } from "../parts/picture.tsx";
import { profitOf } from "../parts/solved-pane.tsx";
import { Stage } from "../parts/stage.tsx";
import { Stepper } from "../parts/stepper.tsx";
import { judge, LengthMeter, ProfitMeter, reenteredSets } from "../parts/tour-figures.tsx";
import { decodeOrder, exampleBoard, type LessonStep } from "../scene.ts";
import { HARBOUR } from "../town.ts";

/** The set that the button moves, and to which place in the order. */
const EXAMPLE_MOVE = { set: HARBOUR, to: 7 };

/** In the town this is the annealing's own start: the mandatory museum has the first id. */
const firstOrder = (town: Instance): number[] =>
  town.sets.map(({ id }) => id).filter((id) => !isTerminal(town, id));

function describeReading(name: string, { tour, overBudget }: DecodedOrder): string {
  if (!overBudget)
    return `${name} fits: with the way back, the tour is ${formatNumber(tour.length)} long.`;
  return `${name} would make it ${formatNumber(overBudget.length)} long, so the cut comes here. No later set is tried, even if it would fit.`;
}

export const readTheOrder: LessonStep["setUp"] = async () => {
  const board = await exampleBoard("Tourist town");
  const { instance } = board;
  const { areas } = sceneOf(board);
  const order = firstOrder(instance);
  const readings = await Promise.all(
    order.map((_, index) => decodeOrder(instance, order.slice(0, index + 1))),
  );
  const taken = signal(1);
  return () => {
    const reading = readings[taken.value - 1];
    if (!reading) return null;
    const { tour, overBudget } = reading;
    const latest = order.slice(taken.value - 1, taken.value);
    const name = listSets(instance, latest);
    const actions = (
      <Stepper label="Take the next set" count={taken} isDone={overBudget !== null} />
    );
    return (
      <Stage layout="aside ordered" outcome={describeReading(name, reading)} actions={actions}>
        <Picture board={board} best={tour} current={overBudget} label="The tour so far" />
        <div class="figures-aside">
          <ProfitMeter tour={tour} most={totalProfit(instance)} />
          <LengthMeter instance={instance} tour={tour} />
          {overBudget && (
            <LengthMeter name={`Dashed: with ${name}`} instance={instance} tour={overBudget} />
          )}
        </div>
        <div class="strips">
          <Strip
            label="The order"
            instance={instance}
            order={order}
            served={servedBy(tour)}
            hidesCut={!overBudget}
            ringed={latest}
            areas={areas}
          />
        </div>
      </Stage>
    );
  };
};

function describeDrag(town: Instance, before: DecodedOrder, { tour }: DecodedOrder): string {
  const reentered = reenteredSets(before.tour, tour);
  return [
    describeCrossings(town, before.tour, tour),
    reentered.length > 0 && `Another entrance: ${listSets(town, reentered)}.`,
    tour.fault !== null && judge(town, tour),
  ]
    .filter(Boolean)
    .join(" ");
}

export const dragTheOrder: LessonStep["setUp"] = async (scene) => {
  const board = await exampleBoard("Tourist town");
  const { instance } = board;
  const { areas } = sceneOf(board);
  const start = firstOrder(instance);
  const first = await decodeOrder(instance, start);
  const optimum = profitOf(await scene.solve(board));
  const shown = signal({ order: start, ...first });
  /** The tour from before the drag that is under way, or the last one. */
  const before = signal(first);
  let wanted = start;
  const reorder = (order: number[]): void => {
    wanted = order;
    decodeOrder(instance, order).then((decoded) => {
      if (wanted === order) shown.value = { order, ...decoded };
    }, complain("Could not measure the tour"));
  };
  const beginChange = (): void => {
    before.value = shown.value;
  };

  return () => {
    const { order, tour } = shown.value;
    const isAtStart = order.join() === start.join();
    const press = (): void => {
      beginChange();
      reorder(isAtStart ? withMoved(start, EXAMPLE_MOVE.set, EXAMPLE_MOVE.to) : start);
    };
    const actions = (
      <Button primary shortcut="run" isCue={isAtStart} onClick={press}>
        {isAtStart ? `Put ${listSets(instance, [EXAMPLE_MOVE.set])} later` : "Start over"}
      </Button>
    );
    const outcome = isAtStart
      ? "This is the order that the annealing starts from."
      : describeDrag(instance, before.value, shown.value);
    return (
      <Stage layout="aside ordered" outcome={outcome} actions={actions}>
        <Picture
          board={board}
          best={tour}
          conflictSets={tour.missingSets}
          label="The tour of this order"
        />
        <div class="figures-aside">
          <ProfitMeter tour={tour} most={optimum}>
            <p class="quiet">{`The best tour earns ${formatNumber(optimum)}.`}</p>
          </ProfitMeter>
          <LengthMeter instance={instance} tour={tour} />
        </div>
        <DraggedStrip
          label="The order"
          instance={instance}
          order={order}
          served={servedBy(tour)}
          areas={areas}
          onBegin={beginChange}
          onMove={(set, to) => reorder(withMoved(wanted, set, to(wanted.indexOf(set))))}
        />
      </Stage>
    );
  };
};
