// An instance's shifts, for showing and naming them. The core derives the same for solving, but the
// page draws on a thread that has no core.
import { dayAfter, formatDay } from "./dates.ts";
import { capitalised, counted } from "./notes.ts";
import type { GivenRoute, Instance, Interval, ShiftRow } from "./types.ts";

/** One vehicle on one day. */
export interface Shift {
  /** From 1. */
  number: number;
  name: string;
  date?: string;
  startSet: number;
  /** The start's, if the route ends anywhere. */
  endSet: number;
  endAnywhere: boolean;
  departure?: number;
  budget: number;
  breakTime?: Interval;
}

export const shiftCount = ({ shifts, days = 1, vehicles = 1 }: Instance): number =>
  shifts?.length || days * vehicles;

/** Whether the shifts are more than a number of equal vehicles. */
export const hasDays = ({ shifts, date, days = 1 }: Instance): boolean =>
  Boolean(shifts?.length || date) || days > 1;

export const shiftsADay = (instance: Instance): number =>
  shiftCount(instance) / (instance.days ?? 1);

/** Whether a table names or dates the shifts. Otherwise they go by their day and their vehicle. */
export const namesShifts = ({ shifts = [] }: Instance): boolean =>
  shifts.some(({ name, date }) => name || date);

/** For a shift of one instance, the number in another of the same day and vehicle, if it has that. */
export function renumbering(before: Instance, after: Instance): (number: number) => number[] {
  const isListed = namesShifts(before) || namesShifts(after);
  const [was = 1, is = 1] = isListed ? [] : [shiftsADay(before), shiftsADay(after)];
  return (number) => {
    const [day, vehicle] = [Math.floor((number - 1) / was), (number - 1) % was];
    const renumbered = day * is + vehicle + 1;
    return vehicle < is && renumbered <= shiftCount(after) ? [renumbered] : [];
  };
}

export function endsOf(instance: Instance, row: ShiftRow): Pick<Shift, "startSet" | "endSet"> {
  const { startSet = instance.startSet } = row;
  const returns = instance.endSet === instance.startSet || row.endAnywhere;
  return { startSet, endSet: row.endSet ?? (returns ? startSet : instance.endSet) };
}

export function shiftOf(instance: Instance, number: number): Shift {
  const row: ShiftRow = instance.shifts?.[number - 1] ?? {};
  const { breakTime = instance.breakTime } = row;
  return {
    number,
    name: row.name ?? "",
    date:
      row.date ??
      (instance.date && dayAfter(instance.date, Math.floor((number - 1) / shiftsADay(instance)))),
    ...endsOf(instance, row),
    endAnywhere: row.endSet === undefined && (row.endAnywhere || instance.endAnywhere) === true,
    departure: row.departure ?? instance.departure,
    budget: row.budget ?? instance.budget,
    breakTime: breakTime?.[0] === breakTime?.[1] ? undefined : breakTime,
  };
}

export const shiftsOf = (instance: Instance): Shift[] =>
  Array.from({ length: shiftCount(instance) }, (_, index) => shiftOf(instance, index + 1));

/** The instance with that shift's departure and budget, to word the times of its route. */
export function inShift(instance: Instance, number: number): Instance {
  const { departure, budget } = shiftOf(instance, number);
  return { ...instance, departure, budget };
}

/** The different values that the shifts have. */
export const acrossShifts = <Value>(instance: Instance, of: (shift: Shift) => Value): Value[] => [
  ...new Set(shiftsOf(instance).map(of)),
];

export const longestBudget = (instance: Instance): number =>
  Math.max(...acrossShifts(instance, ({ budget }) => budget));

/** Whether a change of the instance's budget reaches every shift. */
export const sharesBudget = ({ shifts = [] }: Instance): boolean =>
  shifts.every(({ budget }) => budget === undefined);

export function startsShift({ shifts, startSet }: Instance, setId: number): boolean {
  return shifts?.length
    ? shifts.some((row) => (row.startSet ?? startSet) === setId)
    : setId === startSet;
}

/** "Route 2", "Day 2", "Tuesday 4 May 2027, route 1" or a name. Empty for the only one, without a day. */
export function shiftLabel(instance: Instance, number: number, short = false): string {
  const { name, date } = shiftOf(instance, number);
  const { days = 1, shifts } = instance;
  const day = date && formatDay(date, short);
  if (name)
    return day && !short && !day.startsWith(name) ? `${name}, ${day}` : (!short && day) || name;
  const perDay = shiftsADay(instance);
  const when = day || (days > 1 && `Day ${Math.ceil(number / perDay)}`);
  const sharesDay = shifts?.length
    ? shifts.some((row, index) => index + 1 !== number && row.date === shifts[number - 1]?.date)
    : true;
  if (perDay === 1 || (when && !sharesDay)) return when || "";
  const own = namesShifts(instance) ? `shift ${number}` : `route ${((number - 1) % perDay) + 1}`;
  return when ? `${when}, ${own}` : capitalised(own);
}

/** "3 days", "2 vehicles" or "6 shifts". */
export function countedShifts(instance: Instance): string {
  const { days = 1, vehicles = 1, shifts } = instance;
  const kind =
    shifts?.length || (days > 1 && vehicles > 1) ? "shift" : vehicles > 1 ? "vehicle" : "day";
  return counted(shiftCount(instance), kind);
}

export function unusedShifts(instance: Instance, routes: GivenRoute[]): number[] {
  const used = new Set(routes.map(({ shift }) => shift));
  return Array.from({ length: shiftCount(instance) }, (_, index) => index + 1).filter(
    (number) => !used.has(number),
  );
}
