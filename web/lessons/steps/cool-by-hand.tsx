import { computed } from "@preact/signals";
import { formatNumber } from "../../../lib/model/wording.ts";
import { Figure } from "../../widgets/figure.tsx";
import { roundRungs } from "../../widgets/ladder.tsx";
import { type Line, LineChart } from "../../widgets/line-chart.tsx";
import { AnnealingControls, Annealings, MOVES, SCHEDULES, Walk } from "../parts/annealings.tsx";
import { Handle } from "../parts/handle.tsx";
import { Meter } from "../parts/meter.tsx";
import { Picture } from "../parts/picture.tsx";
import { formatShare, recentShare } from "../parts/recent-share.ts";
import { Stage } from "../parts/stage.tsx";
import { exampleBoard, type LessonStep } from "../scene.ts";

const TEMPERATURES = roundRungs(0.5, 200);
/** The islands pay from 5 to 45. */
const GREATEST_LOSS = 50;
const LOSSES = Array.from({ length: 4 * GREATEST_LOSS + 1 }, (_, index) => index / 4);
const CURVE: Line[] = [{ label: "", colour: "accent" }];
/** About half a second of the run. */
const RECENT_MOVES = 3000;

const bestOf = ({ run }: Walk): number => run.snapshot.value?.best?.profit ?? 0;

function describeState(lossesAccepted: number | null): string {
  if (lossesAccepted === null) return "Both walks start from this tangle, with the same seed.";
  if (lossesAccepted < 0.001)
    return "Frozen: almost no loss passes. The tour only gains, until it is stuck.";
  return lossesAccepted < 0.05
    ? "Warm: small losses pass, so the details still change."
    : "Molten: so many losses pass that the tour cannot keep a good shape.";
}

function describeEnd(yours: Walk, rival: Walk): string {
  const lead = bestOf(yours) - bestOf(rival);
  const verdict = lead === 0 ? "A tie" : lead > 0 ? "You win" : "The schedule wins";
  const how = yours.run.result.value?.steered
    ? "steered by hand"
    : "with the temperature untouched";
  return `${verdict}. After ${formatNumber(MOVES)} moves each: ${bestOf(yours)} ${how}, and ${bestOf(rival)} by the schedule.`;
}

export const coolByHand: LessonStep["setUp"] = async (scene) => {
  const board = await exampleBoard("Forty islands");
  const [yours, rival] = [new Walk(SCHEDULES.Hot), new Walk(SCHEDULES.Cooling)];
  const annealings = new Annealings(scene, board.instance, [yours, rival], "steer");
  const { run } = yours;
  const temperature = computed(
    () => run.steering.value.temperature ?? yours.schedule.startTemperature,
  );
  const lossesAccepted = recentShare(run, "worseAccepted", "worse", RECENT_MOVES);
  const chances = (): number[][] => [
    LOSSES,
    LOSSES.map((loss) => 100 * Math.exp(-loss / temperature.value)),
  ];

  return () => {
    const tour = yours.tourOrResult;
    const share = lossesAccepted.value;
    return (
      <Stage
        layout="aside"
        outcome={annealings.haveEnded ? describeEnd(yours, rival) : describeState(share)}
        actions={<AnnealingControls annealings={annealings} />}
      >
        <Picture bare board={board} best={tour} label="The islands, with your tour" />
        <div class="figures-aside">
          <Handle
            run={run}
            steers="temperature"
            rungs={TEMPERATURES}
            value={temperature.value}
            lowest="Freeze"
            highest="Melt"
          />
          <Meter name="Losses accepted" text={formatShare(share)} value={share ?? 0} most={1} />
          <LineChart
            title="Chance to pass, exp(Δ/T), in %"
            across="size of the loss Δ"
            lines={CURVE}
            data={chances}
            limits={{ across: GREATEST_LOSS, up: 100 }}
          />
          <dl class="figures even">
            <Figure name="Profit" value={tour && formatNumber(tour.profit)} />
            <Figure name="Your best" value={formatNumber(bestOf(yours))} />
            <Figure name="Schedule" value={formatNumber(bestOf(rival))} />
            <Figure
              name="Moves left"
              value={formatNumber(MOVES - (run.snapshot.value?.iterations ?? 0))}
            />
          </dl>
        </div>
      </Stage>
    );
  };
};
