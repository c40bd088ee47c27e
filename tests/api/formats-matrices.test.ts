import { expect, test } from "vitest";
import { read } from "../support/reading.ts";
import { workbook } from "../support/workbook.ts";

const NAMES = ["Home", "Zoo", "Old pier"];
const TIMES = [
  [0, 60, 120],
  [90, 0, null],
  [150, 30, 0],
];
const CELLS = TIMES.flat().map((time) => time ?? Number.POSITIVE_INFINITY);
const TABLE =
  "name,lat,lon,score,depot\nHome,59.91,10.75,0,yes\nZoo,59.94,10.78,5,\nOld pier,59.9,10.76,3,";
const SOURCES = [
  [10.75, 59.91],
  [10.78, 59.94],
  [10.76, 59.9],
].map((location) => ({ location, name: "High Street" }));
const each = (cell) => TIMES.map((row, from) => row.map((time, to) => cell(time, from, to)));
const METRES = each((time) => (time === null ? null : 10 * time));
const OSRM = JSON.stringify({
  code: "Ok",
  durations: TIMES,
  distances: METRES,
  sources: SOURCES,
  destinations: SOURCES,
});
const NAMED = ",Home,Zoo,Old pier\nHome,0,60,120\nZoo,90,0,\nOld pier,150,30,0";
const BUDGET = { budget: 500 };

const FORMS = [
  ["OSRM", OSRM, "s"],
  ["openrouteservice", { durations: TIMES, metadata: { query: {} } }, "s"],
  [
    "Valhalla",
    { sources_to_targets: each((time) => ({ time, distance: time })), units: "miles" },
    "s",
  ],
  ["concise Valhalla", { sources_to_targets: { durations: TIMES } }, "s"],
  [
    "Google's Distance Matrix",
    {
      status: "OK",
      rows: each((value) =>
        value === null ? { status: "ZERO_RESULTS" } : { duration: { value } },
      ).map((elements) => ({ elements })),
    },
    "s",
  ],
  [
    "Google's Routes",
    each((time, from, to) => ({
      originIndex: from || undefined,
      destinationIndex: to || undefined,
      ...(time === null
        ? { condition: "ROUTE_NOT_FOUND" }
        : { condition: "ROUTE_EXISTS", duration: `${time}s` }),
    }))
      .flat()
      .reverse(),
    "s",
  ],
  ["Python", "[[0, 60, 120], [90, 0, Infinity], [150, 30, 0]]"],
  ["a key", { time_matrix: each((time) => time ?? -1), names: NAMES }],
  [
    "nested keys",
    Object.fromEntries(
      TIMES.map((row, from) => [
        NAMES[from],
        Object.fromEntries(row.map((time, to) => [NAMES[to], time])),
      ]),
    ),
  ],
  ["names on both sides", NAMED],
  [
    "columns in another order",
    "from/to;Zoo;Home;Old pier\nHome;60,0;0;120\nZoo;-;90;n/a\nOld pier;30;150;0",
  ],
  ["a title with a unit", `Travel times (min)\n${NAMED}`, "min"],
  ["names on top", "Home,Zoo,Old pier\n0,60,120\n90,0,NA\n150,30,0"],
  ["names at the side", "Home,0,60,120\nZoo,90,0,NA\nOld pier,150,30,0"],
  ["pandas' numbers", ",0,1,2\n0,0,60,120\n1,90,0,\n2,150,30,0"],
  ["R's table", '"Home" "Zoo" "Old.pier"\n"Home" 0 60 120\n"Zoo" 90 0 NA\n"Old pier" 150 30 0'],
  ["numpy's text", "0.0e+00 6.0e+01 1.2e+02\n9.0e+01 0.0e+00 inf\n1.5e+02 3.0e+01 0.0e+00"],
  [
    "clock times",
    "0:00:00,0:01:00,0:02:00\n0:01:30,0:00:00,x\n0:02:30,0:00:30,0:00:00".replaceAll(
      "0:00:00",
      "0",
    ),
    "s",
  ],
  [
    "a list of ways",
    "from,to,time (s)\nHome,Zoo,60\nZoo,Home,90\nHome,Old pier,120\nOld pier,Home,150\nOld pier,Zoo,30",
    "s",
  ],
  [
    "a workbook",
    workbook([
      ["", ...NAMES],
      ...each((time) => time ?? "").map((row, index) => [NAMES[index], ...row]),
    ]),
  ],
].map(([form, content, unit]) => [
  form,
  typeof content === "string" || content instanceof Uint8Array ? content : JSON.stringify(content),
  unit,
]);

test.each(FORMS)(
  "a matrix from %s reads alone, and before or after a table",
  async (_, matrix, unit) => {
    const alone = await read(matrix, BUDGET);
    const after = await read(TABLE, { ...BUDGET, matrix });
    expect([[...alone.matrix], alone.unit]).toEqual([CELLS, unit]);
    expect([[...after.matrix], after.unit, after.surface, after.nodeNames]).toEqual([
      CELLS,
      unit,
      "globe",
      NAMES,
    ]);
    expect(after.notes).toContain("1 gap");
    expect(await read(matrix, { ...BUDGET, matrix: TABLE })).toEqual(after);
  },
);

test("names match in any order, among more places, and without coordinates", async () => {
  const instance = await read("name,score,depot\nOLD PIER,0,yes\nhome,4,", {
    ...BUDGET,
    matrix: NAMED,
  });
  expect([[...instance.matrix], instance.points]).toEqual([[0, 150, 120, 0], []]);
  expect(instance.notes).toContain('not among the places: "Zoo"');
});

test("a service's positions show a table in another order", async () => {
  const [head, home, zoo, pier] = TABLE.split("\n");
  const { notes } = await read([head, home, pier, zoo].join("\n"), { ...BUDGET, matrix: OSRM });
  expect(notes).toMatch(/by order.*puts "Old pier" and "Zoo" more than 300 m/s);
});

test("the budget's unit chooses between times and distances", async () => {
  expect(await read(OSRM, { budget: "1.5h" })).toMatchObject({
    unit: "s",
    budget: 5400,
    surface: "globe",
  });
  expect(await read(OSRM, { budget: "2km" })).toMatchObject({ unit: "m", budget: 2000 });
  expect(await read(OSRM, { budget: "1h", speed: "walk" })).toMatchObject({
    unit: "m",
    speed: 5000,
    budget: 60,
  });
});

test("a triangle is mirrored, and a symmetric matrix is not taken for one with names", async () => {
  const symmetric = [0, 1, 2, 1, 0, 3, 2, 3, 0];
  for (const text of [
    "0\n1,0\n2,3,0",
    "0,1,2\n,0,3\n,,0",
    "0,1,2\n1,0,3\n2,3,0",
    ",A,B,C\nA\nB,1\nC,2,3",
  ])
    expect([...(await read(text, BUDGET)).matrix]).toEqual(symmetric);
});

test("a matrix replaces an instance's metric", async () => {
  const oplib =
    "DIMENSION: 3\nCOST_LIMIT: 9\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 0\n3 2 0\nNODE_SCORE_SECTION\n1 0\n2 1\n3 1";
  expect(await read(oplib, { matrix: JSON.stringify(TIMES) })).toMatchObject({
    metric: "EXPLICIT",
    budget: 9,
    points: { length: 3 },
  });
});

test.each([
  [
    NAMED.replaceAll("Home", "Hotel")
      .replace(",Zoo,Old pier", ",Old pier,Zoo")
      .replace("Zoo,90", "Old pier,90")
      .replace("Old pier,150", "Zoo,150"),
    /no single row for "Home"/,
  ],
  ["0,1\n1,0", /2 rows for 3 places/],
  ["0,1,2\n1,0\n2,3,0", /the second file: line 2: this row of the matrix has 2 values, not 3/],
  [NAMED.replace("90", "far"), /line 3: the matrix's value must be a number, not "far"/],
  [NAMED.replace("Zoo,90", "Aquarium,90"), /line 3: the matrix has a row "Aquarium"/],
  [JSON.stringify({ code: "Ok", durations: TIMES.slice(1) }), /2 rows and 3 columns/],
  [
    JSON.stringify({
      code: "Ok",
      durations: TIMES,
      sources: SOURCES,
      destinations: SOURCES.toReversed(),
    }),
    /source 1 is not its destination 1/,
  ],
  ['{"code": "TooBig", "message": "Too many table coordinates"}', /service's error.*Too many/],
  ["[[0, 1, 2], [1, 0, true], [2, 3, 0]]", /\[1\]\[2\] must be a number/],
  [TABLE, /the second file: /],
])("bad matrix %# names its cause", async (matrix, message) => {
  await expect(read(TABLE, { ...BUDGET, matrix })).rejects.toThrow(message);
});

test.each("- -- – — ? x ∞ NA n/a #NA #N/A NaN null None inf +Inf Infinity +infinity".split(" "))(
  "%s is a missing way in TSPLIB, CSV and instance JSON alike",
  async (word) => {
    const files = [
      `DIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 5\n${word} 0`,
      `,a,b,c\na,0,5,5\nb,${word},0,5\nc,5,5,0`,
      JSON.stringify({
        format: "sopmv-instance",
        version: 2,
        metric: "EXPLICIT",
        budget: 9,
        start_set: 1,
        nodes: [{ id: 1 }, { id: 2 }],
        sets: [1, 2].map((id) => ({ id, profit: 1, nodes: [id] })),
        matrix: [
          [0, 5],
          [word, 0],
        ],
      }),
    ];
    for (const file of files) {
      const { matrix, nodes } = await read(file, BUDGET);
      expect(matrix[nodes.length]).toBe(Number.POSITIVE_INFINITY);
    }
  },
);

test("the budget of a GEO file is in km beside a matrix that has a unit", async () => {
  const geo =
    "DIMENSION: 3\nCOST_LIMIT: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 1 1\n2 1 2\n3 2 2\nNODE_SCORE_SECTION\n1 0\n2 1\n3 1";
  const matrix = "0,5,5\n5,0,5\n5,5,0";
  expect((await read(geo, { matrix })).budget).toBe(2);
  expect((await read(geo, { matrix, unit: "m" })).budget).toBe(2000);
});
