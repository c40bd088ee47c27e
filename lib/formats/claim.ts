import type { GivenPlan, GivenRoute, Instance, Tour } from "../model/types.ts";

/** What a result claims. Only `nodes` is needed, so that other programs' tours can be checked. */
export interface Claim {
  nodes: number[];
  /** The same nodes, where it says which shift each route has. */
  routes?: GivenRoute[];
  /** Its routes are not those that `nodes` lists. */
  contradictory?: boolean;
  profit?: number | null;
  length?: number | null;
  budget?: number;
  mandatory?: number[];
  /** The page saves the instance with the result. */
  instance?: Instance;
}

export const planOf = ({ routes, nodes }: Claim): GivenPlan => routes ?? nodes;

/** The tour check's word, with a fault also where the claimed figures are not the tour's. */
export function judgeClaim(checked: Tour, claim: Claim): Tour {
  if (claim.contradictory) return { ...checked, fault: "its nodes and its routes disagree" };
  // Other programs, and other budgets, round decimals differently.
  const noise = (value: number): number => (Number.isInteger(value) ? 0 : 1e-9 * value);
  const tolerance = {
    profit: noise(checked.profit),
    length: checked.lengthTolerance + noise(checked.length),
  };
  const wrong = (["profit", "length"] as const).find(
    (key) => Math.abs((claim[key] ?? checked[key]) - checked[key]) > tolerance[key],
  );
  const fault = wrong
    ? `its ${wrong} is ${checked[wrong]}, but the result says ${claim[wrong]}`
    : null;
  return {
    ...checked,
    fault: claim.nodes.length === 0 ? "the result holds no tour" : (checked.fault ?? fault),
  };
}
