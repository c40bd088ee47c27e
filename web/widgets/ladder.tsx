import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";

const ROUND_DIGITS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8];

/** Ten round numbers for each power of ten from `least` to `most`, and the `exact` ones, in order. */
export function roundRungs(least: number, most: number, ...exact: number[]): number[] {
  const round: number[] = [];
  for (let power = Math.floor(Math.log10(least)); 10 ** power <= most; power += 1)
    round.push(...ROUND_DIGITS.map((digits) => Number(`${digits}e${power}`)));
  const within = round.filter((rung) => rung >= least && rung <= most);
  return [...new Set([...within, ...exact])].sort((a, b) => a - b);
}

interface Props {
  label: string;
  /** The values that it stops at, in order. */
  rungs: number[];
  /** It need not be one of the rungs. */
  value: number;
  describe(value: number): string;
  onChange(value: number): void;
  disabled?: boolean;
  /** Stands after the value. */
  children?: ComponentChildren;
}

/** A slider for a value that spans many powers of ten. */
export function Ladder(props: Props): JSX.Element {
  const { label, rungs, value, describe, onChange, disabled, children } = props;
  const id = useId();
  const rung = rungs.findLastIndex((other) => other <= value);
  return (
    <div class="ladder">
      <label for={id}>{label}</label> <span class="quiet">{describe(value)}</span>
      {children}
      <input
        id={id}
        type="range"
        max={rungs.length - 1}
        value={Math.max(0, rung)}
        disabled={disabled}
        aria-valuetext={describe(value)}
        onInput={({ currentTarget }) => onChange(rungs[currentTarget.valueAsNumber] ?? value)}
      />
    </div>
  );
}
