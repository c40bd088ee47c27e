import type { ComponentChildren, JSX } from "preact";
import { counted } from "../../lib/model/notes.ts";
import { stopCount } from "../../lib/model/routes.ts";
import { shiftCount, shiftsOf } from "../../lib/model/shifts.ts";
import { dayLabel } from "../../lib/plan/wording.ts";
import { routeStyle } from "../map/time-bars.tsx";
import { Tabs } from "../widgets/tabs.tsx";
import { type Page, page, turnTo } from "./choice.ts";
import { DayPage } from "./day-page.tsx";
import { LeftOutList, Overview } from "./lists.tsx";
import { isPlanning, leftOut, type ShownPlan } from "./planning.ts";

/** The chips for the days, and the list that the chosen one shows. */
export function Pages({ shown }: { shown: ShownPlan }): JSX.Element {
  const { instance, tour, plan } = shown;
  const missing = leftOut.value.length + (instance.unplaced?.nodes.length ?? 0);
  const isAlone = shiftCount(instance) === 1;
  const pages: Page[] = [
    ...(isAlone ? [] : (["all"] as const)),
    ...(missing > 0 || page.value === "left out" ? (["left out"] as const) : []),
    ...shiftsOf(instance).map(({ number }) => number),
  ];
  const chip = (one: Page): ComponentChildren => {
    if (one === "all")
      return (
        <>
          <b>All</b> <span>{counted(tour.routes.length, "route")}</span>
        </>
      );
    if (one === "left out")
      return (
        <>
          <b>Left out</b> <span>{counted(missing, "place")}</span>
        </>
      );
    const route = tour.routes.find(({ shift }) => shift === one);
    return (
      <>
        <b class={route && "of-route"} style={routeStyle(instance, one - 1)}>
          {dayLabel(instance, one, true)}
        </b>{" "}
        <span>
          {route ? counted(stopCount(route), "stop") : "not used"}
          {plan.kept.includes(one) && ", kept"}
        </span>
      </>
    );
  };
  return (
    <>
      {pages.length > 1 && (
        <Tabs
          label="Days and routes"
          look="chips"
          tabs={pages}
          chosen={page.value}
          onChoose={turnTo}
        >
          {chip}
        </Tabs>
      )}
      <div class="plan-list stack" key={page.value} aria-busy={isPlanning.value}>
        {page.value === "all" && <Overview shown={shown} />}
        {page.value === "left out" && <LeftOutList shown={shown} places={leftOut.value} />}
        {typeof page.value === "number" && <DayPage shown={shown} shift={page.value} />}
      </div>
    </>
  );
}
