import { toCsv } from "../formats/csv.ts";
import { type Opened, open, type ReadOptions } from "../formats/open.ts";
import { resultToText } from "../formats/result-json.ts";
import { packWork, type SavedWork, unpackWork, workToText } from "../formats/work.ts";
import {
  type InstanceFormat,
  type TourFormat,
  writeInstance,
  writeTour,
} from "../formats/write.ts";
import { giveUp } from "../model/large-arrays.ts";
import type { Tools } from "../model/tools.ts";
import type { Instance, Result } from "../model/types.ts";

/** What the page asks of its helper worker, to keep that work off the main thread. */
export interface Services extends Tools {
  open(bytes: Uint8Array, options: ReadOptions): Promise<Opened>;
  writeInstance(instance: Instance, format: InstanceFormat): string;
  writeTour(instance: Instance, nodes: number[], format: TourFormat, only?: number): string;
  resultToText(result: Result, instance: Instance): string;
  toCsv: typeof toCsv;
  workToText(work: SavedWork): string;
  packWork(work: SavedWork): string;
  unpackWork(fragment: string): Uint8Array;
}

export function servicesOf(tools: Tools): Services {
  return {
    ...tools,
    // The bytes are this worker's own copy.
    open: (bytes, options) => open(tools, giveUp(bytes), options),
    writeInstance: (instance, format) => writeInstance(tools, instance, format),
    writeTour: (...args) => writeTour(tools, ...args),
    resultToText,
    toCsv,
    workToText,
    packWork,
    unpackWork,
  };
}
