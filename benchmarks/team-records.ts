// Re-checks every plan in benchmarks/records/plans.csv. With results files as arguments, first adds their
// plans that are above both the reported value and the plan kept so far.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { Journal } from "../lib/cli/runner/journal.ts";
import { tools } from "./lib/harness.ts";
import {
  KEPT_PLANS,
  type KeptPlan,
  keptPlans,
  loadTeamProblem,
  type TeamProblem,
  teamProblems,
} from "./lib/team-data.ts";

const CHECKER = "benchmarks/tools/check_plan.py";

/** What the checker that shares no code with the solver finds wrong, if anything. */
function independentFault({ path, row }: TeamProblem, { profit, routes }: KeptPlan): string | null {
  const flags = Object.entries(row.flags).map(([flag, value]) => `--${flag}=${value}`);
  const { status, stderr } = spawnSync("python3", [CHECKER, path, ...flags], {
    input: JSON.stringify({ profit, routes: routes.map((nodes) => ({ nodes })) }),
    encoding: "utf8",
  });
  return status === 0 ? null : stderr;
}

const problems = teamProblems();
const kept = keptPlans();
const additions = process.argv.slice(2);
for (const { name, result } of additions.flatMap((path) => [
  ...new Journal(path).entries.values(),
])) {
  const reported = problems.get(name)?.row.value ?? Number.POSITIVE_INFINITY;
  const { profit, routes } = result;
  if (profit !== null && profit > Math.max(kept.get(name)?.profit ?? 0, reported))
    kept.set(name, { profit, reported, routes: routes.map(({ nodes }) => nodes) });
}

const lines: string[] = [];
for (const [name, problem] of problems) {
  const plan = kept.get(name);
  if (!plan) continue;
  const checked = tools.check(await loadTeamProblem(tools, problem), plan.routes.flat());
  const fault =
    checked.fault ??
    (checked.profit === plan.profit ? null : `its profit is ${checked.profit}`) ??
    (problem.row.proven ? "it is above a proven optimum" : null) ??
    independentFault(problem, plan);
  if (fault !== null) throw new Error(`${name}: ${fault}`);
  const routes = plan.routes.map((nodes) => nodes.join(" ")).join(" | ");
  lines.push(`${problem.table},${name},${plan.profit},${problem.row.value},${routes}\n`);
}
if (additions.length > 0)
  writeFileSync(KEPT_PLANS, `table,problem,profit,reported,routes\n${lines.join("")}`);
console.log(`${lines.length} plans pass the check, and the independent one`);
