import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Instance, PaperParameters } from "../../lib/model/types.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import { options, run } from "../state/running.ts";
import type { Work } from "../state/work.ts";
import { formatRoughly } from "../widgets/figure.tsx";
import { Ladder, roundRungs } from "../widgets/ladder.tsx";

/** At this share of the least profit, a temperature lets next to no loss pass. */
const FROZEN_SHARE = 0.05;
/** At so many times the greatest profit, it lets most losses pass. */
const MOLTEN_FACTOR = 10;

/** Both sliders span what matters for this instance's profits. */
function rungsFor(
  { sets }: Instance,
  { startTemperature, penalty }: PaperParameters,
): { temperatures: number[]; penalties: number[] } {
  const positive = sets.map(({ profit }) => profit).filter((profit) => profit > 0);
  const profits = positive.length > 0 ? positive : [1];
  const least = profits.reduce((a, b) => Math.min(a, b));
  const most = MOLTEN_FACTOR * profits.reduce((a, b) => Math.max(a, b));
  return {
    temperatures: roundRungs(FROZEN_SHARE * least, most, startTemperature),
    penalties: roundRungs(FROZEN_SHARE * least, most, 0, penalty),
  };
}

function Sliders({ instance, paper }: { instance: Instance; paper: PaperParameters }): JSX.Element {
  const isActive = run.active.value;
  const cooled = isActive && run.snapshot.value?.temperature;
  const { temperatures, penalties } = useMemo(() => rungsFor(instance, paper), [instance, paper]);
  const held = isActive ? run.steering.value : {};
  return (
    <div class="steering">
      <Ladder
        label="Temperature"
        rungs={temperatures}
        value={held.temperature ?? (cooled || paper.startTemperature)}
        describe={formatRoughly}
        disabled={!isActive}
        onChange={(temperature) => run.steer({ temperature })}
      >
        {!isActive && <span class="remark quiet">(while it runs)</span>}
        {held.temperature !== undefined && (
          <button
            type="button"
            class="remark link"
            onClick={() => run.steer({ temperature: undefined })}
          >
            Let it cool
          </button>
        )}
      </Ladder>
      <Ladder
        label="Penalty"
        rungs={penalties}
        value={held.penalty ?? paper.penalty}
        describe={formatNumber}
        disabled={!isActive}
        onChange={(penalty) => run.steer({ penalty })}
      />
    </div>
  );
}

/** The temperature and the penalty of the paper's annealing, to drag while it runs. */
export function SteeringPanel({ work }: { work: Work }): JSX.Element | null {
  const { algorithm, paper = work.defaults.paper } = (run.active.value ? run.options : options)
    .value;
  return algorithm === "paper-sa" ? <Sliders instance={work.instance} paper={paper} /> : null;
}
