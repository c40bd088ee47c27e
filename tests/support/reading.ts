import { bytesOf } from "../../lib/formats/content.ts";
import { open } from "../../lib/formats/open.ts";
import { readInstance } from "../../lib/runtime/read.ts";
import { tools } from "./api.ts";

const spell = (option, value) =>
  `[${option}${value === undefined ? "" : ` ${JSON.stringify(value)}`}]`;

/** The instance with its notes as one text, in which a remedy reads like `[unit "m"]`. */
export async function read(content, options = {}) {
  const { instance, notes, summary } = await readInstance(tools, bytesOf(content), options, spell);
  return { ...instance, notes: notes.join("\n"), summary };
}

export const draftOf = (content, options = {}) => open(tools, bytesOf(content), options);
