import type { Instance, NodeSet, Tour } from "../../wasm/api/types.ts";
import { formatNumber, setName } from "../../wasm/api/wording.ts";
import { isTerminal } from "../state/editing.ts";
import { positionsOf, type Region, type Scene, type Xy } from "./scene.ts";
import {
  arrowhead,
  circle,
  diamond,
  type Label,
  outline,
  polyline,
  type Shape,
  square,
} from "./shapes.ts";
import type { Theme } from "./theme.ts";
import type { View } from "./view.ts";

export interface Stage {
  instance: Instance;
  scene: Scene;
  view: View;
  theme: Theme;
}

const MAX_LABELS = 45;

const marginOf = (view: View): number => view.dot * 2.5;

function outlineOf({ view }: Stage, region: Region): string {
  return outline(region.hull.map(view.project), marginOf(view));
}

function shownSets({
  instance,
  scene,
  view,
}: Stage): { set: NodeSet; region: Region; pixels: Xy[] }[] {
  return instance.sets.flatMap((set) => {
    const region = scene.regions.get(set.id);
    const pixels = region?.points.map(view.project).filter(view.shows) ?? [];
    return region && pixels.length > 0 ? [{ set, region, pixels }] : [];
  });
}

/** The sets and their nodes: one path for each colour, since a canvas pays by the path. */
export function setsPicture(stage: Stage): Shape[] {
  const { instance, scene, view, theme } = stage;
  const groups = theme.sets.map((colour) => ({ colour, outlines: "", dots: "", diamonds: "" }));
  let mandatoryOutlines = "";
  for (const { set, region, pixels } of shownSets(stage)) {
    const group = groups[region.colour];
    if (!group || isTerminal(instance, set.id)) continue;
    const around = scene.scattered ? "" : outlineOf(stage, region);
    group.outlines += around;
    if (set.mandatory) {
      mandatoryOutlines += around;
      group.diamonds += pixels.map((pixel) => diamond(pixel, view.dot * 1.4 + 1)).join("");
    } else {
      group.dots += pixels.map((pixel) => circle(pixel, view.dot)).join("");
    }
  }
  return [
    ...groups.flatMap(({ colour, outlines, dots, diamonds }): Shape[] => [
      { path: outlines, fill: colour, opacity: 0.14 },
      { path: outlines, stroke: colour, opacity: 0.6 },
      { path: dots, fill: colour },
      { path: diamonds, fill: colour, stroke: theme.ink, width: 1.25 },
    ]),
    { path: mandatoryOutlines, stroke: theme.ink, width: Math.max(1, view.dot / 3) },
  ];
}

function labelOf({ instance, view, theme }: Stage, set: NodeSet, pixels: Xy[]): Label {
  const size = Math.round(Math.max(11, view.dot * 2.5));
  const name =
    set.name || (isTerminal(instance, set.id) ? terminalName(instance, set.id) : setName(set));
  const profit = set.profit > 0 ? ` · ${formatNumber(set.profit)}` : "";
  const text = `${set.mandatory ? "◆ " : ""}${name}${profit}`;
  const [x, y] = pixels.reduce((highest, pixel) => (pixel[1] < highest[1] ? pixel : highest));
  const reach = halfWidth(text, size);
  const keptInside =
    x < 0 || x > view.size[0] ? x : Math.min(Math.max(x, reach), view.size[0] - reach);
  const at: Xy = [keptInside, y - marginOf(view) - 5];
  return { text, at, size, bold: set.mandatory, colour: theme.ink, halo: theme.paper };
}

const halfWidth = (text: string, size: number): number => 0.3 * size * text.length;

function overlap(a: Label, b: Label): boolean {
  return (
    Math.abs(a.at[1] - b.at[1]) < a.size &&
    Math.abs(a.at[0] - b.at[0]) < halfWidth(a.text, a.size) + halfWidth(b.text, b.size)
  );
}

export function terminalName(instance: Instance, setId: number): string {
  if (instance.startSet === instance.endSet) return "Depot";
  return setId === instance.startSet ? "Start" : "End";
}

/** What lies above the tours: the ends, and names where there is room for them. */
export function namesPicture(stage: Stage): Shape[] {
  const { instance, scene, view, theme } = stage;
  const shown = shownSets(stage);
  const ends = shown.filter(({ set }) => isTerminal(instance, set.id));
  const named = shown.length <= MAX_LABELS && !scene.scattered ? shown : [];
  const labels: Label[] = [];
  for (const { set, pixels } of new Set([
    ...ends,
    ...named.filter(({ set }) => set.mandatory),
    ...named,
  ])) {
    const label = labelOf(stage, set, pixels);
    if (!labels.some((other) => overlap(label, other))) labels.push(label);
  }
  const marks = ends.map(({ set, pixels }): Shape => {
    const path = pixels.map((pixel) => square(pixel, view.dot + 3)).join("");
    const [fill, stroke] =
      set.id === instance.startSet ? [theme.ink, theme.paper] : [theme.paper, theme.ink];
    return { path, fill, stroke, width: 2 };
  });
  return [...marks, ...labels];
}

export function bestTourPicture({ scene, view, theme }: Stage, tour: Tour): Shape[] {
  const stops = positionsOf(scene.nodes, tour.nodes).map(view.project);
  const arrows = stops.map((stop, index) =>
    arrowhead(stop, stops[index + 1] ?? stop, view.dot / 2 + 3),
  );
  const rings = stops.map((stop) => circle(stop, view.dot / 2 + 1));
  return [
    { path: polyline(stops), stroke: theme.ink, width: view.dot / 3 + 1.25 },
    { path: arrows.join(""), fill: theme.ink },
    { path: rings.join(""), fill: theme.paper, stroke: theme.ink, width: view.dot / 6 + 0.75 },
  ];
}

export function currentTourPicture({ scene, view, theme }: Stage, tour: Tour): Shape[] {
  const path = polyline(positionsOf(scene.nodes, tour.nodes).map(view.project));
  return [{ path, stroke: theme.current, width: view.dot / 6 + 1.25, dash: [6, 4] }];
}

export function pointedPicture(stage: Stage, setId: number): Shape[] {
  const region = stage.scene.regions.get(setId);
  const set = stage.instance.sets.find(({ id }) => id === setId);
  if (!region || !set) return [];
  const pixels = region.points.map(stage.view.project);
  const colour = stage.theme.sets[region.colour];
  return [
    { path: outlineOf(stage, region), stroke: colour, width: 3 },
    {
      path: pixels.map((pixel) => circle(pixel, stage.view.dot + 2)).join(""),
      stroke: colour,
      width: 2,
    },
    labelOf(stage, set, pixels),
  ];
}
