import { packWork, unpackWork } from "../formats/link.ts";
import { type Opened, open, type ReadOptions, withShifts } from "../formats/open.ts";
import { resultToText } from "../formats/result-json.ts";
import { type SavedWork, workToText } from "../formats/work.ts";
import { type InstanceFormat, writeInstance } from "../formats/write.ts";
import { giveUp } from "../model/large-arrays.ts";
import type { Note } from "../model/notes.ts";
import type { Tools } from "../model/tools.ts";
import type { Instance, Result } from "../model/types.ts";

/** What the page asks of its helper worker, to keep that work off the main thread. */
export interface Services extends Tools {
  open(bytes: Uint8Array, options: ReadOptions): Promise<Opened>;
  withShifts(instance: Instance, file: Uint8Array): Promise<{ instance: Instance; notes: Note[] }>;
  writeInstance(instance: Instance, format: InstanceFormat): string;
  resultToText(result: Result, instance: Instance): string;
  workToText(work: SavedWork): string;
  packWork(work: SavedWork): string;
  unpackWork(fragment: string): Uint8Array;
}

export function servicesOf(tools: Tools): Services {
  return {
    ...tools,
    // The bytes are this worker's own copy.
    open: (bytes, options) => open(tools, giveUp(bytes), options),
    withShifts: (instance, file) => withShifts(tools, instance, file),
    writeInstance: (instance, format) => writeInstance(tools, instance, format),
    resultToText,
    workToText,
    packWork,
    unpackWork,
  };
}
