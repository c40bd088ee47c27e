// Our legs and our speed against Valhalla's, in one run.
import { mkdtempSync, openAsBlob, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import type { Instance, Mode } from "../../lib/model/types.ts";
import { readInstance } from "../../lib/runtime/read.ts";
import { tableOf } from "../../lib/streets/attraction-table.ts";
import { WORLD } from "../../lib/streets/box.ts";
import { cut } from "../../lib/streets/cut.ts";
import { writePbf } from "../../lib/streets/osm/write-pbf.ts";
import { instantiateStreets } from "../../wasm/streets/load.ts";
import { cost } from "../lib/command-cost.ts";
import { platform, tools } from "../lib/harness.ts";
import { percent, type Rows, seconds, times } from "../lib/manual.ts";
import { dataPath } from "../lib/public-data.ts";
import { ParkMiller } from "../lib/random.ts";
import { secondsOf, startValhalla } from "../lib/valhalla.ts";

/** The speeds by car were chosen on `malta`. These have no table, so their sights are the places. */
const UNTUNED = ["heidelberg", "porto"];
const GROUPS: [Mode, string[]][] = [
  ["walk", ["helsinki", "lauf", "london", "monaco", "valletta"]],
  ["cycle", ["lauf", "london"]],
  ["drive", ["malta"]],
  ["drive", UNTUNED],
];
const SHORTEST_PAIR_KM = 0.2;
const TABLE_SIZE = 1000;

const scratch = mkdtempSync(join(tmpdir(), "sopmv-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

const extractOf = (area: string): string =>
  resolve(dataPath("osm", `${area === "valletta" ? "malta" : area}.osm.pbf`));
const placesOf = (area: string): string => resolve(dataPath("streets", `${area}.csv`));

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

/** The median and the 90th percentile of their sizes. */
function quantiles(differences: number[]): string[] {
  const sizes = differences.map(Math.abs).sort((a, b) => a - b);
  return [0.5, 0.9].map((share) =>
    percent(100 * (sizes[Math.floor(share * (sizes.length - 1))] ?? 0), 1),
  );
}

/** As shares of Valhalla's, by what is compared. */
async function differencesIn(area: string, mode: Mode): Promise<Record<string, number[]>> {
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
  const plain = mode === "walk" && (await routed(table, await withoutSquares(file), mode));
  return {
    Length: against(ours.matrix, theirs.kilometres),
    ...(ours.travelTimes && { Time: against(ours.travelTimes, theirs.minutes) }),
    ...(plain && { "Length without our squares": against(plain.matrix, theirs.kilometres) }),
  };
}

export async function streets(): Promise<Rows> {
  const rows: Rows = [["Mode", "Areas", "Compared", "Median", "90th percentile"]];
  for (const [mode, areas] of GROUPS) {
    const all: Record<string, number[]>[] = [];
    for (const area of areas) all.push(await differencesIn(area, mode));
    const names = areas.map((area) => `\`${area}\``).join(", ");
    for (const what of Object.keys(all[0] ?? {}))
      rows.push([`\`${mode}\``, names, what, ...quantiles(all.flatMap((one) => one[what] ?? []))]);
  }
  return rows;
}

const against = (label: string, ours: number, theirs: number): Rows[number] => [
  label,
  seconds(ours),
  seconds(theirs),
  times(theirs / ours),
];

/** Both routers have read the extract. Our time includes building the graph, and Valhalla's does not. */
async function matrix(): Promise<Rows[number]> {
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
  return against("A matrix of 1,000 places on foot in `munchen`", ours, theirs);
}

export async function streetSpeed(): Promise<Rows> {
  const flags = "--budget 8h --depart 09:00 --visit 20min --time 0.1 --workers 1";
  const command = `solve ${placesOf("malta")} --streets ${extractOf("malta")} ${flags}`;
  const file = await openAsBlob(extractOf("malta"));
  const { points } = await routed(await tableFor("malta"), file, "drive");
  const valhalla = await startValhalla(extractOf("malta"), scratch);
  const rows: Rows = [["Task", "sopmv", "Valhalla", "Times as fast"], await matrix()];
  for (const mode of ["drive", "walk"] as const) {
    const ours = cost(`${command} --mode ${mode}`, scratch).seconds;
    const theirs = valhalla.importSeconds + (await valhalla.quickestSeconds(points, mode));
    rows.push(against(`100 places in \`malta\` from the file, \`${mode}\``, ours, theirs));
  }
  return rows;
}
