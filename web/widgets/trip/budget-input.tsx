import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { convert, isTime, parseQuantity, type Quantity } from "../../../lib/model/quantities.ts";
import { sharesBudget, shiftCount } from "../../../lib/model/shifts.ts";
import type { Instance, Unit } from "../../../lib/model/types.ts";
import { NumberField } from "../number-field.tsx";
import { lengthUnit, speedOf, type TripForm, unitOfBudget } from "./trip-form.ts";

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
  if (typed) return { value: typed.value, unit: typed.unit ?? own };
  if (!instance || !own) return { value: instance?.budget };
  const unit =
    chosen && isTime(chosen) === isTime(own) ? chosen : plainestUnit(instance.budget, own);
  const value = convert(instance.budget, own, unit);
  return { value: unit === own ? value : Number(value.toPrecision(8)), unit };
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

/** The budget, with a choice of unit where the instance has one. Another unit keeps the number. */
export function BudgetInput(form: TripForm): JSX.Element {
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
  return (
    <NumberField
      label="Budget"
      hint={hintFor(form.instance)}
      value={value}
      min={0}
      onChange={(budget) => apply(budget, unit ?? (offered.length > 0 ? chosen : undefined))}
    >
      {offered.length > 0 && (
        <select
          aria-label="Counted in"
          value={offered.indexOf(unit ?? chosen)}
          onChange={({ currentTarget }) => apply(value, offered[Number(currentTarget.value)])}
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
