import type { ComponentChildren, JSX } from "preact";
import type { Answers } from "../../../lib/formats/read-options.ts";
import type { OptionName } from "../../../lib/model/notes.ts";
import type { Import } from "../../state/importing.ts";
import { addShifts } from "../../state/opening.ts";
import { Check, Choice, TextField } from "../../widgets/fields.tsx";
import { PlacePicker } from "../../widgets/place-picker.tsx";
import { BudgetInput } from "../../widgets/trip/budget-input.tsx";
import {
  questionsFor,
  TRIP_FIELDS,
  type TripField,
  TripFields,
} from "../../widgets/trip/trip-fields.tsx";
import { onlyNodeOf } from "../../widgets/trip/trip-form.ts";

const RULES = [
  ["size", "its number of nodes"],
  ["one", "one"],
  ["g2", "the paper's rule g2"],
] as const;
const DISAGREEMENTS = [
  [undefined, "its one profit"],
  ["sum", "the sum of its rows"],
  ["max", "the most of its rows"],
] as const;
const MARKS = [
  [undefined, "choose…"],
  ["point", "point: 1.234 is small"],
  ["comma", "comma: 1,234 is small"],
] as const;
const ENCODINGS = [
  [undefined, "Western (1252)"],
  ["windows-1250", "Central European (1250)"],
  ["windows-1251", "Cyrillic (1251)"],
  ["windows-1253", "Greek (1253)"],
  ["windows-1254", "Turkish (1254)"],
  ["macintosh", "Mac Roman"],
  ["shift_jis", "Japanese"],
  ["gbk", "Chinese"],
] as const;
const COORDINATES = [
  [undefined, "as the file says"],
  ["latlon", "latitude, longitude"],
  ["lonlat", "longitude, latitude"],
  ["xy", "x and y on a plane"],
] as const;
const VISIT_UNITS = [
  [undefined, "as they look"],
  ["s", "seconds"],
  ["min", "minutes"],
  ["h", "hours"],
  ["day", "parts of a day"],
] as const;
const TIME_FORMS = [
  [undefined, "as they look"],
  ["hours", "hours: 9.5 is 09:30"],
  ["hhmm", "930 is 09:30"],
  ["minutes", "minutes after midnight"],
  ["seconds", "seconds after midnight"],
  ["days", "a spreadsheet's times"],
  ["unix", "Unix times"],
  ["elapsed", "since the departure"],
] as const;

function For(props: { option: OptionName; children: ComponentChildren }): JSX.Element {
  return <div data-option={props.option}>{props.children}</div>;
}

/** Whether the file raises the option, or the user has answered it. */
function asks({ draft, answers }: Import, option: OptionName): boolean {
  const { question, remarks } = draft.value;
  return (
    question?.option === option ||
    answers.value[option] !== undefined ||
    remarks.some(({ remedy }) => remedy?.option === option)
  );
}

/** How the bytes, the numbers and the scores are to be read. */
function ReadingFields({ file }: { file: Import }): JSX.Element {
  const [draft, answers] = [file.draft.value, file.answers.value];
  const lacksProfits =
    draft.completed || (draft.preview && draft.preview.columns.profit === undefined);
  const choice = <
    Option extends "decimal" | "encoding" | "coordinates" | "profit" | "visitUnit" | "timeForm",
  >(
    option: Option,
    label: string,
    choices: readonly (readonly [Answers[Option], string])[],
  ): ComponentChildren =>
    asks(file, option) &&
    !file.guesses.value.some(({ about }) => about === option) && (
      <For option={option}>
        <Choice
          label={label}
          value={answers[option] ?? choices[0]?.[0]}
          choices={choices}
          onChange={(value) => file.answer({ [option]: value })}
        />
      </For>
    );
  return (
    <>
      {asks(file, "sheet") && (
        <For option="sheet">
          <TextField
            label="Sheet"
            value={answers.sheet ?? ""}
            placeholder="its name"
            onChange={(sheet) => file.answer({ sheet: sheet || undefined })}
          />
        </For>
      )}
      {choice("encoding", "Encoding", ENCODINGS)}
      {choice("decimal", "Decimal mark", MARKS)}
      {choice("coordinates", "Coordinates", COORDINATES)}
      {choice("visitUnit", "Numbers for visits", VISIT_UNITS)}
      {choice("timeForm", "Numbers for times", TIME_FORMS)}
      {choice(
        "profit",
        draft.preview ? "A set scores" : "A set earns",
        lacksProfits ? RULES : DISAGREEMENTS,
      )}
    </>
  );
}

function DepotFields({ file }: { file: Import }): JSX.Element | null {
  const [draft, answers] = [file.draft.value, file.answers.value];
  const { places, preview, completed, instance } = draft;
  if (places.length === 0 || !(preview || completed || asks(file, "depot"))) return null;
  const depot = answers.depot ?? (instance && onlyNodeOf(instance, instance.startSet));
  const unchosen = draft.question?.option === "depot" ? "Choose a place…" : "As the file says";
  return (
    <>
      <For option="depot">
        <PlacePicker
          label={preview ? "Start at" : "Depot"}
          value={depot}
          places={places}
          words={depot === undefined ? [[undefined, unchosen]] : []}
          onChange={(picked) => file.answer({ depot: picked })}
        />
      </For>
      {completed && (
        <Check
          label="Leave the depot in its set"
          value={answers.keepDepotSet ?? false}
          onChange={(keepDepotSet) => file.answer({ keepDepotSet })}
        />
      )}
    </>
  );
}

export function AnswerFields({ file }: { file: Import }): JSX.Element {
  const { places, preview, question } = file.draft.value;
  const form = {
    // The last instance had a unit, and its fields would not ask for one.
    instance:
      question?.option === "unit" && !file.draft.value.instance ? undefined : file.instance.value,
    given: file.answers.value,
    onChange: (changed: Answers) => file.answer(changed),
    hasShiftFile: file.answers.value.shifts !== undefined,
    onShifts: (shifts: File | undefined) => void addShifts(file, shifts),
  };
  // A table of shifts may name the starts and ends, which then need no mark and no profit.
  const mayLackShifts = question ? question.option === "depot" : preview && !form.instance;
  const asked = TRIP_FIELDS.filter(
    (option) => asks(file, option) || (option === "shifts" && mayLackShifts),
  );
  const fields = (only: readonly TripField[]): JSX.Element => (
    <TripFields {...form} places={places} only={only} />
  );
  const trip = (): JSX.Element => {
    // Until the file has been read once, nothing is known of the fields that it does not ask for.
    if (!form.instance) return fields(asks(file, "budget") ? ["budget", ...asked] : asked);
    if (preview) {
      const [first, more] = questionsFor(form.instance, "visit" in preview.columns);
      return (
        <>
          {fields(first)}
          <details class="stack">
            <summary>End, break and more</summary>
            {fields(more)}
          </details>
        </>
      );
    }
    return (
      <>
        <For option="budget">
          <BudgetInput {...form} />
        </For>
        <details class="stack" open={asked.length > 0 || undefined}>
          <summary>Times, days and vehicles</summary>
          {fields(TRIP_FIELDS)}
        </details>
      </>
    );
  };
  return (
    <div class="answers stack">
      <DepotFields file={file} />
      {trip()}
      <ReadingFields file={file} />
    </div>
  );
}
