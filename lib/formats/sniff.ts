import { InputError } from "../model/errors.ts";
import { extractFormat } from "./extracts.ts";

const SAVE_AS = "an instance is a .sop, TSPLIB, CSV, xlsx, JSON, GeoJSON, KML or GPX file";

/** By the first bytes, read as Latin-1 and without a byte-order mark. */
const STRANGERS: [RegExp, string][] = [
  [
    /^(\x89PNG|\xFF\xD8\xFF|GIF8[79]a|RIFF.{4}WEBP|.{4}ftyp|\s*(<\?xml[^>]*>\s*)?<svg)/s,
    `this is a picture; ${SAVE_AS}`,
  ],
  [/^%PDF/, `this is a PDF document; ${SAVE_AS}`],
  [/^\{\\rtf/, "this is a rich-text document; save it as plain text"],
  [
    /^\s*(<!--((?!-->).)*-->\s*)*<(!doctype html|html|head|body|meta)/is,
    "this is a saved web page, not the file that it shows; download the raw file",
  ],
  [
    /^SQLite format 3/,
    "this is a GeoPackage or another database; export the places as GeoJSON or CSV",
  ],
  [/^\0\0'\n/, "this is a shapefile; export it as GeoJSON"],
  [/^\xD0\xCF.\xE0/, "this is an old or password-protected Office file; save it as xlsx or CSV"],
  [
    /^(BZh\d|7z\xBC\xAF|Rar!|\xFD7zXZ|\(\xB5\/\xFD)/,
    "this is a compressed archive; unpack it first",
  ],
  [
    /^version https:\/\/git-lfs/,
    "this is a Git LFS pointer; fetch the file itself with git lfs pull",
  ],
];

export function refuseStrangers(bytes: Uint8Array): void {
  const head = String.fromCharCode(...bytes.subarray(0, 512)).replace(/^\xEF\xBB\xBF/, "");
  if (["pbf", "xml"].includes(extractFormat(bytes) ?? ""))
    throw new InputError("this is an OpenStreetMap extract; give it as the streets, and unpacked");
  const message = STRANGERS.find(([signature]) => signature.test(head))?.[1];
  if (message) throw new InputError(message);
}

export const isZip = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] ?? 9) < 9;

export const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

const TSPLIB_KEY =
  /^[^\S\n]*(DIMENSION\s*:?\s*\d|EDGE_WEIGHT_\w+|\w+_SECTION|(NAME|TYPE|TMAX)\s*:[^,;\n]*$)/im;

/** The forms in src/io/columns.hpp, by the number of words on their first lines. */
function isColumnsFile(head: string): boolean {
  const lines = head
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean)
    .slice(0, 4);
  if (/^n[\s;]+\d+;*$/i.test(lines[0] ?? "")) return true;
  if (/^VEHICLE$/i.test(lines[1] ?? "") || /^\s*CUST NO\.\s+XCOORD/m.test(head)) return true;
  const counts = lines.map((line) => (/^[-\d.\s]+$/.test(line) ? line.split(/\s+/).length : 0));
  // A triangle of a matrix has 2, 3 and 4.
  return /^2,3,3,3$|^2,3,3$|^4,[12],([7-9]|\d\d),/.test(counts.join());
}

/** A tour of OPLib or TSPLIB. */
export const isTourFile = (text: string): boolean =>
  /^[ \t]*(NODE_SEQUENCE|TOUR)_SECTION/im.test(text);

/** What kind of text this is, from how it begins. */
export function kindOfText(head: string): "json" | "xml" | "tour" | "benchmark" | "table" {
  if (/^\s*<([?!]|[a-z][\w:.-]*(\s|>\s*<))/i.test(head)) return "xml";
  const isPairs = /^\s*\[[^[\]{}]*\],?\s*\[/.test(head);
  if (!isPairs && /^\s*(\{|\[\s*[[{\d\]])/.test(head)) return "json";
  if (/"format"\s*:\s*"sopmv|"FeatureCollection"/.test(head)) return "json";
  if (isTourFile(head)) return "tour";
  const isTable =
    /\b(x\W+y|lat(itude)?\W+lo?n\w*|lo?n\w*\W+lat(itude)?)\b/i.test(head) &&
    !/_SECTION|EDGE_WEIGHT/i.test(head);
  return (TSPLIB_KEY.test(head) && !isTable) || isColumnsFile(head) ? "benchmark" : "table";
}
