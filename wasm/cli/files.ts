import { readFileSync } from "node:fs";
import type { Tools } from "../api/core.ts";
import { InputError, isInputError, messageOf } from "../api/errors.ts";
import type { Instance } from "../api/types.ts";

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
