import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { aboutIsOpen, codedLink, pasting } from "../state/dialogs.ts";
import { importing } from "../state/importing.ts";
import { onDemand } from "../state/on-demand.tsx";
import { offer } from "../state/streets/load.ts";

const closing = (state: Signal<unknown>, closed: null | false) => (): void => {
  state.value = closed;
};

const PasteDialog = onDemand(
  "the field to paste into",
  async () => (await import("./importer/paste-dialog.tsx")).PasteDialog,
  closing(pasting, false),
);
const ImportDialog = onDemand(
  "the importer",
  async () => (await import("./importer/import-dialog.tsx")).ImportDialog,
  closing(importing, null),
);
const AttractionsDialog = onDemand(
  "the extract's places",
  async () => (await import("./importer/attractions-dialog.tsx")).AttractionsDialog,
  closing(offer, null),
);
const AboutDialog = onDemand(
  "About",
  async () => (await import("./about-dialog.tsx")).AboutDialog,
  closing(aboutIsOpen, false),
);
const CodeDialog = onDemand(
  "the QR code",
  async () => (await import("./code-dialog.tsx")).CodeDialog,
  closing(codedLink, null),
);

export function Dialogs(): JSX.Element {
  return (
    <>
      {pasting.value && <PasteDialog />}
      {importing.value && <ImportDialog />}
      {offer.value && <AttractionsDialog key={offer.value} {...offer.value} />}
      {aboutIsOpen.value && <AboutDialog />}
      {codedLink.value && <CodeDialog {...codedLink.value} />}
    </>
  );
}
