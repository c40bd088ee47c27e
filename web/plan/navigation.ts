import { wrapLongitude } from "../../lib/model/geography.ts";
import { convert, NAMED_SPEEDS } from "../../lib/model/quantities.ts";
import { metricUnit } from "../../lib/model/trip.ts";
import type { Instance, Mode, Point } from "../../lib/model/types.ts";

/** Apple's links have no letter for a cycle. */
const APPLE_MODES: Record<Mode, string> = { walk: "&dirflg=w", cycle: "", drive: "&dirflg=d" };
const GOOGLE_MODES: Record<Mode, string> = {
  walk: "walking",
  cycle: "bicycling",
  drive: "driving",
};

function modeOf(instance: Instance): Mode | undefined {
  if (instance.streets || instance.speed === undefined) return instance.streets?.mode;
  const speed = convert(instance.speed, metricUnit(instance) ?? "km", "km");
  return speed <= 1.5 * NAMED_SPEEDS.walk
    ? "walk"
    : speed <= 1.7 * NAMED_SPEEDS.cycle
      ? "cycle"
      : "drive";
}

/** It holds the position and the way of travel, and nothing of what the user wrote. */
export function navigationLink(instance: Instance, { x, y }: Point): string {
  const [position, mode] = [`${y.toFixed(6)},${wrapLongitude(x).toFixed(6)}`, modeOf(instance)];
  // Android offers whichever apps the user has.
  if (/Android/.test(navigator.userAgent)) return `geo:${position}?q=${position}`;
  if (/iPhone|iPad|Macintosh/.test(navigator.userAgent))
    return `https://maps.apple.com/?daddr=${position}${mode ? APPLE_MODES[mode] : ""}`;
  return `https://www.google.com/maps/dir/?api=1&destination=${position}${mode ? `&travelmode=${GOOGLE_MODES[mode]}` : ""}`;
}
