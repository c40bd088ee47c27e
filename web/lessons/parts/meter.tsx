import type { ComponentChildren, JSX } from "preact";
import { Span } from "../../map/time-bars.tsx";

interface Props {
  name: string;
  text: string;
  /** The bar runs from 0 to this. */
  most: number;
  value: number;
  /** A line across the bar, beyond which the value is drawn as a fault. */
  limit?: number;
  /** The stretch from the value to here is hatched: what is still in doubt. */
  doubtTo?: number;
  /** A random draw, as a line across the bar. */
  draw?: number;
  children?: ComponentChildren;
}

export function Meter({
  name,
  text,
  most,
  value,
  limit,
  doubtTo,
  draw,
  children,
}: Props): JSX.Element {
  const span = (kind: string, from: number, to = from): JSX.Element => (
    <Span kind={kind} during={[from, to]} horizon={most} />
  );
  return (
    <div class="meter">
      <p>
        <span>
          {name} {draw !== undefined && <span class="quiet">(the line is the draw)</span>}
        </span>
        <b class="reading" data-testid={name}>
          {text}
        </b>
      </p>
      <div class="gauge">
        {span("filled", 0, value)}
        {doubtTo !== undefined && span("doubt", value, doubtTo)}
        {limit !== undefined && value > limit && span("over", limit, value)}
        {[limit, draw].map((at) => at !== undefined && span("mark", at))}
      </div>
      {children}
    </div>
  );
}
