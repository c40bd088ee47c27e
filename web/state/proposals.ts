// The answers that a table of places most likely needs, so that the user only has to correct them.
import type { Draft } from "../../lib/formats/draft.ts";
import { type Answers, TIME_ROLES } from "../../lib/formats/read-options.ts";
import { formatClock, isTime, NAMED_SPEEDS, NOON } from "../../lib/model/quantities.ts";
import { hasVisitTimes, metricUnit } from "../../lib/model/trip.ts";
import { USUAL_DEPARTURE, usualDay } from "../../lib/model/usual-day.ts";
import { budgetUnit } from "../../lib/model/wording.ts";

const USUAL_VISIT_MINUTES = 30;

/** The next ones after those that are `proposed` already. A reading with them may lead to more. */
export function proposalFor(draft: Draft, { streets }: Answers, proposed: Set<string>): Answers {
  const { preview, question, instance, remarks } = draft;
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
  // On streets the reader assumes a walk, however far apart the places are.
  const speed = streets && instance.speed === NAMED_SPEEDS.walk ? undefined : instance.speed;
  if (lacksBudget || (!isTimed && hasTimes)) return usualDay({ ...instance, speed });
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
