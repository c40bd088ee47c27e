// The cells of a large matrix, read straight from a file's bytes: a string for each of millions of
// cells would take ten times as long, and as much more memory.
import type { Answers } from "../read-options.ts";
import { meansNoWay } from "./gaps.ts";
import { orGap } from "./matrix.ts";

type Mark = NonNullable<Answers["decimal"]>;

const [ZERO, POINT, COMMA, SPACE] = [0x30, 0x2e, 0x2c, 0x20];
/** Up to here the digits and the power of ten are both exact, so their quotient is rounded correctly. */
const EXACT_DIGITS = 15;
const LONGEST_CELL = 40;
const NUMBER = /^-?\d+([.,]\d+)?(e[+-]?\d+)?$/i;

/** Reads rows of plain numbers and gaps, and notes which decimal marks they have. */
export class PlainFigures {
  readonly #delimiter: number;
  /** For a point and a comma: absent, only ever as in 1.234, or certainly a decimal mark. */
  readonly #marks: Partial<Record<Mark, "doubtful" | "certain">> = {};

  constructor(delimiter: number) {
    this.#delimiter = delimiter;
  }

  /** Fills `row`. False if the line has another number of cells, or one that is not plain. */
  read(line: Uint8Array, row: Float64Array): boolean {
    const delimiter = this.#delimiter;
    const { length } = line;
    let at = 0;
    for (let column = 0; column < row.length; column++, at++) {
      if (at > length) return false;
      const begin = at;
      let digits = 0;
      let divisor = 0; // Until the mark.
      let markAt = -1;
      let isSimple = true;
      for (; at < length && line[at] !== delimiter; at++) {
        const byte = line[at] as number;
        if (byte >= ZERO && byte <= ZERO + 9) {
          digits = 10 * digits + (byte - ZERO);
          divisor *= 10;
        } else if (markAt < 0 && (byte === POINT || byte === COMMA)) {
          markAt = at;
          divisor = 1;
        } else isSimple = false;
      }
      isSimple &&= at > begin && at - begin <= EXACT_DIGITS && markAt !== begin;
      const value = isSimple ? digits / (divisor || 1) : this.#other(line.subarray(begin, at));
      if (Number.isNaN(value)) return false;
      if (isSimple && markAt >= 0)
        this.#noteMark(line[markAt], divisor === 1000 && markAt - begin <= 3 && value >= 1);
      row[column] = value;
    }
    // Some programs end each line with a delimiter.
    return at >= length;
  }

  /** Whether the general reader, too, would take every mark that was seen as a decimal one. */
  areMarksDecimal(pointIsDecimal: boolean, chosen: Mark | undefined): boolean {
    const { point, comma } = this.#marks;
    if (!point && !comma) return true;
    if (point && comma) return false;
    if (chosen) return chosen === (point ? "point" : "comma");
    return (point ?? comma) === "certain" || (point !== undefined && pointIsDecimal);
  }

  #noteMark(byte: number | undefined, isDoubtful: boolean): void {
    const marks = this.#marks;
    const certainty = isDoubtful ? "doubtful" : "certain";
    if (byte === POINT && marks.point !== "certain") marks.point = certainty;
    if (byte === COMMA && marks.comma !== "certain") marks.comma = certainty;
  }

  /** A gap, or a number with many digits, a sign, an exponent or padding. NaN for anything else. */
  #other(cell: Uint8Array): number {
    if (cell.length > LONGEST_CELL || cell.some((byte) => byte < SPACE || byte > 0x7e))
      return Number.NaN;
    const text = String.fromCharCode.apply(null, cell as unknown as number[]).trim();
    const parts = NUMBER.exec(text);
    if (!parts) return meansNoWay(text) ? Number.POSITIVE_INFINITY : Number.NaN;
    if (parts[1])
      this.#noteMark(parts[1].charCodeAt(0), /^-?[1-9]\d{0,2}[.,]\d{3}(e|$)/i.test(text));
    const value = Number(text.replace(",", "."));
    return Number.isFinite(value) ? orGap(value) : Number.NaN;
  }
}
