// What wasm/bindings exports.
import type { Hooks } from "./instantiate.ts";
import type {
  Defaults,
  Instance,
  InstanceRecipe,
  Layout,
  RunOptions,
  Snapshot,
  Tour,
} from "./types.ts";

export type Outcome<T> = { value: T } | { fault: "input" | "internal"; message: string };

export interface SparseLines {
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
}

/** LinearProgramme in src/exact/linear_programme.hpp. */
export interface Programme {
  addRows(rows: SparseLines): void;
  addColumns(costs: Float64Array, columns: SparseLines): void;
  deleteRows(rows: Int32Array): void;
  deleteColumns(columns: Int32Array): void;
  setBounds(columns: Int32Array, lower: Float64Array, upper: Float64Array): void;
  solve(): { status: number; values: ArrayLike<number>; duals: ArrayLike<number> };
  dispose(): void;
}

export interface MilpModel {
  objective: Float64Array;
  offset: number;
  upper: Float64Array;
  integrality: Int32Array;
  rows: SparseLines;
  decidesFeasibility: boolean;
  trustworthy: boolean;
}

export interface MilpHandle {
  build(instance: Instance, tighten: boolean, mandatoryOnly: boolean): Outcome<MilpModel>;
  columnNames(): Outcome<string[]>;
  decode(values: Float64Array): Outcome<Tour>;
  encode(nodes: number[]): Outcome<Float64Array>;
  delete(): void;
}

export interface RunHandle {
  start(
    instance: Instance,
    options: RunOptions,
    makeProgramme?: () => Programme,
  ): Outcome<undefined>;
  offer(nodes: number[]): Outcome<undefined>;
  /** Whether the run has finished. */
  advance(elapsed: number, slice: number): Outcome<boolean>;
  snapshot(): Outcome<Omit<Snapshot, "seconds">>;
  delete(): void;
}

export interface CoreModule {
  read(bytes: Uint8Array): Outcome<Instance>;
  write(instance: Instance): Outcome<string>;
  layout(instance: Instance): Outcome<Layout>;
  check(instance: Instance, nodes: number[]): Outcome<Tour>;
  generate(recipe: InstanceRecipe): Outcome<Instance>;
  defaults(instance: Instance): Outcome<Defaults>;
  Run: new () => RunHandle;
  Milp: new () => MilpHandle;
}

export default function createModule(hooks: Hooks): Promise<CoreModule>;
