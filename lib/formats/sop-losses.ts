import { listed } from "../model/notes.ts";
import type { Instance } from "../model/types.ts";

/** What a .sop file of the instance would not hold, in a sentence. Empty if it holds all. */
export function describeSopLosses({ streets, ownHeadings, unplaced }: Instance): string {
  const lost = [
    streets && "the streets",
    ownHeadings && "the table's own columns",
    unplaced && "the rows without a position",
  ].filter((part) => part !== undefined);
  return lost.length > 0 ? `A .sop file leaves out ${listed(lost)}; JSON holds everything.` : "";
}
