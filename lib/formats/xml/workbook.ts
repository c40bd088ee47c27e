// Reads xlsx cell by cell. The readers on npm that are small enough give a dense grid of values, in
// which a merged cell, an error and a formula without its value all look empty.
import { InputError } from "../../model/errors.ts";
import { listed, type Note, Question, quoted } from "../../model/notes.ts";
import { pathInArchive, unzip } from "../archives.ts";
import type { Answers } from "../read-options.ts";
import { findHeader } from "../tables/header.ts";
import type { Table } from "../tables/table.ts";
import { DAYS_TO_1904, formatsOf } from "./number-formats.ts";
import { readSheet, stringOf } from "./sheet.ts";
import { child, descendants, type Element, parseXml } from "./xml.ts";

interface Sheet {
  name: string;
  hidden: boolean;
  read(): Table;
}

interface Link {
  id: string | undefined;
  type: string;
  path: string;
}

function sheetsOf(bytes: Uint8Array): Sheet[] {
  // The names of parts are compared without case.
  const files = new Map(
    [...unzip(bytes, (name) => /\.(xml|rels)$/i.test(name))].map(([name, file]) => [
      name.toLowerCase(),
      file,
    ]),
  );
  const textOf = (path: string): string | undefined =>
    files.has(path) ? new TextDecoder().decode(files.get(path)) : undefined;
  const part = (path = "", take?: (element: Element) => boolean): Element | undefined => {
    const text = textOf(path);
    return text === undefined ? undefined : parseXml(text, take);
  };
  const linksOf = (source: string): Link[] =>
    descendants(part(source.replace(/[^/]*$/, "_rels/$&.rels")), "Relationship").map(
      ({ attributes: { Id, Type = "", Target = "" } }) => ({
        id: Id,
        type: Type.slice(Type.lastIndexOf("/") + 1),
        path: pathInArchive(source, Target).toLowerCase(),
      }),
    );
  const main = linksOf("").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const [workbook, links] = [part(main), linksOf(main)];
  if (workbook?.name !== "workbook")
    throw new InputError(
      "this is an Office document but no workbook; save the places as xlsx or CSV",
    );
  const isSet = (element: string, flag: string): boolean =>
    /^(1|true)$/.test(child(workbook, element)?.attributes[flag] ?? "");
  const pathOf = (wanted: string): string | undefined =>
    links.find(({ type }) => type === wanted)?.path;

  const strings: string[] = [];
  part(pathOf("sharedStrings"), (item) => item.name === "si" && strings.push(stringOf(item)) > 0);
  const context = {
    strings,
    formats: formatsOf(part(pathOf("styles"))),
    firstDay: isSet("workbookPr", "date1904") ? DAYS_TO_1904 : 0,
    awaitsCalculation: isSet("calcPr", "fullCalcOnLoad"),
  };
  const unread = new Map(
    links.filter(({ type }) => type === "worksheet").map(({ id, path }) => [id, path]),
  );
  return descendants(workbook, "sheet").flatMap(({ attributes }) => {
    const { id, name = "", state = "visible" } = attributes;
    const path = unread.get(id);
    if (path === undefined) return [];
    const read = (): Table => {
      const text = textOf(path);
      if (text === undefined)
        throw new InputError(`the sheet ${quoted(name)} is missing or damaged`);
      // Each part is read once, however many sheets claim it.
      files.delete(path);
      return readSheet(text, context);
    };
    return [{ name, hidden: state !== "visible", read }];
  });
}

/** The sheet that is named, or else the first visible one that looks most like a table of places. */
export function readWorkbook(bytes: Uint8Array, { sheet: wanted }: Answers): Table {
  const sheets = sheetsOf(bytes);
  const namesOf = (some: Sheet[]): string =>
    listed(some.map(({ name, hidden }) => `${quoted(name)}${hidden ? " (hidden)" : ""}`));
  if (wanted !== undefined) {
    const named = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
    if (named) return named.read();
    throw new Question(
      "sheet",
      `there is no sheet ${quoted(wanted)}; the workbook has ${namesOf(sheets)}`,
    );
  }
  const faults: InputError[] = [];
  const empty = new Set<Sheet>();
  const candidates = sheets.flatMap((sheet) => {
    try {
      const table = sheet.hidden ? undefined : sheet.read();
      if (table?.rows.length === 0) empty.add(sheet);
      return table?.rows.length ? [{ sheet, table, known: findHeader(table.rows).known }] : [];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(new InputError(`the sheet ${quoted(sheet.name)}: ${error.message}`));
      return [];
    }
  });
  const [best] = candidates.toSorted((a, b) => b.known - a.known);
  // A sheet that cannot be read matters only if no other holds places.
  if (faults[0] && (best?.known ?? 0) < 2) throw faults[0];
  if (!best) throw new InputError("the workbook has no visible sheet with anything on it");
  const others = sheets.filter((sheet) => sheet !== best.sheet && !empty.has(sheet));
  const note: Note = {
    text: `Only the sheet ${quoted(best.sheet.name)} was read, not ${namesOf(others)}.`,
    remedy: { goal: "read another", option: "sheet" },
  };
  return { ...best.table, notes: [...(others.length > 0 ? [note] : []), ...best.table.notes] };
}
