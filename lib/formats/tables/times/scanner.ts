import type { Doubt } from "./doubts.ts";

/** Takes a text apart from its beginning. Its words are separated by single spaces. */
export class Scanner {
  /** What was guessed on the way. */
  readonly doubts = new Set<Doubt>();
  readonly #text: string;
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  get done(): boolean {
    return this.#at >= this.#text.length;
  }

  /** The pattern is sticky. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (!match) return undefined;
    this.#at = pattern.lastIndex + (this.#text[pattern.lastIndex] === " " ? 1 : 0);
    return match;
  }

  /** Takes nothing unless `read` gives something. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const from = this.#at;
    const found = read();
    if (found === undefined) this.#at = from;
    return found;
  }

  /** Takes nothing, whatever `read` gives. */
  peek<T>(read: () => T): T {
    const from = this.#at;
    const found = read();
    this.#at = from;
    return found;
  }

  /** One or more. Items may also follow one another with no word between them. */
  list<T>(read: () => T[] | undefined): T[] | undefined {
    const items = this.attempt(read);
    const next = (): T[] | undefined => {
      this.take(/[,/&+|]|and\b/y);
      return read();
    };
    for (let more = items && this.attempt(next); more; more = this.attempt(next))
      items?.push(...more);
    return items;
  }

  word(numberOf: (word: string) => number): number | undefined {
    return this.attempt(() => numberOf(this.take(/([a-z]+)\.?/y)?.[1] ?? "") || undefined);
  }
}
