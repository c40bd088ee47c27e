import type { Note, OptionName, Remedy } from "../model/notes.ts";
import type { Instance } from "../model/types.ts";
import type { Answers, Role } from "./read-options.ts";
import type { Columns } from "./tables/headings.ts";
import type { Cell } from "./tables/table.ts";

export interface Preview {
  headings: Cell[];
  rows: Cell[][];
  columns: Columns;
  /** By column: the role of one that goes with another, as "opens 2" does with "opens 1". */
  siblings?: Record<number, Role>;
}

/** A doubt that a front end able to ask should put to the user. The draft holds one reading. */
export interface Guess {
  /** Tells one guess from another. A guess is not made again once it has been answered. */
  about: "set" | "coordinates" | "visitUnit" | "timeForm";
  question: string;
  /** The likeliest first. `answers` add to the options, and their `columns` to those chosen. */
  choices: { label: string; answers: Answers; taken: boolean }[];
}

/** What a reading has learnt so far, which stands even if it then ends in a question. */
export interface Findings {
  /** What was assumed or left out. */
  remarks: Note[];
  guesses: Guess[];
  /** To pick a depot or an end from: give the id, as a number, in `depot` or `end`. */
  places: { id: number; name: string }[];
  preview?: Preview;
  /** The file has neither depot nor profits: they come from the options. */
  completed?: boolean;
}

/** Without a budget from the file or the options, the instance's is 0. */
export interface Read {
  instance: Instance;
  hasBudget: boolean;
  /** The core has validated this very instance. */
  isValid?: boolean;
  /** The time for which the depot is open, which no budget exceeds. */
  longestRoute?: number;
}

/** An instance as far as the file and the options settle it. */
export interface Draft extends Findings {
  kind: "draft";
  /** Without a question or a fault, it is complete and valid. */
  instance?: Instance;
  /** What was read, in a sentence. */
  summary?: string;
  question?: { option: OptionName; cause: string; remedies: Remedy[] };
  /** A fault in a table that another choice of columns might mend. */
  fault?: string;
  /** Beside the question for a budget: one in the unit of the instance's, `budgetUnit`. */
  suggestedBudget?: number;
  /** The texts of the remarks. */
  notes: string[];
}
