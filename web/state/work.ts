import { signal } from "@preact/signals";
import type { Defaults, Instance, Layout } from "../../wasm/api/types.ts";

export interface Work {
  instance: Instance;
  /** Replaced only when the geometry is, so the map keeps its view through other edits. */
  layout: Layout;
  defaults: Defaults;
}

/** The instance on the page; null until the first has loaded. */
export const work = signal<Work | null>(null);

/** The set under the pointer, on the map or in the table. */
export const pointedSet = signal<number | null>(null);

/** A failure to tell the user about. */
export const notice = signal<string | null>(null);
