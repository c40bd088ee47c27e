import createScalarModule from "#core/scalar";
import createSimdModule from "#core/simd";
import type { CoreModule, Outcome } from "./core-module.d.ts";
import { InputError } from "./errors.ts";
import { instantiate } from "./instantiate.ts";
import type { Defaults, Instance, InstanceRecipe, Layout, Tour } from "./types.ts";

/** Compiled once and posted to every worker, which then share its optimised code. */
export interface CoreBinary {
  module: WebAssembly.Module;
  simd: boolean;
}

/** The smallest module with a vector in it: a function type that returns one. */
const SIMD_PROBE = new Uint8Array([0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123]);

export const hasSimd = (): boolean => WebAssembly.validate(SIMD_PROBE);

export function instantiateCore({ module, simd }: CoreBinary): Promise<CoreModule> {
  return instantiate(simd ? createSimdModule : createScalarModule, module);
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if ("value" in outcome) return outcome.value;
  throw outcome.fault === "input" ? new InputError(outcome.message) : new Error(outcome.message);
}

/** Everything the core does besides solving. */
export interface Tools {
  read(bytes: Uint8Array): Instance;
  write(instance: Instance): string;
  layout(instance: Instance): Layout;
  check(instance: Instance, nodes: number[]): Tour;
  generate(recipe: InstanceRecipe): Instance;
  defaults(instance: Instance): Defaults;
}

export function toolsOf(core: CoreModule): Tools {
  return {
    read: (bytes) => unwrap(core.read(bytes)),
    write: (instance) => unwrap(core.write(instance)),
    layout: (instance) => unwrap(core.layout(instance)),
    check: (instance, nodes) => unwrap(core.check(instance, nodes)),
    generate: (recipe) => unwrap(core.generate(recipe)),
    defaults: (instance) => unwrap(core.defaults(instance)),
  };
}
