import type { JSX } from "preact";
import type { Instance, Step } from "../../lib/model/types.ts";
import { formatNumber, listSets } from "../../lib/model/wording.ts";
import { setsOnlyIn, setsRemovedBy } from "../map/overlays.ts";
import { excessOf, formatUse, measureName, mostUsed } from "../widgets/budget-use.ts";
import { Figure, formatRoughly, signed } from "../widgets/figure.tsx";
import { describeCrossings } from "./order-strip.tsx";

function describeReordering(instance: Instance, { kind, orderBefore, from, to }: Step): string {
  const at = (position: number): string => listSets(instance, [orderBefore[position] ?? -1]);
  if (kind === "insert") return `put ${at(from)} just before ${at(to)}`;
  if (kind === "reverse")
    return `reverse the stretch from ${at(Math.min(from, to))} to ${at(Math.max(from, to))}`;
  return `swap ${at(from)} and ${at(to)}${kind === "start-swap" ? ", to improve the start" : ""}`;
}

function describeMove(instance: Instance, step: Step): string[] {
  const { kind, before, candidate } = step;
  if (kind !== "ruin")
    return [
      `In the order, ${describeReordering(instance, step)}.`,
      describeCrossings(instance, before, candidate),
    ];

  const kept = new Set(candidate.sets);
  const out = setsRemovedBy(step);
  const list = (ids: number[]): string => (ids.length === 0 ? "nothing" : listSets(instance, ids));
  return [
    `Removed: ${list(out)}.`,
    `Put back: ${list(out.filter((id) => kept.has(id)))}.`,
    `New: ${list(setsOnlyIn(candidate, before))}.`,
  ];
}

function describeVerdict({ kind, gain, draw, probability, accepted }: Step): string {
  if (draw !== null) {
    const [drawn, needed] = [draw.toFixed(3), probability.toFixed(3)];
    return accepted
      ? `Accepted, although it is worse: the draw ${drawn} is below ${needed}.`
      : `Rejected: it is worse, and the draw ${drawn} is not below ${needed}.`;
  }
  if (accepted)
    return gain > 0
      ? "Accepted: it is better, so there is no draw."
      : "Accepted: it is no worse, so there is no draw.";
  return kind === "ruin"
    ? "The tour came back as it was."
    : "Rejected: the start takes only gains.";
}

/** The paper's Δ, term by term: "Δ = 115 − 220 − 999 (penalty) = −1,104". */
function describeSum({ before, candidate, gain }: Step): string {
  const missed = candidate.missingSets.length - before.missingSets.length;
  const penalty = formatNumber(Math.abs(gain - (candidate.profit - before.profit)));
  const term = missed > 0 ? ` − ${penalty} (penalty)` : ` + ${penalty} (penalty lifted)`;
  const profits = `${formatNumber(candidate.profit)} − ${formatNumber(before.profit)}`;
  return `Δ = ${profits}${missed === 0 ? "" : term} = ${signed(formatNumber(gain))}`;
}

interface Props {
  instance: Instance;
  step: Step;
  isAnnounced: boolean;
}

/** One move of an annealing: what it tried, what that was worth, and how it was decided. */
export function MoveCard({ instance, step, isAnnounced }: Props): JSX.Element {
  const { before, candidate, kind, gain, draw, probability } = step;
  const missing =
    candidate.missingSets.length > 0
      ? `, without the mandatory ${listSets(instance, candidate.missingSets)}`
      : "";
  const isLate = candidate.fault?.includes("too late");
  const isOver = candidate.routes.some((route) => excessOf(instance, route) > 0);
  const over = `${isOver ? ", over the budget" : ""}${isLate ? ", too late for a visit" : ""}`;
  const [was, is] = [before, candidate].map((tour) =>
    formatUse(instance, mostUsed(instance, tour)),
  );
  return (
    <>
      <div class="step" aria-live={isAnnounced ? "polite" : "off"}>
        {describeMove(instance, step).map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
        <p>{`Profit ${formatNumber(before.profit)} → ${formatNumber(candidate.profit)}; ${measureName(instance).toLowerCase()} ${was} → ${is}${over}${missing}.`}</p>
        {kind !== "ruin" && <p data-testid="Sum">{describeSum(step)}</p>}
        <p class={step.accepted ? "accepted" : "rejected"} data-testid="Step verdict">
          {describeVerdict(step)}
        </p>
      </div>
      <dl class="figures even">
        <Figure
          name="Δ"
          value={`${gain > 0 ? "+" : ""}${signed(kind === "ruin" ? formatRoughly(gain) : formatNumber(gain))}`}
        />
        <Figure name="T" value={formatRoughly(step.temperature)} />
        <Figure name="exp(Δ/T)" value={draw === null ? null : probability.toFixed(3)} />
        <Figure name="Draw" value={draw?.toFixed(3)} />
      </dl>
    </>
  );
}
