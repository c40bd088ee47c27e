import { useComputed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { instance } from "../state/work.ts";
import { theme } from "../widgets/theme.ts";
import { lineItems, markItems } from "./legend.ts";
import { LineSample } from "./line-sample.tsx";
import { type MapCanvas, mountMap } from "./map-canvas.ts";
import type { OverlayWithLegend } from "./overlays.ts";

interface Props {
  label: string;
  overlay(): OverlayWithLegend;
  /** More items for the legend. */
  children?: ComponentChildren;
}

function Legend({ overlay }: Pick<Props, "overlay">): JSX.Element | null {
  // As text, so that the legend is not rendered again with every snapshot.
  const words = useComputed(() => JSON.stringify(overlay().legend));
  if (!instance.value) return null;
  const lines = lineItems(instance.value, theme.value, JSON.parse(words.value));
  return (
    <>
      {[...lines, ...markItems(instance.value)].map(({ text, line, link }) => (
        <li key={text}>
          {line && <LineSample {...line} />}
          {link ? (
            <a href={link} target="_blank" rel="noreferrer">
              {text}
            </a>
          ) : (
            text
          )}
        </li>
      ))}
    </>
  );
}

export function MapView({ label, overlay, children }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const map = useRef<MapCanvas | null>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    map.current = mountMap(host.current, overlay);
    return map.current.dispose;
  }, []);

  return (
    <section class="map" aria-label={label}>
      <div
        class="surface"
        ref={host}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys pan it.
        tabIndex={0}
        role="img"
        aria-label="The sets and the tour; the Sets and Itinerary tabs have them as text. Arrow keys pan."
      />
      <footer>
        <ul class="legend">
          <Legend overlay={overlay} />
          {children}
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
