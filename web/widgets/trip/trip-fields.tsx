import type { JSX } from "preact";
import { InputError } from "../../../lib/model/errors.ts";
import type { NamedPlace } from "../../../lib/model/find-place.ts";
import { convert, formatClock, NAMED_SPEEDS, parseClock } from "../../../lib/model/quantities.ts";
import { hasClockTimes, metricUnit, timeUnit } from "../../../lib/model/trip.ts";
import type { Instance } from "../../../lib/model/types.ts";
import { Button } from "../button.tsx";
import { TextField } from "../fields.tsx";
import { NumberField } from "../number-field.tsx";
import { PlacePicker } from "../place-picker.tsx";
import {
  BreakField,
  CountField,
  DateField,
  PreferenceField,
  ShiftsField,
  type ShiftsForm,
} from "./day-fields.tsx";
import { SpeedField, UnitField } from "./travel-fields.tsx";
import { shownTime, type TripForm, takesTimes, visitTimesIn } from "./trip-form.ts";

/** The same budget as a time, on foot unless there is a speed. */
function PlanByTime({ instance, onChange }: TripForm & { instance: Instance }): JSX.Element {
  const speed = instance.speed ?? convert(NAMED_SPEEDS.walk, "km", metricUnit(instance) ?? "km");
  const budget = `${Math.ceil((60 * instance.budget) / speed)}min`;
  return (
    <div class="field">
      <p class="quiet">Visits and hours need a budget in time.</p>
      <Button onClick={() => onChange({ budget, ...(!instance.speed && { speed: "walk" }) })}>
        Plan by time
      </Button>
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
    if (text && parseClock(text) === undefined)
      throw new InputError("enter a time of day, such as 09:00 or 9am");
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

/** Undefined for an end of several nodes, which only a file can give. */
function endOf({ endAnywhere, startSet, endSet, sets }: Instance): string | number | undefined {
  if (endAnywhere) return "anywhere";
  if (endSet === startSet) return "start";
  const [only, second] = sets.find(({ id }) => id === endSet)?.nodes ?? [];
  return second === undefined ? only : undefined;
}

interface Props extends TripForm, ShiftsForm {
  places: NamedPlace[];
  /** The options to show, if not all. */
  only?: string[];
}

/** All of a trip but its budget. `data-option` lets a note lead to its field. */
export function TripFields(form: Props): JSX.Element {
  const { instance, given, places, only, onChange } = form;
  const end = given?.end ?? (instance && endOf(instance));
  const fields = {
    unit: <UnitField {...form} />,
    speed: <SpeedField {...form} />,
    visit: <VisitField {...form} />,
    depart: <DepartureField {...form} />,
    end: (
      <PlacePicker
        label="End at"
        value={end}
        places={places}
        words={[
          ...(end === undefined ? [[end, "The file's end"] as [undefined, string]] : []),
          ["start", "The start"],
          ["anywhere", "Anywhere: the last stop"],
        ]}
        onChange={(picked) => onChange({ end: picked })}
      />
    ),
    vehicles: <CountField {...form} option="vehicles" label="Vehicles" />,
    date: <DateField {...form} />,
    days: <CountField {...form} option="days" label="Days" />,
    break: <BreakField {...form} />,
    shifts: <ShiftsField {...form} />,
    prefer: <PreferenceField {...form} />,
  };
  return (
    <div class="trip-fields stack">
      {Object.entries(fields)
        .filter(([option]) => only?.includes(option) ?? true)
        .map(([option, field]) => (
          <div key={option} class="stack" data-option={option}>
            {field}
          </div>
        ))}
    </div>
  );
}
