import { computed } from "@preact/signals";
import type { JSX, TargetedMouseEvent } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { isTerminal } from "../../lib/model/edit.ts";
import { waitAt } from "../../lib/model/itinerary.ts";
import { formatDuration, formatMoment } from "../../lib/model/measures.ts";
import { placeNames } from "../../lib/model/routes.ts";
import { hasDays, inShift, shiftOf, shiftsOf } from "../../lib/model/shifts.ts";
import type { Instance, Route } from "../../lib/model/types.ts";
import { isTeam, numberedLabel, stopNumber } from "../map/route-style.ts";
import { horizonOf, onTimeline } from "../map/time-axis.ts";
import { Axis, routeStyle, Span, StopSpans, TimeKey } from "../map/time-bars.tsx";
import { describeOpening, openTimes } from "../state/place-times.ts";
import { type Plan, planIsStale, timelinePlan } from "../state/timeline-plan.ts";
import { pointedSet } from "../state/work.ts";

/** A narrower visit has no room for its number. */
const SHARE_FOR_NUMBER = 0.035;
/** Rows for shifts that a plan does not use; the rest would only be scrolled past. */
const MOST_IDLE_ROWS = 8;

interface TrackProps {
  instance: Instance;
  route: Route;
  horizon: number;
}

function Track({ instance, route: own, horizon }: TrackProps): JSX.Element {
  const route = useMemo(() => onTimeline(instance, own), [own]);
  const overtime = (route.leave[0] ?? 0) + shiftOf(instance, route.shift).budget;
  const isVisit = (position: number): boolean => !isTerminal(instance, route.sets[position] ?? -1);
  // Computed, so that pointing renders only the routes that it concerns.
  const markedAt = useMemo(
    () => computed(() => route.sets.findIndex((id, at) => id === pointedSet.value && isVisit(at))),
    [route],
  ).value;
  const track = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const list = track.current?.closest(".routes");
    if (markedAt >= 0 && track.current && list && !list.matches(":hover"))
      list.scrollTop = track.current.offsetTop - list.clientHeight / 3;
  }, [markedAt]);
  // The way to a stop counts as part of it, which makes a target large enough for a finger.
  const positionAt = ({ clientX, currentTarget }: TargetedMouseEvent<HTMLElement>): number => {
    const { left, width } = currentTarget.getBoundingClientRect();
    const time = (horizon * (clientX - left)) / width;
    return route.leave.findIndex((leave, position) => leave >= time && isVisit(position));
  };
  const point = (event: TargetedMouseEvent<HTMLElement>): void => {
    pointedSet.value = route.sets[positionAt(event)] ?? null;
  };
  return (
    <div
      ref={track}
      class="track"
      onPointerMove={point}
      onPointerDown={point}
      // A finger leaves as soon as it has tapped.
      onPointerLeave={({ pointerType }) => {
        if (pointerType !== "touch") pointedSet.value = null;
      }}
    >
      {openTimes(instance, route, markedAt).map((during) => (
        <Span key={during.join()} kind="open" during={during} horizon={horizon} />
      ))}
      {route.nodes.slice(1).map((node, before) => {
        const position = before + 1;
        const length = (route.leave[position] ?? 0) - (route.begin[position] ?? 0);
        return (
          <StopSpans
            key={node}
            route={route}
            position={position}
            horizon={horizon}
            isVisit={isVisit(position)}
            marked={position === markedAt}
            text={length >= SHARE_FOR_NUMBER * horizon ? String(position) : undefined}
          />
        );
      })}
      {overtime < (route.leave.at(-1) ?? 0) && (
        <Span kind="overtime" during={[overtime, horizon]} horizon={horizon} />
      )}
    </div>
  );
}

function describeStop({ instance, tour }: Plan, setId: number | null): string | undefined {
  const set = instance.sets.find(({ id }) => id === setId);
  if (!set || isTerminal(instance, set.id)) return undefined;
  const route = tour.routes.find(({ sets }) => sets.includes(set.id));
  const position = route?.sets.indexOf(set.id) ?? -1;
  const node = route?.nodes[position] ?? set.nodes[0] ?? -1;
  const name = placeNames(instance).get(node) || `Node ${node}`;
  const opening = describeOpening(instance, instance.nodes.indexOf(node));
  if (!route) return [`${name}: left out`, opening].filter(Boolean).join(", ");
  const [begin = 0, leave = 0] = [route.begin[position], route.leave[position]];
  const shift = inShift(instance, route.shift);
  const wait = waitAt(route, position);
  const parts = [
    `${formatMoment(shift, begin)}–${formatMoment(shift, leave)}`,
    wait > 0 && `after a wait of ${formatDuration(instance, wait)}`,
    opening,
  ];
  return `${stopNumber(instance, route.shift - 1, position)} ${name}: ${parts.filter(Boolean).join(", ")}`;
}

function Caption({ instance }: { instance: Instance }): JSX.Element {
  const text = timelinePlan.value && describeStop(timelinePlan.value, pointedSet.value);
  return (
    <div class="caption" data-testid="Timeline caption">
      {text ? <p>{text}</p> : <TimeKey instance={instance} />}
    </div>
  );
}

/** A row for each route. It is there before a run too, so that a plan does not resize the map. */
export function Timeline(props: { instance: Instance }): JSX.Element {
  const { instance = props.instance, tour } = timelinePlan.value ?? {};
  const horizon = horizonOf(instance, tour);
  const routes = new Map(tour?.routes.map((route) => [route.shift, route]));
  const shifts = shiftsOf(instance)
    .map(({ number }) => number)
    .filter((shift) => routes.has(shift) || shift <= MOST_IDLE_ROWS);
  const kinds = ["timeline", hasDays(instance) && "of-days", planIsStale.value && "stale"];
  return (
    <section class={kinds.filter(Boolean).join(" ")} aria-label="Timeline">
      <Caption instance={instance} />
      <div
        class="routes"
        role="img"
        aria-label="Travel, waiting and visits; the Plan view has them as text."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: with many routes it scrolls.
        tabIndex={0}
      >
        {shifts.map((shift) => {
          const route = routes.get(shift);
          return (
            <div key={shift} class="timeline-row" style={routeStyle(instance, shift - 1)}>
              <b>{isTeam(instance) && numberedLabel(instance, shift)}</b>
              {route ? (
                <Track instance={instance} route={route} horizon={horizon} />
              ) : (
                <div class="track idle">{tour && "not used"}</div>
              )}
            </div>
          );
        })}
        <div class="timeline-row">
          <b />
          <Axis instance={instance} horizon={horizon} />
        </div>
      </div>
    </section>
  );
}
