// The canvas of the streets. It is loaded, with all that draws them, for an instance that has some.
import { effect } from "@preact/signals";
import type { Scenery } from "../../lib/streets/scenery.ts";
import { sceneryOf } from "../state/streets/drawing.ts";
import { paint, paintPath } from "./paint.ts";
import type { MapContext } from "./sets-picture.ts";
import type { Path } from "./shapes.ts";
import { projectionOf, shapesOf } from "./street-picture.ts";

export { whenIdle } from "../state/streets/jobs.ts";
export { backgroundOf, cornersOf, viaOf } from "./street-picture.ts";

/** Of each frame. */
const SLICE_MS = 4;
/** After so many letters of paths the canvas is made to paint, which it would put off until it is shown. */
const FLUSH_LETTERS = 3000;
/** While the map moves, it is painted anew once it has moved by so many pixels. */
const STALE_PIXELS = 60;

interface Subject {
  map: MapContext;
  scenery: Scenery;
}

/** The CSS matrix that lays a picture of one map over another. */
function matrixBetween(drawn: MapContext, now: MapContext): number[] {
  const [from, to] = [projectionOf(drawn), projectionOf(now)];
  const [kx, ky] = [to.scale[0] / from.scale[0], to.scale[1] / from.scale[1]];
  return [kx, 0, 0, ky, to.origin[0] - kx * from.origin[0], to.origin[1] - ky * from.origin[1]];
}

/** A picture on a canvas that is not shown yet. */
class Painting {
  readonly subject: Subject;
  readonly canvas: HTMLCanvasElement;
  readonly #context: CanvasRenderingContext2D | null;
  readonly #shapes: Generator<Path>;

  constructor(subject: Subject, canvas: HTMLCanvasElement) {
    const [width, height] = subject.map.view.size;
    this.subject = subject;
    this.canvas = canvas;
    this.#context = canvas.getContext("2d", { willReadFrequently: true });
    this.#shapes = shapesOf(subject.map, subject.scenery);
    Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
    paint(canvas, [width, height], []);
  }

  /** True once it is finished. */
  advance(): boolean {
    let letters = 0;
    for (const until = performance.now() + SLICE_MS; performance.now() < until; ) {
      const { value, done } = this.#shapes.next();
      if (done || !this.#context) return true;
      paintPath(this.#context, value);
      letters += value.path.length;
      if (letters < FLUSH_LETTERS) continue;
      this.#context.getImageData(0, 0, 1, 1);
      letters = 0;
    }
    return false;
  }
}

/**
 * A city takes many frames to paint. So it is painted out of sight, a little in each frame, and
 * meanwhile the last finished picture is moved along with the map.
 */
export function mountBackground(host: HTMLElement, mapOf: () => MapContext | null): () => void {
  let [wanted, wantedBefore]: (Subject | undefined)[] = [];
  let [shown, next]: (Painting | undefined)[] = [];
  let spare = document.createElement("canvas");
  let frame = 0;

  const isDue = (subject: Subject): boolean => {
    if (!shown) return true;
    const [, , , , x = 0, y = 0] = matrixBetween(shown.subject.map, subject.map);
    return (
      shown.subject !== subject && (subject === wantedBefore || Math.hypot(x, y) > STALE_PIXELS)
    );
  };
  const update = (): void => {
    if (shown?.subject.scenery !== wanted?.scenery) {
      shown?.canvas.remove();
      shown = undefined;
    }
    if (next?.subject.scenery !== wanted?.scenery) next = undefined;
    if (wanted && !next && isDue(wanted)) next = new Painting(wanted, spare);
    if (next?.advance()) {
      spare = shown?.canvas ?? document.createElement("canvas");
      spare.remove();
      host.prepend(next.canvas);
      [shown, next] = [next, undefined];
    }
    if (shown && wanted)
      shown.canvas.style.transform = `matrix(${matrixBetween(shown.subject.map, wanted.map)})`;
    wantedBefore = wanted;
    frame = shown?.subject === wanted ? 0 : requestAnimationFrame(update);
  };
  const stop = effect(() => {
    const map = mapOf();
    const scenery = map && sceneryOf(map.instance);
    wanted = map && scenery ? { map, scenery } : undefined;
    frame ||= requestAnimationFrame(update);
  });
  return () => {
    stop();
    cancelAnimationFrame(frame);
    shown?.canvas.remove();
  };
}
