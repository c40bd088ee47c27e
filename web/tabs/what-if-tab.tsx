import type { JSX } from "preact";
import { sharesBudget } from "../../lib/model/shifts.ts";
import type { Work } from "../state/work.ts";
import { BudgetCurve } from "./budget-curve.tsx";
import { SensitivityStudy } from "./sensitivity-study.tsx";
import { BudgetField } from "./trip-panel.tsx";

export function WhatIfTab({ work }: { work: Work }): JSX.Element {
  if (!sharesBudget(work.instance))
    return (
      <p>These studies vary one budget for all routes, but the shifts have budgets of their own.</p>
    );
  return (
    <>
      <BudgetField work={work} />
      <BudgetCurve work={work} />
      <SensitivityStudy instance={work.instance} fullTour={work.fullTour} />
    </>
  );
}
