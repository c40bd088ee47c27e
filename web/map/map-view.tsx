import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { LegendItem } from "./legend.ts";
import { LineSample } from "./line-sample.tsx";
import { type MapCanvas, type MapSubject, mountMap } from "./map-canvas.ts";

interface Props {
  label: string;
  /** Says where the same is as text. */
  description: string;
  subject: MapSubject;
  /** The items of the legend. */
  children: ComponentChildren;
}

export function LegendItems({ items }: { items: LegendItem[] }): JSX.Element {
  return (
    <>
      {items.map(({ text, line, link }) => (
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

export function MapView({ label, description, subject, children }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const map = useRef<MapCanvas | null>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    map.current = mountMap(host.current, subject);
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
        aria-label={`${description} Arrow keys pan.`}
      />
      <footer>
        <ul class="legend">{children}</ul>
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
