import { withMandatory } from "../api/edit.ts";
import type { Platform } from "../api/platform.ts";
import { startSolving } from "../api/solving.ts";
import type { Instance, Result, Snapshot } from "../api/types.ts";
import { describeNoTour, formatNumber } from "../api/wording.ts";
import { loadTools } from "../node/platform.ts";
import {
  idList,
  onlyPositional,
  parseFlags,
  SOLVER_FLAGS,
  solverOptions,
  whole,
} from "./arguments.ts";
import { readInstance } from "./files.ts";
import { showStatus } from "./status-line.ts";

const EXIT_NO_TOUR = 3;

function showProgress({ best, progress, seconds, iterations }: Snapshot): void {
  const found = best ? `profit ${best.profit}, length ${best.length}` : "no tour yet";
  const percent = Math.floor(progress * 100);
  showStatus(
    `${percent}%  ${seconds.toFixed(1)} s  ${found}  ${formatNumber(iterations)} iterations`,
  );
}

function describe(instance: Instance, result: Result): string {
  const lines = [`status   ${result.status}`];
  if (result.profit === null) {
    lines.push(describeNoTour(instance, result.missing_mandatory));
  } else {
    lines.push(
      `profit   ${result.profit}`,
      `length   ${result.length} of ${result.budget}`,
      `nodes    ${result.nodes.join(" ")}`,
      `sets     ${result.sets.join(" ")}`,
    );
  }
  lines.push(
    `time     ${result.seconds} s, ${formatNumber(result.iterations)} iterations, seed ${result.seed}`,
  );
  // Names come from the file, and must not act on the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, " ")).join("\n");
}

export async function solveCommand(platform: Platform, args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, {
    ...SOLVER_FLAGS,
    mandatory: { type: "string" },
    budget: { type: "string" },
    json: { type: "boolean" },
  });
  const path = onlyPositional(positionals, "the instance file to solve");
  const options = solverOptions(values);
  let instance = readInstance(await loadTools(platform), path);
  instance.budget = whole("budget", values.budget) ?? instance.budget;
  if (values.mandatory !== undefined) {
    instance = withMandatory(instance, idList("--mandatory", values.mandatory));
  }

  const solving = startSolving(platform, instance, options, showProgress);
  process.on("SIGINT", solving.stop);
  const result = await solving.result.finally(() => showStatus(""));
  console.log(values.json ? JSON.stringify(result) : describe(instance, result));
  return result.profit === null ? EXIT_NO_TOUR : 0;
}
