import { KM_A_DEGREE, wrapLongitude } from "../model/geography.ts";
import type { Point } from "../model/types.ts";

/** In degrees. */
export interface Box {
  west: number;
  south: number;
  east: number;
  north: number;
}

export const WORLD: Box = { west: -180, south: -90, east: 180, north: 90 };

/** One that the first `extend` makes a point. */
export const emptyBox = (): Box => ({ west: 180, south: 90, east: -180, north: -90 });
export const isEmpty = (box: Box): boolean => !(box.west <= box.east && box.south <= box.north);

export function extend(box: Box, x: number, y: number): void {
  if (x < box.west) box.west = x;
  if (x > box.east) box.east = x;
  if (y < box.south) box.south = y;
  if (y > box.north) box.north = y;
}

export function boxAround(points: Point[]): Box {
  const box = emptyBox();
  for (const { x, y } of points) extend(box, x, y);
  return box;
}

export const contains = (box: Box, x: number, y: number): boolean =>
  x >= box.west && x <= box.east && y >= box.south && y <= box.north;

export const overlapOf = (a: Box, b: Box): Box => ({
  west: Math.max(a.west, b.west),
  south: Math.max(a.south, b.south),
  east: Math.min(a.east, b.east),
  north: Math.min(a.north, b.north),
});

const kmADegreeEast = ({ south, north }: Box): number =>
  KM_A_DEGREE * Math.max(0.01, Math.cos(((south + north) * Math.PI) / 360));

/** Its width and height in km. */
export const sizeOf = (box: Box): [number, number] => [
  (box.east - box.west) * kmADegreeEast(box),
  (box.north - box.south) * KM_A_DEGREE,
];

/** Larger by so many km on each side, or smaller for a negative number. */
export function grown(box: Box, km: number): Box {
  const [across, up] = [km / kmADegreeEast(box), km / KM_A_DEGREE];
  const { west, south, east, north } = box;
  return overlapOf(WORLD, {
    west: west - across,
    south: south - up,
    east: east + across,
    north: north + up,
  });
}

export const describeBox = ({ west, south, east, north }: Box): string =>
  `latitudes ${south.toFixed(3)} to ${north.toFixed(3)} and longitudes ${west.toFixed(3)} to ${east.toFixed(3)}`;

/** Another file may count longitudes up to 360. */
export const wrapped = ({ x, y }: Point): Point => ({
  x: wrapLongitude(x),
  y,
});
