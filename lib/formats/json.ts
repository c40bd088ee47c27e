import * as v from "valibot";
import { InputError } from "../model/errors.ts";

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** The value as the schema's type, or an InputError that names the place. */
export function conform<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
): v.InferOutput<Schema> {
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const place = v.getDotPath(issue)?.replace(/\.(\d+)/g, "[$1]") ?? "the file";
  if (issue.expected === "never") throw new InputError(`${place}: unknown key; check its spelling`);
  if (issue.received === "undefined") throw new InputError(`${place} is missing`);
  throw new InputError(`${place}: ${issue.message.replace(/^Invalid \w+: E/, "e")}`);
}

export const unknownVersion = (versions: number[]): string =>
  `expected the number ${versions.join(" or ")}; for a later version, sopmv needs an update`;

/** The first two keys of each of our JSON formats, with the versions that this release reads. */
export function stamp<Name extends string>(
  name: Name,
  versions: number[] = [1],
): { format: v.LiteralSchema<Name, undefined>; version: v.PicklistSchema<number[], string> } {
  return { format: v.literal(name), version: v.picklist(versions, unknownVersion(versions)) };
}

/** JSON with one line for each item of a list of objects or lists, which keeps large files legible. */
export function formatJson(value: unknown, indent = ""): string {
  const isNested = (item: unknown): boolean => typeof item === "object" && item !== null;
  const inner = `${indent}  `;
  if (Array.isArray(value) && value.some(isNested)) {
    return `[\n${value.map((item) => inner + JSON.stringify(item)).join(",\n")}\n${indent}]`;
  }
  if (!isNested(value) || Array.isArray(value)) return JSON.stringify(value);
  const entries = Object.entries(value as object).filter(([, item]) => item !== undefined);
  const lines = entries.map(
    ([key, item]) => `${inner}${JSON.stringify(key)}: ${formatJson(item, inner)}`,
  );
  return `{\n${lines.join(",\n")}\n${indent}}${indent === "" ? "\n" : ""}`;
}
