import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { MODE_PHRASES } from "../../../lib/model/streets.ts";
import type { Instance } from "../../../lib/model/types.ts";
import { downloadFor, REGIONAL_DOWNLOADS, TOO_SHORT } from "../../../lib/streets/overpass.ts";
import { Button, FileButton } from "../button.tsx";
import { Fold } from "../fold.tsx";

interface Props {
  instance: Instance;
  /** In the importer: the name of an extract that has yet to be read. */
  chosen?: string;
  /** Without a file, travel goes back to straight lines. */
  onChange(extract: File | undefined): unknown;
}

function Sources({ instance, onChange }: Props): JSX.Element {
  const download = downloadFor(instance);
  return (
    <>
      {download && (
        <p>
          <a href={download.link} target="_blank" rel="noreferrer">
            Download the streets
          </a>
          , and drop that file here. <span class="quiet">{download.about}</span>
        </p>
      )}
      <p class="quiet">
        {download ? "A" : "These places are too far apart for a small download, but a"}{" "}
        <a href={REGIONAL_DOWNLOADS} target="_blank" rel="noreferrer">
          region's .osm.pbf file
        </a>{" "}
        works{download && " too"}. It is read on this computer.
      </p>
      <FileButton label="Extract of streets" onPick={onChange}>
        Choose the file of streets…
      </FileButton>
    </>
  );
}

function describe({ instance: { streets }, chosen }: Props): string {
  if (chosen || !streets) return `Travel will follow the streets of ${chosen}.`;
  const estimates = " Times are estimates, without traffic or turn restrictions.";
  const inLink = " Only the shared plan has its true lines. Add the extract to draw any other.";
  return `Travel is ${MODE_PHRASES[streets.mode]}, along streets.${streets.mode === "drive" ? estimates : ""}${streets.map ? "" : inLink}`;
}

/** For places with latitudes. */
export function StreetsField(props: Props): JSX.Element {
  const { instance, chosen, onChange } = props;
  const isOpen = useSignal(false);
  const hasStreets = chosen !== undefined || instance.streets !== undefined;
  return (
    <div class="streets stack" data-option="streets">
      <p class="quiet">{hasStreets ? describe(props) : TOO_SHORT}</p>
      <Fold title={hasStreets ? "Change the streets" : "Use real streets"} isOpen={isOpen}>
        <Sources {...props} />
        {hasStreets && <Button onClick={() => onChange(undefined)}>Use straight lines</Button>}
      </Fold>
    </div>
  );
}
