import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Layout } from "../../wasm/api/types.ts";
import type { Work } from "../state/work.ts";
import { type MapCanvas, mountMap } from "./map-canvas.ts";
import { buildScene } from "./scene.ts";

const HINTS: Record<Layout["source"], string> = {
  coordinates: "Click a set to make it mandatory.",
  centres: "No coordinates in this file: nodes are drawn around the centres of their sets.",
  distances: "No coordinates in this file: nodes are placed to suit the distances.",
};

export function MapView({ work }: { work: Work }): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const map = useRef<MapCanvas | null>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    map.current = mountMap(host.current, buildScene(work.instance, work.layout));
    return map.current.dispose;
  }, [work.layout]);

  return (
    <section class="map" aria-label="Map">
      <div
        class="surface"
        ref={host}
        role="img"
        aria-label="The sets and the tour. The table of sets has the same as text."
      />
      <footer>
        <ul class="legend">
          <li class="best">Best tour</li>
          <li class="current">Current</li>
          <li>■ Depot</li>
          <li>◆ Mandatory</li>
          <li class="hint">{HINTS[work.layout.source]}</li>
        </ul>
        <button type="button" aria-label="Zoom in" onClick={() => map.current?.zoomBy(1.5)}>
          +
        </button>
        <button type="button" aria-label="Zoom out" onClick={() => map.current?.zoomBy(1 / 1.5)}>
          −
        </button>
        <button type="button" onClick={() => map.current?.fit()}>
          Fit
        </button>
      </footer>
    </section>
  );
}
