import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { readContent } from "../../lib/formats/content.ts";
import { travelIn } from "../../lib/formats/matrices/travel.ts";
import { readDelimited } from "../../lib/formats/tables/delimited.ts";
import { giveUp } from "../../lib/model/large-arrays.ts";
import { withEarlyWorker } from "../../lib/runtime/early-worker.ts";
import { startSolving } from "../../lib/runtime/solving.ts";
import { pack, unpack } from "../../wasm/packed.ts";
import { load, platform, tools, watchedPlatform } from "../support/api.ts";
import { scratchFolder, sopmv, TOWN } from "../support/cli.ts";
import { check, read, solve } from "../support/same-thread.ts";

const SIZE = 200;
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const cost = (from, to) => (from === to ? 0 : 100 + ((from * 7919 + to * 104_729) % 90_001));
const name = (index) => `Café ${index}`;

/** `cell` words a cost, and `columns` lists the places in the order of their columns. */
function grid({ cell = String, by = ",", label = name, top = true, side = true, columns }) {
  const order = columns ?? many(SIZE, (index) => index);
  const rows = many(SIZE, (from) => [
    ...(side ? [label(from)] : []),
    ...order.map((to) => cell(cost(from, to), from, to)),
  ]);
  const head = [...(side ? [""] : []), ...order.map(label)];
  return [...(top ? [head] : []), ...rows].map((row) => `${row.join(by)}\n`).join("");
}

const plainOf = ({ matrices, above }) => ({
  above,
  matrices: matrices.map((matrix) => ({ ...matrix, cells: matrix.cells.join() })),
});
const contentOf = (text, options = {}, notes = []) =>
  readContent(tools, Buffer.from(text), options, notes);
const withComma = (digits) => (value) => (value / 10 ** digits).toFixed(digits).replace(".", ",");

test.each([
  ["names on both sides", grid({})],
  ["no names", grid({ top: false, side: false })],
  ["names above", grid({ side: false })],
  ["names at the side", grid({ top: false })],
  ["ids", grid({ label: (index) => index + 1 })],
  ["quoted names", grid({ label: (index) => `"Pier ""${index}"", east"` })],
  ["columns in another order", grid({ columns: many(SIZE, (index) => (index * 3) % SIZE) })],
  ["a title, a budget and CRLF", `Time (min)\nbudget,90\n\n${grid({})}`.replaceAll("\n", "\r\n")],
  ["a delimiter at each line's end", grid({ by: "\t" }).replaceAll("\n", "\t\n")],
  ["three decimals", grid({ cell: (value) => (value / 1000).toFixed(3) })],
  ["decimal commas", grid({ cell: withComma(2), by: ";" })],
  ["all digits of a double", grid({ cell: (value) => value / 7 })],
  ["exponents and padding", grid({ cell: (value) => ` ${(value / 7).toExponential(8)}` })],
  ["gaps", grid({ cell: (value) => ["", "NA", "-1", "inf", "x"][value % 50] ?? value })],
  ["one triangle", grid({ cell: (value, from, to) => (from < to ? "" : `${value}.25`) })],
])("a large matrix with %s is read from its bytes as a small one is", async (_, text) => {
  const content = await contentOf(text);
  expect(content.kind).toBe("matrix");
  const general = travelIn({ kind: "table", table: readDelimited(text) }, {}, true);
  expect(plainOf(content.travel)).toEqual(plainOf(general));
});

test.each([
  ["units in its cells", grid({ cell: (value) => `${value} m` })],
  ["a doubtful mark", grid({ cell: (value) => `1,${100 + (value % 900)}`, by: ";" })],
  ["marks of thousands", grid({ cell: (value) => (value / 4).toLocaleString("de"), by: ";" })],
  ["a short row", grid({}).replace(/,\d+\n$/, "\n")],
  ["a long row", grid({}).replace(/\n$/, ",5\n")],
  ["a word in a cell", grid({ cell: (value, from) => (from === 150 ? "far" : value) })],
])("a large matrix with %s is left to the general reader", async (_, text) => {
  expect((await contentOf(text)).kind).toBe("table");
});

test("a large matrix keeps its notes, its names and its faults' lines", async () => {
  const places = `name,score\n${many(SIZE, (index) => `${name(SIZE - 1 - index)},1`).join("\n")}`;
  const notes = [];
  const options = { budget: 5000, depot: name(0), onNote: (note) => notes.push(note) };
  const { matrix } = await read(places, { ...options, matrix: Buffer.from(grid({}), "latin1") });
  expect(matrix[1]).toBe(cost(SIZE - 1, SIZE - 2));
  expect(notes.filter((note) => note.includes("Windows-1252"))).toHaveLength(1);
  const faulty = grid({ cell: (value, from) => (from === 150 ? "far" : value) });
  await expect(read(places, { ...options, matrix: faulty })).rejects.toThrow("line 152");
});

const oplib = (size) =>
  [
    `DIMENSION: ${size}\nCOST_LIMIT: 9000\nEDGE_WEIGHT_TYPE: EXPLICIT`,
    "EDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION",
    ...many(size, (from) => many(size, (to) => cost(from, to)).join(" ")),
    "NODE_SCORE_SECTION",
    ...many(size, (index) => `${index + 1} ${index % 9}`),
  ].join("\n");

test("the API leaves its caller's bytes and matrix whole", async () => {
  const bytes = new TextEncoder().encode(oplib(500));
  const { length } = bytes;
  const instance = await read(bytes);
  const { nodes, profit } = await solve(instance, { iterations: 20, workers: 2 });
  expect([bytes.length, instance.matrix.length]).toEqual([length, 500 ** 2]);
  expect(await check(instance, nodes)).toMatchObject({ fault: null, profit });
});

test("what was given up is freed, and each worker still gets the matrix", async () => {
  const bytes = giveUp(new TextEncoder().encode(oplib(500)));
  const { instance } = tools.readTsplib(bytes, {});
  expect(bytes.length).toBe(0);
  const kept = { ...instance, matrix: instance.matrix.slice() };
  giveUp(instance.matrix);
  const result = await startSolving(platform, instance, { iterations: 20, workers: 2 }).result;
  expect(instance.matrix.length).toBe(0);
  expect(result).toMatchObject({ iterations: 40, notes: [] });
  expect(tools.check(kept, result.nodes)).toMatchObject({ fault: null, profit: result.profit });
});

test("the command describes its tour though it has handed a large matrix over", () => {
  const path = join(scratchFolder(onTestFinished), "large.oplib");
  writeFileSync(path, oplib(1001));
  expect(sopmv("solve", path, "--iterations=20")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^length +\d+ of 9000$/m),
  });
});

test("packing keeps every field, and a line break in a name shifts no other", async () => {
  const trip = await read(readFileSync("tests/fixtures/instance-2.json"));
  const town = load(TOWN);
  town.sets[2].centre = { x: 0.5, y: -3 };
  for (const instance of [trip, town]) expect(unpack(pack(instance))).toStrictEqual(instance);
  town.sets[1].name = "Two\nlines 🏰";
  const names = tools
    .readTsplib(Buffer.from(tools.write(town)), {})
    .instance.sets.map(({ name }) => name);
  expect(names).toEqual(town.sets.map(({ name }) => name.replace("\n", " ")));
  expect(tools.withProfits(town, "one").sets[1]).toEqual({ ...town.sets[1], profit: 1 });
});

test("an early worker is the first to be used, unless it has died", async () => {
  const [healthy, failing] = [watchedPlatform(), watchedPlatform()];
  const hosts = [healthy, failing].map(withEarlyWorker);
  const died = vi.fn();
  failing.threads[0].onFailure(died);
  failing.threads[0].terminate();
  await vi.waitUntil(() => died.mock.calls.length > 0, 20_000);
  for (const host of hosts)
    expect((await startSolving(host, load(TOWN), { workers: 1 }).result).profit).toBe(465);
  expect([healthy.threads.length, failing.threads.length]).toEqual([1, 2]);
});
