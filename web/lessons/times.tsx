import type { JSX } from "preact";
import { withMandatory } from "../../lib/model/edit.ts";
import { describeNoTour } from "../../lib/model/no-tour.ts";
import type { Instance, Tour } from "../../lib/model/types.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import { RouteSchedule, StopSchedule } from "./parts/schedule.tsx";
import { profitOf, SolvedPane } from "./parts/solved-pane.tsx";
import { Pane, Stage } from "./parts/stage.tsx";
import { type Board, exampleBoard, type LessonStep, tourThrough } from "./scene.ts";

const NODES = { clinic: 2, school: 3, bakery: 5, dairy: 6 };
const CLINIC_AND_SCHOOL = [1, 2];
/** Minutes: enough for the two early jobs. */
const MORNING = 330;

async function shifts(vehicles: number, mandatory: number[] = []): Promise<Board> {
  const { instance, layout } = await exampleBoard("A crew's shifts");
  return { layout, instance: { ...withMandatory(instance, mandatory), vehicles } };
}

interface Plan {
  title: string;
  instance: Instance;
  tour: Tour;
}

async function planOf(title: string, { instance }: Board, ...routes: number[][]): Promise<Plan> {
  return { title, instance, tour: await tourThrough(instance, ...routes) };
}

function PlanPane({ title, instance, tour, horizon }: Plan & { horizon: number }): JSX.Element {
  return (
    <Pane
      title={title}
      figure={tour.fault ? "✗ too late" : "✓ in time"}
      isFault={tour.fault !== null}
    >
      <StopSchedule instance={instance} tour={tour} horizon={horizon} />
    </Pane>
  );
}

const orderMatters: LessonStep["setUp"] = async () => {
  const board = await shifts(1);
  const { clinic, dairy, bakery } = NODES;
  const plans = await Promise.all([
    planOf("Clinic first", board, [clinic, dairy, bakery]),
    planOf("Dairy first", board, [dairy, clinic, bakery]),
  ]);
  return () => (
    <Stage
      layout="panes"
      outcome="Shaded: the window. Line: travel. Hatched: a wait. Block: the job."
    >
      {plans.map((plan) => (
        <PlanPane key={plan.title} {...plan} horizon={board.instance.budget} />
      ))}
    </Stage>
  );
};

const clash: LessonStep["setUp"] = async (scene) => {
  const [one, two] = await Promise.all([
    shifts(1, CLINIC_AND_SCHOOL),
    shifts(2, CLINIC_AND_SCHOOL),
  ]);
  const { clinic, school } = NODES;
  const { result } = await scene.solve(one);
  const plans = await Promise.all([
    planOf("Clinic first", one, [clinic, school]),
    planOf("School first", one, [school, clinic]),
    planOf("Two vehicles", two, [clinic], [school]),
  ]);
  return () => (
    <Stage
      layout="panes"
      outcome={`With one vehicle: ${describeNoTour(one.instance, result).join(" ")}`}
    >
      {plans.map((plan) => (
        <PlanPane key={plan.title} {...plan} horizon={MORNING} />
      ))}
    </Stage>
  );
};

const secondVehicle: LessonStep["setUp"] = async (scene) => {
  const [one, two] = await Promise.all([
    scene.solve(await shifts(1)),
    scene.solve(await shifts(2)),
  ]);
  const [first, both] = [profitOf(one), profitOf(two)];
  const outcome = `The first vehicle earns ${formatNumber(first)}, and the second adds ${formatNumber(both - first)}.`;
  return () => (
    <Stage layout="panes" outcome={outcome}>
      {Object.entries({ "One vehicle": one, "Two vehicles": two }).map(([title, solved]) => (
        <SolvedPane key={title} title={title} solved={solved}>
          {solved.tour && (
            <RouteSchedule
              instance={solved.instance}
              tour={solved.tour}
              horizon={solved.instance.budget}
            />
          )}
        </SolvedPane>
      ))}
    </Stage>
  );
};

export const TIME_STEPS: LessonStep[] = [
  {
    name: "order",
    linkNumber: 1,
    title: "Windows decide the order",
    text: "A repair crew must begin each job within its window. Arriving early means a wait, and arriving late is not allowed. The same three jobs fit in one order, and fail in another.",
    setUp: orderMatters,
  },
  {
    name: "clash",
    linkNumber: 2,
    title: "Two jobs that clash",
    text: "The clinic and the school are both mandatory, and both early. No order works, and no longer shift would help. A second vehicle does.",
    setUp: clash,
  },
  {
    name: "vehicles",
    linkNumber: 3,
    title: "A second vehicle earns less",
    text: "With nothing mandatory, each vehicle has a shift of its own, but a job pays only once. The first takes the best route, so the second cannot add more than that.",
    setUp: secondVehicle,
  },
];
