// What the three readers of OpenStreetMap's files have in common.
import type { Tags } from "../../../wasm/streets/module.d.ts";
import { InputError } from "../../model/errors.ts";
import type { Box } from "../box.ts";

/** OpenStreetMap's own precision. */
export const UNITS_A_DEGREE = 1e7;

/** Told of a file's elements in the file's order. Tags are absent where none of `keys` is there. */
export interface Visitor {
  keys: Set<string>;
  /** The area that the file says it covers. */
  bounds(box: Box): void;
  /** Only from a file that says whose it is. */
  copyright(holder: string): void;
  /** The position is in whole units. */
  node(id: number, x: number, y: number, tags?: Tags): void;
  way(id: number, nodeIds: number[], tags?: Tags): void;
  multipolygon(wayIds: number[], tags?: Tags): void;
}

/** `onProgress` is told the share that has been read. */
export type Reader = (
  file: Blob,
  visitor: Visitor,
  onProgress: (share: number) => void,
) => Promise<void>;

export const bytesIn = async (file: Blob, from: number, to: number): Promise<Uint8Array> =>
  new Uint8Array(await file.slice(from, to).arrayBuffer());

export function refuseCutOff(): never {
  throw new InputError("the extract is cut off before its end; download it again");
}

/** Overpass writes its errors into an answer that otherwise looks whole. */
export function refuseRemark(remark: string): void {
  if (/error/i.test(remark))
    throw new InputError(
      `Overpass did not finish this extract, and says: "${remark.trim().slice(0, 200)}"; try again later, or ask for a smaller area`,
    );
}
