// The map that an instance keeps is itself a small .osm.pbf file, with ids that count from 1.
import type { PbfWriter } from "pbf";
import type { Elements, Tags } from "../../../wasm/streets/module.d.ts";
import { type BoundedExtract, membersOf } from "./gather.ts";
import { blockOf, message } from "./pbf-blocks.ts";
import { FEATURES, MEMBER_IS_WAY, NANODEGREES } from "./read-pbf.ts";

const ELEMENTS_A_BLOCK = 8000;

const stepsOf = (values: number[]): number[] =>
  values.map((value, index) => value - (values[index - 1] ?? 0));

/** Gives a text's number in the block's table of strings. */
type Strings = (text: string) => number;

function dataBlocks(
  count: number,
  writeGroup: (writer: PbfWriter, indices: number[], strings: Strings) => void,
): Uint8Array[] {
  const parts: Uint8Array[] = [];
  for (let first = 0; first < count; first += ELEMENTS_A_BLOCK) {
    const length = Math.min(ELEMENTS_A_BLOCK, count - first);
    const indices = Array.from({ length }, (_, index) => first + index);
    const numbers = new Map([["", 0]]);
    const strings: Strings = (text) =>
      numbers.get(text) ?? numbers.set(text, numbers.size).size - 1;
    const group = message((writer) => writeGroup(writer, indices, strings));
    const table = message((writer) => {
      for (const text of numbers.keys()) writer.writeStringField(1, text);
    });
    const content = message((writer) => {
      writer.writeBytesField(1, table);
      writer.writeBytesField(2, group);
    });
    parts.push(...blockOf("OSMData", content));
  }
  return parts;
}

function headerBlock({ bounds: { west, east, north, south } }: BoundedExtract): Uint8Array[] {
  const box = message((writer) => {
    for (const [index, edge] of [west, east, north, south].entries())
      writer.writeSVarintField(index + 1, Math.round(edge * NANODEGREES));
  });
  const content = message((writer) => {
    writer.writeBytesField(1, box);
    for (const feature of FEATURES) writer.writeStringField(4, feature);
  });
  return blockOf("OSMHeader", content);
}

function nodeBlocks({ positions, nodeTags, tags }: BoundedExtract): Uint8Array[] {
  return dataBlocks(nodeTags.length, (group, nodes, strings) => {
    const pairs: number[] = [];
    for (const node of nodes) {
      const own = nodeTags[node] && tags[nodeTags[node]];
      if (own) pairs.push(...Object.entries(own).flat().map(strings));
      pairs.push(0);
    }
    const dense = message((writer) => {
      writer.writePackedSVarint(1, stepsOf(nodes.map((node) => node + 1)));
      writer.writePackedSVarint(8, stepsOf(nodes.map((node) => positions[2 * node + 1] ?? 0)));
      writer.writePackedSVarint(9, stepsOf(nodes.map((node) => positions[2 * node] ?? 0)));
      writer.writePackedVarint(10, pairs);
    });
    group.writeBytesField(2, dense);
  });
}

/** A missing member gets the id 0, which no element has. */
function elementBlocks(elements: Elements, tags: Tags[], areWays: boolean): Uint8Array[] {
  return dataBlocks(elements.ends.length, (group, indices, strings) => {
    const write = (index: number, writer: PbfWriter): void => {
      const own = { ...tags[elements.tags[index] ?? 0], ...(!areWays && { type: "multipolygon" }) };
      const ids = Array.from(membersOf(elements, index), (member) => member + 1);
      writer.writeVarintField(1, index + 1);
      writer.writePackedVarint(2, Object.keys(own).map(strings));
      writer.writePackedVarint(3, Object.values(own).map(strings));
      writer.writePackedSVarint(areWays ? 8 : 9, stepsOf(ids));
      if (areWays) return;
      // Each member has an empty role.
      writer.writePackedVarint(8, [...ids].fill(0));
      writer.writePackedVarint(10, [...ids].fill(MEMBER_IS_WAY));
    };
    for (const index of indices) group.writeMessage(areWays ? 3 : 4, write, index);
  });
}

export function writePbf(extract: BoundedExtract): Blob {
  return new Blob([
    ...headerBlock(extract),
    ...nodeBlocks(extract),
    ...elementBlocks(extract.ways, extract.tags, true),
    ...elementBlocks(extract.areas, extract.tags, false),
  ] as BlobPart[]);
}
