import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withMandatory } from "../../lib/model/edit.ts";
import { withTrip } from "../../lib/model/trip.ts";
import { load, tools } from "../support/api.ts";
import { draftOf, read } from "../support/reading.ts";
import { workbook } from "../support/workbook.ts";

const GLOBE = "name,lat,lon,depot\nHome,59.91,10.75,yes\nZoo,59.94,10.78,";
const PLANE = "name,x,y,depot\nHome,0,0,yes\nZoo,300,400,";
const DAY = { budget: "8h", speed: "walk", depart: "08:00" };
const withColumns = (headings, cells) =>
  `name\tlat\tlon\tdepot\t${headings}\nHome\t59.91\t10.75\tyes\nZoo\t59.94\t10.78\t\t${cells}`;

test.each([
  [GLOBE, { budget: "800m" }, { budget: 0.8 }],
  [GLOBE, { budget: "4 miles" }, { budget: 6.437376 }],
  [GLOBE, { budget: "1h30", speed: "3mph" }, { budget: 90, timeBudget: true, speed: 4.828032 }],
  [GLOBE, { budget: 6, speed: 4, depart: "9am" }, { budget: 6, speed: 4, departure: 540 }],
  [GLOBE, { ...DAY, visit: "0.5h", vehicles: 2 }, { visitTimes: [0, 30], vehicles: 2 }],
  [PLANE, { budget: "1h", speed: "1.5 m/s", unit: "m" }, { unit: "m", speed: 5400, budget: 60 }],
  [PLANE, { budget: "1h", unit: "s", visit: 2 }, { budget: 3600, visitTimes: [0, 120] }],
  [PLANE, { budget: 9, visit: 2 }, { budget: 9, visitTimes: [0, 2] }],
  [PLANE.replace("x,y", "x (m),y (m)"), { budget: "2km" }, { unit: "m", budget: 2000 }],
  [`Budget: 12 km\n${PLANE}`, {}, { unit: "km", budget: 12 }],
  [
    `Budget,4,hours\nSpeed (km/h),6\nVEHICLES : 3\nDepart: 9:30\nVisit: 10\n${GLOBE}`,
    {},
    { budget: 240, speed: 6, vehicles: 3, departure: 570, visitTimes: [0, 10] },
  ],
  [`Budget (min): 45\n${GLOBE}`, { budget: 6 }, { budget: 6 }],
  [GLOBE, { budget: 9, end: "zoo" }, { startSet: 0, endSet: 1 }],
  [GLOBE.replace(/,$/, ",end"), { budget: 9, end: "anywhere" }, { endSet: 0, endAnywhere: true }],
])("trip %# is read", async (content, options, expected) => {
  expect(await read(content, options)).toMatchObject(expected);
});

test.each([
  [GLOBE, { budget: "90min" }, "speed"],
  [GLOBE, { budget: 6, visit: "20min" }, "speed"],
  [GLOBE, { budget: 6, speed: "walk", visit: "20min" }, "budget"],
  [GLOBE, { budget: "1,500m" }, "budget"],
  [GLOBE, { budget: "6 furlongs" }, "budget"],
  [GLOBE, { ...DAY, speed: 0 }, "speed"],
  [GLOBE, { ...DAY, visit: -5 }, "visit"],
  [GLOBE, { ...DAY, depart: "9:75" }, "depart"],
  [GLOBE, { ...DAY, vehicles: 0 }, "vehicles"],
  [GLOBE, { ...DAY, end: "Moon" }, "end"],
  [PLANE, { budget: "6km" }, "unit"],
  ["[[0,1],[1,0]]", { budget: "90min" }, "unit"],
])(
  "trip %# is a question, with no instance to open by mistake",
  async (content, options, option) => {
    const { question, instance } = await draftOf(content, options);
    expect([question.option, instance]).toEqual([option, undefined]);
  },
);

test("the options apply to any kind of file, and can be taken back", async () => {
  const trip = {
    unit: "m",
    speed: "walk",
    budget: "2h",
    visit: 5,
    depart: "09:00",
    vehicles: 2,
    end: "anywhere",
  };
  for (const name of ["format-1.sop", "instance-1.json", "work-1.json"]) {
    const instance = await read(readFileSync(`tests/fixtures/${name}`), trip);
    expect(instance).toMatchObject({
      budget: 120,
      speed: 5000,
      departure: 540,
      vehicles: 2,
      endAnywhere: true,
    });
  }
  const plain = { ...load("instances/tourist-town.sop"), unit: "m" };
  const undo = {
    speed: null,
    budget: `${plain.budget}m`,
    visit: 0,
    depart: null,
    vehicles: 1,
    end: "start",
  };
  expect(withTrip(withTrip(plain, trip).instance, undo).instance).toEqual(plain);
});

test("an end that shares its set leaves it", () => {
  const town = withMandatory(load("instances/tourist-town.sop"), []);
  const [end] = town.sets.find(({ nodes }) => nodes.length > 1).nodes;
  const { instance, notes } = withTrip(town, { end });
  expect(tools.check(instance, [town.sets[0].nodes[0], end])).toMatchObject({
    fault: null,
    profit: 0,
  });
  expect(notes[0].text).toContain("left its set");
});

test("a spreadsheet's times are read as it shows them", async () => {
  const time = (days) => ({ xml: `s="1"><v>${days}</v>` });
  const book = workbook([
    ["lat", "lon", "visit", "opens", "closes"],
    [59.91, 10.75],
    [59.94, 10.78, time(1 / 48), time(0.375), time(25 / 24)],
  ]);
  expect(await read(book, { ...DAY, depot: 1 })).toMatchObject({
    visitTimes: [0, 30],
    hours: [[], [[540, 1500]]],
  });
});

test("earliest and latest bound the begin of a visit, whatever it takes", async () => {
  const table = withColumns("visit\tearliest\tlatest", "1h\t10:00\t11:00");
  const { hours, beginTimes } = await read(table, DAY);
  expect([hours, beginTimes]).toEqual([undefined, [[], [[600, 660]]]]);
});

test.each([
  ["01:00-03:00", "23:00", 120],
  ["22:00-02:00", "01:00", 0],
])("%s holds for a trip that leaves at %s", async (cell, depart, wait) => {
  const instance = await read(withColumns("hours", cell), { ...DAY, depart });
  const { fault, routes } = tools.check(instance, [1, 2, 1]);
  expect([fault, routes[0].begin[1]]).toEqual([null, Math.max(wait, routes[0].arrive[1])]);
});

test("without a departure the trip leaves at the first opening, and says so", async () => {
  expect(await read(withColumns("hours", "10-12"), { ...DAY, depart: undefined })).toMatchObject({
    departure: 600,
    notes: expect.stringMatching(/first opening time, 10:00.*\[depart\]/),
  });
});

test("plain numbers for earliest and latest are windows, as in the benchmarks", async () => {
  const table = "x,y,service,ready time,due date\n0,0,0,0,99\n3,4,10,20,30";
  expect(await read(table, { depot: 1, budget: 99 })).toMatchObject({
    visitTimes: [0, 10],
    windows: [[[0, 99]], [[20, 30]]],
  });
});

test("a bad line above the table names its line and cause", async () => {
  await expect(read(`Vehicles: 0\n${GLOBE}`, DAY)).rejects.toThrow(
    /line 1: the number of vehicles must be 1 or more/,
  );
});
