// A table's places, as an instance with sets and ends but no trip yet.
import type { Tools } from "../../model/tools.ts";
import type { Instance } from "../../model/types.ts";
import { type Coordinates, profitRuleOf } from "../read-options.ts";
import { groupPlaces } from "./grouping.ts";
import type { Place } from "./places.ts";
import type { Reading } from "./reading.ts";
import { settleSetColumn } from "./set-column.ts";
import { findTerminals } from "./terminals.ts";

export function instanceOf(
  tools: Tools,
  reading: Reading,
  given: Place[],
  axes: Coordinates | undefined,
): Instance {
  const { table, assignment, options, findings } = reading;
  const terminals = findTerminals(given, options, findings.remarks, reading.shifts);
  const isTerminal = new Set(Object.values(terminals).flat());
  const visits = given.filter((place) => !isTerminal.has(place));
  settleSetColumn(reading, visits);
  if (assignment.columns.set === undefined) for (const place of given) place.set = "";

  const hasProfits = assignment.columns.profit !== undefined;
  const rule = profitRuleOf(options) ?? (hasProfits ? undefined : "size");
  const sets = groupPlaces(given, terminals, {
    earns: !rule,
    rule: options.profit,
    isGuess: assignment.trust.set === "likely",
    notes: findings.remarks,
  });
  const instance: Instance = {
    name: table.name ?? "",
    comment: "",
    metric: axes === "xy" || !axes ? "EXACT_2D" : "HAVERSINE",
    nodes: given.map(({ id }) => id),
    nodeNames: given.some(({ name }) => name) ? given.map(({ name }) => name) : [],
    points: given.map(({ point }) => point ?? { x: 0, y: 0 }),
    matrix: new Float64Array(),
    sets,
    startSet: sets[0]?.id ?? 0,
    endSet: sets[terminals.ends.length > 0 ? 1 : 0]?.id ?? 0,
    budget: 0,
  };
  // The points of one feature are one place to the user.
  const eachOnItsOwn = assignment.columns.set === undefined;
  if (!hasProfits && !options.profit)
    findings.remarks.push({
      text: `There is no profit column: each ${eachOnItsOwn ? "place earns 1" : "set earns its number of places"}.`,
      remedy: eachOnItsOwn
        ? undefined
        : { goal: "let each set earn 1", option: "profit", value: "one" },
    });
  const earning = rule
    ? tools.withProfits(instance, eachOnItsOwn && rule === "size" ? "one" : rule)
    : instance;
  const ends = new Set(terminals.others.map(({ id }) => id));
  if (rule) for (const set of earning.sets) if (ends.has(set.nodes[0] ?? -1)) set.profit = 0;
  return axes ? earning : { ...earning, points: [] };
}
