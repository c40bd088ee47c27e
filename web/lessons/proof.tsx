import type { JSX } from "preact";
import { totalProfit } from "../../lib/model/edit.ts";
import type { Instance, SolveOptions } from "../../lib/model/types.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import { gapOf } from "../../lib/runtime/snapshots.ts";
import { RunState } from "../state/run-state.ts";
import { withServices } from "../state/services.ts";
import { formatSeconds } from "../widgets/figure.tsx";
import { Meter } from "./parts/meter.tsx";
import { Picture } from "./parts/picture.tsx";
import { RunOrStop } from "./parts/run-or-stop.tsx";
import { Pane, Stage } from "./parts/stage.tsx";
import { type Board, boardOf, type LessonStep, UNTIL_PROVED } from "./scene.ts";

const HEURISTIC: SolveOptions = {
  algorithm: "paper-sa",
  iterations: 100_000,
  paper: { startTemperature: 100, cooling: 0.97, iterationsPerLevel: 1000, penalty: 0 },
};
const PROOF: SolveOptions = { ...UNTIL_PROVED, algorithm: "exact" };
const MILP: SolveOptions = { algorithm: "milp", seconds: 40, tighten: true };
const SIZES = [15, 20, 25, 30, 35];

const randomProblem = (sets: number): Promise<Instance> =>
  withServices((services) =>
    services.generate({ nodes: 2 * sets, sets, budgetShare: 0.7, seed: 1 }),
  );

function Controls({ runs, start }: { runs: RunState[]; start(): void }): JSX.Element {
  const stop = (): void => {
    for (const run of runs) run.stop();
  };
  return <RunOrStop isActive={runs.some((run) => run.active.value)} start={start} stop={stop} />;
}

function describeStanding(run: RunState): string {
  const state = run.snapshot.value;
  if (state?.status === "optimal") return "proved optimal";
  const gap = state && gapOf(state);
  if (state?.bound)
    return `at most ${formatNumber(state.bound)}${gap ? `, gap ${Math.ceil(100 * gap)}%` : ""}`;
  return run.active.value && run.algorithm.value !== "paper-sa" ? "no bound yet" : "no bound";
}

function Contender({
  title,
  run,
  board,
}: {
  title: string;
  run: RunState;
  board: Board;
}): JSX.Element {
  const { best, bound } = run.snapshot.value ?? {};
  const possible = totalProfit(board.instance);
  return (
    <Pane
      title={title}
      figure={run.phase.value === "ready" ? "" : formatSeconds(run.seconds.value)}
    >
      <div class="walk bounded">
        <Picture bare board={board} best={best} label="Its best tour" />
        <Meter
          name="Found"
          text={best ? formatNumber(best.profit) : "–"}
          value={best?.profit ?? 0}
          doubtTo={bound ?? possible}
          most={possible}
        >
          <p data-testid="Standing">{describeStanding(run)}</p>
        </Meter>
      </div>
    </Pane>
  );
}

function describeContest([heuristic, proof, milp]: RunState[]): string {
  const [found, proved] = [heuristic?.result.value, proof?.result.value];
  if (!found?.profit || proved?.status !== "optimal" || !proved.profit)
    return "Solid: the profit found. Hatched: where the optimum may still lie.";
  const short = proved.profit - found.profit;
  const verdict = short > 0 ? `was ${formatNumber(short)} short` : "had the optimum";
  const rest =
    milp?.snapshot.value?.status === "optimal" ? "" : " The MILP has not closed its gap.";
  return `Only the proof tells that the heuristic ${verdict}.${rest}`;
}

const contest: LessonStep["setUp"] = async (scene) => {
  const board = await boardOf(await randomProblem(Math.max(...SIZES)));
  const contenders = Object.entries({
    Heuristic: HEURISTIC,
    Proof: PROOF,
    "The paper's MILP": MILP,
  }).map(([title, options]) => ({ title, options, run: new RunState() }));
  const runs = contenders.map(({ run }) => run);
  const start = (): void => {
    for (const { run, options } of contenders) void scene.start(run, board.instance, options);
  };
  return () => (
    <Stage
      layout="panes"
      outcome={describeContest(runs)}
      actions={<Controls runs={runs} start={start} />}
    >
      {contenders.map(({ title, run }) => (
        <Contender key={title} title={title} run={run} board={board} />
      ))}
    </Stage>
  );
};

interface Size {
  sets: number;
  instance: Instance;
  heuristic: RunState;
  proof: RunState;
}

function SizeRow({
  size: { sets, heuristic, proof },
  most,
}: {
  size: Size;
  most: number;
}): JSX.Element {
  const [found, optimum] = [
    heuristic.result.value?.profit,
    proof.result.value?.status === "optimal" && proof.result.value.profit,
  ];
  const quality =
    found && optimum ? `, ${Math.floor((100 * found) / optimum)}% of the optimum` : "";
  const steps = `, ${formatNumber(proof.snapshot.value?.iterations ?? 0)} steps${proof.wasStopped.value ? ", stopped" : ""}`;
  const meter = (name: string, run: RunState, more: string): JSX.Element => (
    <Meter
      name={name}
      text={run.snapshot.value ? formatSeconds(run.seconds.value) + more : "–"}
      value={run.seconds.value}
      most={most}
    />
  );
  return (
    <section class="size" aria-label={`${sets} sets`}>
      <h3>{sets} sets</h3>
      {meter("Heuristic", heuristic, quality)}
      {meter("Proof", proof, steps)}
    </section>
  );
}

function describeGrowth(sizes: Size[]): string {
  const [first, last] = [sizes[0], sizes.at(-1)];
  const [least, most] = [first?.proof.result.value, last?.proof.result.value];
  if (!least || most?.status !== "optimal") return "Each bar is a time, measured on this device.";
  const times = formatNumber(Math.round(most.iterations / least.iterations));
  return `From ${first?.sets} sets to ${last?.sets}, the proof takes ${times} times the steps.`;
}

const growth: LessonStep["setUp"] = async (scene) => {
  const sizes = await Promise.all(
    SIZES.map(async (sets) => ({
      sets,
      instance: await randomProblem(sets),
      heuristic: new RunState(),
      proof: new RunState(),
    })),
  );
  const runs = sizes.flatMap(({ heuristic, proof }) => [heuristic, proof]);
  // One after another, so that each has the machine to itself.
  const start = async (): Promise<void> => {
    for (const run of runs) run.clear();
    const finishes = async (
      run: RunState,
      instance: Instance,
      options: SolveOptions,
    ): Promise<boolean> =>
      (await scene.start(run, instance, options)) !== null && !run.wasStopped.value;
    for (const { instance, heuristic, proof } of sizes) {
      if (
        !(await finishes(heuristic, instance, HEURISTIC)) ||
        !(await finishes(proof, instance, PROOF))
      )
        return;
    }
  };
  return () => {
    const most = Math.max(1, ...runs.map((run) => run.seconds.value));
    return (
      <Stage
        layout="rows"
        outcome={describeGrowth(sizes)}
        actions={<Controls runs={runs} start={start} />}
      >
        {sizes.map((size) => (
          <SizeRow key={size.sets} size={size} most={most} />
        ))}
      </Stage>
    );
  };
};

export const PROOF_STEPS: LessonStep[] = [
  {
    name: "bounds",
    linkNumber: 1,
    title: "Finding is quick, knowing is slow",
    text: "A heuristic, here the annealing, finds a good tour but cannot say how good. A proof also lowers a bound that no tour can beat. The paper's proof is far slower: it gives the rules to a general solver, as a mixed-integer linear program (MILP).",
    setUp: contest,
  },
  {
    name: "growth",
    linkNumber: 2,
    title: "The cost of a proof explodes",
    text: "A proof must rule out every other tour, so a few more sets multiply its work. The heuristic makes 100,000 moves at every size, and pays by missing the optimum at times.",
    setUp: growth,
  },
];
