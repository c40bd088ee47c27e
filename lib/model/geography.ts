import type { Instance } from "./types.ts";

/** Whether the points are longitudes (x) and latitudes (y) in degrees. */
export function hasLatitudes({ metric, surface, points }: Instance): boolean {
  return (
    metric === "HAVERSINE" || (metric === "EXPLICIT" && surface === "globe" && points.length > 0)
  );
}

/** Of latitude. */
export const KM_A_DEGREE = 111.195;

/** From -180 to 180. */
export function wrapLongitude(longitude: number): number {
  if (Math.abs(longitude) <= 180) return longitude;
  return Number((longitude - 360 * Math.round(longitude / 360)).toFixed(10));
}
