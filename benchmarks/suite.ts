// suite [--trial] [TABLE...] measures the tables of docs/benchmarks.md and README.md, and writes
// them there. The same command resumes a run that was stopped. A trial is brief, and writes nothing.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { messageOf } from "../lib/model/errors.ts";
import { platform } from "./lib/harness.ts";
import { markdown, type Rows, writeTable } from "./lib/manual.ts";
import { extracts } from "./suite/extracts.ts";
import { headline } from "./suite/headline.ts";
import { limits } from "./suite/limits.ts";
import { page } from "./suite/page.ts";
import { paper } from "./suite/paper.ts";
import { proofs, teamProofs } from "./suite/proofs.ts";
import { allFit, rounds, shifts } from "./suite/rounds.ts";
import { IS_TRIAL, RESULTS } from "./suite/runs.ts";
import { speed } from "./suite/speed.ts";
import { streetSpeed, streets } from "./suite/streets.ts";
import { teams } from "./suite/teams.ts";
import { peers, shapes, tours } from "./suite/tours.ts";

const PAGES = ["README.md", "docs/benchmarks.md"];
const TABLES: Record<string, () => Promise<Rows>> = {
  ...{ tours, peers, shapes, teams, rounds, shifts, "all-fit": allFit },
  ...{ proofs, "team-proofs": teamProofs, paper, streets, "street-speed": streetSpeed },
  ...{ extracts, limits, speed, page, headline },
};

const keptAt = (name: string): string => join(RESULTS, `${name}.json`);

function machine(): Rows {
  const commit = execFileSync("git", ["rev-parse", "--short", "HEAD"]);
  return [
    ["Processor", "Cores", "Node", "Commit"],
    [cpus()[0]?.model ?? "", platform.cores, process.version, `\`${commit.toString().trim()}\``],
  ];
}

/** Each in a process of its own, since a command inherits the peak memory of its parent. */
function measure(names: string[]): void {
  if (!existsSync(keptAt("machine"))) writeFileSync(keptAt("machine"), JSON.stringify(machine()));
  const kept = (name: string): Rows => JSON.parse(readFileSync(keptAt(name), "utf8"));
  for (const name of names) {
    console.log(`== ${name}`);
    const flags = [process.argv[1] ?? "", "--alone", ...(IS_TRIAL ? ["--trial"] : []), name];
    if (!existsSync(keptAt(name))) spawnSync(process.execPath, flags, { stdio: "inherit" });
    if (!existsSync(keptAt(name))) {
      process.exitCode = 1;
      continue;
    }
    console.log(markdown(kept(name)));
    if (!IS_TRIAL) writeTable(PAGES, name, kept(name));
  }
  const lacking = Object.keys(TABLES).filter((name) => !existsSync(keptAt(name)));
  if (lacking.length > 0) console.log(`Not measured with this build: ${lacking.join(" ")}`);
  else if (!IS_TRIAL) writeTable(PAGES, "machine", kept("machine"));
}

const asked = process.argv.slice(2).filter((word) => !["--trial", "--alone"].includes(word));
const unknown = asked.find((name) => !Object.hasOwn(TABLES, name));
if (unknown !== undefined) {
  console.error(`There is no table "${unknown}". The tables are: ${Object.keys(TABLES).join(" ")}`);
  process.exitCode = 2;
} else if (process.argv.includes("--alone")) {
  const [name = ""] = asked;
  await TABLES[name]?.().then(
    (rows) => writeFileSync(keptAt(name), JSON.stringify(rows)),
    (error: unknown) => console.error(`The table stays as it is: ${messageOf(error)}`),
  );
} else {
  measure(asked.length > 0 ? asked : Object.keys(TABLES));
}
