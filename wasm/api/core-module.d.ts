// What wasm/bindings exports.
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

export interface RunHandle {
  start(instance: Instance, options: RunOptions): Outcome<undefined>;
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
}

export default function createModule(hooks: {
  locateFile(name: string): string;
  instantiateWasm(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): object;
}): Promise<CoreModule>;
