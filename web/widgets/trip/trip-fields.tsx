import type { JSX } from "preact";
import { InputError } from "../../../lib/model/errors.ts";
import type { NamedPlace } from "../../../lib/model/find-place.ts";
import { endOfShift } from "../../../lib/model/measures.ts";
import { formatClock, parseClock } from "../../../lib/model/quantities.ts";
import { hasClockTimes, timeUnit } from "../../../lib/model/trip.ts";
import type { Instance } from "../../../lib/model/types.ts";
import { USUAL_DEPARTURE, usualDay } from "../../../lib/model/usual-day.ts";
import { Button } from "../button.tsx";
import { TextField } from "../fields.tsx";
import { NumberField } from "../number-field.tsx";
import { type Picked, PlacePicker } from "../place-picker.tsx";
import { BudgetInput } from "./budget-input.tsx";
import {
  BreakField,
  CountField,
  DateField,
  PreferenceField,
  ShiftsField,
  type ShiftsForm,
} from "./day-fields.tsx";
import { readClock, SpanField } from "./span-field.tsx";
import { SpeedField, UnitField } from "./travel-fields.tsx";
import { endChoice, shownTime, type TripForm, takesTimes, visitTimesIn } from "./trip-form.ts";

function PlanByTime({ instance, onChange }: TripForm & { instance: Instance }): JSX.Element {
  const day = { ...usualDay(instance), depart: formatClock(instance.departure ?? USUAL_DEPARTURE) };
  return (
    <div class="field">
      <p class="quiet">Visits and hours need times of day.</p>
      <Button onClick={() => onChange(day)}>Plan by time</Button>
    </div>
  );
}

function VisitField(form: TripForm): JSX.Element {
  const { instance, given, onChange } = form;
  if (instance && !takesTimes(instance) && !given?.visit)
    return <PlanByTime {...form} instance={instance} />;
  const [only = 0, second] = instance ? visitTimesIn(instance) : [];
  const common =
    instance && only > 0 && second === undefined ? shownTime(instance, only) : undefined;
  return (
    <NumberField
      label="Each visit takes"
      hint={instance && !timeUnit(instance) ? "as a distance" : "minutes"}
      value={given?.visit === undefined ? common : Number(given.visit)}
      placeholder={second === undefined ? "no time" : "its own time"}
      min={0}
      // In the importer an empty field leaves the file's own times.
      onChange={(visit) => onChange({ visit: given ? visit : (visit ?? 0) })}
    />
  );
}

function DepartureField({ instance, given, onChange }: TripForm): JSX.Element | null {
  if (instance && !timeUnit(instance) && !given?.depart) return null;
  const departure = given?.depart ? parseClock(given.depart) : instance?.departure;
  const change = (text: string): void => {
    if (text) readClock(text);
    if (!text && !given && instance && hasClockTimes(instance) && !instance.shifts)
      throw new InputError("opening hours need a departure time");
    onChange({ depart: text || (given ? undefined : null) });
  };
  return (
    <TextField
      label="Leave at"
      value={departure === undefined ? "" : formatClock(departure)}
      placeholder="such as 09:00"
      onChange={change}
    />
  );
}

function DaySpan({ instance, onChange }: TripForm): JSX.Element | null {
  const end = instance && endOfShift(instance, instance);
  if (end === undefined) return null;
  return (
    <SpanField
      span={[instance?.departure ?? 0, end]}
      onChange={([from, to]) => onChange({ depart: formatClock(from), budget: `${to - from}min` })}
    />
  );
}

export function EndPicker(props: {
  value: Picked;
  places: NamedPlace[];
  onChange(end: Picked): void;
}): JSX.Element {
  const own: [Picked, string][] = props.value === undefined ? [[undefined, "The file's end"]] : [];
  return (
    <PlacePicker
      {...props}
      label="End at"
      words={[...own, ["start", "The start"], ["anywhere", "Anywhere: the last stop"]]}
    />
  );
}

export const TRIP_FIELDS = [
  "unit",
  "speed",
  "visit",
  "depart",
  "end",
  "vehicles",
  "date",
  "days",
  "break",
  "shifts",
  "prefer",
] as const;
export type TripField = (typeof TRIP_FIELDS)[number] | "span" | "budget";

/** What a person knows of their trip, in the order to ask it, and then the rest. */
export function questionsFor(
  instance: Instance,
  hasOwnVisits: boolean,
): [first: TripField[], more: TripField[]] {
  const hasClock = endOfShift(instance, instance) !== undefined;
  const first: TripField[] = [
    "date",
    "days",
    "vehicles",
    ...(hasClock ? (["span"] as const) : (["budget", "depart", "unit"] as const)),
    "speed",
    ...(hasOwnVisits && hasClock ? [] : (["visit"] as const)),
  ];
  const more: TripField[] = ["end", "break", "visit", "prefer", "budget", "unit", "shifts"];
  return [first, more.filter((field) => !first.includes(field))];
}

interface Props extends TripForm, ShiftsForm {
  places: NamedPlace[];
  only: readonly TripField[];
}

/** `data-option` lets a note lead to its field. */
export function TripFields(form: Props): JSX.Element {
  const { instance, given, places, only, onChange } = form;
  const end = given?.end ?? (instance && endChoice(instance, instance));
  const fields = {
    span: <DaySpan {...form} />,
    budget: <BudgetInput {...form} label="Limit" />,
    unit: <UnitField {...form} />,
    speed: <SpeedField {...form} />,
    visit: <VisitField {...form} />,
    depart: <DepartureField {...form} />,
    end: <EndPicker value={end} places={places} onChange={(picked) => onChange({ end: picked })} />,
    vehicles: <CountField {...form} option="vehicles" label="Vehicles" />,
    date: <DateField {...form} />,
    days: <CountField {...form} option="days" label="Days" />,
    break: <BreakField {...form} />,
    shifts: <ShiftsField {...form} />,
    prefer: <PreferenceField {...form} />,
  };
  return (
    <div class="trip-fields stack">
      {only.map((option) => (
        <div key={option} class="stack" data-option={option === "span" ? "depart" : option}>
          {fields[option]}
        </div>
      ))}
    </div>
  );
}
