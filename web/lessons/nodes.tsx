import { signal } from "@preact/signals";
import type { JSX } from "preact";
import type { DecodedOrder, LayerLabel, Tour } from "../../lib/model/types.ts";
import { formatNumber, listSets } from "../../lib/model/wording.ts";
import { LayerGraph } from "../tabs/layer-graph.tsx";
import { Picture } from "./parts/picture.tsx";
import { Pane, Stage } from "./parts/stage.tsx";
import { Stepper } from "./parts/stepper.tsx";
import { reenteredSets } from "./parts/tour-figures.tsx";
import {
  type Board,
  boardOf,
  decodeOrder,
  exampleBoard,
  type LessonStep,
  tourThrough,
} from "./scene.ts";
import { BEACH, HOTEL, MILL, MUSEUM, PARK } from "./town.ts";

const ORDER = [PARK, BEACH, MILL, MUSEUM];
const OTHER_ORDER = [BEACH, MILL, MUSEUM, PARK];
/** In ORDER, each the nearest to the stop before. */
const NEAREST_ENTRANCES = [22, 28, 37, 2];

/** The town with the sets of ORDER alone, and room for them all. */
async function fourSights(): Promise<Board> {
  const whole = await exampleBoard("Tourist town");
  const town = whole.instance;
  const sets = town.sets
    .filter(({ id }) => id === HOTEL || ORDER.includes(id))
    .map((set) => ({ ...set, mandatory: false }));
  const isKept = (_: unknown, index: number): boolean =>
    sets.some(({ nodes }) => nodes.includes(town.nodes[index] ?? -1));
  const [nodes, points] = [town.nodes.filter(isKept), town.points.filter(isKept)];
  return { ...(await boardOf({ ...town, sets, nodes, points, budget: 1e5 })), whole };
}

type Decoded = Board & DecodedOrder;

async function decode(order: number[]): Promise<Decoded> {
  const board = await fourSights();
  return { ...board, ...(await decodeOrder(board.instance, order)) };
}

function TourPane({
  title,
  board,
  tour,
}: {
  title: string;
  board: Board;
  tour: Tour;
}): JSX.Element {
  return (
    <Pane title={title} figure={`length ${formatNumber(tour.length)}`}>
      <Picture board={board} best={tour} label={`By the nodes ${tour.nodes.join(", ")}`} />
    </Pane>
  );
}

const nearestAgainstBest: LessonStep["setUp"] = async () => {
  const best = await decode(ORDER);
  const nearest = await tourThrough(best.instance, NEAREST_ENTRANCES);
  const saved = formatNumber(nearest.length - best.tour.length);
  return () => (
    <Stage layout="panes" outcome={`The same sights in the same order, and ${saved} shorter.`}>
      <TourPane title="The nearest entrance" board={best} tour={nearest} />
      <TourPane title="The best entrances" board={best} tour={best.tour} />
    </Stage>
  );
};

function wayTo(layers: LayerLabel[], label: LayerLabel | undefined): number[] {
  return label ? [...wayTo(layers, layers[label.previous]), label.node] : [];
}

/** The sum behind the least label of a layer. */
function describeLayer({ instance, layers }: Decoded, labels: LayerLabel[]): string {
  const [least] = labels.toSorted((a, b) => a.length - b.length);
  const from = layers[least?.previous ?? -1];
  if (!least || !from) return "";
  const sum = `${formatNumber(from.length)} + ${formatNumber(least.length - from.length)} = ${formatNumber(least.length)}`;
  return least.set === instance.endSet
    ? `Back at the hotel from node ${from.node}: ${sum}. Following the kept ways backwards gives the tour.`
    : `${listSets(instance, [least.set])}: the shortest way to node ${least.node} comes from node ${from.node}, ${sum}.`;
}

const layerByLayer: LessonStep["setUp"] = async () => {
  const decoded = await decode(ORDER);
  const { instance, layers, tour } = decoded;
  const upTo = signal(1);
  return () => {
    const isDone = upTo.value === ORDER.length + 1;
    const latest = layers.filter((label) => wayTo(layers, label).length === upTo.value + 1);
    const actions = <Stepper label="Add a layer" count={upTo} isDone={isDone} />;
    return (
      <Stage layout="aside" outcome={describeLayer(decoded, latest)} actions={actions}>
        <LayerGraph instance={instance} labels={layers} upTo={upTo.value} />
        <Picture
          board={decoded}
          best={isDone ? tour : null}
          ways={isDone ? [] : latest.map((label) => wayTo(layers, label))}
          numberedNodes={instance.nodes.slice(1)}
          label="The same nodes on the map"
        />
      </Stage>
    );
  };
};

const twoOrders: LessonStep["setUp"] = async () => {
  const first = await decode(ORDER);
  const second = await decodeOrder(first.instance, OTHER_ORDER);
  const changed = reenteredSets(first.tour, second.tour);
  return () => (
    <Stage
      layout="panes"
      outcome={`Moving the park changes the best entrance of ${listSets(first.instance, changed)}.`}
    >
      <TourPane title="Park first" board={first} tour={first.tour} />
      <TourPane title="Park last" board={first} tour={second.tour} />
    </Stage>
  );
};

export const NODE_STEPS: LessonStep[] = [
  {
    name: "nearest",
    linkNumber: 1,
    title: "The nearest entrance is not the best",
    text: "Fix the order: park, beach, old mill, museum. Walking to the nearest entrance each time ignores where you go next.",
    setUp: nearestAgainstBest,
  },
  {
    name: "layers",
    linkNumber: 2,
    title: "A shortest path picks the nodes",
    text: "Make each set a layer. Under each node, write the shortest way to it from the hotel, using only the layer before. This is dynamic programming: the stagecoach problem.",
    setUp: layerByLayer,
  },
  {
    name: "orders",
    linkNumber: 3,
    title: "So the search needs only the order",
    text: "Each order has its own best nodes, and the shortest path finds them in an instant. That leaves the annealing one thing to choose: the order of the sets.",
    setUp: twoOrders,
  },
];
