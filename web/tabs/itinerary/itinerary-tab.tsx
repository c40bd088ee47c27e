import type { JSX } from "preact";
import { hasLatitudes } from "../../../lib/model/geography.ts";
import { isTimed, itineraryOf } from "../../../lib/model/itinerary.ts";
import { summarise } from "../../../lib/model/summary.ts";
import { routeLine } from "../../map/legend.ts";
import { LineSample } from "../../map/line-sample.tsx";
import { isTeam } from "../../map/route-style.ts";
import { horizonOf, onTimeline } from "../../map/time-axis.ts";
import { Axis, routeStyle, TimeKey } from "../../map/time-bars.tsx";
import { saveTour } from "../../state/exporting.ts";
import { run } from "../../state/running.ts";
import { type Plan, planIsStale, shownPlan } from "../../state/shown-plan.ts";
import type { Work } from "../../state/work.ts";
import { Button } from "../../widgets/button.tsx";
import { theme } from "../../widgets/theme.ts";
import { TripPanel } from "../trip-panel.tsx";
import { PlaceCard } from "./place-card.tsx";
import { PrintedMap } from "./printed-map.tsx";
import { StopRow } from "./stop-row.tsx";

function Routes({ instance, tour }: Plan): JSX.Element {
  const { routes, totals, unused, leftOut } = itineraryOf(
    instance,
    tour,
    planIsStale.value ? [] : run.result.value?.left_out,
  );
  const indexOf = new Map(instance.nodes.map((node, index) => [node, index]));
  const horizon = isTimed(instance) ? horizonOf(instance, tour) : undefined;
  return (
    <>
      <p data-testid="Totals">{totals}</p>
      <div class="row actions">
        <Button onClick={() => window.print()}>Print</Button>
        <Button onClick={() => saveTour(instance, tour, "csv")}>Save as CSV</Button>
      </div>
      <PrintedMap />
      {horizon !== undefined && <TimeKey instance={instance} />}
      {tour.routes.map((route, routeIndex) => {
        const { title = "", rows = [], totals: own, latestDeparture } = routes[routeIndex] ?? {};
        const only = isTeam(instance) ? route.shift : undefined;
        const drawn = onTimeline(instance, route);
        return (
          <section
            key={routeIndex}
            class="route"
            aria-label={title || "The route"}
            style={routeStyle(instance, route.shift - 1)}
          >
            <div class="route-head">
              <h3>
                {isTeam(instance) && (
                  <LineSample {...routeLine(instance, theme.value, route.shift - 1)} />
                )}
                {title || "The route"}
              </h3>
              {hasLatitudes(instance) && (
                <Button onClick={() => saveTour(instance, tour, "gpx", only)}>GPX track</Button>
              )}
              <p class="quiet">{latestDeparture ? `${own}. ${latestDeparture}` : own}</p>
            </div>
            {horizon !== undefined && <Axis instance={instance} horizon={horizon} />}
            <ol>
              {rows.map((row, position) => (
                <StopRow
                  key={`${row.node} ${position === 0}`}
                  {...{ instance, route, drawn, position, row, horizon }}
                  index={indexOf.get(row.node) ?? -1}
                />
              ))}
            </ol>
          </section>
        );
      })}
      {unused && <p>{unused}</p>}
      {leftOut.length > 0 && <p data-testid="Left out">{leftOut.join(" ")}</p>}
    </>
  );
}

function whyEmpty(): string {
  if (run.active.value) return "The solver is at work. The stops will be listed here.";
  if (run.phase.value === "ended") return "There is no tour to list.";
  return "Press Run, and the stops are listed here in order.";
}

export function ItineraryTab({ work }: { work: Work }): JSX.Element {
  const { instance } = work;
  const plan = shownPlan.value;
  return (
    <>
      <TripPanel work={work} />
      <div class={planIsStale.value ? "itinerary stack stale" : "itinerary stack"}>
        <h2 tabIndex={-1}>{instance.name}</h2>
        <p class="quiet">{summarise(instance)}</p>
        {plan ? <Routes {...plan} /> : <p>{whyEmpty()}</p>}
      </div>
      <PlaceCard instance={instance} />
    </>
  );
}
