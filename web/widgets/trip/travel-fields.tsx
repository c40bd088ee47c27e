import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { convert, isTime, NAMED_SPEEDS } from "../../../lib/model/quantities.ts";
import { metricUnit } from "../../../lib/model/trip.ts";
import type { Unit } from "../../../lib/model/types.ts";
import { Choice } from "../fields.tsx";
import { NumberField } from "../number-field.tsx";
import { lengthUnit, speedOf, speedUnit, type TripForm } from "./trip-form.ts";

const UNIT_NAMES: Record<Unit, string> = {
  m: "metres",
  km: "kilometres",
  mi: "miles",
  s: "seconds",
  min: "minutes",
  h: "hours",
};
const WAYS = { walk: "Walk", cycle: "Cycle", drive: "Drive" } as const;
type Way = keyof typeof WAYS;

const speedText = (form: TripForm, speed: number): string =>
  `${speed}${lengthUnit(form) || !form.instance ? `${speedUnit(form)}/h` : ""}`;

/** What a matrix or a plane is measured in. Degrees need none. */
export function UnitField(form: TripForm): JSX.Element | null {
  const { instance, onChange } = form;
  if (instance?.streets) return null;
  if (instance && metricUnit({ ...instance, unit: undefined })) return null;
  const [unit, speed] = [lengthUnit(form), speedOf(form)];
  const isPlane = instance && instance.metric !== "EXPLICIT";
  const units = (Object.keys(UNIT_NAMES) as Unit[])
    .filter((one) => one === unit || !isTime(one) || !(isPlane || speed !== undefined))
    .map((one) => [one, UNIT_NAMES[one]] as const);
  return (
    <Choice<Unit | undefined>
      label={isPlane ? "Coordinates are in" : "Distances are in"}
      value={unit}
      choices={unit ? units : [[undefined, "no unit"], ...units]}
      onChange={(chosen) =>
        onChange({ unit: chosen, ...(unit && speed && { speed: speedText(form, speed) }) })
      }
    />
  );
}

export function SpeedField(form: TripForm): JSX.Element | null {
  const { instance, given, onChange } = form;
  const [typing, setTyping] = useState(false);
  const [unit, speed] = [lengthUnit(form), speedOf(form)];
  const hasUnit = unit !== undefined || !instance;
  if (isTime(unit) || (!hasUnit && speed === undefined)) return null;
  const rate = speedUnit(form) === "mi" ? "mph" : "km/h";
  const speedBy = (way: Way): number => convert(NAMED_SPEEDS[way], "km", speedUnit(form));
  const ways = hasUnit ? (Object.keys(WAYS) as Way[]) : [];
  const isOnStreets = Boolean(instance?.streets ?? given?.streets);
  const mode = isOnStreets ? (given?.mode ?? instance?.streets?.mode) : undefined;
  const named = ways.find((way) => speedBy(way) === speed && way === (mode ?? way));
  const textOf = (one: Way): string =>
    isOnStreets && one === "drive"
      ? "Drive, at each road's speed"
      : `${WAYS[one]}, ${Number(speedBy(one).toPrecision(2))} ${rate}`;
  const way = typing ? "other" : speed === undefined ? null : (named ?? "other");
  return (
    <>
      <Choice<Way | "other" | null>
        label="Travel"
        value={way}
        choices={[
          ...(instance?.timeBudget || isOnStreets
            ? []
            : [[null, instance ? "Not timed" : "Choose…"] as const]),
          ...ways.map((one) => [one, textOf(one)] as const),
          ...(mode === "drive" ? [] : [["other", "At another speed"] as const]),
        ]}
        onChange={(chosen) => {
          setTyping(chosen === "other");
          if (chosen !== "other") onChange({ speed: chosen });
        }}
      />
      {way === "other" && (
        <NumberField
          label={hasUnit ? `Travel at (${rate})` : "Distance an hour"}
          value={speed && Number(speed.toPrecision(6))}
          min={0.001}
          onChange={(value) => value && onChange({ speed: speedText(form, value) })}
        />
      )}
    </>
  );
}
