// What `--streets`, `--mode` and `--speed` ask of an instance.
import type { Answers } from "../formats/read-options.ts";
import { InputError } from "../model/errors.ts";
import { Question, refuseValue } from "../model/notes.ts";
import { NAMED_SPEEDS } from "../model/quantities.ts";
import { MODES, modeNamed } from "../model/streets.ts";
import type { Instance, Mode } from "../model/types.ts";

type Options = Pick<Answers, "mode" | "speed">;

const modeOfSpeed = ({ speed }: Instance): Mode | undefined =>
  MODES.find((mode) => NAMED_SPEEDS[mode] === speed);

/** Throws unless the instance's travel can follow streets. */
export function refuseUnroutable({ metric, streets }: Instance): void {
  if (metric === "HAVERSINE" || streets) return;
  if (metric === "EXPLICIT")
    throw new InputError("the places have a matrix already; give either that or streets");
  throw new Question("coordinates", "streets need places with latitudes and longitudes");
}

/** The mode, and the instance at its speed. A speed that is no other mode's word is kept. */
export function inMode(
  instance: Instance,
  options: Options,
): { instance: Instance; mode: Mode; notes: string[] } {
  const { speed = null } = options;
  if (options.mode !== undefined && !MODES.includes(options.mode))
    refuseValue("mode", "the mode must be walk, cycle or drive", options.mode);
  const mode =
    options.mode ??
    modeNamed(speed) ??
    instance.streets?.mode ??
    (speed === null ? modeOfSpeed(instance) : undefined) ??
    "walk";
  const isUnused = mode === "drive" && speed !== null && modeNamed(speed) !== mode;
  const isUsual = mode === "drive" || (speed === null && modeOfSpeed(instance));
  return {
    instance: { ...instance, speed: (!isUsual && instance.speed) || NAMED_SPEEDS[mode] },
    mode,
    notes: isUnused ? ["The speed was not used: by car each road has its own."] : [],
  };
}
