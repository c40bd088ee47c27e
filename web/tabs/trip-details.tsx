import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { placeNames } from "../../lib/model/routes.ts";
import type { Instance } from "../../lib/model/types.ts";
import { changeShifts } from "../state/trip-edits.ts";
import { Fold } from "../widgets/fold.tsx";
import { TripFields } from "../widgets/trip/trip-fields.tsx";
import { takesTimes } from "../widgets/trip/trip-form.ts";
import { PlaceTimesList } from "./place-times.tsx";
import { useTripForm } from "./use-trip-form.ts";

const placesAreOpen = signal(false);

export function TripDetails({ instance }: { instance: Instance }): JSX.Element {
  const names = placeNames(instance);
  const places = instance.nodes.map((id) => ({ id, name: names.get(id) ?? "" }));
  return (
    <div class="stack">
      <TripFields {...useTripForm(instance)} places={places} onShifts={changeShifts} />
      {takesTimes(instance) && (
        <Fold title="Each place's visit and hours" isOpen={placesAreOpen}>
          <PlaceTimesList instance={instance} />
        </Fold>
      )}
    </div>
  );
}
