// SOPMV_CASES sets the number of cases in each test, and SOPMV_FIRST_CASE the first one's seed.
import "../support/load-once.ts";
import { expect, test } from "vitest";
import { awkwardCase, METRICS } from "../support/oracle/awkward-cases.ts";
import { approximate, exact } from "../support/oracle/numbers.ts";
import { check, read, solve } from "../support/same-thread.ts";

const CASES = Number(process.env.SOPMV_CASES ?? 400);
const FIRST = Number(process.env.SOPMV_FIRST_CASE ?? 0);

const FAST = { algorithm: "fast", iterations: 10_000 };
const EXACT = { algorithm: "exact", iterations: 10_000 };
const SINGLE_TOUR_SOLVERS = [
  FAST,
  FAST,
  FAST,
  EXACT,
  // Unaided, so that each has to find the tour itself.
  { ...EXACT, only: "cuts" },
  { ...EXACT, only: "subsets" },
  { algorithm: "paper-sa", iterations: 300 },
  { algorithm: "milp" },
  { algorithm: "milp", tighten: true },
  { algorithm: "two-phase-milp" },
];
const TEAM_SOLVERS = [FAST, EXACT, { ...EXACT, only: "subsets" }];

/** Where sopmv may decline a proof: the answer hangs on digits that it does not keep. */
function mayDeclineProof({ json, oracle }, { algorithm }) {
  const profits = json.sets.map(({ profit }) => exact(profit));
  const divisor = profits.reduce(function gcd(a, b) {
    return b === 0n ? a : gcd(b, a % b);
  });
  const grains = divisor === 0n ? 0 : Number(profits.reduce((a, b) => a + b) / divisor);
  const longProfits = json.sets.some(({ profit }) => profit !== Number(profit.toPrecision(15)));
  if (algorithm === "paper-sa") return true;
  if (algorithm.endsWith("milp") && (grains >= 1e8 || longProfits)) return true;

  const near = (a, b, tolerance) => Math.abs(approximate(a - b)) <= tolerance;
  const choices = oracle.choices();
  const best = oracle.best(json.budget);
  const richest = 1e-13 * json.sets.reduce((sum, { profit }) => sum + profit, 0);
  const closeProfits =
    grains >= 1e14 &&
    choices.filter(({ profit }) => best && near(profit, best.profit, richest)).length > 1;
  const irrational = json.metric === "HAVERSINE" || json.metric === "EXACT_2D";
  const budget = oracle.time(json.budget);
  const hair = json.metric === "HAVERSINE" ? 1e-7 : 1e-15 * approximate(budget);
  return closeProfits || (irrational && choices.some(({ time }) => near(time, budget, hair)));
}

async function expectRightAnswer(one, options) {
  const { json, oracle } = one;
  const instance = await read(JSON.stringify(json));
  const result = await solve(instance, options);
  const best = oracle.best(json.budget);
  const proved = ["optimal", "infeasible"].includes(result.status);
  if (!mayDeclineProof(one, options)) expect(proved, "a proof").toBe(true);
  if (result.status === "infeasible") expect(best).toBeUndefined();
  if (best && result.bound !== null)
    expect(result.bound).toBeGreaterThanOrEqual(approximate(best.profit) * (1 - 1e-15));

  if (result.profit !== null) {
    const routes = result.routes.map(({ nodes }) => nodes);
    const { profit, length } = oracle.replay(routes, json.budget);
    if (proved) expect(profit).toBe(best.profit);
    expect(Math.abs(result.profit - approximate(profit))).toBeLessThanOrEqual(
      1e-14 * result.profit,
    );
    expect(result.length).toBeGreaterThanOrEqual(approximate(length) * (1 - 1e-11));
    expect(await check(instance, result.nodes)).toMatchObject({
      fault: null,
      length: result.length,
    });
  } else if (result.explanation) {
    const needs = oracle.choices().map(({ time }) => approximate(oracle.inBudgetUnit(time)));
    const { lower_bound: least, shortest_length: enough } = result.explanation;
    expect(least).toBeLessThanOrEqual(Math.min(...needs) * (1 + 1e-15));
    if (Number.isFinite(enough))
      expect(oracle.best(enough), "a budget that is enough").toBeDefined();
  }
  return result.status;
}

async function expectAgreement(count, solvers, teams) {
  const seen = new Map();
  const disagreements = [];
  for (let seed = FIRST; seed < FIRST + count && disagreements.length < 10; seed++) {
    const one = awkwardCase(seed, teams);
    const options = { ...solvers[seed % solvers.length], seed };
    try {
      const status = await expectRightAnswer(one, options);
      for (const key of ["cases", status, one.edge, one.json.metric])
        seen.set(key, (seen.get(key) ?? 0) + 1);
    } catch (error) {
      disagreements.push(
        `${JSON.stringify(options)}: ${error.message}\n${JSON.stringify(one.json)}`,
      );
    }
  }
  expect(disagreements.join("\n\n")).toBe("");
  expect(seen.get("cases")).toBe(count);
  expect(seen.get("optimal")).toBeGreaterThan(count / 2);
  for (const key of ["infeasible", "loose", "at", "below", "above", ...METRICS])
    expect(seen.get(key), key).toBeGreaterThan(count / 40);
}

test("every algorithm agrees with brute force in exact arithmetic", { timeout: 0 }, () =>
  expectAgreement(CASES, SINGLE_TOUR_SOLVERS, false),
);

test("so do plans with several vehicles and time windows", { timeout: 0 }, () =>
  expectAgreement(CASES, TEAM_SOLVERS, true),
);
