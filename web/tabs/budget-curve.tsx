import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { isTerminal, mandatoryIds, withMandatory } from "../../lib/model/edit.ts";
import { capitalised } from "../../lib/model/notes.ts";
import { shiftCount } from "../../lib/model/shifts.ts";
import type { Instance } from "../../lib/model/types.ts";
import { budgetUnit, describeSolver, formatNumber, listSets } from "../../lib/model/wording.ts";
import { options } from "../state/running.ts";
import { Series, type Trial } from "../state/series.ts";
import { ampleBudget, instance, isSameProblem, type Work } from "../state/work.ts";
import { type Line, LineChart } from "../widgets/line-chart.tsx";
import { Revealed, SeriesControls } from "./series-controls.tsx";

interface Label {
  budget: number;
  /** The index of its line. Each line requires all that the one before does, and more. */
  line: number;
}

const POINTS = 12;

/** The optional set that lies farthest from the start, and so is likely to cost the most. */
function remotestSet({ instance: given, layout }: Work): number | undefined {
  const points = new Map(given.nodes.map((id, index) => [id, layout.points[index]]));
  const start = points.get(given.sets.find(({ id }) => id === given.startSet)?.nodes[0] ?? -1);
  const distanceTo = (node: number): number => {
    const point = points.get(node);
    return point && start ? Math.hypot(point.x - start.x, point.y - start.y) : 0;
  };
  return given.sets
    .filter(({ id, mandatory }) => !mandatory && !isTerminal(given, id))
    .map(({ id, nodes }) => ({
      id,
      away: nodes.reduce((least, node) => Math.min(least, distanceTo(node)), Infinity),
    }))
    .sort((a, b) => b.away - a.away)[0]?.id;
}

/** The sets that happen to be mandatory often lie on the way, so one line adds a set that does not. */
function linesFor(work: Work): (Line & { mandatory: number[] })[] {
  const [own, remotest] = [mandatoryIds(work.instance), remotestSet(work)];
  const line = (label: string, colour: Line["colour"], mandatory: number[]) => ({
    label,
    colour,
    mandatory,
    dots: true,
  });
  const name = listSets(work.instance, [remotest ?? -1]);
  return [
    { ...line("nothing mandatory", "quiet", []), dashed: true },
    ...(own.length > 0 ? [line("the mandatory sets", "accent", own)] : []),
    ...(remotest === undefined
      ? []
      : [line(`${name} ${own.length > 0 ? "too" : "mandatory"}`, "current", [...own, remotest])]),
  ];
}

const curve = new Series<Label>();
let drawnFor: Instance | undefined;
// The curve covers all budgets, so any other change outdates it.
instance.subscribe((now) => {
  if (!now || !drawnFor || !isSameProblem({ ...drawnFor, budget: now.budget }, now)) curve.clear();
});

function trials(work: Work): Trial<Label>[] {
  const base = work.instance;
  const ample = ampleBudget(work);
  drawnFor = base;
  const settings = {
    seed: options.value.seed,
    seconds: Math.min(2, 0.2 + base.sets.length / 1000),
  };
  const lines = linesFor(work);
  return Array.from({ length: POINTS }, (_, index) =>
    Number(((ample * (index + 1)) / 10).toPrecision(3)),
  ).flatMap((budget) =>
    lines.map(({ mandatory }, line) => ({
      label: { budget, line },
      instance: { ...withMandatory(base, mandatory), budget },
      options: settings,
    })),
  );
}

/** A tour found for a smaller budget, or with more sets mandatory, counts too. */
function columns(lines: Line[]): (number | null)[][] {
  const results = curve.results.value;
  const budgets = [...new Set(results.map(({ label }) => label.budget))].sort((a, b) => a - b);
  const best = (budget: number, line: number): number | null => {
    const profits = results.flatMap(({ label, result }) =>
      label.budget <= budget && label.line >= line ? (result.profit ?? []) : [],
    );
    return profits.length === 0 ? null : Math.max(...profits);
  };
  return [budgets, ...lines.map((_, line) => budgets.map((budget) => best(budget, line)))];
}

/** The last line against the first, since where they run close the eye cannot tell. */
function describeCost(lines: Line[], unit = ""): string {
  const [budgets = [], free = [], ...others] = columns(lines);
  const profits = others.at(-1) ?? [];
  const first = budgets[profits.findIndex((profit) => profit !== null)];
  if (!first) return "";
  const losses = profits.map((profit, at) => (profit === null ? 0 : (free[at] ?? 0) - profit));
  const least = `${formatNumber(first)} ${unit}`.trim();
  return `With “${lines.at(-1)?.label}”, the first of these budgets with a tour is ${least}. From there it earns up to ${formatNumber(Math.max(...losses))} less than with nothing mandatory.`;
}

function CurveTable({ across, lines }: { across: string; lines: Line[] }): JSX.Element {
  const [budgets = [], ...profits] = columns(lines);
  return (
    <details>
      <summary class="quiet">As a table</summary>
      <table>
        <thead>
          <tr>
            <th>{capitalised(across)}</th>
            {lines.map(({ label }) => (
              <th key={label}>{label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {budgets.map((budget, row) => (
            <tr key={budget}>
              <th scope="row">{formatNumber(budget ?? 0)}</th>
              {profits.map((line, index) => (
                <td key={index}>{typeof line[row] === "number" ? formatNumber(line[row]) : "–"}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </details>
  );
}

export function BudgetCurve({ work }: { work: Work }): JSX.Element {
  const lines = useMemo(() => linesFor(work), [work]);
  const unit = budgetUnit(work.instance);
  const solver = curve.results.value[0]?.result;
  const each = shiftCount(work.instance) > 1 ? " of each route" : "";
  const across = `budget${each}${unit ? ` (${unit})` : ""}`;
  return (
    <>
      <h2>Profit against budget</h2>
      <SeriesControls
        series={curve}
        label="Draw the curve"
        start={() => curve.start(async () => trials(work))}
      />
      {curve.total.value > 0 && (
        <Revealed key={curve.running.value}>
          <LineChart
            title="Profit"
            across={across}
            height="12.5rem"
            lines={lines}
            data={() => columns(lines)}
            fromZero
          />
          <p class="quiet">{describeCost(lines, unit)}</p>
          <p class="quiet">{solver && `Each point is a short run: ${describeSolver(solver)}.`}</p>
          <CurveTable across={across} lines={lines} />
        </Revealed>
      )}
    </>
  );
}
