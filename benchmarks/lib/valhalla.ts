// Valhalla, as the router to compare with. scripts/benchmark installs it into build/valhalla.
import { execFileSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import type { Mode, Point } from "../../lib/model/types.ts";

const PACKAGE = resolve("build/valhalla/node_modules/@valhallajs/valhallajs");

/** As our own legs: without ferries, and the shortest on foot and by cycle. */
const COSTINGS = {
  walk: { costing: "pedestrian", options: { shortest: true, exclude_ferries: true } },
  cycle: { costing: "bicycle", options: { shortest: true, exclude_ferries: true } },
  drive: { costing: "auto", options: { exclude_ferries: true } },
};

/** Row by row. Infinity where there is no way. */
export interface Table {
  kilometres: number[];
  minutes: number[];
}

export interface Valhalla {
  table(points: Point[], mode: Mode): Promise<Table>;
  /** For that table, with the quicker of its two algorithms. */
  quickestSeconds(points: Point[], mode: Mode): Promise<number>;
  importSeconds: number;
}

type Cells = (number | null)[][];
interface Actor {
  matrix(query: object): Promise<{ sources_to_targets: { distances: Cells; durations: Cells } }>;
}

export async function secondsOf(work: () => unknown): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

async function tableBy(actor: Actor, points: Point[], mode: Mode): Promise<Table> {
  const { costing, options } = COSTINGS[mode];
  const filter = { exclude_tunnel: true, exclude_ferry: true };
  const places = points.map(({ x, y }) => ({ lon: x, lat: y, search_filter: filter }));
  const { sources_to_targets: cells } = await actor.matrix({
    sources: places,
    targets: places,
    costing,
    costing_options: { [costing]: options },
    verbose: false,
  });
  const flat = (rows: Cells): number[] =>
    rows.flat().map((cell) => cell ?? Number.POSITIVE_INFINITY);
  return {
    kilometres: flat(cells.distances),
    minutes: flat(cells.durations).map((seconds) => seconds / 60),
  };
}

/** Imports the extract on all cores, into a new folder inside `scratch`. */
export async function startValhalla(extract: string, scratch: string): Promise<Valhalla> {
  const library = createRequire(import.meta.url)(PACKAGE);
  const folder = mkdtempSync(join(scratch, "valhalla-"));
  const flags = ["--mjolnir-tile-dir", folder, "--mjolnir-tile-extract", join(folder, "none.tar")];
  const config = JSON.parse(
    execFileSync("python3", [join(PACKAGE, "valhalla_build_config"), ...flags]).toString(),
  );
  config.logging = { type: "" };
  config.service_limits.allow_hard_exclusions = true;
  for (const { costing } of Object.values(COSTINGS))
    config.service_limits[costing].max_matrix_location_pairs = 1e7;
  const path = join(folder, "config.json");
  writeFileSync(path, JSON.stringify(config));
  const program = join(PACKAGE, process.platform, process.arch, "valhalla_build_tiles");
  const importSeconds = await secondsOf(() =>
    execFileSync(program, ["-c", path, extract], { stdio: "ignore" }),
  );
  const actorWith = (algorithm: string): Actor =>
    new library.Actor({
      ...config,
      thor: { ...config.thor, source_to_target_algorithm: algorithm },
    });
  return {
    importSeconds,
    table: (points, mode) => tableBy(actorWith("select_optimal"), points, mode),
    async quickestSeconds(points, mode) {
      const times = [];
      for (const actor of ["costmatrix", "timedistancematrix"].map(actorWith))
        times.push(await secondsOf(() => tableBy(actor, points, mode)));
      return Math.min(...times);
    },
  };
}
