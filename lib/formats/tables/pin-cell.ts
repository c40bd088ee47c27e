import { parseDay } from "../../model/dates.ts";
import { folded } from "../../model/find-place.ts";
import { type Instance, LIMITS } from "../../model/types.ts";

/** "2", "1, 3", "1-3", "Anna or Ben", or a day. */
export function pinsIn(text: string, { shifts = [] }: Instance): string[] {
  const nameFor = (word: string): string | undefined =>
    word && shifts.find(({ name = "" }) => folded(name) === folded(word))?.name;
  const isOne = nameFor(text) || parseDay(text);
  const words = isOne
    ? [text]
    : text.split(/^[\d ]+$/.test(text) ? " " : / ?(?:[,;/|&+]| and | or ) ?/i);
  return words.flatMap((word) => {
    const name = nameFor(word);
    if (name) return name;
    if (/^(|-|any|all)$/i.test(word)) return [];
    const [, first, last = first] = /^(\d{1,4})(?:\.0+| ?[-–] ?(\d{1,4}))?$/.exec(word) ?? [];
    const count = Number(last) - Number(first) + 1;
    if (!(count > 0 && count <= LIMITS.vehicles)) return parseDay(word) ?? word;
    return Array.from({ length: count }, (_, step) => String(Number(first) + step));
  });
}
