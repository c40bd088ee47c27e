import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { reference, reportedProfits } from "../../benchmarks/lib/public-data.ts";
import { keptPlans, loadTeamProblem, teamProblems } from "../../benchmarks/lib/team-data.ts";
import { open } from "../../lib/formats/open.ts";
import { withMandatory } from "../../lib/model/edit.ts";
import { unwrap } from "../../lib/model/tools.ts";
import { pack } from "../../wasm/packed.ts";
import { loadSolvers, tools } from "../support/api.ts";
import { hasData, independentCheck, SHARED } from "../support/cli.ts";

const { core } = await loadSolvers();
const data = (...names) => join(SHARED, "data", ...names);

function solve(instance, iterations, algorithm = "fast") {
  const run = new core.Run();
  unwrap(run.start(pack(instance), { algorithm, seed: 1, proves: true, iterations }, undefined));
  while (!unwrap(run.advance(0, 1, iterations)));
  const snapshot = unwrap(run.snapshot(false));
  run.delete();
  return snapshot;
}

test("the reported values count the later table in", () => {
  const later = new Map(reference("sop-later.csv").map((row) => [row.instance, row.reported]));
  const rows = reference("sop.csv");
  expect(rows.filter(({ instance }) => later.has(instance))).toHaveLength(later.size);
  expect(rows.map(({ reported }) => Number(reported))).toEqual(
    rows.map(({ instance, earlier }) => Math.max(earlier, later.get(instance) ?? 0)),
  );
});

describe.skipIf(!hasData("sop"))("the public files", () => {
  test.each(["sop", "sop-start-end", "oplib", "gtsp"].filter((folder) => hasData(folder)))(
    "every file in %s opens and solves",
    async (folder) => {
      for (const name of readdirSync(data(folder))) {
        const { instance, suggestedBudget } = await open(tools, readFileSync(data(folder, name)));
        const budget = suggestedBudget ?? instance.budget;
        const { best, bound } = solve({ ...instance, budget }, 20);
        expect(best.profit > 0, name).toBe(bound > 0);
        if (folder === "oplib" && instance.nodes.length <= 137) {
          expect(independentCheck(data(folder, name), { ...best, budget, mandatory: [] })).toMatch(
            /^valid/,
          );
        }
      }
    },
  );

  test.skipIf(!hasData("gtsp"))(
    "GLKH's length, and no less, is feasible through all sets, which checks each distance rule",
    async () => {
      for (const { instance: name, shortest_tour: length } of reference("gtsp.csv").filter(
        ({ instance }) => Number.parseInt(instance, 10) <= 40,
      )) {
        const { instance } = await open(tools, readFileSync(data("gtsp", `${name}.gtsp`)), {
          keepDepotSet: true,
          budget: Number(length),
        });
        const all = withMandatory(
          instance,
          instance.sets.map(({ id }) => id),
        );
        expect(solve(all, 300_000).best?.length, name).toBe(Number(length));
      }
    },
  );

  test("the proven problems with mandatory sets are reproduced, the infeasible ones too", async () => {
    const proven = reference("sopmv.csv").filter((row) => row.proven === "1");
    expect(proven).toHaveLength(126);
    for (const { instance: name, mandatory, profit } of proven) {
      const { instance } = await open(tools, readFileSync(data("sop", `${name}.sop`)));
      const { best, bound } = solve(
        withMandatory(instance, mandatory.split(" ").map(Number)),
        1e8,
        "exact",
      );
      const optimum = profit === "" ? -1 : Number(profit);
      expect([best?.profit ?? -1, bound], `${name} ${mandatory}`).toEqual([optimum, optimum]);
    }
  });

  test("every kept plan passes the check, and is above the reported value", async () => {
    const problems = teamProblems();
    const present = [...keptPlans()].filter(([name]) => existsSync(problems.get(name).path));
    expect(present.length).toBeGreaterThan(0);
    for (const [name, { profit, reported, routes }] of present) {
      const problem = problems.get(name);
      const checked = tools.check(await loadTeamProblem(tools, problem), routes.flat());
      expect(checked, name).toMatchObject({ fault: null, profit });
      expect(problem.row, name).toMatchObject({ value: reported, proven: false });
      expect(profit, name).toBeGreaterThan(reported);
    }
  });

  test("every kept tour passes the check, and stands beside the reported value", async () => {
    const reported = reportedProfits();
    const kept = readFileSync("benchmarks/records/tours.csv", "utf8").trim().split("\n").slice(1);
    expect(kept.length).toBeGreaterThan(0);
    for (const [name, profit, beside, nodes] of kept.map((line) => line.split(","))) {
      const { instance } = await open(tools, readFileSync(data("sop", `${name}.sop`)));
      expect(tools.check(instance, nodes.split(" ").map(Number)), name).toMatchObject({
        fault: null,
        profit: Number(profit),
      });
      expect(Number(beside), name).toBe(reported.get(name));
    }
  });
});
