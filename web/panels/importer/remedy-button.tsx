import type { JSX } from "preact";
import type { OptionName, Remedy } from "../../../lib/model/notes.ts";
import { capitalised } from "../../../lib/model/notes.ts";
import { usualDay } from "../../../lib/model/usual-day.ts";
import type { Import } from "../../state/importing.ts";
import { inItsWords } from "./wording.ts";

/** Moves the focus to the dialog's field for the option. */
export function goToField(option: OptionName): void {
  const holder = document.querySelector(`dialog [data-option=${option}]`);
  const folded = holder?.closest("details");
  if (folded) folded.open = true;
  holder?.querySelector<HTMLElement>("select, input, button")?.focus();
}

function follow(file: Import, { option, value }: Remedy): void {
  if (value === undefined) {
    // A note asks for a speed only in order to use the file's times.
    if (option === "speed" && file.instance.value) file.answer(usualDay(file.instance.value));
    goToField(option);
    return;
  }
  if (option === "coordinates") file.forget("coordinates");
  if (typeof value === "object" && "set" in value) file.forget("set");
  file.answer({ [option]: value });
}

export function RemedyButton({ file, remedy }: { file: Import; remedy: Remedy }): JSX.Element {
  const goal = remedy.option === "matrix" ? "add a table of the places" : remedy.goal;
  return (
    <button type="button" class="link" onClick={() => follow(file, remedy)}>
      {inItsWords(file, capitalised(goal))}
    </button>
  );
}
