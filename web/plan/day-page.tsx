import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { hasLatitudes } from "../../lib/model/geography.ts";
import { describeOwnCells } from "../../lib/model/own-columns.ts";
import { shiftCount } from "../../lib/model/shifts.ts";
import type { Instance, Route } from "../../lib/model/types.ts";
import { listSets } from "../../lib/model/wording.ts";
import { withKept } from "../../lib/plan/decisions.ts";
import { dayLabel, describeRoute, shiftWord } from "../../lib/plan/wording.ts";
import { routeStyle } from "../map/time-bars.tsx";
import { saveTour } from "../state/exporting.ts";
import { chosenNode } from "../state/node-editor.ts";
import { complain } from "../state/notice.ts";
import { pointedSet, work } from "../state/work.ts";
import { Menu, type MenuGroup } from "../widgets/menu.tsx";
import { choosePlace, openDialog } from "./choice.ts";
import { decide } from "./deciding.ts";
import { navigationLink } from "./navigation.ts";
import { isPlanning, type ShownPlan } from "./planning.ts";
import { print } from "./printing.tsx";
import { saveCalendar, sendRoute } from "./sending.ts";
import { describeLateStart, type Stop, stopsOf } from "./stops.ts";

/** Of the user's own cells. The place's card has them all. */
const MOST_CELLS_LISTED = 4;

function StopRow({
  instance,
  stop,
  isLate,
}: {
  instance: Instance;
  stop: Stop;
  isLate: boolean;
}): JSX.Element {
  const { node, set, name, mark, isVisit, way, when, opening, own, point } = stop;
  const item = useRef<HTMLLIElement>(null);
  const isChosen = useComputed(() => chosenNode.value === node).value && isVisit;
  const wasTapped = useRef(false);
  useEffect(() => {
    // Below the map, scrolling after a tap on the map would take that away from the user's finger.
    const list = item.current?.closest(".plan-list");
    wasTapped.current &&= isChosen;
    if (isChosen && list && (wasTapped.current || list.scrollHeight > list.clientHeight))
      item.current?.scrollIntoView({ block: "nearest" });
  }, [isChosen, mark]);
  const choose = (): void => {
    wasTapped.current = true;
    choosePlace(isChosen ? null : node);
  };
  const pointAt = (id: number | null) => (): void => {
    pointedSet.value = id;
  };
  return (
    <li
      ref={item}
      class={isChosen ? "stop chosen" : "stop"}
      onMouseEnter={pointAt(set?.id ?? null)}
      onMouseLeave={pointAt(null)}
    >
      {way && <p class="way">{way}</p>}
      {isVisit ? (
        <>
          <b class="number">{mark}</b>
          <button
            type="button"
            id={`place-${node}`}
            class="place"
            aria-expanded={isChosen}
            onClick={choose}
          >
            {set?.mandatory && (
              <span role="img" aria-label="must see:">
                ◆{" "}
              </span>
            )}
            {name}
          </button>
        </>
      ) : (
        <>
          <b class={`number ${mark.toLowerCase()}`} />
          <p class="place">
            <span class="quiet">{mark}:</span> {name}
          </p>
        </>
      )}
      <p class={isLate ? "when late" : "when"}>
        {isLate && "⚠ "}
        {when}
      </p>
      <p class="details">
        {[isLate && "does not fit", opening, ...describeOwnCells(own.slice(0, MOST_CELLS_LISTED))]
          .filter(Boolean)
          .map((part, index) => (
            <span key={index}>{part} </span>
          ))}
      </p>
      {way && point && hasLatitudes(instance) && (
        <a
          href={navigationLink(instance, point)}
          target="_blank"
          rel="noreferrer"
          aria-label={`Navigate to ${name}`}
        >
          Navigate
        </a>
      )}
    </li>
  );
}

function DayMenu({
  shown,
  shift,
  route,
}: {
  shown: ShownPlan;
  shift: number;
  route?: Route;
}): JSX.Element {
  const { tour, plan } = shown;
  const instance = work.value?.instance ?? shown.instance;
  const [word, isKept] = [shiftWord(instance), plan.kept.includes(shift)];
  const only = shiftCount(instance) > 1 ? shift : undefined;
  const ofRoute = (
    label: string,
    run: (own: Route) => Promise<void>,
  ): MenuGroup["items"][number] => ({
    label,
    disabled: !route,
    run: () => route && run(route).catch(complain("Could not export")),
  });
  const groups: MenuGroup[] = [
    {
      heading: "Change it",
      items: [
        {
          label: "Start, end, times and break…",
          run: () => {
            openDialog.value = shift;
          },
        },
        {
          label: isKept ? "Let it be planned again" : "Keep it as it is",
          run: () => decide((trip) => withKept(trip, shift, !isKept)),
        },
      ],
    },
    {
      heading: "Take it along",
      items: [
        ofRoute("Link and QR code…", (own) => sendRoute(instance, own)),
        ofRoute("Print it", () => print(shift)),
        ofRoute("Calendar file", (own) => saveCalendar(instance, tour, own)),
        ...(hasLatitudes(instance)
          ? [ofRoute("GPX track", () => saveTour(instance, tour, "gpx", only))]
          : []),
      ],
    },
  ];
  return <Menu label={`This ${word}`} groups={groups} />;
}

export function DayPage({ shown, shift }: { shown: ShownPlan; shift: number }): JSX.Element {
  const { instance, tour, plan } = shown;
  const route = tour.routes.find((one) => one.shift === shift);
  const stops = useMemo(() => (route ? stopsOf(instance, route) : []), [route]);
  const isKept = plan.kept.includes(shift);
  const remarks = [
    route
      ? `${describeRoute(instance, route)}.`
      : isPlanning.value && !isKept
        ? ""
        : "It has no stop.",
    route && describeLateStart(instance, route),
    isKept && "Kept as it is.",
  ];
  return (
    <section
      aria-label={dayLabel(instance, shift)}
      class="day"
      style={routeStyle(instance, shift - 1)}
    >
      <div class="day-head">
        <div>
          <h3>{dayLabel(instance, shift)}</h3>
          <p class="quiet" data-testid="Day summary">
            {remarks.filter(Boolean).join(" ")}
          </p>
        </div>
        <DayMenu shown={shown} shift={shift} route={route} />
      </div>
      <ol>
        {stops.map((stop, position) => (
          <StopRow
            key={`${stop.node} ${position === 0}`}
            instance={instance}
            stop={stop}
            isLate={stop.trouble !== "" && (isKept || plan.isSettled)}
          />
        ))}
      </ol>
      {plan.done.length > 0 && <p class="quiet">Already done: {listSets(instance, plan.done)}.</p>}
    </section>
  );
}
