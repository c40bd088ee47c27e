import { signal } from "@preact/signals";
import { longestBudget, shiftCount } from "../../lib/model/shifts.ts";
import type { Instance, Result } from "../../lib/model/types.ts";
import { formatBudget } from "../../lib/model/wording.ts";

const MAX_LOGGED_RUNS = 1000;

/** What started a run. One after an edit may have begun from the tour before it. */
export type Origin = "solve" | "edit" | "race" | "play";

export interface LoggedRun {
  number: number;
  name: string;
  vehicles: number;
  /** With its unit. */
  budget: string;
  origin: Origin;
  /** Without its tour. */
  result: Result;
}

/** The runs of this visit, the newest first. */
export const runLog = signal<LoggedRun[]>([]);

export function logRun(solved: Instance, origin: Origin, result: Result | null): void {
  if (!result) return;
  const [{ name }, vehicles] = [solved, shiftCount(solved)];
  const number = (runLog.value[0]?.number ?? 0) + 1;
  const figures = { ...result, nodes: [], sets: [], routes: [], left_out: [], explanation: null };
  const budget = formatBudget(solved, longestBudget(solved));
  runLog.value = [
    { number, name, vehicles, budget, origin, result: figures },
    ...runLog.value.slice(0, MAX_LOGGED_RUNS - 1),
  ];
}
