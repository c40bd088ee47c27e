import { setImmediate } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { planOf } from "../formats/claim.ts";
import { InputError } from "../model/errors.ts";
import { giveUp } from "../model/large-arrays.ts";
import type { Snapshot, SolveOptions, Tour } from "../model/types.ts";
import { formatNumber } from "../model/wording.ts";
import { withEarlyWorker } from "../runtime/early-worker.ts";
import { loadTools } from "../runtime/load-tools.ts";
import type { Platform } from "../runtime/platform.ts";
import { type Solving, startSolving } from "../runtime/solving.ts";
import { adviceOnStreets } from "../streets/overpass.ts";
import {
  type Parsed,
  parseFlags,
  positionalsOf,
  SOLVER_FLAGS,
  solverOptions,
} from "./arguments.ts";
import { EXIT_NO_TOUR } from "./exit-codes.ts";
import { printable, readClaim } from "./files.ts";
import {
  PROBLEM_FLAGS,
  printNote,
  type ReadProblem,
  readNotedProblem,
  tellTerminal,
} from "./problem.ts";
import { resultText } from "./result-text.ts";
import { showStatus } from "./status-line.ts";

const SHORT_RUN_SECONDS = 0.25;
const LARGE_MATRIX_CELLS = 1e6;
const FLAGS = {
  ...SOLVER_FLAGS,
  ...PROBLEM_FLAGS,
  start: { type: "string" },
  json: { type: "boolean" },
} as const;

function showProgress({ best, bound, progress, seconds, iterations }: Snapshot): void {
  const found = best ? `profit ${best.profit}, length ${best.length}` : "no tour yet";
  const limit = bound !== null && bound >= 0 ? `  bound ${bound}` : "";
  const percent = Math.floor(progress * 100);
  showStatus(
    `${percent}%  ${seconds.toFixed(1)} s  ${found}${limit}  ${formatNumber(iterations)} iterations`,
  );
}

/**
 * V8 would spend most of a very short solve compiling: each function when it is first called, and
 * again, optimised, once it has run for a moment. Call this before the core is loaded.
 */
function compileForShortRun(): void {
  setFlagsFromString("--no-wasm-lazy-compilation");
  setFlagsFromString("--wasm-tiering-budget=100000000");
}

/** A core's memory never shrinks, so the one that read a large matrix has to go as a whole. */
async function collectGarbage(): Promise<void> {
  // Until the next turn of the event loop, the call that has just returned still holds the core.
  await setImmediate();
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
}

/** With a core of its own, which is garbage afterwards. */
async function readInput(
  platform: Platform,
  path: string,
  flags: Parsed<typeof FLAGS>["values"],
): Promise<ReadProblem & Pick<SolveOptions, "start">> {
  const tools = await loadTools(platform);
  const problem = await readNotedProblem(tools, path, flags, { dropsMap: true });
  if (problem.instance.metric === "HAVERSINE") {
    const advice = adviceOnStreets(problem.instance);
    problem.notes.push(advice);
    printNote(path, advice);
  }
  if (flags.json) tellTerminal(path, problem.summary);
  if (flags.start === undefined) return problem;
  const claim = readClaim(tools, flags.start);
  const known = new Set(problem.instance.nodes);
  const unknown = claim.nodes.find((id) => !known.has(id));
  if (unknown !== undefined)
    throw new InputError(`${flags.start}: the instance has no node ${unknown}`);
  return { ...problem, start: planOf(claim) };
}

export async function solveCommand(platform: Platform, args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, FLAGS);
  const [path] = positionalsOf(positionals, ["the instance file to solve"]);
  const options = solverOptions(values);
  if (options.seconds !== undefined && options.seconds <= SHORT_RUN_SECONDS) compileForShortRun();
  const host = withEarlyWorker(platform);
  let tour: Tour | null = null;
  let problem: ReadProblem;
  let solving: Solving;
  try {
    const { start, ...read } = await readInput(platform, path, values);
    problem = read;
    // The result reads a matrix of streets again, to say which places they do not reach.
    const { matrix, streets } = read.instance;
    if ((streets ? matrix : giveUp(matrix)).length > LARGE_MATRIX_CELLS) await collectGarbage();
    solving = startSolving(host, read.instance, { ...options, start }, (snapshot) => {
      tour = snapshot.best;
      showProgress(snapshot);
    });
  } finally {
    host.cancel();
  }
  const { instance, notes, summary } = problem;
  process.on("SIGINT", solving.stop);
  const result = await solving.result.finally(() => showStatus(""));
  for (const note of result.notes) console.error(printable(`sopmv: ${note}`));
  result.notes.unshift(...notes);
  console.log(values.json ? JSON.stringify(result) : resultText(instance, result, tour, summary));
  return result.profit === null ? EXIT_NO_TOUR : 0;
}
