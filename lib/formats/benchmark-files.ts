// What the core reads: the TSPLIB family and the team benchmarks' text files.
import { InputError } from "../model/errors.ts";
import { listed, type Note, quoted } from "../model/notes.ts";
import type { Tools } from "../model/tools.ts";
import type { Instance } from "../model/types.ts";
import type { Findings, Read } from "./draft.ts";
import { looksLikeDegrees, possibleOrders } from "./geo/guess-degrees.ts";
import { type Answers, profitRuleOf } from "./read-options.ts";

function noteKeys(unused: string[]): Note[] {
  const keys = [...new Set(unused)];
  const [subject, verb] = keys.length === 1 ? ["key", "was"] : ["keys", "were"];
  return keys.length > 0
    ? [{ text: `The header ${subject} ${listed(keys)} ${verb} not used.` }]
    : [];
}

/** TSPLIB's rules are kept even where the coordinates seem to be decimal degrees. */
function noteDegrees({ metric, points }: Instance): Note[] {
  const [order] = possibleOrders(points, "latlon");
  if (!order || metric === "EXPLICIT" || metric === "EXACT_2D" || metric === "HAVERSINE") return [];
  const remedy = {
    goal: "read them as decimal degrees",
    option: "coordinates",
    value: order,
  } as const;
  if (metric === "GEO") {
    const overSixty = points.some(({ x, y }) =>
      [x, y].some((value) => Math.abs(value) % 1 > 0.6 + 1e-9),
    );
    const text =
      "GEO reads coordinates as degrees and minutes, DDD.MM, but here some minutes exceed 59.";
    return overSixty ? [{ text, remedy }] : [];
  }
  const [first = { x: 0, y: 0 }] = points;
  const reach = points.reduce(
    (most, { x, y }) => Math.max(most, Math.abs(x - first.x) + Math.abs(y - first.y)),
    0,
  );
  const isTiny = reach > 0 && reach < 0.25;
  if (!isTiny && !(reach < 10 && looksLikeDegrees(points))) return [];
  const outcome = isTiny
    ? `, so that every edge is ${metric === "CEIL_2D" || metric === "ATT" ? 1 : 0} long`
    : "";
  return [
    {
      text: `${metric} rounds distances to whole numbers${outcome}; the coordinates may be degrees.`,
      remedy,
    },
  ];
}

export function openBenchmark(
  tools: Tools,
  bytes: Uint8Array,
  options: Answers,
  findings: Findings,
): Read {
  const { depot, keepDepotSet } = options;
  if (depot !== undefined && !/^\d{1,9}$/.test(String(depot)))
    throw new InputError(`the depot must be a node's id, not ${quoted(depot)}`);
  const file = tools.readTsplib(bytes, {
    depot: depot === undefined ? undefined : Number(depot),
    keepDepotSet,
    profit: profitRuleOf(options),
  });
  const notes = findings.remarks;
  findings.completed = file.completed;
  notes.push(...noteKeys(file.unusedKeys));
  if (options.coordinates === undefined && options.matrix === undefined)
    notes.push(...noteDegrees(file.instance));
  if (file.assumesDepot)
    notes.push({
      text: "The file has no depot, so its first node is the depot.",
      remedy: { goal: "choose another", option: "depot" },
    });
  if (file.completed && options.profit === undefined)
    notes.push({
      text: "The file has no profits, so each set earns its number of nodes.",
      remedy: { goal: "choose another rule", option: "profit" },
    });
  if (file.lacksVehicles && options.vehicles === undefined)
    notes.push({
      text: "This kind of file does not give the number of vehicles, so there is one.",
      remedy: { goal: "have more", option: "vehicles" },
    });
  if (file.cutOffWindows.length > 0)
    notes.push({
      text: `These windows end at the budget but open after it, so no route can meet them: ${listed(file.cutOffWindows.map((line) => `line ${line}`))}.`,
    });
  const [opens = 0, closes] = file.depotWindow ?? [];
  if (opens > 0)
    notes.push({
      text: `The depot opens at ${opens}, so routes leave then, and all times count from that moment.`,
    });
  return {
    ...file,
    isValid: true,
    longestRoute: closes === undefined ? undefined : Number((closes - opens).toPrecision(14)),
  };
}
