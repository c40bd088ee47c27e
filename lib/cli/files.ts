import {
  accessSync,
  constants,
  openAsBlob,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join, parse } from "node:path";
import type { Claim } from "../formats/claim.ts";
import { isExtract, refuseExtractSize } from "../formats/extracts.ts";
import { parseJson } from "../formats/json-faults.ts";
import { refuseSize } from "../formats/limits.ts";
import { claimFromJson } from "../formats/result-json.ts";
import { isTourFile } from "../formats/sniff.ts";
import { claimFromTourFile } from "../formats/tour-file.ts";
import { InputError, isInputError, messageOf } from "../model/errors.ts";
import { giveUp } from "../model/large-arrays.ts";
import type { Tools } from "../model/tools.ts";
import { idList } from "./arguments.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "this is a folder, not a file",
  ENOTDIR: "this is not a folder",
  EACCES: "permission denied",
};

/** Puts the path before the cause, if the file or its content is at fault. */
export function blameFile(path: string, error: unknown): never {
  const { code } = error as NodeJS.ErrnoException;
  if (!code && !isInputError(error)) throw error;
  throw new InputError(`${path}: ${CAUSES[code ?? ""] ?? messageOf(error)}`);
}

export function withFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    return blameFile(path, error);
  }
}

/** "-" is standard input. The bytes are for one reading: a reader may free them. */
export function readBytes(path: string): Uint8Array {
  return withFile(path, () => {
    if (path !== "-") refuseSize(statSync(path).size);
    const { buffer, byteOffset, length } = readFileSync(path === "-" ? 0 : path);
    return giveUp(new Uint8Array(buffer, byteOffset, length));
  });
}

/** False for a pipe, which can be read only once, and only whole. */
const isPlainFile = (path: string): boolean =>
  path !== "-" && withFile(path, () => statSync(path).isFile());

/** It is read piece by piece. */
export async function openExtract(path: string): Promise<Blob> {
  if (!isPlainFile(path)) return new Blob([readBytes(path) as BlobPart]);
  withFile(path, () => {
    accessSync(path, constants.R_OK);
    // In Node 20, the Blob of a file over 4 GB has a wrong size.
    refuseExtractSize(statSync(path).size);
  });
  return openAsBlob(path);
}

export const namesExtract = async (path: string): Promise<boolean> =>
  isPlainFile(path) && isExtract(await openExtract(path));

export function readText(tools: Tools, path: string): string {
  const bytes = readBytes(path);
  return withFile(path, () => tools.decode(bytes).text);
}

/** A result's JSON, OPLib's .sol, TSPLIB's .tour, or a plain list of node ids. */
export function readClaim(tools: Tools, path: string): Claim {
  const text = readText(tools, path);
  return withFile(path, () => {
    if (/^\s*\{/.test(text)) return claimFromJson(parseJson(text));
    return isTourFile(text) ? claimFromTourFile(text) : { nodes: idList("a tour", text) };
  });
}

/** To the file, or to standard output if none is named. */
export function writeOutput(path: string | undefined, text: string): void {
  if (path === undefined || path === "-") process.stdout.write(text);
  else withFile(path, () => writeFileSync(path, text));
}

/** Text from a file must not act on the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, " ");

/** The paths in a folder by their names without endings, in an order that is the same everywhere. */
export function filesByName(folder: string): Map<string, string> {
  return new Map(
    withFile(folder, () => readdirSync(folder))
      .sort()
      .map((file) => [parse(file).name, join(folder, file)]),
  );
}
