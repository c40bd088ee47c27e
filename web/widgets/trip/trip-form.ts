import { terminalNodes } from "../../../lib/model/edit.ts";
import type { NamedPlace } from "../../../lib/model/find-place.ts";
import { convert, isTime, parseSpeed } from "../../../lib/model/quantities.ts";
import { placeNames } from "../../../lib/model/routes.ts";
import { metricUnit, type TripOptions, timeUnit } from "../../../lib/model/trip.ts";
import type { Instance, Unit } from "../../../lib/model/types.ts";

/** What the fields of a trip show and change, in the importer and on the page. */
export interface TripForm {
  /** Absent while a file cannot be read. */
  instance?: Instance;
  /** In the importer: the answers so far, which show even while they cannot be applied. */
  given?: TripOptions & { streets?: unknown };
  onChange(changed: TripOptions): void;
}

export const unitOfBudget = (instance: Instance): Unit | undefined =>
  instance.timeBudget ? "min" : metricUnit(instance);

export const lengthUnit = ({ instance, given }: TripForm): Unit | undefined =>
  given?.unit ?? (instance && metricUnit(instance));

/** In miles an hour where lengths are in miles, in km/h where they have another unit. */
export function speedOf(form: TripForm): number | undefined {
  const { instance, given } = form;
  if (given?.speed !== undefined) {
    const speed = parseSpeed(given.speed ?? "");
    return speed?.unit ? convert(speed.value, speed.unit, speedUnit(form)) : speed?.value;
  }
  const [speed, unit] = [instance?.speed, instance && metricUnit(instance)];
  return speed !== undefined && unit ? convert(speed, unit, speedUnit(form)) : speed;
}

export const speedUnit = (form: TripForm): Unit => (lengthUnit(form) === "mi" ? "mi" : "km");

/** Visits count where the budget is a time, or where nothing has a unit, as in the benchmarks. */
export function takesTimes(instance: Instance): boolean {
  const unit = unitOfBudget(instance);
  return isTime(unit) || (unit === undefined && instance.speed === undefined);
}

/** A time of the instance as a field shows it: in minutes, unless times have no unit. */
export function shownTime(instance: Instance, time: number): number {
  const unit = timeUnit(instance);
  return unit ? Number(convert(time, unit, "min").toPrecision(6)) : time;
}

/** The different visit times that the places have. */
export function visitTimesIn(instance: Instance): number[] {
  const ends = terminalNodes(instance);
  const times = instance.visitTimes?.filter((_, index) => !ends.has(instance.nodes[index] ?? -1));
  return [...new Set(times)];
}

export function namedPlaces(instance: Instance): NamedPlace[] {
  const names = placeNames(instance);
  return instance.nodes.map((id) => ({ id, name: names.get(id) ?? "" }));
}

/** Undefined for a set of several nodes. */
export function onlyNodeOf({ sets }: Instance, setId: number): number | undefined {
  const [only, second] = sets.find(({ id }) => id === setId)?.nodes ?? [];
  return second === undefined ? only : undefined;
}

/** As a picker of places has it. Undefined for an end of several nodes, which only a file can give. */
export function endChoice(
  instance: Instance,
  { startSet, endSet, endAnywhere }: Pick<Instance, "startSet" | "endSet" | "endAnywhere">,
): string | number | undefined {
  if (endAnywhere) return "anywhere";
  return endSet === startSet ? "start" : onlyNodeOf(instance, endSet);
}
