import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { conform } from "../formats/json.ts";
import { parseJson } from "../formats/json-faults.ts";
import { withMandatory } from "../model/edit.ts";
import { InputError } from "../model/errors.ts";
import { withTrip } from "../model/trip.ts";
import type { Defaults, Instance, SolveOptions } from "../model/types.ts";
import type { LocalTools } from "../runtime/load-tools.ts";
import { loadTools } from "../runtime/load-tools.ts";
import { affordableWorkers } from "../runtime/options.ts";
import type { Platform } from "../runtime/platform.ts";
import { FACTORS, type Study, StudyFile, type StudySolver } from "../study/study-file.ts";
import { decimal, parseFlags, pattern, positionalsOf, positive } from "./arguments.ts";
import { filesByName, readText, withFile } from "./files.ts";
import { readProblem } from "./problem.ts";
import { type Job, makeJob, runJobs } from "./runner/jobs.ts";
import { Journal } from "./runner/journal.ts";

interface Shortening {
  scale: number;
  maxSeconds: number | undefined;
  maxSeeds: number | undefined;
}

function optionsOf(
  solver: StudySolver,
  instance: Instance,
  defaults: Defaults,
  { scale, maxSeconds }: Shortening,
): SolveOptions {
  const { algorithm, iterations, tighten, seconds_per_set: perSet } = solver;
  const stated =
    solver.seconds === "paper"
      ? defaults.seconds["paper-sa"]
      : (solver.seconds ?? (perSet && perSet * Math.max(1, instance.sets.length - 1)));
  const full = stated ?? (iterations === undefined ? defaults.seconds[algorithm] : undefined);
  const seconds =
    full &&
    (solver.referee
      ? full
      : Number(Math.min(full * scale, maxSeconds ?? Number.POSITIVE_INFINITY).toPrecision(6)));
  const paper = {
    startTemperature: solver.start_temperature ?? defaults.paper.startTemperature,
    cooling: solver.cooling ?? defaults.paper.cooling,
    iterationsPerLevel: solver.iterations_per_level ?? defaults.paper.iterationsPerLevel,
    penalty: defaults.paper.penalty,
  };
  return { algorithm, seconds, iterations, tighten, paper };
}

/** By name. A file with a fleet of the study's is a problem of its own, named like "p4_m2". */
async function withFleets(
  tools: LocalTools,
  paths: Map<string, string>,
  fleets: number[] | undefined,
): Promise<Map<string, Instance>> {
  const problems = new Map<string, Instance>();
  for (const [name, path] of paths) {
    const instance = await readProblem(tools, path);
    if (!fleets) problems.set(name, instance);
    for (const vehicles of fleets ?? [])
      problems.set(`${name}_m${vehicles}`, withTrip(instance, { vehicles }).instance);
  }
  return problems;
}

/** For each problem, its runs. */
async function plan(
  tools: LocalTools,
  study: Study,
  folder: string,
  shortening: Shortening,
): Promise<Job[][]> {
  const files = [...filesByName(folder)];
  const wanted = study.instances.flatMap((text) => {
    const expression = pattern("instances", `^(?:${text})$`);
    const found = files.filter(([name]) => name === text || expression.test(name));
    if (found.length === 0)
      throw new InputError(
        `no file in ${folder} matches "${text}"; name the folder with --instances`,
      );
    return found;
  });
  const { scale, maxSeconds, maxSeeds } = shortening;
  const timing = `${scale} of the study's times${maxSeconds ? `, at most ${maxSeconds} s a run` : ""}`;
  const problems: Job[][] = [];
  for (const [name, base] of await withFleets(tools, new Map(wanted), study.vehicles)) {
    const defaults = tools.defaults(base);
    for (const percent of study.mandatory_percent ?? [null]) {
      const instance =
        percent === null
          ? base
          : withMandatory(base, tools.drawMandatory(base, percent, study.draw_seed));
      const jobs = study.solvers.flatMap((solver) => {
        const factors = Object.fromEntries(
          FACTORS.flatMap((factor) =>
            solver[factor] === undefined ? [] : [[factor, solver[factor]]],
          ),
        );
        const labels = {
          study: study.name,
          timing,
          solver: solver.name ?? solver.algorithm,
          referee: solver.referee,
          percent,
          factors,
        };
        const options = optionsOf(solver, instance, defaults, shortening);
        return (solver.seeds ?? study.seeds)
          .slice(0, maxSeeds)
          .map((seed) => makeJob(name, instance, { ...options, seed }, labels));
      });
      problems.push(jobs);
    }
  }
  return problems;
}

function readStudy(tools: LocalTools, given: string): { study: Study; folder: string } {
  const ready = join(fileURLToPath(new URL("../../studies", import.meta.url)), `${given}.json`);
  const path = !existsSync(given) && existsSync(ready) ? ready : given;
  const text = readText(tools, path);
  return withFile(path, () => {
    const study = conform(StudyFile, parseJson(text));
    const names = study.solvers.map(({ name, algorithm }) => name ?? algorithm);
    const twin = names.find((name, index) => names.indexOf(name) !== index);
    if (twin) throw new InputError(`solvers: two are called "${twin}"; give each a name`);
    return { study, folder: dirname(path) };
  });
}

function shardOf(text = "1/1"): (index: number) => boolean {
  const [own = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  if (own < 1 || own > count)
    throw new InputError(`--shard must be i/n with i from 1 to n, not "${text}"`);
  return (index) => index % count === own - 1;
}

export async function studyCommand(platform: Platform, args: string[]): Promise<number> {
  const text = { type: "string" } as const;
  const { values, positionals } = parseFlags(args, {
    instances: text,
    results: text,
    shard: text,
    jobs: text,
    "time-scale": text,
    "max-time": text,
    "max-seeds": text,
  });
  const [given] = positionalsOf(positionals, ["the study file"]);
  if (values.results === undefined)
    throw new InputError("name the file for the runs with --results");
  const isOwn = shardOf(values.shard);
  const givenLanes = positive("jobs", values.jobs);
  const tools = await loadTools(platform);
  const { study, folder } = readStudy(tools, given);
  const problems = await plan(tools, study, values.instances ?? folder, {
    scale: decimal("time-scale", values["time-scale"]) ?? 1,
    maxSeconds: decimal("max-time", values["max-time"]),
    maxSeeds: positive("max-seeds", values["max-seeds"]),
  });

  // A referee must see all runs of its problem, so then a shard takes whole problems.
  const units = study.solvers.some(({ referee }) => referee)
    ? problems
    : problems.flat().map((job) => [job]);
  const own = units.filter((_, index) => isOwn(index));
  const instances = own.flat().map((job) => job.instance);
  const lanes = givenLanes ?? affordableWorkers(platform, instances);
  if (!givenLanes && lanes < platform.cores)
    console.error(`sopmv: to save memory, runs go ${lanes} at a time; --jobs sets another number`);
  const journal = new Journal(values.results);
  const isReferee = (job: Job): boolean => job.labels?.referee ?? false;
  const settles = (job: Job): boolean =>
    !isReferee(job) && journal.entries.get(job.key)?.result.status !== "unknown";
  await runJobs(
    platform,
    tools,
    own.flat().filter((job) => !isReferee(job)),
    journal,
    lanes,
  );
  await runJobs(
    platform,
    tools,
    own
      .filter((jobs) => !jobs.some(settles))
      .flat()
      .filter(isReferee),
    journal,
    lanes,
  );
  console.log(
    `${journal.entries.size} runs in ${values.results}; sopmv report makes their tables and figures`,
  );
  return 0;
}
