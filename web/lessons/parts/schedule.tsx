import type { JSX } from "preact";
import { formatDuration, formatMoment } from "../../../lib/model/measures.ts";
import { placeNames } from "../../../lib/model/routes.ts";
import type { Instance, Route, Tour } from "../../../lib/model/types.ts";
import { Axis, routeStyle, Span, StopSpans } from "../../map/time-bars.tsx";
import { openingText, openTimes } from "../../state/place-times.ts";

interface Props {
  instance: Instance;
  tour: Tour;
  horizon: number;
}

const visitsOf = ({ nodes }: Route): number[] => nodes.slice(1, -1).map((_, index) => index + 1);

function StopRow({
  instance,
  route,
  position,
  horizon,
}: Omit<Props, "tour"> & { route: Route; position: number }): JSX.Element {
  const node = route.nodes[position] ?? -1;
  const index = instance.nodes.indexOf(node);
  const windows = openTimes(instance, route, position);
  const [arrive = 0, begin = 0] = [route.arrive[position], route.begin[position]];
  const lateBy = arrive - (windows.at(-1)?.[1] ?? arrive);
  const waiting = begin > arrive ? `, waits ${formatDuration(instance, begin - arrive)}` : "";
  const remark = lateBy > 0 ? `, ${formatDuration(instance, lateBy)} late` : waiting;
  return (
    <div class={lateBy > 0 ? "stop-times late" : "stop-times"}>
      <p class="stop-words">
        <b>{placeNames(instance).get(node)}</b>
        <span class="window">{openingText(instance, index)}</span>
        <span class="arrival">{`arrives ${formatMoment(instance, arrive)}${remark}`}</span>
      </p>
      <div class="track">
        {windows.map((during) => (
          <Span key={during.join()} kind="open" during={during} horizon={horizon} />
        ))}
        <StopSpans route={route} position={position} horizon={horizon} isVisit />
      </div>
    </div>
  );
}

/** A row for each stop, against its window. */
export function StopSchedule({ instance, tour, horizon }: Props): JSX.Element {
  return (
    <div class="schedule">
      {tour.routes.flatMap((route, index) =>
        visitsOf(route).map((position) => (
          <div key={route.nodes[position]} style={routeStyle(instance, index)}>
            <StopRow instance={instance} route={route} position={position} horizon={horizon} />
          </div>
        )),
      )}
      <Axis instance={instance} horizon={horizon} />
    </div>
  );
}

/** A row for each route. */
export function RouteSchedule({ instance, tour, horizon }: Props): JSX.Element {
  return (
    <div class="shifts">
      {tour.routes.map((route, index) => (
        <div key={index} class="track" style={routeStyle(instance, index)}>
          {[...visitsOf(route), route.nodes.length - 1].map((position) => (
            <StopSpans
              key={position}
              route={route}
              position={position}
              horizon={horizon}
              isVisit={position < route.nodes.length - 1}
              text={String(position)}
            />
          ))}
        </div>
      ))}
      <Axis instance={instance} horizon={horizon} />
    </div>
  );
}
