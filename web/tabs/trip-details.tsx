import type { JSX } from "preact";
import { takesStreets } from "../../lib/model/streets.ts";
import type { Instance } from "../../lib/model/types.ts";
import { changeStreets } from "../state/streets/changing.ts";
import { changeShifts } from "../state/trip-edits.ts";
import { StreetsField } from "../widgets/trip/streets-field.tsx";
import { TRIP_FIELDS, type TripField, TripFields } from "../widgets/trip/trip-fields.tsx";
import { namedPlaces } from "../widgets/trip/trip-form.ts";
import { useTripForm } from "./use-trip-form.ts";

/** Those fields, for the work on the page. */
export function WorkFields({
  instance,
  only,
}: {
  instance: Instance;
  only: readonly TripField[];
}): JSX.Element {
  return (
    <TripFields
      {...useTripForm(instance)}
      only={only}
      places={namedPlaces(instance)}
      onShifts={changeShifts}
    />
  );
}

export const WorkStreets = ({ instance }: { instance: Instance }): JSX.Element | null =>
  takesStreets(instance) ? <StreetsField instance={instance} onChange={changeStreets} /> : null;

export function TripDetails({ instance }: { instance: Instance }): JSX.Element {
  return (
    <div class="stack">
      <WorkFields instance={instance} only={TRIP_FIELDS} />
      <WorkStreets instance={instance} />
    </div>
  );
}
