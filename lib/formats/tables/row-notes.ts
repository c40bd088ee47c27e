import { listed, type Note, quoted } from "../../model/notes.ts";
import type { Row } from "./table.ts";

/** What was assumed of one row. `text` is followed by the rows that it concerns. */
export interface Remark {
  text: string;
  /** What the row says, or how it was read. */
  detail?: string;
}

/** Gathers remarks on rows into one note of each kind, which names the places. */
export class RowNotes {
  readonly #rowsOf = new Map<string, Map<Row, string | undefined>>();
  readonly #nameColumn: number | undefined;

  constructor(nameColumn: number | undefined) {
    this.#nameColumn = nameColumn;
  }

  add(row: Row, { text, detail }: Remark): void {
    const rows = this.#rowsOf.get(text) ?? new Map();
    this.#rowsOf.set(text, rows.set(row, rows.get(row) ?? detail));
  }

  #label({ place, cells }: Row, detail: string | undefined): string {
    const name = cells[this.#nameColumn ?? -1] ?? "";
    const about = [name !== "" && quoted(name), detail].filter(Boolean).join(": ");
    return about ? `${place} (${about})` : place;
  }

  get notes(): Note[] {
    return [...this.#rowsOf].map(([text, rows]) => ({
      text: `${text}: ${listed([...rows].map(([row, detail]) => this.#label(row, detail)))}.`,
    }));
  }
}
