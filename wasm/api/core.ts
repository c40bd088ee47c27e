import createScalarModule from "#core/scalar";
import createSimdModule from "#core/simd";
import type { CoreFunctions, CoreModule, Outcome } from "./core-module.d.ts";
import { InputError } from "./errors.ts";
import { instantiate } from "./instantiate.ts";
import type { Platform } from "./platform.ts";

/** Compiled once and posted to every worker, which then share its optimised code. */
export interface CoreBinary {
  module: WebAssembly.Module;
  simd: boolean;
}

export function instantiateCore({ module, simd }: CoreBinary): Promise<CoreModule> {
  return instantiate(simd ? createSimdModule : createScalarModule, module);
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if ("value" in outcome) return outcome.value;
  throw outcome.fault === "input" ? new InputError(outcome.message) : new Error(outcome.message);
}

/** Everything the core does besides solving. These throw InputError for what is the user's fault. */
export type Tools = CoreFunctions;

export function toolsOf(core: CoreModule): Tools {
  return {
    decode: (bytes) => unwrap(core.decode(bytes)),
    readTsplib: (bytes, completion) => unwrap(core.readTsplib(bytes, completion)),
    write: (instance) => unwrap(core.write(instance)),
    validate: (instance) => unwrap(core.validate(instance)),
    layout: (instance) => unwrap(core.layout(instance)),
    check: (instance, nodes) => unwrap(core.check(instance, nodes)),
    travelled: (instance, nodes) => unwrap(core.travelled(instance, nodes)),
    generate: (recipe) => unwrap(core.generate(recipe)),
    withProfits: (instance, rule) => unwrap(core.withProfits(instance, rule)),
    drawMandatory: (instance, percent, seed) => unwrap(core.drawMandatory(instance, percent, seed)),
    estimateFullTour: (instance) => unwrap(core.estimateFullTour(instance)),
    defaults: (instance) => unwrap(core.defaults(instance)),
  };
}

export async function loadTools(platform: Platform): Promise<Tools> {
  return toolsOf(await instantiateCore(await platform.loadCore()));
}
