// A routing service's error is no gap in a matrix: that would make a tour seem impossible.
import { InputError } from "../../model/errors.ts";
import { isRecord } from "../json.ts";
import { cleanCell } from "../tables/table.ts";
import { at, listOf } from "./json-grids.ts";

const LONGEST_QUOTE = 300;
const MESSAGE_KEYS =
  /^(code|status|error_?(code|message|description)?|message|title|cause|detail)$/i;
const HOLDER_KEYS = /^(errors?|detailedError|status)$/;

/** The codes and messages of an error, as the service worded them. */
function wordsOf(error: unknown, depth = 0): string[] {
  if (!isRecord(error) || depth > 2) return [];
  return Object.entries(error).flatMap(([key, value]) => {
    if (typeof value === "string" || typeof value === "number")
      return MESSAGE_KEYS.test(key) ? String(cleanCell(value)) : [];
    return HOLDER_KEYS.test(key) ? wordsOf(listOf(value)[0] ?? value, depth + 1) : [];
  });
}

const quote = (words: string[]): string =>
  `"${[...new Set(words)].join(": ").slice(0, LONGEST_QUOTE)}"`;

/** For a whole answer that has nothing but a status or an error. */
export function refuseFailedAnswer(json: unknown): void {
  const failed = Array.isArray(json) ? json.find((item) => isRecord(at(item, "error"))) : json;
  if (!isRecord(failed)) return;
  const holdsData = Object.entries(failed).some(
    ([key, value]) =>
      !HOLDER_KEYS.test(key) &&
      !/^(hints|info|details)$/.test(key) &&
      typeof value === "object" &&
      Object.keys(value ?? {}).length > 0,
  );
  const words = wordsOf(failed);
  if (
    words.some((word) => /^(waiting|processing|accepted|inProgress|Submitted)$/.test(word)) &&
    !holdsData
  )
    throw new InputError(
      `the routing service had not finished this matrix, and said ${quote(words)}; fetch it again`,
    );
  if (
    words.some((word) => /\p{L}/u.test(word)) &&
    !words.some((word) => /^ok$/i.test(word)) &&
    !holdsData
  )
    throw new InputError(`this is a routing service's error, not a matrix: ${quote(words)}`);
}

/** For one of Google's elements, whose status may also say that there is no way. */
export function refuseFailedWay(way: unknown, from: number, to: number): void {
  const status = at(way, "status");
  const hasFailed =
    typeof status === "string"
      ? !/^(OK|ZERO_RESULTS)$/.test(status)
      : Boolean(at(status, "code")) && at(way, "condition") !== "ROUTE_NOT_FOUND";
  if (hasFailed && from !== to)
    throw new InputError(
      `the routing service gave an error for the way from place ${from + 1} to place ${to + 1}: ${quote(wordsOf(way))}; ask for the matrix again`,
    );
}
