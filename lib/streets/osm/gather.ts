// From a file of OpenStreetMap to the part of it that is wanted, without holding the rest.
import type { Elements, Extract, Tags } from "../../../wasm/streets/module.d.ts";
import { EXTRACT_HEAD_BYTES, extractFormat, refuseExtractSize } from "../../formats/extracts.ts";
import { refuseStrangers } from "../../formats/sniff.ts";
import { InputError } from "../../model/errors.ts";
import { type Box, contains, emptyBox, extend, isEmpty, overlapOf, WORLD } from "../box.ts";
import { Column, IdList } from "./columns.ts";
import { readPbf } from "./read-pbf.ts";
import { readJson, readXml } from "./read-text.ts";
import { bytesIn, type Reader, UNITS_A_DEGREE, type Visitor } from "./visitor.ts";

const READERS = { pbf: readPbf, xml: readXml, json: readJson };
/** In the box that is wanted. Each takes 16 bytes while the file is read. */
const MAX_NODES = 30_000_000;

export const MISSING = -1;

export interface BoundedExtract extends Extract {
  /** Beyond these the extract knows nothing, or too little. */
  bounds: Box;
  /** Where the file says that it is not from OpenStreetMap. */
  credit?: string;
}

export const membersOf = ({ members, ends }: Elements, index: number): Int32Array =>
  members.subarray(index > 0 ? ends[index - 1] : 0, ends[index]);

export class ElementList {
  readonly #members = new Column(Int32Array);
  readonly #ends = new Column(Int32Array);
  readonly #tags = new Column(Int32Array);

  push(members: Iterable<number>, tags: number): void {
    for (const member of members) this.#members.push(member);
    this.#ends.push(this.#members.length);
    this.#tags.push(tags);
  }

  view(): Elements {
    return { members: this.#members.view(), ends: this.#ends.view(), tags: this.#tags.view() };
  }
}

export interface Wanted {
  box: Box;
  keys: string[];
  /** The tags to keep, if the element is of use by itself. */
  pick(tags: Tags, isNode: boolean): Tags | undefined;
  /** Any other way may be part of an area. Otherwise two of its nodes stand for it. */
  needsOutlines: boolean;
}

/** An extract whose few tagged nodes are listed apart. */
export interface Gathered extends Omit<BoundedExtract, "nodeTags"> {
  nodeTags: Map<number, number>;
}

class Gatherer implements Visitor {
  readonly keys: Set<string>;
  /** A node came after a way, so that the ways need a pass of their own. */
  isOutOfOrder = false;
  #isSecondPass = false;
  #hasMetWay = false;

  #credit: string | undefined;
  readonly #wanted: Wanted;
  readonly #stated = emptyBox();
  /** Of all nodes, wanted or not. */
  readonly extent = emptyBox();
  readonly #nodeIds = new IdList();
  readonly #positions = new Column(Int32Array);
  readonly #nodeTags = new Map<number, number>();
  #wayIds = new IdList();
  #ways = new ElementList();
  readonly #areas: { wayIds: number[]; tags: number }[] = [];
  readonly #tags: Tags[] = [{}];
  readonly #tagNumbers = new Map<string, number>();

  constructor(wanted: Wanted) {
    this.#wanted = wanted;
    this.keys = new Set(wanted.keys);
  }

  bounds(box: Box): void {
    if (isEmpty(box)) return;
    extend(this.#stated, box.west, box.south);
    extend(this.#stated, box.east, box.north);
  }

  copyright(holder: string): void {
    if (!/openstreetmap/i.test(holder)) this.#credit = holder.slice(0, 200);
  }

  node(id: number, x: number, y: number, tags?: Tags): void {
    const [longitude, latitude] = [x / UNITS_A_DEGREE, y / UNITS_A_DEGREE];
    extend(this.extent, longitude, latitude);
    if (this.#isSecondPass || !contains(this.#wanted.box, longitude, latitude)) return;
    if (this.#nodeIds.length === MAX_NODES)
      throw new InputError(
        `the extract has over ${MAX_NODES / 1e6} million points in the area that is needed, which is the limit; take a smaller area`,
      );
    this.isOutOfOrder ||= this.#hasMetWay;
    const number = this.#numberOf(tags, true);
    if (number > 0) this.#nodeTags.set(this.#nodeIds.length, number);
    this.#nodeIds.push(id);
    this.#positions.push(x);
    this.#positions.push(y);
  }

  way(id: number, nodeIds: number[], tags?: Tags): void {
    this.#hasMetWay = true;
    if (this.isOutOfOrder && !this.#isSecondPass) return;
    const isWhole = this.#wanted.needsOutlines || (tags && this.#wanted.pick(tags, false));
    const ids = isWhole ? nodeIds : [nodeIds[0], nodeIds[nodeIds.length >> 1]];
    const nodes = ids.map((node = Number.NaN) => this.#nodeIds.indexOf(node));
    if (nodes.every((node) => node === MISSING)) return;
    this.#wayIds.push(id);
    this.#ways.push(nodes, this.#numberOf(tags, false));
  }

  multipolygon(wayIds: number[], tags?: Tags): void {
    const number = this.#isSecondPass ? 0 : this.#numberOf(tags, false);
    if (number > 0) this.#areas.push({ wayIds, tags: number });
  }

  beginSecondPass(): void {
    this.#isSecondPass = true;
    [this.#wayIds, this.#ways] = [new IdList(), new ElementList()];
  }

  finish(): Gathered {
    this.#nodeIds.dispose();
    const areas = new ElementList();
    for (const { wayIds, tags } of this.#areas) {
      const ways = wayIds.map((id) => this.#wayIds.indexOf(id));
      if (ways.some((way) => way !== MISSING)) areas.push(ways, tags);
    }
    // Some files state bounds that have nothing to do with their nodes.
    const stated = isEmpty(overlapOf(this.#stated, this.extent)) ? WORLD : this.#stated;
    return {
      positions: this.#positions.view(),
      nodeTags: this.#nodeTags,
      ways: this.#ways.view(),
      areas: areas.view(),
      tags: this.#tags,
      credit: this.#credit,
      bounds: overlapOf(stated, this.#wanted.box),
    };
  }

  /** 0 for an element that is of no use by itself. */
  #numberOf(given: Tags | undefined, isNode: boolean): number {
    const tags = given && this.#wanted.pick(given, isNode);
    if (!tags) return 0;
    const key = JSON.stringify(tags);
    if (!this.#tagNumbers.has(key)) this.#tagNumbers.set(key, this.#tags.push(tags) - 1);
    return this.#tagNumbers.get(key) ?? 0;
  }
}

async function readerOf(file: Blob): Promise<Reader> {
  const head = await bytesIn(file, 0, EXTRACT_HEAD_BYTES);
  const format = extractFormat(head);
  if (!format) {
    refuseStrangers(head);
    throw new InputError(
      "this is not an OpenStreetMap extract; give a .osm.pbf or .osm file, or JSON from Overpass, and unpack it if it is in an archive",
    );
  }
  refuseExtractSize(file.size, format === "json");
  return READERS[format];
}

/** `extent` is the box around all of the file's nodes. */
export async function gather(
  file: Blob,
  wanted: Wanted,
  onProgress: (share: number) => void,
): Promise<Gathered & { extent: Box }> {
  const [read, gatherer] = [await readerOf(file), new Gatherer(wanted)];
  await read(file, gatherer, onProgress);
  if (gatherer.isOutOfOrder) {
    gatherer.beginSecondPass();
    await read(file, gatherer, onProgress);
  }
  return { ...gatherer.finish(), extent: gatherer.extent };
}
