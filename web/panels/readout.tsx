import type { JSX } from "preact";
import type { Instance } from "../../wasm/api/types.ts";
import { formatNumber } from "../../wasm/api/wording.ts";
import { snapshot } from "../state/run.ts";
import { Verdict } from "./verdict.tsx";

const NOTHING = "–";

function Figure({
  name,
  value,
  large,
}: {
  name: string;
  value?: string;
  large?: boolean;
}): JSX.Element {
  return (
    <div class={large ? "large" : undefined}>
      <dt>{name}</dt>
      <dd data-testid={name}>{value ?? NOTHING}</dd>
    </div>
  );
}

function formatTemperature(temperature: number): string {
  if (temperature < 0.001) return "≈ 0";
  return formatNumber(Number(temperature.toPrecision(3)));
}

export function Readout({ instance }: { instance: Instance }): JSX.Element {
  const state = snapshot.value ?? undefined;
  const best = state?.best ?? undefined;
  const length = `${best ? formatNumber(best.length) : NOTHING} of ${formatNumber(instance.budget)}`;
  return (
    <>
      <progress aria-label="Progress of the run" value={state?.progress ?? 0} />
      <Verdict instance={instance} />
      <dl class="figures">
        <Figure large name="Profit" value={best && formatNumber(best.profit)} />
        <Figure large name="Length" value={length} />
        <Figure
          name="Temperature"
          value={state?.temperature ? formatTemperature(state.temperature) : undefined}
        />
        <Figure name="Iterations" value={state && formatNumber(state.iterations)} />
        <Figure name="Time" value={state && `${state.seconds.toFixed(1)} s`} />
      </dl>
    </>
  );
}
