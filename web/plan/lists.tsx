// The two pages beside the days: all of them in short, and what is left out.
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { shiftsOf } from "../../lib/model/shifts.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import { withWish } from "../../lib/plan/decisions.ts";
import type { LeftOutPlace } from "../../lib/plan/outcome.ts";
import { dayLabel, describeRoute } from "../../lib/plan/wording.ts";
import { routeStyle } from "../map/time-bars.tsx";
import { chosenNode } from "../state/node-editor.ts";
import { canPlaceNodes } from "../state/node-edits.ts";
import { Button } from "../widgets/button.tsx";
import { choosePlace, placing, turnTo } from "./choice.ts";
import { decide } from "./deciding.ts";
import type { ShownPlan } from "./planning.ts";

/** Thousands of rows would stall the page. */
const PAGE_ROWS = 50;

export function Overview({ shown: { instance, tour, plan } }: { shown: ShownPlan }): JSX.Element {
  return (
    <ul class="entries">
      {shiftsOf(instance).map(({ number }) => {
        const route = tour.routes.find(({ shift }) => shift === number);
        return (
          <li key={number} class={route && "of-route"} style={routeStyle(instance, number - 1)}>
            <button type="button" class="entry" onClick={() => turnTo(number)}>
              <b>{dayLabel(instance, number)}</b>
              <span class="quiet">
                {route ? describeRoute(instance, route) : "Not used"}
                {plan.kept.includes(number) && ", kept as it is"}
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}

export function LeftOutList({
  shown: { instance },
  places,
}: {
  shown: ShownPlan;
  places: LeftOutPlace[];
}): JSX.Element {
  const [rows, setRows] = useState(PAGE_ROWS);
  const { nodes = [], nodeNames = [] } = instance.unplaced ?? {};
  const place = (node: number): void => {
    choosePlace(null);
    placing.value = { node };
  };
  const add = (setId: number, node: number): void => {
    // Its row goes, and its card takes the focus.
    choosePlace(node);
    void decide((trip) => withWish(trip, setId, "must see"));
  };
  if (nodes.length + places.length === 0) return <p class="quiet">Every place is in the plan.</p>;
  return (
    <>
      <ul class="entries" aria-label="Left out">
        {nodes.slice(0, rows).map((node, index) => (
          <li key={`unplaced ${node}`}>
            <p class="entry">
              <b>{nodeNames[index]}</b>
              <span class="quiet">It has no position.</span>
            </p>
            <Button
              id={`place-${node}`}
              label={`Place ${nodeNames[index]} on the map`}
              disabled={!canPlaceNodes(instance)}
              onClick={() => place(node)}
            >
              Place it
            </Button>
          </li>
        ))}
        {places.slice(0, rows).map(
          ({
            set: {
              id,
              profit,
              mandatory,
              nodes: [node = -1],
            },
            name,
            reason,
          }) => (
            <li key={id}>
              <button
                type="button"
                id={`place-${node}`}
                class="entry"
                aria-expanded={chosenNode.value === node}
                onClick={() => choosePlace(node)}
              >
                <b>
                  {mandatory && "◆ "}
                  {name}
                </b>
                <span class="quiet">
                  Score {formatNumber(profit)}. {reason}.
                </span>
              </button>
              {!mandatory && (
                <Button label={`Add ${name}`} onClick={() => add(id, node)}>
                  Add
                </Button>
              )}
            </li>
          ),
        )}
      </ul>
      {Math.max(nodes.length, places.length) > rows && (
        <Button onClick={() => setRows(rows + 4 * PAGE_ROWS)}>Show more</Button>
      )}
    </>
  );
}
