import { signal } from "@preact/signals";
import type { SavedWork } from "../../../lib/formats/work.ts";
import { tell } from "../notice.ts";
import type { Written } from "./database.ts";
import {
  type Entry,
  type ListedEntry,
  latestOf,
  newAuthor,
  newEntry,
  type Revision,
  summaryOf,
} from "./entry.ts";
import { markAsOpen } from "./locks.ts";
import { writeTabRecord } from "./tab-record.ts";
import { enqueue } from "./write-queue.ts";

/** Work from an entry or an example is stored once it changes; any other work, at once. */
export interface Source {
  entry?: ListedEntry;
  example?: string;
}

const isSame = (a: SavedWork, b: SavedWork): boolean =>
  (["instance", "options", "tour", "view", "plan"] as const).every((key) => a[key] === b[key]);

/** That of the tab's own work. */
export const currentSaver = signal<Saver | null>(null);

/** Stores the changes to one opened work, and follows the entry that they end up in. */
export class Saver {
  readonly #author = newAuthor();
  readonly #source: Source;
  #revision = 0;
  #base: Revision | null = null;
  #entryId: string | undefined;
  /** Undefined until the work has been on the page. */
  #seen: SavedWork | undefined;

  constructor(source: Source = {}) {
    this.#source = source;
    if (source.entry) this.#follow(source.entry, source.entry.isStored);
  }

  /** Takes the state of the work on the page, and stores it if need be. */
  update(work: SavedWork, profit: number | null): void {
    const isArriving = currentSaver.peek() !== this;
    const needsSaving = this.#needsSaving(work, isArriving);
    this.#seen = work;
    currentSaver.value = this;
    if (isArriving) this.#markAsCurrent();
    if (needsSaving) this.save(work, profit);
  }

  save(work: SavedWork, profit: number | null): void {
    this.#revision += 1;
    const revision = { author: this.#author, revision: this.#revision };
    enqueue({
      entry: newEntry(revision, work.instance.name, summaryOf(work, profit)),
      base: this.#base,
      work,
      onWritten: (written) => this.#onWritten(written),
    });
  }

  /** The one among them that holds this work. */
  findEntry(entries: Entry[]): Entry | undefined {
    return latestOf(entries, this.#author, this.#base);
  }

  #needsSaving(work: SavedWork, isArriving: boolean): boolean {
    if (!this.#seen) return !this.#source.entry && !this.#source.example;
    // Undo has brought the work back, and its entry may have been deleted meanwhile.
    if (isArriving && this.#revision > 0) return true;
    return !isSame(work, this.#seen);
  }

  #onWritten({ entry, earlierIds }: Written): void {
    const before = this.#entryId;
    this.#follow(entry, true);
    if (currentSaver.peek() !== this) return;
    this.#markAsCurrent();
    if (before !== undefined && before !== entry.id && earlierIds.includes(before))
      tell("This work was opened twice, so the changes made here have their own entry under Open.");
  }

  #follow({ id, author, revision }: Entry, isStored: boolean): void {
    this.#base = { author, revision };
    this.#revision = Math.max(this.#revision, revision);
    this.#entryId = isStored ? id : undefined;
  }

  #markAsCurrent(): void {
    const [author, entryId] = [this.#author, this.#entryId];
    markAsOpen(entryId, author);
    const [example, options] = [this.#source.example, this.#seen?.options];
    writeTabRecord({ author, base: this.#base, entryId, example, options });
  }
}
