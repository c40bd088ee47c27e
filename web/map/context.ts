import { computed, signal } from "@preact/signals";
import type { ZoomTransform } from "d3-zoom";
import type { Layout } from "../../lib/model/types.ts";
import { extra, NEEDS_NETWORK } from "../state/extras.ts";
import { tell } from "../state/notice.ts";
import { instance, work } from "../state/work.ts";
import { theme } from "../widgets/theme.ts";
import { streetLayer } from "./route-line.ts";
import { buildScene, type Xy } from "./scene.ts";
import type { MapContext } from "./sets-picture.ts";
import { type Legibility, viewOf } from "./view.ts";

const layout = computed(() => work.value?.layout);
export const openedLayout = computed(() => work.value?.opened);
const refitted = signal<{ opened: Layout; to: Layout } | null>(null);

/** Takes in nodes that were added or moved beyond the opened layout. */
export function refit(): void {
  if (work.value) refitted.value = { opened: work.value.opened, to: work.value.layout };
}

// A budget or a mandatory flag changes the instance but not its layout, and needs no new scene.
const scene = computed(() => {
  const [shown, opened, now] = [layout.value, openedLayout.value, instance.peek()];
  const fitted = refitted.value?.opened === opened ? refitted.value?.to : opened;
  return shown && fitted && now && buildScene(now, shown, fitted);
});

const loadStreetLayer = extra(async () => {
  streetLayer.value = await import("./street-layer.ts");
});

computed(() => instance.value?.streets !== undefined).subscribe((hasStreets) => {
  if (hasStreets)
    loadStreetLayer().catch(() => tell(`The streets are not drawn: ${NEEDS_NETWORK}.`));
});

export function mapContextOf(
  size: Xy,
  zoom: ZoomTransform,
  legibility?: Legibility,
): MapContext | null {
  if (!scene.value || !instance.value) return null;
  return {
    instance: instance.value,
    scene: scene.value,
    view: viewOf(scene.value, size, zoom, legibility),
    theme: theme.value,
  };
}
