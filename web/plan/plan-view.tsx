import { computed, effect } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { isTerminal } from "../../lib/model/edit.ts";
import { counted } from "../../lib/model/notes.ts";
import { shiftCount, shiftsOf } from "../../lib/model/shifts.ts";
import { describeTotals, leftOutPlaces } from "../../lib/plan/outcome.ts";
import { dayLabel, stopCount } from "../../lib/plan/wording.ts";
import { streetLayer } from "../map/route-line.ts";
import { routeStyle } from "../map/time-bars.tsx";
import { selectedNode, selectedSet } from "../state/node-editor.ts";
import { redo, undo, undoHistory } from "../state/undo.ts";
import type { Work } from "../state/work.ts";
import { Button } from "../widgets/button.tsx";
import { Tabs } from "../widgets/tabs.tsx";
import { openDialog, type Page, page, placing, turnTo } from "./choice.ts";
import { DayPage } from "./day-page.tsx";
import { DayDialog, TripDialog } from "./dialogs.tsx";
import { LeftOutList, Overview } from "./lists.tsx";
import { PlaceCard } from "./place-card.tsx";
import { PlacingCard } from "./placing-card.tsx";
import { PlanMap } from "./plan-map.tsx";
import { followWork, isPlanning, lastChange, type ShownPlan, shownPlan } from "./planning.ts";
import { fetchLines, printOnRequest } from "./printing.tsx";
import { allTroubles } from "./stops.ts";
import "../style/plan.css";
import "../style/printout.css";

const MOST_TROUBLES_TOLD = 2;

const leftOut = computed(() => (shownPlan.value ? leftOutPlaces(shownPlan.value) : []));

function Pages({ shown }: { shown: ShownPlan }): JSX.Element {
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

/** What is wrong with the plan, and what the last change did to it. */
function Changes({ shown }: { shown: ShownPlan }): JSX.Element {
  const troubles = allTroubles(shown);
  const more = troubles.length - MOST_TROUBLES_TOLD;
  const { past, future } = undoHistory.value;
  const [canUndo, canRedo] = [past, future].map(
    (steps) => steps.at(-1)?.work.opened === shown.opened,
  );
  return (
    <>
      <div role="alert" class="troubles">
        {troubles.length > 0 && (
          <p>
            {troubles.slice(0, MOST_TROUBLES_TOLD).join(" ")}
            {more > 0 && ` And ${more} more.`}
          </p>
        )}
      </div>
      <div class={canUndo || canRedo ? "change" : undefined}>
        <p role="status">
          {(canUndo || canRedo) && (isPlanning.value ? "Planning…" : lastChange.value)}
        </p>
        {canRedo && <Button onClick={redo}>Redo</Button>}
        {canUndo && <Button onClick={undo}>Undo</Button>}
      </div>
    </>
  );
}

function ChosenPlace({ shown }: { shown: ShownPlan }): JSX.Element | null {
  const { instance } = shown;
  const [node, set] = [selectedNode.value, selectedSet.value];
  if (placing.value && instance.unplaced?.nodes.includes(placing.value.node))
    return <PlacingCard instance={instance} {...placing.value} />;
  if (node === null || !set || isTerminal(instance, set.id) || !instance.nodes.includes(node))
    return null;
  const reason = leftOut.value.find((place) => place.set.id === set.id)?.reason;
  return (
    <PlaceCard
      shown={shown}
      node={node}
      set={set}
      reason={reason && (isPlanning.value ? "Not in the plan" : reason)}
    />
  );
}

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
              {hasPlan && describeTotals(shown)} {isPlanning.value && "Planning…"}
            </p>
          </div>
          <Button onClick={changeTrip}>Change the trip</Button>
        </div>
        {hasPlan && <Pages shown={shown} />}
        {shown && (
          <div class="dock">
            <ChosenPlace shown={shown} />
            <Changes shown={shown} />
          </div>
        )}
      </div>
      {dialog === "trip" && <TripDialog instance={work.instance} />}
      {typeof dialog === "number" && dialog <= shiftCount(work.instance) && (
        <DayDialog instance={work.instance} number={dialog} />
      )}
    </main>
  );
}
