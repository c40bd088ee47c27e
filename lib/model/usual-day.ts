// What to propose to someone who has places, and has said nothing of the trip yet.
import { hasLatitudes, KM_A_DEGREE, wrapLongitude } from "./geography.ts";
import { convert, isTime } from "./quantities.ts";
import { metricUnit, type TripOptions } from "./trip.ts";
import type { Instance, Mode } from "./types.ts";

/** In minutes after midnight. */
export const USUAL_DEPARTURE = 9 * 60;
const USUAL_BUDGET = "9h";
/** If half of the places are farther from the first, few people would walk. */
const FARTHEST_WALK_KM = 5;

function likelyMode(instance: Instance): Mode {
  const { points, matrix, nodes } = instance;
  const [from = { x: 0, y: 0 }] = points;
  const kilometresTo = (index: number): number => {
    const { x, y } = points[index] ?? from;
    const east = wrapLongitude(x - from.x) * Math.cos((y * Math.PI) / 180);
    if (hasLatitudes(instance)) return KM_A_DEGREE * Math.hypot(east, y - from.y);
    return convert(
      matrix[index] ?? Math.hypot(x - from.x, y - from.y),
      metricUnit(instance) ?? "km",
      "km",
    );
  };
  const distances = nodes.map((_, index) => kilometresTo(index)).sort((a, b) => a - b);
  return (distances[distances.length >> 1] ?? 0) > FARTHEST_WALK_KM ? "drive" : "walk";
}

/** A working day as the budget, with a way to travel if there is none. The instance needs a unit. */
export function usualDay(instance: Instance): TripOptions {
  const hasPace = instance.speed !== undefined || isTime(metricUnit(instance));
  return { budget: USUAL_BUDGET, ...(!hasPace && { speed: likelyMode(instance) }) };
}
