import { InputError } from "../model/errors.ts";

/** A call takes only so many arguments. */
const CHUNK_BYTES = 2 ** 14;

export function toBase64(bytes: Uint8Array): string {
  let text = "";
  for (let from = 0; from < bytes.length; from += CHUNK_BYTES)
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(from, from + CHUNK_BYTES));
  return btoa(text);
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  try {
    const text = atob(base64);
    return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
  } catch {
    throw new InputError("this is not base64");
  }
}
