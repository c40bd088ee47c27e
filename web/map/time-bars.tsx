// The parts of a timeline: for all routes below the map, and in a lesson.

import type { JSX } from "preact";
import { breaksBefore } from "../../lib/model/itinerary.ts";
import { anyListed, hasBreak } from "../../lib/model/trip.ts";
import type { Instance, Interval, Route } from "../../lib/model/types.ts";
import { ROUTE_COLOUR_COUNT } from "../widgets/theme.ts";
import { isTeam } from "./route-style.ts";
import { ticksOf } from "./time-axis.ts";

const percent = (time: number, horizon: number): number =>
  100 * Math.min(1, Math.max(0, time / horizon));

/** Gives an element's children the route's colour, as `--route`. */
export function routeStyle(instance: Instance, route: number): Record<string, string> {
  return {
    "--route": `var(--${isTeam(instance) ? `route-${route % ROUTE_COLOUR_COUNT}` : "ink"})`,
  };
}

interface SpanProps {
  kind: string;
  during: Interval;
  horizon: number;
  text?: string;
}

export function Span({ kind, during: [from, to], horizon, text }: SpanProps): JSX.Element | null {
  if (!(from <= horizon && to >= 0) || (from === to && ["travel", "wait"].includes(kind)))
    return null;
  const left = percent(from, horizon);
  return (
    <span class={kind} style={{ left: `${left}%`, width: `${percent(to, horizon) - left}%` }}>
      {text}
    </span>
  );
}

interface StopProps {
  route: Route;
  position: number;
  horizon: number;
  isVisit: boolean;
  marked?: boolean;
  text?: string;
}

/** The way to a stop, the wait and the visit. */
export function StopSpans({ route, position, horizon, ...look }: StopProps): JSX.Element {
  const [arrive = 0, begin = 0, leave = 0] = [route.arrive, route.begin, route.leave].map(
    (times) => times[position],
  );
  return (
    <>
      <Span kind="travel" during={[route.leave[position - 1] ?? 0, arrive]} horizon={horizon} />
      <Span kind="wait" during={[arrive, begin]} horizon={horizon} />
      {breaksBefore(route, position).map((during) => (
        <Span key={during[0]} kind="pause" during={during} horizon={horizon} />
      ))}
      {look.isVisit && (
        <Span
          kind={look.marked ? "visit marked" : "visit"}
          during={[begin, leave]}
          horizon={horizon}
          text={look.text}
        />
      )}
    </>
  );
}

export function Axis({ instance, horizon }: { instance: Instance; horizon: number }): JSX.Element {
  return (
    <div class="axis" aria-hidden="true">
      {ticksOf(instance, horizon).map(({ time, text }) => {
        const at = percent(time, horizon);
        const side = at < 5 ? "first" : at > 95 ? "last" : undefined;
        return (
          <span key={time} class={side} style={{ left: `${at}%` }}>
            {text}
          </span>
        );
      })}
    </div>
  );
}

export function TimeKey({ instance }: { instance: Instance }): JSX.Element {
  const { hours, weeklyHours, windows, beginTimes, weeklyBegins } = instance;
  const open = [
    [hours, weeklyHours].some(anyListed) && "Open",
    [windows, beginTimes, weeklyBegins].some(anyListed) && "May begin",
  ];
  const words = {
    travel: "Travel",
    wait: "Wait",
    visit: "Visit",
    pause: hasBreak(instance) && "Break",
    open: open.filter(Boolean).join(" / "),
  };
  return (
    <ul class="legend time-key" aria-hidden="true">
      {Object.entries(words).map(
        ([kind, word]) =>
          word && (
            <li key={kind}>
              <span class="track">
                <span class={kind} />
              </span>
              {word}
              {kind === "open" && ": point at a stop"}
            </li>
          ),
      )}
    </ul>
  );
}
