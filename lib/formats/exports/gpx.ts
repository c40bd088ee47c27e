import { escapeMarkup } from "../markup.ts";
import { type ExportedRoute, type Stop, wrapLongitude } from "./stops.ts";

function pointTag(tag: string, { id, name, set, point = { x: 0, y: 0 }, times }: Stop): string {
  // GPX allows -180, but not 180.
  const longitude = wrapLongitude(point.x)
    .toFixed(7)
    .replace(/^180\./, "-180.");
  const label = `<name>${escapeMarkup(name || set?.name || String(id))}</name>`;
  const begin = times?.begin === times?.arrive ? "" : `, begin ${times?.begin}`;
  const description = times
    ? `<desc>Arrive ${times.arrive}${begin}, leave ${times.leave}</desc>`
    : "";
  return `<${tag} lat="${point.y.toFixed(7)}" lon="${longitude}">${label}${description}</${tag}>`;
}

/** Each route is there twice: navigators follow a route, and many apps show only tracks. */
export function gpxOf(routes: ExportedRoute[]): string {
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="sopmv" xmlns="http://www.topografix.com/GPX/1/1">',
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
      ...stops.map((stop) => `      ${pointTag("trkpt", stop)}`),
      "    </trkseg>",
      "  </trk>",
    ]),
    "</gpx>",
  ];
  return `${lines.join("\n")}\n`;
}
