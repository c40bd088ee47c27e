// Tiny maps on the equator, as in tests/core/support/drawn_map.hpp, in each form that is read.
import { WORLD } from "../../lib/streets/box.ts";
import { gather } from "../../lib/streets/osm/gather.ts";
import { writePbf } from "../../lib/streets/osm/write-pbf.ts";

const DEGREES_A_STEP = 100 / 111_195.08;
const tagsOf = (text) =>
  Object.fromEntries(text.split(/ (?=[\w:]+=)/).map((tag) => tag.split("=")));

/** Letters are nodes, and digits are places, 100 m apart. `ways` and `nodes` give tags by letters. */
export function drawnMap(rows, ways, nodes = {}) {
  const spots = rows.flatMap((row, down) =>
    [...row].map((sign, across) => ({
      sign,
      lon: Number((10 + across * DEGREES_A_STEP).toFixed(7)),
      lat: Number((-down * DEGREES_A_STEP).toFixed(7)),
    })),
  );
  const idOf = (sign) => sign.codePointAt(0);
  const elements = [
    ...spots
      .filter(({ sign }) => /[a-z]/.test(sign))
      .map(({ sign, ...at }) => ({
        type: "node",
        id: idOf(sign),
        ...at,
        tags: nodes[sign] && tagsOf(nodes[sign]),
      })),
    ...Object.entries(ways).map(([signs, tags], index) => ({
      type: "way",
      id: index + 1,
      nodes: [...signs].map(idOf),
      tags: tagsOf(tags),
    })),
  ];
  const places = spots
    .filter(({ sign }) => /\d/.test(sign))
    .sort((a, b) => a.sign - b.sign)
    .map(({ sign, lat, lon }) => `P${sign},${lat},${lon},${sign === "1" ? "0,yes" : "1,"}`);
  return { elements, table: ["name,latitude,longitude,profit,depot", ...places].join("\n") };
}

export const asJson = (elements, more = {}) => JSON.stringify({ version: 0.6, elements, ...more });

export function asXml(elements, more = "") {
  const attributes = (fields) =>
    Object.entries(fields)
      .map(([key, value]) => ` ${key}="${String(value).replaceAll("&", "&amp;")}"`)
      .join("");
  const lines = elements.map(({ type, tags = {}, nodes = [], members = [], geometry, ...rest }) => {
    const parts = [
      ...nodes.map((ref, index) => `<nd${attributes({ ref, ...geometry?.[index] })}/>`),
      ...members.map((member) => `<member${attributes(member)}/>`),
      ...Object.entries(tags).map(([k, v]) => `<tag${attributes({ k, v })}/>`),
    ];
    return `<${type}${attributes(rest)}>${parts.join("")}</${type}>`;
  });
  return `<?xml version="1.0"?>\n<osm version="0.6">\n${lines.join("\n")}\n${more}</osm>\n`;
}

export async function asPbf(elements) {
  const keys = elements.flatMap(({ tags = {} }) => Object.keys(tags));
  const wanted = { box: WORLD, keys, pick: (tags) => tags, needsOutlines: true };
  const all = await gather(new Blob([asJson(elements)]), wanted, () => {});
  const nodeTags = Int32Array.from(
    { length: all.positions.length / 2 },
    (_, node) => all.nodeTags.get(node) ?? 0,
  );
  return new Uint8Array(await writePbf({ ...all, nodeTags }).arrayBuffer());
}
