import type { JSX } from "preact";
import { EXPLORATIONS, type Tab, tab } from "../state/work.ts";
import { Tabs } from "../widgets/tabs.tsx";

const TABS = ["Sets", "Watch", "Explore", "Edit"] as const;

let lastExplored: Tab = EXPLORATIONS[0];

function open(chosen: Tab | "Explore"): void {
  tab.value = chosen === "Explore" ? lastExplored : chosen;
  lastExplored = EXPLORATIONS.find((one) => one === chosen) ?? lastExplored;
}

export function TabBar(): JSX.Element {
  const outer = TABS.find((name) => name === tab.value) ?? "Explore";
  return (
    <>
      <Tabs label="Parts of the solver" look="tab-bar" tabs={TABS} chosen={outer} onChoose={open} />
      {outer === "Explore" && (
        <Tabs
          label="Ways to explore"
          look="switch"
          tabs={EXPLORATIONS}
          chosen={tab.value}
          onChoose={open}
        />
      )}
    </>
  );
}
