import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { exportTour, tools } from "../support/api.ts";
import { draftOf, read } from "../support/reading.ts";
import { workbook, zip } from "../support/workbook.ts";

const PLACES = [
  ["Home", -33.875, 151.205],
  ["Zoo", -33.845, 151.245],
  ["Old pier", -33.855, 151.215],
];
const POINTS = PLACES.map(([, y, x]) => ({ x, y }));
const NAMES = PLACES.map(([name]) => name);
const TRIP = { depot: 1, budget: 20 };
const lines = (head, row) =>
  [head, ...PLACES.map((place) => row(...place))].filter(Boolean).join("\n");
const json = (wrap, item) => JSON.stringify(wrap(PLACES.map((place) => item(...place))));
const CSV = lines("name,lat,lon", (...cells) => cells.join());
const kml = (body) =>
  `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`;
const KML = kml(
  lines(
    "",
    (name, y, x) =>
      `<Placemark><name><![CDATA[${name}]]></name><Point><coordinates>\n ${x}, ${y},0 </coordinates></Point></Placemark>`,
  ),
);
const feature = (type, coordinates, properties = {}) => ({
  type: "Feature",
  geometry: { type, coordinates },
  properties,
});
const collection = (...features) => JSON.stringify({ type: "FeatureCollection", features });

describe("the same places", () => {
  test.each([
    ["hemispheres", lines("name,lat,lon", (name, y, x) => `${name},${-y}° S,E${x}`)],
    [
      "decimal minutes",
      "name;lat;lon\nHome;S 33° 52,500;E 151° 12,300\nZoo;S33 50.7;E151 14.7\nOld pier;-33°51.3';151°12.9'",
    ],
    [
      "seconds in one column",
      `name\twhere\nHome\t33°52'30"S 151°12'18"E\nZoo\t33°50′42″S, 151°14′42″E\nOld pier\t151d12m54sE 33d51m18sS`,
    ],
    [
      "a column that names its order",
      lines('name,"lon, lat"', (name, y, x) => `${name},"${x}, ${y}"`),
    ],
    [
      "a column of pairs with decimal commas",
      lines("name;GPS", (name, y, x) => `${name};${y} ${x}`.replaceAll(".", ",")),
    ],
    [
      "links to a map",
      lines("Title,URL", (name, y, x) => `${name},"https://maps.example/search/${y},${x}"`),
    ],
    ["WKT", lines("geom,name", (name, y, x) => `SRID=4326;POINT Z (${x} ${y} 0),${name}`)],
    ["no header", lines("", (name, y, x) => `${x}\t${y}\t${name}`)],
    [
      "no header, with a running number",
      PLACES.map((place, index) => [index + 1, ...place]).join("\n"),
    ],
    ["typed lines", lines("", (name, y, x) => `${name}: ${y}, ${x}`)],
    ["spaces", lines("name lat lon", (...cells) => cells.join("  "))],
    [
      "a Markdown table",
      lines("| name | lat | lon |\n|---|--:|--:|", (...cells) => `| ${cells.join(" | ")} |`),
    ],
    ["KML", KML],
    ["KMZ", zip({ "images/pin.png": "", "doc.kml": KML })],
    [
      "a GPX route",
      `<gpx><rte>${lines("", (name, y, x) => `<rtept lon="${x}" lat="${y}"><name>${name}</name></rtept>`)}</rte></gpx>`,
    ],
    ["gzip", gzipSync(CSV)],
    ["a zipped table", zip({ "trip/places.csv": CSV, "__MACOSX/._places.csv": "x" })],
    ["a gzipped workbook", gzipSync(workbook([["name", "lat", "lon"], ...PLACES]))],
    [
      "a list in an object",
      json(
        (results) => ({ status: "OK", results }),
        (name, lat, lng) => ({ name, geometry: { location: { lat, lng } } }),
      ),
    ],
    [
      "Overpass",
      json(
        (elements) => ({ version: 0.6, elements }),
        (name, lat, lon) =>
          name === "Zoo"
            ? { type: "way", center: { lat, lon }, tags: { name } }
            : { type: "node", lat, lon, tags: { name } },
      ),
    ],
    ["rows in JSON", JSON.stringify(PLACES)],
    ["names as keys", json(Object.fromEntries, (name, y, x) => [name, [y, x]])],
    [
      "an object on each line",
      lines("", (name, y, x) => JSON.stringify({ attributes: { name }, geometry: { x, y } })),
    ],
    ["a Markdown block", ["```csv", CSV, "```"].join("\n")],
    [
      "a list of features",
      json(
        (list) => list,
        (name, y, x) => feature("Point", [x, y], { name }),
      ),
    ],
    [
      "the older Takeout",
      collection(
        ...PLACES.map(([Title, y, x]) =>
          feature("Point", [x, y], {
            Title,
            Location: { "Geo Coordinates": { Latitude: `${y}` } },
          }),
        ),
      ),
    ],
  ])("read from %s", async (_, content) => {
    const instance = await read(content, TRIP);
    expect(instance).toMatchObject({ metric: "HAVERSINE", points: POINTS, nodeNames: NAMES });
    expect(instance.sets).toHaveLength(3);
  });

  test.each([
    lines("", (_, y, x) => `${y}, ${x}`),
    `[${PLACES.map(([, y, x]) => `(${x}, ${y})`).join(", ")}]`,
    lines("", (_, y, x) => `[${x}, ${y}],`),
    JSON.stringify(POINTS.map(({ x, y }) => [x, y])),
  ])("read from the pairs %j", async (content) => {
    expect((await read(content, TRIP)).points).toEqual(POINTS);
  });

  test.each(["csv", "geojson", "gpx"])(
    "come back from our own %s, with their ends",
    async (format) => {
      for (const [end, nodes] of [
        ["start", [1, 2, 3, 1]],
        ["Old pier", [1, 2, 3]],
      ]) {
        const exported = exportTour(await read(CSV, { ...TRIP, end }), nodes, format);
        const again = await read(exported, { budget: 20 });
        expect(again).toMatchObject({ points: POINTS, nodeNames: NAMES });
        expect(tools.check(again, nodes)).toMatchObject({ fault: null });
      }
    },
  );
});

test("a pair's order is the one on land, and can be chosen", async () => {
  const vienna = "16.37 48.21\n16.39 48.22";
  expect(await read(vienna, TRIP)).toMatchObject({
    points: [
      { x: 16.37, y: 48.21 },
      { x: 16.39, y: 48.22 },
    ],
    notes: expect.stringMatching(/as longitude and latitude.*\[coordinates "latlon"\]/),
  });
  expect((await read(vienna, { ...TRIP, coordinates: "latlon" })).points[0]).toEqual({
    x: 48.21,
    y: 16.37,
  });
  expect((await read("0,0\n30,40\n60,10", TRIP)).metric).toBe("EXACT_2D");
});

test("x and y that look like degrees are a plane with a guess, unless the budget has a unit", async () => {
  const table = lines("name,X,Y", (name, y, x) => [name, x, y].join());
  const { instance, guesses } = await draftOf(table, TRIP);
  expect(instance.metric).toBe("EXACT_2D");
  expect(guesses[0].choices.map(({ answers, taken }) => [answers.coordinates, taken])).toEqual([
    ["lonlat", false],
    ["xy", true],
  ]);
  for (const { answers } of guesses[0].choices)
    expect((await draftOf(table, { ...TRIP, ...answers })).guesses).toEqual([]);
  expect((await read(table, { depot: 1, budget: "6km" })).metric).toBe("HAVERSINE");
  expect((await draftOf("x,y\n0.123,0.456\n0.789,0.012", TRIP)).guesses).toEqual([]);
});

test("a category as the set is a guess, with no grouping first where scores differ", async () => {
  const table = (score) =>
    `name,category,x,y,score\nH,,0,0,0\nA,Art,1,0,5\nB,Art,2,0,${score}\nC,Park,3,0,2`;
  const firstChoice = async (score) =>
    (await draftOf(table(score), TRIP)).guesses[0].choices[0].answers;
  expect(await firstChoice(5)).toEqual({ columns: { set: 2 } });
  expect(await firstChoice(6)).toEqual({ columns: { set: null } });
  expect((await read(table(5), TRIP)).sets).toHaveLength(3);
  expect(await draftOf(table(6), { ...TRIP, ...(await firstChoice(6)) })).toMatchObject({
    guesses: [],
    instance: { sets: { length: 4 } },
  });
});

test("several mandatory rows in one set get a note, unless the column is headed set", async () => {
  const table = (heading) =>
    `${heading},x,y,score,must\n,0,0,0,\nArt,1,0,5,yes\nArt,2,0,5,yes\nPark,3,0,2,`;
  expect((await read(table("type"), TRIP)).notes).toContain('one of its places is visited: "Art"');
  expect((await read(table("set"), TRIP)).notes).toBe("");
});

test("a draft that asks for the depot lists the places and all that was left out", async () => {
  const draft = await draftOf(
    "Our trip\nid,name,x,y,phone,,score\n7,5,0,0,1,a,1\n5,B,1,1,2,,1\nTotal,,,,,,2",
  );
  expect(draft).toMatchObject({
    question: { option: "depot" },
    places: [
      { id: 7, name: "5" },
      { id: 5, name: "B" },
    ],
  });
  expect(draft.notes.join(" ")).toMatch(
    /line 5.*line 1 \("Our trip"\).*"phone" and "column 6" were not used/,
  );
});

test("a depot given as a number is an id, and as a text a name first", async () => {
  const table = "id,name,x,y\n7,5,0,0\n5,B,1,1";
  expect((await read(table, { depot: 5, budget: 1 })).summary).toBe(
    '2 places in 2 sets, from "B" and back, in straight lines, with a budget of 1.',
  );
  expect(await read(table, { depot: "5", budget: 1 })).toMatchObject({
    startSet: 7,
    notes: expect.stringContaining('not "B", which has that id'),
  });
});

test("a polygon gives a point inside it, several points one set, and a line a note", async () => {
  const horseshoe = [
    [0, 0],
    [3, 0],
    [3, 3],
    [2, 3],
    [2, 1],
    [1, 1],
    [1, 3],
    [0, 3],
    [0, 0],
  ].map(([x, y]) => [10 + x, 50 + y]);
  const { points, sets, notes } = await read(
    collection(
      feature("Polygon", [horseshoe]),
      feature("LineString", horseshoe, { name: "Path" }),
      feature("MultiPoint", [
        [10, 50],
        [11, 50],
      ]),
    ),
    TRIP,
  );
  const { x, y } = points[0];
  expect(x > 10 && x < 13 && y > 50 && (y < 51 || x < 11 || x > 12)).toBe(true);
  expect(sets[1]).toMatchObject({ nodes: [2, 3], profit: 1 });
  expect(notes).toContain("features[1] (Path)");
});

test("KML's data are columns, and its folders can be the sets", async () => {
  const mark = (name, score) =>
    `<Placemark><name>${name}</name><ExtendedData><Data name="Score"><value>${score}</value></Data></ExtendedData><Point><coordinates>10,50</coordinates></Point></Placemark>`;
  const text = kml(
    `${mark("H &amp; &#x1F3E0;", 0)}<Folder><name>Food</name>${mark("A", 4)}${mark("B", 4)}</Folder>`,
  );
  expect(await read(text, TRIP)).toMatchObject({
    nodeNames: ["H & 🏠", "A", "B"],
    sets: { length: 3 },
  });
  expect((await read(text, { ...TRIP, columns: { set: "folder" } })).sets[1]).toMatchObject({
    name: "Food",
    profit: 4,
  });
});

test("an IOF course on a map is in metres, from its start to its finish", async () => {
  const control = (id, x, type = "Control") =>
    `<Control type="${type}"><Id>${id}</Id><MapPosition x="${x}" y="0"/></Control>`;
  const course = `<CourseData><RaceCourseData><Map><Scale>10000</Scale></Map>${control("S1", 0, "Start")}${control(31, 50)}${control("F1", 80, "Finish")}</RaceCourseData></CourseData>`;
  const instance = await read(course, { budget: "1km" });
  expect(instance).toMatchObject({ unit: "m", budget: 1000 });
  expect(tools.check(instance, [1, 2, 3])).toMatchObject({
    fault: null,
    length: 800,
    sets: [0, 31, 1],
  });
});

test("a known heading that is not used says why", async () => {
  const { notes } = await read("x,y,score,rating,finish\n0,0,1,1,1\n1,1,2,2,5\n2,2,3,3,17", TRIP);
  expect(notes).toContain(
    '"rating" was not used, since "score" is the profit. To use it as the profit, give [columns {"profit":"rating"}]',
  );
  expect(notes).toMatch(/"finish" was not used, since its cells are not yes or no\.$/m);
});

test.each([
  ["score", "3O", { profit: 0 }, /taken as 0: line 4 \("Zoo": "3O"\)/],
  ["priority", "n/a", { profit: 0 }, /taken as 0: line 4 \("Zoo": "n\/a"\)/],
  ["profit", "", { profit: 0 }, /empty profit was taken as 0: line 4 \("Zoo"\)/],
  ["mandatory", "maybe", { mandatory: false }, /taken as no: line 4 \("Zoo": "maybe"\)/],
])("under %s, one cell %j is named and the rest are used", async (heading, cell, zoo, note) => {
  const { sets, notes } = await read(
    `name,x,y,${heading}\nInn,0,0,0\nMill,1,1,1\nZoo,2,2,${cell}`,
    TRIP,
  );
  expect([sets[1][Object.keys(zoo)[0]], sets[2]]).toMatchObject([
    heading === "mandatory" || 1,
    zoo,
  ]);
  expect(notes).toMatch(note);
});

test("a place at 0,0 far from the rest is set aside", async () => {
  expect(await read(`${CSV}\nLost,0,0`, TRIP)).toMatchObject({
    nodeNames: NAMES,
    notes: expect.stringContaining("Set aside what has no position: line 5"),
  });
});

test("a cell with an error matters only in a column that is used", async () => {
  const book = (heading) =>
    workbook([
      ["x", "y", heading],
      [0, 0, ""],
      [1, 1, { xml: 't="e"><v>#N/A</v>' }],
    ]);
  await expect(read(book("set"), TRIP)).rejects.toThrow("row 3: the cell C3 holds the error #N/A");
  expect((await read(book("required"), TRIP)).notes).toContain('taken as no: row 3 ("#N/A")');
  expect((await read(book("remark"), TRIP)).nodes).toHaveLength(2);
});

test.each([
  ["entities", `<?xml version="1.0"?><!DOCTYPE kml [<!ENTITY a "b">]>${KML}`, /declares entities/],
  ["XML cut short", KML.slice(0, -30), /not valid XML|cut short/],
  ["XML of another kind", "<rss><channel/></rss>", /not KML, GPX or IOF/],
  ["deep XML", kml("<Folder>".repeat(500)), /too deeply nested/],
  ["a linked KML", kml("<NetworkLink/>"), /only links to a map elsewhere/],
  [
    "a track",
    '<gpx><trk><trkseg><trkpt lat="1" lon="2"/></trkseg></trk></gpx>',
    /a track but no waypoints/,
  ],
  ["a damaged gzip", gzipSync(CSV).fill(7, 20, 24), /gzip file is damaged/],
  [
    "gzip that unpacks without end",
    Buffer.concat(Array(300).fill(gzipSync(Buffer.alloc(2 ** 20)))),
    /unpacks to over 256 MB/,
  ],
  ["archives in archives", gzipSync(gzipSync(gzipSync(CSV))), /archive within an archive/],
  ["a zip of several files", zip({ "a.csv": CSV, "b.csv": CSV }), /holds "a.csv" and "b.csv"/],
  ["61 minutes", "lat,lon\n10°61'N,5°E\n10,5", /line 2: the latitude must be like/],
  ["swapped hemispheres", "lat,lon\n10.5E,5.5N", /line 2: the longitude "5.5N" is a latitude/],
  ["a slip in the first row without a header", "A,5x.9,10.7\nB,59.8,10.6,\nC,59.7,10.5", /line 1/],
  ["deep JSON", "[".repeat(100_000), /not valid JSON/],
])("%s is refused with its cause", async (_, content, message) => {
  await expect(read(content, TRIP)).rejects.toThrow(message);
});
