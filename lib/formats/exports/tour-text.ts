import { InputError } from "../../model/errors.ts";
import { hasLatitudes } from "../../model/geography.ts";
import type { Instance, Tour } from "../../model/types.ts";
import { geoJsonOf } from "./geojson.ts";
import { gpxOf } from "./gpx.ts";
import { itineraryCsv } from "./itinerary-csv.ts";
import { stopsOf } from "./stops.ts";

export const TOUR_FORMATS = ["csv", "geojson", "gpx"] as const;
export type TourFormat = (typeof TOUR_FORMATS)[number];

/** With `only`, just the route of that shift. Legs follow the `paths` of the instance's streets. */
export function writeTour(
  instance: Instance,
  tour: Tour,
  format: TourFormat,
  only?: number,
): string {
  const routes = stopsOf(instance, tour).filter(
    ({ number }) => only === undefined || number === only,
  );
  if (format === "csv") return itineraryCsv(instance, routes);
  if (!hasLatitudes(instance))
    throw new InputError(`${format} needs places with latitude and longitude`);
  return (format === "gpx" ? gpxOf : geoJsonOf)(routes, instance.streets?.credit);
}
