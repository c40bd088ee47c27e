import type { Basis, Highs } from "highs";
import type { LpSolver } from "../core-module.d.ts";

/** In the order of LpSolver::Status. */
const STATUS = { optimal: 0, infeasible: 1, unfinished: 2, failed: 3 };
const [DEVEX, STEEPEST_EDGE] = [1, 2];
/** Short enough to keep a time limit on the largest models. */
const SOLVING = { simplex_iteration_limit: 400, simplex_dual_edge_weight_strategy: STEEPEST_EDGE };
/** Steepest-edge weights are computed afresh for each basis, which a few iterations do not repay. */
const PROBING = { simplex_iteration_limit: 40, simplex_dual_edge_weight_strategy: DEVEX };

/** The LP that branch and cut builds and changes, kept in HiGHS. */
export function makeLpSolver(highs: Highs): LpSolver {
  const model = highs.createModel();
  model.options.set({
    output_flag: false,
    presolve: "off",
    solver: "simplex",
    ...SOLVING,
    // The model comes scaled.
    simplex_scale_strategy: 0,
  });
  const { optimal, infeasible, unboundedOrInfeasible, iterationLimit } =
    highs.constants.modelStatus;
  const statuses = new Map<number, number>([
    [optimal, STATUS.optimal],
    [infeasible, STATUS.infeasible],
    [unboundedOrInfeasible, STATUS.infeasible],
    [iterationLimit, STATUS.unfinished],
  ]);
  const run = (): number | undefined => {
    model.raw.run();
    return statuses.get(model.getModelStatus());
  };
  let optimalBasis: Basis | undefined;

  return {
    addRows({ lower, upper, ...entries }) {
      const { numCols } = model.getDimensions();
      model.addRows({
        lower,
        upper,
        matrix: { format: "csr", numRows: lower.length, numCols, ...entries },
      });
    },
    addColumns(cost, { lower, upper, ...entries }) {
      const { numRows } = model.getDimensions();
      model.addCols({
        cost,
        lower,
        upper,
        matrix: { format: "csc", numRows, numCols: cost.length, ...entries },
      });
    },
    deleteRows: (indices) => void model.deleteRows({ kind: "set", indices }),
    deleteColumns: (indices) => void model.deleteCols({ kind: "set", indices }),
    setBounds: (indices, lower, upper) =>
      void model.changeColsBounds({ kind: "set", indices }, lower, upper),
    solve() {
      optimalBasis = undefined;
      let status = run();
      if (status === undefined) {
        // Numerical trouble seldom survives a fresh basis.
        model.clearSolver();
        status = run();
      }
      if (status === STATUS.infeasible)
        return { status, values: [], duals: model.raw.getDualRay().value?.values ?? [] };
      if (status !== STATUS.optimal && status !== STATUS.unfinished) {
        return { status: status ?? STATUS.failed, values: [], duals: [] };
      }
      const { colValue, rowDual } = model.getSolution();
      return { status, values: colValue, duals: rowDual };
    },
    probe(column, lower, upper) {
      optimalBasis ??= model.getBasis();
      const selection = { kind: "set", indices: [column] } as const;
      const before = model.getCols(selection);
      model.changeColBounds(column, lower, upper);
      model.options.set(PROBING);
      const cost =
        run() === STATUS.infeasible ? Number.POSITIVE_INFINITY : model.getObjectiveValue();
      model.options.set(SOLVING);
      model.changeColsBounds(selection, before.lower, before.upper);
      model.setBasis(optimalBasis);
      return cost;
    },
    dispose: () => model.dispose(),
  };
}
