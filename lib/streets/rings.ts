// From the ways of an area, which an extract may have cut, to rings that are filled by the even-odd rule.
import { polygonContains } from "d3-polygon";
import { type Box, contains, grown, sizeOf } from "./box.ts";

export type Position = [longitude: number, latitude: number];
export type Line = Position[];

/** A line that ends so near the edge of a box, as a share of its size, was cut there. */
const EDGE_SHARE = 0.1;

/** Joins lists of nodes that share an end, in whichever direction they run. */
export function joined(pieces: number[][]): number[][] {
  const byEnd = new Map<number | undefined, number[][]>();
  for (const piece of pieces)
    for (const end of [piece[0], piece.at(-1)]) byEnd.set(end, [...(byEnd.get(end) ?? []), piece]);
  const left = new Set(pieces);
  const chains: number[][] = [];
  for (const piece of left) {
    left.delete(piece);
    const chain = [...piece];
    for (let turns = 0; turns < 2 && chain[0] !== chain.at(-1); ) {
      const next = byEnd.get(chain.at(-1))?.find((other) => left.has(other));
      if (next) {
        left.delete(next);
        for (const node of (next[0] === chain.at(-1) ? next : next.toReversed()).slice(1))
          chain.push(node);
      } else {
        chain.reverse();
        turns += 1;
      }
    }
    chains.push(chain);
  }
  return chains;
}

/** Clockwise from the north-west. */
const cornersOf = ({ west, south, east, north }: Box): Line => [
  [west, north],
  [east, north],
  [east, south],
  [west, south],
];

const clamped = ({ west, south, east, north }: Box, [x, y]: Position): Position => [
  Math.min(east, Math.max(west, x)),
  Math.min(north, Math.max(south, y)),
];

/** The nearest point on the edge of the box, and the number of the corner at which that side begins. */
function onEdge(box: Box, position: Position): { at: Position; side: number } {
  const [x, y] = clamped(box, position);
  const [width, height] = [box.east - box.west, box.north - box.south];
  const sides: [share: number, at: Position][] = [
    [(box.north - y) / height, [x, box.north]],
    [(box.east - x) / width, [box.east, y]],
    [(y - box.south) / height, [x, box.south]],
    [(x - box.west) / width, [box.west, y]],
  ];
  const least = Math.min(...sides.map(([share]) => share));
  const side = Math.max(
    0,
    sides.findIndex(([share]) => share === least),
  );
  return { at: sides[side]?.[1] ?? [x, y], side };
}

function closedAlong(box: Box, line: Line): Line {
  const [first = [0, 0], last = first] = [line[0], line.at(-1)];
  const [from, to, corners] = [onEdge(box, last), onEdge(box, first), cornersOf(box)];
  const passed = [...corners, ...corners].slice(from.side + 1);
  return [...line, from.at, ...passed.slice(0, (to.side - from.side + 4) % 4), to.at];
}

/** Whether both ends of each line are at the edge of the box, or beyond it. */
export function endAtEdge(box: Box, lines: Line[]): boolean {
  const inner = grown(box, -EDGE_SHARE * Math.min(...sizeOf(box)));
  const ends = lines.flatMap((line) => [...line.slice(0, 1), ...line.slice(-1)]);
  return !ends.some(([x, y]) => contains(inner, x, y));
}

/**
 * Lines that cross a box part it in two. This gives the part with fewer of the `streets`, which is
 * the water or the park.
 */
export function emptierSide(box: Box, rings: Line[], lines: Line[], streets: Position[]): Line[] {
  const all = [...rings, ...lines.map((line) => closedAlong(box, line))].map((ring) =>
    ring.map((position) => clamped(box, position)),
  );
  const inBox = streets.filter(([x, y]) => contains(box, x, y));
  const inside = inBox.filter(
    (street) => all.filter((ring) => polygonContains(ring, street)).length % 2 === 1,
  );
  return 2 * inside.length > inBox.length ? [...all, cornersOf(box)] : all;
}
