// What a whole instance's days and hours leave open, whichever file it came from.
import { isWeekday } from "../model/dates.ts";
import { inMinutes } from "../model/measures.ts";
import { type Note, Question } from "../model/notes.ts";
import { MINUTES_A_DAY } from "../model/quantities.ts";
import { shiftsOf } from "../model/shifts.ts";
import { anyListed, dependsOnDate, hasBreak } from "../model/trip.ts";
import { type Instance, LIMITS } from "../model/types.ts";

/** Throws a Question if a break has no departure to count from. */
export function noteCalendar(instance: Instance): Note[] {
  const shifts = shiftsOf(instance);
  if (shifts.some(({ breakTime, departure }) => breakTime && departure === undefined))
    throw new Question("depart", "a break needs a departure time");
  const { weeklyHours = [], weeklyBegins = [], dailyHours, beginTimes } = instance;
  const weekly = weeklyHours.concat(weeklyBegins);
  const notes: Note[] = [];
  const remedy = { goal: "use the hours of the real day", option: "date" } as const;
  if (anyListed(weekly) && shifts.some(({ date }) => !date))
    notes.push({
      text: "No date was given, so each place has the hours of its most usual open day.",
      remedy,
    });
  else if (shifts.some(({ date }) => date && isWeekday(date)) && weekly.some(dependsOnDate))
    notes.push({
      text: "Only a weekday was given, so hours that change over the year are the most usual ones of that weekday.",
      remedy,
    });
  const repeats = dailyHours || anyListed(weekly) || anyListed(beginTimes) || hasBreak(instance);
  const outlasts = ({ budget, departure = 0 }: (typeof shifts)[number]): boolean =>
    departure + (inMinutes(instance, budget) ?? 0) > LIMITS.daysFollowed * MINUTES_A_DAY;
  if (repeats && shifts.some(outlasts))
    notes.push({
      text: `Hours and breaks are followed for the first ${LIMITS.daysFollowed} days of a route. After that, places with hours count as closed.`,
    });
  return notes;
}
