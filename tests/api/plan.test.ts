import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { MAX_CODE_LENGTH } from "../../lib/formats/limits.ts";
import { packWork, unpackWork } from "../../lib/formats/link.ts";
import { leftOutOf } from "../../lib/model/left-out.ts";
import { carriedOver, NO_PLAN } from "../../lib/model/plan-state.ts";
import { withOwnRow, withRecount } from "../../lib/model/shift-edits.ts";
import { shiftOf } from "../../lib/model/shifts.ts";
import { withTrip } from "../../lib/model/trip.ts";
import {
  withKept,
  withMoved,
  withOnlyIn,
  withRestFrom,
  withWish,
} from "../../lib/plan/decisions.ts";
import { oneRoute, withOnlyItsLegs } from "../../lib/plan/one-route.ts";
import { describeChange, describeTotals, leftOutPlaces } from "../../lib/plan/outcome.ts";
import { replan } from "../../lib/plan/replanning.ts";
import { fittedRoutes, shiftsOfSets } from "../../lib/plan/routes.ts";
import { roughDuration, roughTravel } from "../../lib/plan/wording.ts";
import { tools } from "../support/api.ts";
import { generator } from "../support/generator.ts";
import { draftOf } from "../support/reading.ts";
import { read, solve } from "../support/same-thread.ts";

let seed = 0;

/** As the page does after an edit. */
async function planned({ instance, plan }) {
  let routes = fittedRoutes(instance, plan);
  await replan(instance, plan, {
    check: async (...args) => tools.check(...args),
    async search(problem, start, effort) {
      const iterations = effort === "brief" ? 500 : 3000;
      return (
        await solve(problem, {
          start: start.length > 0 ? start : undefined,
          iterations,
          seed: ++seed,
        })
      ).routes;
    },
    onPlan: async (found) => {
      routes = found;
    },
  });
  const impossible = leftOutOf(instance, tools.leftOut(instance));
  return {
    instance,
    plan: { ...plan, routes, isSettled: true },
    tour: tools.check(instance, routes),
    impossible,
  };
}

const after = (before, { instance, plan }) =>
  planned({ instance, plan: carriedOver(plan, before.instance, instance) });
const open = async (name, options) =>
  planned({ instance: await read(readFileSync(`tests/cases/${name}`), options), plan: NO_PLAN });
const setNamed = ({ instance }, name) => instance.sets.find((set) => set.name === name).id;
const stopsOf = ({ plan }, shift) =>
  plan.routes.find((route) => route.shift === shift)?.nodes.slice(1, -1) ?? [];

const DAY = { depot: 1, speed: "walk", budget: "9h", depart: "09:00" };
const paris = await open("three-days-in-paris.csv", { ...DAY, date: "2027-05-03", days: 3 });
const jobs = await open("three-hundred-jobs.csv", {
  ...DAY,
  speed: "drive",
  budget: "10h",
  depart: "07:30",
  vehicles: 6,
});

test("skipping one of 300 jobs changes nothing else", async () => {
  const node = stopsOf(jobs, 2)[5];
  const set = jobs.instance.sets.find(({ nodes }) => nodes[0] === node);
  expect(describeTotals(jobs)).toBe("300 of 300 places, score 609.");
  const fewer = await after(jobs, withWish(jobs, set.id, "skip"));
  expect(fewer.plan.routes).toEqual(
    jobs.plan.routes.map(({ shift, nodes }) => ({
      shift,
      nodes: nodes.filter((id) => id !== node),
    })),
  );
  expect(describeChange(jobs, fewer)).toBe(
    `Left out: ${set.name}. The score went from 609 to ${609 - set.profit}.`,
  );
  expect(leftOutPlaces(fewer)).toMatchObject([{ name: set.name, reason: "You skipped it" }]);

  const again = await after(fewer, withWish(fewer, set.id, "must see"));
  expect(describeChange(fewer, again)).toMatch(
    new RegExp(`^Added: ${set.name} \\(Route \\d\\). The score`),
  );
});

test("a must-see that cannot be seen is named, and the rest of the plan stands", async () => {
  const louvre = setNamed(paris, "Louvre");
  const wished = await after(paris, withWish(paris, louvre, "must see"));
  const onTuesday = await after(wished, withOnlyIn(wished, louvre, [2]));
  expect(leftOutPlaces(onTuesday)[0]).toMatchObject({
    name: "Louvre",
    reason: "Closed during the day chosen for it",
  });
  expect(onTuesday.tour.missingSets).toEqual([louvre]);
  expect(onTuesday.tour.profit).toBeGreaterThan(115);
});

test("the rest is planned from a stop and a time, and earlier days stay", async () => {
  const [first, second] = stopsOf(paris, 2);
  const late = await after(paris, withRestFrom(paris, second, 15 * 60));
  expect(late.tour.fault).toBeNull();
  expect(shiftOf(late.instance, 2)).toMatchObject({
    departure: 900,
    budget: 180,
    endSet: paris.instance.endSet,
  });
  expect(late.plan.routes.find(({ shift }) => shift === 2).nodes[0]).toBe(second);
  expect(late.tour.nodes).not.toContain(first);
  expect([late.plan.kept, stopsOf(late, 1)]).toEqual([[1], stopsOf(paris, 1)]);
  expect(() => withRestFrom(paris, second, 18 * 60)).toThrow("this route ends at 18:00");
});

test("with another number of vehicles, each day keeps its route, its terms and its pins", () => {
  const louvre = setNamed(paris, "Louvre");
  const pinned = withOnlyIn(withKept(paris, 3, true), louvre, [3]);
  const own = withOwnRow(pinned.instance, 3, { departure: 600 });
  const recounted = (options) => withRecount(own, (equal) => withTrip(equal, options).instance);
  const doubled = recounted({ vehicles: 2 });
  expect(shiftOf(doubled, 5)).toMatchObject({ date: "2027-05-05", departure: 600 });
  expect(doubled.pins.flat()).toEqual(["5"]);
  expect(carriedOver(pinned.plan, own, doubled)).toMatchObject({
    kept: [5],
    routes: [{ shift: 1 }, { shift: 3 }, { shift: 5 }],
  });
  expect(tools.defectOf(recounted({ days: 2 }))).toBeNull();
  expect(withOwnRow(own, 3, { departure: undefined })).toEqual(pinned.instance);
});

test("through any decisions, kept routes stay, the rest is feasible, and no score is lost for nothing", async () => {
  const draw = generator(23);
  const pick = (items) => items[draw(items.length)];
  for (let round = 0; round < 6; round++) {
    let trip = paris;
    for (let step = 0; step < 8; step++) {
      const set = pick(trip.instance.sets.slice(1));
      const stop = pick(trip.plan.routes.flatMap(({ nodes }) => nodes.slice(1, -1)));
      const decided = pick([
        () => withWish(trip, set.id, pick(["must see", "skip", "if it fits"])),
        () => withOnlyIn(trip, set.id, [1 + draw(3)]),
        () => withKept(trip, 1 + draw(3), draw(2) === 0),
        () => withMoved(trip, stop, pick([-1, 1])),
        () => withRestFrom(trip, stop, 600 + draw(200)),
        () => ({
          ...trip,
          instance: withOwnRow(trip.instance, 1 + draw(3), {
            departure: 540,
            budget: 300 + draw(300),
            breakTime: [750, 780],
          }),
        }),
      ])();
      const next = await after(trip, decided);
      const { kept, skipped, done, routes } = next.plan;
      const label = `round ${round}, step ${step}`;
      const before = fittedRoutes(
        decided.instance,
        carriedOver(decided.plan, trip.instance, decided.instance),
      );
      const isKept = ({ shift }) => kept.includes(shift);
      expect(routes.filter(isKept), label).toEqual(before.filter(isKept));
      const late = next.tour.routes.filter(
        (route) => !isKept(route) && (route.missed.length > 0 || route.exceedsBudget),
      );
      expect(late, label).toEqual([]);
      const visited = shiftsOfSets(next.instance, routes);
      expect(
        [...skipped, ...done].filter((id) => visited.has(id)),
        label,
      ).toEqual([]);
      const unsearched = tools.check(next.instance, before);
      if (unsearched.fault === null) {
        expect(next.tour.fault, label).toBeNull();
        expect(next.tour.profit, label).toBeGreaterThanOrEqual(unsearched.profit);
      }
      trip = next;
    }
  }
});

test("each driver's route fits a QR code, keeps its times, and holds nothing of the others", async () => {
  for (const route of jobs.tour.routes) {
    const link = packWork({ ...oneRoute(jobs.instance, route, "Van"), options: {} });
    expect(link.length).toBeLessThan(MAX_CODE_LENGTH - 100);
    const bytes = unpackWork(link);
    const jobNumbers = new TextDecoder().decode(bytes).match(/J1\d{3}/g);
    expect(jobNumbers.sort()).toEqual(
      route.nodes
        .slice(1, -1)
        .map((id) => `J${999 + id}`)
        .sort(),
    );
    const { instance, plan } = (await draftOf(bytes)).work;
    expect(tools.check(instance, plan.routes)).toMatchObject({
      fault: null,
      routes: [{ begin: route.begin }],
    });
  }
});

test("a route on a matrix keeps its times with only its own legs", async () => {
  const instance = await read(",A,B,C,D\nA,0,3,4,9\nB,3,0,5,9\nC,4,6,0,9\nD,9,9,9,0\n", {
    budget: 20,
    vehicles: 2,
  });
  const thin = withOnlyItsLegs(oneRoute(instance, { shift: 2, nodes: [1, 3, 2, 1] }, ""));
  expect(tools.check(thin.instance, thin.plan.routes)).toMatchObject({ fault: null, length: 13 });
  expect(thin.instance.matrix.filter(Number.isFinite)).toHaveLength(6);
});

test("lengths and times are rounded as people round them", () => {
  const { instance } = paris;
  expect([0.0799, 0.96, 2.56, 87.3].map((km) => roughTravel(instance, km))).toEqual([
    "80 m",
    "1 km",
    "2.6 km",
    "87 km",
  ]);
  expect([0, 58 / 60, 125.2].map((minutes) => roughDuration(instance, minutes))).toEqual([
    "0 min",
    "1 min",
    "2 h 05 min",
  ]);
});
