import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { isTerminal } from "../../lib/model/edit.ts";
import { formatMoment } from "../../lib/model/measures.ts";
import { capitalised } from "../../lib/model/notes.ts";
import { placeNames } from "../../lib/model/routes.ts";
import { inShift, shiftCount, shiftLabel } from "../../lib/model/shifts.ts";
import { ALGORITHM_TABLE, type Instance, LIMITS, type Tour } from "../../lib/model/types.ts";
import { formatNumber, listSets, setName } from "../../lib/model/wording.ts";
import { isTeam } from "../map/route-style.ts";
import {
  clicked,
  clickNode,
  fillsInOrder,
  keepClicks,
  opponent,
  playedRoute,
  playedTour,
  routeFault,
  startOpponent,
} from "../state/playing.ts";
import { againstBudget, excessOf, formatUse, measureName } from "../widgets/budget-use.ts";
import { Button } from "../widgets/button.tsx";
import { Choice } from "../widgets/fields.tsx";
import { Figure } from "../widgets/figure.tsx";

const MAX_LISTED_NODES = 2000;

/** The check's words, with places by name and times by the clock. */
function reworded(instance: Instance, fault: string): string {
  const names = placeNames(instance);
  const shift = Number(/^shift (\d+)/.exec(fault)?.[1] ?? 1);
  const text = fault
    .replace(
      /(reached at )([\d.]+)/,
      (_, words, time) => words + formatMoment(inShift(instance, shift), Number(time)),
    )
    .replace(/node (\d+)/g, (words, id) => names.get(Number(id)) || words);
  return `${capitalised(text)}.`;
}

function describeFault(instance: Instance, tour: Tour, fault: string): string {
  if (!fault.includes("exceeds")) return reworded(instance, fault);
  const route = tour.routes.find((one) => excessOf(instance, one) > 0);
  if (!route) return reworded(instance, fault);
  const subject = isTeam(instance) ? `${shiftLabel(instance, route.shift, true)} is over` : "Over";
  return `${subject} the budget by ${formatUse(instance, excessOf(instance, route))}.`;
}

function describeTour(instance: Instance, tour: Tour): string {
  const sentences = [
    routeFault.value && describeFault(instance, tour, routeFault.value),
    tour.missingSets.length > 0 && `Still to visit: ${listSets(instance, tour.missingSets)}.`,
  ];
  return sentences.filter(Boolean).join(" ") || "Your tour is feasible.";
}

/** The routes that have stops, and the next. */
function RoutePicker({ instance }: { instance: Instance }): JSX.Element {
  const used = clicked.value.reduce((most, { route }) => Math.max(most, route + 1), 0);
  const choices = Array.from(
    { length: Math.min(fillsInOrder(instance) ? used + 1 : LIMITS.vehicles, shiftCount(instance)) },
    (_, route) => [route, shiftLabel(instance, route + 1, true)] as const,
  );
  return (
    <Choice
      label="Add stops to"
      value={playedRoute.value}
      choices={choices}
      onChange={(route) => {
        playedRoute.value = route;
      }}
    />
  );
}

function describeMatch(tour: Tour): string {
  const result = opponent.result.value;
  if (!result) return opponent.active.value ? "The solver is at work." : "";
  const { label } = ALGORITHM_TABLE[result.algorithm];
  if (result.profit === null)
    return result.status === "infeasible"
      ? "No tour exists: nobody can win this one."
      : `${label} found no tour.`;
  const solver = `${label} has ${formatNumber(result.profit)}${result.status === "optimal" ? ", proved optimal" : ""}.`;
  if (tour.fault !== null) return `${solver} Yours does not count until it is feasible.`;
  if (tour.profit === result.profit) return `${solver} You have matched it.`;
  return tour.profit > result.profit
    ? `${solver} You beat it!`
    : `${solver} You have ${Math.floor((100 * tour.profit) / result.profit)}% of that.`;
}

/** The same as clicking the map, for a keyboard. */
function NodePicker({ instance }: { instance: Instance }): JSX.Element {
  const names = new Map(instance.nodes.map((id, index) => [id, instance.nodeNames[index]]));
  const choices = instance.sets
    .filter(({ id, nodes }) => !isTerminal(instance, id) || nodes.length > 1)
    .flatMap((set) =>
      set.nodes.map((node) => [node, names.get(node) || `${setName(set)}, node ${node}`] as const),
    )
    .slice(0, MAX_LISTED_NODES);
  const [picked, pick] = useState<number>();
  const node = (choices.find(([id]) => id === picked) ?? choices[0])?.[0];
  return (
    <>
      <Choice label="Or pick a stop" value={node} choices={choices} onChange={pick} />
      <Button
        disabled={node === undefined}
        onClick={() => node !== undefined && clickNode(instance, node)}
      >
        {clicked.value.some((click) => click.node === node) ? "Remove the stop" : "Add the stop"}
      </Button>
    </>
  );
}

export function PlayTab({ instance }: { instance: Instance }): JSX.Element {
  const tour = playedTour.value;
  const keep = (count: number): void => keepClicks(instance, count);
  return (
    <>
      <h2>Beat the solver</h2>
      <p class="quiet">
        Click nodes in the order of your visit. Click one again to leave it out, or another of its
        set to go there instead.
      </p>
      {isTeam(instance) && <RoutePicker instance={instance} />}
      <div aria-live="polite" class="stack" data-testid="Your tour">
        <dl class="figures">
          <Figure large name="Your profit" value={tour && formatNumber(tour.profit)} />
          <Figure
            large
            name={`Your ${measureName(instance).toLowerCase()}`}
            value={againstBudget(instance, tour)}
          />
        </dl>
        {tour && <p class={tour.fault ? "warning" : undefined}>{describeTour(instance, tour)}</p>}
        {tour && <p>{describeMatch(tour)}</p>}
      </div>
      <div class="row">
        <Button primary onClick={() => startOpponent(instance)}>
          Compare
        </Button>
        <Button disabled={clicked.value.length === 0} onClick={() => keep(-1)}>
          Take back
        </Button>
        <Button disabled={clicked.value.length === 0} onClick={() => keep(0)}>
          Start over
        </Button>
      </div>
      <NodePicker instance={instance} />
    </>
  );
}
