// OpenStreetMap's XML, and the JSON of Overpass, which has the same elements under the same names.
import { Parser } from "saxen";
import type { Tags } from "../../../wasm/streets/module.d.ts";
import { isRecord } from "../../formats/json.ts";
import { parseJson } from "../../formats/json-faults.ts";
import { decodeEntities } from "../../formats/xml/xml.ts";
import { InputError } from "../../model/errors.ts";
import { quoted } from "../../model/notes.ts";
import {
  bytesIn,
  type Reader,
  refuseCutOff,
  refuseRemark,
  UNITS_A_DEGREE,
  type Visitor,
} from "./visitor.ts";

const CHUNK_BYTES = 2 ** 20;
const TAIL_BYTES = 4096;

type Fields = Record<string, unknown>;

const recordsIn = (list: unknown): Fields[] => (Array.isArray(list) ? list.filter(isRecord) : []);
const numberIn = (field: unknown): number =>
  (typeof field === "string" && field !== "") || typeof field === "number"
    ? Number(field)
    : Number.NaN;

function tagsOf({ tags }: Fields, { keys }: Visitor): Tags | undefined {
  const wanted = Object.entries(isRecord(tags) ? tags : {}).filter(([key]) => keys.has(key));
  return wanted.length > 0
    ? Object.fromEntries(wanted.map(([key, value]) => [key, String(value)]))
    : undefined;
}

function visitNode(id: number, node: Fields, visitor: Visitor): void {
  const [x, y] = [numberIn(node.lon), numberIn(node.lat)];
  if (!(Math.abs(x) <= 180 && Math.abs(y) <= 90 && Number.isFinite(id)))
    throw new InputError(
      `the extract is damaged: node ${quoted(String(node.id ?? id))} needs an id, a latitude and a longitude`,
    );
  const tags = tagsOf(node, visitor);
  visitor.node(id, Math.round(x * UNITS_A_DEGREE), Math.round(y * UNITS_A_DEGREE), tags);
}

function visitWay(way: Fields, visitor: Visitor): void {
  const nodeIds = Array.isArray(way.nodes) ? way.nodes.map(numberIn) : [];
  if (!nodeIds.every(Number.isFinite))
    throw new InputError(
      `the extract is damaged: way ${quoted(String(way.id))} has a node without an id`,
    );
  // Overpass's `out geom` gives the positions with the way.
  (Array.isArray(way.geometry) ? way.geometry : []).forEach((point: unknown, index) => {
    const id = nodeIds[index];
    if (id !== undefined && isRecord(point) && "lat" in point) visitNode(id, point, visitor);
  });
  visitor.way(numberIn(way.id), nodeIds, tagsOf(way, visitor));
}

function visitElement(element: Fields, visitor: Visitor): void {
  // An editor's file keeps what was deleted.
  if (element.action === "delete" || String(element.visible) === "false") return;
  if (element.type === "node") visitNode(numberIn(element.id), element, visitor);
  else if (element.type === "way") visitWay(element, visitor);
  else if (isRecord(element.tags) && element.tags.type === "multipolygon") {
    const ways = recordsIn(element.members).filter(({ type }) => type === "way");
    const wayIds = ways.map(({ ref }) => numberIn(ref));
    visitor.multipolygon(wayIds, tagsOf(element, visitor));
  }
}

function visitBounds({ minlon, minlat, maxlon, maxlat }: Fields, visitor: Visitor): void {
  const [west, south] = [numberIn(minlon), numberIn(minlat)];
  visitor.bounds({ west, south, east: numberIn(maxlon), north: numberIn(maxlat) });
}

const tailOf = async (file: Blob): Promise<string> =>
  new TextDecoder().decode(await bytesIn(file, Math.max(0, file.size - TAIL_BYTES), file.size));

export const readJson: Reader = async (file, visitor, onProgress) => {
  if (!/\}\s*$/.test(await tailOf(file))) refuseCutOff();
  const json = parseJson(await file.text());
  if (!isRecord(json)) refuseCutOff();
  refuseRemark(String(json.remark));
  if (isRecord(json.bounds)) visitBounds(json.bounds, visitor);
  for (const element of recordsIn(json.elements)) visitElement(element, visitor);
  onProgress(1);
};

interface XmlElement extends Fields {
  tags: Tags;
  nodes: unknown[];
  geometry: Fields[];
  members: Fields[];
}

function xmlParser(visitor: Visitor): Parser {
  let element: XmlElement | undefined;
  let depth = 0;
  return new Parser()
    .on("openTag", (name, attributesOf) => {
      const fields = attributesOf() || {};
      depth += 1;
      if (depth === 1 && fields.copyright) visitor.copyright(decodeEntities(fields.copyright));
      else if (depth === 2 && name === "bounds") visitBounds(fields, visitor);
      else if (name === "node" || name === "way" || name === "relation") {
        const parts = { type: name, tags: {}, nodes: [], geometry: [], members: [] };
        element = Object.assign(fields as Fields, parts);
      } else if (name === "member") element?.members.push(fields);
      else if (name === "nd" && element?.type === "way") {
        element.nodes.push(fields.ref);
        element.geometry.push(fields);
      } else if (name === "tag" && element) {
        const { k: key = "", v: value = "" } = fields;
        if (key === "type" || visitor.keys.has(key)) element.tags[key] = decodeEntities(value);
      }
    })
    .on("closeTag", (name) => {
      depth -= 1;
      if (element?.type !== name) return;
      visitElement(element, visitor);
      element = undefined;
    })
    .on("error", ({ message }) => {
      const place = element ? ` in ${element.type} ${quoted(String(element.id))}` : "";
      throw new InputError(`the extract is damaged${place}: this is not valid XML (${message})`);
    });
}

export const readXml: Reader = async (file, visitor, onProgress) => {
  const tail = await tailOf(file);
  refuseRemark(decodeEntities(/<remark>([^<]*)/.exec(tail)?.[1] ?? ""));
  if (!/<\/osm\s*>|<osm\b[^>]*\/>/.test(tail)) refuseCutOff();
  const [parser, decoder] = [xmlParser(visitor), new TextDecoder()];
  for (let from = 0; from < file.size; from += CHUNK_BYTES) {
    parser.write(decoder.decode(await bytesIn(file, from, from + CHUNK_BYTES), { stream: true }));
    onProgress(Math.min(1, (from + CHUNK_BYTES) / file.size));
  }
  parser.end();
};
