import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { resultText } from "../../lib/cli/result-text.ts";
import { formatDuration, formatMoment, formatTravel } from "../../lib/model/measures.ts";
import { exportTour, tools } from "../support/api.ts";
import { sopmv } from "../support/cli.ts";
import { read } from "../support/same-thread.ts";

const twoDays = await read(readFileSync("tests/fixtures/instance-2.json"));
const BOTH = [1, 2, 1, 3];

test("solve's text leads with an itinerary for each route", () => {
  const run = { status: "feasible", bound: null, seconds: 1, iterations: 2, seed: 3 };
  const result = { ...run, unused_shifts: [], left_out: [], sets: [0, 1, 0, 2] };
  expect(
    resultText(twoDays, result, tools.check(twoDays, BOTH), "3 places"),
  ).toBe(`Route 1: 1 stop, 900 m in 1 h 45 min of 4 h
It could leave as late as 09:48, and would then take 57 min.
 stop     leg  arrive    wait  begin  leave  profit  place
Start                                 09:00          Hotel
    1   900 m   09:12  48 min  10:00  10:45      30  Fort (mandatory)

Route 2: 1 stop, 1.5 km in 50 min of 4 h
It could leave as late as 09:10, and would then take 40 min.
 stop     leg  arrive    wait  begin  leave  profit  place
Start                                 09:00          Hotel
    1  1.5 km   09:20  10 min  09:30  09:50    10.5  Ferry

Profit 40.5 of 40.5, from 2 of 2 places.

status   feasible
profit   40.5
length   2.4
duration 105, 50 of 240
nodes    1 2
sets     0 1
nodes    1 3
sets     0 2
time     1 s, 2 iterations, seed 3
read     3 places`);
  expect(resultText(twoDays, result, tools.check(twoDays, [1, 2]), "")).toContain(
    "Left out: Ferry.",
  );
});

test("a trip's figures are rounded, and places without names get their times", () => {
  const flags = ["--speed", "walk", "--budget", "4h", "--iterations", "200"];
  const { stdout } = sopmv(
    "solve",
    "tests/cases/no-names-with-times.csv",
    "--depot",
    "1",
    ...flags,
  );
  expect(stdout).toMatch(/^\d stops?, .*\n.*arrive.*place\n/);
  expect(stdout).toMatch(/^duration \d+(\.\d{1,3})? of 240$/m);
  expect(stdout).not.toMatch(/\.\d{5}/);
});

test("measures have their unit and sensible digits", () => {
  expect([0.9994, 0.9996, 5.60491, 1234.5].map((km) => formatTravel(twoDays, km))).toEqual([
    "999 m",
    "1 km",
    "5.6 km",
    "1,235 km",
  ]);
  expect([0, 0.5, 59.7, 125].map((time) => formatDuration(twoDays, time))).toEqual([
    "0 min",
    "30 s",
    "1 h",
    "2 h 05 min",
  ]);
  expect([0, 59.7, 990].map((time) => formatMoment(twoDays, time))).toEqual([
    "09:00",
    "10:00",
    "01:30 +1",
  ]);
  expect(formatTravel({ metric: "EXPLICIT", unit: "s" }, 4973.6)).toBe("1 h 23 min");
});

test("exports carry each route with its times", () => {
  expect(exportTour(twoDays, BOTH, "csv")).toContain(
    "1,3,Ferry,2,,10.5,no,10.756,59.903,1.5,09:20,09:30,09:50,2",
  );
  expect(exportTour(twoDays, BOTH, "gpx").match(/<trk>/g)).toHaveLength(2);
  expect(exportTour(twoDays, BOTH, "gpx", 2)).not.toContain("Fort");
});

test("a line across the antimeridian is cut there", async () => {
  const islands = await read("name,lon,lat,depot\nA,179,-18,yes\nB,181,-16,\nC,179.99999999,-17,", {
    budget: 900,
  });
  const [line, ...points] = JSON.parse(exportTour(islands, [1, 2, 1], "geojson")).features;
  expect(line.geometry.coordinates.map((part) => part.join(" "))).toEqual([
    "179,-18 180,-17",
    "-180,-17 -179,-16 -180,-17",
    "180,-17 179,-18",
  ]);
  expect(points[1].geometry.coordinates).toEqual([-179, -16]);
  expect(exportTour(islands, [1, 3, 1], "gpx")).toContain('lon="-180.0000000"');
});
