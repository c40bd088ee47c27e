// streets [malta|agreement|table]... compares our legs and our speed with Valhalla's, in one run.
import { mkdtempSync, openAsBlob, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Instance, Mode } from "../lib/model/types.ts";
import { readInstance } from "../lib/runtime/read.ts";
import { tableOf } from "../lib/streets/attraction-table.ts";
import { WORLD } from "../lib/streets/box.ts";
import { cut } from "../lib/streets/cut.ts";
import { writePbf } from "../lib/streets/osm/write-pbf.ts";
import { instantiateStreets } from "../wasm/streets/load.ts";
import { cost, described } from "./lib/command-cost.ts";
import { platform, tools } from "./lib/harness.ts";
import { SHARED } from "./lib/public-data.ts";
import { ParkMiller } from "./lib/random.ts";
import { secondsOf, startValhalla } from "./lib/valhalla.ts";

const AREAS: Record<Mode, string[]> = {
  walk: ["helsinki", "lauf", "london", "monaco", "valletta"],
  cycle: ["lauf", "london"],
  drive: ["malta"],
};
/** The speeds by car were chosen on `malta`. These have no table, so their sights are the places. */
const UNTUNED = ["heidelberg", "porto"];
const SHORTEST_PAIR_KM = 0.2;
const TABLE_SIZE = 1000;

const scratch = mkdtempSync(join(tmpdir(), "sopmv-"));
const extractOf = (area: string): string =>
  resolve(SHARED, "data/osm", `${area === "valletta" ? "malta" : area}.osm.pbf`);
const placesOf = (area: string): string => resolve(SHARED, "data/streets", `${area}.csv`);

async function routed(table: string, streets: Blob, mode: Mode): Promise<Instance> {
  const options = { streets, mode, budget: "5km", depot: 1, columns: { set: null } };
  return (await readInstance(tools, new TextEncoder().encode(table), options, String)).instance;
}

async function tableFor(area: string): Promise<string> {
  if (!UNTUNED.includes(area)) return readFileSync(placesOf(area), "utf8");
  const all = await (await tools.streets()).attractions(await openAsBlob(extractOf(area)));
  const step = Math.ceil(all.length / 100);
  return tableOf({ places: all.filter((_, index) => index % step === 0), anyOneOf: [] });
}

/** Valhalla uses neither the inside of a square nor its edge. */
async function withoutSquares(file: Blob): Promise<Blob> {
  const keys = (await instantiateStreets(await platform.loadStreets())).routingKeys();
  const map = await cut(file, WORLD, keys, () => {});
  return writePbf({
    ...map,
    tags: map.tags.map((tags) => (tags.area === "yes" ? {} : tags)),
    areas: { ...map.areas, tags: map.areas.tags.map(() => 0) },
  });
}

function quantiles(differences: number[]): string {
  const at = (sorted: number[], share: number): string =>
    `${(100 * (sorted[Math.floor(share * (sorted.length - 1))] ?? 0)).toFixed(1)}%`;
  const sizes = differences.map(Math.abs).sort((a, b) => a - b);
  const signed = differences.toSorted((a, b) => a - b);
  return `median ${at(sizes, 0.5)} (${at(signed, 0.5)} with its sign), 90th percentile ${at(sizes, 0.9)}`;
}

async function agreement(): Promise<void> {
  for (const [mode, areas] of Object.entries(AREAS) as [Mode, string[]][]) {
    const pooled: number[] = [];
    for (const area of [...areas, ...(mode === "drive" ? UNTUNED : [])]) {
      const [table, file] = [await tableFor(area), await openAsBlob(extractOf(area))];
      const ours = await routed(table, file, mode);
      const theirs = await (await startValhalla(extractOf(area), scratch)).table(ours.points, mode);
      const cells = [...ours.matrix.keys()].filter((cell) => {
        const length = theirs.kilometres[cell] ?? 0;
        const isPair = cell % (ours.nodes.length + 1) !== 0;
        return (
          isPair && length > SHORTEST_PAIR_KM && Number.isFinite(length + (ours.matrix[cell] ?? 0))
        );
      });
      const against = (own: ArrayLike<number>, other: number[]): number[] =>
        cells.map((cell) => (own[cell] ?? 0) / (other[cell] ?? 1) - 1);
      const lengths = against(ours.matrix, theirs.kilometres);
      const gaps = (all: Iterable<number>): number => [...all].filter((x) => x === 1 / 0).length;
      console.log(`${mode}, ${area}: ${cells.length} pairs, ${quantiles(lengths)}`);
      console.log(`  no way: ${gaps(ours.matrix)} for us, ${gaps(theirs.kilometres)} for Valhalla`);
      if (ours.travelTimes)
        console.log(`  times: ${quantiles(against(ours.travelTimes, theirs.minutes))}`);
      if (mode === "walk") {
        const plain = await routed(table, await withoutSquares(file), mode);
        console.log(`  without squares: ${quantiles(against(plain.matrix, theirs.kilometres))}`);
      }
      const sizes = lengths.map(Math.abs);
      const worst = cells[sizes.indexOf(Math.max(...sizes))] ?? 0;
      const ends = [Math.floor(worst / ours.nodes.length), worst % ours.nodes.length];
      console.log(
        `  worst: ${ends.map((end) => ours.nodeNames[end]).join(" to ")}, ${ours.matrix[worst]} km against ${theirs.kilometres[worst]}`,
      );
      if (areas.includes(area)) pooled.push(...lengths);
    }
    if (areas.length > 1) console.log(`${mode}, all: ${quantiles(pooled)}`);
  }
}

/** Both routers have read the extract. Our time includes building the graph, and Valhalla's does not. */
async function table(): Promise<void> {
  const random = new ParkMiller(1);
  const rows = Array.from(
    { length: TABLE_SIZE },
    (_, id) => `${id},${48.132 + 0.011 * random.unit()},${11.566 + 0.02 * random.unit()}`,
  );
  const file = await openAsBlob(extractOf("munchen"));
  const instance = await routed(["name,latitude,longitude", ...rows].join("\n"), file, "cycle");
  const [services, valhalla] = [
    await tools.streets(),
    await startValhalla(extractOf("munchen"), scratch),
  ];
  const ours = await secondsOf(() => services.route(instance, { mode: "walk" }));
  const theirs = await valhalla.quickestSeconds(instance.points, "walk");
  console.log(
    `${TABLE_SIZE} by ${TABLE_SIZE} on foot in munchen: ${ours.toFixed(2)} s against ${theirs.toFixed(1)} s, ${(theirs / ours).toFixed(1)} times as fast`,
  );
}

/** It comes first, since a command inherits the peak memory of the process that starts it. */
async function malta(): Promise<void> {
  const flags = "--budget 8h --depart 09:00 --visit 20min --time 0.1 --workers 1";
  const command = `solve ${placesOf("malta")} --streets ${extractOf("malta")} ${flags}`;
  const runs = (["drive", "walk"] as const).map((mode) => ({
    mode,
    ours: cost(`${command} --mode ${mode}`, scratch),
  }));
  const file = await openAsBlob(extractOf("malta"));
  const { points } = await routed(await tableFor("malta"), file, "drive");
  const valhalla = await startValhalla(extractOf("malta"), scratch);
  for (const { mode, ours } of runs) {
    const theirs = valhalla.importSeconds + (await valhalla.quickestSeconds(points, mode));
    console.log(
      `malta, ${mode}: ${described(ours)}, against ${theirs.toFixed(1)} s (${valhalla.importSeconds.toFixed(1)} s of it the import), ${(theirs / ours.seconds).toFixed(1)} times as fast`,
    );
  }
}

try {
  const asked = process.argv.slice(2);
  for (const [name, part] of Object.entries({ malta, agreement, table }))
    if (asked.length === 0 || asked.includes(name)) await part();
} finally {
  rmSync(scratch, { recursive: true });
}
