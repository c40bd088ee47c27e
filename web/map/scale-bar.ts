import { hasLatitudes, KM_A_DEGREE } from "../../lib/model/geography.ts";
import type { Instance, Unit } from "../../lib/model/types.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import type { Xy } from "./scene.ts";
import type { MapContext } from "./sets-picture.ts";
import { polyline, type Shape, textWidth } from "./shapes.ts";
import type { Box } from "./space.ts";

const KM_A_MILE = 1.609344;
/** How far east-west distances may be from true, at the top or bottom of the map. */
const MOST_DISTORTION = 0.1;
const LONGEST_PIXELS = 110;
const TEXT_SIZE = 11;
/** Elsewhere the distances are not those on the map. */
const TRUE_TO_SCALE: Instance["metric"][] = ["EXACT_2D", "EUC_2D", "CEIL_2D", "MAN_2D", "MAX_2D"];

/** What one unit of the layout measures; undefined where distances on the map mean nothing. */
function layoutUnit({ instance, scene, view }: MapContext): [number, Unit?] | undefined {
  if (TRUE_TO_SCALE.includes(instance.metric)) return [1, instance.unit];
  if (!hasLatitudes(instance) && instance.metric !== "GEO") return undefined;
  const isTrueAt = (row: number): boolean => {
    const latitude = scene.toLayout(view.unproject([0, row])).y;
    return Math.abs(Math.cos((latitude * Math.PI) / 180) / scene.xScale - 1) <= MOST_DISTORTION;
  };
  if (!isTrueAt(0) || !isTrueAt(view.size[1])) return undefined;
  return instance.unit === "mi" ? [KM_A_DEGREE / KM_A_MILE, "mi"] : [KM_A_DEGREE, "km"];
}

function roundDown(length: number): number {
  const power = 10 ** Math.floor(Math.log10(length));
  return power * ([5, 2].find((digit) => digit * power <= length) ?? 1);
}

function describe(length: number, unit: Unit | undefined): string {
  if (unit === "km" && length < 1) return describe(1000 * length, "m");
  return [formatNumber(length), unit].filter(Boolean).join(" ");
}

/** In the lower left corner. */
export function scaleBar(map: MapContext): { shapes: Shape[]; box: Box } | undefined {
  const { scene, view, theme } = map;
  const [measure, unit] = layoutUnit(map) ?? [];
  if (measure === undefined || !(view.scale > 0)) return undefined;
  const perPixel = (measure * scene.side) / view.scale;
  const length = roundDown(perPixel * Math.min(LONGEST_PIXELS, view.size[0] / 5));
  const [left, right, y] = [16, 16 + length / perPixel, view.size[1] - 8];
  const path = polyline([
    [left, y - 5],
    [left, y],
    [right, y],
    [right, y - 5],
  ]);
  const text = describe(length, unit);
  const at: Xy = [right + 6, y + 1];
  const size = Math.max(TEXT_SIZE, view.leastText);
  const width = at[0] + textWidth(text, size);
  return {
    box: { centre: [width / 2, y + 2.5 - size / 2], size: [width, size + 5] },
    shapes: [
      { path, stroke: theme.paper, width: 5 },
      { path, stroke: theme.quiet, width: 1.5 },
      { text, at, size, fromLeft: true, colour: theme.quiet, halo: theme.paper },
    ],
  };
}
