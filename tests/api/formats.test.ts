import { readFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";
import { expect, test } from "vitest";
import { InstanceJson } from "../../lib/formats/instance-json.ts";
import { packWork, unpackWork } from "../../lib/formats/link.ts";
import { open } from "../../lib/formats/open.ts";
import { writeInstance } from "../../lib/formats/write.ts";
import { readInstance } from "../../lib/runtime/read.ts";
import { exportTour, load, tools } from "../support/api.ts";
import { smallInstance } from "../support/small-instances.ts";
import { workbook } from "../support/workbook.ts";

const bytesOf = (content) =>
  typeof content === "string" ? new TextEncoder().encode(content) : content;
const read = async (content, options = {}) =>
  (
    await readInstance(
      tools,
      bytesOf(content),
      { budget: 2.5, ...options },
      (option) => `[${option}]`,
    )
  ).instance;

const CLEAN = `name,x,y,set,profit,mandatory,depot
Home,0,0,,,,yes
Café north,0.3,0.4,Café,1.5,yes,
Café south,0.3,0.1,Café,1.5,yes,
Zoo,1,0.25,,20,no,
`;
const clean = await read(CLEAN);
const GRID = CLEAN.trim()
  .split("\n")
  .map((line) =>
    line.split(",").map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell === "yes" || cell)),
  );

test("a table's rows become sets, and points in a unit square keep their decimals", () => {
  expect(
    clean.sets.map(({ id, name, profit, mandatory, nodes }) => [
      id,
      name,
      profit,
      mandatory,
      nodes,
    ]),
  ).toEqual([
    [0, "Home", 0, false, [1]],
    [1, "Café", 1.5, true, [2, 3]],
    [2, "Zoo", 20, false, [4]],
  ]);
  expect(tools.check({ ...clean, budget: 1 }, [1, 2, 1])).toMatchObject({
    fault: null,
    length: 1,
    profit: 1.5,
  });
});

test.each([
  ["semicolons and decimal commas", CLEAN.replaceAll(",", ";").replaceAll(".", ",")],
  ["pasted cells", CLEAN.replaceAll(",", "\t").replaceAll("\n", "\r\n")],
  ["a title and empty rows", `Our trip, day 1\n\n${CLEAN.replaceAll("\n", "\n,,,\n")}`],
  [
    "other headings",
    CLEAN.replace(/.*/, "Place, X (m), Y (m), Category, Score, Must visit?, Start"),
  ],
  ["other words for yes", CLEAN.replace("yes", "TRUE").replace("yes", "x").replace("yes", "1")],
  ["Windows-1252", Buffer.from(CLEAN, "latin1")],
  ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
  ["a stray byte in UTF-8", Buffer.concat([Buffer.from([0xa7, 10]), Buffer.from(CLEAN)])],
  ["a set's name typed loosely", CLEAN.replace("0.1,Café", "0.1, CAFÉ.")],
  ["a workbook", workbook([["Our trip"], ...GRID])],
])("a table reads the same with %s", async (_, content) => {
  expect(await read(content)).toEqual(clean);
});

test.each([
  [
    CLEAN.replace("1.5,yes,\nZ", "2,yes,\nZ"),
    /line 4: "Café" has the profit 2 here but 1.5 on line 3.*\[profit\]/,
  ],
  [CLEAN.replace("yes\n", "\n"), /no place is marked as the depot.*\[depot\]/],
  [CLEAN.replace("x,y", "a,b"), /line 1: no columns for x and y.*\[columns\]/],
  [
    "x;y;profit;depot\n0;0;0;x\n1;2;1.250;",
    /line 3: the profit "1.250" may be a decimal or a thousand.*\[decimal\]/,
  ],
  [CLEAN.replace("0.25", "far"), /line 5: the y must be a number, not "far"/],
  ["x,y,profit,depot\n0,0,,x\n1,1,lots,", /line 3: the profit must be a number, not "lots"/],
  [CLEAN.replace("Zoo", '"Zoo'), /line 5: a quotation mark is not closed/],
  ["lat,lon,depot\n120,40,x", /line 2: .* off the globe/],
  [`x,y\n${"1,2\n".repeat(60_000)}`, /more than 50,000 places/],
  [Buffer.from("\x89PNG\r\n", "latin1"), /this is a picture/],
  ["<!DOCTYPE html><title>file.sop</title>", /saved web page/],
  [Buffer.from("PK\x03\x04 cut short", "latin1"), /xlsx workbook or zip archive is damaged/],
  ['{\n"format": "sopmv-instance",\n}', /line 3: this is not valid JSON/],
  [
    '{"format": "sopmv-instance",\n\n"budget": NaN, "version": 1}',
    /line 3: this is not valid JSON/,
  ],
  ['{"format": "sopmv-instance", "version": 7}', /version: .* needs an update/],
])("bad input %# names its place and cause", async (content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test("answers settle what a table leaves open", async () => {
  const vague = CLEAN.replace("x,y", "a,b")
    .replace("yes\n", "\n")
    .replace("1.5,yes,\nZ", "1,yes,\nZ");
  expect(await read(vague, { columns: { x: "a", y: 3 }, depot: "home", profit: "max" })).toEqual(
    clean,
  );
  expect(
    (await read(Buffer.from(CLEAN.replace("Zoo", "\xC8R"), "latin1"), { encoding: "windows-1250" }))
      .sets[2].name,
  ).toBe("ČR");
});

test("places on the globe go out as GeoJSON and GPX, and come in as GeoJSON", async () => {
  const trip = await read("name,lat,lon,depot\nA,0,0,x\n<b>&,1,0,", { budget: 300 });
  expect(tools.check(trip, [1, 2, 1]).length).toBeCloseTo(222.39, 2);
  expect(exportTour(trip, [1, 2, 1], "gpx")).toContain(
    '<rtept lat="1.0000000" lon="0.0000000"><name>&#60;b&#62;&#38;</name>',
  );
  const { type, features } = JSON.parse(exportTour(trip, [1, 2, 1], "geojson"));
  expect(features[0].geometry.coordinates).toEqual([
    [0, 0],
    [0, 1],
    [0, 0],
  ]);
  expect(
    (await read(JSON.stringify({ type, features: features.slice(0, 3) }), { depot: "A" })).points,
  ).toEqual(trip.points);
});

test("an itinerary keeps a formula as text", async () => {
  const risky = await read(CLEAN.replace("Zoo", "=1+1"));
  expect(exportTour(risky, [1, 4, 1], "csv")).toContain(
    `1,4,"'=1+1",2,"'=1+1",20,no,1,0.25,1.0307765`,
  );
});

test("instances round-trip through .sop, JSON and a link", async () => {
  for (const instance of [
    clean,
    ...Array.from({ length: 100 }, (_, seed) => smallInstance(seed, 3).instance),
  ]) {
    for (const format of ["sop", "json"]) {
      expect(await read(writeInstance(tools, instance, format), { budget: undefined })).toEqual(
        instance,
      );
    }
    const work = { instance, options: { seed: 7 }, tour: [1, 1] };
    expect((await open(tools, unpackWork(packWork(work)))).work).toEqual(work);
  }
  expect(() => unpackWork(packWork({ instance: clean, options: {} }).slice(0, -20))).toThrow(
    "cut short",
  );
});

test("what version 1 stored opens whole", async () => {
  const stored = (name) => readFileSync(`tests/fixtures/${name}`);
  const instance = load("tests/fixtures/format-1.sop");
  expect(await read(stored("instance-1.json"), { budget: undefined })).toEqual(instance);
  const paper = { startTemperature: 10, cooling: 0.9, iterationsPerLevel: 100, penalty: 5 };
  const work = {
    instance,
    options: {
      algorithm: "paper-sa",
      seconds: 2,
      iterations: 9,
      workers: 1,
      tighten: true,
      seed: 7,
      paper,
    },
    tour: [1, 4, 5],
  };
  expect((await open(tools, stored("work-1.json"))).work).toEqual(work);
  expect((await open(tools, unpackWork(String(stored("link-1.txt")).trim()))).work).toEqual(work);
  expect((await open(tools, stored("result-1.json"))).claim).toMatchObject({
    profit: 465,
    budget: 3200,
    mandatory: [1],
  });
});

test("the published schema is the one that the reader applies", async () => {
  await expect(`${JSON.stringify(toJsonSchema(InstanceJson), null, 2)}\n`).toMatchFileSnapshot(
    "../../docs/instance.schema.json",
  );
});
