import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromColumn, toColumn } from "../../lib/formats/by-columns.ts";
import { calendarText } from "../../lib/formats/exports/calendar.ts";
import { unpackWork } from "../../lib/formats/link.ts";
import { describeSopLosses } from "../../lib/formats/sop-losses.ts";
import { workToText } from "../../lib/formats/work.ts";
import { writeInstance } from "../../lib/formats/write.ts";
import { ownCellsOf } from "../../lib/model/own-columns.ts";
import { withPlaced } from "../../lib/model/places.ts";
import { exportTour, tools } from "../support/api.ts";
import { generator } from "../support/generator.ts";
import { draftOf, read } from "../support/reading.ts";

// On one meridian, where 0.009 degrees are 12 minutes on foot.
const JOBS = `Job,name,lat,lon,score,visit (min),appointment,Phone,Notes
,Depot,50,8,,,,,
J1,Ann,50.009,8,5,20,2pm,007 700,"=1+1, <b>; ring"
J2,Bob,,,7,15,10:00,+44 1,dog
J3,Cy,50.018,8,3,10,,,`;
const TRIP = { speed: "walk", budget: "9h", depart: "09:00", date: "2027-05-03" };
const { notes, summary, ...jobs } = await read(JOBS, TRIP);
const ROUTE = [1, 4, 2, 1];

test("unused columns and the written appointment stay with each place", () => {
  expect(ownCellsOf(jobs, 1)).toEqual([
    ["appointment", "2pm"],
    ["Job", "J1"],
    ["Phone", "007 700"],
    ["Notes", "=1+1, <b>; ring"],
  ]);
  expect(notes).toContain('"Phone" and "Notes" were not used, and stay with each place as text');
  expect(describeSopLosses(jobs)).toContain("own columns and the rows without a position");
});

test("they are text in every export", () => {
  expect(exportTour(jobs, ROUTE, "csv")).toContain(`,2pm,J1,007 700,"'=1+1, <b>; ring"`);
  expect(exportTour(jobs, ROUTE, "gpx")).toContain(
    "Phone: 007 700; Notes: =1+1, &#60;b&#62;; ring",
  );
  const { features } = JSON.parse(exportTour(jobs, ROUTE, "geojson"));
  expect(features[3].properties.own).toMatchObject({ Phone: "007 700" });
});

test("an exported itinerary reads back with them, and without the times of its plan", async () => {
  const again = await read(exportTour(jobs, ROUTE, "csv"), TRIP);
  expect(ownCellsOf(again, again.nodeNames.indexOf("Ann")).slice(1)).toEqual(
    ownCellsOf(jobs, 1).slice(1),
  );
});

test("a calendar has an event for each visit, at the times of the clock", () => {
  const tour = tools.check(jobs, ROUTE);
  const text = calendarText(jobs, tour, tour.routes[0]).replaceAll("\r\n ", "");
  expect(text.match(/^DT(START|END).*/gm)).toEqual([
    "DTSTART:20270503T092400",
    "DTEND:20270503T093400",
    "DTSTART:20270503T140000",
    "DTEND:20270503T142000",
  ]);
  expect(text).toContain(String.raw`Phone: 007 700\nNotes: =1+1\, <b>\; ring`);
  expect(() => calendarText({ ...jobs, date: "monday" }, tour, tour.routes[0])).toThrow(
    "needs the date",
  );
});

test("a row without a position is set aside by name, and comes back with all its terms", async () => {
  expect(jobs.nodeNames).toEqual(["Depot", "Ann", "Cy"]);
  expect(notes).toContain('Set aside what has no position: line 4 ("Bob").');
  const placed = withPlaced(jobs, 3, { x: 8, y: 50.001 });
  const [header, depot, ann, bob, cy] = JOBS.split("\n");
  const whole = await read(
    [header, depot, ann, cy, bob.replace(",,,", ",50.001,8,")].join("\n"),
    TRIP,
  );
  for (const key of ["nodeNames", "points", "visitTimes", "beginTimes", "ownCells", "unplaced"])
    expect(placed[key], key).toEqual(whole[key]);
  expect(tools.check(placed, [1, 3, 1])).toMatchObject({ fault: null, profit: 7 });
});

test("a row that alone has hours keeps them through a saved file", async () => {
  const table = "name,lat,lon,hours\nDepot,50,8,\nPark,50.01,8,\nZoo,,,12:00-13:00";
  const saved = await read(writeInstance(tools, await read(table, TRIP), "json"));
  const { routes } = tools.check(withPlaced(saved, 3, { x: 8, y: 50.001 }), [1, 3, 1]);
  expect(routes[0].begin[1]).toBe(180);
});

test("a start needs its position, and so does a mandatory place outside the page", async () => {
  const table = "name,x,y,mandatory\nHome,0,0,\nPark,1,1,\nZoo,,,yes";
  await expect(read(table, { depot: "Zoo", budget: 9 })).rejects.toThrow(
    "line 4: this place is needed",
  );
  await expect(read(table, { depot: "Home", budget: 9 })).rejects.toThrow(
    '"Zoo" is mandatory, but has no position',
  );
  expect((await draftOf(table, { depot: "Home", budget: 9 })).instance.unplaced.nodeNames).toEqual([
    "Zoo",
  ]);
});

test("the likeliest start is proposed", async () => {
  const table = "name,x,y,score\nHotel de Ville,0,0,8\nFree park,1,1,0\nOur hostel,2,2,";
  await expect(read(table, { budget: 9 })).rejects.toThrow(
    'To start at "Our hostel", give [depot 3]',
  );
});

test("what was stored with own columns and a plan opens whole", async () => {
  const stored = (name) => readFileSync(`tests/fixtures/${name}`);
  expect((await draftOf(stored("instance-6.json"))).instance).toEqual(jobs);
  expect(writeInstance(tools, jobs, "json")).toBe(String(stored("instance-6.json")));
  const plan = {
    routes: [{ shift: 1, nodes: [1, 2, 1] }],
    kept: [1],
    skipped: [3],
    done: [],
    isSettled: true,
  };
  const { work } = await draftOf(stored("work-3.json"));
  expect(work).toEqual({ instance: jobs, options: { seed: 7 }, view: "Solver", plan });
  const linked = await draftOf(unpackWork(String(stored("link-by-columns.txt")).trim()));
  expect(workToText(linked.work)).toBe(workToText(work));
});

test("any list of JSON values comes back from its columns", () => {
  const draw = generator(1);
  const value = (depth) => {
    const some = () => Array.from({ length: draw(4) }, () => value(depth + 1));
    const makers = [
      () => null,
      () => draw(5),
      () => `t${draw(2)}`,
      () => draw(9) / 4,
      some,
      () => Object.fromEntries(some().map((item) => ["abc"[draw(3)], item])),
    ];
    return makers[depth > 2 ? draw(4) : Math.min(5, draw(9))]();
  };
  for (let round = 0; round < 3000; round++) {
    const values = Array.from({ length: draw(4) }, () => value(0));
    expect(fromColumn(JSON.parse(JSON.stringify(toColumn(values))))).toEqual(values);
  }
});
