import type { OnProgress } from "../streets/street-map.ts";

/** Shows progress in place on standard error, and only on a terminal. An empty text clears it. */
export function showStatus(text: string): void {
  if (!process.stderr.isTTY) return;
  const width = process.stderr.columns || 80;
  process.stderr.write(`\r${text.slice(0, width - 1)}\x1b[K`);
}

export const showStreetProgress: OnProgress = (task, share) =>
  showStatus(`${task} the streets: ${Math.floor(100 * share)}%`);
