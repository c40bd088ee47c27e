// Small instances with people's kinds of numbers, and budgets on the edge.
import { seeded } from "../small-instances.ts";
import { BruteForce } from "./brute-force.ts";
import { approximate } from "./numbers.ts";

export const METRICS = "CEIL_2D EUC_2D MAN_2D MAX_2D ATT GEO EXACT_2D HAVERSINE EXPLICIT".split(
  " ",
);
const NO_ROAD = [null, "", "NA", "inf", 2147483647, 99999, 1e11, 1e30];
const DIAGONAL = [0, 0, -1, 2147483647, null, 0.123456789, "x"];

export class Dice {
  constructor(seed) {
    this.below = seeded(seed);
  }
  pick = (choices) => choices[this.below(choices.length)];
  oneIn = (count) => this.below(count) === 0;
  unit = () => (this.below(2 ** 26) + this.below(2 ** 26) / 2 ** 26) / 2 ** 26;

  /** A source of numbers below 10^magnitude, all with about the same number of digits. */
  numbers(magnitude) {
    const digits = this.pick([1, 1, 2, 2, 3, 5, 9, 13, 17]);
    if (digits === 17) return () => this.unit() * 10 ** magnitude;
    return () => Number(`${Math.floor(this.unit() * 10 ** digits)}e${magnitude - digits}`);
  }
}

function matrixOf(dice, count) {
  const magnitude = dice.below(16) - 5;
  const sources = [
    dice.numbers(magnitude),
    dice.numbers(dice.oneIn(5) ? dice.below(16) - 5 : magnitude),
  ];
  const gaps = dice.pick([0, 0, 2, 5]);
  const noRoad = dice.pick(NO_ROAD);
  const cell = () => (dice.below(10) < gaps ? noRoad : dice.pick(sources)());
  const cells = Array.from({ length: count }, () => Array.from({ length: count }, cell));
  const [symmetric, diagonal] = [dice.oneIn(2), dice.pick(DIAGONAL)];
  return cells.map((row, from) =>
    row.map((own, to) => (from === to ? diagonal : symmetric && to < from ? cells[to][from] : own)),
  );
}

function pointsOf(dice, metric, count) {
  const onGlobe = metric === "GEO" || metric === "HAVERSINE";
  const rounds = metric !== "EXACT_2D" && metric !== "HAVERSINE";
  const magnitude = onGlobe
    ? dice.below(6) - 4
    : rounds
      ? dice.pick([1, 1, 1, 2, 5, 10])
      : dice.below(16) - 5;
  const draw = dice.numbers(magnitude);
  const offset = onGlobe ? dice.below(70) : dice.pick([0, 0, 0, 0.3, 6_600_000]);
  // Along a 3-4-5 slope, distances tie and sit on whole numbers.
  const onSlope = !onGlobe && dice.oneIn(4);
  const points = Array.from({ length: count }, () => {
    const [along, across] = [draw(), draw()];
    const [x, y] = onSlope
      ? [0.6 * along, offset + 0.8 * along]
      : [offset + along, offset + across];
    return onSlope ? { x: Number(x.toPrecision(15)), y: Number(y.toPrecision(15)) } : { x, y };
  });
  if (dice.oneIn(6))
    points[dice.below(count)] = onGlobe ? { x: -179.5, y: -offset } : { x: 1e10, y: 0 };
  if (dice.oneIn(6)) points[dice.below(count)] = { ...points[0] };
  return points;
}

function setsOf(dice) {
  const magnitude = dice.oneIn(2) ? 2 : dice.below(16) - 5;
  const sources = [
    dice.numbers(magnitude),
    dice.numbers(dice.oneIn(8) ? dice.below(16) - 5 : magnitude),
  ];
  if (dice.oneIn(12)) sources.splice(0, 2, () => dice.pick([1 / 3, 2 / 3, 1, 0.1 + 0.2, 0.3]));
  const someMandatory = dice.oneIn(2);
  let nodes = 0;
  return Array.from({ length: 3 + dice.below(4) }, (_, id) => ({
    id,
    profit: dice.oneIn(id === 0 ? 2 : 8) ? 0 : dice.pick(sources)(),
    mandatory: someMandatory && dice.oneIn(3),
    nodes: Array.from({ length: dice.oneIn(3) ? 2 : 1 }, () => ++nodes),
  }));
}

/** The time of a usual route, in the unit of the budget. */
function usualBudget(dice, oracle) {
  const routes = [...oracle.shortest.values()].map((time) =>
    approximate(oracle.inBudgetUnit(time)),
  );
  return Math.min(1e10, dice.pick(routes.length > 0 ? routes : [1]));
}

function addTimes(dice, json, withWindows) {
  if (dice.oneIn(2)) Object.assign(json, { speed: dice.pick([5, 4.7, 18, 60]), time_budget: true });
  const usual = usualBudget(dice, new BruteForce(json)) || 1;
  const digits = dice.pick([1, 2, 4, 17]);
  const share = (most) => Number((dice.unit() * most * usual).toPrecision(digits));
  if (json.speed && withWindows && dice.oneIn(2)) json.departure = share(1);
  const interval = () => [share(2), share(2)].sort((a, b) => a - b);
  const withVisits = !withWindows || dice.oneIn(2);
  for (const node of json.nodes) {
    if (withVisits) node.visit_time = share(0.3);
    if (!withWindows || dice.oneIn(3)) continue;
    if (json.departure === undefined)
      node.windows = Array.from({ length: 1 + dice.below(2) }, interval);
    else node.hours = [interval()];
  }
}

function edgeBudget(dice, oracle) {
  const loose = Number((usualBudget(dice, oracle) * (0.5 + dice.unit())).toPrecision(3));
  const choice = oracle.best(loose) ?? oracle.best(1e10);
  const edge = dice.pick(["loose", "at", "at", "below", "above"]);
  if (!choice || edge === "loose") return { edge: "loose", budget: dice.oneIn(10) ? 1e10 : loose };
  const hair = { at: 0, below: -1, above: 1 }[edge] * 10 ** -dice.pick([3, 6, 7, 8, 10, 12, 15]);
  return { edge, budget: approximate(oracle.inBudgetUnit(choice.time)) * (1 + hair) };
}

/** With `teams`, it has several vehicles, windows, or both. */
export function awkwardCase(seed, teams) {
  const dice = new Dice(seed);
  const metric = dice.pick([...METRICS, "EXPLICIT", "EXPLICIT", "EXPLICIT", "EXACT_2D"]);
  const sets = setsOf(dice);
  const count = sets.at(-1).nodes.at(-1);
  const points = metric === "EXPLICIT" ? [] : pointsOf(dice, metric, count);
  const json = {
    format: "sopmv-instance",
    version: 2,
    metric,
    start_set: 0,
    end_set: dice.oneIn(3) ? 1 : 0,
    nodes: Array.from({ length: count }, (_, index) => ({ id: index + 1, ...points[index] })),
    sets,
    matrix: metric === "EXPLICIT" ? matrixOf(dice, count) : undefined,
  };
  if (json.end_set === 0 && dice.oneIn(6)) json.end_anywhere = true;
  if (teams) json.vehicles = 1 + dice.below(3);
  const withWindows = teams && (json.vehicles === 1 || dice.oneIn(2));
  if (withWindows || dice.oneIn(5)) addTimes(dice, json, withWindows);
  const oracle = new BruteForce(json);
  const { edge, budget } = edgeBudget(dice, oracle);
  return { json: { ...json, budget }, oracle, edge };
}
