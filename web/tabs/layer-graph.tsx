import type { JSX } from "preact";
import type { Instance, LayerLabel } from "../../lib/model/types.ts";
import { formatBudget, formatNumber } from "../../lib/model/wording.ts";
import { shortNames } from "./order-strip.tsx";

const [COLUMN, ROW, TOP, RADIUS] = [58, 42, 32, 11];
const [LETTERS_IN_COLUMN, NAME_LINE] = [8, 13];
/** Beyond this many edges between two layers, only each node's best arc is drawn. */
const MAX_EDGES = 30;

interface Vertex extends LayerLabel {
  layer: number;
  x: number;
  y: number;
}

function arrange(labels: LayerLabel[]): Vertex[] {
  const vertices: Vertex[] = [];
  for (const label of labels) {
    const layer = (vertices[label.previous]?.layer ?? -1) + 1;
    const above = vertices.at(-1);
    vertices.push({
      ...label,
      layer,
      x: COLUMN * (layer + 0.5),
      y: above?.layer === layer ? above.y + ROW : TOP,
    });
  }
  return vertices;
}

const edge = (a: Vertex | undefined, b: Vertex): string =>
  a ? `M${a.x} ${a.y}L${b.x} ${b.y}` : "";

/** The shortest path through the layers of sets, as in the paper's Figure 1. */
export function LayerGraph({
  instance,
  labels,
  upTo = Number.POSITIVE_INFINITY,
}: {
  instance: Instance;
  labels: LayerLabel[];
  /** The last layer that has been worked out, from 0. */
  upTo?: number;
}): JSX.Element {
  const vertices = arrange(labels);
  const layerOf = (layer: number): Vertex[] => vertices.filter((vertex) => vertex.layer === layer);
  const [finish] = layerOf(vertices.at(-1)?.layer ?? 0).toSorted((a, b) => a.length - b.length);
  if (!finish)
    return <p class="quiet">This tour has too many nodes in its sets to draw the layers.</p>;
  const path: Vertex[] = [];
  for (let vertex: Vertex | undefined = finish; vertex; vertex = vertices[vertex.previous])
    path.push(vertex);
  const bestArcInto = (vertex: Vertex): string => edge(vertices[vertex.previous], vertex);
  const arcsInto = (vertex: Vertex): string => {
    const before = layerOf(vertex.layer - 1);
    return before.length * layerOf(vertex.layer).length > MAX_EDGES
      ? bestArcInto(vertex)
      : before.map((from) => edge(from, vertex)).join("");
  };
  const names = shortNames(instance);
  const [width, height] = [
    finish.x + COLUMN / 2,
    Math.max(...vertices.map(({ y }) => y)) + ROW - RADIUS,
  ];
  const summary = `Shortest path through the layers: nodes ${path
    .map(({ node }) => node)
    .reverse()
    .join(", ")}; length ${formatBudget(instance, finish.length)}`;
  const shown = vertices.filter(({ layer }) => layer <= upTo);
  const chosen = upTo >= finish.layer ? path : [];
  // Long names take turns on two lines.
  const isCrowded = vertices.some(({ set }) => (names.get(set)?.length ?? 0) > LETTERS_IN_COLUMN);
  const top = isCrowded ? -NAME_LINE : 0;
  return (
    <div
      class="scrolls graph"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls.
      tabIndex={0}
      role="img"
      aria-label={chosen.length > 0 ? summary : "The layers so far"}
    >
      <svg
        class="layers"
        aria-hidden="true"
        viewBox={`0 ${top} ${width} ${height - top}`}
        style={{ "--units": width }}
      >
        <path class="edges" d={vertices.map(arcsInto).join("")} />
        <path class="kept" d={shown.map(bestArcInto).join("")} />
        <path class="shortest" d={chosen.map(bestArcInto).join("")} />
        {vertices.map((vertex, index) => (
          <g
            key={index}
            class={chosen.includes(vertex) ? "chosen" : undefined}
            transform={`translate(${vertex.x} ${vertex.y})`}
          >
            {vertex.y === TOP && (
              <text y={-20 + (vertex.layer % 2) * top}>{names.get(vertex.set)}</text>
            )}
            <circle r={RADIUS} />
            <text class="id" y={4}>
              {vertex.node}
            </text>
            {vertex.layer <= upTo && (
              <text class="length" y={RADIUS + 11}>
                {formatNumber(
                  Number.isInteger(vertex.length)
                    ? vertex.length
                    : Number(vertex.length.toPrecision(4)),
                )}
              </text>
            )}
          </g>
        ))}
      </svg>
    </div>
  );
}
