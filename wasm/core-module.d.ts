// What wasm/bindings exports.
import type { Hooks } from "./instantiate.ts";
import type { PackedInstance } from "./packed.ts";
import type {
  Algorithm,
  BestAndBound,
  DecodedOrder,
  Defaults,
  GivenPlan,
  InstanceRecipe,
  Layout,
  LeftOutSets,
  ProfitRule,
  RunOptions,
  Snapshot,
  Steering,
  Tour,
} from "./values.ts";

export type Outcome<T> = { value: T } | { fault: "input" | "internal"; message: string };

export interface SparseLines {
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
}

/** LpSolver in src/exact/lp_solver.hpp. */
export interface LpSolver {
  addRows(rows: SparseLines): void;
  addColumns(costs: Float64Array, columns: SparseLines): void;
  deleteRows(rows: Int32Array): void;
  deleteColumns(columns: Int32Array): void;
  setBounds(columns: Int32Array, lower: Float64Array, upper: Float64Array): void;
  solve(): { status: number; values: ArrayLike<number>; duals: ArrayLike<number> };
  probe(column: number, lower: number, upper: number): number;
  dispose(): void;
}

export interface MilpModel {
  objective: Float64Array;
  offset: number;
  upper: Float64Array;
  integrality: Int32Array;
  rows: SparseLines;
}

/** MilpSolve in src/solve/milp_solve.hpp. */
export interface MilpHandle {
  /** The number of phases. */
  start(instance: PackedInstance, algorithm: Algorithm, tighten: boolean): Outcome<number>;
  model(phase: number): Outcome<MilpModel>;
  startFor(phase: number): Outcome<Float64Array>;
  takeSolution(
    phase: number,
    values: Float64Array,
  ): Outcome<{ profit: number | null; arcsToForbid: Int32Array }>;
  takeBound(phase: number, objective: number): void;
  takeInfeasibility(phase: number): void;
  leftOut(): LeftOutSets;
  bestAndBound(): Outcome<BestAndBound>;
  delete(): void;
}

export interface RunHandle {
  start(
    instance: PackedInstance,
    options: RunOptions,
    makeLpSolver: (() => LpSolver) | undefined,
  ): Outcome<undefined>;
  leftOut(): LeftOutSets;
  offer(plan: GivenPlan): Outcome<undefined>;
  steer(steering: Steering): Outcome<undefined>;
  /** Whether the run has finished. */
  advance(elapsed: number, slice: number, moves: number): Outcome<boolean>;
  snapshot(detailed: boolean): Outcome<Omit<Snapshot, "seconds">>;
  delete(): void;
}

/** These two are as in src/io/tsplib.hpp. */
export interface Completion {
  depot?: number;
  keepDepotSet?: boolean;
  profit?: ProfitRule;
}

export interface TsplibFile<Form> {
  instance: Form;
  hasBudget: boolean;
  completed: boolean;
  assumesDepot: boolean;
  lacksVehicles: boolean;
  cutOffWindows: number[];
  depotWindow: [from: number, to: number] | null;
  unusedKeys: string[];
}

/** The functions that differ between the core and its tools only in the form of the instance. */
export interface InstanceFunctions<Form> {
  write(instance: Form): string;
  /** Why the instance is not valid. `place` is the index of the node at fault, if one is. */
  defectOf(instance: Form): { cause: string; place?: number } | null;
  check(instance: Form, plan: GivenPlan): Tour;
  leftOut(instance: Form): LeftOutSets;
  /** The paper's MILP as text for another solver. */
  writeModel(instance: Form, format: "lp" | "mps", tighten: boolean): string;
  generate(recipe: InstanceRecipe): Form;
  drawMandatory(instance: Form, percent: number, seed: number): number[];
  estimateFullTour(instance: Form): number;
  defaults(instance: Form): Defaults;
  decodeOrder(instance: Form, setIds: number[]): DecodedOrder;
}

interface CoreFunctions extends InstanceFunctions<PackedInstance> {
  /** The text is in UTF-8. */
  decode(bytes: Uint8Array): { text: Uint8Array; assumedCodePage: boolean };
  /** After `onCopied` it does not need the bytes. */
  readTsplib(
    bytes: Uint8Array,
    options: Completion & { onCopied?(): void },
  ): TsplibFile<PackedInstance>;
  layout(instance: PackedInstance): Omit<Layout, "points"> & { points: Float64Array };
  /** In the order of the sets. */
  profitsBy(instance: PackedInstance, rule: ProfitRule): Float64Array;
}

type Guarded = {
  [Name in keyof CoreFunctions]: (
    ...args: Parameters<CoreFunctions[Name]>
  ) => Outcome<ReturnType<CoreFunctions[Name]>>;
};

export interface CoreModule extends Guarded {
  constants(): Record<string, unknown>;
  Run: new () => RunHandle;
  Milp: new () => MilpHandle;
}

export default function createModule(hooks: Hooks): Promise<CoreModule>;
