import type { JSX } from "preact";
import { parseDay } from "../../../lib/model/dates.ts";
import { InputError } from "../../../lib/model/errors.ts";
import { counted } from "../../../lib/model/notes.ts";
import { formatClock, parseClockSpan } from "../../../lib/model/quantities.ts";
import { namesShifts, shiftsADay } from "../../../lib/model/shifts.ts";
import { timeUnit } from "../../../lib/model/trip.ts";
import { type Interval, LIMITS, type Preference } from "../../../lib/model/types.ts";
import { Button, FileButton } from "../button.tsx";
import { Choice, TextField } from "../fields.tsx";
import { NumberField } from "../number-field.tsx";
import type { TripForm } from "./trip-form.ts";

const PREFERENCE_NAMES: [Preference, string][] = [
  ["time", "The least time"],
  ["travel", "The least travel"],
  ["balance", "Even routes"],
];

export function DateField({ instance, given, onChange }: TripForm): JSX.Element {
  const change = (text: string): void => {
    if (text && !parseDay(text))
      throw new InputError("enter a date that exists, such as 2027-05-03, or a weekday");
    onChange({ date: text || (given ? undefined : null) });
  };
  return (
    <TextField
      label="First day"
      value={given?.date ?? instance?.date ?? ""}
      placeholder="2027-05-03 or Monday"
      onChange={change}
    />
  );
}

export function CountField({
  instance,
  given,
  onChange,
  option,
  label,
}: TripForm & { option: "days" | "vehicles"; label: string }): JSX.Element | null {
  // A table of shifts says how many there are.
  const isListed = instance?.shifts && (given || namesShifts(instance));
  if (isListed && (given?.[option] ?? instance[option] ?? 1) === 1) return null;
  const own = instance && option === "vehicles" ? shiftsADay(instance) : instance?.days;
  return (
    <NumberField
      label={label}
      value={given?.[option] ?? own ?? 1}
      min={1}
      max={LIMITS.vehicles}
      whole
      onChange={(count) => onChange({ [option]: count })}
    />
  );
}

export function BreakField({ instance, given, onChange }: TripForm): JSX.Element | null {
  if (instance && !timeUnit(instance) && !given?.break) return null;
  return (
    <BreakInput
      value={given?.break ? parseClockSpan(given.break) : instance?.breakTime}
      onChange={(span) =>
        onChange({ break: span?.map(formatClock).join("-") ?? (given ? undefined : null) })
      }
    />
  );
}

export function BreakInput(props: {
  value?: Interval;
  onChange(span: Interval | undefined): void;
}): JSX.Element {
  const change = (text: string): void => {
    const span = parseClockSpan(text);
    if (text && !span) throw new InputError("enter two times, such as 12:30-13:30");
    props.onChange(span);
  };
  return (
    <TextField
      label="Break"
      value={props.value?.map(formatClock).join("-") ?? ""}
      placeholder="such as 12:30-13:30"
      onChange={change}
    />
  );
}

export function PreferenceField({ instance, given, onChange }: TripForm): JSX.Element {
  return (
    <Choice<Preference>
      label="Among equal plans"
      value={given?.prefer ?? instance?.preference ?? "time"}
      choices={PREFERENCE_NAMES}
      onChange={(prefer) => onChange({ prefer })}
    />
  );
}

export interface ShiftsForm {
  /** Whether a file of shifts has been given, even if it cannot be read. */
  hasShiftFile?: boolean;
  /** Without a file, the shifts are taken away. */
  onShifts(file: File | undefined): void;
}

export function ShiftsField({
  instance,
  hasShiftFile,
  onShifts,
}: TripForm & ShiftsForm): JSX.Element {
  const count = instance?.shifts?.length;
  return (
    <div class="field wide">
      <p class="quiet">
        {count
          ? `${counted(count, "shift")}, each with its own terms`
          : "Do the days or drivers differ?"}
      </p>
      <div class="row">
        <FileButton label="Table of shifts" onPick={onShifts}>
          {count ? "Other shifts…" : "Add a table of shifts…"}
        </FileButton>
        {(hasShiftFile ?? count) ? (
          <Button onClick={() => onShifts(undefined)}>Remove them</Button>
        ) : null}
      </div>
    </div>
  );
}
