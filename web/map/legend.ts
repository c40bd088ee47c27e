import { shiftsOf, startsShift } from "../../lib/model/shifts.ts";
import { CREDIT, CREDIT_LINK } from "../../lib/model/streets.ts";
import type { Instance } from "../../lib/model/types.ts";
import type { Theme } from "../widgets/theme.ts";
import type { OverlayWithLegend } from "./overlays.ts";
import {
  bestDash,
  currentDash,
  INFEASIBLE_DASH,
  isTeam,
  numberedLabel,
  routeColour,
} from "./route-style.ts";
import type { Path } from "./shapes.ts";

const MOST_ROUTES_LISTED = 6;

export interface LegendItem {
  text: string;
  /** How a piece of the line looks. Without one, the text begins with its symbol. */
  line?: Omit<Path, "path">;
  link?: string;
}

export function routeLine(instance: Instance, theme: Theme, route: number): Omit<Path, "path"> {
  return { stroke: routeColour(instance, theme, route), width: 3, dash: bestDash(route) };
}

function bestItems(instance: Instance, theme: Theme, word: string, shifts: number[]): LegendItem[] {
  if (!isTeam(instance)) return [{ text: word, line: routeLine(instance, theme, 0) }];
  const listed = shifts.slice(0, MOST_ROUTES_LISTED).map((shift) => ({
    text: numberedLabel(instance, shift),
    line: routeLine(instance, theme, shift - 1),
  }));
  const more = shifts.length - listed.length;
  return [
    ...(word ? [{ text: `${word}:` }] : []),
    ...listed,
    ...(more > 0 ? [{ text: `and ${more} more` }] : []),
  ];
}

/** `shifts`: those to list, where there are several. */
export function lineItems(
  instance: Instance,
  theme: Theme,
  { best, current, infeasible, other, crossed }: OverlayWithLegend["legend"],
  shifts = shiftsOf(instance).map(({ number }) => number),
): LegendItem[] {
  const optional: Partial<LegendItem>[] = [
    { text: current, line: { stroke: theme.current, width: 1.5, dash: currentDash(0) } },
    { text: infeasible, line: { stroke: theme.quiet, width: 1.5, dash: INFEASIBLE_DASH } },
    { text: other, line: { stroke: theme.accent, width: 8, opacity: 0.3 } },
    { text: crossed && `✕ ${crossed}` },
  ];
  // The routes need a word for them all only beside another plan.
  const word = isTeam(instance) && !current && !other ? "" : best;
  return [
    ...(best ? bestItems(instance, theme, word ?? "", shifts) : []),
    ...optional.flatMap(({ text, line }) => (text ? [{ text, line }] : [])),
  ];
}

export function markItems(instance: Instance): LegendItem[] {
  const shifts = shiftsOf(instance);
  const returns = shifts.every(
    ({ startSet, endSet, endAnywhere }) => startSet === endSet && !endAnywhere,
  );
  const hasEnds = shifts.some(({ endSet }) => !startsShift(instance, endSet));
  const ends = hasEnds ? ["■ Start", "□ End"] : [returns ? "■ Depot" : "■ Start"];
  return [...[...ends, "◆ Mandatory"].map((text) => ({ text })), ...creditItems(instance)];
}

export function creditItems({ streets }: Instance): LegendItem[] {
  const credit = streets?.credit;
  return credit ? [{ text: credit, link: credit === CREDIT ? CREDIT_LINK : undefined }] : [];
}
