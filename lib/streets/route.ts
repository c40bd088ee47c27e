// From places to the matrix of the ways between them.
import { terminalNodes } from "../model/edit.ts";
import { ELSEWHERE, ExtractError, InputError } from "../model/errors.ts";
import { placeLabel } from "../model/find-place.ts";
import { listed } from "../model/notes.ts";
import { placeNames } from "../model/routes.ts";
import { MODE_PHRASES, unreachedNodes, withoutStreets } from "../model/streets.ts";
import { unwrap } from "../model/tools.ts";
import type { Instance, Mode, Streets } from "../model/types.ts";
import { contains, grown, wrapped } from "./box.ts";
import { isFerry } from "./layers.ts";
import { type OnProgress, pairsOf, type StreetMap } from "./street-map.ts";

/** A place that is farther from its street is named, and one so far beyond the bounds is outside. */
const NEAR_METRES = 100;
const NO_WAY = Number.POSITIVE_INFINITY;

export interface Routed {
  instance: Instance;
  notes: string[];
}

/** What keeps a place from the streets, as it follows "is". Empty if nothing does. */
function obstaclesOf(map: StreetMap, mode: Mode, instance: Instance, gaps: Float64Array): string[] {
  const covered = grown(map.extract.bounds, NEAR_METRES / 1000);
  return instance.points.map(wrapped).map(({ x, y }, index) => {
    if (!contains(covered, x, y)) return "outside the extract";
    const reach = `${map.farthestMetres / 1000} km`;
    return gaps[index] === NO_WAY
      ? `over ${reach} from any street of the extract that can be reached ${MODE_PHRASES[mode]}`
      : "";
  });
}

/** By place: its index in the instance from before, if it has stayed where it was. */
function unmovedPlaces({ nodes, points }: Instance, before: Instance | undefined): number[] {
  const indices = new Map(before?.nodes.map((id, index) => [id, index]));
  return nodes.map((id, index) => {
    const old = indices.get(id) ?? -1;
    const [now, then] = [points[index], before?.points[old]];
    return now?.x === then?.x && now?.y === then?.y ? old : -1;
  });
}

/** Rows and columns are copied where both places have stayed, and otherwise left open. */
function carriedOver(old: Float64Array | undefined, unmoved: number[]): Float64Array {
  const [count, oldCount] = [unmoved.length, Math.sqrt(old?.length ?? 0)];
  const cells = new Float64Array(count * count).fill(NO_WAY);
  unmoved.forEach((from, row) => {
    for (let column = 0; old && from >= 0 && column < count; column++) {
      const to = unmoved[column] ?? -1;
      if (to >= 0) cells[row * count + column] = old[from * oldCount + to] ?? NO_WAY;
    }
    cells[row * count + row] = 0;
  });
  return cells;
}

function notesOn(
  instance: Instance,
  places: number[],
  obstacles: string[],
  gaps: Float64Array,
  label: (place: number) => string,
): string[] {
  const cutOff = unreachedNodes(instance);
  const causes = places.map(
    (place) =>
      obstacles[place] ||
      (cutOff.has(instance.nodes[place] ?? -1)
        ? "on streets that do not join those of the start"
        : ""),
  );
  const unreached = [...new Set(causes)].filter(Boolean).map((cause) => {
    const labels = places.filter((_, index) => causes[index] === cause).map(label);
    return `${listed(labels)} ${labels.length > 1 ? "are" : "is"} ${cause}, and cannot be visited.`;
  });
  const far = places
    .filter((place, index) => !causes[index] && (gaps[place] ?? 0) > NEAR_METRES)
    .sort((a, b) => (gaps[b] ?? 0) - (gaps[a] ?? 0))
    .map((place) => `${label(place)} (${gaps[place]} m)`);
  const uncounted = `The way from a place to its street is not counted. It is over ${NEAR_METRES} m for ${listed(far)}.`;
  return [...unreached, ...(far.length > 0 ? [uncounted] : [])].map((note) =>
    note.replace(/^p/, "P"),
  );
}

function notesOnMode(map: StreetMap, mode: Mode): string[] {
  const { ways, tags } = map.extract;
  const ferries = new Set(tags.flatMap((own, number) => (isFerry(own) ? [number] : [])));
  return [
    ...(ways.tags.some((number) => ferries.has(number))
      ? ["The extract has ferries, which are not used."]
      : []),
    ...(mode === "drive"
      ? ["Driving times are estimates, without traffic or turn restrictions."]
      : []),
  ];
}

/**
 * The instance with its travel along the map's streets. `before` is an earlier form of it on the
 * same map and in the same mode: then only the places that are new or have moved are routed.
 */
export function route(
  map: StreetMap,
  given: Instance,
  streets: Streets,
  onProgress: OnProgress,
  before?: Instance,
): Routed {
  const { mode } = streets;
  const { nodes, points } = given;
  const router = map.routerFor(mode);
  const gaps = unwrap(router.setPlaces(pairsOf(points))).map(Math.round);
  const obstacles = obstaclesOf(map, mode, given, gaps);
  const names = placeNames(given);
  const label = (place: number): string =>
    placeLabel({ id: nodes[place] ?? 0, name: names.get(nodes[place] ?? 0) ?? "" });
  const terminals = terminalNodes(given);
  const stranded = nodes.findIndex((id, place) => terminals.has(id) && obstacles[place]);
  if (!before && obstacles.every((obstacle) => obstacle.startsWith("outside")))
    throw new ExtractError(ELSEWHERE);
  if (stranded >= 0)
    throw new InputError(
      `a route starts or ends at ${label(stranded)}, which is ${obstacles[stranded]}`,
    );

  const unmoved = unmovedPlaces(given, before);
  const changed = unmoved.flatMap((old, place) => (old < 0 ? [place] : []));
  const matrix = carriedOver(before?.matrix, unmoved);
  const travelTimes = mode === "drive" ? carriedOver(before?.travelTimes, unmoved) : undefined;
  const fill = (place: number, isInward: boolean): void => {
    const { kilometres, minutes } = unwrap(router.legs(place, isInward));
    for (let other = 0; other < nodes.length; other++) {
      if (obstacles[other]) continue;
      const cell = isInward ? other * nodes.length + place : place * nodes.length + other;
      matrix[cell] = kilometres[other] ?? NO_WAY;
      if (travelTimes) travelTimes[cell] = minutes[other] ?? NO_WAY;
    }
  };
  changed.forEach((place, done) => {
    if (obstacles[place]) return;
    fill(place, false);
    if (before) fill(place, true);
    onProgress("routing", (done + 1) / changed.length);
  });

  const instance: Instance = {
    ...withoutStreets(given),
    metric: "EXPLICIT",
    surface: "globe",
    unit: "km",
    matrix,
    ...(travelTimes && { travelTimes }),
    streets,
  };
  const notes = notesOn(instance, changed, obstacles, gaps, label);
  return { instance, notes: before ? notes : [...notes, ...notesOnMode(map, mode)] };
}
