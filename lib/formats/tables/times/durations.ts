// How long something takes, as people and programs write it.
import { peekNumber } from "../cells.ts";
import type { Cell } from "../table.ts";
import { plainWords } from "./words.ts";

export interface Duration {
  minutes: number;
  /** A bare number, or "30:00": its column may show that it counts something else. */
  isBare?: boolean;
  guess?: "range" | "day" | "part";
}

const LONGEST_TEXT = 100;
/** Of a visit that takes "a day". */
const WORKING_DAY = 8 * 60;
const MINUTES_IN: Record<string, number> = {
  s: 1 / 60,
  min: 1,
  m: 1,
  "'": 1,
  h: 60,
  day: WORKING_DAY,
};

const AMOUNT = String.raw`(\d+(?:[.,]\d+)?|[.,]\d+)`;
const TERM = new RegExp(
  String.raw`${AMOUNT}(?!\d) ?(days?|h|min|m|s|')?\.?(?![a-z]) ?(?:and |, )?`,
  "y",
);
const ISO = new RegExp(
  `^p(?=.)(?:${AMOUNT}d)?(?:t(?=.)(?:${AMOUNT}h)?(?:${AMOUNT}m)?(?:${AMOUNT}s)?)?$`,
);
/** Python writes "0 days 00:30:00". */
const CLOCK = /^(?:(\d+) days?,? )?(\d{1,6}):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?( ?h)?$/;
const NUMBERS = new Map(
  Object.entries({
    ...{ one: 1, two: 2, three: 3, four: 4, five: 5, six: 6, eight: 8, ten: 10, fifteen: 15 },
    ...{ twenty: 20, thirty: 30, forty: 40, ninety: 90, anderthalb: 1.5, anderhalf: 1.5 },
  }),
);

const toNumber = (text: string | undefined): number => Number(text?.replace(",", ".") ?? 0);

/** From days, hours, minutes and seconds. */
const totalOf = (parts: (string | undefined)[]): number =>
  [1440, 60, 1, 1 / 60].reduce((sum, size, index) => sum + size * toNumber(parts[index]), 0);

function inFigures(text: string): string {
  return text
    .replace(/[a-z]+/g, (word) => String(NUMBERS.get(word) ?? word))
    .replace(/\b(?<tens>[24])0[ -]5(?= ?min)/g, "$<tens>5")
    .replace(/^(?:an? |(\d+) ?)?(h |day )?and (?:a |1 )?half\b/, (_, whole = 1, unit = "") =>
      `${whole}.5 ${unit}`.trim(),
    )
    .replace(/\b(1 |an? )?half[ -]?(an? )?(?=h\b|day)/g, "0.5 ")
    .replace(
      /\b(?:([13]) |a )?quarters? (?:of )?(?:an )?(?=h\b)/g,
      (_, count = 1) => `${count / 4} `,
    )
    .replace(/\b(an?|all|full|whole)[ -](?=h\b|day)/g, "1 ")
    .replace(/(?:(\d+) )?(\d)[/⁄]([234])\b/g, (_, whole = 0, over, under) =>
      String(Number(whole) + over / under),
    );
}

/** "1 h 30", "90 min" or "1:30". A bare number takes `unit`. */
function sumOf(text: string, unit?: string): number | undefined {
  const clock = CLOCK.exec(text);
  if (clock) return totalOf(clock.slice(1));
  let [minutes, next] = [0, unit];
  for (TERM.lastIndex = 0; TERM.lastIndex < text.length; ) {
    const [, amount, word = next] = TERM.exec(text) ?? [];
    const size = MINUTES_IN[word?.replace("days", "day") ?? ""];
    if (amount === undefined || size === undefined) return undefined;
    minutes += size * toNumber(amount);
    next = word === "h" ? "min" : undefined;
  }
  return text === "" ? undefined : minutes;
}

function ofWords(text: string, unit: string): Duration | undefined {
  const [first = "", last, third] = text.split(/ ?(?:-|\bto\b) ?/);
  const high = sumOf(last ?? first, unit);
  const low = last === undefined ? high : sumOf(first, /[a-z]+$/.exec(last)?.[0] ?? unit);
  if (low === undefined || high === undefined || third !== undefined || low > high)
    return undefined;
  const guess =
    low < high ? "range" : text.includes("day") && !CLOCK.test(text) ? "day" : undefined;
  return {
    minutes: (low + high) / 2,
    guess,
    isBare: /^[\d., -]+$|^\d+:\d\d$/.test(text) && unit === "min",
  };
}

/** "45", "1h30", "1:30", "PT30M", "2-3 hours" or "half a day". Undefined for any other text. */
export function readDuration(cell: Cell): Duration | undefined {
  const number = peekNumber(cell);
  if (number !== undefined)
    return number >= 0 && Number.isFinite(number) ? { minutes: number, isBare: true } : undefined;
  if (String(cell).length > LONGEST_TEXT || /^[-−] ?\d/.test(String(cell))) return undefined;
  // A spreadsheet's duration, exported as a time on its day 0.
  const [, clock] = /^1899-12-3[01][ T](\d\d:\d\d:\d\d)/.exec(String(cell)) ?? [];
  if (clock) return readDuration(clock);
  const iso = ISO.exec(String(cell).toLowerCase());
  if (iso) return { minutes: totalOf(iso.slice(1)) };
  const text = inFigures(
    plainWords(cell).replace(/^[-.≈] ?(?!\d+$)(?=\D|\d+ ?\D)/, (sign) =>
      sign === "." ? sign : "",
    ),
  );
  const whole = ofWords(text, "min");
  if (whole) return whole;
  // "at least 2 h", "2+ h" or "45 min (guided)"
  const [, within = ""] =
    /(?:^|[^\d:.,-])(\d[\d.,]*(?: ?(?:-|to) ?\d[\d.,]*)? ?(?:h(?: ?\d\d?(?: ?min)?)?|min|days?))\b/.exec(
      text.replace("+", ""),
    ) ?? [];
  const part = ofWords(within, "min");
  return part && { ...part, guess: "part" };
}
