import { zoomIdentity } from "d3-zoom";
import type { JSX, TargetedMouseEvent } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { layOutNames, namesPicture } from "../../map/names-picture.ts";
import { markedNodes, type Overlay, overlayPicture } from "../../map/overlay.ts";
import { paint } from "../../map/paint.ts";
import {
  buildScene,
  colouredAs,
  nodeAt,
  positionsOf,
  type Scene,
  type Xy,
} from "../../map/scene.ts";
import { setsPicture } from "../../map/sets-picture.ts";
import { polyline } from "../../map/shapes.ts";
import { viewOf } from "../../map/view.ts";
import { leastText, theme } from "../../widgets/theme.ts";
import type { Board } from "../scene.ts";

/** A larger picture is this one enlarged, lettering and all. */
const PLAIN_SIZE: Xy = [520, 380];
const REACH_PIXELS = 28;

interface Props extends Overlay {
  board: Board;
  label: string;
  /** Leaves out the names, the scale and the stops' numbers. */
  bare?: boolean;
  /** For a tour that changes all the time: the names ignore it, and its stops have no numbers. */
  isRestless?: boolean;
  /** Paths to draw, as nodes. */
  ways?: number[][];
  onNode?(node: number): void;
}

export function sceneOf({ instance, layout, whole }: Board): Scene {
  const scene = buildScene(instance, layout, layout);
  return whole ? colouredAs(scene, sceneOf(whole)) : scene;
}

/** A map of a lesson's own instance. It does not pan or zoom, and so always shows the whole. */
export function Picture(props: Props): JSX.Element {
  const { board, label, bare, isRestless, ways = [], onNode, ...overlay } = props;
  const canvas = useRef<HTMLCanvasElement>(null);
  const [[width, height], setSize] = useState<Xy>([0, 0]);
  useLayoutEffect(() => {
    const resizing = new ResizeObserver(([entry]) => {
      if (entry) setSize([entry.contentRect.width, entry.contentRect.height]);
    });
    if (canvas.current) resizing.observe(canvas.current);
    return () => resizing.disconnect();
  }, []);

  const { instance } = board;
  const enlargement = Math.max(1, Math.min(width / PLAIN_SIZE[0], height / PLAIN_SIZE[1]));
  const map = useMemo(() => {
    const scene = sceneOf(board);
    const view = viewOf(scene, [width / enlargement, height / enlargement], zoomIdentity, {
      leastText: leastText.value / enlargement,
    });
    return { instance, scene, view, theme: theme.value };
  }, [instance, width, height, theme.value, leastText.value]);
  const sets = useMemo(() => setsPicture(map), [map]);
  const lettered = bare || isRestless ? null : overlay.best;
  const names = useMemo(() => {
    const laidOut = layOutNames(map, lettered, markedNodes(overlay));
    return namesPicture(map, bare ? { ...laidOut, labels: [], scale: [] } : laidOut, null);
  }, [map, lettered]);
  useLayoutEffect(() => {
    if (!canvas.current || width === 0) return;
    const paths = ways.map((way) =>
      polyline(positionsOf(map.scene.nodes, way).map(map.view.project)),
    );
    const lines = { path: paths.join(""), stroke: map.theme.accent, width: 2 };
    const shapes = [...sets, lines, ...overlayPicture(map, overlay), ...names];
    paint(canvas.current, map.view.size, shapes, devicePixelRatio * enlargement);
  });

  const click = ({ offsetX, offsetY }: TargetedMouseEvent<HTMLElement>): void => {
    const at = map.view.unproject([offsetX / enlargement, offsetY / enlargement]);
    const node = nodeAt(map.scene, at, REACH_PIXELS / map.view.scale);
    if (node !== null) onNode?.(node);
  };
  return (
    <div class={onNode ? "picture clickable" : "picture"} role="img" aria-label={label}>
      <canvas ref={canvas} onClick={click} />
    </div>
  );
}
