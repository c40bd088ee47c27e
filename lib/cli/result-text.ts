import { hasLatitudes } from "../model/geography.ts";
import {
  budgetUsed,
  type Itinerary,
  type ItineraryRow,
  isTimed,
  itineraryOf,
} from "../model/itinerary.ts";
import { describeEmptyPlan, describeLeftOut } from "../model/left-out.ts";
import { describeNoTour } from "../model/no-tour.ts";
import { hasDays, shiftOf } from "../model/shifts.ts";
import { timeUnit } from "../model/trip.ts";
import type { Instance, Result, Tour } from "../model/types.ts";
import { formatNumber, formatPercent } from "../model/wording.ts";
import { printable } from "./files.ts";

const COLUMNS: [heading: string, cell: (row: ItineraryRow) => string][] = [
  ["stop", ({ stop }) => stop],
  ["leg", ({ leg }) => leg],
  ["break", ({ pause }) => pause],
  ["arrive", ({ arrive }) => arrive],
  ["wait", ({ wait }) => wait],
  ["begin", ({ begin }) => begin],
  ["leave", ({ leave }) => leave],
  ["profit", ({ profit }) => profit],
];

/** The place comes last, since no terminal agrees on the width of every script. */
function itineraryLines({ routes, totals, unused, leftOut }: Itinerary): string[] {
  const all = routes.flatMap(({ rows }) => rows);
  const columns = COLUMNS.filter(([, cell]) => all.some(cell)).map(([heading, cell]) => ({
    heading,
    cell,
    width: all.reduce((most, row) => Math.max(most, cell(row).length), heading.length),
  }));
  const line = (texts: string[], place: string): string =>
    [...texts.map((text, index) => text.padStart(columns[index]?.width ?? 0)), place].join("  ");
  const placeOf = ({ place, set, mandatory, own }: ItineraryRow): string => {
    const kind = [set, mandatory ? "mandatory" : ""].filter(Boolean).join(", ");
    const about = [kind, ...own].filter(Boolean).join("; ");
    return `${place}${about && ` (${about})`}`.replaceAll("\n", " ");
  };
  const tables = routes.flatMap(({ title, rows, totals: own, latestDeparture }) => [
    `${title && `${title}: `}${own}`,
    ...(latestDeparture ? [latestDeparture] : []),
    line(
      columns.map(({ heading }) => heading),
      "place",
    ),
    ...rows.map((row) =>
      line(
        columns.map(({ cell }) => cell(row)),
        placeOf(row),
      ),
    ),
    "",
  ]);
  return [...tables, totals, ...[unused, ...leftOut].filter(Boolean)];
}

/** "length 986 of 1000", or what stands for it with times or several routes. */
export function describeUse(
  instance: Instance,
  tour: Tour,
  shown: (figure: number) => number = (figure) => figure,
): [key: string, value: string][] {
  const budgets = tour.routes.map(({ shift }) => shown(shiftOf(instance, shift).budget));
  const given = new Set(budgets).size > 1 ? budgets.join(", ") : (budgets[0] ?? instance.budget);
  const used = `${tour.routes.map((route) => shown(budgetUsed(instance, route))).join(", ")} of ${given}`;
  if (!isTimed(instance) && tour.routes.length === 1) return [["length", used]];
  return [
    ["length", String(shown(tour.length))],
    [isTimed(instance) ? "duration" : "routes", used],
  ];
}

/** Three decimals, or four digits if that is more. `--json` has them all. */
const rounded = (figure: number): number =>
  Number(figure < 1 ? figure.toPrecision(4) : figure.toFixed(3));

/** As opposed to a benchmark, whose figures are compared to their last digit. */
const isSomeonesTrip = (instance: Instance): boolean =>
  instance.nodeNames.some(Boolean) || hasLatitudes(instance) || timeUnit(instance) !== undefined;

/** `tour` is the result's, as the check measured it, and `summary` says what was read. */
export function resultText(
  instance: Instance,
  result: Result,
  tour: Tour | null,
  summary: string,
): string {
  const keyed = (key: string, value: string | number): string => `${key.padEnd(8)} ${value}`;
  const isTrip = isSomeonesTrip(instance);
  const lines = [keyed("status", result.status)];
  if (tour) {
    lines.push(
      keyed("profit", tour.profit),
      ...describeUse(instance, tour, isTrip ? rounded : undefined).map(([key, value]) =>
        keyed(key, value),
      ),
      ...tour.routes.flatMap(({ shift, nodes, sets }) => [
        ...(hasDays(instance) || instance.pins ? [keyed("shift", shift)] : []),
        keyed("nodes", nodes.join(" ")),
        keyed("sets", sets.join(" ")),
      ]),
    );
    if (result.unused_shifts.length > 0)
      lines.push(keyed("unused", result.unused_shifts.join(" ")));
  } else {
    lines.push(...describeNoTour(instance, result));
  }
  if (result.bound !== null)
    lines.push(
      keyed(
        "bound",
        `${result.bound}${result.gap === null ? "" : `, gap ${formatPercent(result.gap)}`}`,
      ),
    );
  result.phases?.forEach(({ profit, seconds }, index) => {
    lines.push(
      keyed(
        `phase ${index + 1}`,
        `${profit === null ? "no tour" : `profit ${profit}`} in ${seconds} s`,
      ),
    );
  });
  lines.push(
    keyed(
      "time",
      `${result.seconds} s, ${formatNumber(result.iterations)} iterations, seed ${result.seed}`,
    ),
  );
  lines.push(keyed("read", summary));

  const hasItinerary = isTrip || isTimed(instance) || instance.sets.some(({ name }) => name);
  const words = [
    ...(tour && hasItinerary
      ? itineraryLines(itineraryOf(instance, tour, result.left_out))
      : describeLeftOut(instance, result.left_out)),
    ...[describeEmptyPlan(instance, result)].filter(Boolean),
  ];
  const parts = tour && isTrip ? [words, lines] : [lines, words];
  return printable(
    parts
      .map((part) => part.join("\n"))
      .filter(Boolean)
      .join("\n\n"),
  );
}
