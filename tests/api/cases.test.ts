// Files modelled on what people bring, each with its right result. Most were found by brute force.
import { readdirSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { parseFlags } from "../../lib/cli/arguments.ts";
import { PROBLEM_FLAGS, readNotedProblem } from "../../lib/cli/problem.ts";
import { resultText } from "../../lib/cli/result-text.ts";
import { gpxOf } from "../../lib/formats/exports/gpx.ts";
import { stopsOf } from "../../lib/formats/exports/stops.ts";
import { startSolving } from "../../lib/runtime/solving.ts";
import { platform, tools } from "../support/api.ts";
import { TIME_CASES } from "./time-cases.ts";

vi.spyOn(console, "error").mockImplementation(() => {});

// The same eight places in Oslo. Rows count from 1, and a tour may run either way.
const HOTEL = "--depot Hotel --budget 6";
const SCORED = { profit: 140, length: 5.6049, rows: [1, 2, 3, 6, 4, 1] };
const COUNTED = { profit: 4, length: 5.53312, rows: [1, 6, 3, 2, 7, 1] };
const ALL = { profit: 7, length: 14.9454, rows: [1, 4, 8, 6, 5, 3, 2, 7, 1] };
const WITH_GARDEN = { profit: 110, length: 4.57821, rows: [1, 3, 6, 4, 1] };
const BY_ROAD = { profit: 4, length: 4908.7, rows: [1, 6, 3, 2, 7, 1] };
const IN_HOURS = { profit: 140, length: 1.38157, rows: [1, 4, 6, 3, 2, 1] };

const CASES = [
  [
    "arcgis-point-x-y.csv",
    HOTEL,
    { ...SCORED, note: /"POINT_X" and "POINT_Y" were read as longitude/ },
  ],
  ["array-of-places.json", HOTEL, SCORED],
  ["bare-matrix.json", "--budget 5400", { profit: 4, length: 4851.8, rows: [1, 7, 2, 3, 6, 1] }],
  ["budget-in-miles.csv", "--depot Hotel", { ...SCORED, budget: 6.437376 }],
  ["budget-in-minutes.csv", "--depot Hotel", { refusal: /45 min needs a speed.*--speed/ }],
  ["budget-in-minutes.csv", "--depot Hotel --speed 8km/h", SCORED],
  ["ceil-with-decimals.sop", "", { profit: 52, length: 6 }],
  ["ceil-with-decimals.sop", "--mandatory 3", { profit: 52, length: 6 }],
  ["chao-top.txt", "", { profit: 14, length: 108.238, rows: [1, 2, 3, 6] }],
  ["chart-sheet.xlsx", "", { profit: 17 }],
  ["cp.csv", "--encoding windows-1252", { names: ["H", "Škoda € ’"] }],
  [
    "decimal-degrees-as-EUC_2D.oplib",
    "",
    { profit: 290, length: 0, note: /every edge is 0.*--coordinates latlon/ },
  ],
  ["decimal-degrees-as-EUC_2D.oplib", "--coordinates latlon", SCORED],
  ["decimal-degrees-as-GEO.oplib", "", { note: /minutes exceed 59.*--coordinates latlon/ }],
  ["decimal-degrees-as-GEO.oplib", "--coordinates latlon", SCORED],
  [
    "days-unbalanced.csv",
    "--budget 8h --speed walk --depart 09:00 --days 2 --prefer balance",
    { profit: 35, longest: 277 },
  ],
  ["degrees-minutes-seconds.csv", HOTEL, SCORED],
  ["diag-intmax.atsp", "--budget 3", { profit: 1, length: 2.08 }],
  ["diag-neg.atsp", "--budget 5", { profit: 1, length: 5 }],
  ["far-value.xlsx", "", { profit: 17, note: /Only the sheet "Sheet1" was read, not "Notes"/ }],
  ["fiji.csv", "", { profit: 3 }],
  [
    "geocaches-type-column.csv",
    HOTEL,
    { profit: 7, note: /"Type" groups the places.*--columns set=$/m },
  ],
  ["geocaches-type-column.csv", `${HOTEL} --columns set=`, COUNTED],
  ["geojson-etrs89-crs.geojson", HOTEL, SCORED],
  ["geojson-multipoint.geojson", HOTEL, SCORED],
  ["geojson-projected-no-crs.geojson", HOTEL, { refusal: /features\[0\]: .* projected/ }],
  ["google-matrix.json", "--budget 5400", BY_ROAD],
  ["hidden-sheet.xlsx", "", { profit: 17, note: /not "Old" \(hidden\)/ }],
  ["hours-lost-by-convert.csv", "--speed walk --budget 20h --depart 20:00", { profit: 15 }],
  ["instance-matrix-hours-and-1e11.json", "", IN_HOURS],
  ["instance-matrix-hours-and-sentinel.json", "", IN_HOURS],
  ["instance-matrix-null.json", "", { ...IN_HOURS, length: 4973.6 }],
  ["iof-3-course.xml", "--budget 6", SCORED],
  ["latest-moved-by-visit.csv", "--speed walk --budget 4h --depart 09:00", { profit: 0 }],
  ["mandatory-by-control-number.csv", "--depot HH --budget 5 --mandatory 5", WITH_GARDEN],
  [
    "mandatory-heading-unknown.csv",
    "--depot Hotel --budget 5",
    { ...WITH_GARDEN, note: /"Must do\?" was taken/ },
  ],
  ["many-keys2.geojson", "", { profit: 9, mandatory: [1] }],
  [
    "matrix-no-road-int-max-false-infeasible.json",
    "--mandatory all",
    { profit: 3, length: 1.84, rows: [1, 2, 3, 4, 1] },
  ],
  ["matrix-no-road-int-max-rounds-hours.json", "", { profit: 2, length: 1.48 }],
  [
    "matrix-with-names.csv",
    "--depot Hotel --budget 5400",
    { ...BY_ROAD, note: /none from, "Zoo"/ },
  ],
  ["merged-set.xlsx", "", { profit: 17 }],
  ["milp-false-optimal.csv", "", { algorithm: "milp", profit: 63 }],
  ["my-maps-wkt.csv", HOTEL, COUNTED],
  ["my-maps.kml", HOTEL, COUNTED],
  ["no-header-name-lat-long.csv", "--budget 100 --depot 1", { ...ALL, note: /no header/ }],
  [
    "no-header-with-columns-flag.csv",
    "--budget 100 --depot 1 --columns name=1,latitude=2,longitude=3",
    ALL,
  ],
  ["one-lat-lon-column.csv", HOTEL, SCORED],
  ["osm-tag-base-and-location.geojson", HOTEL, { ...COUNTED, note: /"base" was not used/ }],
  ["osmtogeojson-type-node.geojson", "--depot 1000 --budget 6", COUNTED],
  ["osrm-table-nulls.json", "--budget 5400", BY_ROAD],
  ["overpass-csv-at-type.tsv", HOTEL, { ...COUNTED, note: /"@type" was not taken as the set/ }],
  ["overpass-polygons.geojson", HOTEL, { ...COUNTED, note: /a point inside/ }],
  [
    "pasted-pairs-in-brackets.txt",
    "--budget 100 --depot 1",
    { ...ALL, note: /as longitude and latitude/ },
  ],
  ["priority-column.csv", HOTEL, { ...SCORED, note: /"priority" was taken as the profit/ }],
  [
    "qgis-x-y-in-degrees.csv",
    HOTEL,
    { profit: 290, note: /look like degrees.*--columns longitude=X,latitude=Y/ },
  ],
  ["qgis-x-y-in-degrees.csv", `${HOTEL} --columns longitude=X,latitude=Y`, SCORED],
  ["quote-after-comma.csv", "", { names: ["H", 'Cafe, "Roma"'] }],
  [
    "rogaine-ids-with-HH.csv",
    "--depot 1 --budget 6",
    { ...SCORED, names: ["HH", "31", "52", "23", "84", "45", "16", "67"] },
  ],
  ["rogaine-mandatory-control-number.csv", "--depot 0 --budget 5 --mandatory 23", WITH_GARDEN],
  ["service-time-header.oplib", "", { profit: 12, duration: 162, rows: [1, 3, 6, 1] }],
  [
    "sights-category-own-scores.csv",
    HOTEL,
    { refusal: /a set has one profit\. To keep each place on its own, give --columns set=/ },
  ],
  ["sights-category-own-scores.csv", `${HOTEL} --columns set=`, SCORED],
  ["solomon-as.vrp", "--budget 170", { refusal: /Solomon VRPTW file/ }],
  ["start-column-is-a-time.csv", HOTEL, { ...SCORED, note: /"start" and "end" were not used/ }],
  ["start-only-end-anywhere.csv", "--budget 6", { ...SCORED, note: /--end anywhere/ }],
  [
    "start-only-end-anywhere.csv",
    "--budget 6 --end anywhere",
    { profit: 190, length: 5.99067, rows: [1, 4, 6, 3, 5] },
  ],
  ["takeout-names-nested.json", HOTEL, COUNTED],
  [
    "takeout-null-island.json",
    "--depot 1 --budget 6",
    { ...COUNTED, note: /3 places have no position, or 0,0/ },
  ],
  [
    "three-days-in-paris.csv",
    "--depot 1 --speed walk --budget 9h --depart 09:00 --days 3",
    { note: /No date was given.*--date/ },
  ],
  [
    "three-hundred-jobs.csv",
    "--speed drive --budget 10h --depart 07:30 --vehicles 6",
    { note: /"Phone"/ },
  ],
  ["tsiligirides-op.txt", "", { profit: 12, length: 103.515, rows: [1, 6, 3, 2] }],
  ["two-vehicles-header.oplib", "", { profit: 21, routes: { length: 2 } }],
  ["type-column-mandatory-rows.csv", "--depot Hotel --budget 100", ALL],
  ["uncached-formula.xlsx", "", { refusal: /the cell F3 is a formula with no stored value/ }],
  [
    "visit-minutes-and-hours-columns.csv",
    "--depot Hotel --budget 240",
    { note: /"service_time", "opens" and "closes" were not used, since the budget is in km/ },
  ],

  [
    "visit-minutes-and-hours-columns.csv",
    "--depot Hotel --budget 240min --speed 5km/h",
    { profit: 160, duration: 237.554, rows: [1, 6, 5, 2, 7, 1], note: /first opening time, 09:00/ },
  ],
  ["vrplib-prize-section.vrp", "--budget 170", { profit: 17, length: 153, rows: [1, 2, 3, 6, 1] }],
  ["waypoints.gpx", HOTEL, COUNTED],
  ...TIME_CASES,
];

const filesOf = (file, flags) => [file, ...(/--matrix (\S+)/.exec(flags)?.slice(1) ?? [])];

test("every file has a case", () => {
  expect([...new Set(CASES.flatMap(([file, flags]) => filesOf(file, flags)))].sort()).toEqual(
    readdirSync("tests/cases").sort(),
  );
});

test.each(CASES)("%s %s", async (file, flags, expected) => {
  const {
    refusal,
    note,
    algorithm = "fast",
    names,
    rows,
    instance: fields,
    ...measures
  } = expected;
  const { length, duration, longest, begins, text, gpx, ...figures } = measures;
  const words = flags.replace("--matrix ", "$&tests/cases/").split(" ").filter(Boolean);
  const reading = readNotedProblem(
    tools,
    `tests/cases/${file}`,
    parseFlags(words, PROBLEM_FLAGS).values,
  );
  if (refusal) return expect(reading).rejects.toThrow(refusal);
  const { instance, notes, summary } = await reading;
  if (note) expect(notes.join("\n")).toMatch(note);
  if (names) expect(instance.nodeNames).toEqual(names);
  if (fields) expect(instance).toMatchObject(fields);

  if (figures.profit === undefined) return;

  const result = await startSolving(platform, instance, { algorithm, workers: 1 }).result;
  expect(result).toMatchObject({ status: "optimal", ...figures });
  for (const [key, value] of Object.entries({ length, duration })) {
    // The expected figures have six digits.
    if (value !== undefined)
      expect(Math.abs(result.routes[0][key] - value)).toBeLessThanOrEqual(value * 1e-5);
  }
  if (longest)
    expect(Math.max(...result.routes.map((route) => route.duration))).toBeCloseTo(longest, 0);
  const stops = result.routes.flatMap((route) => route.stops);
  if (begins)
    expect(Object.fromEntries(stops.map(({ name, begin }) => [name, begin]))).toMatchObject(begins);
  const tour = tools.check(instance, result.routes);
  if (text) expect(resultText(instance, result, tour, summary)).toMatch(text);
  if (gpx) expect(gpxOf(stopsOf(instance, tour))).toMatch(gpx);
  const visited = result.nodes.map((id) => instance.nodes.indexOf(id) + 1);
  if (rows) expect([visited, visited.toReversed()]).toContainEqual(rows);
});
