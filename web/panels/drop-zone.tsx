import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { openFiles, openPastedText } from "../state/opening.ts";
import { isTextField } from "../state/typing.ts";

function openPasted({ target, clipboardData }: ClipboardEvent): void {
  if (isTextField(target)) return;
  // A spreadsheet puts a picture of the cells beside their text.
  const text = clipboardData?.getData("text/plain") ?? "";
  void (text.includes("\n") ? openPastedText(text) : openFiles([...(clipboardData?.files ?? [])]));
}

/** Takes files dropped, or cells pasted, anywhere on the window. */
export function DropZone(): JSX.Element | null {
  // Entering a child element comes before leaving its parent, so the events must be counted.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: "dragenter" | "dragleave" | "dragover" | "drop",
      act: (files: FileList) => void,
    ): void =>
      window.addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes("Files")) return;
          event.preventDefault();
          act(event.dataTransfer.files);
        },
        { signal: listening.signal },
      );
    on("dragenter", () => setDepth((before) => before + 1));
    on("dragleave", () => setDepth((before) => Math.max(0, before - 1)));
    on("dragover", () => {});
    on("drop", (files) => {
      setDepth(0);
      void openFiles([...files]);
    });
    window.addEventListener("paste", openPasted, { signal: listening.signal });
    return () => listening.abort();
  }, []);
  return depth > 0 ? (
    <div class="drop-zone">Drop a file, or a table with its matrix or streets</div>
  ) : null;
}
