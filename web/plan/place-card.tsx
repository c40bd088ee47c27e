import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { InputError } from "../../lib/model/errors.ts";
import { inMinutes } from "../../lib/model/measures.ts";
import { capitalised } from "../../lib/model/notes.ts";
import { describeOwnCells } from "../../lib/model/own-columns.ts";
import { formatClock, MINUTES_A_DAY } from "../../lib/model/quantities.ts";
import { stopCount } from "../../lib/model/routes.ts";
import { shiftCount, shiftOf, shiftsADay, shiftsOf } from "../../lib/model/shifts.ts";
import { timeUnit } from "../../lib/model/trip.ts";
import type { Instance, NodeSet, Route } from "../../lib/model/types.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import {
  canPlanFromStop,
  withMoved,
  withOnlyIn,
  withRestFrom,
  withWish,
} from "../../lib/plan/decisions.ts";
import { dayLabel, roughDuration, shiftWord } from "../../lib/plan/wording.ts";
import { editNodes } from "../state/editing.ts";
import { withVisitTime } from "../state/place-edits.ts";
import { PlaceTimes } from "../tabs/place-times.tsx";
import { Button } from "../widgets/button.tsx";
import { Choice, TextField } from "../widgets/fields.tsx";
import { Fold } from "../widgets/fold.tsx";
import { readClock } from "../widgets/trip/span-field.tsx";
import { shownTime, takesTimes } from "../widgets/trip/trip-form.ts";
import { Card } from "./card.tsx";
import { turnTo } from "./choice.ts";
import { decide } from "./deciding.ts";
import type { ShownPlan } from "./planning.ts";
import { termsOf } from "./stops.ts";

interface Props {
  instance: Instance;
  node: number;
}

/** In minutes. Visits up to the first are changed in the smaller steps. */
const [SHORT_VISIT, SMALL_STEP, LARGE_STEP] = [30, 5, 15];

function VisitStepper({ instance, node }: Props): JSX.Element {
  const visitIn = (one: Instance): number => one.visitTimes?.[one.nodes.indexOf(node)] ?? 0;
  const step = (way: -1 | 1) => (): Promise<void> =>
    editNodes((before) => {
      const minutes = shownTime(before, visitIn(before));
      const by = minutes + way > SHORT_VISIT ? LARGE_STEP : SMALL_STEP;
      return withVisitTime(before, node, String(Math.max(0, minutes + way * by)));
    });
  return (
    <div class="stepper">
      <Button label="Less time" onClick={step(-1)}>
        −
      </Button>
      <span>{roughDuration(instance, visitIn(instance))}</span>
      <Button label="More time" onClick={step(1)}>
        +
      </Button>
    </div>
  );
}

function OnlyIn({ instance, node, set }: Props & { set: NodeSet }): JSX.Element {
  const [word, aDay] = [shiftWord(instance), shiftsADay(instance)];
  const numbers = shiftsOf(instance).map(({ number }) => number);
  const days = Array.from({ length: aDay > 1 ? (instance.days ?? 0) : 0 }, (_, day) =>
    numbers.slice(day * aDay, (day + 1) * aDay),
  );
  const wholeDays = { ...instance, vehicles: undefined, shifts: undefined };
  const choices: [string, string][] = [
    ["", `Any ${word}`],
    ...days.map((own, day): [string, string] => [
      own.join(),
      `Only ${dayLabel(wholeDays, day + 1, true)}`,
    ]),
    ...numbers.map((number): [string, string] => [
      String(number),
      `Only ${dayLabel(instance, number, true)}`,
    ]),
  ];
  const pins = instance.pins?.[instance.nodes.indexOf(node)] ?? [];
  const isOffered = choices.some(([value]) => value === pins.join());
  return (
    <Choice
      label={capitalised(word)}
      value={pins.join()}
      choices={isOffered ? choices : [[pins.join(), `Only ${pins.join(", ")}`], ...choices]}
      onChange={(value) =>
        decide((trip) => withOnlyIn(trip, set.id, value.split(",").filter(Boolean).map(Number)))
      }
    />
  );
}

function RestFrom({ instance, node, route }: Props & { route: Route }): JSX.Element {
  const { departure = 0 } = shiftOf(instance, route.shift);
  const planned = Math.round(
    departure + (inMinutes(instance, route.leave[route.nodes.indexOf(node)] ?? 0) ?? 0),
  );
  const [typed, setTyped] = useState<number>();
  const read = (text: string): void => {
    const clock = readClock(text);
    // A route may pass midnight.
    const time = clock + MINUTES_A_DAY * Math.round((planned - clock) / MINUTES_A_DAY);
    if (time < 0) throw new InputError("enter a time on this day");
    setTyped(time);
  };
  const planRest = (): void => {
    turnTo(route.shift);
    void decide((trip) => withRestFrom(trip, node, typed ?? planned));
  };
  return (
    <div class="place-times rest-from">
      <TextField label="Leave here at" value={formatClock(typed ?? planned)} onChange={read} />
      <Button onClick={planRest}>Plan the rest again</Button>
    </div>
  );
}

export function PlaceCard({
  shown,
  node,
  set,
  reason,
}: {
  shown: ShownPlan;
  node: number;
  set: NodeSet;
  reason?: string;
}): JSX.Element {
  const { instance, plan, tour } = shown;
  const isMoreOpen = useSignal(false);
  const index = instance.nodes.indexOf(node);
  const route = tour.routes.find(({ nodes }) => nodes.includes(node));
  const position = route?.nodes.indexOf(node) ?? 0;
  const isSkipped = plan.skipped.includes(set.id);
  const { opening, own } = termsOf(instance, index);
  const where = route
    ? `Stop ${position}${shiftCount(instance) > 1 ? ` of ${dayLabel(instance, route.shift, true)}` : ""}`
    : (reason ??
      (plan.done.includes(set.id)
        ? "Already done"
        : `The plan has another place of ${set.name || "its set"}`));
  const toggle = (wish: "must see" | "skip", isOn: boolean) => (): Promise<void> =>
    decide((trip) => withWish(trip, set.id, isOn ? "if it fits" : wish));
  const move = (label: string, step: -1 | 1, isAtEnd: boolean): JSX.Element => (
    // Not disabled, which would take the focus from a keyboard that has just moved the stop to the end.
    <button
      type="button"
      aria-disabled={isAtEnd}
      onClick={() => isAtEnd || decide((trip) => withMoved(trip, node, step))}
    >
      {label}
    </button>
  );
  const canPlanRest = route && canPlanFromStop(instance, route.shift);
  return (
    <Card node={node} title={instance.nodeNames[index] ?? ""}>
      <p class="quiet">
        {where}. Score {formatNumber(set.profit)}
        {!route && opening && `, ${opening}`}.
      </p>
      <div class="row">
        <Button pressed={set.mandatory} onClick={toggle("must see", set.mandatory)}>
          Must see
        </Button>
        <Button pressed={isSkipped} onClick={toggle("skip", isSkipped)}>
          Skip
        </Button>
        {route && move("Earlier", -1, position === 1)}
        {route && move("Later", 1, position === stopCount(route))}
      </div>
      <div class="row">
        {takesTimes(instance) && timeUnit(instance) && (
          <VisitStepper instance={instance} node={node} />
        )}
        {shiftCount(instance) > 1 && <OnlyIn instance={instance} node={node} set={set} />}
      </div>
      {(takesTimes(instance) || own.length > 0) && (
        <Fold
          title={canPlanRest ? "Hours, and planning again from here" : "Hours and notes"}
          isOpen={isMoreOpen}
        >
          {own.length > 0 && <p class="quiet">{describeOwnCells(own).join("; ")}</p>}
          {takesTimes(instance) && <PlaceTimes instance={instance} node={node} />}
          {canPlanRest && <RestFrom key={node} instance={instance} node={node} route={route} />}
        </Fold>
      )}
    </Card>
  );
}
