// What a table's times say of the trip as a whole: when it leaves, and on which date.
import { formatDay, isWeekday } from "../../../model/dates.ts";
import { terminalNodes } from "../../../model/edit.ts";
import { counted, type Note } from "../../../model/notes.ts";
import { formatClock, MINUTES_A_DAY } from "../../../model/quantities.ts";
import { shiftsOf } from "../../../model/shifts.ts";
import { type Instance, type Interval, LIMITS } from "../../../model/types.ts";
import { tripMinutes } from "./forms.ts";
import { opens, type PlaceTimes } from "./rules.ts";

const allTimes = ({ hours, weeklyHours, beginTimes, weeklyBegins }: PlaceTimes): Interval[] => [
  ...hours,
  ...[...weeklyHours, ...weeklyBegins].filter(opens).flatMap(({ times }) => times),
  ...beginTimes,
];

const openingsIn = (times: Interval[]): number[] =>
  [...new Set(times.map(([from]) => from))].filter((from) => from > 0).sort((a, b) => a - b);

/** The first opening, unless a trip from a later one finds places open for twice as long. */
function guessDeparture(places: PlaceTimes[], trip: number): Note & { departure: number } {
  const counts = new Map<PlaceTimes, number>();
  for (const place of places) counts.set(place, (counts.get(place) ?? 0) + 1);
  const weights = new Map<string, { time: Interval; weight: number }>();
  for (const [place, count] of counts) {
    const times = allTimes(place);
    for (const time of times)
      weights.set(String(time), {
        time,
        weight: (weights.get(String(time))?.weight ?? 0) + count / times.length,
      });
  }
  const times = [...weights.values()];
  const openings = openingsIn(times.map(({ time }) => time));
  // One for each quarter of an hour is enough to choose from.
  const tried = openings.filter(
    (time, at) => Math.floor(time / 15) !== Math.floor((openings[at - 1] ?? -15) / 15),
  );
  const openMinutes = tried.map((start) =>
    times.reduce(
      (sum, { time: [from, to], weight }) =>
        sum + weight * Math.max(0, Math.min(to, start + trip) - Math.max(from, start) + 1),
      0,
    ),
  );
  const most = Math.max(...openMinutes);
  const [first = 0, best = 0] = [tried[0], tried[openMinutes.indexOf(most)]];
  const gain = most / (openMinutes[0] ?? most);
  const [departure, why] =
    gain > 2 ? [best, "when most places are open"] : [first, "the first opening time"];
  const offersBest = gain > 1.2 && gain <= 2;
  return {
    departure,
    text: `No departure time was given, so it is ${why}, ${formatClock(departure)}.`,
    remedy: offersBest
      ? { goal: "leave when more places are open", option: "depart", value: formatClock(best) }
      : { goal: "leave at another time", option: "depart" },
  };
}

/** `places` are in the order of the nodes. */
export function withDeparture(instance: Instance, places: PlaceTimes[], notes: Note[]): Instance {
  const [ends, trip] = [terminalNodes(instance), tripMinutes(instance)];
  const atEnds = places.filter((_, index) => ends.has(instance.nodes[index] ?? -1));
  let timed = instance;
  if (shiftsOf(instance).some(({ departure }) => departure === undefined)) {
    const endOpens = openingsIn(atEnds.flatMap(allTimes)).length > 0;
    const { departure, ...note } = guessDeparture(
      endOpens ? atEnds : places,
      endOpens ? MINUTES_A_DAY : trip,
    );
    notes.push(note);
    timed = { ...instance, departure };
  }
  const departures = shiftsOf(timed).map(({ departure = 0 }) => departure);
  const holdsTrips = (place: PlaceTimes): boolean =>
    allTimes(place).length === 0 ||
    (place.weeklyHours.length + place.weeklyBegins.length === 0 &&
      departures.every((start) =>
        allTimes(place).some(([from, to]) => from <= start && to >= start + trip),
      ));
  if (!atEnds.every(holdsTrips))
    notes.push({
      text: "The hours of the start and the end do not count: the departure and the budget bound the trip.",
    });
  if (trip > MINUTES_A_DAY && !instance.shifts)
    notes.push({
      text: "Each route lasts longer than a day, so it spends its nights on the way. The hours come again each day.",
      remedy: {
        goal: "return each night, with the budget of one day",
        option: "days",
        value: Math.min(LIMITS.vehicles, Math.ceil(trip / MINUTES_A_DAY)),
      },
    });
  return timed;
}

/** A trip without a date takes the first that the table's times have. */
export function withFirstDate(instance: Instance, days: string[], notes: Note[]): Instance {
  const dates = [...new Set(days)].filter((day) => !isWeekday(day)).sort();
  const [date, last] = [dates[0], dates.at(-1)];
  if (!date || !last || shiftsOf(instance).every((shift) => shift.date)) return instance;
  const count = 1 + (Date.parse(last) - Date.parse(date)) / 86_400_000;
  const needsDays = count > (instance.days ?? 1) && count <= LIMITS.vehicles && !instance.shifts;
  notes.push({
    text: `No date was given, so it is the first in the table, ${formatDay(date)}.`,
    remedy: needsDays
      ? { goal: `plan all of its ${counted(count, "day")}`, option: "days", value: count }
      : { goal: "plan another day", option: "date" },
  });
  return { ...instance, date };
}
