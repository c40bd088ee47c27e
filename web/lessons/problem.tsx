import { signal } from "@preact/signals";
import { isTerminal, totalProfit, withMandatory } from "../../lib/model/edit.ts";
import { setOfNode } from "../../lib/model/places.ts";
import type { Instance, Tour } from "../../lib/model/types.ts";
import { complain } from "../state/notice.ts";
import { Button } from "../widgets/button.tsx";
import { Picture } from "./parts/picture.tsx";
import { Stage } from "./parts/stage.tsx";
import { describeChange, judge, LengthMeter, ProfitMeter } from "./parts/tour-figures.tsx";
import { type Board, exampleBoard, type LessonStep, type Scene, tourThrough } from "./scene.ts";

const stopsOf = ({ nodes }: Tour): number[] => nodes.slice(1, -1);

/** The node leaves the tour, takes its sibling's place, or joins where it adds the least. */
async function afterClick(instance: Instance, tour: Tour, node: number): Promise<Tour> {
  const [set, stops] = [setOfNode(instance, node), stopsOf(tour)];
  if (!set || isTerminal(instance, set.id)) return tour;
  const turn = stops.findIndex((stop) => set.nodes.includes(stop));
  if (turn >= 0)
    return tourThrough(
      instance,
      stops[turn] === node ? stops.toSpliced(turn, 1) : stops.with(turn, node),
    );
  const tours = await Promise.all(
    [...stops, node].map((_, at) => tourThrough(instance, stops.toSpliced(at, 0, node))),
  );
  return tours.reduce((shortest, other) => (other.length < shortest.length ? other : shortest));
}

interface Puzzle {
  hasMandatory: boolean;
  start: number[];
  /** The button, and the stops that it leads to. */
  answer: [label: string, stops: (scene: Scene, board: Board) => Promise<number[]> | number[]];
}

/** A tour of the town that can be changed by clicking, measured by the check. */
function byHand({ hasMandatory, start, answer: [label, answerOf] }: Puzzle): LessonStep["setUp"] {
  return async (scene) => {
    const town = await exampleBoard("Tourist town");
    const instance = hasMandatory ? town.instance : withMandatory(town.instance, []);
    const board = { ...town, instance };
    const first = await tourThrough(instance, start);
    const answer = await tourThrough(instance, await answerOf(scene, board));
    const state = signal<{ tour: Tour; before?: Tour }>({ tour: first });
    const show = (tour: Tour): void => {
      state.value = tour === first ? { tour } : { tour, before: state.value.tour };
    };
    const click = (node: number): void =>
      void afterClick(instance, state.value.tour, node).then(
        show,
        complain("Could not measure the tour"),
      );

    return () => {
      const { tour, before } = state.value;
      const visited = tour.sets
        .slice(1, -1)
        .flatMap((id) => instance.sets.find((set) => set.id === id) ?? []);
      const actions = (
        <Button
          primary
          shortcut="run"
          isCue={tour !== answer}
          onClick={() => show(tour === answer ? first : answer)}
        >
          {tour === answer ? "Start over" : label}
        </Button>
      );
      const outcome = [before && describeChange(before, tour), judge(instance, tour)];
      return (
        <Stage layout="aside" outcome={outcome.filter(Boolean).join(" ")} actions={actions}>
          <Picture
            board={board}
            best={tour}
            conflictSets={tour.missingSets}
            onNode={click}
            label="The town, with the tour"
          />
          <div class="figures-aside">
            <ProfitMeter tour={tour} most={totalProfit(instance)}>
              <p class="quiet" data-testid="Earnings">
                {visited.map(({ name, profit }) => `${name}\u00a0${profit}`).join(" + ")}
              </p>
            </ProfitMeter>
            <LengthMeter instance={instance} tour={tour} />
          </div>
        </Stage>
      );
    };
  };
}

export const PROBLEM_STEPS: LessonStep[] = [
  {
    name: "sets",
    linkNumber: 1,
    title: "One entrance is enough",
    text: "Each sight is a set, and its entrances are the nodes. Reach any one, and you earn the sight's profit. Click another entrance of a sight on the tour: only the length changes.",
    setUp: byHand({
      hasMandatory: false,
      start: [2, 11, 16],
      answer: ["Enter the zoo elsewhere", () => [2, 12, 16]],
    }),
  },
  {
    name: "budget",
    linkNumber: 2,
    title: "The budget forces a choice",
    text: "A tour starts and ends at the hotel, and may be no longer than the budget. Seeing everything is too far. Click stops to leave them out, until the tour fits.",
    setUp: byHand({
      hasMandatory: false,
      start: [30, 7, 32, 35, 18, 14, 16, 4, 12, 24, 38, 28],
      answer: ["Leave out four sights", () => [30, 7, 35, 18, 14, 16, 4, 24]],
    }),
  },
  {
    name: "mandatory",
    linkNumber: 3,
    title: "Some sets are mandatory",
    text: "The museum is booked, as its diamonds show. A tour that misses a mandatory set does not count, however much it earns.",
    setUp: byHand({
      hasMandatory: true,
      start: [30, 7, 32, 35, 18, 14],
      answer: ["Add the museum", () => [30, 7, 32, 35, 18, 14, 3]],
    }),
  },
  {
    name: "your-turn",
    linkNumber: 4,
    title: "Your turn",
    text: "Which sets, in which order, and by which nodes? That is the whole problem. Click entrances to earn as much as you can, and then compare with the solver.",
    setUp: byHand({
      hasMandatory: true,
      start: [2],
      answer: [
        "Show the best tour",
        async (scene, board) => (await scene.solve(board)).result.nodes.slice(1, -1),
      ],
    }),
  },
];
