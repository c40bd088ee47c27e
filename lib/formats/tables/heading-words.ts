// Matches a heading by its words, whatever their order, case, accents or separators.
import { unitNamed } from "../../model/quantities.ts";
import type { Unit } from "../../model/types.ts";
import type { Cell } from "./table.ts";

const LONGEST_HEADING = 100;

const wordsIn = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

/** These say nothing of a column's role. Nor does a unit. */
const FILLERS = wordsIn(`a the of at on in for per is de di du del la avg average mean typical usual
  regular est estimated expected approx planned recommended suggested text utc local deg degrees dd`);
const isFiller = (word: string): boolean => FILLERS.has(word) || unitNamed(word) !== undefined;
/** The fillers that may be a part of a word such as "isdepot". */
const GLUED_FILLERS = wordsIn("the at on is dd min mins minutes sec secs seconds");
/** A column with one of these is about something else, whatever its other words. */
const FOREIGN =
  wordsIn(`travel drive driving walk walking wait waiting break lunch shift total actual
  created updated modified valid closed check source date file max zone`);
export const isForeign = (word: string): boolean => FOREIGN.has(word);

function splitWords(text: string): string[] {
  return (
    text
      .slice(0, LONGEST_HEADING)
      .replace(/([a-z])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, "$1$3 $2$4")
      .toLowerCase()
      .replaceAll("ß", "ss")
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .normalize("NFC")
      .match(/\p{L}+|\p{N}+/gu) ?? []
  );
}

/** What stands in brackets is a unit or a remark. */
const withoutBrackets = (cell: Cell): string =>
  String(cell)
    .slice(0, LONGEST_HEADING)
    .replace(/\(.*?\)|\[.*?\]/g, " ");

/** The unit that a heading ends in, as in "Budget (miles)" or "visit_min". */
export function unitOfHeading(cell: Cell): Unit | undefined {
  return unitNamed(splitWords(String(cell)).at(-1) ?? "");
}

/** The unit of time anywhere in a heading, as in "Minutes at stop" or "servicetimesec". */
export function timeUnitOfHeading(cell: Cell): "s" | "min" | "h" | "day" | undefined {
  const words = splitWords(String(cell).replace(/['’]s\b|hh?:mm(:ss)?/gi, ""));
  // At the front, as in "minStartTime", "min" is the least.
  for (const word of words.slice(words[0] === "min" && words.length > 1 ? 1 : 0).toReversed()) {
    const unit = unitNamed(word) ?? unitNamed(/(min(ute)?|sec(ond)?)s?$/.exec(word)?.[0] ?? "");
    if (unit === "m") return "min";
    if (unit === "s" || unit === "min" || unit === "h") return unit;
    if (word === "days") return "day";
  }
  return undefined;
}

/** A heading as one word, without case, accents, brackets or a unit at its end. */
export function plain(cell: Cell): string {
  const words = splitWords(withoutBrackets(cell));
  const hasUnit = words.length > 1 && unitOfHeading(words.at(-1) ?? "");
  return (hasUnit ? words.slice(0, words.at(-2) === "in" ? -2 : -1) : words).join("");
}

interface Phrase<Meaning> {
  meaning: Meaning;
  slots: { words: Set<string>; isOptional: boolean }[];
  takesOtherWords: boolean;
}

export interface Match<Meaning> {
  meaning: Meaning;
  /** Of its phrase among all; an earlier one is preferred. */
  rank: number;
  /** The heading has words that the phrase lacks, as "popularity score" has. */
  isLoose: boolean;
}

/**
 * Phrases are separated by commas. In one, "a|b" is either word, "a?" may be absent, a word in
 * capitals is any of that group, "#" is a number, and "*" allows unknown words before the last.
 */
export class Phrasebook<Meaning> {
  readonly #phrases: Phrase<Meaning>[];
  readonly #vocabulary: Set<string>;
  readonly #inGroups: Set<string>;

  constructor(entries: [Meaning, string][], groups: Record<string, string> = {}) {
    const slotOf = (slot: string): Phrase<Meaning>["slots"][number] => ({
      words: wordsIn(slot.replace(/[A-Z]+/g, (group) => groups[group] ?? "").replace(/[|?]/g, " ")),
      isOptional: slot.endsWith("?"),
    });
    this.#phrases = entries.flatMap(([meaning, phrases]) =>
      phrases.split(",").map((phrase) => ({
        meaning,
        slots: [...wordsIn(phrase.replace("*", ""))].map(slotOf),
        takesOtherWords: phrase.includes("*"),
      })),
    );
    this.#vocabulary = new Set(
      this.#phrases.flatMap(({ slots }) => slots.flatMap(({ words }) => [...words])),
    );
    this.#inGroups = wordsIn(Object.values(groups).join(" "));
  }

  /** "timewindowstart" has three. A word in brackets counts where it completes a phrase, as in "Window (from)". */
  wordsOf(cell: Cell): string[] {
    const words = splitWords(withoutBrackets(cell)).flatMap((word) => this.#pieces(word) ?? word);
    const [, remark = ""] = /[([] *(\w{1,12}) *[)\]]/.exec(String(cell).toLowerCase()) ?? [];
    const completes =
      this.#inGroups.has(remark) &&
      !isFiller(remark) &&
      this.#matchesOf([...words, remark]).some(({ isLoose }) => !isLoose);
    return completes ? [...words, remark] : words;
  }

  /** The fewest known words that make up a word, the longer first: "opensat" is "opens at". */
  #pieces(word: string): string[] | undefined {
    if (isFiller(word)) return undefined;
    const upTo: (string[] | undefined)[] = [[]];
    for (let end = 1; end <= word.length; end += 1) {
      for (let begin = 0; begin < end; begin += 1) {
        const [before, piece] = [upTo[begin], upTo[begin] ? word.slice(begin, end) : ""];
        const isKnown = this.#vocabulary.has(piece) || GLUED_FILLERS.has(piece);
        if (before && isKnown && before.length < (upTo[end]?.length ?? end))
          upTo[end] = [...before, piece];
      }
    }
    return upTo[word.length];
  }

  matchesOf(cell: Cell): Match<Meaning>[] {
    return this.#matchesOf(this.wordsOf(cell));
  }

  #matchesOf(given: string[]): Match<Meaning>[] {
    const words = given.map((word) => word.replace(/^\d+$/, "#"));
    if (!words.some((word) => word !== "#" && this.#vocabulary.has(word))) return [];
    return this.#phrases.flatMap(({ meaning, slots, takesOtherWords }, rank) => {
      if (!slots.every((slot) => slot.isOptional || words.some((word) => slot.words.has(word))))
        return [];
      const isOwn = (word: string): boolean => slots.some((slot) => slot.words.has(word));
      const others = words.filter((word) => !isOwn(word) && !isFiller(word));
      const last = words.findLast((word) => isOwn(word) || (word !== "#" && !isFiller(word))) ?? "";
      const allowsOthers =
        takesOtherWords &&
        isOwn(last) &&
        others.every((word) => word === "#" || !(isForeign(word) || this.#inGroups.has(word)));
      return others.length === 0 || allowsOthers
        ? { meaning, rank, isLoose: others.length > 0 }
        : [];
    });
  }
}
