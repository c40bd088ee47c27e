// Ratios of speed, each from runs of the same iterations.
import { execFileSync } from "node:child_process";
import type { Instance } from "../../lib/model/types.ts";
import { nodePlatform } from "../../lib/runtime/node/platform.ts";
import { startSolving } from "../../lib/runtime/solving.ts";
import { loadSop, mean, NODE_FOLDER, platform, QUICK_SET, sopPath, tools } from "../lib/harness.ts";
import { type Rows, times } from "../lib/manual.ts";
import { loadTeamProblem, teamProblems } from "../lib/team-data.ts";

const ITERATIONS = 150_000;
const NATIVE = "build/avx2/benchmarks";
const TEAM_SAMPLE = [
  "p4.2.n (2 vehicles)",
  "rd400_gen2_m2 (2 vehicles)",
  "r104 (4 vehicles)",
  "pr16 (3 vehicles)",
  "157rat783_T60_p2 (3 vehicles)",
  "115rat575_T80_p2_m2",
];
const scalarPlatform = nodePlatform(NODE_FOLDER, false);

/** Iterations a second, with SIMD and without. */
async function rates(instance: Instance): Promise<{ simd: number; scalar: number }> {
  const options = { iterations: ITERATIONS, workers: 1 };
  const simd = await startSolving(platform, instance, options).result;
  const scalar = await startSolving(scalarPlatform, instance, options).result;
  if (simd.nodes.join() !== scalar.nodes.join())
    throw new Error(`${instance.name}: the plans differ`);
  return { simd: simd.iterations / simd.seconds, scalar: scalar.iterations / scalar.seconds };
}

async function allRates(instances: Instance[]): Promise<{ simd: number; scalar: number }[]> {
  const all = [];
  // The first run of a core pays for compiling it.
  for (const instance of [...instances.slice(0, 1), ...instances]) all.push(await rates(instance));
  return all.slice(1);
}

const native = (program: string, ...flags: string[]): number =>
  Number(execFileSync(`${NATIVE}/${program}`, flags));

export async function speed(): Promise<Rows> {
  const sample = [...teamProblems()].filter(([name]) => TEAM_SAMPLE.includes(name));
  const tours = await allRates(QUICK_SET.map(loadSop));
  const teams = await allRates(
    await Promise.all(sample.map(([, problem]) => loadTeamProblem(tools, problem))),
  );
  const overNative = QUICK_SET.map(
    (name, index) =>
      Number(tours[index]?.simd) / native("fast_rate", sopPath(name), String(ITERATIONS)),
  );
  const gain = (all: typeof tours): string =>
    times(mean(all.map(({ simd, scalar }) => simd / scalar)));
  return [
    ["Comparison", "Times as fast"],
    ["One tour: with SIMD against without", gain(tours)],
    ["Several vehicles: with SIMD against without", gain(teams)],
    ["One tour: WebAssembly against native code with AVX2", times(mean(overNative))],
    [
      "The paper's annealing: our decoder against a plain one",
      times(native("decoder_rates", sopPath("217vm1084_T60_p2"))),
    ],
  ];
}
