import type { SavedWork } from "../../lib/formats/work.ts";
import { InputError } from "../../lib/model/errors.ts";
import type { Tour } from "../../lib/model/types.ts";
import { withServices } from "./services.ts";

export interface CheckedWork {
  saved: SavedWork;
  /** The saved tour, if there is one and it passes the check. */
  tour: Tour | null;
  /** Why the saved tour does not. */
  fault: string | null;
}

export async function checkSavedWork(saved: SavedWork): Promise<CheckedWork> {
  const { instance, tour: plan } = saved;
  if (!plan) return { saved, tour: null, fault: null };
  const tour = await withServices((services) => services.check(instance, plan));
  return { saved, tour: tour.fault === null ? tour : null, fault: tour.fault };
}

export async function readSavedWork(text: string): Promise<CheckedWork> {
  const opened = await withServices((services) =>
    services.open(new TextEncoder().encode(text), {}),
  );
  if (opened.kind !== "work") throw new InputError("this is not saved work");
  return checkSavedWork(opened.work);
}
