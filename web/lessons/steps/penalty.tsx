import { withMandatory } from "../../../lib/model/edit.ts";
import { signed } from "../../widgets/figure.tsx";
import { roundRungs } from "../../widgets/ladder.tsx";
import { AnnealingControls, Annealings, PAPERS_PENALTY, Walk } from "../parts/annealings.tsx";
import { Handle } from "../parts/handle.tsx";
import { Meter } from "../parts/meter.tsx";
import { Picture } from "../parts/picture.tsx";
import { formatShare, recentShare } from "../parts/recent-share.ts";
import { profitOf } from "../parts/solved-pane.tsx";
import { Stage } from "../parts/stage.tsx";
import { exampleBoard, type LessonStep } from "../scene.ts";
import { MILL } from "../town.ts";

/** Cool enough to stay near the best tours, and warm enough to pass between them. */
const STEADY = { startTemperature: 5, cooling: 1 };
const PENALTIES = roundRungs(5, PAPERS_PENALTY, 0, PAPERS_PENALTY);
/** The walk keeps or drops the mill for thousands of moves at a time. */
const RECENT_MOVES = 30_000;

function describeWalk(penalty: number, cost: number, shareWithout: number | null): string {
  if (shareWithout === null)
    return `The best tour with the old mill earns ${cost} less than the best without it.`;
  if (shareWithout < 0.1) return `At a penalty of ${penalty} the walk keeps the old mill.`;
  return shareWithout < 0.7
    ? `At a penalty of ${penalty} the walk wavers: keeping the mill costs ${cost}.`
    : `At a penalty of ${penalty} the walk gives up the mill: keeping it costs ${cost}.`;
}

export const lowerThePenalty: LessonStep["setUp"] = async (scene) => {
  const town = await exampleBoard("Tourist town");
  const board = { ...town, instance: withMandatory(town.instance, [MILL]) };
  const free = { ...town, instance: withMandatory(town.instance, []) };
  const [withMill = 0, without = 0] = (
    await Promise.all([scene.solve(board), scene.solve(free)])
  ).map(profitOf);
  const walk = new Walk(STEADY);
  const annealings = new Annealings(scene, board.instance, [walk], "steer");
  const { run } = walk;
  const shareWithout = recentShare(run, "movesMissingSets", "iterations", RECENT_MOVES);

  return () => {
    const { penalty = PAPERS_PENALTY } = run.steering.value;
    const [tour, share, result] = [walk.tour.value, shareWithout.value, run.result.value];
    const score = without - penalty;
    const reported = result?.profit ? ` Only a tour with it is reported: ${result.profit}.` : "";
    return (
      <Stage
        layout="aside"
        outcome={describeWalk(penalty, without - withMill, share) + reported}
        actions={<AnnealingControls annealings={annealings} />}
      >
        <Picture
          isRestless
          board={board}
          best={tour}
          conflictSets={tour?.missingSets}
          label={`The walk's tour, ${tour?.missingSets.length ? "without" : "with"} the old mill`}
        />
        <div class="figures-aside packed">
          <Handle
            run={run}
            steers="penalty"
            rungs={PENALTIES}
            value={penalty}
            lowest="No penalty"
          />
          <Meter
            name="Best score with the mill"
            text={String(withMill)}
            value={withMill}
            most={without}
          />
          <Meter
            name="Without it"
            text={`${without} − ${penalty} = ${signed(String(score))}`}
            value={Math.max(0, score)}
            most={without}
          />
          <Meter
            name="Recent moves without it"
            text={formatShare(share)}
            value={share ?? 0}
            most={1}
          />
        </div>
      </Stage>
    );
  };
};
