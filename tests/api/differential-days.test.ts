// From the text of the tables to the plan. SOPMV_CASES and SOPMV_FIRST_CASE are as in differential.test.ts.
import "../support/load-once.ts";
import { expect, test } from "vitest";
import { writeInstance } from "../../lib/formats/write.ts";
import { tools } from "../support/api.ts";
import { DayBruteForce } from "../support/oracle/day-brute-force.ts";
import { dayCase } from "../support/oracle/day-cases.ts";
import { approximate, exact } from "../support/oracle/numbers.ts";
import { check, read, solve } from "../support/same-thread.ts";

const CASES = Number(process.env.SOPMV_CASES ?? 200);
const FIRST = Number(process.env.SOPMV_FIRST_CASE ?? 0);
const SOLVERS = [
  { algorithm: "fast" },
  { algorithm: "exact" },
  { algorithm: "exact", only: "subsets" },
];
/** In minutes. The solvers rank plans of equal profit in rounded integers. */
const ROUNDING = 0.01;

/** Returns the plan's cost by the preference. */
function expectFeasible(oracle, result) {
  const costs = result.routes.map((route) => {
    const shift = oracle.shifts[route.shift - 1];
    const stops = route.stops.map(({ node }) => oracle.places[node - 1]);
    const followed = oracle.follow(shift, stops);
    expect(followed, `the route of shift ${route.shift}`).toBeDefined();
    const last = shift.end !== "anywhere" ? [shift.end] : stops.length === 0 ? [shift.start] : [];
    expect(route).toMatchObject({
      name: shift.name,
      date: shift.iso,
      nodes: [shift.start, ...stops, ...last].map(({ id }) => id),
    });
    expect(stops.filter((place) => oracle.ends.has(place))).toEqual([]);
    const near = (times) => times.map((time) => expect.closeTo(approximate(time), 4));
    expect([...route.stops.map(({ begin }) => begin), route.duration]).toEqual(
      near([...followed.begins, followed.duration]),
    );
    if (stops.length > 0) {
      const firstBegin = (delay) =>
        oracle.follow(
          { ...shift, budget: 1e4, end: "anywhere" },
          [stops[0]],
          exact(shift.departure) + exact(Math.max(0, delay)),
        )?.begins[0];
      expect(
        firstBegin(route.latest_departure - 1e-6),
        "leaving at the latest",
      ).toBeLessThanOrEqual(followed.begins[0]);
      expect(firstBegin(route.latest_departure + 1e-6), "leaving later").not.toBe(
        followed.begins[0],
      );
    }
    return oracle.prefer === "travel" ? followed.travel : followed.duration;
  });
  const shifts = [...result.routes.map(({ shift }) => shift), ...result.unused_shifts];
  expect(shifts.sort()).toEqual(oracle.shifts.map(({ index }) => index + 1));
  const visited = result.routes.flatMap(({ stops }) =>
    stops.map(({ node }) => oracle.places[node - 1]),
  );
  expect(new Set(visited.map(({ set }) => set)).size).toBe(visited.length);
  expect(result.profit).toBe(approximate(oracle.profitOf(oracle.maskOf(visited))));
  return approximate(oracle.costOf(costs));
}

/** A .sop file does not hold the user's own cells. */
const asSavedIn = (format, { ownHeadings, ownCells, ...rest }) =>
  format === "sop" ? rest : { ...rest, ownHeadings, ownCells };

async function expectRightAnswer({ facts, text, options }, seed) {
  const instance = await read(text, options);
  const format = seed % 2 === 0 ? "json" : "sop";
  expect(await read(writeInstance(tools, instance, format)), `as ${format}`).toEqual(
    asSavedIn(format, instance),
  );
  const result = await solve(instance, { ...SOLVERS[seed % 3], iterations: 10_000, seed });
  const oracle = new DayBruteForce(facts);
  const best = oracle.best();
  expect([result.status, result.profit]).toEqual(
    best ? ["optimal", approximate(best.profit)] : ["infeasible", null],
  );

  const leftOut = result.left_out.flatMap(
    ({ set }) => instance.sets.find(({ id }) => id === set).nodes,
  );
  const unreachable = oracle.unreachable().map(({ id }) => id);
  // With a matrix, a bound on detours may leave a set in question.
  expect(unreachable, "left out").toEqual(
    facts.matrix ? expect.arrayContaining(leftOut) : leftOut.sort(),
  );
  if (!best) return result;
  expect(expectFeasible(oracle, result), facts.prefer).toBeLessThanOrEqual(
    approximate(best.cost) + ROUNDING,
  );
  for (const plan of [result.routes, result.nodes])
    expect(await check(instance, plan)).toMatchObject({ fault: null, profit: result.profit });
  return result;
}

test("reading with flags equals reading, saving and then applying those flags", async () => {
  const EARLIER = { budget: "77min", depart: "03:00", date: "friday", break: "04:00-04:10" };
  for (let seed = FIRST; seed < FIRST + CASES / 2; seed++) {
    const { text, options } = dayCase(seed);
    const { matrix, coordinates, depot, ...trip } = options;
    const later = { ...trip, break: trip.break ?? null, visit: ["7min"][seed % 3] };
    const first = await read(text, { ...options, ...EARLIER, prefer: "travel" });
    const format = seed % 2 === 0 ? "json" : "sop";
    const saved = writeInstance(tools, first, format);
    expect(await read(saved, later), `seed ${seed}`).toEqual(
      asSavedIn(format, await read(text, { ...options, ...later })),
    );
  }
});

test.each([
  [3481, "a budget that ends in a break"],
  [14_065, "a route that ends as its break does"],
])("case %i, with %s, agrees with brute force", async (seed) => {
  await expectRightAnswer(dayCase(seed), seed);
});

test("plans over days and shifts agree with brute force", { timeout: 0 }, async () => {
  const seen = new Map();
  const disagreements = [];
  for (let seed = FIRST; seed < FIRST + CASES && disagreements.length < 5; seed++) {
    const one = dayCase(seed);
    try {
      const { status, routes, left_out: leftOut } = await expectRightAnswer(one, seed);
      const skipsShift = routes.some(({ shift }, index) => shift > index + 1);
      const kinds = [
        status,
        routes.length > 1 && one.facts.prefer,
        skipsShift && "gap",
        ...leftOut.map(({ cause }) => cause),
      ];
      for (const kind of new Set(kinds)) seen.set(kind, (seen.get(kind) ?? 0) + 1);
    } catch (error) {
      const values = JSON.stringify([error.actual, error.expected])?.slice(0, 600);
      disagreements.push(
        `seed ${seed}: ${error.message} ${values}\n${one.text}\n${JSON.stringify(one.options)}`,
      );
    }
  }
  expect(disagreements.join("\n\n")).toBe("");
  expect(seen.get("optimal")).toBeGreaterThan(CASES / 2);
  for (const kind of [
    "infeasible",
    "time",
    "travel",
    "balance",
    "gap",
    "closed",
    "too_far",
    "not_in_time",
  ])
    expect(seen.get(kind), kind).toBeGreaterThan(CASES / 40);
});
