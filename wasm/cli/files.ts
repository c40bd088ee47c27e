import { readFileSync, writeFileSync } from "node:fs";
import type { Tools } from "../api/core.ts";
import { withMandatory } from "../api/edit.ts";
import { InputError, isInputError, messageOf } from "../api/errors.ts";
import type { Instance } from "../api/types.ts";
import { idList, type Parsed, whole } from "./arguments.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "this is a folder, not a file",
  ENOTDIR: "this is not a folder",
  EACCES: "permission denied",
};

/** Runs `work`, and puts the path before the cause if the file or its content is at fault. */
export function withFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (!code && !isInputError(error)) throw error;
    throw new InputError(`${path}: ${CAUSES[code ?? ""] ?? messageOf(error)}`);
  }
}

export function readInstance(tools: Tools, path: string): Instance {
  return withFile(path, () => tools.read(readFileSync(path)));
}

export const PROBLEM_FLAGS = {
  mandatory: { type: "string" },
  budget: { type: "string" },
} as const;

/** The instance in the file, as the flags change it. */
export function readProblem(
  tools: Tools,
  path: string,
  flags: Parsed<typeof PROBLEM_FLAGS>["values"],
): Instance {
  const read = readInstance(tools, path);
  const instance = { ...read, budget: whole("budget", flags.budget) ?? read.budget };
  return flags.mandatory === undefined
    ? instance
    : withMandatory(instance, idList("--mandatory", flags.mandatory));
}

/** The nodes of a result's JSON, or a plain list of node ids. */
export function readTourNodes(instance: Instance, path: string): number[] {
  return withFile(path, () => {
    const text = readFileSync(path, "utf8");
    const nodes = idList("a tour", /"nodes"\s*:\s*\[([^\]]*)/.exec(text)?.[1] ?? text);
    const known = new Set(instance.nodes);
    const unknown = nodes.find((id) => !known.has(id));
    if (unknown !== undefined) throw new InputError(`the instance has no node ${unknown}`);
    return nodes;
  });
}

/** To the file, or to standard output if none is named. */
export function writeOutput(path: string | undefined, text: string): void {
  if (path === undefined) process.stdout.write(text);
  else withFile(path, () => writeFileSync(path, text));
}
