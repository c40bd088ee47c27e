// The part of an extract that a plan needs: the streets and the scenery in a box.
import type { Tags } from "../../wasm/streets/module.d.ts";
import { ELSEWHERE, InputError } from "../model/errors.ts";
import { type Box, describeBox, isEmpty, overlapOf } from "./box.ts";
import { isFerry, LAYERS, layerOf } from "./layers.ts";
import { Column } from "./osm/columns.ts";
import {
  type BoundedExtract,
  ElementList,
  type Gathered,
  gather,
  MISSING,
  membersOf,
} from "./osm/gather.ts";

/** Of the map that an instance keeps, which takes about 7 bytes for each. */
const MAX_MAP_NODES = 4_000_000;

function pick(tags: Tags, isNode: boolean): Tags | undefined {
  if (isNode) return tags.barrier ? tags : undefined;
  return tags.highway || isFerry(tags) || layerOf(tags) ? tags : undefined;
}

/** Only the ways that are of use, and their nodes in the order of those ways. */
function compacted(all: Gathered): BoundedExtract {
  const isInArea = new Set(all.areas.members);
  const nodeNumbers = new Int32Array(all.positions.length / 2).fill(MISSING);
  const [positions, nodeTags] = [new Column(Int32Array), new Column(Int32Array)];
  const renumbered = (node: number): number => {
    if (nodeNumbers[node] === MISSING) {
      if (nodeTags.length === MAX_MAP_NODES)
        throw new InputError(
          `the map around the places has over ${MAX_MAP_NODES / 1e6} million points, which is the limit; plan a smaller area`,
        );
      nodeNumbers[node] = nodeTags.length;
      positions.push(all.positions[2 * node] ?? 0);
      positions.push(all.positions[2 * node + 1] ?? 0);
      nodeTags.push(all.nodeTags.get(node) ?? 0);
    }
    return nodeNumbers[node] ?? MISSING;
  };
  const ways = new ElementList();
  const wayNumbers = new Int32Array(all.ways.tags.length);
  let count = 0;
  all.ways.tags.forEach((tags, way) => {
    if (tags === 0 && !isInArea.has(way)) return;
    ways.push(membersOf(all.ways, way).map(renumbered), tags);
    wayNumbers[way] = count++;
  });
  return {
    positions: positions.view(),
    nodeTags: nodeTags.view(),
    ways: ways.view(),
    areas: { ...all.areas, members: all.areas.members.map((way) => wayNumbers[way] ?? MISSING) },
    tags: all.tags,
    bounds: all.bounds,
    credit: all.credit,
  };
}

export async function cut(
  file: Blob,
  box: Box,
  routingKeys: string[],
  onProgress: (share: number) => void,
): Promise<BoundedExtract> {
  const keys = [...routingKeys, "route", ...Object.values(LAYERS).flatMap(Object.keys)];
  const all = await gather(file, { box, keys, pick, needsOutlines: true }, onProgress);
  if (isEmpty(all.extent))
    throw new InputError("the extract has no streets, since it gives the position of no node");
  if (all.positions.length === 0 || isEmpty(all.bounds)) {
    const where = isEmpty(overlapOf(all.extent, box)) ? `: it has ${describeBox(all.extent)}` : "";
    throw new InputError(`${ELSEWHERE}${where}`);
  }
  if (!all.ways.tags.some((tags) => all.tags[tags]?.highway))
    throw new InputError("the extract has no streets around the places");
  return compacted(all);
}
