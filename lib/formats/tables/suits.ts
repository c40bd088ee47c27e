// Whether what a column holds suits a role that its heading suggests.
import { parseClock, parseQuantity } from "../../model/quantities.ts";
import { type Role, TIME_ROLES } from "../read-options.ts";
import { isFlag, isNone, mostly, nearlyAll, peekNumber } from "./cells.ts";
import { isWkt, splitPair } from "./degrees.ts";
import { isFigure } from "./header.ts";
import { type Candidate, hasWordOf } from "./headings.ts";
import { isProfit } from "./profit-cell.ts";
import type { Cell, Row } from "./table.ts";
import { readDuration } from "./times/durations.ts";
import { readDayList, readHours } from "./times/hours.ts";
import { endsOfRange, hasDay, isClockText, listedClocks } from "./times/moments.ts";
import { opens } from "./times/rules.ts";

const ROWS_SAMPLED = 200;

const isNumber = (cell: Cell): boolean => peekNumber(cell) !== undefined;
export const isEndWord = (cell: Cell): boolean => /^(start|end|finish)$/i.test(String(cell));

/** As a duration it would be six hours or more. */
const isDaytime = (cell: Cell): boolean =>
  /:|[ap]m/i.test(String(cell)) &&
  (parseClock(String(cell)) ?? 0) >= 6 * 60 &&
  (parseClock(String(cell)) ?? 0) < 24 * 60;

const mayBeDuration = (cell: Cell): boolean =>
  readDuration(cell) !== undefined && !isDaytime(String(cell).split(/ ?\p{Pd}/u)[0] ?? "");

/** "Closed" and "24/7" may stand in any column of hours. */
function isNeutral(cell: Cell): boolean {
  if (isNone(cell)) return true;
  const rules =
    /\d.*\d.*\d.*\d/.test(String(cell)) || isFlag(cell) ? undefined : readHours(cell)?.rules;
  return (
    rules?.every(
      (rule) => !rule.weekdays && !rule.dates && (!opens(rule) || String(rule.times) === "0,1440"),
    ) ?? false
  );
}

interface Need {
  /** Follows "its cells are not". */
  name: string;
  suits(cell: Cell, heading: Cell, isGuess: boolean): boolean;
}

const COORDINATES: Need = { name: "coordinates", suits: isFigure };
const MARKS: Need = { name: "yes or no", suits: (cell) => isFlag(cell) || isEndWord(cell) };
const TIMES: Need = {
  name: "times",
  suits: (cell, heading, isGuess) =>
    isClockText(cell) ||
    (listedClocks(cell).length > 0 && !hasWordOf(heading, "HOURS", "WINDOW")) ||
    (isNumber(cell) ? !isGuess || hasWordOf(heading, "TIME") : !isGuess && hasDay(cell)),
};
const HOURS: Need = {
  name: "opening hours",
  suits: (cell, heading, isGuess) =>
    !isNumber(cell) &&
    !isClockText(cell) &&
    !(/^weekdays$/i.test(String(heading)) && readDayList(cell)) &&
    // Under "when", a date tells when the place was recorded.
    !(isGuess && hasDay(cell)) &&
    (endsOfRange(cell) ?? readHours(cell)) !== undefined &&
    // Under a bare "time", "1-2" and "0:30-1:00" are durations.
    !(isGuess && hasWordOf(heading, "TIME", "HOURS") && mayBeDuration(cell)),
};

const NEEDS: Partial<Record<Role, Need>> = {
  x: COORDINATES,
  y: COORDINATES,
  latitude: COORDINATES,
  longitude: COORDINATES,
  position: {
    name: "pairs of coordinates",
    suits: (cell) =>
      isWkt(cell) ||
      (splitPair(cell) !== undefined && (!isNumber(cell) || /^\d+,\d+$/.test(`${cell}`))),
  },
  profit: {
    name: "numbers or priorities",
    suits: (cell, _, isGuess) => isProfit(cell) || (!isGuess && isNumber(cell)),
  },
  budget: { name: "amounts", suits: (cell) => isNumber(cell) || parseQuantity(cell) !== undefined },
  mandatory: { ...MARKS, suits: isFlag },
  depot: MARKS,
  end: MARKS,
  visit: { name: "durations", suits: (cell) => isNumber(cell) || readDuration(cell) !== undefined },
  hours: HOURS,
  opens: TIMES,
  closes: TIMES,
  earliest: TIMES,
  latest: TIMES,
  appointment: {
    name: "times of day",
    // Under a bare "time", a date tells when the place was recorded.
    suits: (cell, heading, isGuess) =>
      isGuess && !/app/i.test(String(heading))
        ? isDaytime(cell)
        : isClockText(cell) || HOURS.suits(cell, heading, isGuess),
  },
  closed: { name: "days", suits: (cell) => readDayList(cell) !== undefined },
  day: {
    name: "days",
    suits: (cell) =>
      /^[0-7]$/.test(String(cell)) || hasDay(cell) || readDayList(cell) !== undefined,
  },
};

/** The first cells of a column that hold anything. A cell without its value says nothing of it. */
export function sampleOf(body: Row[], column: number, most = ROWS_SAMPLED): Cell[] {
  const cells: Cell[] = [];
  for (const { cells: own, faults } of body) {
    if (cells.length === most) break;
    if ((own[column] ?? "") !== "" && !faults?.[column]) cells.push(own[column] ?? "");
  }
  return cells;
}

function suitsTimes(
  { role, trust }: Candidate,
  cells: Cell[],
  heading: Cell,
  passes: (cell: Cell) => boolean,
): boolean {
  const telling = cells.filter((cell) => !(role === "visit" ? isNone(cell) : isNeutral(cell)));
  const holdsHours = NEEDS[role] === undefined || role === "hours";
  if (telling.length === 0)
    return (
      trust === "likely" && (cells.length > 0 ? holdsHours || role === "closed" : role !== "hours")
    );
  if (NEEDS[role] === TIMES && cells.every(isFlag)) return false;
  // Ranges under "opening hours" make it the hours, though "opening hour" may head single times.
  if (role === "opens" && hasWordOf(heading, "HOURS") && !mostly(telling, passes)) return false;
  if (role === "visit" && !hasWordOf(heading, "DURATION") && telling.every(isDaytime)) return false;
  // Hours that cannot be read get a note for each place, which helps more than losing the column.
  if (holdsHours && trust === "likely" && hasWordOf(heading, "HOURS", "TIMETABLE"))
    return !mostly(
      telling,
      (cell) => !passes(cell) && (isClockText(cell) || readDuration(cell) !== undefined),
    );
  if (role === "appointment" && trust === "possible") return nearlyAll(telling, passes);
  return trust === "possible"
    ? mostly(telling, passes)
    : 3 * telling.filter(passes).length >= telling.length;
}

/** Why the column cannot have the role, in words that follow "since". Undefined if it can. */
export function reasonAgainst(
  candidate: Candidate,
  heading: Cell,
  body: Row[],
): string | undefined {
  const { role, trust, column } = candidate;
  const isOfTimes = TIME_ROLES.includes(role);
  const need = NEEDS[role] ?? (isOfTimes ? HOURS : undefined);
  if (trust === "sure") return undefined;
  const isGuess = trust === "possible";
  // A mere guess must not be the cause of a refusal.
  const mayRefuse = isGuess && (need === COORDINATES || role === "budget");
  const cells = sampleOf(body, column, mayRefuse ? body.length : ROWS_SAMPLED);
  const passes = (cell: Cell): boolean => need?.suits(cell, heading, isGuess) ?? true;
  const suits = (): boolean => {
    if (isOfTimes) return suitsTimes(candidate, cells, heading, passes);
    if (cells.length === 0) return !isGuess && role !== "position";
    if (!isGuess) return mostly(cells, passes);
    if (role === "profit") return 3 * cells.filter(passes).length >= 2 * cells.length;
    return mayRefuse ? cells.every(passes) : nearlyAll(cells, passes);
  };
  if (suits()) return undefined;
  return cells.length === 0 ? "it is empty" : `its cells are not ${need?.name}`;
}
