/** A fault in what the user gave us. Any other error is a fault of ours. */
export class InputError extends Error {
  override name = "InputError";
}

/** A fault in the extract of streets, and not in the places beside it. */
export class ExtractError extends InputError {}

/** How the message begins for an extract that is whole, but is of another part of the world. */
export const ELSEWHERE = "the extract does not cover the places";

/** Goes by name, since an error loses its class on the way out of a worker. */
export function isInputError(error: unknown): boolean {
  return error instanceof Error && error.name === "InputError";
}

/** The core has contradicted itself, as by a tour that fails the check. Nothing of that run counts. */
export class LogicError extends Error {
  override name = "LogicError";
}

export function isLogicError(error: unknown): boolean {
  return error instanceof Error && error.name === "LogicError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
