import { type ReadonlySignal, signal } from "@preact/signals";
import { messageOf } from "../../lib/model/errors.ts";
import { ALGORITHM_TABLE, type Algorithm } from "../../lib/model/types.ts";

export interface Notice {
  /** A signal, for words that must stay true while they are shown. */
  text: string | ReadonlySignal<string>;
  isError?: boolean;
  /** Text to copy, such as a link. */
  copy?: string;
  action?: { label: string; run(): void };
}

export const notice = signal<Notice | null>(null);

export function tell(text: Notice["text"], more: Omit<Notice, "text"> = {}): void {
  notice.value = { text, ...more };
}

/** The error's message, with algorithms under the names that the page gives them. */
export function causeOf(error: unknown): string {
  const message = messageOf(error);
  if (!message.startsWith("the algorithm ")) return message;
  return message.replace(
    /(?:^the algorithm |(use |or ))([\w-]+)/g,
    (words, before = "", name: Algorithm) =>
      Object.hasOwn(ALGORITHM_TABLE, name) ? `${before}“${ALGORITHM_TABLE[name].label}”` : words,
  );
}

/** The user has pressed Stop. */
export class Stopped extends Error {}

/** A handler for a failure: "Could not export", then the cause. */
export function complain(what: string): (error: unknown) => void {
  return (error) => {
    if (error instanceof Stopped) tell("Stopped. Nothing has changed.");
    else tell(`${what}: ${causeOf(error)}`, { isError: true });
  };
}
