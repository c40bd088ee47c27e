import { expose } from "comlink";
import { type CoreBinary, instantiateCore, type Tools, toolsOf, unwrap } from "./core.ts";
import type { CoreModule } from "./core-module.d.ts";
import type { WorkerHost } from "./platform.ts";
import type { Instance, RunOptions, Snapshot } from "./types.ts";

/** One snapshot follows each slice, so this is also the frame time of a moving tour. */
const SLICE_SECONDS = 0.03;

export interface Report {
  snapshot: Snapshot;
}

/** What runs in a worker. Calls come in through Comlink; reports go out as plain messages. */
export class WorkerSide {
  readonly #host: WorkerHost;
  #loaded: CoreModule | undefined;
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

  async solve(instance: Instance, options: RunOptions): Promise<void> {
    const run = new this.#core.Run();
    let origin = performance.now();
    const elapsed = (): number => (performance.now() - origin) / 1000;
    try {
      unwrap(run.start(instance, options));
      // The first slice is empty, so that the starting tour is reported at once.
      for (let slice = 0, finished = false; !finished; slice = SLICE_SECONDS) {
        finished = unwrap(run.advance(elapsed(), slice));
        const report: Report = { snapshot: { ...unwrap(run.snapshot()), seconds: elapsed() } };
        this.#host.endpoint.postMessage(report);
        await this.#host.breathe();
        if (!finished) origin += await this.#waitWhilePaused();
      }
    } finally {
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
