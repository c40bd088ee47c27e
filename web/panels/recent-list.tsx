import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../lib/model/errors.ts";
import { counted } from "../../lib/model/notes.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import {
  deleteRecent,
  downloadEntry,
  openRecent,
  type RecentEntry,
  recent,
  refreshRecent,
  renameRecent,
  watchRecent,
} from "../state/recent.ts";
import { view } from "../state/work.ts";
import { Button } from "../widgets/button.tsx";

const times = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

type Phrase = string | false;

/** A line that wraps between its phrases, and leaves out those that do not apply. */
function Phrases({ of }: { of: Phrase[] }): JSX.Element {
  const phrases = of.filter(Boolean);
  return (
    <>
      {phrases.map((phrase, index) => (
        <span key={phrase} class="phrase">
          {phrase}
          {index + 1 < phrases.length && ", "}
        </span>
      ))}
    </>
  );
}

function describeContent({ summary }: RecentEntry): Phrase[] {
  if (!summary) return ["This release may not be able to read it."];
  const { nodes, mandatory, budget, unit, profit } = summary;
  if (view.value === "Plan")
    return [counted(nodes, "place"), profit !== null && `best score ${formatNumber(profit)}`];
  return [
    `${formatNumber(nodes)} nodes`,
    `budget ${formatNumber(budget)}${unit ? ` ${unit}` : ""}`,
    mandatory > 0 && `${formatNumber(mandatory)} mandatory`,
    profit === null ? "no tour yet" : `best profit ${formatNumber(profit)}`,
  ];
}

function describeState({ savedAt, isOpenHere, isOpenElsewhere }: RecentEntry): Phrase[] {
  return [
    savedAt > 0 && times.format(savedAt),
    isOpenHere && "in this tab",
    isOpenElsewhere && "in another tab",
  ];
}

type Action = "Rename" | "Delete";

interface QuestionProps {
  kind: Action;
  entry: RecentEntry;
  onConfirm(name: string): void;
  onCancel(): void;
}

/** Asks for a new name, or whether to delete, in the place of the entry's row. */
function Question({ kind, entry, onConfirm, onCancel }: QuestionProps): JSX.Element {
  const form = useRef<HTMLFormElement>(null);
  const [name, setName] = useState(entry.name);
  useLayoutEffect(() => {
    const first = form.current?.querySelector<HTMLElement>("input, [type=button]");
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  }, []);
  return (
    <form
      ref={form}
      class="row"
      onSubmit={(event) => {
        event.preventDefault();
        onConfirm(name.trim());
      }}
      onKeyDown={(event) => {
        if (event.key !== "Escape") return;
        // Otherwise the whole menu would close.
        event.stopPropagation();
        onCancel();
      }}
    >
      {kind === "Rename" ? (
        <input
          aria-label="New name"
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      ) : (
        <p>{`Delete ${entry.name} from this browser?`}</p>
      )}
      <button type="submit" class="primary" disabled={kind === "Rename" && name.trim() === ""}>
        {kind}
      </button>
      <Button onClick={onCancel}>Cancel</Button>
    </form>
  );
}

function Row({ entry, closeMenu }: { entry: RecentEntry; closeMenu(): void }): JSX.Element {
  const [asking, ask] = useState<Action | null>(null);
  const [failure, setFailure] = useState("");
  const item = useRef<HTMLLIElement>(null);
  const attempt = async (verb: string, act: () => Promise<void>): Promise<void> => {
    setFailure("");
    await act().catch((error) => setFailure(`Could not ${verb} it: ${messageOf(error)}.`));
    await refreshRecent();
  };
  const endQuestion = (): void => {
    // The focus would be lost with the form.
    item.current?.closest("fieldset")?.focus({ preventScroll: true });
    ask(null);
  };
  const confirm = (name: string): void => {
    endQuestion();
    if (asking === "Delete") void attempt("delete", () => deleteRecent(entry));
    else if (name !== entry.name) void attempt("rename", () => renameRecent(entry, name));
  };
  const open = (): void => {
    closeMenu();
    void openRecent(entry);
  };
  const action = (label: string, run: () => unknown): JSX.Element => (
    <button type="button" class="action" aria-label={`${label} ${entry.name}`} onClick={run}>
      {label}
    </button>
  );
  return (
    <li ref={item} aria-current={entry.isOpenHere}>
      {asking ? (
        <Question kind={asking} entry={entry} onConfirm={confirm} onCancel={endQuestion} />
      ) : (
        <>
          <button type="button" class="entry" onClick={open}>
            <b>{entry.name}</b>
            <span class="quiet">
              <Phrases of={describeContent(entry)} />
            </span>
          </button>
          <p class="quiet">
            {!entry.isStored && <strong>Not stored</strong>}
            <Phrases of={describeState(entry)} />
          </p>
          {entry.summary && entry.isStored
            ? action("Rename", () => ask("Rename"))
            : action("Save", () => attempt("save", () => downloadEntry(entry)))}
          {action("Delete", () => ask("Delete"))}
        </>
      )}
      {failure && (
        <p role="alert" class="refusal">
          {failure}
        </p>
      )}
    </li>
  );
}

export function RecentList({ closeMenu }: { closeMenu(): void }): JSX.Element {
  useLayoutEffect(watchRecent, []);
  return (
    <fieldset class="recent" tabIndex={-1} aria-busy={!recent.value}>
      <legend class="quiet">Recent work, in this browser</legend>
      {!recent.value && <p class="quiet">Reading…</p>}
      {recent.value?.length === 0 && (
        <p class="quiet">Nothing yet. What you open, change or solve is listed here.</p>
      )}
      <ul>
        {recent.value?.map((entry) => (
          <Row key={entry.id} entry={entry} closeMenu={closeMenu} />
        ))}
      </ul>
    </fieldset>
  );
}
