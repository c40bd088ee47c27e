// Plans along streets, through the API and the command line. The rules of each mode are in tests/core.
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import * as api from "../../dist/node/api.js";
import { unpackWork } from "../../lib/formats/link.ts";
import { open } from "../../lib/formats/open.ts";
import { writeInstance } from "../../lib/formats/write.ts";
import { downloadFor } from "../../lib/streets/overpass.ts";
import { addNode, deleteNode, moveNode } from "../../web/state/node-edits.ts";
import { tools } from "../support/api.ts";
import { scratchFolder, solveJson, sopmv } from "../support/cli.ts";
import { asXml, drawnMap } from "../support/drawn-map.ts";
import { generator } from "../support/generator.ts";
import { read } from "../support/reading.ts";

const STREET = "highway=residential";
const TOWN = ["instances/river-town.csv", "--streets", "instances/river-town.osm"];
const onMap = (rows, ways, options, more) => {
  const { table, elements } = drawnMap(rows, ways);
  return read(table, { streets: asXml(elements, more), budget: "9km", ...options });
};
/** 1 km on foot, and by car 1.2 km at 60 km/h, with a second for the junction. */
const twoWays = (options) =>
  onMap(
    ["a---------b", "c---------d", "1         2"],
    { cd: "highway=footway", cabd: "highway=primary maxspeed=60" },
    options,
  );
const solve = (instance) => api.solve(instance, { iterations: 2000 });

test.each([
  [{}, "walk", 5],
  [{ speed: "cycle" }, "cycle", 15],
  [{ speed: "drive" }, "drive", 50],
  [{ mode: "cycle" }, "cycle", 15],
  [{ speed: "15km/h" }, "walk", 15],
  [{ mode: "cycle", speed: "20km/h" }, "cycle", 20],
  [{ mode: "walk", speed: "cycle" }, "walk", 15],
])("%j is %s at %d km/h", async (options, mode, speed) => {
  expect(await twoWays(options)).toMatchObject({ streets: { mode }, speed, unit: "km" });
});

test("a file's own word for the speed is the mode, unless a mode is given", async () => {
  const { table, elements } = drawnMap(["a1-2b"], { ab: STREET });
  const withSpeed = (speed, mode) =>
    read(`Budget: 1 h\nSpeed: ${speed}\n${table}`, { streets: asXml(elements), mode });
  expect(await withSpeed("cycle")).toMatchObject({ streets: { mode: "cycle" }, speed: 15 });
  expect(await withSpeed("cycle", "walk")).toMatchObject({ streets: { mode: "walk" }, speed: 5 });
  expect(await withSpeed("4 km/h", "walk")).toMatchObject({ speed: 4 });
});

describe("length and time both come out, and the budget may be either", () => {
  test.each([
    ["walk", "2km", "1.999km", 2, 24],
    ["walk", "24min", "23.99min", 2, 24],
    ["drive", "2.4km", "2.399km", 2.4, 2.44],
    ["drive", "2.44min", "2.43min", 2.4, 2.44],
  ])("%s in %s", async (mode, enough, tooLittle, length, duration) => {
    const result = await solve(await twoWays({ mode, budget: enough }));
    expect(result).toMatchObject({
      status: "optimal",
      profit: 1,
      length,
      routes: [{ length, duration }],
    });
    expect(result.routes[0].stops[0].arrive).toBe(duration / 2);
    expect(await solve(await twoWays({ mode, budget: tooLittle }))).toMatchObject({ profit: 0 });
  });

  test("by car, with a visit, a break and an open end", async () => {
    const trip = {
      budget: "1h",
      visit: 10,
      depart: "09:00",
      break: "09:01-09:06",
      end: "anywhere",
    };
    const { routes } = await solve(await twoWays({ mode: "drive", ...trip }));
    expect(routes).toMatchObject([{ length: 1.2, duration: 16.22 }]);
  });

  test.each([
    ["exact", { days: 2, visit: 1 }],
    ["milp", {}],
  ])("%s plans by car as it does with the matrix of times alone", async (algorithm, trip) => {
    const streets = readFileSync(TOWN[2]);
    const instance = await read(readFileSync(TOWN[0]), {
      streets,
      mode: "drive",
      budget: "4min",
      ...trip,
    });
    const timesAlone = await read(writeInstance(tools, instance, "sop"));
    const [both, one] = [
      await api.solve(instance, { algorithm }),
      await api.solve(timesAlone, { algorithm }),
    ];
    expect(both).toMatchObject({ status: "optimal", profit: one.profit });
    const lengthsAlone = { ...instance, travelTimes: undefined, budget: 1000 };
    expect((await api.check(lengthsAlone, both.routes)).length).toBe(both.length);
  });

  test("a time for each way needs its length", async () => {
    const instance = await twoWays({ mode: "drive" });
    instance.travelTimes[1] = Number.POSITIVE_INFINITY;
    expect(() => tools.validate(instance)).toThrow(
      /node 1 to node 2 needs both a length and a time/,
    );
  });
});

test("each place that is far from the streets, or out of their reach, is named", async () => {
  const bounds = '<bounds minlat="-0.1" minlon="9.9" maxlat="0.1" maxlon="10.026"/>';
  const rows = ["a1--2--b~~c--3--d           4   5", "", "", "  6"];
  const instance = await onMap(rows, { ab: STREET, cd: STREET, bc: "route=ferry" }, {}, bounds);
  expect(instance.notes.split("\n")).toEqual([
    '"P3" is on streets that do not join those of the start, and cannot be visited.',
    '"P4" is over 1 km from any street of the extract that can be reached on foot, and cannot be visited.',
    '"P5" is outside the extract, and cannot be visited.',
    'The way from a place to its street is not counted. It is over 100 m for "P6" (300 m).',
    "The extract has ferries, which are not used.",
  ]);
  const result = await solve(instance);
  expect(result).toMatchObject({ profit: 2, length: 0.6 });
  expect(result.left_out.map(({ name, reason }) => `${name} ${reason}`)).toEqual(
    ["P3", "P4", "P5"].map((name) => `${name} out of reach by the extract's streets`),
  );
});

test("a car's times are said to be estimates, and take no speed", async () => {
  expect((await twoWays({ mode: "drive", speed: "80km/h" })).notes).toMatch(
    /speed was not used.*estimates, without traffic or turn restrictions/s,
  );
});

test.each([
  [
    "a start far from all streets",
    () => onMap(["a2b           1"], { ab: STREET }),
    /starts or ends at "P1", which is over 1 km/,
  ],
  [
    "no street for the mode",
    () => onMap(["a12b"], { ab: "highway=steps" }, { mode: "drive" }),
    /reached by car/,
  ],
  [
    "a plane",
    () => twoWays({ coordinates: "xy", budget: 5 }),
    /need places with latitudes.*\[coordinates\]/,
  ],
  [
    "a matrix too",
    () => twoWays({ matrix: "[[0,1],[1,0]]", unit: "km" }),
    /either that or streets/,
  ],
  [
    "a mode alone",
    () => twoWays({ streets: undefined, mode: "walk" }),
    /needs streets. Give \[streets\]/,
  ],
  ["an unknown mode", () => twoWays({ mode: "fly" }), /walk, cycle or drive, not "fly"/],
])("%s is refused", (_, reading, cause) => expect(reading()).rejects.toThrow(cause));

test.each(["walk", "drive"])("%s: routing after each edit is as routing anew", async (mode) => {
  const [draw, services] = [generator(5), await tools.streets()];
  // Every third street is one-way.
  let count = 0;
  const streets = readFileSync(TOWN[2], "utf8").replace(/<\/way>/g, (end) =>
    ++count % 3 === 0 ? `<tag k="oneway" v="yes"/>${end}` : end,
  );
  let before = await read(readFileSync(TOWN[0]), { streets, mode });
  for (let edit = 0; edit < 20; edit += 1) {
    const point = { x: -30.01 + draw(1000) / 20_000, y: 44.99 + draw(1000) / 50_000 };
    const node = before.nodes[1 + draw(before.nodes.length - 1)];
    if (edit % 5 === 4) before = deleteNode(before, node);
    const edited =
      edit % 2 ? moveNode(before, before.nodes.at(-1), point) : addNode(before, point, null);
    const { instance } = await services.route(edited, { mode, before });
    expect(instance).toEqual((await services.route(edited, { mode })).instance);
    before = instance;
  }
});

describe("files", () => {
  test.each(["walk", "drive"])("%s: JSON keeps all, and takes another mode", async (mode) => {
    const { notes, summary, ...instance } = await twoWays({ mode, budget: "1h" });
    const json = writeInstance(tools, instance, "json");
    expect(await api.read(json)).toEqual(instance);
    const other = mode === "walk" ? "drive" : "walk";
    expect(await read(json, { mode: other })).toEqual(await twoWays({ mode: other, budget: "1h" }));
  });

  test.each([
    ["walk", "1h", "km", 1],
    ["drive", "1h", "min", 1.22],
    ["drive", "5km", "km", 1.2],
  ])("%s in %s: .sop gets the matrix that the budget counts", async (mode, budget, unit, cell) => {
    const instance = await twoWays({ mode, budget });
    const back = await read(writeInstance(tools, instance, "sop"));
    expect([back.unit, back.matrix[1], back.budget]).toEqual([unit, cell, instance.budget]);
    expect(back.comment).toContain("© OpenStreetMap contributors");
  });

  test("version 5 opens whole, with its map or as a link", async () => {
    const stored = (name) => readFileSync(`tests/fixtures/${name}`);
    const instance = await api.read(stored("instance-5.json"));
    expect([instance.matrix[1], instance.travelTimes[1]]).toEqual([1.2, 1.22]);
    expect((await api.read(stored("instance-5.json"), { mode: "walk" })).matrix[1]).toBe(1);
    const link = unpackWork(String(stored("link-streets.txt")).trim());
    const { work } = await open(tools, link);
    expect(
      work.instance.streets.paths.map(({ from, to, steps }) => [from, to, steps.length]),
    ).toEqual([
      [1, 2, 8],
      [2, 1, 8],
    ]);
    await expect(read(link, { mode: "walk" })).rejects.toThrow(/needs the extract/);
  });
});

describe("the command line", () => {
  test("a plan in straight lines fails on the streets, and one on them follows them into GPX and GeoJSON", () => {
    const path = join(scratchFolder(onTestFinished), "result.json");
    writeFileSync(
      path,
      JSON.stringify({ nodes: solveJson(TOWN[0], "--iterations", "9000").nodes }),
    );
    expect(sopmv("check", ...TOWN, path).stdout).toMatch(/^invalid: the length 6\.\d+ exceeds/);

    const result = solveJson(...TOWN, "--iterations", "9000");
    expect(result.notes).toEqual([]);
    writeFileSync(path, JSON.stringify(result));
    expect(sopmv("check", ...TOWN, path).status).toBe(0);
    const exported = (format) =>
      sopmv("convert", ...TOWN, "--tour", path, "--format", format).stdout;
    const { attribution, features } = JSON.parse(exported("geojson"));
    const line = features[0].geometry.coordinates;
    const km = line
      .slice(1)
      .map(([x, y], at) => 111.195 * Math.hypot((x - line[at][0]) * Math.SQRT1_2, y - line[at][1]));
    expect(km.reduce((sum, step) => sum + step)).toBeCloseTo(result.length, 1);
    expect(exported("gpx").match(/<trkpt/g)).toHaveLength(line.length);
    expect(exported("gpx")).toContain(`<copyright author="${attribution}">`);
  });

  test("a fault is blamed on the file that has it", () => {
    const { status, stderr } = sopmv("solve", TOWN[0], "--streets", "README.md");
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^sopmv: README.md: this is not an/),
    ]);
    expect(sopmv("solve", TOWN[0], "--streets", "none.pbf").stderr).toMatch(
      /none.pbf: there is no/,
    );
  });

  test("a file past the limit is refused by its size", () => {
    const path = join(scratchFolder(onTestFinished), "planet.osm");
    writeFileSync(path, "<osm>");
    // The file takes no room on the disk.
    truncateSync(path, 2 ** 32 + 5);
    expect(sopmv("solve", TOWN[0], "--streets", path).stderr).toMatch(
      /planet.osm: the extract is over 2 GB/,
    );
  });

  test("an extract alone converts to a table of its places", () => {
    const path = join(scratchFolder(onTestFinished), "town.osm");
    writeFileSync(
      path,
      asXml(drawnMap(["ab"], { ab: STREET }, { a: "tourism=hotel name=Inn" }).elements),
    );
    expect(sopmv("convert", path)).toMatchObject({
      stdout: expect.stringContaining("Inn,0,10,1,,hotel"),
      stderr: expect.stringContaining("© OpenStreetMap contributors"),
    });
  });

  test("without streets it prints the link for them, which holds no place", async () => {
    const { link } = downloadFor(await read(readFileSync(TOWN[0])));
    const { stderr } = solveJson(TOWN[0], "--iterations", "10");
    expect(stderr).toMatch(/Straight lines are shorter.*learns this area/);
    expect(stderr).toContain(link);
    const { origin, pathname, searchParams } = new URL(link);
    expect(origin + pathname).toBe("https://overpass-api.de/api/interpreter");
    expect(searchParams.get("data")).toMatch(
      /^\[bbox:44.98,-30.02,45.02,-29.96\];\(way\[highway\];\D+;\);\(\._;way\(r\);\);\(\._;node\(w\);\);out;$/,
    );
  });
});

test("for a wide area the link asks only for roads, and for a country there is none", () => {
  const across = (degrees) => downloadFor({ points: [0, degrees].map((x) => ({ x, y: x })) });
  expect(decodeURIComponent(across(0.3).link)).toMatch(/way\[highway~"\^\(motorway\|/);
  expect(across(0.3).about).toContain("without footpaths");
  expect(across(3)).toBeUndefined();
});
