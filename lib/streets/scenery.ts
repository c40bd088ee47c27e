// What is drawn under a plan.
import { type Box, boxAround, emptyBox, extend, isEmpty, overlapOf } from "./box.ts";
import { AREA_LAYERS, LAYERS, type Layer, layerOf } from "./layers.ts";
import { Column } from "./osm/columns.ts";
import { type BoundedExtract, MISSING, membersOf } from "./osm/gather.ts";
import { UNITS_A_DEGREE } from "./osm/visitor.ts";
import { emptierSide, endAtEdge, joined, type Line, type Position } from "./rings.ts";

/** Enough to tell which side of a shore is the land. */
const STREET_SAMPLES = 200;

/** The features of a layer, in arrays that cross from a worker in one copy. */
export interface Features {
  /** Longitudes and latitudes. Each line or ring is followed by a pair that is not a number. */
  points: Float64Array;
  /** Where each feature ends among those. The rings of one are filled by the even-odd rule. */
  ends: Int32Array;
  /** The west, south, east and north of each. */
  boxes: Float64Array;
}

export type Scenery = Record<Layer, Features> & { bounds: Box };

class FeatureList {
  readonly #points = new Column(Float64Array);
  readonly #ends = new Column(Int32Array);
  readonly #boxes = new Column(Float64Array);

  push(lines: Line[]): void {
    const box = emptyBox();
    for (const line of lines) {
      for (const [x, y] of [...line, [Number.NaN, Number.NaN] as Position]) {
        extend(box, x, y);
        this.#points.push(x);
        this.#points.push(y);
      }
    }
    this.#ends.push(this.#points.length);
    for (const edge of [box.west, box.south, box.east, box.north]) this.#boxes.push(edge);
  }

  copy(): Features {
    const [points, ends, boxes] = [this.#points.view(), this.#ends.view(), this.#boxes.view()];
    return { points: points.slice(), ends: ends.slice(), boxes: boxes.slice() };
  }
}

/** The runs of a way's nodes that the extract has. */
function piecesOf({ ways }: BoundedExtract, way: number): number[][] {
  const pieces: number[][] = [[]];
  for (const node of way === MISSING ? [] : membersOf(ways, way)) {
    if (node === MISSING) pieces.push([]);
    else pieces.at(-1)?.push(node);
  }
  return pieces.filter(({ length }) => length > 1);
}

class SceneryBuilder {
  readonly #extract: BoundedExtract;
  readonly #lists = new Map(Object.keys(LAYERS).map((layer) => [layer, new FeatureList()]));
  readonly #streets: Position[];
  /** Where the file may have been cut: at the bounds that it states, or around its streets. */
  readonly #boxes: Box[];

  constructor(extract: BoundedExtract) {
    this.#extract = extract;
    const { ways, tags, bounds } = extract;
    const starts = [...ways.tags.keys()]
      .filter((way) => tags[ways.tags[way] ?? 0]?.highway)
      .flatMap((way) => this.#lineOf(piecesOf(extract, way)[0]?.slice(0, 1) ?? []));
    const step = Math.ceil(starts.length / STREET_SAMPLES);
    this.#streets = starts.filter((_, index) => index % step === 0);
    const built = overlapOf(bounds, boxAround(starts.map(([x, y]) => ({ x, y }))));
    this.#boxes = [bounds, built].filter((box) => !isEmpty(box));
  }

  build(): Scenery {
    const { ways, areas, tags } = this.#extract;
    // What runs underground is not drawn, but a street in a tunnel explains a route.
    const layers = tags.map((own) => (own.tunnel && !own.highway ? undefined : layerOf(own)));
    const inAreas = new Set<string>();
    areas.tags.forEach((number, area) => {
      const [layer, members] = [layers[number], [...membersOf(areas, area)]];
      if (!layer || layer === "sea") return;
      for (const way of members) inAreas.add(`${layer} ${way}`);
      this.#add(layer, members);
    });
    const coast: number[] = [];
    ways.tags.forEach((number, way) => {
      const layer = layers[number];
      if (layer === "sea") coast.push(way);
      else if (layer && !inAreas.has(`${layer} ${way}`)) this.#add(layer, [way]);
    });
    if (coast.length > 0) this.#add("sea", coast);
    const features = Object.fromEntries([...this.#lists].map(([key, list]) => [key, list.copy()]));
    return { ...(features as Record<Layer, Features>), bounds: this.#extract.bounds };
  }

  #add(layer: Layer, ways: number[]): void {
    const pieces = ways.flatMap((way) => piecesOf(this.#extract, way));
    const push = (to: Layer, lines: Line[]): void => this.#lists.get(to)?.push(lines);
    const linesOf = (chains: number[][]): Line[] => chains.map((chain) => this.#lineOf(chain));
    if (!AREA_LAYERS.includes(layer)) {
      push(layer, linesOf(pieces));
      return;
    }
    const chains = joined(pieces);
    const rings = linesOf(chains.filter((chain) => chain[0] === chain.at(-1)));
    const open = linesOf(chains.filter((chain) => chain[0] !== chain.at(-1)));
    const box = this.#boxes.find((one) => endAtEdge(one, open));
    if (open.length === 0 && layer !== "sea") push(layer, rings);
    else if (box) push(layer, emptierSide(box, rings, open, this.#streets));
    // Where it is not known which side is water, only the shore is drawn.
    else if (layer !== "park") push("river", [...rings, ...open]);
  }

  #lineOf(nodes: number[]): Line {
    const { positions } = this.#extract;
    return nodes.map((node) => [
      (positions[2 * node] ?? 0) / UNITS_A_DEGREE,
      (positions[2 * node + 1] ?? 0) / UNITS_A_DEGREE,
    ]);
  }
}

export const sceneryOf = (extract: BoundedExtract): Scenery => new SceneryBuilder(extract).build();
