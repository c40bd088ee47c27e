import { refuseSize } from "../../lib/formats/limits.ts";
import { withField } from "../../lib/model/days.ts";
import { formatClock, NAMED_SPEEDS } from "../../lib/model/quantities.ts";
import { withoutRows, withRecount } from "../../lib/model/shift-edits.ts";
import { namesShifts } from "../../lib/model/shifts.ts";
import { modeNamed } from "../../lib/model/streets.ts";
import { type TripOptions, withTrip } from "../../lib/model/trip.ts";
import type { Instance } from "../../lib/model/types.ts";
import { editNodes, setBudget } from "./editing.ts";
import { complain, tell } from "./notice.ts";
import { withServices } from "./services.ts";
import { loadRouting } from "./streets/load.ts";
import { instance } from "./work.ts";

/** On streets, the word for a speed is also the mode. */
async function inMode(edited: Instance, { speed }: TripOptions): Promise<Instance> {
  if (!edited.streets || speed === undefined) return edited;
  const { instance: routed, notes } = await (await loadRouting()).routed(edited, { speed });
  if (notes.length > 0) tell(notes.join(" "));
  return routed;
}

function changed(before: Instance, options: TripOptions): ReturnType<typeof withTrip> {
  if (options.days === undefined && options.vehicles === undefined)
    return withTrip(before, options);
  return { instance: withRecount(before, (equal) => withTrip(equal, options).instance), notes: [] };
}

/** False if the change was refused, which a notice then explains. */
export function changeTrip(options: TripOptions): boolean {
  const before = instance.value;
  if (!before) return false;
  try {
    const { instance: after, notes } = changed(before, options);
    const onlyBudget = Object.keys(options).join() === "budget";
    if (onlyBudget && !after.timeBudget === !before.timeBudget) setBudget(after.budget);
    else void editNodes((latest) => inMode(changed(latest, options).instance, options));
    const said = notes.map(({ text }) => text);
    if (options.speed && options.budget !== undefined)
      said.push(
        `A time needs a speed, so travel is now at ${NAMED_SPEEDS[modeNamed(options.speed) ?? "walk"]} km/h.`,
      );
    if (said.length > 0) tell(said.join(" "));
    return true;
  } catch (error) {
    complain("Could not make that change")(error);
    return false;
  }
}

/** Without a file, the instance goes back to equal shifts. */
export async function changeShifts(file: File | undefined): Promise<void> {
  if (!file)
    return editNodes((before) =>
      namesShifts(before) ? withField(before, "shifts", undefined) : withoutRows(before),
    );
  return editNodes(async (before) => {
    refuseSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const { instance: after, notes } = await withServices((services) =>
      services.withShifts(before, bytes),
    );
    if (notes.length > 0) tell(notes.map(({ text }) => text).join(" "));
    return after;
  });
}

/** Throws at once for a text that cannot be read, so that its field can say why. */
export function changePlaceTimes(change: (instance: Instance) => Instance): void {
  if (!instance.value) return;
  const { departure } = change(instance.value);
  if (departure !== undefined && instance.value.departure === undefined)
    tell(`Opening hours need a departure, so the trip now leaves at ${formatClock(departure)}.`);
  void editNodes(change);
}
