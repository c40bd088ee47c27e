// The plan on paper: each route from the top of a page, with its own map.
import { type JSX, render } from "preact";
import { listed } from "../../lib/model/notes.ts";
import { APPOINTMENT, describeOwnCells } from "../../lib/model/own-columns.ts";
import type { Route } from "../../lib/model/types.ts";
import { leftOutPlaces } from "../../lib/plan/outcome.ts";
import { dayLabel, describeRoute } from "../../lib/plan/wording.ts";
import { mapForPrint } from "../map/export-picture.ts";
import { legsOnMap, streetLayer } from "../map/route-line.ts";
import type { Xy } from "../map/scene.ts";
import { work } from "../state/work.ts";
import { isDark } from "../widgets/theme.ts";
import { routeContext, STRAIGHT_LINES } from "./plan-map.tsx";
import { type ShownPlan, shownPlan } from "./planning.ts";
import { describeLateStart, stopsOf, troublesOf } from "./stops.ts";

const MAP_SIZE: Xy = [900, 520];
/** More of the user's columns share one. */
const MOST_OWN_COLUMNS = 4;
/** A text up to this length, such as a phone number, stays on one line. */
const BRIEF_LETTERS = 16;

const Cell = ({ text = "" }: { text?: string }): JSX.Element => (
  <td class={text.length <= BRIEF_LETTERS ? "brief" : undefined}>{text}</td>
);

function RoutePage({ shown, route }: { shown: ShownPlan; route: Route }): JSX.Element {
  const { instance, tour } = shown;
  const stops = stopsOf(instance, route);
  const used =
    instance.ownHeadings?.filter((heading) =>
      stops.some(({ own }) => own.some(([other]) => other === heading)),
    ) ?? [];
  const headings =
    used.length > MOST_OWN_COLUMNS || new Set(used).size < used.length ? undefined : used;
  const hasOpenings = stops.some(({ opening }) => opening);
  const areBooked = stops.every(({ opening }) => !opening || opening.startsWith(APPOINTMENT));
  const drawMap = (host: HTMLElement | null): void => {
    const svg =
      host &&
      mapForPrint(routeContext(shown, route, MAP_SIZE), { best: { ...tour, routes: [route] } });
    if (svg)
      host.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  };
  return (
    <section>
      <h2>
        {dayLabel(instance, route.shift)} <span>{work.value?.instance.name}</span>
      </h2>
      <p>
        {describeRoute(instance, route)}. {describeLateStart(instance, route)}{" "}
        <b>{troublesOf(instance, route).join(" ")}</b>
      </p>
      <figure ref={drawMap} />
      <p class="quiet">
        {instance.metric === "HAVERSINE" ? STRAIGHT_LINES : instance.streets?.credit}
      </p>
      <table>
        <thead>
          <tr>
            {[
              "Stop",
              "Time",
              // The heading comes again on a second sheet, which must say whose it is.
              `Place (${dayLabel(instance, route.shift, true)})`,
              ...(hasOpenings ? [areBooked ? "Appointment" : "Hours"] : []),
              ...(headings ?? ["Notes"]),
              "Way there",
            ].map((heading, index) => (
              <th key={index}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {stops.map(({ mark, when, name, set, isVisit, opening, own, way }, position) => (
            <tr key={position}>
              <Cell text={mark} />
              <Cell text={when} />
              <th>
                {isVisit && set?.mandatory && "◆ "}
                {name}
              </th>
              {hasOpenings && (
                <Cell text={areBooked ? opening.slice(APPOINTMENT.length + 1) : opening} />
              )}
              {(
                headings?.map((heading) => own.find(([other]) => other === heading)?.[1]) ?? [
                  describeOwnCells(own).join("; "),
                ]
              ).map((text, index) => (
                <Cell key={index} text={text} />
              ))}
              <Cell text={way} />
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

function Printout({ shown, only }: { shown: ShownPlan; only?: number }): JSX.Element {
  const routes = shown.tour.routes.filter(({ shift }) => shift === (only ?? shift));
  const leftOut = only
    ? []
    : [
        ...leftOutPlaces(shown).map(({ name }) => name),
        ...(shown.instance.unplaced?.nodeNames ?? []),
      ];
  return (
    <>
      {routes.map((route) => (
        <RoutePage key={route.shift} shown={shown} route={route} />
      ))}
      {leftOut.length > 0 && <p>Left out of the whole plan: {listed(leftOut)}.</p>}
    </>
  );
}

/** The one shift that the next print is of. */
let only: number | undefined;

/** Asks for the lines of all routes along the streets, which a print cannot wait for. */
export function fetchLines(): void {
  const shown = shownPlan.peek();
  if (!shown?.instance.streets) return;
  for (const route of shown.tour.routes) legsOnMap(routeContext(shown, route, MAP_SIZE), route);
}

export async function print(shift?: number): Promise<void> {
  fetchLines();
  await streetLayer.value?.whenIdle();
  only = shift;
  window.print();
}

/** Also serves the browser's own Print. Gives a function that ends this. */
export function printOnRequest(): () => void {
  const host = document.createElement("div");
  host.className = "printout";
  const listening = new AbortController();
  let wasDark = false;
  // The browser lays out the pages as soon as this returns.
  const draw = (): void => {
    if (!shownPlan.value) return;
    wasDark ||= isDark.value;
    isDark.value = false;
    render(<Printout shown={shownPlan.value} only={only} />, document.body.appendChild(host));
  };
  const clear = (): void => {
    render(null, host);
    host.remove();
    isDark.value ||= wasDark;
    [wasDark, only] = [false, undefined];
  };
  window.addEventListener("beforeprint", draw, { signal: listening.signal });
  window.addEventListener("afterprint", clear, { signal: listening.signal });
  return () => {
    listening.abort();
    clear();
  };
}
