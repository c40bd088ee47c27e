import Papa from "papaparse";
import { InputError } from "../../model/errors.ts";
import { findHeader } from "./header.ts";
import { readLooseLines, readPairs } from "./loose-text.ts";
import { MAX_ROWS, makeRows, type Row, refuseRows, type Table } from "./table.ts";

const DELIMITERS = ["\t", ";", ",", "|"];
const SAMPLE_ROWS = 60;
const SAMPLE_LETTERS = 200_000;

// Papa Parse's own guess is thrown by a title above the header, and by decimal commas.
function bestDelimiter(text: string): string | undefined {
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text.slice(0, SAMPLE_LETTERS), {
      delimiter,
      preview: SAMPLE_ROWS,
    });
    const rows = makeRows(data, String);
    const { index, known } = findHeader(rows);
    const width = rows[index]?.cells.length ?? 0;
    const alike = rows.filter(({ cells }) => cells.length === width).length;
    return width < 2 ? 0 : known * SAMPLE_ROWS + alike;
  });
  const best = Math.max(...scores);
  return best > 0 ? DELIMITERS[scores.indexOf(best)] : undefined;
}

/** Papa Parse takes a quote as one only right after the delimiter. Quoted cells pass unchanged. */
function withoutSpaceBeforeQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  const quotedCell = `(^|[${delimiter.replace(/[\\\]^]/, "\\$&")}]) *("[^"]*(?:""[^"]*){0,999}")`;
  return text.replace(new RegExp(quotedCell, "gm"), "$1$2");
}

/** R prints a matrix with [,1] above its first column and [1,] beside its first row. */
const withoutBrackets = (text: string): string =>
  /^\s*\[,1\]/.test(text) ? text.replace(/\[,(\d+)\]/g, "V$1").replace(/\[(\d+),\]/g, "$1") : text;

/** CSV, TSV and cells pasted from a spreadsheet. The delimiter is guessed unless it is `known`. */
export function readDelimited(given: string, known?: string): Table {
  const declared = /^"?sep=(.)"?\s*?\n/i;
  const unified = withoutBrackets(given.replace(/\r\r\n|\r\n?/g, "\n").replace("\x1a", ""));
  const pairs = readPairs(unified);
  if (pairs) return pairs;
  const delimiter = declared.exec(unified)?.[1] ?? known ?? bestDelimiter(unified);
  if (delimiter === undefined) return readLooseLines(unified);
  const text = withoutSpaceBeforeQuotes(unified.replace(declared, "\n"), delimiter);
  const { data, errors, meta } = Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    preview: 3 * MAX_ROWS,
  });

  let line = 1;
  const lines = data.map((cells) => {
    const first = line;
    line += cells.join("").split("\n").length;
    return first;
  });
  const [error] = errors;
  if (error)
    throw new InputError(
      `line ${lines[error.row ?? 0]}: a quotation mark is not closed; close it, or double it inside a name`,
    );
  if (meta.truncated && text.slice(meta.cursor).replaceAll(delimiter, "").trim() !== "")
    refuseRows();
  const isMarkdownRule = ({ cells }: Row): boolean =>
    delimiter === "|" && /^[-:]+$/.test(cells.join(""));
  return {
    rows: makeRows(data, (index) => `line ${lines[index]}`).filter((row) => !isMarkdownRule(row)),
    pointIsDecimal: delimiter !== ";",
    notes: [],
  };
}
