import calendarOf from "ical-generator";
import { isWeekday } from "../../model/dates.ts";
import { isTerminal } from "../../model/edit.ts";
import { InputError } from "../../model/errors.ts";
import { hasLatitudes, wrapLongitude } from "../../model/geography.ts";
import { inMinutes } from "../../model/measures.ts";
import { describeOwnCells } from "../../model/own-columns.ts";
import { shiftOf } from "../../model/shifts.ts";
import type { Instance, Route, Tour } from "../../model/types.ts";
import { stopsOf } from "./stops.ts";

/** An event for each visit. Its times have no zone, so they are those of the clock where the user is. */
export function calendarText(instance: Instance, tour: Tour, route: Route): string {
  const { date, departure } = shiftOf(instance, route.shift);
  if (!date || isWeekday(date) || departure === undefined)
    throw new InputError(
      "a calendar needs the date of the first day, and a time to start; change the trip to give them",
    );
  const moment = (time = 0): Date =>
    new Date(Date.parse(date) + 60_000 * Math.round(departure + (inMinutes(instance, time) ?? 0)));
  const [{ name = "", stops = [] } = {}] = stopsOf(instance, { ...tour, routes: [route] });
  const calendar = calendarOf({ name, prodId: "//sopmv//plan//EN" });
  for (const [position, { id, name: place, set, point, own }] of stops.entries()) {
    if (!set || isTerminal(instance, set.id)) continue;
    const summary = place || set.name || `Place ${id}`;
    const geo =
      point && hasLatitudes(instance) ? { lat: point.y, lon: wrapLongitude(point.x) } : undefined;
    const [, address] = own.find(([heading]) => /^(street )?address$/i.test(heading)) ?? [];
    calendar.createEvent({
      // The same for a later plan, so that its file moves the event and does not add another.
      id: `${encodeURIComponent(instance.name)}-${id}@sopmv`,
      start: moment(route.begin[position]),
      end: moment(route.leave[position]),
      floating: true,
      summary,
      description: describeOwnCells(own).join("\n") || null,
      location: { title: address ?? summary, geo },
    });
  }
  return `${calendar}\r\n`;
}
