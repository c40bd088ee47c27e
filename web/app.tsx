import type { JSX } from "preact";
import { MapView } from "./map/map-view.tsx";
import { DropZone } from "./panels/drop-zone.tsx";
import { Header } from "./panels/header.tsx";
import { InstancePanel } from "./panels/instance-panel.tsx";
import { Notice } from "./panels/notice.tsx";
import { Readout } from "./panels/readout.tsx";
import { RunControls } from "./panels/run-controls.tsx";
import { SetsTable } from "./panels/sets-table.tsx";
import { SettingsPanel } from "./panels/settings-panel.tsx";
import { work } from "./state/work.ts";

export function App(): JSX.Element {
  const loaded = work.value;
  return (
    <>
      <Header />
      <Notice />
      {loaded && (
        <main>
          <MapView work={loaded} />
          <div class="side">
            <section class="run" aria-label="Run">
              <RunControls />
              <Readout instance={loaded.instance} />
            </section>
            <InstancePanel instance={loaded.instance} />
            <SettingsPanel defaults={loaded.defaults} />
            <SetsTable instance={loaded.instance} />
          </div>
        </main>
      )}
      <DropZone />
    </>
  );
}
