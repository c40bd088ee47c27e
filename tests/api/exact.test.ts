import { expect, test } from "vitest";
import { withMandatory } from "../../lib/model/edit.ts";
import { unwrap } from "../../lib/model/tools.ts";
import { MilpRun } from "../../lib/runtime/milp-run.ts";
import { makeLpSolver } from "../../wasm/highs/lp-solver.ts";
import { loadMilp } from "../../wasm/highs/milp-model.ts";
import { pack } from "../../wasm/packed.ts";
import { load, loadSolvers, tools } from "../support/api.ts";
import { TOWN } from "../support/cli.ts";
import { smallInstance } from "../support/small-instances.ts";

const solvers = await loadSolvers();
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed);

/** Every snapshot of a run of `exact`, in this thread. */
function exact(instance, only, alter = (lp) => lp, iterations = 1e7) {
  const run = new solvers.core.Run();
  const options = { algorithm: "exact", seed: 1, proves: true, iterations, only };
  unwrap(run.start(pack(instance), options, () => alter(makeLpSolver(solvers.highs))));
  const snapshots = [];
  for (let finished = false; !finished; ) {
    finished = unwrap(run.advance(0, 1e-9, 1e9));
    snapshots.push(unwrap(run.snapshot(false)));
  }
  run.delete();
  return snapshots;
}

function milp(instance, algorithm, tighten) {
  const snapshots = [];
  new MilpRun(solvers, pack(instance), { algorithm, seed: 1, tighten }, (snapshot) =>
    snapshots.push(snapshot),
  ).run();
  return snapshots;
}

function expectProof(snapshots, optimum, label) {
  const { best, bound } = snapshots.at(-1);
  expect([best?.profit ?? -1, bound], label).toEqual([optimum, optimum]);
  expect(
    snapshots.filter((snapshot) => (snapshot.bound ?? optimum) < optimum),
    label,
  ).toEqual([]);
}

test("the subset DP and branch and cut, each unaided, agree with brute force", () => {
  for (const seed of seeds(400)) {
    const { instance, optimum } = smallInstance(seed, 4 + (seed % 4));
    for (const only of ["subsets", "cuts"])
      expectProof(exact(instance, only), optimum, `${only}, seed ${seed}`);
  }
});

test("both MILPs, as written and tightened, agree with brute force", () => {
  for (const seed of seeds(60)) {
    const { instance, optimum } = smallInstance(seed, 5);
    expectProof(milp(instance, "milp", seed % 2 === 0), optimum, `milp, seed ${seed}`);
    expectProof(
      milp(instance, "two-phase-milp", seed % 2 === 1),
      optimum,
      `two-phase, seed ${seed}`,
    );
  }
});

test("branch and cut agrees with the subset DP beyond brute force, at any scale", () => {
  for (const seed of seeds(12)) {
    const instance = tools.generate({ nodes: 45, sets: 14, budgetShare: 0.4 + seed / 20, seed });
    const scale = seed % 2 === 0 ? 1 : 1e7;
    instance.budget *= scale;
    instance.points = instance.points.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
    for (const set of instance.sets) set.profit = set.profit * scale + (set.id % 2);
    expectProof(exact(instance, "cuts"), exact(instance, "subsets").at(-1).bound, `seed ${seed}`);
  }
});

test("branch and cut agrees with the subset DP on single places, one-way streets and open paths", () => {
  for (const seed of seeds(Number(process.env.SOPMV_CASES ?? 30))) {
    const sets = 12 + (seed % 7);
    const nodes = seed % 4 === 0 ? 2 * sets : sets + 1;
    const budgetShare = 0.5 + (seed % 11) / 20;
    const instance = tools.generate({ nodes, sets, budgetShare, seed });
    for (const set of instance.sets.slice(1)) set.profit = 1 + ((7141 * set.id + seed) % 100);
    if (seed % 3 === 1) instance.endSet = 1;
    if (seed % 5 < 2) {
      const detour = (from, to) => 1 + (seed % 5) * (((31 * from + 17 * to + seed) % 13) / 20);
      instance.metric = "EXPLICIT";
      instance.matrix = Float64Array.from(
        instance.points.flatMap((a, from) =>
          instance.points.map((b, to) =>
            Math.round(Math.hypot(a.x - b.x, a.y - b.y) * detour(from, to)),
          ),
        ),
      );
    }
    const duties = withMandatory(instance, seed % 2 === 0 ? [] : [2, 5]);
    expectProof(exact(duties, "cuts"), exact(duties, "subsets").at(-1).bound, `seed ${seed}`);
  }
}, 600_000);

test("branch and cut explains a conflict too large for the subsets", () => {
  const instance = tools.generate({ nodes: 120, sets: 40, budgetShare: 2, seed: 1 });
  const all = withMandatory(instance, seeds(41));
  const { length } = exact(all).at(-1).best;
  const { bound, explanation } = exact({ ...all, budget: Math.floor(length * 0.95) }).at(-1);
  expect(bound).toBe(-1);
  expect(explanation.conflict.sets.length).toBeGreaterThan(14);
  expect(explanation.conflict.needs).toBeGreaterThan(length * 0.95);
  expect(explanation.lowerBound).toBeLessThanOrEqual(length);
});

test("HiGHS accepts the first phase's tour as its start", () => {
  const town = withMandatory(load(TOWN), [1, 4, 9]);
  const snapshots = [];
  new MilpRun(
    solvers,
    pack(town),
    { algorithm: "two-phase-milp", seed: 1, iterations: 50, seconds: 3 },
    (s) => snapshots.push(s),
  ).run();
  const [first, second] = snapshots.at(-1).phases;
  expect(first.profit).toBe(60 + 30 + 35);
  expect(second.profit).toBeGreaterThanOrEqual(first.profit);

  const handle = new solvers.core.Milp();
  unwrap(handle.start(pack(town), "two-phase-milp", false));
  const [mandatoryOnly, whole] = [0, 1].map((phase) =>
    loadMilp(solvers.highs, unwrap(handle.model(phase))),
  );
  mandatoryOnly.run();
  unwrap(handle.takeSolution(0, mandatoryOnly.getSolution().colValue));
  let log = "";
  whole.options.set({ output_flag: true, log_to_console: false, mip_max_nodes: 0 });
  whole.setSolution({ colValue: unwrap(handle.startFor(1)) });
  whole.run({
    [solvers.highs.constants.callbackType.logging]({ message }) {
      log += message;
    },
  });
  expect(log).toMatch(/MIP start solution is feasible/);
});

test("branch and cut proves nothing on an LP solver's false word that a branch is infeasible", () => {
  let doubted = 0;
  for (const seed of seeds(60)) {
    const { instance, optimum } = smallInstance(seed, 6);
    let calls = 0;
    const lying = (lp) => ({
      ...lp,
      solve() {
        const solution = lp.solve();
        return ++calls === 2 ? { ...solution, status: 1 } : solution;
      },
    });
    const { status, bound } = exact(instance, "cuts", lying, 100).at(-1);
    expect(bound, `seed ${seed}`).toBeGreaterThanOrEqual(optimum);
    doubted += status === "feasible" || status === "unknown" ? 1 : 0;
  }
  expect(doubted).toBeGreaterThan(5);
});
