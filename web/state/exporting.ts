import type { TourFormat } from "../../lib/formats/exports/tour-text.ts";
import type { Instance, Tour } from "../../lib/model/types.ts";
import { download } from "./download.ts";
import { extra } from "./extras.ts";
import { complain } from "./notice.ts";
import { loadRouting } from "./streets/load.ts";

const loadWriters = extra(() => import("../../lib/formats/exports/tour-text.ts"));
export const loadCalendar = extra(() => import("../../lib/formats/exports/calendar.ts"));

/** With `shift`, only its route. */
export function saveTour(
  instance: Instance,
  tour: Tour,
  format: TourFormat,
  shift?: number,
): Promise<void> {
  const part = shift === undefined ? "tour" : `route-${shift}`;
  return loadWriters()
    .then(async ({ writeTour }) => {
      const needsPaths = instance.streets && format !== "csv";
      const drawn = needsPaths && (await (await loadRouting()).withPaths(instance, tour.routes));
      const text = writeTour(drawn || instance, tour, format, shift);
      download(`${instance.name}-${part}.${format}`, text);
    })
    .catch(complain("Could not export"));
}
