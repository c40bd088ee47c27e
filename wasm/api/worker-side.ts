import { expose } from "comlink";
import { exportModel, type Solvers } from "../highs/flow-model.ts";
import { instantiateHighs } from "../highs/load.ts";
import { MilpRun } from "../highs/milp-run.ts";
import { makeProgramme } from "../highs/programme.ts";
import { type CoreBinary, instantiateCore, type Tools, toolsOf, unwrap } from "./core.ts";
import type { CoreModule, Programme, RunHandle } from "./core-module.d.ts";
import type { WorkerHost } from "./platform.ts";
import type { Instance, ModelFormat, RunOptions, Snapshot } from "./types.ts";

/** One snapshot follows each slice, so this is also the frame time of a moving tour. */
const SLICE_SECONDS = 0.03;

export interface Report {
  snapshot: Snapshot;
}

/** What runs in a worker. Calls come in through Comlink; reports go out as plain messages. */
export class WorkerSide {
  readonly #host: WorkerHost;
  #loaded: CoreModule | undefined;
  #run: RunHandle | undefined;
  #resumed: Promise<void> | undefined;
  #resume: (() => void) | undefined;

  constructor(host: WorkerHost) {
    this.#host = host;
  }

  get #core(): CoreModule {
    if (!this.#loaded) throw new Error("the worker was used before it had loaded the core");
    return this.#loaded;
  }

  get tools(): Tools {
    return toolsOf(this.#core);
  }

  async load(binary: CoreBinary): Promise<void> {
    this.#loaded = await instantiateCore(binary);
  }

  async exportModel(
    highs: WebAssembly.Module,
    instance: Instance,
    format: ModelFormat,
    tighten: boolean,
  ): Promise<string> {
    return exportModel(await this.#solvers(highs), instance, format, tighten);
  }

  /** `highs` is for the algorithms that need it. */
  async solve(instance: Instance, options: RunOptions, highs?: WebAssembly.Module): Promise<void> {
    if (!highs) return this.#search(instance, options);
    const solvers = await this.#solvers(highs);
    if (options.algorithm === "exact")
      return this.#search(instance, options, () => makeProgramme(solvers.highs));
    new MilpRun(solvers, instance, options, (snapshot) => this.#report(snapshot)).run();
  }

  offer(nodes: number[]): void {
    if (this.#run) unwrap(this.#run.offer(nodes));
  }

  async #solvers(highs: WebAssembly.Module): Promise<Solvers> {
    return { core: this.#core, highs: await instantiateHighs(highs) };
  }

  #report(snapshot: Snapshot): void {
    this.#host.endpoint.postMessage({ snapshot } satisfies Report);
  }

  async #search(
    instance: Instance,
    options: RunOptions,
    programmes?: () => Programme,
  ): Promise<void> {
    const run = new this.#core.Run();
    let origin = performance.now();
    const elapsed = (): number => (performance.now() - origin) / 1000;
    try {
      unwrap(run.start(instance, options, programmes));
      this.#run = run;
      // The first slice is empty, so that the starting tour is reported at once.
      for (let slice = 0, finished = false; !finished; slice = SLICE_SECONDS) {
        finished = unwrap(run.advance(elapsed(), slice));
        this.#report({ ...unwrap(run.snapshot()), seconds: elapsed() });
        await this.#host.breathe();
        if (!finished) origin += await this.#waitWhilePaused();
      }
    } finally {
      this.#run = undefined;
      run.delete();
    }
  }

  setPaused(paused: boolean): void {
    if (paused) {
      this.#resumed ??= new Promise((resolve) => {
        this.#resume = resolve;
      });
    } else {
      this.#resume?.();
      this.#resumed = undefined;
    }
  }

  /** Returns the milliseconds spent waiting. */
  async #waitWhilePaused(): Promise<number> {
    const since = performance.now();
    await this.#resumed;
    return performance.now() - since;
  }
}

export function serve(host: WorkerHost): void {
  expose(new WorkerSide(host), host.endpoint);
}
