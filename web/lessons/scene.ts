import type { FunctionComponent } from "preact";
import type {
  DecodedOrder,
  Instance,
  Layout,
  Result,
  SolveOptions,
  Tour,
} from "../../lib/model/types.ts";
import { type ExampleTitle, readExample } from "../state/examples.ts";
import { RunState } from "../state/run-state.ts";
import { withServices } from "../state/services.ts";

export interface LessonStep {
  /** It is in people's links, and must stay. */
  name: string;
  /** Older links have this number in place of the name. A new step needs none. */
  linkNumber?: number;
  title: string;
  text: string;
  /** Builds all that the step shows from nothing, so that no step depends on another. */
  setUp(scene: Scene): Promise<FunctionComponent>;
}

/** An instance, with where to draw its nodes. */
export interface Board {
  instance: Instance;
  layout: Layout;
  /** If the instance has only some sets of another: that one, whose colours they keep. */
  whole?: Board;
}

export interface Solved extends Board {
  result: Result;
  tour: Tour | null;
  /** Without a tour: the shortest known way through the mandatory sets. */
  shortest?: Tour;
}

/** So many that a proof comes first. A limit in seconds would let a slow machine change the answer. */
export const UNTIL_PROVED = { iterations: 1e8 };

export async function boardOf(instance: Instance): Promise<Board> {
  return { instance, layout: await withServices((services) => services.layout(instance)) };
}

export const exampleBoard = async (title: ExampleTitle): Promise<Board> =>
  boardOf(await readExample(title));

/** The plan that takes these stops from the depot and back, a list for each route, as checked. */
export function tourThrough(instance: Instance, ...routes: number[][]): Promise<Tour> {
  const depot = instance.sets.find(({ id }) => id === instance.startSet)?.nodes ?? [];
  const nodes = routes.flatMap((stops) => [...depot, ...stops, ...depot]);
  return withServices((services) => services.check(instance, nodes));
}

export const decodeOrder = (instance: Instance, order: number[]): Promise<DecodedOrder> =>
  withServices((services) => services.decodeOrder(instance, order));

/** The runs of one step, which all end when the step is left. */
export class Scene {
  readonly startsPlaying: boolean;
  readonly #runs = new Set<{ clear(): void }>();
  #hasEnded = false;

  constructor(startsPlaying: boolean) {
    this.startsPlaying = startsPlaying;
  }

  /** Has a run, or a series of runs, end with the step. */
  own<Run extends { clear(): void }>(run: Run): Run {
    this.#runs.add(run);
    return run;
  }

  /** With one worker, so that it can be repeated. Null if it failed, or the step was left. */
  async start(
    run: RunState,
    instance: Instance,
    options: SolveOptions,
    pace?: number,
  ): Promise<Result | null> {
    if (this.#hasEnded) return null;
    return this.own(run).start(instance, { seed: 1, ...options, workers: 1 }, pace);
  }

  async solve(board: Board): Promise<Solved> {
    const run = new RunState();
    const result = await this.start(run, board.instance, UNTIL_PROVED);
    if (!result) throw new Error("its solver did not finish");
    const shortest = run.snapshot.value?.explanation?.shortest;
    return { ...board, result, tour: run.shown.value, shortest };
  }

  end(): void {
    this.#hasEnded = true;
    for (const run of this.#runs) run.clear();
  }
}
