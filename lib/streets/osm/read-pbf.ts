// The content of the blocks of a .osm.pbf file.
import type { PbfReader } from "pbf";
import type { Tags } from "../../../wasm/streets/module.d.ts";
import { InputError } from "../../model/errors.ts";
import { quoted } from "../../model/notes.ts";
import { bytesOfField, forEachBlock, forEachField } from "./pbf-blocks.ts";
import { type Reader, UNITS_A_DEGREE, type Visitor } from "./visitor.ts";

export const FEATURES = ["OsmSchema-V0.6", "DenseNodes"];
export const NANODEGREES = 1e9;
export const MEMBER_IS_WAY = 1;

const utf8 = new TextDecoder();

function readHeader(content: Uint8Array, visitor: Visitor): void {
  forEachField(content, (field, reader) => {
    if (field === 1) {
      const edges: number[] = [];
      forEachField(bytesOfField(reader), (edge, box) => {
        if (edge <= 4) edges[edge] = box.readSVarint() / NANODEGREES;
      });
      const [, west = 0, east = 0, north = 0, south = 0] = edges;
      visitor.bounds({ west, south, east, north });
    } else if (field === 4) {
      const feature = utf8.decode(bytesOfField(reader));
      if (!FEATURES.includes(feature))
        throw new InputError(
          `the extract needs ${quoted(feature)}, which is not read; download an ordinary .osm.pbf file`,
        );
    }
  });
}

/** Adds a field's numbers to the list. With `areSteps` each is its difference from the one before. */
function readList(reader: PbfReader, list: number[], areSteps = false): void {
  const end = reader.readPackedEnd();
  if (!(end <= reader.length)) throw new RangeError("a list is longer than its message");
  if (!areSteps) while (reader.pos < end) list.push(reader.readVarint());
  else
    for (let value = list.at(-1) ?? 0; reader.pos < end; list.push(value))
      value += reader.readSVarint();
}

class Block {
  readonly #visitor: Visitor;
  readonly #groups: Uint8Array[] = [];
  /** Most are never needed, so each is decoded when it first is. */
  readonly #strings: (Uint8Array | string)[] = [];
  #granularity = 100;
  #offset = { x: 0, y: 0 };

  constructor(content: Uint8Array, visitor: Visitor) {
    this.#visitor = visitor;
    forEachField(content, (field, reader) => {
      if (field === 1)
        forEachField(bytesOfField(reader), (_, table) => this.#strings.push(bytesOfField(table)));
      else if (field === 2) this.#groups.push(bytesOfField(reader));
      else if (field === 17) this.#granularity = reader.readVarint();
      else if (field === 19) this.#offset.y = reader.readVarint(true);
      else if (field === 20) this.#offset.x = reader.readVarint(true);
    });
  }

  visit(): void {
    for (const group of this.#groups) {
      forEachField(group, (field, reader) => {
        if (field === 1) this.#readNode(bytesOfField(reader));
        else if (field === 2) this.#readDenseNodes(bytesOfField(reader));
        else if (field === 3) this.#readWay(reader);
        else if (field === 4) this.#readRelation(bytesOfField(reader));
      });
    }
  }

  #string(index = -1): string {
    const entry = this.#strings[index];
    if (typeof entry === "string") return entry;
    if (!entry) throw new RangeError("there is no such string");
    const text = utf8.decode(entry);
    this.#strings[index] = text;
    return text;
  }

  #withTag(tags: Tags | undefined, key?: number, value?: number): Tags | undefined {
    const name = this.#string(key);
    if (!this.#visitor.keys.has(name)) return tags;
    const all = tags ?? {};
    all[name] = this.#string(value);
    return all;
  }

  #tags(keys: number[], values: number[]): Tags | undefined {
    let tags: Tags | undefined;
    for (let at = 0; at < keys.length; at++) tags = this.#withTag(tags, keys[at], values[at]);
    return tags;
  }

  #node(id?: number, x?: number, y?: number, tags?: Tags): void {
    if (id === undefined || x === undefined || y === undefined)
      throw new RangeError("a node has no position");
    const perUnit = NANODEGREES / UNITS_A_DEGREE;
    this.#visitor.node(
      id,
      Math.round((this.#offset.x + this.#granularity * x) / perUnit),
      Math.round((this.#offset.y + this.#granularity * y) / perUnit),
      tags,
    );
  }

  #readNode(node: Uint8Array): void {
    const [figures, keys, values]: [number[], number[], number[]] = [[], [], []];
    forEachField(node, (field, reader) => {
      if (field === 2 || field === 3) readList(reader, field === 2 ? keys : values);
      else if (field === 1 || field === 8 || field === 9) figures[field] = reader.readSVarint();
    });
    this.#node(figures[1], figures[9], figures[8], this.#tags(keys, values));
  }

  #readDenseNodes(nodes: Uint8Array): void {
    const [ids, xs, ys, pairs]: [number[], number[], number[], number[]] = [[], [], [], []];
    forEachField(nodes, (field, reader) => {
      if (field === 1) readList(reader, ids, true);
      else if (field === 8) readList(reader, ys, true);
      else if (field === 9) readList(reader, xs, true);
      else if (field === 10) readList(reader, pairs);
    });
    // A 0 ends the keys and values of each node.
    for (let [index, at] = [0, 0]; index < ids.length; index++, at++) {
      let tags: Tags | undefined;
      for (; at < pairs.length && pairs[at]; at += 2)
        tags = this.#withTag(tags, pairs[at], pairs[at + 1]);
      this.#node(ids[index], xs[index], ys[index], tags);
    }
  }

  /** In the group's own reader: one for each of millions of ways would take most of the time. */
  #readWay(reader: PbfReader): void {
    const end = reader.readVarint() + reader.pos;
    if (!(end <= reader.length)) throw new RangeError("a way is longer than its group");
    const [keys, values, nodeIds]: [number[], number[], number[]] = [[], [], []];
    const [xs, ys]: [number[], number[]] = [[], []];
    let id = 0;
    for (let field = reader.nextField(end); field > 0; field = reader.nextField(end)) {
      if (field === 1) id = reader.readVarint(true);
      else if (field === 2 || field === 3) readList(reader, field === 2 ? keys : values);
      else if (field === 8) readList(reader, nodeIds, true);
      else if (field === 9 || field === 10) readList(reader, field === 9 ? ys : xs, true);
    }
    // A file may give the positions with the way.
    for (let at = 0; at < xs.length; at++) this.#node(nodeIds[at], xs[at], ys[at]);
    this.#visitor.way(id, nodeIds, this.#tags(keys, values));
  }

  #readRelation(relation: Uint8Array): void {
    const [keys, values, ids, types]: [number[], number[], number[], number[]] = [[], [], [], []];
    forEachField(relation, (field, reader) => {
      if (field === 2 || field === 3) readList(reader, field === 2 ? keys : values);
      else if (field === 9) readList(reader, ids, true);
      else if (field === 10) readList(reader, types);
    });
    const type = values[keys.findIndex((key) => this.#string(key) === "type")];
    if (type === undefined || this.#string(type) !== "multipolygon") return;
    const wayIds = ids.filter((_, index) => types[index] === MEMBER_IS_WAY);
    this.#visitor.multipolygon(wayIds, this.#tags(keys, values));
  }
}

export const readPbf: Reader = (file, visitor, onProgress) =>
  forEachBlock(file, (type, content, end) => {
    if (type === "OSMHeader") readHeader(content, visitor);
    else if (type === "OSMData") new Block(content, visitor).visit();
    else throw new RangeError("a block is of an unknown type");
    onProgress(end / file.size);
  });
