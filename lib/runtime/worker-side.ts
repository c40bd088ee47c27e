import { expose, type ProxyMarked, proxy } from "comlink";
import { type CoreBinary, instantiateCore } from "../../wasm/core.ts";
import type { CoreModule, LpSolver, RunHandle } from "../../wasm/core-module.d.ts";
import { instantiateHighs } from "../../wasm/highs/load.ts";
import { makeLpSolver } from "../../wasm/highs/lp-solver.ts";
import type { PackedInstance } from "../../wasm/packed.ts";
import { onFirstUse } from "../formats/on-first-use.ts";
import { giveUp, release } from "../model/large-arrays.ts";
import { toolsOf, unwrap } from "../model/tools.ts";
import type { GivenPlan, RunOptions, Snapshot, Steering } from "../model/types.ts";
import type { StreetServices } from "../streets/services.ts";
import { MilpRun, type Solvers } from "./milp-run.ts";
import { isMilp } from "./options.ts";
import type { WorkerHost } from "./platform.ts";
import { driveRun, Pacer } from "./search-run.ts";
import { type Services, servicesOf } from "./services.ts";

export interface Report {
  snapshot: Snapshot;
}

/** What runs in a worker. Calls come in through Comlink; reports go out as plain messages. */
export class WorkerSide {
  readonly #host: WorkerHost;
  readonly #pacer = new Pacer();
  #loaded: CoreModule | undefined;
  #run: RunHandle | undefined;

  constructor(host: WorkerHost) {
    this.#host = host;
  }

  get #core(): CoreModule {
    if (!this.#loaded) throw new Error("the worker was used before it had loaded the core");
    return this.#loaded;
  }

  get services(): Services {
    return servicesOf(toolsOf(this.#core));
  }

  async load(binary: CoreBinary): Promise<void> {
    this.#loaded = await instantiateCore(binary);
  }

  async streets(binary: WebAssembly.Module): Promise<StreetServices & ProxyMarked> {
    const { StreetServices: Services } = await onFirstUse(import("../streets/services.ts"));
    return proxy(await Services.start(binary));
  }

  /** `highs` is for the algorithms that need it. */
  async solve(
    instance: PackedInstance,
    options: RunOptions,
    highs?: WebAssembly.Module,
  ): Promise<void> {
    if (!highs) return this.#search(instance, options);
    const solvers = await this.#solvers(highs);
    if (!isMilp(options.algorithm))
      return this.#search(instance, options, () => makeLpSolver(solvers.highs));
    new MilpRun(solvers, instance, options, this.#report).run();
  }

  offer(plan: GivenPlan): void {
    if (this.#run) unwrap(this.#run.offer(plan));
  }

  steer(steering: Steering): void {
    if (this.#run) unwrap(this.#run.steer(steering));
    this.#pacer.refresh();
  }

  setPace(movesPerSecond: number): void {
    this.#pacer.set(movesPerSecond);
  }

  step(): void {
    this.#pacer.step();
  }

  async #solvers(highs: WebAssembly.Module): Promise<Solvers> {
    return { core: this.#core, highs: await instantiateHighs(highs) };
  }

  readonly #report = (snapshot: Snapshot): void => {
    this.#host.endpoint.postMessage({ snapshot } satisfies Report);
  };

  async #search(
    instance: PackedInstance,
    options: RunOptions,
    makeLp?: () => LpSolver,
  ): Promise<void> {
    const began = performance.now();
    const run = new this.#core.Run();
    try {
      unwrap(run.start(instance, options, makeLp));
      for (const cells of [instance.matrix, instance.travelTimes])
        if (cells) release(giveUp(cells));
      this.#run = run;
      await driveRun(run, began, this.#pacer, this.#host.yieldToMessages, this.#report);
    } finally {
      this.#run = undefined;
      run.delete();
    }
  }
}

/** For the event `messageerror`. Otherwise the call that was lost would be awaited for good. */
export function failOnUnreadableMessage(): never {
  throw new Error("a message could not be read, most likely for lack of memory");
}

export function serve(host: WorkerHost): void {
  expose(new WorkerSide(host), host.endpoint);
}
