import * as v from "valibot";
import { workToText } from "../../../lib/formats/work.ts";
import type { Instance } from "../../../lib/model/types.ts";
import { type Change, Entry, Revision } from "./entry.ts";
import { storageName } from "./names.ts";
import { keysOf, readJson, removeItem, writeJson } from "./web-storage.ts";

// A closing page cannot wait for the database. It leaves its unwritten changes in localStorage,
// which takes them at once, and the next page to look passes them on.

const PREFIX = `${storageName("journal")}:`;
/** More cannot fit in localStorage, and writing their text only to find that out takes seconds. */
const MAX_LETTERS = 5e6;

const leastLetters = ({ matrix, streets }: Instance): number =>
  2 * matrix.length + (streets?.map?.length ?? 0);

const JournalItem = v.object({ entry: Entry, base: v.nullable(Revision), work: v.string() });

/** False if there is no room. */
export function writeToJournal({ entry, base, work }: Change): boolean {
  if (typeof work !== "string" && leastLetters(work.instance) > MAX_LETTERS) return false;
  const text = typeof work === "string" ? work : workToText(work);
  return writeJson("localStorage", PREFIX + entry.author, { entry, base, work: text });
}

/** Oldest first. Items of another version are left for a release that knows them. */
export function readJournal(): Change[] {
  return keysOf("localStorage")
    .filter((key) => key.startsWith(PREFIX))
    .flatMap((key) => readJson("localStorage", key, JournalItem) ?? [])
    .toSorted((a, b) => a.entry.savedAt - b.entry.savedAt);
}

/** Leaves a later change by the same author. */
export function removeFromJournal({ author, revision }: Revision): void {
  const item = readJson("localStorage", PREFIX + author, JournalItem);
  if (item && item.entry.revision <= revision) removeItem("localStorage", PREFIX + author);
}
