import type { JSX } from "preact";
import { isTimed } from "../../lib/model/itinerary.ts";
import { formatDuration, formatTravel } from "../../lib/model/measures.ts";
import type { Instance } from "../../lib/model/types.ts";
import { formatNumber, formatPercent } from "../../lib/model/wording.ts";
import { needsHighs } from "../../lib/runtime/options.ts";
import { gapOf } from "../../lib/runtime/snapshots.ts";
import { run } from "../state/running.ts";
import { againstBudget, measureName } from "../widgets/budget-use.ts";
import { Figure, formatRoughly, formatSeconds } from "../widgets/figure.tsx";

export function Readout({ instance }: { instance: Instance }): JSX.Element {
  const state = run.snapshot.value;
  const tour = run.shown.value;
  const algorithm = run.algorithm.value;
  const searched =
    state && (state.iterations > 0 || run.active.value || run.result.value) ? state : null;
  const gap = searched && gapOf(searched);
  const bound = searched?.bound ?? -1;
  // A step may have ended a level or a cooling, and the temperature of a finished run says nothing.
  const temperature = run.active.value && (searched?.step?.temperature ?? searched?.temperature);
  return (
    <dl class="figures">
      <Figure large name="Profit" value={tour && formatNumber(tour.profit)} />
      <Figure large name={measureName(instance)} value={againstBudget(instance, tour)} />
      {instance.streets && tour && (
        <Figure
          name={isTimed(instance) ? "Length" : "Travel time"}
          value={
            isTimed(instance)
              ? formatTravel(instance, tour.length)
              : formatDuration(
                  instance,
                  tour.routes.reduce((sum, { duration }) => sum + duration, 0),
                )
          }
        />
      )}
      {needsHighs(algorithm) ? (
        <>
          <Figure name="Bound" value={bound < 0 ? null : formatNumber(bound)} />
          <Figure name="Gap" value={gap === null ? null : formatPercent(gap)} />
        </>
      ) : (
        <>
          <Figure name="Temperature" value={temperature ? formatRoughly(temperature) : null} />
          <Figure name="Iterations" value={searched && formatNumber(searched.iterations)} />
        </>
      )}
      <Figure name="Time" value={searched && formatSeconds(run.seconds.value)} />
      {searched?.phases?.map(({ profit, seconds }, index) => (
        <Figure
          key={index}
          name={`Phase ${index + 1}`}
          value={`${profit === null ? "no tour" : formatNumber(profit)}, ${formatSeconds(seconds)}`}
        />
      ))}
    </dl>
  );
}
