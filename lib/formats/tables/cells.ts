import { InputError } from "../../model/errors.ts";
import { Question, quoted } from "../../model/notes.ts";
import type { Answers } from "../read-options.ts";
import type { Cell } from "./table.ts";

type Mark = NonNullable<Answers["decimal"]>;

/** "1,234" or "1.234": a thousand and more, or one and a bit. */
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
/** Most cells are like this, and need none of the slow tidying. */
export const PLAIN_DECIMAL = /^\d+(\.\d+)?$/;
const WHOLE = /^\d{1,15}$/;
const FORMS: Record<Mark, RegExp> = {
  point: /^[+-]?((\d+|[1-9]\d{0,2}(,\d{2,3})*,\d{3})(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i,
  comma: /^[+-]?((\d+|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?|,\d+)(e[+-]?\d+)?$/i,
};

function tidy(cell: string): string {
  if (/^[\d.,]*$/.test(cell)) return cell;
  return cell
    .normalize("NFKC")
    .replace(/^="(.*)"$/, "$1")
    .replace(/[−–]/g, "-")
    .replace(/^'|[$€£°]| ?km$/g, "")
    .replace(/(\d)[ '’](?=\d{3}(\D|$))/g, "$1")
    .trim();
}

function certainMark(text: string): Mark | undefined {
  const [point, comma] = [FORMS.point.test(text), FORMS.comma.test(text)];
  if (point === comma) return undefined;
  return point ? "point" : "comma";
}

/** The number that a cell seems to hold, for telling what a column is. A doubtful mark is decimal. */
export function peekNumber(cell: Cell): number | undefined {
  if (typeof cell === "number") return cell;
  if (PLAIN_DECIMAL.test(cell)) return Number(cell);
  const text = tidy(cell);
  const mark = DOUBTFUL.test(text) && text.includes(",") ? "comma" : (certainMark(text) ?? "point");
  return FORMS[mark].test(text) ? numberIn(text, mark) : undefined;
}

const numberIn = (text: string, mark: Mark): number =>
  Number(mark === "point" ? text.replaceAll(",", "") : text.replaceAll(".", "").replace(",", "."));

export type NumberReader = (cell: Cell, place: string, what: string) => number;

/** Reads a doubtful number as the table's other numbers are written, and asks if they do not tell. */
export function numberReader(rows: Cell[][], pointIsDecimal: boolean, chosen?: Mark): NumberReader {
  const marks = new Set<Mark | undefined>();
  for (const cells of rows) {
    for (const cell of cells)
      if (typeof cell === "string" && !WHOLE.test(cell)) marks.add(certainMark(tidy(cell)));
  }
  marks.delete(undefined);
  const shown = marks.size === 1 ? [...marks][0] : undefined;

  return (cell, place, what) => {
    if (typeof cell === "number") return cell;
    if (WHOLE.test(cell)) return Number(cell);
    const text = tidy(cell);
    let mark = certainMark(text) ?? "point";
    if (DOUBTFUL.test(text)) {
      const own = text.includes(".") ? "point" : "comma";
      // No angle is in the thousands.
      const settled = /itude$/.test(what)
        ? own
        : (chosen ??
          shown ??
          (pointIsDecimal && own === "point" && marks.size === 0 ? own : undefined));
      if (!settled)
        throw new Question(
          "decimal",
          `${place}: the ${what} "${cell}" may be a decimal or a thousand and more; say which mark is the decimal one`,
        );
      mark = settled;
    }
    const value = numberIn(text, mark);
    if (FORMS[mark].test(text) && Number.isFinite(value)) return value;
    throw new InputError(
      cell === ""
        ? `${place}: the ${what} is empty; fill it in`
        : `${place}: the ${what} must be a number, not ${quoted(cell)}`,
    );
  };
}

const YES =
  /^(y|yes|t|true|x|1([.,]0+)?|✓|✔\uFE0F?|✅|☑\uFE0F?|must|ja|j|wahr|oui|vrai|s[ií]|verdadero|vero|mandatory|required|depot)$/i;
const NO =
  /^(|n|no|f|false|0([.,]0+)?|-|–|☐|nein|falsch|non|faux|falso|optional|n\/?a|null|none)$/i;

export const isFlag = (cell: Cell): boolean => YES.test(String(cell)) || NO.test(String(cell));

export const isYes = (cell: Cell): boolean => YES.test(String(cell));

export const isBlank = (cell: Cell): boolean => cell === "" || cell === "-" || cell === "–";
/** Also the words that say that there is nothing to say. */
export const isNone = (cell: Cell): boolean =>
  isBlank(cell) || /^(—|none|never|no|n\/?a|null|nan)$/i.test(String(cell));

/** All but a stray one, or a fifth of many. */
export const nearlyAll = <Item>(items: Item[], passes: (item: Item) => boolean): boolean =>
  items.filter((item) => !passes(item)).length <=
  Math.max(items.length >= 4 ? 1 : 0, items.length / 5);

/** Whether most of the cells pass, so that one slip in a column is reported and not passed over. */
export const mostly = (cells: Cell[], passes: (cell: Cell) => boolean): boolean =>
  2 * cells.filter(passes).length >= cells.length;
