import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { writeInstance } from "../formats/write.ts";
import { withMandatory } from "../model/edit.ts";
import { InputError } from "../model/errors.ts";
import type { Instance } from "../model/types.ts";
import type { LocalTools } from "../runtime/load-tools.ts";
import { loadTools } from "../runtime/load-tools.ts";
import type { Platform } from "../runtime/platform.ts";
import { PAPER_GROUPS, PERCENTS } from "../study/paper-problems.ts";
import { decimal, type Parsed, parseFlags, positionalsOf, whole } from "./arguments.ts";
import { filesByName, withFile, writeOutput } from "./files.ts";
import { READ_FLAGS, readProblem } from "./problem.ts";

const SHARED_FLAGS = {
  "budget-factor": { type: "string" },
  "mandatory-percent": { type: "string" },
  seed: { type: "string" },
  output: { type: "string" },
} as const;

function drawAndWrite(
  tools: LocalTools,
  base: Instance,
  flags: Parsed<typeof SHARED_FLAGS>["values"],
): void {
  const percent = decimal("mandatory-percent", flags["mandatory-percent"]);
  const instance =
    percent === undefined
      ? base
      : withMandatory(base, tools.drawMandatory(base, percent, whole("seed", flags.seed) ?? 1));
  writeOutput(
    flags.output,
    writeInstance(tools, instance, flags.output?.endsWith(".json") ? "json" : "sop"),
  );
}

async function random(tools: LocalTools, args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, {
    ...SHARED_FLAGS,
    nodes: { type: "string" },
    sets: { type: "string" },
    vehicles: { type: "string" },
    visit: { type: "string" },
    "window-factor": { type: "string" },
  });
  positionalsOf(positionals, []);
  const nodes = Math.min(whole("nodes", values.nodes) ?? 200, 2 ** 30);
  const sets = Math.min(whole("sets", values.sets) ?? Math.ceil(nodes / 5), 2 ** 30);
  const budgetShare = decimal("budget-factor", values["budget-factor"]) ?? 0.6;
  drawAndWrite(
    tools,
    tools.generate({
      nodes,
      sets,
      budgetShare,
      seed: whole("seed", values.seed) ?? 1,
      vehicles: Math.min(whole("vehicles", values.vehicles) ?? 1, 2 ** 30),
      visitTime: decimal("visit", values.visit),
      windowShare: decimal("window-factor", values["window-factor"]),
    }),
    values,
  );
}

async function recipe(tools: LocalTools, args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, { ...SHARED_FLAGS, ...READ_FLAGS });
  const [path] = positionalsOf(positionals, ["the file to start from"]);
  const base = await readProblem(tools, path, values);
  const budget = Number(
    (base.budget * (decimal("budget-factor", values["budget-factor"]) ?? 1)).toPrecision(15),
  );
  drawAndWrite(tools, { ...base, budget }, values);
}

async function paper(tools: LocalTools, args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, { seed: SHARED_FLAGS.seed });
  const [from, to] = positionalsOf(positionals, [
    "the folder of the public files",
    "the folder to write",
  ]);
  const files = [...filesByName(from)];
  for (const group of PAPER_GROUPS) {
    const found = files.filter(([name]) => group.matches.test(name));
    if (found.length !== group.files)
      throw new InputError(
        `${from} has ${found.length} of the ${group.files} files that the ${group.name} problems need`,
      );
    const folder = join(to, group.name);
    withFile(folder, () => mkdirSync(folder, { recursive: true }));
    for (const [name, path] of found) {
      const base = await readProblem(tools, path);
      for (const percent of PERCENTS) {
        const drawn = { ...base, name: `${name}_mv${percent}` };
        drawAndWrite(tools, drawn, {
          ...values,
          "mandatory-percent": String(percent),
          output: join(folder, `${drawn.name}.sop`),
        });
      }
    }
    console.log(`${found.length * PERCENTS.length} problems in ${folder}`);
  }
}

const KINDS = new Map([
  ["random", random],
  ["recipe", recipe],
  ["paper", paper],
]);

export async function generateCommand(
  platform: Platform,
  [kind = "", ...args]: string[],
): Promise<number> {
  const generate = KINDS.get(kind);
  if (!generate)
    throw new InputError("say what to generate: random, recipe or paper; see sopmv --help");
  await generate(await loadTools(platform), args);
  return 0;
}
