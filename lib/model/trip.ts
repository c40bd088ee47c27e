// The budget, speed, times, end and vehicles, as people give them, applied to an instance.
import { type DayOptions, withCountsOfTable, withDays } from "./days.ts";
import { terminalNodes } from "./edit.ts";
import { findPlace, type NamedPlace, placeLabel, placesOf } from "./find-place.ts";
import { type Note, Question, refuseValue } from "./notes.ts";
import {
  convert,
  isTime,
  NOON,
  parseClock,
  parseDuration,
  parseQuantity,
  parseSpeed,
} from "./quantities.ts";
import { shiftsOf } from "./shifts.ts";
import { modeNamed } from "./streets.ts";
import { type HoursRule, type Instance, type Mode, UNITS, type Unit } from "./types.ts";

/** Each replaces what the file says. */
export interface TripOptions extends DayOptions {
  /**
   * For each route: "6km", "4mi", "800m", "90min" or "4h". A bare number is in the instance's own
   * unit, which is km for latitude and longitude.
   */
  budget?: number | string;
  /** "5km/h", "3mph", "walk", "cycle" or "drive". A bare number is km/h. Null takes it away. */
  speed?: number | string | null;
  /** The time spent at each place, such as "20min". A bare number is minutes. */
  visit?: number | string;
  /** A time of day, such as "09:00". Null takes it away. */
  depart?: string | null;
  /** "anywhere", "start", or a place's name or id. A number is always an id. */
  end?: string | number;
  vehicles?: number;
  /** What the numbers of a matrix, or coordinates on a plane, measure. */
  unit?: Unit;
  /** Along streets. If absent it is the word that `speed` is, or else "walk". */
  mode?: Mode;
}

/** What lengths are in. Absent where the file does not say. */
export function metricUnit({ metric, unit }: Instance): Unit | undefined {
  return metric === "HAVERSINE" || metric === "GEO" ? "km" : unit;
}

/** What visit times and windows are in. Absent where travel has no known time. */
export function timeUnit(instance: Instance): Unit | undefined {
  if (instance.speed !== undefined) return "min";
  return isTime(instance.unit) ? instance.unit : undefined;
}

export const hasVisitTimes = ({ visitTimes = [] }: Instance): boolean =>
  visitTimes.some((time) => time > 0);

export const anyListed = (lists: unknown[][] = []): boolean =>
  lists.some(({ length }) => length > 0);

export const hasWindows = (instance: Instance): boolean =>
  anyListed(instance.windows) || hasClockTimes(instance);

export const hasClockTimes = ({
  hours,
  weeklyHours,
  beginTimes,
  weeklyBegins,
}: Instance): boolean => [hours, weeklyHours, beginTimes, weeklyBegins].some(anyListed);

/** Whether the rules depend on more than the weekday. */
export const dependsOnDate = (rules: HoursRule[]): boolean =>
  rules.some(({ dates, nth }) => dates || nth);

export const hasBreak = (instance: Instance): boolean =>
  shiftsOf(instance).some(({ breakTime }) => breakTime);

function askUnit(instance: Instance, needy: string): never {
  const what = instance.metric === "EXPLICIT" ? "the matrix is" : "the coordinates are";
  throw new Question("unit", `${needy} needs to know what unit ${what} in`);
}

function askTime(instance: Instance, needy: string): never {
  if (!metricUnit(instance)) askUnit(instance, needy);
  throw new Question("speed", `${needy} needs a speed, or a matrix of travel times`);
}

function withUnit(instance: Instance, unit: Unit | undefined): Instance {
  if (unit === undefined || unit === metricUnit(instance)) return instance;
  if (!UNITS.includes(unit))
    refuseValue("unit", `the unit must be one of ${UNITS.join(", ")}`, unit);
  if (instance.streets || metricUnit({ ...instance, unit: undefined }))
    throw new Question(
      "budget",
      "latitudes and longitudes take no unit, but the budget may have one, as in 4mi",
    );
  return { ...instance, unit };
}

function withSpeed(instance: Instance, given: TripOptions["speed"], notes: Note[]): Instance {
  if (given === undefined) return instance;
  const { speed: _, ...still } = instance;
  if (given === null) return still;
  const speed =
    parseSpeed(given) ??
    refuseValue(
      "speed",
      "the speed must be above 0 and like 5km/h, 3mph, walk, cycle or drive",
      given,
    );
  const unit = metricUnit(instance);
  if (isTime(unit)) {
    notes.push({ text: "The speed was not used, since travel is given as times already." });
    return instance;
  }
  if (!unit) return speed.unit ? askUnit(instance, "a speed") : { ...instance, speed: speed.value };
  const bare = unit === "mi" ? "mi" : "km";
  return { ...instance, speed: convert(speed.value, speed.unit ?? bare, unit) };
}

function withBudget(instance: Instance, given: TripOptions["budget"]): Instance {
  if (given === undefined) return instance;
  const { value, unit } =
    parseQuantity(given) ??
    refuseValue(
      "budget",
      "the budget must be a number, 0 or more, or like 6km, 4mi, 800m, 90min or 4h",
      given,
    );
  if (!unit) return { ...instance, budget: value };
  const { timeBudget: _, ...plain } = instance;
  const needy = `a budget of ${value} ${unit}`;
  if (isTime(unit)) {
    const budget = convert(value, unit, timeUnit(instance) ?? askTime(instance, needy));
    return instance.speed === undefined
      ? { ...plain, budget }
      : { ...plain, budget, timeBudget: true };
  }
  const own = metricUnit(instance) ?? askUnit(instance, needy);
  if (isTime(own))
    throw new Question("budget", `${needy} is a length, but travel is given as times`);
  return { ...plain, budget: convert(value, unit, own) };
}

function withEnd(instance: Instance, end: TripOptions["end"], notes: Note[]): Instance {
  if (end === undefined) return instance;
  const { endAnywhere: _, ...rest } = instance;
  const closed = { ...rest, endSet: instance.startSet };
  if (endKeyword(end))
    return endKeyword(end) === "start" ? closed : { ...closed, endAnywhere: true };
  const place = findPlace(placesOf(instance), end, "end", notes);
  const own = inOwnSet(closed, place, "the end", notes);
  return { ...own.instance, endSet: own.setId };
}

/** A place that shares its set leaves it. `role` is what for, such as "the end". */
export function inOwnSet(
  instance: Instance,
  place: NamedPlace,
  role: string,
  notes: Note[],
): { instance: Instance; setId: number } {
  const home = instance.sets.find(({ nodes }) => nodes.includes(place.id));
  if (!home || home.nodes.length === 1) return { instance, setId: home?.id ?? instance.startSet };
  const id = 1 + instance.sets.reduce((most, set) => Math.max(most, set.id), 0);
  const others = { ...home, nodes: home.nodes.filter((node) => node !== place.id) };
  const own = {
    id,
    name: place.name,
    profit: 0,
    mandatory: false,
    nodes: [place.id],
    centre: null,
  };
  notes.push({ text: `To be ${role}, ${placeLabel(place)} left its set, and earns nothing.` });
  const sets = [...instance.sets.map((set) => (set === home ? others : set)), own];
  return { instance: { ...instance, sets }, setId: id };
}

/** Absent if the end names a place. */
export function endKeyword(end: TripOptions["end"]): "anywhere" | "start" | undefined {
  return (["anywhere", "start"] as const).find((word) => word === String(end).toLowerCase());
}

function withVisit(instance: Instance, given: TripOptions["visit"]): Instance {
  if (given === undefined) return instance;
  const { value, unit } =
    parseDuration(given) ??
    refuseValue("visit", "the visit time must be 0 or more, like 20min or 1h", given);
  const { visitTimes: _, ...rest } = instance;
  if (value === 0) return rest;
  // Where nothing has a unit, as in the benchmarks, a time counts like a distance.
  const isAbstract = !unit && !metricUnit(instance) && !timeUnit(instance);
  const time = isAbstract
    ? value
    : convert(value, unit ?? "min", timeUnit(instance) ?? askTime(instance, "a visit time"));
  // Those of the shifts keep theirs, for when other shifts make them stops.
  const ends = terminalNodes({ ...instance, shifts: undefined });
  return { ...rest, visitTimes: instance.nodes.map((id) => (ends.has(id) ? 0 : time)) };
}

function withDeparture(instance: Instance, given: TripOptions["depart"]): Instance {
  if (given === undefined) return instance;
  const { departure: _, ...rest } = instance;
  if (given === null) return rest;
  const departure =
    parseClock(given) ?? refuseValue("depart", "the departure must be like 09:00 or 9am", given);
  if (!timeUnit(instance)) askTime(instance, "a departure time");
  return { ...rest, departure };
}

function withVehicles(instance: Instance, vehicles: number | undefined): Instance {
  if (vehicles === undefined) return instance;
  if (!Number.isInteger(vehicles) || vehicles < 1)
    refuseValue("vehicles", "the number of vehicles must be 1 or more", vehicles);
  const { vehicles: _, ...alone } = instance;
  return vehicles === 1 ? alone : { ...alone, vehicles };
}

/** "17:00" is a budget of 17 hours, where the user may have meant to be back by then. */
function noteClockBudget({ departure }: Instance, given: TripOptions["budget"]): Note[] {
  const end = /^\d\d:\d\d$/.test(String(given)) ? (parseClock(String(given)) ?? 0) : 0;
  if (end <= (departure ?? NOON - 1)) return [];
  return [
    {
      text: `The budget ${given} was read as a duration of ${Math.floor(end / 60)} h${end % 60 > 0 ? ` ${end % 60} min` : ""}.`,
      remedy:
        departure === undefined
          ? undefined
          : { goal: `be back at ${given}`, option: "budget", value: `${end - departure}min` },
    },
  ];
}

/** What no single option shows: the budget has to suit the times. */
export function refuseMismatch(instance: Instance): void {
  if (instance.timeBudget && instance.speed === undefined) askTime(instance, "a budget in minutes");
  if (hasBreak(instance) && !timeUnit(instance)) askTime(instance, "a break");
  if (instance.speed === undefined || instance.timeBudget) return;
  const needy =
    hasVisitTimes(instance) || hasWindows(instance)
      ? "visit times or opening hours"
      : hasBreak(instance) && "a break";
  if (needy)
    throw new Question("budget", `with ${needy} the budget must be a time, such as 240min or 4h`);
}

/**
 * The instance as the options change it, and what was assumed on the way. Throws a Question that
 * names the option to give or to correct. The result is not validated.
 */
export function withTrip(
  given: Instance,
  options: TripOptions & { streets?: unknown },
): { instance: Instance; notes: Note[] } {
  const notes: Note[] = [];
  let instance = withUnit(given, options.unit);
  instance = withSpeed(instance, options.speed, notes);
  // Travel along streets always has a speed, so that a time comes out beside each length.
  const getsStreets = options.streets !== undefined && instance.metric === "HAVERSINE";
  if ((getsStreets || instance.streets) && instance.speed === undefined)
    instance = withSpeed(
      instance,
      modeNamed(options.mode) ?? instance.streets?.mode ?? "walk",
      notes,
    );
  instance = withBudget(instance, options.budget);
  if (
    !instance.timeBudget !== !given.timeBudget &&
    given.shifts?.some(({ budget }) => budget !== undefined)
  )
    throw new Question(
      "budget",
      `the shifts have budgets that are ${given.timeBudget ? "times" : "lengths"}; all budgets must be of one kind`,
    );
  instance = withEnd(instance, options.end, notes);
  instance = withVisit(instance, options.visit);
  instance = withDeparture(instance, options.depart);
  notes.push(...noteClockBudget(instance, options.budget));
  instance = withVehicles(instance, options.vehicles);
  instance = withCountsOfTable(withDays(instance, options), options, notes);
  refuseMismatch(instance);
  return { instance, notes };
}
