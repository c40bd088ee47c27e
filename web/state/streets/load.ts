import { signal } from "@preact/signals";
import type { Attraction } from "../../../lib/streets/kinds.ts";
import { extra, NEEDS_NETWORK } from "../extras.ts";

const load = extra(() => import("./routing.ts"));

export const loadRouting = (): ReturnType<typeof load> =>
  load().catch(() => {
    throw new Error(NEEDS_NETWORK);
  });

export interface Offer {
  extract: File;
  attractions: Attraction[];
  /** The name of the work on the page, if the extract was tried as its streets. */
  notFor?: string;
}

/** An extract whose named places the user is choosing from. */
export const offer = signal<Offer | null>(null);
