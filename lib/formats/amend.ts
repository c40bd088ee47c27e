// The options, applied to a file that is an instance already.
import { terminalNodes } from "../model/edit.ts";
import { InputError } from "../model/errors.ts";
import { placesOf } from "../model/find-place.ts";
import { listed, type Note } from "../model/notes.ts";
import type { Tools } from "../model/tools.ts";
import { type TripOptions, withTrip } from "../model/trip.ts";
import type { Instance } from "../model/types.ts";
import { budgetUnit } from "../model/wording.ts";
import type { Findings, Read } from "./draft.ts";
import { swapped } from "./geo/guess-degrees.ts";

import { type Answers, profitRuleOf } from "./read-options.ts";

function withCoordinates(instance: Instance, { coordinates }: Answers): Instance {
  if (coordinates === undefined) return instance;
  if (instance.points.length === 0)
    throw new InputError("the file has no coordinates to read in another way");
  const { surface: _, ...rest } = instance;
  const points = coordinates === "latlon" ? instance.points.map(swapped) : instance.points;
  if (instance.metric === "EXPLICIT")
    return { ...rest, points, ...(coordinates !== "xy" && { surface: "globe" }) };
  if (coordinates !== "xy") return { ...rest, points, metric: "HAVERSINE" };
  return instance.metric === "HAVERSINE" || instance.metric === "GEO"
    ? { ...rest, metric: "EXACT_2D" }
    : instance;
}

/** The core counts no visit or window at the start or the end, though a file may give them. */
export function noteTerminalTimes(instance: Instance): Note[] {
  const { nodes, visitTimes = [], windows = [], budget } = instance;
  if (visitTimes.length === 0 && windows.length === 0) return [];
  const ends = terminalNodes(instance);
  const binds = (index: number): boolean =>
    (visitTimes[index] ?? 0) > 0 ||
    (windows[index]?.length
      ? !windows[index].some(([from, to]) => from === 0 && to >= budget)
      : false);
  return nodes.some((id, index) => ends.has(id) && binds(index))
    ? [
        {
          text: "The visit times and windows of the start and the end do not count: the budget bounds each route.",
        },
      ]
    : [];
}

/** `withTravel` puts the matrix of a second file on the instance. */
export function amend(
  tools: Tools,
  { instance: given, hasBudget, isValid }: Read,
  options: Answers,
  findings: Findings,
  withTravel?: (instance: Instance, trip: TripOptions) => Instance,
): Read {
  const notes = findings.remarks;
  findings.places = placesOf(given);
  const rule = findings.completed ? undefined : profitRuleOf(options);
  if (!findings.completed && options.depot !== undefined)
    notes.push({ text: "The file has its own depot, which was kept." });
  const idle = (["columns", "decimal", "sheet"] as const).filter(
    (option) => options[option] !== undefined && !withTravel,
  );
  if (idle.length > 0)
    notes.push({ text: `The file is not a table, so the choice of ${listed(idle)} was not used.` });

  let instance = withCoordinates(rule ? tools.withProfits(given, rule) : given, options);
  // The file's budget keeps its meaning when a matrix brings another unit.
  const own = withTravel && hasBudget ? `${given.budget}${budgetUnit(given) ?? ""}` : undefined;
  const trip = { ...options, budget: options.budget ?? own };
  if (withTravel) instance = withTravel(instance, trip);
  // GEO's km are as good as bare numbers to TSPLIB, so a matrix without a unit does not need one.
  if (own && given.metric === "GEO" && !given.timeBudget && !(instance.unit ?? options.unit))
    trip.budget = options.budget ?? given.budget;
  const changed = withTrip(instance, trip);
  notes.push(...changed.notes, ...noteTerminalTimes(changed.instance));
  return {
    instance: changed.instance,
    hasBudget: hasBudget || options.budget !== undefined,
    isValid: isValid && changed.instance === given,
  };
}
