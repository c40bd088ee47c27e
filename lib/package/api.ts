import { bytesOf } from "../formats/content.ts";
import { withMandatory } from "../model/edit.ts";
import { InputError, isInputError, messageOf } from "../model/errors.ts";
import { resultRoutes } from "../model/routes.ts";
import { loadTools } from "../runtime/load-tools.ts";
import { loadOnce, type Platform } from "../runtime/platform.ts";
import { readInstance, type Spelling } from "../runtime/read.ts";
import { startSolving } from "../runtime/solving.ts";
import type * as Contract from "./contract.ts";

const asOption: Spelling = (option, value) =>
  `the option ${option}${value === undefined ? "" : `: ${JSON.stringify(value)}`}`;

export function apiOf(platform: Platform): Pick<typeof Contract, "read" | "solve" | "check"> {
  const tools = loadOnce(() => loadTools(platform));
  return {
    async read(content, { mandatory, onNote, ...options } = {}) {
      const { instance, notes } = await readInstance(
        await tools(),
        bytesOf(content),
        options,
        asOption,
      );
      for (const note of notes) onNote?.(note);
      return mandatory ? withMandatory(instance, mandatory) : instance;
    },

    async solve(instance, { signal, onProgress, ...options } = {}) {
      const { result, stop } = startSolving(
        platform,
        instance,
        options,
        ({ progress, seconds, iterations, best, bound }) =>
          onProgress?.({
            share: progress,
            seconds,
            iterations,
            profit: best?.profit ?? null,
            length: best?.length ?? null,
            nodes: best?.nodes ?? [],
            bound: bound === -1 ? null : bound,
          }),
      );
      if (signal?.aborted) stop();
      signal?.addEventListener("abort", stop);
      try {
        return await result;
      } catch (error) {
        throw isInputError(error) ? new InputError(messageOf(error)) : error;
      } finally {
        signal?.removeEventListener("abort", stop);
      }
    },

    async check(instance, plan) {
      const checked = (await tools()).check(instance, plan);
      const { sets, profit, length, missingSets, fault } = checked;
      return {
        nodes: checked.nodes,
        sets,
        routes: resultRoutes(instance, checked),
        profit,
        length,
        missingSets,
        fault,
      };
    },
  };
}
