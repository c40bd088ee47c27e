import type { JSX } from "preact";
import { useState } from "preact/hooks";
import {
  convert,
  isTime,
  NAMED_SPEEDS,
  parseQuantity,
  type Quantity,
} from "../../../lib/model/quantities.ts";
import { sharesBudget, shiftCount } from "../../../lib/model/shifts.ts";
import type { Instance, Unit } from "../../../lib/model/types.ts";
import { NumberField } from "../number-field.tsx";
import { lengthUnit, speedOf, speedUnit, type TripForm, unitOfBudget } from "./trip-form.ts";

const LENGTHS: Unit[] = ["km", "m", "mi"];
const TIMES: Unit[] = ["min", "h"];

/** Round times read better in a larger unit: 4 h, not 14,400 s. */
function plainestUnit(budget: number, unit: Unit): Unit {
  if (!isTime(unit)) return unit;
  const minutes = convert(budget, unit, "min");
  if (minutes >= 120 && minutes % 15 === 0) return "h";
  return Number.isInteger(minutes) ? "min" : unit;
}

function shownBudget({ instance, given }: TripForm, chosen?: Unit): Partial<Quantity> {
  const own = instance && unitOfBudget(instance);
  const typed = parseQuantity(given?.budget ?? "");
  const { value = instance?.budget, unit: from = own } = typed ?? {};
  if (value === undefined || !from) return { value };
  const usual = typed?.unit === "h" ? from : plainestUnit(value, from);
  const unit = chosen && isTime(chosen) === isTime(from) ? chosen : usual;
  return { value: unit === from ? value : Number(convert(value, from, unit).toPrecision(6)), unit };
}

function unitsOffered(form: TripForm, shown: Unit | undefined): (Unit | undefined)[] {
  const unit = lengthUnit(form);
  if (form.instance && !unit) return shown ? [...new Set([shown, ...TIMES])] : [];
  return [...new Set([...(isTime(unit) ? [] : LENGTHS), ...TIMES, shown])];
}

function hintFor(instance: Instance | undefined): string | undefined {
  if (instance && !sharesBudget(instance)) return "of shifts without their own";
  return instance && shiftCount(instance) > 1 ? "of each route" : undefined;
}

/** The budget, with a choice of unit where the instance has one. It also takes "9h" or "6 km". */
export function BudgetInput(form: TripForm & { label?: string }): JSX.Element {
  const [chosen, choose] = useState<Unit>();
  const { value, unit } = shownBudget(form, chosen);
  const offered = unitsOffered(form, unit);
  const apply = (budget: number | undefined, inUnit: Unit | undefined): void => {
    choose(inUnit);
    if (budget === undefined) return;
    const needsSpeed = isTime(inUnit) && !isTime(lengthUnit(form)) && speedOf(form) === undefined;
    form.onChange({
      budget: inUnit ? `${budget}${inUnit}` : budget,
      ...(needsSpeed && { speed: "walk" }),
    });
  };
  const takeText = (text: string): boolean => {
    const typed = parseQuantity(text);
    if (typed) apply(typed.value, typed.unit);
    return typed !== undefined;
  };
  // The budget stays what it is. Between a length and a time, the speed converts it.
  const changeUnit = (to: Unit | undefined): void => {
    if (value === undefined || !unit || !to) apply(value, to);
    else if (isTime(unit) === isTime(to)) choose(to);
    else {
      const [speed = NAMED_SPEEDS.walk, way] = [speedOf(form), speedUnit(form)];
      const other = isTime(to)
        ? convert(convert(value, unit, way) / speed, "h", to)
        : convert(convert(value, unit, "h") * speed, way, to);
      apply(Number(other.toPrecision(3)), to);
    }
  };
  return (
    <NumberField
      label={form.label ?? "Budget"}
      hint={hintFor(form.instance)}
      value={value}
      min={0}
      onChange={(budget) => apply(budget, unit ?? (offered.length > 0 ? chosen : undefined))}
      onText={takeText}
    >
      {offered.length > 0 && (
        <select
          aria-label="Counted in"
          value={offered.indexOf(unit ?? chosen)}
          onChange={({ currentTarget }) => changeUnit(offered[Number(currentTarget.value)])}
        >
          {offered.map((one, index) => (
            <option key={one} value={index}>
              {one === "mi" ? "miles" : (one ?? "unit")}
            </option>
          ))}
        </select>
      )}
    </NumberField>
  );
}
