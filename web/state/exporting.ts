import type { TourFormat } from "../../lib/formats/exports/tour-text.ts";
import type { Instance, Tour } from "../../lib/model/types.ts";
import { download } from "./download.ts";
import { extra } from "./extras.ts";
import { complain } from "./notice.ts";

const loadWriters = extra(() => import("../../lib/formats/exports/tour-text.ts"));

/** With `shift`, only its route. */
export function saveTour(
  instance: Instance,
  tour: Tour,
  format: TourFormat,
  shift?: number,
): Promise<void> {
  const part = shift === undefined ? "tour" : `route-${shift}`;
  return loadWriters()
    .then(({ writeTour }) =>
      download(`${instance.name}-${part}.${format}`, writeTour(instance, tour, format, shift)),
    )
    .catch(complain("Could not export"));
}
