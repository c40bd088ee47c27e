// Tells an OpenStreetMap extract by its content. Its readers are in lib/streets/osm.

export const EXTRACT_HEAD_BYTES = 4096;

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
