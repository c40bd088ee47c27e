import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { shiftCount } from "../../lib/model/shifts.ts";
import { describeTotals } from "../../lib/plan/outcome.ts";
import { streetLayer } from "../map/route-line.ts";
import type { Work } from "../state/work.ts";
import { Button } from "../widgets/button.tsx";
import { openDialog } from "./choice.ts";
import { DayDialog, TripDialog } from "./dialogs.tsx";
import { Dock } from "./dock.tsx";
import { Pages } from "./pages.tsx";
import { PlanMap } from "./plan-map.tsx";
import { followWork, isPlanning, shownPlan } from "./planning.ts";
import { fetchLines, printOnRequest } from "./printing.tsx";
import "../style/plan.css";
import "../style/printout.css";

export function PlanView({ work }: { work: Work }): JSX.Element {
  useLayoutEffect(followWork, []);
  useLayoutEffect(printOnRequest, []);
  useLayoutEffect(
    () => effect(() => void (shownPlan.value?.plan.isSettled && streetLayer.value && fetchLines())),
    [],
  );
  const shown = shownPlan.value;
  const dialog = openDialog.value;
  const changeTrip = (): void => {
    openDialog.value = "trip";
  };
  const hasPlan = shown && (shown.plan.routes.length > 0 || !isPlanning.value);
  return (
    <main class="plan">
      <PlanMap />
      <div class="side">
        <div class="plan-head">
          <div>
            <h2>{work.instance.name}</h2>
            <p class="quiet" data-testid="Totals">
              {isPlanning.value ? "Planning…" : shown && describeTotals(shown)}
            </p>
          </div>
          <Button onClick={changeTrip}>Change the trip</Button>
        </div>
        {hasPlan && <Pages shown={shown} />}
        {shown && <Dock shown={shown} />}
      </div>
      {dialog === "trip" && <TripDialog instance={work.instance} />}
      {typeof dialog === "number" && dialog <= shiftCount(work.instance) && (
        <DayDialog instance={work.instance} number={dialog} />
      )}
    </main>
  );
}
