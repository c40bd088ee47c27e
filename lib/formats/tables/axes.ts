// What a table's coordinates are: degrees in one order or the other, or points on a plane.
import { Question } from "../../model/notes.ts";
import type { Point } from "../../model/types.ts";
import type { Findings } from "../draft.ts";
import { looksLikeDegrees, possibleOrders } from "../geo/guess-degrees.ts";
import type { Coordinates } from "../read-options.ts";
import { peekNumber } from "./cells.ts";
import { type Assignment, headingOf } from "./columns.ts";
import { isWkt, parseAngle, splitPair } from "./degrees.ts";
import type { Sections } from "./header.ts";
import { plain } from "./heading-words.ts";
import type { Reading } from "./reading.ts";
import { type Cell, filled, type Row } from "./table.ts";
import { needsUnit } from "./table-trip.ts";

const READINGS: Record<Coordinates, string> = {
  latlon: "latitude and longitude",
  lonlat: "longitude and latitude",
  xy: "x and y on a plane",
};

/** A row's two coordinates, as the file orders them. */
function halvesOf({ cells }: Row, { x, y, position }: Assignment["columns"]): Cell[] {
  if (position === undefined) return [cells[x ?? -1] ?? "", cells[y ?? -1] ?? ""];
  const cell = cells[position] ?? "";
  const inWkt = isWkt(cell)
    ? /(-?[\d.]+) (-?[\d.]+)/.exec(String(cell).slice(0, 200))?.slice(1)
    : undefined;
  return inWkt ?? splitPair(cell) ?? [];
}

interface Evidence {
  pairs: Point[];
  /** By hemispheres' letters, or the heading of a single column. */
  said: Coordinates | undefined;
  hasDegreeSigns: boolean;
}

function evidenceOf({ header, body }: Sections, columns: Assignment["columns"]): Evidence {
  const halves = body.map((row) => halvesOf(row, columns));
  const pairs = halves.flatMap((cells) => {
    const [x, y] = cells.map((cell) => parseAngle(cell)?.value ?? peekNumber(cell));
    return x === undefined || y === undefined ? [] : [{ x, y }];
  });
  const letter = halves.map(([first = ""]) => parseAngle(first)?.axis).find(Boolean);
  const heading = String(header.cells[columns.position ?? -1] ?? "").toLowerCase();
  const named = /lat|lo?n/.exec(/lat.*lo?n|lo?n.*lat/.exec(heading.slice(0, 100))?.[0] ?? "")?.[0];
  const first = letter ?? named;
  return {
    pairs,
    said: first === undefined ? undefined : first.startsWith("lat") ? "latlon" : "lonlat",
    hasDegreeSigns: halves.some(([cell]) => /[°º]/.test(String(cell))),
  };
}

function dropUnneededAxes({
  columns,
  trust,
}: Assignment): "globe" | "plane" | "position" | undefined {
  const kinds = [
    ["globe", ["latitude", "longitude"]],
    ["plane", ["x", "y"]],
    ["position", ["position"]],
  ] as const;
  const whole = kinds.filter(([, roles]) => roles.every((role) => role in columns));
  const best =
    whole.find(([, roles]) => roles.some((role) => trust[role] === "chosen")) ?? whole[0];
  // Half a pair stays, so that the page shows it while the user looks for the other half.
  for (const [, roles] of kinds.filter((kind) => best && kind !== best)) {
    for (const role of roles) delete columns[role];
  }
  return best?.[0];
}

/** Turns the roles x and y into those that the reading gives the two columns. */
function renameAxes({ columns, trust }: Assignment, reading: Coordinates): void {
  if (reading === "xy" || columns.position !== undefined) return;
  const [latitude, longitude] =
    reading === "latlon" ? [columns.x, columns.y] : [columns.y, columns.x];
  Object.assign(columns, { latitude, longitude });
  Object.assign(trust, { latitude: trust.x, longitude: trust.x });
  delete columns.x;
  delete columns.y;
}

function tellDoubt(
  sections: Sections,
  { columns }: Assignment,
  taken: Coordinates,
  readings: Coordinates[],
  findings: Findings,
): void {
  const isPair = columns.position === undefined;
  const heads = (isPair ? [columns.x, columns.y] : [columns.position]).map((at) =>
    headingOf(sections, at),
  );
  const subject = sections.hasHeader ? heads.join(" and ") : "the coordinates";
  findings.guesses.push({
    about: "coordinates",
    question: `What ${isPair || !sections.hasHeader ? "are" : "is"} ${subject}?`,
    choices: readings.map((coordinates) => ({
      label: READINGS[coordinates],
      answers: { coordinates },
      taken: coordinates === taken,
    })),
  });
  const other = readings.find((reading) => reading !== taken) ?? "xy";
  const [first, second] = [columns.x, columns.y].map((at) => sections.header.cells[at ?? -1] ?? "");
  const byHeading: Record<string, Cell> =
    other === "lonlat"
      ? { longitude: first ?? "", latitude: second ?? "" }
      : { latitude: first ?? "", longitude: second ?? "" };
  const goal = `read ${READINGS[other]}`;
  findings.remarks.push({
    text: `${sections.hasHeader ? `The numbers in ${subject}` : "The coordinates"} were read as ${READINGS[taken]}${readings[0] === taken ? "" : ", though they look like degrees"}.`,
    remedy:
      taken === "xy" && isPair && sections.hasHeader
        ? { goal, option: "columns", value: byHeading }
        : { goal, option: "coordinates", value: other },
  });
}

/** A budget in km speaks for degrees, and so does JSON, in which maps call them x and y. */
function favoursDegrees({ table, options, shifts, travel }: Reading): boolean {
  const budget = options.budget ?? shifts?.budget;
  return !options.unit && ((needsUnit({ ...options, budget }) && !travel) || table.keyed === true);
}

/**
 * Settles the roles of the coordinates' columns, and tells how to read a single one. Absent if
 * there are none, which is fine beside a matrix.
 */
export function settleAxes(reading: Reading): Coordinates | undefined {
  const { sections, assignment, options, findings } = reading;
  const kind = dropUnneededAxes(assignment);
  const { columns, trust } = assignment;
  if (kind === undefined) {
    if (reading.travel) return undefined;
    const headings = filled(sections.header.cells).slice(0, 12).join(", ").slice(0, 200);
    throw new Question(
      "columns",
      `${sections.header.place}: no columns for x and y, or for latitude and longitude, among: ${headings}; an address is not looked up`,
    );
  }
  if (kind === "globe") return options.coordinates === "xy" ? "xy" : "lonlat";

  const { pairs, said, hasDegreeSigns } = evidenceOf(sections, columns);
  const first = sections.body[0]?.cells[columns.position ?? -1] ?? "";
  const isXFirst =
    (kind === "plane" && sections.hasHeader) || isWkt(first) || String(first).startsWith("[");
  const orders = possibleOrders(pairs, isXFirst ? "lonlat" : "latlon");
  const isDegrees = orders.length > 0 && (hasDegreeSigns || looksLikeDegrees(pairs));
  const settled =
    options.coordinates ??
    said ??
    (isWkt(first) && isDegrees && orders.includes("lonlat") ? "lonlat" : undefined);
  if (settled || trust.x === "chosen" || orders.length === 0) {
    renameAxes(assignment, settled ?? "xy");
    return settled ?? "xy";
  }
  // Columns headed x and y are a plane unless something else speaks for degrees.
  const isPlane =
    trust.x === "sure" || plain(sections.header.cells[columns.position ?? -1] ?? "") === "xy";
  const hasDecimals = pairs.some(({ x, y }) => !Number.isInteger(x) || !Number.isInteger(y));
  const isLikely = isDegrees || (kind === "position" && !isPlane && hasDecimals);
  const readings: Coordinates[] = isLikely ? [...orders, "xy"] : ["xy", ...orders];
  const taken = isPlane && !favoursDegrees(reading) ? "xy" : (readings[0] ?? "xy");
  if (isDegrees || !isPlane) tellDoubt(sections, assignment, taken, readings, findings);
  renameAxes(assignment, taken);
  return taken;
}
