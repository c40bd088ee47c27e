import type { JSX } from "preact";
import { describeSolver, formatNumber } from "../../lib/model/wording.ts";
import { openExample } from "../state/opening.ts";
import { raceIsOn, racers, raceSeconds, startRace } from "../state/racing.ts";
import { instance, type Work } from "../state/work.ts";
import { AlgorithmFields } from "../widgets/algorithm-fields.tsx";
import { Button } from "../widgets/button.tsx";
import { formatSeconds } from "../widgets/figure.tsx";
import { NumberField } from "../widgets/number-field.tsx";
import { RunTable } from "./run-table.tsx";

/** Up to here any solver has the optimum at once. */
const MOST_SETS_FOR_A_TIE = 25;
const LARGE_EXAMPLE = "1,000 random nodes";

async function raceOnLargeExample(): Promise<void> {
  const before = instance.value;
  await openExample(LARGE_EXAMPLE);
  if (instance.value && instance.value !== before) startRace(instance.value);
}

function describeRace(): string {
  const refused = racers.find(({ run }) => run.refusal.value);
  if (refused) return `No race: ${refused.run.refusal.value}. Change ${refused.letter} below.`;
  const [a, b] = racers.map(({ run }) => run.result.value);
  if (!a || !b) return "";
  const [profitA, profitB] = [a.profit ?? -1, b.profit ?? -1];
  if (profitA === profitB) {
    if (profitA < 0) return "Neither found a tour.";
    const [timeA, timeB] = [a, b].map((result) => formatSeconds(result.seconds_to_best ?? 0));
    return `A tie at ${formatNumber(profitA)}: A after ${timeA}, B after ${timeB}.`;
  }
  const [lead, rest] = [Math.max(profitA, profitB), Math.min(profitA, profitB)];
  return `${profitA > profitB ? "A" : "B"} wins with ${formatNumber(lead)}, against ${rest < 0 ? "no tour" : formatNumber(rest)}.`;
}

export function CompareTab({ work }: { work: Work }): JSX.Element {
  const isSmall = work.instance.sets.length <= MOST_SETS_FOR_A_TIE;
  const stop = (): void => {
    for (const { run } of racers) run.stop();
  };
  return (
    <>
      <h2>Race two solvers</h2>
      <div class="row">
        <Button
          primary
          shortcut="run"
          onClick={raceIsOn.value ? stop : () => startRace(work.instance)}
        >
          {raceIsOn.value ? "Stop the race" : "Start the race"}
        </Button>
        <p aria-live="polite" data-testid="Race outcome">
          {describeRace()}
        </p>
      </div>
      {isSmall && (
        <p class="quiet">
          A problem this small is likely to end in a tie.{" "}
          <button type="button" class="link" onClick={raceOnLargeExample}>
            Race on {LARGE_EXAMPLE}
          </button>
        </p>
      )}
      <NumberField
        label="Seconds each"
        value={raceSeconds.value}
        min={0.01}
        onChange={(seconds) => {
          raceSeconds.value = seconds ?? raceSeconds.value;
        }}
      />
      {racers.map(({ letter, chosen, options }) => (
        <details key={letter} class="stack" data-testid={`Settings of ${letter}`}>
          <summary>
            {letter} <span class="quiet">{describeSolver(options.value)}</span>
          </summary>
          <div class="stack">
            <AlgorithmFields
              options={options.value}
              defaults={work.defaults}
              onChange={(changed) => {
                chosen.value = { ...chosen.value, ...changed };
              }}
            />
          </div>
        </details>
      ))}
      <h2>This visit's runs</h2>
      <RunTable />
    </>
  );
}
