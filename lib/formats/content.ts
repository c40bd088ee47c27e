// From a file's bytes to what it holds: unpacked, decoded, and told apart by its content.
import { InputError } from "../model/errors.ts";
import { giveUp, release } from "../model/large-arrays.ts";
import { type Note, quoted } from "../model/notes.ts";
import type { Tools } from "../model/tools.ts";
import { CODE_PAGE_NOTE, refuseSize } from "./limits.ts";
import type { Travel } from "./matrices/matrix.ts";
import { onFirstUse } from "./on-first-use.ts";
import type { Answers, FileContent } from "./read-options.ts";
import { isGzip, isZip, kindOfText, refuseStrangers } from "./sniff.ts";

import type { Table } from "./tables/table.ts";

export type Content =
  | { kind: "table"; table: Table }
  | { kind: "matrix"; travel: Travel }
  | { kind: "json"; json: unknown }
  | { kind: "benchmark"; bytes: Uint8Array }
  | { kind: "tour"; text: string };

const HEAD_LETTERS = 8192;
const LARGE_GRID_BYTES = 100_000;
/** A gzipped workbook is two layers. */
const MAX_LAYERS = 2;

export function bytesOf(content: FileContent): Uint8Array {
  if (typeof content === "string") return giveUp(new TextEncoder().encode(content));
  if (!ArrayBuffer.isView(content)) return new Uint8Array(content);
  // Not a Buffer of Node, whose `slice` does not copy.
  return content.constructor === Uint8Array
    ? content
    : new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
}

function decoderOf(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding);
  } catch {
    throw new InputError(
      `unknown encoding ${quoted(encoding)}; name one such as windows-1250 or shift_jis`,
    );
  }
}

function decode(tools: Tools, bytes: Uint8Array, { encoding }: Answers, notes: Note[]): string {
  const { text, assumedCodePage } = tools.decode(bytes);
  const decoder = encoding === undefined ? undefined : decoderOf(encoding);
  if (!assumedCodePage) {
    if (decoder && !decoder.encoding.startsWith("utf") && /[^\0-\x7F]/.test(text))
      notes.push({ text: "The file is Unicode, so the encoding that was named was not used." });
    return text;
  }
  const declared = /^<\?xml[^>]{0,80}encoding=["']((?!utf)[\w-]+)/i.exec(text)?.[1];
  const named = decoder ?? (declared === undefined ? undefined : decoderOf(declared));
  if (!named)
    notes.push({
      text: CODE_PAGE_NOTE,
      remedy: { goal: "mend names that look wrong", option: "encoding" },
    });
  // Node 20 decodes Windows-1252 as Latin-1, so the core's reading is kept.
  return !named || named.encoding === "windows-1252" ? text : named.decode(bytes);
}

const kindOfBytes = (bytes: Uint8Array): ReturnType<typeof kindOfText> =>
  kindOfText(String.fromCharCode(...bytes.subarray(0, HEAD_LETTERS)));

/** Such a file goes to the core as it is: decoding a large matrix would copy it three times. */
function isPlainBenchmark(bytes: Uint8Array, { encoding }: Answers): boolean {
  if (encoding !== undefined || kindOfBytes(bytes) !== "benchmark") return false;
  let bits = 0;
  for (let index = 0; index < bytes.length; index++) bits |= bytes[index] || 0x80;
  return bits < 0x80;
}

async function largeGridIn(
  tools: Tools,
  bytes: Uint8Array,
  options: Answers,
  notes: Note[],
): Promise<Content | undefined> {
  if (bytes.length < LARGE_GRID_BYTES || kindOfBytes(bytes) !== "table") return undefined;
  const { readLargeGrid } = await onFirstUse(import("./matrices/large-grid.ts"));
  const own: Note[] = [];
  const travel = readLargeGrid(bytes, options, (outline) => decode(tools, outline, options, own));
  if (!travel) return undefined;
  notes.push(...own);
  release(bytes);
  return { kind: "matrix", travel };
}

/** Two forms that programs write as JSON: NaN for a missing way, and an object on each line. */
function asJson(text: string): string {
  if (/^\s*\[\s*\[/.test(text) && !text.includes('"'))
    return text.replace(/-?Infinity|NaN|None/g, "null");
  const isLines = /^\{[^\n]*\}\r?\n\{/.test(text);
  return isLines ? `[${text.replace(/\}(?=\r?\n\{)/g, "},")}]` : text;
}

async function jsonIn(text: string): Promise<unknown> {
  try {
    return JSON.parse(text);
  } catch {
    return (await onFirstUse(import("./json-faults.ts"))).parseJson(text);
  }
}

/** Text that was copied with the fence of a Markdown block. Its lines keep their numbers. */
const unfenced = (text: string): string =>
  /^\s*```/.test(text) ? text.replace(/^```\w*[ \t]*(?=\r?$)/gm, "") : text;

async function contentOfText(text: string, options: Answers): Promise<Content> {
  switch (kindOfText(text.slice(0, HEAD_LETTERS))) {
    case "benchmark":
      return { kind: "benchmark", bytes: bytesOf(text) };
    case "tour":
      return { kind: "tour", text };
    case "json":
      return { kind: "json", json: await jsonIn(asJson(text)) };
    case "xml":
      return {
        kind: "table",
        table: (await onFirstUse(import("./xml/places.ts"))).readXmlPlaces(text, options),
      };
    case "table": {
      const { readDelimited } = await onFirstUse(import("./tables/delimited.ts"));
      return { kind: "table", table: readDelimited(text) };
    }
  }
}

export async function readContent(
  tools: Tools,
  bytes: Uint8Array,
  options: Answers,
  notes: Note[],
  layer = 0,
): Promise<Content> {
  refuseSize(bytes.length);
  if (!isZip(bytes) && !isGzip(bytes)) {
    refuseStrangers(bytes);
    if (isPlainBenchmark(bytes, options)) return { kind: "benchmark", bytes };
    const grid = await largeGridIn(tools, bytes, options, notes);
    return grid ?? contentOfText(unfenced(decode(tools, bytes, options, notes)), options);
  }
  if (layer === MAX_LAYERS)
    throw new InputError("this is an archive within an archive; unpack it first");
  const { readArchive } = await onFirstUse(import("./archive-content.ts"));
  const inner = await readArchive(bytes, options, notes, (file) =>
    decode(tools, file, options, notes),
  );
  return inner instanceof Uint8Array
    ? readContent(tools, inner, options, notes, layer + 1)
    : { kind: "table", table: inner };
}
