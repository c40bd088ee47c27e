import type { ZoomTransform } from "d3-zoom";
import type { Scene, Xy } from "./scene.ts";

/** How a scene lies on the screen. */
export interface View {
  size: Xy;
  /** Pixels to one unit of the scene. */
  scale: number;
  /** The radius of a node in pixels. Every other mark is sized from it. */
  dot: number;
  /** No lettering is smaller, in pixels. */
  leastText: number;
  project(point: Xy): Xy;
  unproject(pixel: Xy): Xy;
  /** In view, or so near that its marks may be. */
  shows(pixel: Xy): boolean;
  contains(pixel: Xy): boolean;
}

/** How marks and lettering are made legible from afar. */
export interface Legibility {
  enlargement?: number;
  leastText?: number;
}

export function viewOf(
  scene: Scene,
  size: Xy,
  zoom: ZoomTransform,
  { enlargement = 1, leastText = 0 }: Legibility = {},
): View {
  const [width, height] = size;
  const margin = Math.min(64, 0.11 * Math.min(width, height));
  const fitted = Math.min(
    (width - 2 * margin) / Math.max(scene.size[0], 0.01),
    (height - 2 * margin) / Math.max(scene.size[1], 0.01),
  );
  const scale = fitted * zoom.k;
  const [left, top] = zoom.apply([width / 2, height / 2]);
  const spacing = scale / Math.sqrt(scene.nodes.size);
  return {
    size,
    scale,
    leastText,
    dot: Math.round(4 * enlargement * Math.min(6, Math.max(1, spacing / 14 + 0.6))) / 4,
    project: ([x, y]) => [left + x * scale, top + y * scale],
    unproject: ([x, y]) => [(x - left) / scale, (y - top) / scale],
    shows: ([x, y]) => x > -margin && y > -margin && x < width + margin && y < height + margin,
    contains: ([x, y]) => x >= 0 && y >= 0 && x <= width && y <= height,
  };
}
