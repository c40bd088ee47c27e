// Coordinates as people write them. A form that could mean two things is not taken.
import { PLAIN_DECIMAL } from "./cells.ts";
import type { Cell } from "./table.ts";

export interface Angle {
  value: number;
  /** Known from a hemisphere's letter. */
  axis?: "latitude" | "longitude";
}

const LONGEST_ANGLE = 40;
const DECIMAL = /^(\d+([.,]\d*)?|\.\d+)$/;

/** 59.91, 59.91 N, 59°54'36"N, N 59° 54.600, 59d54m36s or -59:54:36. */
export function parseAngle(cell: Cell): Angle | undefined {
  if (typeof cell === "number") return { value: cell };
  if (cell.length > LONGEST_ANGLE) return undefined;
  if (PLAIN_DECIMAL.test(cell)) return { value: Number(cell), axis: undefined };
  const text = cell
    .replace(/[−–]/g, "-")
    .replace(/(\dm ?[\d.,]+)s/, "$1")
    .trim();
  const [, before, sign, body = "", after] =
    /^([NSEW])? ?([+-])?(\.?\d.*?) ?([NSEW])?$/i.exec(text) ?? [];
  const letter = (before ?? after)?.toUpperCase();
  if ((before && after) || (sign === "-" && (letter === "N" || letter === "E"))) return undefined;
  const parts = body.split(/(?:deg|[°º˚d:'′’´`"″”m ])+/).filter((part) => part !== "");
  const [degrees, minutes = 0, seconds = 0] = parts.map((part) => Number(part.replace(",", ".")));
  const isSound = parts.every((part, index) =>
    (index < parts.length - 1 ? /^\d+$/ : DECIMAL).test(part),
  );
  if (degrees === undefined || !isSound || parts.length > 3 || minutes >= 60 || seconds > 60)
    return undefined;
  if (parts.length > 1 && degrees > 360) return undefined;
  const size =
    parts.length === 1 ? degrees : Number((degrees + minutes / 60 + seconds / 3600).toFixed(10));
  return {
    value: sign === "-" || letter === "S" || letter === "W" ? 0 - size : size,
    axis: letter === undefined ? undefined : "NS".includes(letter) ? "latitude" : "longitude",
  };
}

/** In a link to a map, latitude first. The pin's own position comes before the map's centre. */
const LINKS = [
  /!3d(-?\d+\.\d+)!4d(-?\d+\.\d+)/,
  /mlat=(-?\d+\.\d+)&mlon=(-?\d+\.\d+)/,
  /(?:[?&](?:q|ll|query|destination)=|\/(?:search|place)\/|^geo:)(-?\d+\.\d+)(?:,|%2C)(?:\+|%20)?(-?\d+\.\d+)/i,
  /\/@(-?\d+\.\d+),(-?\d+\.\d+)/,
];

/** Latitude and longitude, with letters that say so. */
export function pairInLink(cell: Cell): [string, string] | undefined {
  if (!/^(https?|geo):/.test(String(cell))) return undefined;
  const [, latitude, longitude] = LINKS.map((link) => link.exec(String(cell))).find(Boolean) ?? [];
  const lettered = (number: string, plus: string, minus: string): string =>
    number.startsWith("-") ? number.slice(1) + minus : number + plus;
  return latitude && longitude
    ? [lettered(latitude, "N", "S"), lettered(longitude, "E", "W")]
    : undefined;
}

/** The group of each is the end of the first half, and stays with it. */
const SEPARATORS = [
  /() ?[;/\t] ?/,
  /() ?, /,
  /(\d.?.? ?[NSEW]),? ?(?=[\d.])/,
  /(),? ?(?=[NSEW] ?\d)/,
  /() /,
  /(),/,
  /^([^,]*,[^,]*),/,
];

/** The two coordinates in a cell such as "59.91, 10.75" or "(59°54'N 10°45'E)". */
export function splitPair(cell: Cell): [string, string] | undefined {
  const linked = pairInLink(cell);
  if (linked || typeof cell === "number" || cell.length > 2 * LONGEST_ANGLE) return linked;
  const text = cell.replace(/^[([] ?(.*?) ?[)\]]$/, "$1");
  for (const separator of SEPARATORS) {
    const [beginning = "", end = "", second = "", third] = text.split(separator);
    const first = beginning + end;
    // Between spaces alone, a third number may be a score as well as minutes.
    const isClear = (half: string): boolean =>
      !half.includes(" ") || /[^\d\s.,+-]/.test(half) || separator.source.includes(",");
    if (
      third === undefined &&
      [first, second].every((half) => parseAngle(half) && isClear(half) && !half.endsWith(","))
    )
      return [first, second];
  }
  return undefined;
}

export const isWkt = (cell: Cell): boolean =>
  /^(SRID=\d+; ?)?((MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION) ?(Z?M? ?\(|EMPTY)/i.test(
    String(cell),
  );

/** A cell that can only be a position: "59,91" could be a number, and "9:00, 10:00" times. */
export function isClearPosition(cell: Cell): boolean {
  return isWkt(cell) || (splitPair(cell)?.every((half) => /\d[.,]\d|[°ºNSEW]/.test(half)) ?? false);
}
