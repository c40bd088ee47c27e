// The readers speak as researchers do. For a table of places the importer puts that in a person's words.
import { isTerminal } from "../../../lib/model/edit.ts";
import { capitalised, counted, listed } from "../../../lib/model/notes.ts";
import { anyListed, hasVisitTimes, hasWindows } from "../../../lib/model/trip.ts";
import type { Instance } from "../../../lib/model/types.ts";
import type { Import } from "../../state/importing.ts";

const PLAIN_WORDS: Record<string, string> = {
  depot: "start",
  profit: "score",
  mandatory: "must-see",
  tour: "route",
  budget: "limit",
  earn: "score",
};
const TERM = new RegExp(`"[^"]*"|\\b(${Object.keys(PLAIN_WORDS).join("|")})(s?)\\b`, "gi");

/** What stands in quotation marks is the user's own, and stays. */
export function inItsWords(file: Import, text: string): string {
  if (!file.isOfPlaces) return text;
  return text.replace(TERM, (whole, term?: string, plural?: string) => {
    const word = term && `${PLAIN_WORDS[term.toLowerCase()]}${plural}`;
    return word ? (/^[A-Z]/.test(whole) ? capitalised(word) : word) : whole;
  });
}

/** The dialog's fields say the rest. */
export function describePlaces(instance: Instance): string {
  const sets = instance.sets.filter(({ id }) => !isTerminal(instance, id));
  const count = sets.reduce((sum, { nodes }) => sum + nodes.length, 0);
  const hasHours = anyListed(instance.hours) || anyListed(instance.weeklyHours);
  const terms = [
    hasVisitTimes(instance) && "visit times",
    hasWindows(instance) && (hasHours ? "opening hours" : "appointments"),
  ].filter((term) => term !== false);
  const grouped =
    sets.length < count ? ` in ${counted(sets.length, "set")}, of each of which one will do` : "";
  return `${counted(count, "place")} to visit${grouped}${terms.length > 0 ? `, with ${listed(terms)}` : ""}.`;
}
