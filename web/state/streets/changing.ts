// The page's work, put on streets or taken off them.
import { ELSEWHERE, messageOf } from "../../../lib/model/errors.ts";
import { formatDuration, formatTravel } from "../../../lib/model/measures.ts";
import { takesStreets, withoutStreets } from "../../../lib/model/streets.ts";
import type { Instance, Tour } from "../../../lib/model/types.ts";
import { bestTour } from "../best-tour.ts";
import { editNodes, tryEditingNodes } from "../editing.ts";
import { complain, tell } from "../notice.ts";
import { withServices } from "../services.ts";
import { instance, work } from "../work.ts";
import { offer } from "./load.ts";
import { attractionsIn, routed } from "./routing.ts";

/** What becomes of a plan in straight lines, as a sentence. Empty if it still fits. */
export async function describeStraightPlan(onStreets: Instance, plan: Tour): Promise<string> {
  const tour = await withServices((services) => services.check(onStreets, plan.routes));
  if (tour.fault === null) return "";
  if (!Number.isFinite(tour.length))
    return "The plan in straight lines goes to a place that no street leads to.";
  const longest = Math.max(...tour.routes.map(({ duration }) => duration));
  const [straight, real] = [plan, tour].map(({ length }) => formatTravel(onStreets, length));
  const time = onStreets.timeBudget ? ` and takes ${formatDuration(onStreets, longest)}` : "";
  return `The plan of ${straight} in straight lines does not fit: along streets it is ${real}${time}.`;
}

async function offerPlaces(extract: File, notFor?: string): Promise<void> {
  const opened = work.value?.opened;
  const attractions = await attractionsIn(extract);
  // Meanwhile the user may have turned to other work.
  if (work.value?.opened === opened) offer.value = { extract, attractions, notFor };
}

/** Rejects if the extract cannot be used, and then changes nothing. */
async function addStreets(extract: File): Promise<void> {
  const straight = instance.value?.streets ? null : bestTour.value;
  const opened = work.value?.opened;
  let said: string[] = [];
  await tryEditingNodes(async (before) => {
    const { instance: after, notes } = await routed(before, { streets: extract });
    const verdict = straight ? await describeStraightPlan(after, straight) : "";
    said = ["Travel now follows the streets.", verdict, ...notes];
    return after;
  });
  if (work.value?.opened !== opened) return;
  const run = (): void => void offerPlaces(extract).catch(complain("Could not list its places"));
  tell(said.filter(Boolean).join(" "), { action: { label: "List its places", run } });
}

/** Without a file, travel goes back to straight lines. */
export function changeStreets(extract: File | undefined): Promise<void> {
  if (!extract) return editNodes(withoutStreets);
  return addStreets(extract).catch(complain(`Could not use ${extract.name}`));
}

/** An extract that came alone is the streets of the work on the page, or else a source of places. */
export async function openExtract(extract: File): Promise<void> {
  const shown = instance.value;
  if (!shown || !takesStreets(shown)) return offerPlaces(extract);
  await addStreets(extract).catch((error: unknown) => {
    if (!messageOf(error).startsWith(ELSEWHERE)) throw error;
    return offerPlaces(extract, shown.name);
  });
}
