import createModule from "#streets";
import { instantiate } from "../instantiate.ts";
import type { StreetsModule } from "./module.d.ts";

export const instantiateStreets = (module: WebAssembly.Module): Promise<StreetsModule> =>
  instantiate(createModule, module);
