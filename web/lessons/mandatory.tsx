import { withMandatory } from "../../lib/model/edit.ts";
import { describeNoTour } from "../../lib/model/no-tour.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import { Meter } from "./parts/meter.tsx";
import { Picture } from "./parts/picture.tsx";
import { profitOf, SolvedPane } from "./parts/solved-pane.tsx";
import { Stage } from "./parts/stage.tsx";
import { exampleBoard, type LessonStep, type Scene, type Solved } from "./scene.ts";
import { lowerThePenalty } from "./steps/penalty.tsx";
import { CASTLE, LIGHTHOUSE, MILL, MUSEUM } from "./town.ts";

const TOO_MANY = [MUSEUM, CASTLE, LIGHTHOUSE, MILL];

async function solveTown(scene: Scene, mandatory: number[], budget?: number): Promise<Solved> {
  const { instance, layout } = await exampleBoard("Tourist town");
  return scene.solve({
    layout,
    instance: { ...withMandatory(instance, mandatory), budget: budget ?? instance.budget },
  });
}

/** "465 + 65 (Old mill) − 90 (Castle) = 440" */
function describeTrade(before: Solved, after: Solved): string {
  const terms = (sign: string, has: Solved, lacks: Solved): string[] =>
    has.instance.sets
      .filter(({ id }) => has.result.sets.includes(id) && !lacks.result.sets.includes(id))
      .map(({ name, profit }) => `${sign}\u00a0${profit}\u00a0(${name})`);
  return [
    profitOf(before),
    ...terms("+", after, before),
    ...terms("−", before, after),
    "=",
    profitOf(after),
  ].join(" ");
}

const oneMore: LessonStep["setUp"] = async (scene) => {
  const [before, after] = await Promise.all([
    solveTown(scene, [MUSEUM]),
    solveTown(scene, [MUSEUM, MILL]),
  ]);
  return () => (
    <Stage layout="panes" outcome={describeTrade(before, after)}>
      <SolvedPane title="Museum only" solved={before} />
      <SolvedPane title="Museum and old mill" solved={after} />
    </Stage>
  );
};

const conflict: LessonStep["setUp"] = async (scene) => {
  const solved = await solveTown(scene, TOO_MANY);
  const { instance, result, shortest } = solved;
  const { sets = [], needs = 0 } = result.explanation?.conflict ?? {};
  const lengths: [string, number][] = [
    ["The budget", instance.budget],
    ["The ringed sets need at least", needs],
    ["All four, the dashed way", shortest?.length ?? 0],
  ];
  return () => (
    <Stage layout="aside" outcome={describeNoTour(instance, result).slice(0, 2).join(" ")}>
      <Picture
        board={solved}
        current={shortest}
        conflictSets={sets}
        label="The sets that conflict"
      />
      <div class="figures-aside">
        {lengths.map(([name, length]) => (
          <Meter
            key={name}
            name={name}
            text={formatNumber(length)}
            value={length}
            limit={instance.budget}
            most={1.25 * instance.budget}
          />
        ))}
      </div>
    </Stage>
  );
};

const remedies: LessonStep["setUp"] = async (scene) => {
  const { result } = await solveTown(scene, TOO_MANY);
  const [raised, released] = await Promise.all([
    solveTown(scene, TOO_MANY, result.explanation?.shortest_length),
    solveTown(scene, [MUSEUM, CASTLE, LIGHTHOUSE]),
  ]);
  const more = formatNumber(raised.instance.budget - result.budget);
  return () => (
    <Stage
      layout="panes"
      outcome={`Either gives a tour: ${more} more budget, or one promise fewer.`}
    >
      <SolvedPane title={`A budget of ${formatNumber(raised.instance.budget)}`} solved={raised} />
      <SolvedPane title="The old mill released" solved={released} />
    </Stage>
  );
};

export const MANDATORY_STEPS: LessonStep[] = [
  {
    name: "cost",
    linkNumber: 1,
    title: "A mandatory set can only cost",
    text: "Now you must also see the old mill. It is worth 65, but the way there uses budget that had earned more elsewhere.",
    setUp: oneMore,
  },
  {
    name: "conflict",
    linkNumber: 2,
    title: "Too many, and no tour fits",
    text: "Require the castle and the lighthouse as well, and no tour fits at all. The solver proves it, and names the sets that conflict.",
    setUp: conflict,
  },
  {
    name: "remedies",
    linkNumber: 3,
    title: "Two ways out",
    text: "Raise the budget to the shortest way through all four, or release one of the sets that conflict.",
    setUp: remedies,
  },
  {
    name: "penalty",
    title: "A penalty keeps the promise",
    text: "The paper's annealing may leave out a mandatory set, but then takes 999 off its score. Here the old mill is mandatory. Press Run, and drag the penalty down.",
    setUp: lowerThePenalty,
  },
];
