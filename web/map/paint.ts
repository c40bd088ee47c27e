import type { Xy } from "./scene.ts";
import { fontOf, type Label, type Path, type Shape } from "./shapes.ts";

export function paintPath(context: CanvasRenderingContext2D, shape: Path): void {
  const path = new Path2D(shape.path);
  context.globalAlpha = shape.opacity ?? 1;
  if (shape.fill) {
    context.fillStyle = shape.fill;
    context.fill(path, shape.evenOdd ? "evenodd" : "nonzero");
  }
  if (shape.stroke) {
    context.strokeStyle = shape.stroke;
    context.lineWidth = shape.width ?? 1;
    context.setLineDash(shape.dash ?? []);
    context.stroke(path);
  }
}

function paintLabel(context: CanvasRenderingContext2D, label: Label): void {
  context.globalAlpha = 1;
  context.font = fontOf(label.size, label.bold);
  context.textAlign = label.fromLeft ? "left" : "center";
  if (label.halo) {
    context.setLineDash([]);
    context.lineWidth = 4;
    context.strokeStyle = label.halo;
    context.strokeText(label.text, ...label.at);
  }
  context.fillStyle = label.colour;
  context.fillText(label.text, ...label.at);
}

/** Replaces the canvas's picture, at the screen's own density. */
export function paint(
  canvas: HTMLCanvasElement,
  size: Xy,
  shapes: Shape[],
  density = devicePixelRatio,
): void {
  const context = canvas.getContext("2d");
  if (!context) return;
  const [width, height] = [Math.round(size[0] * density), Math.round(size[1] * density)];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(density, 0, 0, density, 0, 0);
  context.clearRect(0, 0, ...size);
  context.lineJoin = "round";
  for (const shape of shapes) {
    if ("path" in shape) paintPath(context, shape);
    else paintLabel(context, shape);
  }
}
