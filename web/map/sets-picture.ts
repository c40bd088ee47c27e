import { isTerminal } from "../../lib/model/edit.ts";
import type { Instance, NodeSet } from "../../lib/model/types.ts";
import type { Theme } from "../widgets/theme.ts";
import type { Scene, SetArea, Xy } from "./scene.ts";
import { circle, diamond, outline, type Shape } from "./shapes.ts";
import type { View } from "./view.ts";

export interface MapContext {
  instance: Instance;
  scene: Scene;
  view: View;
  theme: Theme;
  /** For someone who follows a route: no profits, plain numbers, and no name over a line. */
  isForPlan?: boolean;
}

export interface ShownSet {
  set: NodeSet;
  area: SetArea;
  pixels: Xy[];
}

export const marginOf = (view: View): number => view.dot * 2.5;

export function outlineOf({ view }: MapContext, area: SetArea): string {
  return outline(area.hull.map(view.project), marginOf(view));
}

export function shownSets({ instance, scene, view }: MapContext): ShownSet[] {
  return instance.sets.flatMap((set) => {
    const area = scene.areas.get(set.id);
    const pixels = area?.points.map(view.project).filter(view.shows) ?? [];
    return area && pixels.length > 0 ? [{ set, area, pixels }] : [];
  });
}

/** The sets and their nodes: one path for each colour, since a canvas pays by the path. */
export function setsPicture(map: MapContext): Shape[] {
  const { instance, scene, view, theme } = map;
  const groups = theme.sets.map((colour) => ({ colour, outlines: "", dots: "", diamonds: "" }));
  let mandatoryOutlines = "";
  for (const { set, area, pixels } of shownSets(map)) {
    const group = groups[area.colour];
    if (!group || isTerminal(instance, set.id)) continue;
    const around = scene.hasOutlines ? outlineOf(map, area) : "";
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
