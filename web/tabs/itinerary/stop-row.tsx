import { useComputed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { isTerminal } from "../../../lib/model/edit.ts";
import { type ItineraryRow, pausedBetween } from "../../../lib/model/itinerary.ts";
import { formatDuration } from "../../../lib/model/measures.ts";
import { startsShift } from "../../../lib/model/shifts.ts";
import type { Instance, Route } from "../../../lib/model/types.ts";
import { stopNumber } from "../../map/route-style.ts";
import { describeOpening, Span, StopSpans } from "../../map/time-bars.tsx";
import { chosenNode, markedSet } from "../../state/node-editor.ts";
import { openTimes } from "../../state/place-times.ts";
import { pointedSet } from "../../state/work.ts";

interface Props {
  instance: Instance;
  route: Route;
  /** The same on the axis that all routes share. */
  drawn: Route;
  position: number;
  row: ItineraryRow;
  /** The node's place in the instance's lists. */
  index: number;
  /** The time that the bar spans; without one there is no bar. */
  horizon?: number;
}

function legOf({ instance, route, position, row }: Props): string {
  if (instance.speed === undefined) return row.leg;
  const [left = 0, arrive = 0] = [route.leave[position - 1], route.arrive[position]];
  return `${row.leg}, ${formatDuration(instance, arrive - left - pausedBetween(route, left, arrive))}`;
}

function detailsOf({ instance, row, index }: Props, isVisit: boolean): string[] {
  const parts = [
    row.set,
    row.profit && `profit ${row.profit}`,
    row.mandatory && "mandatory",
    isVisit && describeOpening(instance, index),
    row.wait && `wait ${row.wait}, until ${row.begin}`,
  ];
  return parts.flatMap((part) => part || []);
}

export function StopRow(props: Props): JSX.Element {
  const { instance, route, drawn, position, row, horizon } = props;
  const setId = route.sets[position] ?? -1;
  const isVisit = !isTerminal(instance, setId);
  const item = useRef<HTMLLIElement>(null);
  const isMarked = useComputed(() => isVisit && markedSet.value === setId).value;
  const isChosen = useComputed(() => isVisit && chosenNode.value === row.node).value;
  useEffect(() => {
    // Only beside the map. Below it, scrolling would take the map away from the user's finger.
    const side = item.current?.closest(".side");
    if (isChosen && side && side.scrollHeight > side.clientHeight)
      item.current?.scrollIntoView({ block: "nearest" });
  }, [isChosen]);
  const point = (id: number | null) => (): void => {
    pointedSet.value = id;
  };
  const choose = (): void => {
    chosenNode.value = isChosen ? null : row.node;
  };
  const ends = startsShift(instance, setId) ? "start" : "end";
  return (
    <li
      ref={item}
      class={isMarked ? "stop marked" : "stop"}
      onPointerEnter={point(setId)}
      onPointerLeave={point(null)}
    >
      {position > 0 && (
        <p class="leg">
          {[legOf(props), row.pause && `break ${row.pause}`].filter(Boolean).join("; ")}
        </p>
      )}
      {isVisit ? (
        <>
          <b class="number">{stopNumber(instance, route.shift - 1, position)}</b>
          <button type="button" class="place" aria-pressed={isChosen} onClick={choose}>
            {row.mandatory && <span aria-hidden="true">◆ </span>}
            {row.place}
          </button>
        </>
      ) : (
        <>
          <b class={`number ${ends}`} />
          <p class="place">
            <span class="quiet">{row.stop}:</span> {row.place}
          </p>
        </>
      )}
      <p class="when">{[...new Set([row.arrive, row.leave])].filter(Boolean).join(" – ")}</p>
      <p class="details">
        {detailsOf(props, isVisit).map((part) => (
          <span key={part}>{part} </span>
        ))}
      </p>
      {horizon !== undefined && isVisit && (
        <div class="track" aria-hidden="true">
          {openTimes(instance, drawn, position).map((during) => (
            <Span key={during.join()} kind="open" during={during} horizon={horizon} />
          ))}
          <StopSpans route={drawn} position={position} horizon={horizon} isVisit />
        </div>
      )}
    </li>
  );
}
