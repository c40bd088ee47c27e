import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, onTestFinished, test } from "vitest";
import { unpackWork } from "../../lib/formats/link.ts";
import { open } from "../../lib/formats/open.ts";
import { writeInstance } from "../../lib/formats/write.ts";
import { describeNoTour } from "../../lib/model/no-tour.ts";
import { exportTour, load, tools } from "../support/api.ts";
import { scratchFolder, solveJson, sopmv } from "../support/cli.ts";
import { check, read, solve } from "../support/same-thread.ts";

const caseFile = (name) => readFileSync(`tests/cases/${name}`);
const MORNING = { speed: "walk", budget: "4h", depart: "09:00" };
const SHORT = { iterations: 2000 };

// On one line, with x in minutes.
const JOURNEY = `name,x,y,profit,visit (min),hours,shift
Station,0,0,0,,,
Inn,60,0,,,,
Lodge,200,0,0,,,
Museum,30,0,10,60,Tu-Su 10:00-18:00,
Market,40,0,7,30,Mo 14:00-16:00,
Falls,150,0,5,45,,Tuesday`;
const SHIFTS = `name,date,start,end,depart,budget,break
Monday,2027-05-03,Station,Inn,13:00,300 min,
Tuesday,2027-05-04,Inn,Lodge,09:00,9 h,12:30-13:30`;
const journey = (shifts = SHIFTS, places = JOURNEY) => read(places, { unit: "min", shifts });

test("each shift has its own ends, date, departure and break", async () => {
  const instance = await journey();
  const result = await solve(instance, SHORT);
  expect(result).toMatchObject({
    status: "optimal",
    profit: 22,
    search: "team",
    unused_shifts: [],
  });
  expect(result.routes).toMatchObject([
    { shift: 1, name: "Monday", date: "2027-05-03", nodes: [1, 5, 2], latest_departure: 20 },
    { shift: 2, name: "Tuesday", date: "2027-05-04", nodes: [2, 4, 6, 3], duration: 395 },
  ]);
  // The way from the museum, left at 11:00, is interrupted for an hour.
  expect(result.routes[1].stops.map(({ begin }) => begin)).toEqual([60, 300]);
  expect(exportTour(instance, result.routes, "csv")).toMatch(
    /Falls.*14:00,14:45,2,Tuesday,2027-05-04/,
  );
});

test("the check holds each route to its own shift", async () => {
  const instance = await journey();
  const faultOf = async (...routes) =>
    (
      await check(
        instance,
        routes.map((nodes, index) => ({ shift: index + 1, nodes })),
      )
    ).fault;
  expect(await faultOf([1, 5, 2], [2, 6, 3])).toBeNull();
  expect(await faultOf([1, 4, 2], [2, 3])).toMatch(/closed/);
  expect(await faultOf([1, 6, 2], [2, 3])).toMatch(/pinned/);
  expect(await faultOf([2, 3], [1, 2])).toMatch(/start/);
});

test.each([
  ["depart,until\n17:00,09:00", /line 2 of the shifts: the shift ends at 09:00, before it starts/],
  ["budget\n-2h", /line 2 of the shifts: the shift ends before it starts/],
  ["start\nInn\nCastle", /line 3 of the shifts: .*"Castle"/],
  ["date\n2027-05-03\n2027-02-30", /line 3 of the shifts: the date must be one that exists/],
  ["break\n13:30-12:30", /line 2 of the shifts: the break must end after it begins/],
  ["name\nMonday\nFriday", /line 7: .* pinned to "tuesday", which is not the name/],
])("the shifts %j are refused with the line and the cause", async (shifts, message) => {
  const trip = { unit: "min", depot: "Inn", budget: "8h", depart: "09:00", shifts };
  await expect(read(JOURNEY, trip)).rejects.toThrow(message);
});

test("explanations speak of days", async () => {
  const table = "name,x,y,mandatory,hours\nInn,0,0\nMuseum,5,0,yes,We-Su 10:00-18:00";
  const trip = { unit: "min", depot: "Inn", budget: "8h", depart: "09:00", date: "monday" };
  const instance = await read(table, { ...trip, days: 2 });
  const result = await solve(instance, SHORT);
  expect(result).toMatchObject({ status: "infeasible", left_out: [{ cause: "closed" }] });
  expect(describeNoTour(instance, result).join(" ")).toContain("Museum is closed on both days");
  expect(await solve({ ...instance, days: 3 }, SHORT)).toMatchObject({
    routes: [{ shift: 3, date: "wednesday" }],
    unused_shifts: [1, 2],
  });
});

test("a place that opens only when the budget has run out in a break is left out", async () => {
  const trip = { unit: "min", depot: 1, end: "anywhere", depart: "09:00", break: "10:00-11:00" };
  const leftOut = async (budget) =>
    (await solve(await read("x,y,hours\n0,0\n1,1,10:15-14:00", { ...trip, budget }), SHORT))
      .left_out;
  expect(await leftOut("119min")).toMatchObject([{ cause: "not_in_time" }]);
  expect(await leftOut("121min")).toEqual([]);
});

test.each([
  ["300,", "too long a visit for the time that it is open before or after the break"],
  ["240,09:00-17:00", "too long a visit for the time that it is open before or after the break"],
  ["210,09:00-15:00", "out of reach while it is open, before or after the break"],
])("a place that only the break rules out says so: %s", async (times, reason) => {
  const table = `x,y,visit (min),hours\n0,0\n1,0,${times}`;
  const trip = { unit: "min", depot: 1, depart: "09:00", budget: "9h" };
  const leftOut = async (options) => (await solve(await read(table, options), SHORT)).left_out;
  expect(await leftOut(trip)).toEqual([]);
  expect(await leftOut({ ...trip, break: "12:30-13:30" })).toMatchObject([{ reason }]);
});

test.each([
  ["hours-lost-by-convert.csv", { visit: "30min" }, { budget: "20h", depart: "20:00" }, 15],
  ["latest-moved-by-visit.csv", {}, { visit: "5min" }, 0],
])("%s keeps what it said when it is converted", async (file, first, later, profit) => {
  const saved = writeInstance(tools, await read(caseFile(file), { ...MORNING, ...first }), "json");
  expect(await solve(await read(saved, later), SHORT)).toMatchObject({ status: "optimal", profit });
});

test("a route that would wait at its first door gives its latest departure", () => {
  const flags = "--speed walk --depart 09:00 --budget 9h --days 2".split(" ");
  const { stdout } = sopmv("solve", "tests/cases/wait-at-first-stop.csv", ...flags);
  expect(stdout).toContain("It could leave as late as 13:54, and would then take 2 h 39 min.");
  expect(stdout).toContain("1 of the 2 days is not used: Day 2.");
});

test("three days in Paris meet no closed door, and the plan can be checked and continued", () => {
  const file = "tests/cases/three-days-in-paris.csv";
  const flags = "--depot 1 --speed walk --budget 9h --depart 09:00 --days 3 --date".split(" ");
  const result = solveJson(file, ...flags, "2027-05-03", "--iterations", "20000");
  const rows = Papa.parse(readFileSync(file, "utf8"), { header: true }).data;
  const minutes = (clock) => clock.split(":").reduce((sum, part) => 60 * sum + Number(part), 0);
  expect(result.routes.map(({ date }) => date)).toEqual(["2027-05-03", "2027-05-04", "2027-05-05"]);
  expect(result.profit).toBeGreaterThan(100);
  for (const [day, weekday] of ["Monday", "Tuesday", "Wednesday"].entries()) {
    for (const { node, begin, leave } of result.routes[day].stops) {
      const row = rows[node - 1];
      const [opens, closes] = (row["Opening hours"] || "0:00-24:00").split("-").map(minutes);
      expect(row["Closed on"], row.Place).not.toBe(weekday);
      expect([540 + begin >= opens, 540 + leave <= closes], row.Place).toEqual([true, true]);
    }
  }

  const saved = join(scratchFolder(onTestFinished), "plan.json");
  writeFileSync(saved, JSON.stringify(result));
  expect(sopmv("check", file, saved, ...flags, "2027-05-03").status).toBe(0);
  expect(sopmv("check", file, saved, ...flags, "2027-05-02").stdout).toMatch(/closed/);
  const again = solveJson(file, ...flags, "2027-05-03", "--start", saved, "--iterations", "1");
  expect(again.profit).toBeGreaterThanOrEqual(result.profit);
});

test("balance gives every van some of three hundred jobs", async () => {
  const trip = { speed: "drive", budget: "10h", depart: "07:30", vehicles: 6, prefer: "balance" };
  const instance = await read(caseFile("three-hundred-jobs.csv"), trip);
  const durations = (await solve(instance, SHORT)).routes.map(({ duration }) => duration);
  expect(durations).toHaveLength(6);
  expect(Math.min(...durations)).toBeGreaterThan(0.8 * Math.max(...durations));
});

test("what was stored with shifts opens whole", async () => {
  const stored = (name) => readFileSync(`tests/fixtures/${name}`);
  const instance = load("tests/fixtures/format-3.sop");
  expect(await read(stored("instance-3.json"))).toEqual(instance);
  const tour = [
    { shift: 1, nodes: [1, 5, 4] },
    { shift: 2, nodes: [4, 3] },
  ];
  const work = { instance, options: { algorithm: "fast", seed: 7 }, tour };
  expect((await open(tools, stored("work-2.json"))).work).toEqual(work);
  expect((await open(tools, unpackWork(String(stored("link-2.txt")).trim()))).work).toEqual(work);
  expect(await check(instance, tour)).toMatchObject({ fault: null, profit: 26 });
});

test("what was stored with begins by day opens whole", async () => {
  const instance = await read(readFileSync("tests/fixtures/instance-4.json"));
  expect(instance).toEqual(load("tests/fixtures/format-4.sop"));
  expect(instance.weeklyBegins[1]).toHaveLength(2);
});

test.each([
  ["Mo 9:00-12:00, last entry 9:15; Tu 9:00-12:00, last entry 11:00", [0, 1, 0]],
  ["Apr-May 9:00-12:00, last entry 9:15; Jun-Mar 9:00-12:00, last entry 11:00", [0, 0, 1]],
])("a shorter visit does not move the last entries of %j", async (hours, profits) => {
  const table = `name,x,y,depot,profit,visit (min),hours\nInn,0,0,yes,0,,\nMill,40,0,,1,60,"${hours}"`;
  const first = await read(table, {
    coordinates: "xy",
    unit: "min",
    budget: "4h",
    depart: "09:00",
  });
  const found = [];
  for (const date of ["2027-05-03", "2027-05-04", "2027-06-07"]) {
    const later = await read(writeInstance(tools, first, "json"), { visit: "5min", date });
    found.push((await solve(later, SHORT)).profit);
  }
  expect(found).toEqual(profits);
});
