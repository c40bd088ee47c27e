import type { Xy } from "./scene.ts";

/** A filled or stroked SVG path, in CSS pixels. */
export interface Path {
  path: string;
  fill?: string;
  /** A ring within a ring is a hole, whichever way they run. */
  evenOdd?: boolean;
  stroke?: string;
  width?: number;
  dash?: number[];
  opacity?: number;
}

export interface Label {
  text: string;
  /** On the baseline: the text's middle, or with `fromLeft` its beginning. */
  at: Xy;
  fromLeft?: boolean;
  size: number;
  bold?: boolean;
  colour: string;
  halo?: string;
}

export type Shape = Path | Label;

export const fontOf = (size: number, bold?: boolean): string =>
  `${bold ? 700 : 500} ${size}px system-ui, sans-serif`;

const ruler = document.createElement("canvas").getContext("2d");

export function textWidth(text: string, size: number, bold?: boolean): number {
  if (!ruler) return 0.6 * size * text.length;
  ruler.font = fontOf(size, bold);
  return ruler.measureText(text).width;
}

/** The place on the baseline for a text with this centre. */
export const centredOn = ([x, y]: Xy, size: number): Xy => [x, y + 0.36 * size];

const xy = (x: number, y: number): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const polyline = (points: Xy[]): string =>
  points.map(([x, y], index) => `${index === 0 ? "M" : "L"}${xy(x, y)}`).join("");

export const circle = ([x, y]: Xy, r: number): string =>
  `M${xy(x - r, y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;

export const square = ([x, y]: Xy, r: number): string =>
  `M${xy(x - r, y - r)}h${2 * r}v${2 * r}h${-2 * r}z`;

export function pill([x, y]: Xy, [width, height]: Xy): string {
  const [r, side] = [height / 2, width - height];
  const turn = (down: number): string => `a${r} ${r} 0 0 1 0 ${down}`;
  return `M${xy(x + side / 2, y - r)}${turn(height)}h${(-side).toFixed(1)}${turn(-height)}z`;
}

export const diamond = ([x, y]: Xy, r: number): string =>
  `M${xy(x, y - r)}l${r} ${r}l${-r} ${r}l${-r} ${-r}z`;

/** An arrowhead halfway along a line; nothing if that is too short for it. */
export function arrowhead(line: Xy[], r: number): string {
  const stepTo = (index: number): Xy => {
    const [[x1, y1] = [0, 0], [x2, y2] = [0, 0]] = [line[index - 1], line[index]];
    return [x2 - x1, y2 - y1];
  };
  let ahead = 0;
  for (let index = 1; index < line.length; index++) ahead += Math.hypot(...stepTo(index)) / 2;
  if (ahead < 5 * r) return "";
  let index = 1;
  for (; Math.hypot(...stepTo(index)) < ahead; index++) ahead -= Math.hypot(...stepTo(index));
  const [[fromX, fromY] = [0, 0], [across, down]] = [line[index - 1], stepTo(index)];
  const length = Math.hypot(across, down);
  const [x, y] = [fromX + (across * ahead) / length, fromY + (down * ahead) / length];
  const [dx, dy] = [(across / length) * r, (down / length) * r];
  return `M${xy(x + dx, y + dy)}L${xy(x - dx - dy, y - dy + dx)}L${xy(x - dx + dy, y - dy - dx)}z`;
}

/** The line that runs at `margin` around an anticlockwise convex hull. */
export function outline(hull: Xy[], margin: number): string {
  const [first] = hull;
  if (!first) return "";
  if (hull.length === 1) return circle(first, margin);
  const sides = hull.map(([x1, y1], index) => {
    const [x2, y2] = hull[index + 1] ?? first;
    const scale = margin / (Math.hypot(x2 - x1, y2 - y1) || 1);
    const [dx, dy] = [(y1 - y2) * scale, (x2 - x1) * scale];
    return { from: xy(x1 + dx, y1 + dy), to: xy(x2 + dx, y2 + dy) };
  });
  const corners = sides.map(({ from, to }) => `A${margin} ${margin} 0 0 0 ${from}L${to}`);
  return `M${sides.at(-1)?.to}${corners.join("")}z`;
}

export const cross = ([x, y]: Xy, r: number): string =>
  `M${xy(x - r, y - r)}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`;
