// The answers that a table of places most likely needs, so that the user only has to correct them.
import type { Draft } from "../../lib/formats/draft.ts";
import { type Answers, TIME_ROLES } from "../../lib/formats/read-options.ts";
import { formatClock, isTime, NOON } from "../../lib/model/quantities.ts";
import { hasVisitTimes, metricUnit } from "../../lib/model/trip.ts";
import { USUAL_DEPARTURE, usualDay } from "../../lib/model/usual-day.ts";
import { budgetUnit } from "../../lib/model/wording.ts";

const USUAL_VISIT_MINUTES = 30;

/** The next ones after those that are `proposed` already. A reading with them may lead to more. */
export function proposalFor(
  { preview, question, instance, remarks }: Draft,
  proposed: Set<string>,
): Answers {
  if (!preview) return {};
  if (question?.option === "speed") return { speed: "walk" };
  if (question?.option === "depot") {
    const [depot] = question.remedies.flatMap(({ value }) =>
      typeof value === "number" ? value : [],
    );
    return depot === undefined ? {} : { depot };
  }
  if (!instance || !metricUnit(instance)) return {};
  const lacksBudget = question?.option === "budget";
  const isTimed = isTime(budgetUnit(instance));
  const hasTimes = TIME_ROLES.some((role) => role in preview.columns);
  if (lacksBudget || (!isTimed && hasTimes)) return usualDay(instance);
  if (!isTimed) return {};
  const lacksVisits =
    proposed.has("budget") && !("visit" in preview.columns) && !hasVisitTimes(instance);
  // The reader's guess is the first opening, which is right only for a trip in the afternoon or at night.
  const isGuess = remarks.some(({ remedy }) => remedy?.option === "depart");
  const { departure } = instance;
  const needsDeparture = departure === undefined ? !instance.shifts : isGuess && departure <= NOON;
  return {
    ...(lacksVisits && { visit: USUAL_VISIT_MINUTES }),
    ...(needsDeparture && { depart: formatClock(USUAL_DEPARTURE) }),
  };
}
