// What a command takes as its user would run it.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { NODE_FOLDER } from "./harness.ts";

const REPEATS = 3;
/** Makes the command tell, last on standard error, what it used with all its threads. */
const TELL_USAGE = `data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;

interface Cost {
  seconds: number;
  megabytes: number;
}

function costOnce(command: string, folder: string): Cost {
  const program = fileURLToPath(new URL("cli.js", NODE_FOLDER));
  const began = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--import", TELL_USAGE, program, ...command.split(" ")],
    { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 },
  );
  const seconds = (performance.now() - began) / 1000;
  if (status !== 0) throw new Error(`${command}: ${stderr}`);
  const usage: NodeJS.ResourceUsage = JSON.parse(stderr.trim().split("\n").at(-1) ?? "");
  return { seconds, megabytes: (usage.maxRSS * 1024) / 1e6 };
}

/** Of the run with the median time. */
export function cost(command: string, folder: string): Cost {
  const runs = Array.from({ length: REPEATS }, () => costOnce(command, folder));
  return runs.sort((a, b) => a.seconds - b.seconds)[Math.floor(REPEATS / 2)] as Cost;
}
