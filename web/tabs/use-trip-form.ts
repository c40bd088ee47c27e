import { useState } from "preact/hooks";
import type { Instance } from "../../lib/model/types.ts";
import { changeTrip } from "../state/trip-edits.ts";
import type { TripForm } from "../widgets/trip/trip-form.ts";

export function useTripForm(instance: Instance): TripForm {
  // Rendering again puts back a choice that was refused.
  const [, setRefusals] = useState(0);
  return { instance, onChange: (changed) => changeTrip(changed) || setRefusals((n) => n + 1) };
}
