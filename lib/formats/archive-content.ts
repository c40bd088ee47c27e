// What a gzip file, a workbook, a KMZ or another zip archive holds. Loaded on first use.
import { InputError } from "../model/errors.ts";
import { giveUp } from "../model/large-arrays.ts";
import { listed, type Note, quoted } from "../model/notes.ts";
import { gunzip, listZip, pathInArchive, unzip } from "./archives.ts";
import { onFirstUse } from "./on-first-use.ts";
import type { Answers } from "./read-options.ts";
import { isGzip } from "./sniff.ts";
import type { Table } from "./tables/table.ts";

const REFUSALS: [RegExp, string][] = [
  [
    /^xl\/workbook\.bin$|^Index\/.*\.iwa$|^content\.xml$/,
    "this kind of document is not read; save the places as xlsx or CSV",
  ],
  [/^(word|ppt)\//, "this is an Office document but no workbook; save the places as xlsx or CSV"],
  [/\.shp$/i, "this archive holds a shapefile; export it as GeoJSON"],
];

const isKml = (name: string): boolean => /\.kml$/i.test(name);

/** A table, or the one file in the archive, which has yet to be told by its content. */
export async function readArchive(
  bytes: Uint8Array,
  options: Answers,
  notes: Note[],
  decode: (file: Uint8Array) => string,
): Promise<Table | Uint8Array> {
  if (isGzip(bytes)) return giveUp(await gunzip(bytes));
  const names = listZip(bytes);
  if (!names.includes("xl/workbook.xml")) {
    const refusal = REFUSALS.find(([pattern]) => names.some((name) => pattern.test(name)));
    if (refusal) throw new InputError(refusal[1]);
  }
  if (names.some((name) => /^(\[Content_Types\]|xl\/workbook)\.xml$/i.test(name)))
    return (await onFirstUse(import("./xml/workbook.ts"))).readWorkbook(bytes, options);

  const documents = names.filter((name) => !/\.(png|jpe?g|gif|svg|html?|md|pdf)$/i.test(name));
  const chosen =
    documents.find((name) => name === "doc.kml") ??
    documents.find(isKml) ??
    (documents.length === 1 ? documents[0] : undefined);
  if (chosen === undefined)
    throw new InputError(
      `this zip archive holds ${listed(documents.map(quoted), 8) || "no file of places"}; unpack it and open one file`,
    );
  const files = unzip(bytes, (name) => name === chosen || isKml(name));
  const file = files.get(chosen);
  if (!file) throw new InputError(`${quoted(chosen)} in this zip archive is damaged`);
  if (!isKml(chosen)) return file;

  // Each file is read once, so links cannot lead round in a circle.
  const read = new Set([chosen]);
  const follow = (source: string, link: string): { name: string; text: string } | undefined => {
    const name = [pathInArchive(source, link), pathInArchive("", link)]
      .flatMap((path) => [path, path.replaceAll("%20", " ")])
      .find((path) => files.has(path) && !read.has(path));
    const linked = files.get(name ?? "");
    if (name === undefined || !linked) return undefined;
    read.add(name);
    return { name, text: decode(linked) };
  };
  const { readKmz } = await onFirstUse(import("./xml/kml.ts"));
  const table = readKmz({ name: chosen, text: decode(file) }, follow, options);
  const others = listed(documents.filter((name) => !read.has(name)).map(quoted), 8);
  if (others)
    notes.push({
      text: `Only ${quoted(chosen)} in the archive was read${read.size > 1 ? ", with the files that it links to" : ""}, not ${others}.`,
    });
  return table;
}
