import type { JSX } from "preact";
import { Dialogs } from "./panels/dialogs.tsx";
import { DropZone } from "./panels/drop-zone.tsx";
import { Header } from "./panels/header.tsx";
import { Maps } from "./panels/maps.tsx";
import { Notice } from "./panels/notice.tsx";
import { Readout } from "./panels/readout.tsx";
import { RunControls } from "./panels/run-controls.tsx";
import { SettingsPanel } from "./panels/settings-panel.tsx";
import { SteeringPanel } from "./panels/steering-panel.tsx";
import { TabBar } from "./panels/tab-bar.tsx";
import { Verdict } from "./panels/verdict.tsx";
import { endLesson, lesson } from "./state/lesson-mode.ts";
import { onDemand } from "./state/on-demand.tsx";
import { switchView } from "./state/page-state.ts";
import { type Tab, tab, view, type Work, work } from "./state/work.ts";
import { SetsTab } from "./tabs/sets-tab.tsx";

const WatchTab = onDemand("Watch", async () => (await import("./tabs/watch-tab.tsx")).WatchTab);
const WhatIfTab = onDemand(
  "What if",
  async () => (await import("./tabs/what-if-tab.tsx")).WhatIfTab,
);
const CompareTab = onDemand(
  "Compare",
  async () => (await import("./tabs/compare-tab.tsx")).CompareTab,
);
const PlayTab = onDemand("Play", async () => (await import("./tabs/play-tab.tsx")).PlayTab);
const EditTab = onDemand("Edit", async () => (await import("./tabs/edit-tab.tsx")).EditTab);
const RunCharts = onDemand(
  "the charts",
  async () => (await import("./panels/run-charts.tsx")).RunCharts,
);
const LessonView = onDemand(
  "the lesson",
  async () => (await import("./lessons/lesson-view.tsx")).LessonView,
  endLesson,
);
const PlanView = onDemand(
  "the plan",
  async () => (await import("./plan/plan-view.tsx")).PlanView,
  () => switchView("Solver"),
);
const PlanMenu = onDemand("the plan", async () => (await import("./plan/plan-menu.tsx")).PlanMenu);

const TAB_CONTENTS: Record<Tab, (shown: Work) => JSX.Element> = {
  Sets: (shown) => <SetsTab work={shown} />,
  Watch: ({ instance }) => <WatchTab instance={instance} />,
  "What if": (shown) => <WhatIfTab work={shown} />,
  Compare: (shown) => <CompareTab work={shown} />,
  Play: ({ instance }) => <PlayTab instance={instance} />,
  Edit: ({ instance }) => <EditTab instance={instance} />,
};

/** These tabs have their own way to run, and a second Solve button would only confuse. */
const OWN_RUNS = ["Compare", "Play"];

function SolverView({ shown }: { shown: Work }): JSX.Element {
  return (
    <main class={tab.value === "Watch" ? "watching" : undefined}>
      <Maps work={shown} />
      <div class="side">
        <TabBar />
        {!OWN_RUNS.includes(tab.value) && (
          <section class="run stack" aria-label="Run">
            <RunControls />
            <SteeringPanel work={shown} />
            <Verdict instance={shown.instance} />
            <Readout instance={shown.instance} />
            <SettingsPanel defaults={shown.defaults} />
          </section>
        )}
        <div role="tabpanel" aria-label={tab.value} class="stack" key={tab.value}>
          {TAB_CONTENTS[tab.value](shown)}
        </div>
      </div>
      {tab.value === "Watch" && <RunCharts instance={shown.instance} />}
    </main>
  );
}

export function App(): JSX.Element {
  return (
    <>
      <Header planMenu={<PlanMenu />} />
      <Notice />
      {lesson.value ? (
        <LessonView place={lesson.value} />
      ) : (
        work.value &&
        (view.value === "Plan" ? <PlanView work={work.value} /> : <SolverView shown={work.value} />)
      )}
      <Dialogs />
      <DropZone />
    </>
  );
}
