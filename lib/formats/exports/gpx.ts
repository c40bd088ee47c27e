import { wrapLongitude } from "../../model/geography.ts";
import { describeOwnCells } from "../../model/own-columns.ts";
import { CREDIT, CREDIT_LINK } from "../../model/streets.ts";
import type { Point } from "../../model/types.ts";
import { escapeMarkup } from "../markup.ts";
import type { ExportedRoute, Stop } from "./stops.ts";

// GPX allows a longitude of -180, but not 180.
const positionOf = ({ x, y }: Point): string =>
  `lat="${y.toFixed(7)}" lon="${wrapLongitude(x)
    .toFixed(7)
    .replace(/^180\./, "-180.")}"`;

function metadataOf(credit: string): string {
  const licence = credit === CREDIT ? `<license>${CREDIT_LINK}</license>` : "";
  return `  <metadata><copyright author="${escapeMarkup(credit)}">${licence}</copyright></metadata>`;
}

function pointTag(
  tag: string,
  { id, name, set, point = { x: 0, y: 0 }, times, own }: Stop,
): string {
  const label = `<name>${escapeMarkup(name || set?.name || String(id))}</name>`;
  const begin = times?.begin === times?.arrive ? "" : `, begin ${times?.begin}`;
  const parts = [
    ...(times ? [`Arrive ${times.arrive}${begin}, leave ${times.leave}`] : []),
    ...describeOwnCells(own),
  ];
  const description = parts.length > 0 ? `<desc>${escapeMarkup(parts.join("; "))}</desc>` : "";
  return `<${tag} ${positionOf(point)}>${label}${description}</${tag}>`;
}

/** Each route is there twice: navigators follow a route, and many apps show only tracks. */
export function gpxOf(routes: ExportedRoute[], credit?: string): string {
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="sopmv" xmlns="http://www.topografix.com/GPX/1/1">',
    ...(credit ? [metadataOf(credit)] : []),
    ...routes.flatMap(({ name, stops }) => [
      "  <rte>",
      `    <name>${escapeMarkup(name)}</name>`,
      ...stops.map((stop) => `    ${pointTag("rtept", stop)}`),
      "  </rte>",
    ]),
    ...routes.flatMap(({ name, stops }) => [
      "  <trk>",
      `    <name>${escapeMarkup(name)}</name>`,
      "    <trkseg>",
      ...stops.flatMap((stop) => [
        ...stop.via.map((point) => `      <trkpt ${positionOf(point)}/>`),
        `      ${pointTag("trkpt", stop)}`,
      ]),
      "    </trkseg>",
      "  </trk>",
    ]),
    "</gpx>",
  ];
  return `${lines.join("\n")}\n`;
}
