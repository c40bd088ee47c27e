// What one cell may say of a profit: a number, or a priority in words.
import { peekNumber } from "./cells.ts";
import type { Cell } from "./table.ts";

/** Each step doubles the profit. */
const PRIORITIES: [number, RegExp][] = [
  [
    8,
    /^(very high|highest|top|urgent|critical|essential|must([ -](see|do))?|sehr hoch|dringend|urgente|p0)$/,
  ],
  [4, /^(high|hi|h|important|hoch|haute?|[eé]lev[eé]e?|alt[ao]|hoog|高|a|p1)$/],
  [
    2,
    /^(medium|med|mid|m|moderate|normal[e]?|standard|average|mittel|moyen(ne)?|m[eé]di[ao]|gemiddeld|中|b|p2)$/,
  ],
  [
    1,
    /^(low|lo|l|minor|optional|nice to have|maybe|niedrig|gering|bas(se)?|faible|baj[ao]|bass[ao]|baix[ao]|laag|低|c|p3)$/,
  ],
  [0.5, /^(very low|lowest|sehr niedrig|d|p4)$/],
];

/** For a word such as "high", or a row of stars. */
export function priorityOf(cell: Cell): number | undefined {
  const text = String(cell)
    .toLowerCase()
    .replace(/[ _-]?priority$|^\d ?[-.:] ?(?=\p{L})|\uFE0F/gu, "")
    .replaceAll("_", " ");
  if (/^[*★⭐]+☆*$/u.test(text)) return text.replaceAll("☆", "").length;
  return PRIORITIES.find(([, words]) => words.test(text))?.[0];
}

export const isProfit = (cell: Cell): boolean => (peekNumber(cell) ?? priorityOf(cell) ?? -1) >= 0;
