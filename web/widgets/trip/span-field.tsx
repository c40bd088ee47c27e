import type { JSX } from "preact";
import { InputError } from "../../../lib/model/errors.ts";
import {
  convert,
  formatClock,
  NOON,
  parseClock,
  parseDuration,
  spanOf,
} from "../../../lib/model/quantities.ts";
import type { Interval } from "../../../lib/model/types.ts";
import { TextField } from "../fields.tsx";

interface Props {
  /** In minutes after midnight. */
  span: Interval;
  onChange(span: Interval): void;
}

export function readClock(text: string): number {
  const clock = parseClock(text);
  if (clock === undefined) throw new InputError("enter a time of day, such as 09:00 or 5pm");
  return clock;
}

/** "17h" is a time of day, but "9h" is nine hours, since no one's day ends at nine in the morning. */
function readEnd(text: string, from: number): number {
  const { value = 0, unit } = parseDuration(text) ?? {};
  const isDuration =
    unit && !text.includes(":") && !((parseClock(text) ?? 0) > Math.max(from, NOON));
  if (isDuration) return from + convert(value, unit, "min");
  return spanOf(formatClock(from), text)?.[1] ?? readClock(text);
}

/** From when to when. A new beginning leaves the end where it is, if that is still after it. */
export function SpanField({ span: [from, to], onChange }: Props): JSX.Element {
  const changeFrom = (text: string): void => {
    const clock = readClock(text);
    onChange([clock, clock < to ? to : clock + to - from]);
  };
  return (
    <div class="span-field">
      <TextField label="From" value={formatClock(from)} onChange={changeFrom} />
      <TextField
        label="Until"
        value={formatClock(to)}
        onChange={(text) => onChange([from, readEnd(text, from)])}
      />
    </div>
  );
}
