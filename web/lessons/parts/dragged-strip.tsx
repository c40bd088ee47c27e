import type { JSX, TargetedKeyboardEvent, TargetedPointerEvent } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Strip, type StripProps } from "../../tabs/order-strip.tsx";

const ARROWS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** A place beyond either end means that end. */
export function withMoved(order: number[], set: number, place: number): number[] {
  return order.filter((other) => other !== set).toSpliced(Math.max(0, place), 0, set);
}

interface Props extends StripProps {
  /** A drag begins, or a key is pressed. */
  onBegin(): void;
  /** `to` gives the set's new place from its present one. */
  onMove(set: number, to: (place: number) => number): void;
}

interface Drag {
  set: number;
  /** Where the cells were when it began. Their present places would chase the pointer. */
  cells: DOMRect[];
  place: number;
  hasMoved?: boolean;
}

function nearestCell(cells: DOMRect[], x: number, y: number): number {
  const gaps = cells.map(({ left, right, top, bottom }) =>
    Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom)),
  );
  return gaps.indexOf(Math.min(...gaps));
}

/** An order whose sets can be moved with a pointer, or with the arrow keys. */
export function DraggedStrip({ onBegin, onMove, ...strip }: Props): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  const drag = useRef<Drag | null>(null);
  const [moved, setMoved] = useState<{ set: number; byKey: boolean }>();
  const handles = (): HTMLElement[] => [...(host.current?.querySelectorAll("span") ?? [])];
  // An element loses the focus when it changes its place.
  useLayoutEffect(() => {
    if (moved?.byKey && document.activeElement === document.body)
      handles()[strip.order.indexOf(moved.set)]?.focus();
  }, [strip.order]);

  const grab = (set: number, { pointerId }: TargetedPointerEvent<HTMLElement>): void => {
    const cells = handles().map((handle) => handle.getBoundingClientRect());
    drag.current = { set, cells, place: strip.order.indexOf(set) };
    host.current?.setPointerCapture(pointerId);
    setMoved({ set, byKey: false });
  };
  const follow = ({ clientX, clientY }: TargetedPointerEvent<HTMLElement>): void => {
    if (!drag.current) return;
    const { set, cells, hasMoved } = drag.current;
    const place = nearestCell(cells, clientX, clientY);
    if (place === drag.current.place) return;
    if (!hasMoved) onBegin();
    drag.current = { set, cells, place, hasMoved: true };
    onMove(set, () => place);
  };
  const release = (): void => {
    // After a drag the arrow keys go on with the lesson again, as a clicker needs.
    if (drag.current?.hasMoved) host.current?.querySelector<HTMLElement>(":focus")?.blur();
    drag.current = null;
  };
  const nudge = (set: number, event: TargetedKeyboardEvent<HTMLElement>): void => {
    const by = ARROWS[event.key];
    if (!by) return;
    event.preventDefault();
    setMoved({ set, byKey: true });
    onBegin();
    onMove(set, (place) => place + by);
  };
  return (
    <div
      ref={host}
      class="strips dragged"
      onPointerMove={follow}
      onPointerUp={release}
      onPointerCancel={release}
    >
      <Strip
        {...strip}
        ringed={moved ? [moved.set] : []}
        cell={(set, name) => (
          <span
            role="slider"
            tabIndex={0}
            aria-label={name}
            aria-valuemin={1}
            aria-valuemax={strip.order.length}
            aria-valuenow={strip.order.indexOf(set) + 1}
            onPointerDown={(event) => grab(set, event)}
            onKeyDown={(event) => nudge(set, event)}
          >
            {name}
          </span>
        )}
      />
    </div>
  );
}
