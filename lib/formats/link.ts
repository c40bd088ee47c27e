// Saved work as the fragment of a link: its text, gzipped, in base64 for addresses.
import { gunzipSync, gzipSync, strFromU8, strToU8 } from "fflate";
import { InputError } from "../model/errors.ts";
import { fromBase64, toBase64 } from "./base64.ts";
import { fromColumn, toColumn } from "./by-columns.ts";
import { LINK_PREFIX, MAX_CODE_LENGTH } from "./limits.ts";
import { type SavedWork, workToText } from "./work.ts";

/** No honest link unpacks to more. */
const MAX_UNPACKED_BYTES = 2 ** 24;
/** The part of a QR code that is left for the page's address. */
const ADDRESS_LENGTH = 200;
/** How a text begins whose nodes and sets are listed by columns. The rest is saved work as ever. */
const BY_COLUMNS = '{"by_columns":1,';

function fragmentOf(text: string): string {
  const base64 = toBase64(gzipSync(strToU8(text), { mtime: 0, level: 9 }));
  return LINK_PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function withLists<From, To>(text: string, change: (list: From) => To): string {
  const { by_columns, instance, ...rest } = JSON.parse(text);
  const [nodes, sets] = [instance.nodes, instance.sets].map(change);
  return JSON.stringify({ ...rest, instance: { ...instance, nodes, sets } });
}

/** By columns only where a QR code needs it, since earlier releases cannot read that. */
export function packWork(work: SavedWork): string {
  const text = workToText(work);
  const plain = fragmentOf(text);
  if (plain.length + ADDRESS_LENGTH <= MAX_CODE_LENGTH) return plain;
  return fragmentOf(BY_COLUMNS + withLists(text, toColumn).slice(1));
}

/** The bytes of the file that the link stands for. */
export function unpackWork(fragment: string): Uint8Array {
  try {
    const base64 = fragment.slice(LINK_PREFIX.length).replaceAll("-", "+").replaceAll("_", "/");
    const packed = fromBase64(base64);
    const size = new DataView(packed.buffer).getUint32(packed.length - 4, true);
    if (size <= MAX_UNPACKED_BYTES) {
      const bytes = gunzipSync(packed);
      const isByColumns = strFromU8(bytes.subarray(0, BY_COLUMNS.length)) === BY_COLUMNS;
      return isByColumns ? strToU8(withLists(strFromU8(bytes), fromColumn)) : bytes;
    }
  } catch {
    // Reported below.
  }
  throw new InputError("the link is damaged or cut short; ask for it again, or for the file");
}
