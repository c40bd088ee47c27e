import type { Instance, Point, Tour } from "../../lib/model/types.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import type { RunState } from "../state/run-state.ts";
import { Figure } from "../widgets/figure.tsx";
import {
  AnnealingControls,
  Annealings,
  MOVES,
  ProfitChart,
  SCHEDULES,
  Walk,
} from "./parts/annealings.tsx";
import { Meter } from "./parts/meter.tsx";
import { Picture } from "./parts/picture.tsx";
import { Pane, Stage } from "./parts/stage.tsx";
import { exampleBoard, type LessonStep } from "./scene.ts";
import { coolByHand } from "./steps/cool-by-hand.tsx";
import { oneMove } from "./steps/one-move.tsx";
import { dragTheOrder, readTheOrder } from "./steps/order.tsx";
import { twentySeeds } from "./steps/twenty-seeds.tsx";

const NAMES = Object.keys(SCHEDULES);
const CHART_TOP = 700;

function countCrossings({ nodes, points }: Instance, tour: Tour): number {
  const stops = tour.nodes.flatMap((node) => points[nodes.indexOf(node)] ?? []);
  const legs = stops.slice(1).map((to, index): [Point, Point] => [stops[index] ?? to, to]);
  const side = ([a, b]: [Point, Point], c: Point): number =>
    Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
  const parts = (leg: [Point, Point], [c, d]: [Point, Point]): boolean =>
    side(leg, c) * side(leg, d) < 0;
  return legs.flatMap((leg, index) =>
    legs.slice(0, index).filter((other) => parts(leg, other) && parts(other, leg)),
  ).length;
}

function describeCooling(run: RunState): string {
  const { iterations = 0, best, movesToBest = 0 } = run.snapshot.value ?? {};
  if (iterations === 0)
    return "The start: islands in no sensible order, until the budget runs out. The outer ones pay more.";
  const [first] = run.trace.value.improvements;
  if (run.active.value || !best || !first)
    return iterations < MOVES / 3
      ? "Hot: it takes many losses, and so it can still change its whole shape."
      : "Cooler: few losses pass, and the shape sets while the details improve.";
  return `From ${formatNumber(first.tour.profit)} to ${formatNumber(best.profit)} on the same budget. The last gain came at move ${formatNumber(movesToBest)} of ${formatNumber(MOVES)}.`;
}

const untangling: LessonStep["setUp"] = async (scene) => {
  const board = await exampleBoard("Forty islands");
  const walk = new Walk(SCHEDULES.Cooling);
  const annealings = new Annealings(scene, board.instance, [walk]);
  const { run } = walk;
  const hottest = SCHEDULES.Cooling.startTemperature;
  return () => {
    const tour = walk.tourOrResult;
    const temperature = run.snapshot.value?.temperature ?? hottest;
    return (
      <Stage
        layout="aside"
        outcome={describeCooling(run)}
        actions={<AnnealingControls annealings={annealings} />}
      >
        <Picture bare board={board} best={tour} label="The islands, with the tour" />
        <div class="figures-aside">
          <Meter
            name="Temperature"
            text={temperature.toFixed(1)}
            value={temperature}
            most={hottest}
          />
          <dl class="figures">
            <Figure large name="Profit" value={tour && formatNumber(tour.profit)} />
            <Figure large name="Islands" value={tour && String(tour.sets.length - 2)} />
            <Figure
              large
              name="Crossings"
              value={tour && String(countCrossings(board.instance, tour))}
            />
          </dl>
          <ProfitChart run={run} most={CHART_TOP} />
        </div>
      </Stage>
    );
  };
};

function describeRace({ walks, haveEnded }: Annealings): string {
  if (!haveEnded) return "Same start, same seed, same number of moves.";
  const [frozen = 0, hot = 0, cooling = 0] = walks.map(({ run }) => run.result.value?.profit ?? 0);
  const verdict =
    cooling > Math.max(frozen, hot) ? "Cooling wins" : "This time cooling does not win";
  return `${verdict}: ${formatNumber(cooling)}, against ${formatNumber(frozen)} frozen and ${formatNumber(hot)} hot.`;
}

const threeSchedules: LessonStep["setUp"] = async (scene) => {
  const board = await exampleBoard("Forty islands");
  const walks = Object.values(SCHEDULES).map((schedule) => new Walk(schedule));
  const annealings = new Annealings(scene, board.instance, walks);
  return () => (
    <Stage
      layout="panes"
      outcome={describeRace(annealings)}
      actions={<AnnealingControls annealings={annealings} />}
    >
      {walks.map(({ run, schedule, tourOrResult }, index) => {
        const { best, temperature } = run.snapshot.value ?? {};
        const figure = `T ${Number((temperature ?? schedule.startTemperature).toFixed(1))}, best ${formatNumber(best?.profit ?? 0)}`;
        return (
          <Pane key={index} title={NAMES[index] ?? ""} figure={figure}>
            <div class="walk">
              <Picture bare board={board} best={tourOrResult} label="Its tour" />
              <ProfitChart run={run} most={CHART_TOP} />
            </div>
          </Pane>
        );
      })}
    </Stage>
  );
};

export const TEMPERATURE_STEPS: LessonStep[] = [
  {
    name: "untangle",
    linkNumber: 1,
    title: "A tour untangles as it cools",
    text: "Annealing tries random changes to the order, and keeps some that make the tour worse. As it cools it keeps fewer. A tangle wastes the budget, so with each knot undone more islands fit.",
    setUp: untangling,
  },
  {
    name: "cut",
    title: "An order, cut by the budget",
    text: "The annealing holds no tour. It holds an order of all the sets, which the paper calls a permutation. The tour takes sets from the left, and is cut at the first set that does not fit.",
    setUp: readTheOrder,
  },
  {
    name: "order",
    title: "Change the order yourself",
    text: "Drag a set to another place in the order, or select it and use the arrow keys. The cut moves, and the tour and its entrances follow. How much can you earn?",
    setUp: dragTheOrder,
  },
  {
    name: "move",
    linkNumber: 2,
    title: "One move at a time",
    text: "A move changes the order at random. A gain always passes. A loss Δ passes if a random draw falls below exp(Δ/T), here at the temperature T = 50. Missing a mandatory set is a further loss of 999.",
    setUp: oneMove,
  },
  {
    name: "by-hand",
    title: "You are the cooling schedule",
    text: "Press Run, and drag the temperature. Heat melts the tour, and cold freezes it as it is. A schedule runs beside you, with the same number of moves. Can you beat it?",
    setUp: coolByHand,
  },
  {
    name: "schedules",
    linkNumber: 3,
    title: "Frozen, hot and cooling",
    text: "Frozen, it takes no loss: it climbs fast, and stays on the first hilltop. Hot, it never settles. Cooling roams first and settles later.",
    setUp: threeSchedules,
  },
  {
    name: "seeds",
    title: "One seed proves little",
    text: "The seed fixes a run's random choices, and one run may be lucky. So run each schedule with twenty seeds. Each dot is the best profit of one run.",
    setUp: twentySeeds,
  },
];
