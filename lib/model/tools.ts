import type {
  Completion,
  CoreModule,
  InstanceFunctions,
  Outcome,
  TsplibFile,
} from "../../wasm/core-module.d.ts";
import { pack, unpack, unpackPoints } from "../../wasm/packed.ts";
import { InputError, LogicError } from "./errors.ts";
import { release } from "./large-arrays.ts";
import type { Instance, Layout, ProfitRule } from "./types.ts";

export function unwrap<T>(outcome: Outcome<T>): T {
  if ("value" in outcome) return outcome.value;
  const { fault, message } = outcome;
  if (fault === "input") throw new InputError(message);
  throw message === "out of memory" ? new Error(message) : new LogicError(message);
}

/** Everything the core does besides solving. These throw InputError for what is the user's fault. */
export interface Tools extends InstanceFunctions<Instance> {
  decode(bytes: Uint8Array): { text: string; assumedCodePage: boolean };
  readTsplib(bytes: Uint8Array, completion: Completion): TsplibFile<Instance>;
  validate(instance: Instance): void;
  layout(instance: Instance): Layout;
  withProfits(instance: Instance, rule: ProfitRule): Instance;
}

export function toolsOf(core: CoreModule): Tools {
  const defectOf: Tools["defectOf"] = (instance) => unwrap(core.defectOf(pack(instance)));
  return {
    decode(bytes) {
      const { text, assumedCodePage } = unwrap(core.decode(bytes));
      return { text: new TextDecoder().decode(text), assumedCodePage };
    },
    readTsplib(bytes, completion) {
      const file = unwrap(
        core.readTsplib(bytes, { ...completion, onCopied: () => release(bytes) }),
      );
      return { ...file, instance: unpack(file.instance) };
    },
    write: (instance) => unwrap(core.write(pack(instance))),
    defectOf,
    validate(instance) {
      const defect = defectOf(instance);
      if (defect) throw new InputError(defect.cause);
    },
    layout(instance) {
      const layout = unwrap(core.layout(pack(instance)));
      return { ...layout, points: unpackPoints(layout.points) };
    },
    check: (instance, plan) => unwrap(core.check(pack(instance), plan)),
    leftOut: (instance) => unwrap(core.leftOut(pack(instance))),
    writeModel: (instance, format, tighten) =>
      unwrap(core.writeModel(pack(instance), format, tighten)),
    generate: (recipe) => unpack(unwrap(core.generate(recipe))),
    withProfits(instance, rule) {
      const profits = unwrap(core.profitsBy(pack(instance), rule));
      const sets = instance.sets.map((set, index) => ({ ...set, profit: profits[index] ?? 0 }));
      return { ...instance, sets };
    },
    drawMandatory: (instance, percent, seed) =>
      unwrap(core.drawMandatory(pack(instance), percent, seed)),
    estimateFullTour: (instance) => unwrap(core.estimateFullTour(pack(instance))),
    defaults: (instance) => unwrap(core.defaults(pack(instance))),
    decodeOrder: (instance, setIds) => unwrap(core.decodeOrder(pack(instance), setIds)),
  };
}
