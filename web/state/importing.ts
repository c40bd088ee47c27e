import { batch, signal } from "@preact/signals";
import type { Draft, Guess } from "../../lib/formats/draft.ts";
import type { Answers } from "../../lib/formats/read-options.ts";
import { messageOf } from "../../lib/model/errors.ts";
import { modeNamed } from "../../lib/model/streets.ts";
import type { Instance } from "../../lib/model/types.ts";
import { proposalFor } from "./proposals.ts";
import { withServices } from "./services.ts";

/** The reader makes no guess twice, so the page remembers each, and which choice is in force. */
export interface AskedGuess extends Guess {
  chosen: number;
}

/** With another answer to these, what was proposed may no longer fit, and is proposed anew. */
const READING_OPTIONS = ["columns", "coordinates", "unit", "sheet", "matrix", "shifts"];

function merged(answers: Answers, changed: Answers): Answers {
  const columns = changed.columns && { ...answers.columns, ...changed.columns };
  // The mode outlasts a speed that is typed afterwards.
  const mode = modeNamed(changed.speed);
  return { ...answers, ...changed, ...(columns && { columns }), ...(mode && { mode }) };
}

/** The draft's instance as it would open. */
function completeInstance({ instance, suggestedBudget }: Draft): Instance | undefined {
  return instance && { ...instance, budget: suggestedBudget ?? instance.budget };
}

/** A file that needs the user's answers before it opens. It is read anew with each answer. */
export class Import {
  readonly name: string;
  readonly secondName = signal<string | undefined>(undefined);
  readonly answers = signal<Answers>({});
  readonly guesses = signal<AskedGuess[]>([]);
  readonly draft = signal<Draft>({
    kind: "draft",
    remarks: [],
    guesses: [],
    places: [],
    notes: [],
  });
  /** Of the last reading that gave one, so that an answer at fault does not empty the form. */
  readonly instance = signal<Instance | undefined>(undefined);

  readonly #bytes: Uint8Array;
  /** The options whose answers are only proposed, and those that the user has answered or cleared. */
  readonly #proposed = new Set<string>();
  readonly #answered = new Set<string>();
  #reading: Promise<unknown> = Promise.resolve();

  constructor(name: string, bytes: Uint8Array, first: Draft, answers: Answers) {
    this.name = name;
    this.#bytes = bytes;
    this.answers.value = answers;
    this.#take(first);
  }

  /** A table or a map file, from which someone wants a plan. */
  get isOfPlaces(): boolean {
    return this.draft.value.preview !== undefined;
  }

  answer(changed: Answers): void {
    const options = Object.keys(changed);
    for (const option of options) {
      this.#answered.add(option);
      this.#proposed.delete(option);
    }
    const withdrawn = options.some((option) => READING_OPTIONS.includes(option))
      ? [...this.#proposed]
      : [];
    for (const option of withdrawn) this.#proposed.delete(option);
    this.#apply({
      ...Object.fromEntries(withdrawn.map((option) => [option, undefined])),
      ...changed,
    });
  }

  #apply(changed: Answers): void {
    const answers = merged(this.answers.value, changed);
    this.answers.value = answers;
    this.#reading = this.#read(answers).then(
      (draft) => answers === this.answers.value && this.#take(draft),
    );
  }

  choose({ about, choices }: Guess, chosen: number): void {
    this.guesses.value = this.guesses.value.map((guess) =>
      guess.about === about ? { ...guess, chosen } : guess,
    );
    // A rule for sets whose rows disagree belongs to the grouping that it was given for.
    const stale = about === "set" && ["sum", "max"].includes(this.answers.value.profit ?? "");
    this.answer({ ...choices[chosen]?.answers, ...(stale && { profit: undefined }) });
  }

  /** For an answer that overrides a guess. */
  forget(about: Guess["about"]): void {
    this.guesses.value = this.guesses.value.filter((guess) => guess.about !== about);
  }

  /** Waits for the answers so far, since one may have been typed a moment ago. */
  async settled(): Promise<Instance | undefined> {
    for (let awaited: unknown; awaited !== this.#reading; await awaited) awaited = this.#reading;
    return completeInstance(this.draft.value);
  }

  async #read(answers: Answers): Promise<Draft> {
    try {
      const opened = await withServices((services) => services.open(this.#bytes, answers));
      return opened.kind === "draft" ? opened : this.draft.value;
    } catch (error) {
      const fault = messageOf(error);
      return { ...this.draft.value, instance: undefined, question: undefined, fault };
    }
  }

  /** A new guess starts at its likeliest choice, which may not be the one that the reader took. */
  #take(draft: Draft): void {
    const asked = this.guesses.value;
    const fresh = draft.guesses.filter(({ about }) => !asked.some((one) => one.about === about));
    // A reading that still lacks its proposals would only flicker by.
    if (fresh.length === 0 && this.#propose(draft)) return;
    batch(() => {
      this.guesses.value = [...asked, ...fresh.map((guess) => ({ ...guess, chosen: 0 }))];
      this.draft.value = draft;
      this.instance.value = completeInstance(draft) ?? this.instance.value;
    });
    for (const guess of fresh) this.choose(guess, 0);
  }

  /** Whether there was anything to propose. */
  #propose(draft: Draft): boolean {
    const fresh = Object.entries(proposalFor(draft, this.answers.value, this.#proposed)).filter(
      ([option]) => !this.#answered.has(option) && !this.#proposed.has(option),
    );
    for (const [option] of fresh) this.#proposed.add(option);
    if (fresh.length > 0) this.#apply(Object.fromEntries(fresh));
    return fresh.length > 0;
  }
}

export const importing = signal<Import | null>(null);
