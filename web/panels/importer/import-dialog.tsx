import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import type { Answers } from "../../../lib/formats/read-options.ts";
import { capitalised } from "../../../lib/model/notes.ts";
import { CREDIT, takesStreets } from "../../../lib/model/streets.ts";
import { summarise } from "../../../lib/model/summary.ts";
import type { Instance } from "../../../lib/model/types.ts";
import { modeFor } from "../../../lib/streets/options.ts";
import { downloadTemplate } from "../../state/examples.ts";
import { type AskedGuess, type Import, importing } from "../../state/importing.ts";
import { addSecondFile, openImported } from "../../state/opening.ts";
import { Button, FileButton } from "../../widgets/button.tsx";
import { Dialog } from "../../widgets/dialog.tsx";
import { StreetsField } from "../../widgets/trip/streets-field.tsx";
import { AnswerFields } from "./answers.tsx";
import { AXIS_ROLES, ColumnPreview } from "./column-preview.tsx";
import { goToField, RemedyButton } from "./remedy-button.tsx";
import { describePlaces, inItsWords } from "./wording.ts";

function GuessQuestion({ file, guess }: { file: Import; guess: AskedGuess }): JSX.Element {
  return (
    <fieldset class="guess">
      <legend>{inItsWords(file, guess.question)}</legend>
      {guess.choices.map(({ label }, index) => (
        <label key={label} class="check">
          <input
            type="radio"
            name={guess.about}
            checked={index === guess.chosen}
            onChange={() => file.choose(guess, index)}
          />
          {inItsWords(file, capitalised(label))}
        </label>
      ))}
    </fieldset>
  );
}

function Notes({ file }: { file: Import }): JSX.Element | null {
  const { remarks, question, instance } = file.draft.value;
  const suggestion = instance && question && `${capitalised(question.cause)}.`;
  if (remarks.length === 0 && !suggestion) return null;
  return (
    <section class="notes">
      <h3>Assumed or left out</h3>
      <ul>
        {suggestion && (
          <li>
            {inItsWords(file, suggestion)}{" "}
            <RemedyButton file={file} remedy={{ goal: "set it", option: "budget" }} />
          </li>
        )}
        {remarks.map(({ text, remedy }, index) => (
          <li key={index}>
            {inItsWords(file, text)} {remedy && <RemedyButton file={file} remedy={remedy} />}
          </li>
        ))}
      </ul>
    </section>
  );
}

function Obstacle({ file }: { file: Import }): JSX.Element | null {
  const { instance, question, fault } = file.draft.value;
  if (instance) return null;
  return (
    <div class="warning">
      <p role="alert">
        <b>Cannot open yet:</b> {inItsWords(file, fault ?? question?.cause ?? "")}.
      </p>
      <div class="row">
        {question?.remedies.map((remedy) => (
          <RemedyButton key={remedy.goal} file={file} remedy={remedy} />
        ))}
      </div>
    </div>
  );
}

function SecondFile({ file }: { file: Import }): JSX.Element {
  const isMatrix = file.draft.value.remarks.some(({ remedy }) => remedy?.option === "matrix");
  const remove = (): void => {
    file.secondName.value = undefined;
    file.answer({ matrix: undefined });
  };
  return (
    <div class="row" data-option="matrix">
      {file.secondName.value ? (
        <Button onClick={remove}>Leave out the second file</Button>
      ) : (
        <FileButton label="Second file" onPick={(second) => addSecondFile(file, second)}>
          {isMatrix ? "Add a table…" : "Add a matrix…"}
        </FileButton>
      )}
      {file.draft.value.preview && <Button onClick={downloadTemplate}>Get a template</Button>}
    </div>
  );
}

function Streets({ file }: { file: Import }): JSX.Element | null {
  const [instance, { streets }] = [file.instance.value, file.answers.value];
  const chosen = streets instanceof File ? streets.name : undefined;
  // Streets that a file holds itself can be changed once it is open.
  if (!instance || !(chosen || instance.metric === "HAVERSINE")) return null;
  const onChange = (extract: File | undefined): void => file.answer({ streets: extract });
  return <StreetsField {...{ instance, chosen, onChange }} />;
}

function assignColumns(file: Import, columns: NonNullable<Answers["columns"]>): void {
  const movesAxes = AXIS_ROLES.some((role) => role in columns);
  if (movesAxes) file.forget("coordinates");
  if ("set" in columns) file.forget("set");
  file.answer({
    columns,
    ...(movesAxes && { coordinates: undefined }),
    ...(("set" in columns || "profit" in columns) && { profit: undefined }),
  });
}

function close(): void {
  importing.value = null;
}

async function accept(file: Import): Promise<void> {
  const instance = await file.settled();
  const refused = document.querySelector<HTMLElement>("dialog [aria-invalid=true]");
  if (refused) refused.focus();
  else if (!instance) goToField(file.draft.value.question?.option ?? "columns");
  else if (importing.value === file) await openImported(file, instance);
}

/** The extract is read only when the file is opened. */
function asItWillOpen(instance: Instance, answers: Answers): Instance {
  if (!answers.streets || !takesStreets(instance)) return instance;
  return { ...instance, streets: { mode: modeFor(instance, answers), credit: CREDIT } };
}

function describe(file: Import, instance: Instance): string {
  if (!file.isOfPlaces) return summarise(asItWillOpen(instance, file.answers.value));
  return `${describePlaces(instance)} Correct what does not fit your trip; all of it can be changed later.`;
}

/** Folded away, unless the file cannot be read with the columns as they are. */
function Columns({ file }: { file: Import }): JSX.Element | null {
  const { preview, fault, question } = file.draft.value;
  const wasNeeded = useRef(false);
  wasNeeded.current ||= fault !== undefined || question?.option === "columns";
  if (!preview) return null;
  return (
    <details class="stack" open={wasNeeded.current || undefined}>
      <summary>How the columns are read</summary>
      <ColumnPreview
        preview={preview}
        chosen={file.answers.value.columns}
        onChange={(columns) => assignColumns(file, columns)}
      />
    </details>
  );
}

function OpenDialog({ file }: { file: Import }): JSX.Element {
  const { preview, instance } = file.draft.value;
  const names = [file.name, file.secondName.value].filter(Boolean);
  const footer = (
    <>
      <Obstacle file={file} />
      <div class="row">
        <Button primary={instance !== undefined} onClick={() => accept(file)}>
          {preview ? "Plan it" : "Open it"}
        </Button>
        <Button onClick={close}>Cancel</Button>
      </div>
    </>
  );
  return (
    <Dialog title={`Open ${names.join(" with ")}`} large footer={footer} onClose={close}>
      <p aria-live="polite" data-testid="Summary">
        {instance && file.instance.value && describe(file, file.instance.value)}
      </p>
      <Columns file={file} />
      <div class="importer">
        <div class="guesses stack">
          {file.guesses.value.map((guess) => (
            <GuessQuestion key={guess.about} file={file} guess={guess} />
          ))}
        </div>
        <AnswerFields file={file} />
        <div class="remarks stack">
          <Streets file={file} />
          <Notes file={file} />
          <SecondFile file={file} />
        </div>
      </div>
    </Dialog>
  );
}

export function ImportDialog(): JSX.Element | null {
  return importing.value && <OpenDialog key={importing.value} file={importing.value} />;
}
