import { zoomIdentity } from "d3-zoom";
import { escapeMarkup } from "../../lib/formats/markup.ts";
import { mapContextOf } from "./context.ts";
import { lineItems, markItems } from "./legend.ts";
import { layOutNames, namesPicture } from "./names-picture.ts";
import { type Overlay, overlayPicture } from "./overlay.ts";
import { mainOverlay } from "./overlays.ts";
import { paint } from "./paint.ts";
import { type Band, legendBand, titleBand } from "./picture-frame.ts";
import { streetLayer } from "./route-line.ts";
import type { Xy } from "./scene.ts";
import { type MapContext, setsPicture } from "./sets-picture.ts";
import type { Shape } from "./shapes.ts";

const SIZE: Xy = [1200, 800];
const PNG_DENSITY = 2;

interface Picture {
  size: Xy;
  paper: string;
  /** From top to bottom. Each has its own origin, and is cut off at its edges. */
  bands: (Band & { top: number })[];
}

const shapesOf = (map: MapContext, overlay: Overlay): Shape[] => [
  ...(streetLayer.value?.backgroundOf(map) ?? []),
  ...setsPicture(map),
  ...overlayPicture(map, overlay),
  ...namesPicture(map, layOutNames(map, overlay.best, overlay.crossedNodes), null),
];

function wholeMap(): Picture {
  const map = mapContextOf(SIZE, zoomIdentity);
  if (!map) throw new Error("there is no map");
  const { instance, theme } = map;
  const overlay = { ...mainOverlay(), pointedSet: null, selectedNode: null };
  const { best, legend } = overlay;
  const words = best ? legend : { ...legend, best: undefined };
  const items = [
    ...lineItems(
      instance,
      theme,
      words,
      best?.routes.map(({ shift }) => shift),
    ),
    ...markItems(instance),
  ];
  let bottom = 0;
  const bands = [
    titleBand(map, best),
    { height: SIZE[1], shapes: shapesOf(map, overlay) },
    legendBand(map, [...items, { text: "Beside a name: its profit" }]),
  ].map((band) => {
    bottom += band.height;
    return { ...band, top: bottom - band.height };
  });
  return { size: [SIZE[0], bottom], paper: theme.paper, bands };
}

function element(shape: Shape): string {
  const attributes = (values: Record<string, string | number | undefined>): string =>
    Object.entries(values)
      .flatMap(([name, value]) => (value === undefined ? [] : `${name}="${value}"`))
      .join(" ");
  if ("path" in shape) {
    const { path, fill = "none", stroke, width, dash, opacity } = shape;
    const rule = shape.evenOdd ? "evenodd" : undefined;
    return (
      path &&
      `<path ${attributes({ d: path, fill, "fill-rule": rule, stroke, "stroke-width": width, "stroke-dasharray": dash?.join(" "), opacity })}/>\n`
    );
  }
  const { at, fromLeft, size, bold, colour, halo, text } = shape;
  const look = attributes({
    x: at[0].toFixed(1),
    y: at[1].toFixed(1),
    "text-anchor": fromLeft ? "start" : undefined,
    "font-size": size,
    "font-weight": bold ? 700 : 500,
    fill: colour,
    stroke: halo,
  });
  return `<text ${look} stroke-width="4" paint-order="stroke">${escapeMarkup(text)}</text>\n`;
}

function svgOf({ size: [width, height], paper, bands }: Picture): string {
  const style = 'font-family="system-ui, sans-serif" text-anchor="middle" stroke-linejoin="round"';
  const parts = bands.map(
    (band) =>
      `<svg y="${band.top}" width="${width}" height="${band.height}">\n${band.shapes.map(element).join("")}</svg>\n`,
  );
  const ground = element({ path: `M0 0h${width}v${height}H0z`, fill: paper });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ${style}>\n${ground}${parts.join("")}</svg>\n`;
}

/** The map on the page has asked for the streets and the legs, which may still be on their way. */
async function titledMap(): Promise<Picture> {
  await streetLayer.value?.whenIdle();
  return wholeMap();
}

export const mapAsSvg = async (): Promise<string> => svgOf(await titledMap());

/** Without a title or a legend, which the printed page has. */
export function mapForPrint(map: MapContext, overlay: Overlay): string {
  const { size } = map.view;
  return svgOf({
    size,
    paper: "#fff",
    bands: [{ top: 0, height: size[1], shapes: shapesOf(map, overlay) }],
  });
}

export async function mapAsPng(): Promise<Blob> {
  const { size, paper, bands } = await titledMap();
  const canvas = document.createElement("canvas");
  paint(canvas, size, [{ path: `M0 0H${size[0]}V${size[1]}H0z`, fill: paper }], PNG_DENSITY);
  for (const { top, height, shapes } of bands) {
    const part = document.createElement("canvas");
    paint(part, [size[0], height], shapes, PNG_DENSITY);
    canvas.getContext("2d")?.drawImage(part, 0, top, size[0], height);
  }
  return new Promise((resolve, reject) => {
    canvas.toBlob((blob) =>
      blob ? resolve(blob) : reject(new Error("the browser made no picture")),
    );
  });
}
