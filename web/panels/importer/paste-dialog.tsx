import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { pasting } from "../../state/dialogs.ts";
import { importing } from "../../state/importing.ts";
import { notice } from "../../state/notice.ts";
import { openPastedText } from "../../state/opening.ts";
import { Button } from "../../widgets/button.tsx";
import { Dialog } from "../../widgets/dialog.tsx";

const SAMPLE =
  "name, latitude, longitude, score\nHotel, 48.201, 16.370, 0\nPalace, 48.192, 16.381, 80";

/** Outlasts the dialog, so that a table at fault can be mended. */
const text = signal("");

function close(): void {
  pasting.value = false;
}

function read(): void {
  close();
  importing.value = null;
  notice.value = null;
  void openPastedText(text.value);
}

/** A phone can paste only into a field. */
export function PasteDialog(): JSX.Element {
  const footer = (
    <div class="row">
      <Button primary disabled={text.value.trim() === ""} onClick={read}>
        Read it
      </Button>
      <Button onClick={close}>Cancel</Button>
    </div>
  );
  return (
    <Dialog title="Paste a table" footer={footer} onClose={close}>
      <label class="stack">
        <p>A row for each place, with its coordinates. You can check how it is read next.</p>
        <textarea
          autoFocus
          rows={9}
          wrap="off"
          spellcheck={false}
          placeholder={SAMPLE}
          value={text.value}
          onInput={({ currentTarget }) => {
            text.value = currentTarget.value;
          }}
        />
      </label>
    </Dialog>
  );
}
