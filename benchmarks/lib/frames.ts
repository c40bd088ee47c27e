// How smoothly the page's map follows a drag.
import type { Page } from "@playwright/test";

const FRAMES = 240;
const SETTLING_MS = 2000;

/** The time of each frame in ms, while the mouse drags in a circle. `layer` must move with it. */
export async function pan(page: Page, layer: string): Promise<number[]> {
  await page.waitForTimeout(SETTLING_MS);
  await page.mouse.move(400, 400);
  await page.mouse.down();
  const gaps = await page.evaluate(
    async ({ frames, selector }) => {
      const [times, moves]: [number[], Set<string>] = [[], new Set()];
      for (let frame = 0; frame <= frames; frame += 1) {
        const turn = (2 * Math.PI * frame) / frames;
        const at = { clientX: 400 + 200 * Math.sin(turn), clientY: 250 + 150 * Math.cos(turn) };
        window.dispatchEvent(new MouseEvent("mousemove", { ...at, view: window }));
        times.push(await new Promise(requestAnimationFrame));
        moves.add(document.querySelector<HTMLElement>(selector)?.style.transform ?? "");
      }
      if (moves.size < 2) throw new Error("the map did not move");
      return times.slice(1).map((time, index) => time - (times[index] ?? 0));
    },
    { frames: FRAMES, selector: layer },
  );
  await page.mouse.up();
  return gaps;
}

export function frameRow(map: string, gaps: number[]): [string, string] {
  const sorted = gaps.toSorted((a, b) => a - b).map(Math.round);
  const median = sorted[Math.floor(sorted.length / 2)];
  return [`Median and longest frame while panning ${map}`, `${median} ms and ${sorted.at(-1)} ms`];
}
