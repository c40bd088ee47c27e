// What `--streets`, `--mode` and `--speed` ask of an instance.
import type { Answers } from "../formats/read-options.ts";
import { InputError } from "../model/errors.ts";
import { Question, refuseValue } from "../model/notes.ts";
import { NAMED_SPEEDS } from "../model/quantities.ts";
import { MODES, modeNamed, takesStreets } from "../model/streets.ts";
import type { Instance, Mode } from "../model/types.ts";
import type { Routed } from "./route.ts";
import type { Routing } from "./services.ts";

export type StreetOptions = Pick<Answers, "streets" | "mode" | "speed">;

function refuseUnroutable(instance: Instance): void {
  if (takesStreets(instance)) return;
  if (instance.metric === "EXPLICIT")
    throw new InputError("the places have a matrix already; give either that or streets");
  throw new Question("coordinates", "streets need places with latitudes and longitudes");
}

/** The mode whose own speed the instance has, unless a speed was given. */
const modeOfSpeed = (instance: Instance, { speed = null }: StreetOptions): Mode | undefined =>
  MODES.find((mode) => speed === null && NAMED_SPEEDS[mode] === instance.speed);

export const modeFor = (instance: Instance, options: StreetOptions): Mode =>
  options.mode ??
  modeNamed(options.speed) ??
  instance.streets?.mode ??
  modeOfSpeed(instance, options) ??
  "walk";

/** The mode, and the instance at its speed. A speed that was given, or is no mode's own, is kept. */
function inMode(instance: Instance, options: StreetOptions): Routed & Routing {
  const [mode, { speed = null }] = [modeFor(instance, options), options];
  if (!MODES.includes(mode)) refuseValue("mode", "the mode must be walk, cycle or drive", mode);
  const keepsSpeed =
    mode !== "drive" && (!modeOfSpeed(instance, options) || mode === instance.streets?.mode);
  const isUnused = mode === "drive" && speed !== null && modeNamed(speed) !== mode;
  return {
    instance: { ...instance, speed: (keepsSpeed && instance.speed) || NAMED_SPEEDS[mode] },
    mode,
    notes: isUnused ? ["The speed was not used: by car each road has its own."] : [],
  };
}

/** An instance that has streets already is routed again only for another extract or mode. */
export async function alongStreets(
  given: Instance,
  options: StreetOptions,
  route: (instance: Instance, routing: Routing) => Promise<Routed>,
): Promise<Routed> {
  const { streets: file } = options;
  if (file === undefined && !given.streets) {
    if (options.mode !== undefined) throw new Question("streets", "a mode needs streets");
    return { instance: given, notes: [] };
  }
  refuseUnroutable(given);
  const { instance, mode, notes } = inMode(given, options);
  if (file === undefined && mode === given.streets?.mode) return { instance, notes };
  if (file === undefined && !given.streets?.map)
    throw new Question("streets", "another mode needs the extract, which a link does not hold");
  const extract = file === undefined || file instanceof Blob ? file : new Blob([file as BlobPart]);
  const routed = await route(instance, { mode, extract });
  return { instance: routed.instance, notes: [...notes, ...routed.notes] };
}
