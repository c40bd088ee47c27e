// Tables of figures in the manual. Each stands between two comments, of which the first names it.
import { readFileSync, writeFileSync } from "node:fs";
import { formatNumber } from "../../lib/model/wording.ts";

/** The first row holds the headings. */
export type Rows = (string | number)[][];

export const count = (value: number): string => formatNumber(Math.round(value));
export const seconds = (value: number): string => `${value.toFixed(value < 1 ? 2 : 1)} s`;
export const times = (ratio: number): string => ratio.toFixed(ratio < 10 ? 2 : 0);

export function percent(value: number, digits = 2): string {
  const size = Math.abs(value).toFixed(digits);
  return `${value < 0 && Number(size) > 0 ? "−" : ""}${size}%`;
}

export function markdown([headings = [], ...rows]: Rows): string {
  const line = (cells: Rows[number]): string => `| ${cells.join(" | ")} |`;
  return [line(headings), `|${"---|".repeat(headings.length)}`, ...rows.map(line)].join("\n");
}

export function writeTable(pages: string[], name: string, rows: Rows): void {
  const place = new RegExp(`(<!-- table ${name} -->\n)(?:(?!<!--)[^])*(<!-- end -->)`);
  const page = pages.find((path) => place.test(readFileSync(path, "utf8")));
  if (page === undefined) throw new Error(`no page has a place for the table ${name}`);
  const text = readFileSync(page, "utf8");
  writeFileSync(
    page,
    text.replace(place, (_, opening, closing) => `${opening}${markdown(rows)}\n${closing}`),
  );
}
