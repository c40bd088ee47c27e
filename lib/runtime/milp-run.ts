import type { CallbackEvent, Highs, Model } from "highs";
import type { CoreModule, MilpHandle } from "../../wasm/core-module.d.ts";
import { forbidTogether, loadMilp } from "../../wasm/highs/milp-model.ts";
import type { PackedInstance } from "../../wasm/packed.ts";
import { unwrap } from "../model/tools.ts";
import type { Phase, RunOptions, Snapshot } from "../model/types.ts";
import { NOTHING_YET } from "./snapshots.ts";

const REPORT_SECONDS = 0.1;
const LARGEST_OPTION = 2 ** 31 - 1;
/** HiGHS's primal_solution_status. */
const FEASIBLE_POINT = 2;

export interface Solvers {
  core: CoreModule;
  highs: Highs;
}

/**
 * The paper's MILP, or its two phases. HiGHS hears no message while it runs, so every incumbent is
 * reported as it comes: stopping the worker then loses nothing.
 */
export class MilpRun {
  readonly #origin = performance.now();
  readonly #highs: Highs;
  readonly #handle: MilpHandle;
  readonly #instance: PackedInstance;
  readonly #options: RunOptions;
  readonly #limit: number;
  readonly #onSnapshot: (snapshot: Snapshot) => void;
  readonly #phases: Phase[] = [];
  #state: Snapshot = { ...NOTHING_YET, proving: true };

  constructor(
    { core, highs }: Solvers,
    instance: PackedInstance,
    options: RunOptions,
    onSnapshot: (snapshot: Snapshot) => void,
  ) {
    this.#highs = highs;
    this.#instance = instance;
    this.#options = options;
    this.#onSnapshot = onSnapshot;
    const usual = unwrap(core.defaults(instance)).seconds[options.algorithm];
    this.#limit =
      options.seconds ?? (options.iterations === undefined ? usual : Number.POSITIVE_INFINITY);
    this.#handle = new core.Milp();
  }

  run(): void {
    try {
      const { algorithm, tighten = false } = this.#options;
      const count = unwrap(this.#handle.start(this.#instance, algorithm, tighten));
      this.#state.leftOut = this.#handle.leftOut();
      if (count > 1) this.#state.phases = this.#phases;
      for (let phase = 0; phase < count && this.#state.status !== "infeasible"; phase++)
        this.#solvePhase(phase, (this.#limit * (phase + 1)) / count);
      this.#report(true);
    } finally {
      this.#handle.delete();
    }
  }

  get #elapsed(): number {
    return (performance.now() - this.#origin) / 1000;
  }

  #report(ended = false): void {
    const before = this.#state;
    const known = unwrap(this.#handle.bestAndBound());
    const seconds = this.#elapsed;
    const improved = known.best?.profit !== before.best?.profit;
    this.#state = {
      ...before,
      ...known,
      seconds,
      secondsToBest: improved ? seconds : before.secondsToBest,
      progress: ended ? 1 : Math.min(1, seconds / this.#limit),
    };
    this.#onSnapshot({ ...this.#state });
  }

  /** The model's lengths are rounded down, so its optimum may be too long. That is then forbidden. */
  #solvePhase(phase: number, deadline: number): void {
    const began = this.#elapsed;
    const record: Phase = { profit: null, seconds: 0 };
    this.#phases.push(record);
    const takeSolution = (values: Float64Array): Int32Array => {
      const { profit, arcsToForbid } = unwrap(this.#handle.takeSolution(phase, values));
      if (profit !== null) record.profit = Math.max(record.profit ?? 0, profit);
      return arcsToForbid;
    };
    const report = (): void => {
      record.seconds = this.#elapsed - began;
      this.#report();
    };

    const model = loadMilp(this.#highs, unwrap(this.#handle.model(phase)));
    try {
      for (;;) {
        report();
        const solved = this.#runHighs(model, phase, deadline, takeSolution, report);
        const hasSolution = model.info.get("primal_solution_status") === FEASIBLE_POINT;
        const arcs = hasSolution ? takeSolution(model.getSolution().colValue) : [];
        if (!solved || !(arcs instanceof Int32Array) || arcs.length === 0) break;
        forbidTogether(model, arcs);
      }
      report();
    } finally {
      model.dispose();
    }
  }

  /** Whether it solved the model to the end. */
  #runHighs(
    model: Model,
    phase: number,
    deadline: number,
    takeSolution: (values: Float64Array) => void,
    report: () => void,
  ): boolean {
    const { callbackType, modelStatus } = this.#highs.constants;
    const nodesBefore = this.#state.iterations;
    const onEvent = ({ type, data }: CallbackEvent): undefined => {
      const improved = type === callbackType.mipImprovingSolution;
      if (!improved && this.#elapsed < this.#state.seconds + REPORT_SECONDS) return;
      if (improved && data.mip_solution) takeSolution(data.mip_solution);
      this.#handle.takeBound(phase, data.mip_dual_bound ?? Number.NaN);
      this.#state.iterations = nodesBefore + Math.max(0, Number(data.mip_node_count ?? 0));
      report();
    };

    const start = unwrap(this.#handle.startFor(phase));
    if (start.length > 0) model.setSolution({ colValue: start });
    model.options.set({
      time_limit: Math.min(LARGEST_OPTION, Math.max(0.001, deadline - this.#elapsed)),
      mip_max_nodes: Math.min(LARGEST_OPTION, this.#options.iterations ?? LARGEST_OPTION),
      random_seed: Math.abs(this.#options.seed) % LARGEST_OPTION,
    });
    const status = model.run({
      [callbackType.mipImprovingSolution]: onEvent,
      [callbackType.mipInterrupt]: onEvent,
    }).modelStatus;

    this.#handle.takeBound(phase, Number(model.info.get("mip_dual_bound")));
    if (status === modelStatus.infeasible) this.#handle.takeInfeasibility(phase);
    return status === modelStatus.optimal && this.#elapsed < deadline;
  }
}
