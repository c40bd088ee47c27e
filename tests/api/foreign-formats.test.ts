// Workbooks, KMZ, matrices, VROOM and VRPLIB, as their own documents describe them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { tools } from "../support/api.ts";
import { draftOf, read } from "../support/reading.ts";
import { workbook, zip } from "../support/workbook.ts";

const styled = (value) => ({ xml: `s="1"><v>${value}</v>` });
const iso = (text) => ({ xml: `s="1" t="d"><v>${text}</v>` });
const formula = (value) => ({ xml: `><f>1+1</f><v>${value}</v>` });

test.each([
  [styled(0.5), { format: 33 }, "12:00"],
  [styled(0.5), { format: 56 }, "12:00"],
  [styled(0.5), { format: "h&quot;時&quot;mm&quot;分&quot;" }, "12:00"],
  [styled(46091.5), { format: 31 }, "2026-03-10 12:00"],
  [styled(46091.5), { format: "h:mm AM/PM" }, "12:00"],
  [styled(1.5), { format: "[h]:mm:ss.00" }, "36:00"],
  [styled(46091.9999999), { format: 22 }, "2026-03-11"],
  [styled(44629.5), { format: 22, settings: '<workbookPr date1904="1"/>' }, "2026-03-10 12:00"],
  [styled(45), { format: "0.00 CHF" }, 45],
  [styled(45), { format: "Standard" }, 45],
  [iso("2026-03-10T12:00:00Z"), { format: 22 }, "2026-03-10 12:00"],
  [iso("1899-12-30T09:30:00"), { format: 22 }, "09:30"],
  [iso("09:30:00"), { format: 20 }, "09:30"],
])("the cell %j with %j shows %j", async (cell, options, shown) => {
  const { preview } = await draftOf(
    workbook(
      [
        ["x", "y", "remark"],
        [0, 0, cell],
      ],
      options,
    ),
  );
  expect(preview.rows[0][2]).toBe(shown);
});

test("in a workbook that awaits calculation, 0 is a value only beside other values", async () => {
  const book = (other) =>
    workbook(
      [
        ["x", "y", "score"],
        [0, 0, formula(0)],
        [1, 1, formula(other)],
      ],
      { settings: '<calcPr fullCalcOnLoad="1"/>' },
    );
  await expect(read(book(0), { depot: 1, budget: 9 })).rejects.toThrow(
    "formula with no stored value",
  );
  expect((await read(book(7), { depot: 1, budget: 9 })).sets.map(({ profit }) => profit)).toEqual([
    0, 7,
  ]);
});

test("a KMZ's links are followed inside it, each once, and nowhere else", async () => {
  const link = (href) => `<NetworkLink><Link><href>${href}</href></Link></NetworkLink>`;
  const place = (name, x) =>
    `<Placemark><name>${name}</name><Point><coordinates>${x},50</coordinates></Point></Placemark>`;
  const kmz = zip({
    "doc.kml": `<kml>${place("Inn", 10)}${link("layers/a b.kml")}${link("https://example.org/map.kml")}</kml>`,
    "layers/a b.kml": `<kml>${place("Mill", 11)}${link("more/c.kml")}</kml>`,
    "layers/more/c.kml": `<kml>${place("Zoo", 12)}${link("../../doc.kml")}</kml>`,
  });
  expect(await read(kmz, { depot: 1, budget: 9 })).toMatchObject({
    nodeNames: ["Inn", "Mill", "Zoo"],
    notes: expect.stringContaining("Left out 2 links to other maps"),
  });
});

const PLACES = "id,name,depot\n1,Inn,yes\n2,Mill,\n3,Zoo,";
const ROWS = [
  [0, 10, 25],
  [12, 0, 11],
  [26, 13, 0],
];
const WAYS = ROWS.flatMap((row, from) => row.map((time, to) => [from + 1, to + 1, time]));
const lines = (header, write) => [header, ...WAYS.map(write)].filter(Boolean).join("\n");
const withMatrix = (matrix, options) =>
  read(PLACES, {
    matrix: typeof matrix === "string" ? matrix : JSON.stringify(matrix),
    budget: "1h",
    ...options,
  });

test.each([
  [
    "ArcGIS",
    lines(
      "ObjectID,Name,OriginID,DestinationID,DestinationRank,Total_Kilometers,Total_TravelTime",
      ([from, to, time], at) => `${at},A - B,${from},${to},${to},99,${time}`,
    ),
  ],
  [
    "r5r with percentiles",
    lines(
      "from_id,to_id,travel_time_p25,travel_time_p50",
      ([from, to, time]) => `${from},${to},1,${time}`,
    ),
  ],
  ["a near table", lines("IN_FID,NEAR_FID,NEAR_DIST", (way) => way.join())],
  ["R's melt", lines('"","Var1","Var2","value"', (way, at) => `"${at + 1}",${way}`)],
  ["pairs without a header", lines("", (way) => way.join())],
  [
    "R's print",
    "     [,1] [,2] [,3]\n[1,]    0   10   25\n[2,]   12    0   11\n[3,]   26   13    0",
  ],
  ["R's write.table", '"V1" "V2" "V3"\n"1" 0 10 25\n"2" 12 0 11\n"3" 26 13 0'],
  ["a flat list", ROWS.flat()],
  ["a flat column", ROWS.flat().join("\n")],
  ["a flat line", ROWS.flat().join()],
  ["a list of ways in JSON", { ways: WAYS.map(([from, to, time]) => ({ from, to, time })) }],
  [
    "rows with names in JSON",
    [["", "Inn", "Mill", "Zoo"], ...ROWS.map((row, at) => [["Inn", "Mill", "Zoo"][at], ...row])],
  ],
])("a matrix as %s is read", async (_, matrix) => {
  expect([...(await withMatrix(matrix, { unit: "min" })).matrix]).toEqual(ROWS.flat());
});

test("HERE's answer is in seconds, with a gap for each error code", async () => {
  const matrix = {
    numOrigins: 3,
    numDestinations: 3,
    travelTimes: ROWS.flat(),
    errorCodes: [0, 0, 1, 0, 0, 0, 0, 0, 0],
  };
  const instance = await withMatrix({ matrixId: "a", matrix });
  expect([instance.unit, ...instance.matrix]).toEqual([
    "s",
    ...ROWS.flat().with(2, Number.POSITIVE_INFINITY),
  ]);
});

const googleRows = (status) => ({
  rows: ROWS.map((row) => ({
    elements: row.map((value) =>
      value === 25 ? { status } : { status: "OK", duration: { value } },
    ),
  })),
});

test("Google's ZERO_RESULTS is a gap, and no error", async () => {
  expect((await withMatrix(googleRows("ZERO_RESULTS"))).matrix[2]).toBe(Number.POSITIVE_INFINITY);
});

test.each([
  [googleRows("NOT_FOUND"), /way from place 1 to place 3: "NOT_FOUND"/],
  [
    { code: "TooBig", message: "Too many table coordinates" },
    /"TooBig: Too many table coordinates"/,
  ],
  [{ error: { code: 6004, message: "Too far." }, info: { engine: "a" } }, /"6004: Too far."/],
  [
    { title: "Malformed request", status: 400, cause: "No origins" },
    /"Malformed request: 400: No origins"/,
  ],
  [{ status: "processing" }, /had not finished this matrix/],
  [{ durations: [[0, 1, 2]] }, /the matrix has 1 row and 3 columns/],
  [
    { travelTimes: [0, 1, 2, 3, 0] },
    /travelTimes is a list of 5 values; it needs one for each pair/,
  ],
  [{ version: 2, profile: "car" }, /holds no rows of a matrix .* "version" and "profile"/],
  [
    lines("from,to,mode", ([from, to]) => `${from},${to},bus`),
    /line 1: this list of ways has no column of times/,
  ],
])("matrix %# is refused for its true cause", async (matrix, cause) => {
  await expect(withMatrix(matrix)).rejects.toThrow(cause);
});

const VROOM = {
  vehicles: [
    {
      id: 1,
      description: "Van",
      start_index: 0,
      end_index: 0,
      time_window: [28_800, 43_200],
      capacity: [4],
      skills: [1],
    },
    {
      id: 2,
      start_index: 2,
      time_window: [36_000, 50_400],
      breaks: [{ id: 1, time_windows: [[43_200, 45_000]], service: 1800 }],
    },
  ],
  jobs: [
    {
      id: 7,
      location_index: 1,
      service: 600,
      setup: 60,
      priority: 5,
      skills: [1],
      delivery: [1],
      time_windows: [
        [30_000, 30_600],
        [39_600, 41_400],
      ],
    },
    { id: 8, location_index: 1, description: "Parcel" },
    { id: 9, location_index: 2, skills: [2] },
  ],
  shipments: [],
  matrices: { car: { durations: ROWS } },
};

test("a VROOM problem keeps its jobs, vehicles and matrix, and names what is not honoured", async () => {
  const instance = await read(JSON.stringify(VROOM));
  expect(instance).toMatchObject({
    unit: "s",
    nodes: [0, 1, 7, 8],
    nodeNames: ["Start of vehicle 1", "Start of vehicle 2", "Job 7", "Parcel"],
    visitTimes: [0, 0, 660, 0],
    beginTimes: [
      [],
      [],
      [
        [500, 510],
        [660, 690],
      ],
      [],
    ],
    pins: [[], [], ["1"], []],
    shifts: [
      { name: "Van", departure: 480, budget: 14_400 },
      { departure: 600, budget: 14_400, endAnywhere: true, breakTime: [720, 750] },
    ],
  });
  expect(instance.sets.map(({ profit }) => profit)).toEqual([0, 0, 5, 0.1]);
  expect([...instance.matrix.subarray(4, 12)]).toEqual([26, 0, 13, 13, 12, 11, 0, 0]);
  expect(instance.notes).toMatch(
    /not honoured.*"shipments"; "delivery" of the jobs; "capacity" of the vehicles/,
  );
  expect(instance.notes).toContain("no vehicle has their skills: jobs[2]");
});

const oneJob = (shift, window, more = {}) =>
  JSON.stringify({
    vehicles: [{ id: 1, start_index: 0, end_index: 0, time_window: shift }],
    jobs: [{ id: 1, location_index: 1, time_windows: [window], ...more }],
    matrix: ROWS,
  });

test.each([
  ["a relative horizon", [0, 14_400], [3600, 7200], undefined],
  ["Unix times", [1_773_133_200, 1_773_162_000], [1_773_136_800, 1_773_140_400], "2026-03-10"],
  ["several days", [100_000, 400_000], [103_600, 300_000], undefined],
])("VROOM's windows hold with %s", async (_, shift, window, date) => {
  const instance = await read(oneJob(shift, window));
  const { fault, routes } = tools.check(instance, [0, 1, 0]);
  expect([fault, routes[0].begin[1], instance.shifts[0].date]).toEqual([null, 3600, date]);
});

test("a fault in a VROOM problem is named by its key", async () => {
  await expect(read(oneJob([0, 9], [5, 1]))).rejects.toThrow(
    "jobs[0].time_windows[0]: it ends before it opens",
  );
  await expect(read(oneJob([0, 9], [1, 5], { location_index: 3 }))).rejects.toThrow(
    "jobs[0] needs an index into the matrix, from 0 to 2",
  );
});

test("a depot's window counts in VRPLIB, and not in a file of our own", async () => {
  const vrplib = readFileSync("tests/cases/depot-window.vrp", "utf8");
  const instance = await read(vrplib);
  expect(instance).toMatchObject({ budget: 60, windows: [[[0, 60]], [[0, 60]], [[9e15, 9e15]]] });
  expect((await read(tools.write(instance))).windows).toEqual(instance.windows);
  expect(await read(`SOPMV_FORMAT: 2\n${vrplib}`, { budget: 540 })).toMatchObject({
    budget: 540,
    windows: [[[480, 540]], [[480, 540]], [[0, 100]]],
  });
});
