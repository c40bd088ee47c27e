import type { JSX } from "preact";
import { formatNumber } from "../../lib/model/wording.ts";

const NOTHING = "–";

export function Figure({
  name,
  value,
  large,
}: {
  name: string;
  value?: string | null;
  large?: boolean;
}): JSX.Element {
  return (
    <div class={large ? "large" : undefined}>
      <dt>{name}</dt>
      <dd data-testid={name}>{value ?? NOTHING}</dd>
    </div>
  );
}

/** With a true minus sign. */
export const signed = (number: string): string => number.replace("-", "−");

export function formatRoughly(value: number): string {
  return value !== 0 && Math.abs(value) < 1e-6 ? "≈ 0" : formatNumber(Number(value.toPrecision(3)));
}

/** "0.03 s", "2.4 s" */
export function formatSeconds(seconds: number): string {
  return seconds < 0.005 ? "< 0.01 s" : `${seconds.toFixed(seconds < 1 ? 2 : 1)} s`;
}
