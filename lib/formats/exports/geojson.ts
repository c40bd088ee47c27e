import { wrapLongitude } from "../../model/geography.ts";
import type { Point } from "../../model/types.ts";
import { formatJson } from "../json.ts";
import type { ExportedRoute } from "./stops.ts";

type Position = [longitude: number, latitude: number];

const positionOf = ({ x, y }: Point = { x: 0, y: 0 }): Position => [wrapLongitude(x), y];

/** RFC 7946 asks for a cut at the antimeridian; otherwise a map draws the leg around the world. */
function cutAtAntimeridian(positions: Position[]): Position[][] {
  const lines: Position[][] = [[]];
  positions.forEach(([x, y], index) => {
    const [lastX, lastY] = positions[index - 1] ?? [x, y];
    if (Math.abs(x - lastX) > 180) {
      const edge = 180 * Math.sign(lastX);
      const span = x + 2 * edge - lastX;
      const latitude = span === 0 ? y : lastY + ((y - lastY) * (edge - lastX)) / span;
      lines.at(-1)?.push([edge, latitude]);
      lines.push([[-edge, latitude]]);
    }
    lines.at(-1)?.push([x, y]);
  });
  return lines;
}

function feature(type: string, coordinates: unknown, properties: object): object {
  return { type: "Feature", geometry: { type, coordinates }, properties };
}

export function geoJsonOf(routes: ExportedRoute[], attribution?: string): string {
  const features = routes.flatMap(({ number: route, shift, name, stops }) => {
    const lines = cutAtAntimeridian(
      stops.flatMap(({ via, point }) => [...via, point]).map(positionOf),
    );
    const points = stops.map((stop, index) =>
      feature("Point", positionOf(stop.point), {
        route,
        stop: index,
        id: stop.id,
        name: stop.name,
        set: stop.set?.name || stop.set?.id,
        profit: stop.set?.profit,
        ...stop.times,
        // Apart, since a heading may be any word.
        own: stop.own.length > 0 ? Object.fromEntries(stop.own) : undefined,
      }),
    );
    const about = { name, route, date: shift?.date || undefined };
    const line =
      lines.length > 1
        ? feature("MultiLineString", lines, about)
        : feature("LineString", lines[0], about);
    return [line, ...points];
  });
  return formatJson({ type: "FeatureCollection", attribution, features });
}
