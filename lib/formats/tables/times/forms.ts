// Says what a column's bare numbers were taken for.
import { inMinutes } from "../../../model/measures.ts";
import { MINUTES_A_DAY } from "../../../model/quantities.ts";
import { longestBudget } from "../../../model/shifts.ts";
import type { Instance } from "../../../model/types.ts";
import type { Findings } from "../../draft.ts";

export interface Form {
  /** Of the option. */
  value: string;
  name: string;
}

/** A day, until the budget is given. */
export const tripMinutes = (instance: Instance): number =>
  inMinutes(instance, longestBudget(instance)) || MINUTES_A_DAY;

/** A front end that can ask does so if `other` is the likelier reading. */
export function tellForm(
  findings: Findings,
  option: "visitUnit" | "timeForm",
  subject: string,
  taken: Form,
  other?: Form,
  isOtherLikelier = false,
): void {
  findings.remarks.push({
    text: `The ${subject} were read as ${taken.name}.`,
    remedy: {
      goal: other ? `read them as ${other.name}` : "read them otherwise",
      option,
      value: other?.value,
    },
  });
  if (!other || !isOtherLikelier) return;
  findings.guesses.push({
    about: option,
    question: `What are the ${subject}?`,
    choices: [other, taken].map(({ value, name }) => ({
      label: name,
      answers: { [option]: value },
      taken: value === taken.value,
    })),
  });
}
