import { MODEL_FORMATS } from "../model/types.ts";
import { loadTools } from "../runtime/load-tools.ts";
import type { Platform } from "../runtime/platform.ts";
import { oneOf, parseFlags, positionalsOf } from "./arguments.ts";
import { writeOutput } from "./files.ts";
import { PROBLEM_FLAGS, readProblem } from "./problem.ts";

export async function modelCommand(platform: Platform, args: string[]): Promise<number> {
  const { values, positionals } = parseFlags(args, {
    ...PROBLEM_FLAGS,
    format: { type: "string" },
    tighten: { type: "boolean" },
    output: { type: "string" },
  });
  const [path] = positionalsOf(positionals, ["the instance file"]);
  const format =
    oneOf("format", MODEL_FORMATS, values.format) ??
    (values.output?.endsWith(".mps") ? "mps" : "lp");
  const tools = await loadTools(platform);
  const instance = await readProblem(tools, path, values);
  writeOutput(values.output, tools.writeModel(instance, format, values.tighten ?? false));
  return 0;
}
