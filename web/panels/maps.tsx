import { useComputed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { isTimed } from "../../lib/model/itinerary.ts";
import type { Layout } from "../../lib/model/types.ts";
import { ALGORITHM_TABLE } from "../../lib/model/types.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import { mapContextOf, openedLayout, refit } from "../map/context.ts";
import { lineItems, markItems } from "../map/legend.ts";
import { LegendItems, MapView } from "../map/map-view.tsx";
import { mainOverlay, type OverlayWithLegend, runOverlay } from "../map/overlays.ts";
import { listenToPointer } from "../map/pointer.ts";
import { type Racer, raceIsShown, racers } from "../state/racing.ts";
import { tab, type Work, work } from "../state/work.ts";
import { formatSeconds } from "../widgets/figure.tsx";
import { theme } from "../widgets/theme.ts";
import { Timeline } from "./timeline.tsx";

const LAYOUT_NOTES: Record<Layout["source"], string> = {
  coordinates: "",
  centres: "No coordinates in this file: nodes are drawn around the centres of their sets.",
  distances: "No coordinates in this file: nodes are placed to suit the distances.",
};

function hint(): string {
  if (tab.value === "Play") return "Click nodes to build your tour.";
  return tab.value === "Edit" ? "" : "Click a set to make it mandatory.";
}

interface MapProps {
  label: string;
  overlay(): OverlayWithLegend;
  children?: ComponentChildren;
}

function Legend({ overlay }: Pick<MapProps, "overlay">): JSX.Element | null {
  // As text, so that the legend is not rendered again with every snapshot.
  const words = useComputed(() =>
    JSON.stringify([overlay().legend, overlay().best?.routes.map(({ shift }) => shift)]),
  );
  const shown = work.value?.instance;
  if (!shown) return null;
  const [legend, shifts] = JSON.parse(words.value);
  return (
    <LegendItems
      items={[...lineItems(shown, theme.value, legend, shifts ?? undefined), ...markItems(shown)]}
    />
  );
}

function SolverMap({ label, overlay, children }: MapProps): JSX.Element {
  const subject = {
    contextOf: mapContextOf,
    overlay,
    listen: listenToPointer,
    framing: openedLayout,
    refit,
  };
  return (
    <MapView
      label={label}
      description="The sets and the tour; the Sets tab and the Plan view have them as text."
      subject={subject}
    >
      <Legend overlay={overlay} />
      {children}
    </MapView>
  );
}

function Standing({ racer: { letter, run } }: { racer: Racer }): JSX.Element {
  const state = run.snapshot.value;
  const standing = state?.best
    ? `${formatNumber(state.best.profit)} after ${formatSeconds(state.secondsToBest)}${state.status === "optimal" ? ", optimal" : ""}`
    : run.refusal.value
      ? "cannot solve this problem"
      : "no tour";
  return (
    <p class="standing" data-testid={`Racer ${letter}`}>
      {letter}: {ALGORITHM_TABLE[run.algorithm.value].label} <b>{standing}</b>
    </p>
  );
}

export function Maps({ work: { instance, layout } }: { work: Work }): JSX.Element {
  if (tab.value === "Compare" && raceIsShown.value) {
    return (
      <div class="maps race" key="race">
        {racers.map((racer) => (
          <div key={racer.letter}>
            <Standing racer={racer} />
            <SolverMap label={`Map of ${racer.letter}`} overlay={() => runOverlay(racer.run)} />
          </div>
        ))}
      </div>
    );
  }
  return (
    <div class="maps" key="one">
      <SolverMap label="Map" overlay={mainOverlay}>
        <li>{LAYOUT_NOTES[layout.source] || hint()}</li>
      </SolverMap>
      {isTimed(instance) && tab.value !== "Watch" && <Timeline instance={instance} />}
    </div>
  );
}
