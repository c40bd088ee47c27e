import { isTerminal } from "../../lib/model/edit.ts";
import { startsShift } from "../../lib/model/shifts.ts";
import type { Instance, NodeSet } from "../../lib/model/types.ts";
import { formatNumber, setName } from "../../lib/model/wording.ts";
import type { Xy } from "./scene.ts";
import type { MapContext } from "./sets-picture.ts";
import { type Label, textWidth } from "./shapes.ts";

const MOST_LETTERS = 28;
/** On a narrower map a stop's name goes without its profit. */
const NARROW = { pixels: 500, letterHeights: 30 };

/** A label that has no place yet. */
export interface Lettering {
  label: Omit<Label, "at">;
  extent: Xy;
}

function nameOf(instance: Instance, set: NodeSet, visited: number | undefined): string {
  const { nodes, nodeNames } = instance;
  const node = visited ?? (set.nodes.length === 1 ? set.nodes[0] : undefined);
  const own = nodeNames.length > 0 && nodeNames[nodes.indexOf(node ?? -1)];
  if (own || set.name) return own || set.name;
  if (!isTerminal(instance, set.id)) return setName(set);
  if (instance.startSet === instance.endSet && !instance.endAnywhere && !instance.shifts)
    return "Depot";
  return startsShift(instance, set.id) ? "Start" : "End";
}

/** `visited`: the set's node in the tour. `number`: its stop's, to stand before the name. */
export function lettering(
  { instance, view, theme, isForPlan }: MapContext,
  set: NodeSet,
  visited?: number,
  number?: string,
): Lettering {
  const letters = [...nameOf(instance, set, visited)];
  const name =
    letters.length > MOST_LETTERS ? [...letters.slice(0, MOST_LETTERS - 1), "…"] : letters;
  const narrow = Math.max(NARROW.pixels, NARROW.letterHeights * view.leastText);
  const isCramped = visited !== undefined && view.size[0] < narrow;
  const profit = set.profit > 0 && !isCramped && !isForPlan && `· ${formatNumber(set.profit)}`;
  const text = [number, set.mandatory && "◆", name.join(""), profit].filter(Boolean).join(" ");
  const size = Math.max(11, Math.round(view.dot * 2.3), view.leastText);
  const bold = set.mandatory;
  return {
    label: { text, size, bold, colour: theme.ink, halo: theme.paper },
    extent: [textWidth(text, size, bold) + 4, size + 3],
  };
}
