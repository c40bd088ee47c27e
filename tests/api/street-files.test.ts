// The readers of extracts: their forms, their faults, and what is made of them besides a matrix.

import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { polygonContains } from "d3-polygon";
import { describe, expect, onTestFinished, test } from "vitest";
import { isExtract } from "../../lib/formats/extracts.ts";
import { tableOf } from "../../lib/streets/attraction-table.ts";
import { blockOf, forEachBlock } from "../../lib/streets/osm/pbf-blocks.ts";
import { tools } from "../support/api.ts";
import { hasData, SHARED, scratchFolder } from "../support/cli.ts";
import { asJson, asPbf, asXml, drawnMap } from "../support/drawn-map.ts";
import { generator } from "../support/generator.ts";
import { read } from "../support/reading.ts";

const STREET = "highway=residential";
const { elements, table } = drawnMap(
  ["a1bc2d", " g-h  ", "e----f"],
  { abcd: STREET, aefd: STREET, gh: "waterway=river" },
  { b: "barrier=bollard", e: "amenity=cafe name=Tom & Ann opening_hours=Mo-Fr 09:00-17:00" },
);
const SQUARE = { type: "multipolygon", highway: "pedestrian" };
elements.push({ type: "relation", id: 1, members: [{ type: "way", ref: 3 }], tags: SQUARE });
const PBF = await asPbf(elements);
const services = await tools.streets();
const routed = (streets, mode = "drive") => read(table, { streets, mode, budget: "5km" });

function withGeometry() {
  const nodes = new Map(
    elements.filter(({ lat }) => lat !== undefined).map((node) => [node.id, node]),
  );
  const geometryOf = (ids) => ids.map((id) => ({ lat: nodes.get(id).lat, lon: nodes.get(id).lon }));
  return elements
    .filter(({ tags }) => tags)
    .map((element) =>
      element.nodes ? { ...element, geometry: geometryOf(element.nodes) } : element,
    );
}

test.each([
  ["XML", asXml(elements)],
  ["XML with a mark and a comment first", `\uFEFF<!-- saved -->${asXml(elements).slice(21)}`],
  ["XML with the ways before the nodes", asXml(elements.toReversed())],
  ["XML with positions in the ways", asXml(withGeometry())],
  [
    "XML from an editor",
    asXml([...elements, { ...elements.at(-4), id: -1, nodes: [97, 100], action: "delete" }]),
  ],
  ["JSON", asJson(elements)],
  ["JSON with the ways before the nodes", asJson(elements.toReversed())],
  ["JSON with positions in the ways", asJson(withGeometry())],
  ["PBF", PBF],
  ["PBF in a Blob", new Blob([PBF])],
])("%s", async (_, streets) => {
  expect((await routed(streets, "walk")).matrix[1]).toBe(0.3);
  expect((await routed(streets, "drive")).matrix[1]).toBe(1.1);
  expect(await isExtract(new Blob([streets]))).toBe(true);
});

test("a list of places from Overpass is still a table, and an extract alone is not", async () => {
  const square = {
    type: "way",
    nodes: [1, 2],
    center: { lat: 1, lon: 1 },
    tags: { name: "Square", highway: "pedestrian" },
  };
  const places = asJson([{ type: "node", lat: 1, lon: 1.01, tags: { name: "Inn" } }, square]);
  expect((await read(places, { depot: 1, budget: 5 })).nodeNames).toEqual(["Inn", "Square"]);
  for (const extract of [PBF, asXml(elements), asJson(elements)])
    await expect(read(extract)).rejects.toThrow(/is an OpenStreetMap extract.*Give \[streets\]/);
});

test("a packed extract is named as one", async () => {
  await expect(read(gzipSync(asXml(elements)))).rejects.toThrow(/as the streets, and unpacked/);
});

/** Claims a size without having it. */
const ofSize = (content, size) =>
  Object.defineProperty(new Blob([content]), "size", { value: size });
const TIMEOUT = 'runtime error: Query timed out in "query" at line 1 after 181 seconds.';

test.each([
  ["a cut-off PBF", PBF.subarray(0, -9), /cut off/],
  ["a cut-off XML", asXml(elements).slice(0, -40), /cut off/],
  ["a cut-off JSON", asJson(elements).slice(0, -30), /cut off/],
  ["a PBF with a changed byte", PBF.with(-12, PBF.at(-12) ^ 1), /damaged in the block at byte \d+/],
  ["XML with a broken tag", asXml(elements).replace("</way>", "</wa>"), /damaged in way "1"/],
  ["a node off the globe", asXml([{ type: "node", id: 7, lat: 91, lon: 0 }]), /node "7" needs/],
  ["XML that Overpass broke off", asXml(elements, `<remark>${TIMEOUT}</remark>`), /timed out/],
  ["JSON that Overpass broke off", asJson(elements, { remark: TIMEOUT }), /timed out/],
  [
    "Overpass's page of errors",
    "<?xml version='1.0'?>\n<!DOCTYPE html><html>",
    /not an OpenStreetMap extract/,
  ],
  ["an empty file", "", /not an OpenStreetMap extract/],
  ["an archive", "BZh91AY", /unpack it/],
  ["one without elements", asXml([]), /no streets/],
  ["one without streets", asXml(elements.filter(({ tags }) => !tags?.highway)), /no streets/],
  ["one of another town", readFileSync("instances/river-town.osm"), /does not cover.*latitudes 44/],
  ["too large a PBF", ofSize(PBF, 2 ** 31 + 1), /over 2 GB, which is the limit/],
  ["too large a JSON", ofSize(asJson(elements), 2 ** 27 + 1), /over 128 MB/],
])("%s is refused", async (_, streets, cause) => {
  await expect(routed(streets)).rejects.toMatchObject({
    name: "InputError",
    message: expect.stringMatching(cause),
  });
});

test("a region is cut to the surroundings of the places", async () => {
  const far = Array.from({ length: 3000 }, (_, id) => ({
    type: "node",
    id: 1000 + id,
    lat: 0.5,
    lon: 10 + id / 7919,
  }));
  const road = {
    type: "way",
    id: 99,
    nodes: far.map(({ id }) => id),
    tags: { highway: "primary" },
  };
  const whole = await routed(asXml([...far, ...elements, road]));
  expect(whole.streets.map.length).toBeLessThan(1000);
  expect(whole.matrix[1]).toBe(1.1);
});

test("an extract's named places become a table, in which a kind may be one set", async () => {
  const { elements: town } = drawnMap(
    ["ab cd e", "hg f   "],
    { abgha: "tourism=museum", cde: STREET },
    {
      c: "tourism=hotel name=Inn",
      d: "amenity=cafe name=Tom & Ann opening_hours=Mo-Fr 09:00-17:00",
      e: "amenity=cafe name=Bean",
      f: "amenity=cafe",
    },
  );
  town.find(({ tags }) => tags?.tourism === "museum").tags.name = "=Mill";
  const places = await services.attractions(new Blob([asXml(town)]));
  expect(places.map(({ name, kind, hours }) => [name, kind, hours])).toEqual([
    ["=Mill", "museum", ""],
    ["Bean", "café", ""],
    ["Inn", "hotel", ""],
    ["Tom & Ann", "café", "Mo-Fr 09:00-17:00"],
  ]);
  expect(places[0].x).toBeCloseTo(10.00045, 5);
  const chosen = tableOf({ start: places[2], places, anyOneOf: ["café"] });
  const instance = await read(chosen, { budget: "2h", speed: "walk", depart: "09:00" });
  expect(instance.nodeNames).toEqual(["Inn", "=Mill", "Bean", "Tom & Ann"]);
  expect(instance.sets.map(({ nodes }) => nodes)).toEqual([[1], [2], [3, 4]]);
  expect(instance.weeklyHours[3]).not.toEqual([]);
});

describe("water is drawn on the side without streets", () => {
  async function isWater(rows, ways, layer) {
    const map = drawnMap(rows, ways);
    const corner = drawnMap([...rows.slice(1).fill(""), "1".padStart(rows[0].length)], {});
    const [, lat, lon] = corner.table.split("\n")[1].split(",");
    const bounds = `<bounds minlat="${lat}" minlon="10" maxlat="0" maxlon="${lon}"/>`;
    const { points } = await read(map.table, { streets: asXml(map.elements, bounds), budget: 1 });
    const rings = [[]];
    const drawn = services.scenery()[layer].points;
    for (let at = 0; at < drawn.length; at += 2)
      Number.isNaN(drawn[at]) ? rings.push([]) : rings.at(-1).push([drawn[at], drawn[at + 1]]);
    return points.map(
      ({ x, y }) =>
        rings.filter((ring) => ring.length > 0 && polygonContains(ring, [x, y])).length % 2 === 1,
    );
  }
  const SHORE = ["    c     ", " a1 |  2  ", " |  d-e   ", " b  3 |   ", "      f   "];

  test.each(["cd ef de", "fe dc de"])("a coast in the pieces %s", async (pieces) => {
    const coast = Object.fromEntries(pieces.split(" ").map((way) => [way, "natural=coastline"]));
    expect(await isWater(SHORE, { ab: STREET, ...coast }, "sea")).toEqual([false, true, false]);
  });

  test("a lake that the extract has cut", async () => {
    const lake = { ab: STREET, "?cdef?": "natural=water" };
    expect(await isWater(SHORE, lake, "water")).toEqual([false, true, false]);
  });

  test("the sea around an island", async () => {
    const rows = ["        ", " c---d  ", " |a1b|2 ", " f---e  ", "        "];
    const island = { ab: STREET, cfedc: "natural=coastline" };
    expect(await isWater(rows, island, "sea")).toEqual([false, true]);
  });
});

describe("damaged copies give streets or an InputError", () => {
  const ROUNDS = Number(process.env.SOPMV_MUTATIONS ?? 150);
  const WORDS = [
    "null",
    "[]",
    "{}",
    '""',
    "-1",
    "0",
    "1e999",
    "99999999999999999999",
    '"__proto__"',
    "<",
    "way",
  ];

  function changeBytes(bytes, draw) {
    const changed = [...bytes];
    for (let count = 1 + draw(3); count > 0; count -= 1)
      changed.splice(
        draw(changed.length),
        draw(3),
        ...Array.from({ length: draw(3) }, () => draw(256)),
      );
    return Uint8Array.from(changed);
  }

  /** Behind the checksum, which would stop nearly all. */
  async function changeBlocks(draw) {
    const parts = [];
    await forEachBlock(new Blob([PBF]), (type, content) =>
      parts.push(...blockOf(type, draw(3) === 0 ? changeBytes(content, draw) : content)),
    );
    return new Blob(parts);
  }

  function changeWords(text, draw) {
    const words = text.match(/"[^"]*"|[\w.-]+|./gs);
    const places = [...words.keys()].filter((index) => /\w/.test(words[index]));
    const any = () => places[draw(places.length)];
    for (let count = 1 + draw(3); count > 0; count -= 1)
      words[any()] = draw(2) === 0 ? words[any()] : WORDS[draw(WORDS.length)];
    return words.join("");
  }

  test.each([
    ["PBF", (draw) => changeBytes(PBF, draw)],
    ["the blocks of a PBF", changeBlocks],
    ["XML", (draw) => changeWords(asXml(elements), draw)],
    ["JSON", (draw) => changeWords(asJson(draw(2) ? elements : withGeometry()), draw)],
  ])("%s", { timeout: 200 * ROUNDS }, async (name, damaged) => {
    const draw = generator(name.length);
    for (let round = 0; round < ROUNDS; round += 1) {
      const file = new Blob([await damaged(draw)]);
      const refuse = (error) =>
        void expect(error.name, `round ${round}: ${error.stack}`).toBe("InputError");
      await services.attractions(file).catch(refuse);
      const instance = await routed(file, ["walk", "cycle", "drive"][draw(3)]).catch(refuse);
      if (!instance) continue;
      tools.validate(instance);
      services.scenery();
    }
  });
});

const hasOsmium = spawnSync("osmium", ["--version"]).status === 0;

describe.skipIf(!hasData("osm", "streets"))("real extracts", () => {
  const extractOf = (area) => join(SHARED, "data/osm", `${area}.osm.pbf`);
  const onStreets = (area, streets, mode) =>
    read(readFileSync(join(SHARED, "data/streets", `${area}.csv`)), { streets, mode, budget: 5 });

  test.each([
    ["lauf", "walk", 0.015],
    ["london", "walk", 0.015],
    ["london", "cycle", 0.04],
    ["malta", "drive", 0.04],
  ])("%s, %s: the median leg is that of Valhalla", async (area, mode, most) => {
    const { matrix } = await onStreets(area, readFileSync(extractOf(area)), mode);
    const { metres } = JSON.parse(
      readFileSync(join(SHARED, "data/streets", `${area}-${mode}.json`)),
    );
    const differences = metres
      .flat()
      .flatMap((theirs, cell) =>
        theirs > 200 ? [Math.abs((1000 * matrix[cell]) / theirs - 1)] : [],
      )
      .sort((a, b) => a - b);
    expect(differences[differences.length >> 1]).toBeLessThan(most);
  });

  test.skipIf(!hasOsmium)(
    "osmium's other forms of one, and of the kept map, give the same legs",
    async () => {
      const folder = scratchFolder(onTestFinished);
      const { matrix, streets } = await onStreets(
        "helsinki",
        readFileSync(extractOf("helsinki")),
        "walk",
      );
      writeFileSync(join(folder, "kept.pbf"), Buffer.from(streets.map, "base64"));
      for (const command of [
        `cat ${extractOf("helsinki")} -f osm`,
        `cat ${extractOf("helsinki")} -f pbf,pbf_dense_nodes=false,pbf_compression=none`,
        `add-locations-to-ways ${extractOf("helsinki")} --ignore-missing-nodes -f pbf`,
        `cat ${folder}/kept.pbf -f osm`,
      ]) {
        const { stdout } = spawnSync("osmium", command.split(" "), { maxBuffer: 2 ** 26 });
        expect((await onStreets("helsinki", stdout, "walk")).matrix, command).toEqual(matrix);
      }
    },
  );
});
