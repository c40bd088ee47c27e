// What the page needs to know of the formats without loading their readers.
import { InputError } from "../model/errors.ts";

export const MAX_FILE_BYTES = 2 ** 28;
export const CODE_PAGE_NOTE = "The file is not Unicode, and was read as Windows-1252.";

export function refuseSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new InputError(`the file is over ${MAX_FILE_BYTES / 2 ** 20} MB, which is the limit`);
}

export const LINK_PREFIX = "#work=";
export const isPackedWork = (fragment: string): boolean => fragment.startsWith(LINK_PREFIX);
/** What the largest QR code holds, at the least error correction. */
export const MAX_CODE_LENGTH = 2953;
/** Mail and chat programs cut longer links. */
export const MAX_LINK_LENGTH = 16_000;
