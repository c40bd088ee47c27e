import { formatMoment, inMinutes } from "../../lib/model/measures.ts";
import { shiftOf, shiftsOf } from "../../lib/model/shifts.ts";
import type { Instance, Route, Tour } from "../../lib/model/types.ts";

const MOST_TICKS = 5;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720, 1440];

/** A timeline begins with the earliest departure. */
function firstDeparture(instance: Instance): number | undefined {
  const departures = shiftsOf(instance).flatMap(({ departure }) => departure ?? []);
  return departures.length > 0 ? Math.min(...departures) : undefined;
}

function delayOf(instance: Instance): (shift: number) => number {
  const first = firstDeparture(instance) ?? 0;
  return (shift) =>
    ((shiftOf(instance, shift).departure ?? first) - first) / (inMinutes(instance, 1) ?? 1);
}

/** The route with its times since the timeline's beginning, and not its own departure. */
export function onTimeline(instance: Instance, route: Route): Route {
  const delay = delayOf(instance)(route.shift);
  if (delay === 0) return route;
  const later = (time: number): number => time + delay;
  return {
    ...route,
    arrive: route.arrive.map(later),
    begin: route.begin.map(later),
    leave: route.leave.map(later),
    breaks: route.breaks.map(([from, to]) => [later(from), later(to)]),
    windows: route.windows.map((value, at) => (at % 3 === 0 ? value : later(value))),
  };
}

/** The time that a timeline spans: the budget, unless that would leave the routes a sliver. */
export function horizonOf(instance: Instance, tour: Tour | undefined): number {
  const delay = delayOf(instance);
  const budget = Math.max(...shiftsOf(instance).map((shift) => delay(shift.number) + shift.budget));
  const times =
    tour?.routes.flatMap(({ leave, shift }) =>
      [...leave].filter(Number.isFinite).map((time) => delay(shift) + time),
    ) ?? [];
  const longest = times.reduce((most, time) => Math.max(most, time), 0);
  return (longest > 0 && longest < budget / 3 ? 1.2 * longest : Math.max(budget, longest)) || 1;
}

function roundUp(step: number): number {
  const power = 10 ** Math.floor(Math.log10(step));
  return power * ([1, 2, 5].find((digit) => digit * power >= step) ?? 10);
}

/** At round times of day, where there is a clock. */
export function ticksOf(given: Instance, horizon: number): { time: number; text: string }[] {
  const instance = { ...given, departure: firstDeparture(given) };
  const minutes = inMinutes(instance, 1);
  const [scale, start] = minutes ? [minutes, instance.departure ?? 0] : [1, 0];
  const least = (horizon * scale) / MOST_TICKS;
  const step = (minutes && CLOCK_STEPS.find((one) => one >= least)) || roundUp(least);
  const first = start % (step / 2) === 0 ? start : Math.ceil(start / step) * step;
  return Array.from(
    { length: MOST_TICKS + 1 },
    (_, index) => (first + index * step - start) / scale,
  )
    .filter((time) => time <= horizon)
    .map((time) => ({ time, text: formatMoment(instance, time) }));
}
