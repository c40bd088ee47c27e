// The plot of the mean gap against time, as SVG.
import { percent } from "../lib/manual.ts";

export interface Spot {
  name: string;
  seconds: number;
  /** In per cent. */
  gap: number;
}

const OURS = "#1f5fbf";
const THEIRS = "#b36b00";

const x = (seconds: number): number => Math.round(110 + 120 * (Math.log10(seconds) + 1));
const y = (gap: number): number => Math.round(250 - 55 * gap);
const text = (left: number, top: number, words: string | number, anchor = "middle"): string =>
  `<text x="${left}" y="${top}" text-anchor="${anchor}">${words}</text>`;
const dot = ({ seconds, gap }: Spot, colour: string): string =>
  `<circle cx="${x(seconds)}" cy="${y(gap)}" r="5" fill="${colour}"/>`;

function gridLine(gap: number): string {
  const line = `<path d="M60 ${y(gap)}H610" stroke="${gap === 0 ? "#555" : "#ddd"}"/>`;
  return line + text(52, y(gap) + 4, `${gap}%`, "end");
}

/** Only the first has the name, for which the others lie too close together. */
function ourSpot(spot: Spot, index: number): string {
  const top = y(spot.gap) + (spot.gap > 0 ? -12 : 20);
  const label = `${index === 0 ? `${spot.name} ` : ""}${percent(spot.gap)}`;
  return dot(spot, OURS) + text(x(spot.seconds), top, label);
}

export function gapPlot(ours: Spot[], theirs: Spot[], problems: number): string {
  const line = ours.map(({ seconds, gap }) => `${x(seconds)},${y(gap)}`).join(" ");
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 330" font-family="sans-serif" font-size="13">',
    '<title>Mean gap against time</title><rect width="640" height="330" fill="#fff"/>',
    ...[0, 1, 2, 3, 4].map(gridLine),
    ...[0.1, 1, 10, 100, 1000].map((seconds) => text(x(seconds), 298, seconds)),
    text(335, 320, "seconds (published solvers: on their authors' hardware)"),
    text(
      60,
      18,
      `Mean gap on ${problems} problems with 80 sets or more. Lower is better.`,
      "start",
    ),
    `<polyline fill="none" stroke="${OURS}" stroke-width="2" points="${line}"/>`,
    ...ours.map(ourSpot),
    ...theirs.map(
      (spot) => dot(spot, THEIRS) + text(x(spot.seconds) - 10, y(spot.gap) + 4, spot.name, "end"),
    ),
    "</svg>\n",
  ].join("\n");
}
