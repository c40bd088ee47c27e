// The title, totals and legend around an exported map.

import { itineraryOf } from "../../lib/model/itinerary.ts";
import { longestBudget } from "../../lib/model/shifts.ts";
import type { Tour } from "../../lib/model/types.ts";
import { formatBudget, formatNumber } from "../../lib/model/wording.ts";
import type { LegendItem } from "./legend.ts";
import type { MapContext } from "./sets-picture.ts";
import { polyline, type Shape, textWidth } from "./shapes.ts";

const MARGIN = 16;
const SIZE = 15;
const LINE_HEIGHT = 22;
const SAMPLE_WIDTH = 38;
const MOST_ROUTE_TOTALS = 6;

export interface Band {
  height: number;
  shapes: Shape[];
}

function totalsOf({ instance }: MapContext, tour: Tour | null | undefined): string[] {
  if (!tour) {
    const size = `${formatNumber(instance.nodes.length)} nodes in ${formatNumber(instance.sets.length)} sets`;
    return [`${size}, with a budget of ${formatBudget(instance, longestBudget(instance))}.`];
  }
  const { totals, routes } = itineraryOf(instance, tour);
  const each = routes.map((route) => `${route.title && `${route.title}: `}${route.totals}.`);
  return [
    totals,
    ...(each.length > MOST_ROUTE_TOTALS ? [`${each.length} routes.`] : each),
    ...(tour.fault === null ? [] : ["Not feasible."]),
  ];
}

/** Sets the items side by side, in as many lines as they need. */
function flow({ view, theme }: MapContext, items: LegendItem[], top: number): Band {
  let [x, y] = [MARGIN, top + LINE_HEIGHT];
  const shapes = items.flatMap(({ text, line }): Shape[] => {
    const indent = line ? SAMPLE_WIDTH : 0;
    const width = indent + textWidth(text, SIZE);
    if (x > MARGIN && x + width > view.size[0] - MARGIN) [x, y] = [MARGIN, y + LINE_HEIGHT];
    const left = x;
    x += width + MARGIN;
    const path = polyline([
      [left, y - 5],
      [left + 30, y - 5],
    ]);
    return [
      ...(line ? [{ ...line, path }] : []),
      { text, at: [left + indent, y], size: SIZE, fromLeft: true, colour: theme.quiet },
    ];
  });
  return { shapes, height: y + MARGIN };
}

export function titleBand(map: MapContext, tour: Tour | null | undefined): Band {
  const { instance, view, theme } = map;
  const text = instance.name;
  const size = Math.min(24, (24 * (view.size[0] - 2 * MARGIN)) / textWidth(text, 24, true));
  const totals = totalsOf(map, tour).map((sentence) => ({ text: sentence }));
  const { shapes, height } = flow(map, totals, 40);
  return {
    height,
    shapes: [
      { text, at: [MARGIN, 36], size, bold: true, fromLeft: true, colour: theme.ink },
      ...shapes,
    ],
  };
}

export const legendBand = (map: MapContext, items: LegendItem[]): Band => flow(map, items, 4);
