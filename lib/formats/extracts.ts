// Tells an OpenStreetMap extract by its content. Its readers are in lib/streets/osm.

import { InputError } from "../model/errors.ts";

export const EXTRACT_HEAD_BYTES = 4096;

/** JSON is parsed whole, which takes several times its size in memory. */
export function refuseExtractSize(bytes: number, isJson = false): void {
  const [most, limit] = isJson
    ? [2 ** 27, "128 MB, which is the limit for JSON"]
    : [2 ** 31, "2 GB, which is the limit"];
  if (bytes > most) throw new InputError(`the extract is over ${limit}; take a smaller area`);
}

export function extractFormat(head: Uint8Array): "pbf" | "xml" | "json" | undefined {
  const text = String.fromCharCode(...head.subarray(0, EXTRACT_HEAD_BYTES));
  if (/^\0\0.{2,12}OSMHeader/s.test(text)) return "pbf";
  const start = text.replace(/^\xEF\xBB\xBF|<\?[^>]*>|<!--.*?-->/gs, "").trimStart();
  if (/^<osm[\s/>]/.test(start)) return "xml";
  return /^\{.*"elements"\s*:\s*\[/s.test(start) ? "json" : undefined;
}

/** Overpass's JSON may also be a list of places. An extract has streets, with their nodes. */
export async function isExtract(file: Blob): Promise<boolean> {
  const format = extractFormat(
    new Uint8Array(await file.slice(0, EXTRACT_HEAD_BYTES).arrayBuffer()),
  );
  if (format !== "json" || file.size > 2 ** 26) return format !== undefined;
  const text = await file.text();
  return /"highway"\s*:/.test(text) && /"nodes"\s*:/.test(text) && !/"center"\s*:/.test(text);
}
