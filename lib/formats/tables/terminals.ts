// Where a table's tour starts and ends.
import { findPlace, folded, placeLabel } from "../../model/find-place.ts";
import { type Note, Question } from "../../model/notes.ts";
import { endKeyword } from "../../model/trip.ts";
import type { Answers } from "../read-options.ts";
import type { StatedShifts } from "../stated-shifts.ts";
import type { Place } from "./places.ts";
import { hasPosition } from "./unplaced.ts";

export interface Terminals {
  starts: Place[];
  /** Empty for a closed tour. */
  ends: Place[];
  /** Where only some shifts start or end. Each is a set of its own. */
  others: Place[];
}

/** A place that a shift names is no longer one of several to choose from. */
function withoutNamed(places: Place[], named: Place[]): Place[] {
  const rest = places.filter((place) => !named.includes(place));
  return rest.length > 0 ? rest : places.slice(0, 1);
}

const LODGING =
  /hotel|hôtel|hostel|lodg|\b(inn|home|base|start|office|yard|apartment|airbnb)\b|warehouse/i;

/** A place without a profit is no sight, and its name or its notes may say what it is instead. */
function likelyStart(places: Place[]): Place | undefined {
  const evidence = ({ profit, name, row }: Place): number =>
    2 * Number(!profit) + Number(LODGING.test(name)) + Number(LODGING.test(row.cells.join()));
  return places
    .filter(hasPosition)
    .reduce<Place | undefined>(
      (best, place) => (best && evidence(best) >= evidence(place) ? best : place),
      undefined,
    );
}

function askStart(places: Place[]): never {
  const likely = likelyStart(places);
  throw new Question("depot", "no place is marked as the depot, where the tour starts and ends", [
    { goal: "choose it", option: "depot" },
    ...(likely
      ? [{ goal: `start at ${placeLabel(likely)}`, option: "depot", value: likely.id } as const]
      : []),
  ]);
}

function findStarts(
  places: Place[],
  { depot }: Answers,
  notes: Note[],
  named: Place[],
  needsDepot: boolean,
): Place[] {
  if (depot !== undefined) return [findPlace(places, depot, "depot", notes)];
  const marked = places.filter(({ starts }) => starts);
  const depots =
    marked.length > 0
      ? marked
      : places.filter(({ name, set }) => [name, set].some((text) => folded(text) === "depot"));
  const starts = withoutNamed(depots, named);
  if (starts.length === 0 && !needsDepot) return named.slice(0, 1);
  const remedy = { goal: "choose one", option: "depot" } as const;
  if (starts.length === 0) askStart(places);
  if (marked.length === 0)
    notes.push({
      text: `The depot is the place called so on ${starts[0]?.row.place}.`,
      remedy: { ...remedy, goal: "choose another" },
    });
  if (starts.length > 1)
    notes.push({
      text: `${starts.length} places are depots; the tour starts at whichever suits it.`,
      remedy,
    });
  return starts;
}

export function findTerminals(
  places: Place[],
  options: Answers,
  notes: Note[],
  shifts?: StatedShifts,
): Terminals {
  const { end } = options;
  const named = shifts?.endsAmong(places) ?? [];
  const starts = findStarts(places, options, notes, named, !shifts?.allHaveStarts);
  const isStart = new Set(starts);
  const wanted = (): Place[] => {
    if (end === undefined) return places.filter(({ ends }) => ends);
    return endKeyword(end) ? [] : [findPlace(places, end, "end", notes)];
  };
  const ends = withoutNamed(
    wanted().filter((place) => !isStart.has(place)),
    named,
  );
  const [start] = starts;
  if (start && end === undefined && ends.length === 0 && start.saysStart && !shifts)
    notes.push({
      text: `${placeLabel(start)} is marked as the start and no place as the end, so the tour returns there.`,
      remedy: { goal: "end at the last visit", option: "end", value: "anywhere" },
    });
  return {
    starts,
    ends,
    others: named.filter((place) => !isStart.has(place) && !ends.includes(place)),
  };
}
