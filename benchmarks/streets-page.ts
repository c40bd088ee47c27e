// Streets in Chromium, on Linux: panning a map, and opening large extracts. Those are kept in build/.
import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium, type Page } from "@playwright/test";
import { launchOptions } from "../tests/support/browser.ts";
import { servePlainly } from "../tests/support/plain-host.ts";
import { SHARED } from "./lib/public-data.ts";
import { writeTiled } from "./lib/tiling.ts";

const MALTA = join(SHARED, "data/osm/malta.osm.pbf");
const PLACES = join(SHARED, "data/streets/malta.csv");
const COPIES = [16, 32, 64];
const FRAMES = 240;

const host = await servePlainly("dist/site");

async function inFreshBrowser(
  work: (page: Page, browser: Browser) => Promise<void>,
): Promise<void> {
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page.setDefaultTimeout(300_000);
    await page.goto(host.url);
    await page.getByRole("heading", { name: "Tourist town" }).waitFor();
    await work(page, browser);
  } finally {
    await browser.close();
  }
}

const pick = (page: Page, ...files: string[]): Promise<void> =>
  page.locator("header input[type=file]").setInputFiles(files);

async function openByCar(page: Page, extract: string): Promise<void> {
  await pick(page, PLACES, extract);
  await page.getByLabel("Travel", { exact: true }).selectOption("Drive, at each road's speed");
  await page.getByRole("button", { name: "Plan it" }).click();
  await page.getByRole("heading", { name: "malta", exact: true }).waitFor();
}

/** The most that the page's process, with its workers, has held. */
async function peakMegabytes(browser: Browser): Promise<number> {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
  const peaks = processInfo
    .filter(({ type }) => type === "renderer")
    .map(({ id }) =>
      Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]),
    );
  return (Math.max(...peaks) * 1024) / 1e6;
}

async function pan(page: Page, view: string): Promise<void> {
  await page.waitForTimeout(2000);
  await page.mouse.move(400, 400);
  await page.mouse.down();
  const gaps = await page.evaluate(async (frames) => {
    const [times, moves]: [number[], Set<string>] = [[], new Set()];
    for (let frame = 0; frame <= frames; frame += 1) {
      const turn = (2 * Math.PI * frame) / frames;
      const at = { clientX: 400 + 200 * Math.sin(turn), clientY: 250 + 150 * Math.cos(turn) };
      window.dispatchEvent(new MouseEvent("mousemove", { ...at, view: window }));
      times.push(await new Promise(requestAnimationFrame));
      moves.add(document.querySelector<HTMLElement>(".surface canvas")?.style.transform ?? "");
    }
    if (moves.size < 2) throw new Error("the streets did not move");
    return times.slice(1).map((time, index) => time - (times[index] ?? 0));
  }, FRAMES);
  await page.mouse.up();
  gaps.sort((a, b) => a - b);
  console.log(
    `panning malta, ${view}: median frame ${gaps[FRAMES / 2]?.toFixed(1)} ms, longest ${gaps.at(-1)?.toFixed(1)} ms`,
  );
}

async function panning(page: Page): Promise<void> {
  await openByCar(page, MALTA);
  await page.locator(".plan-list[aria-busy=false]").waitFor();
  await pan(page, "the whole plan");
  for (const view of ["3 times nearer", "11 times nearer"]) {
    for (let press = 0; press < 3; press++) await page.getByLabel("Zoom in").click();
    await pan(page, view);
  }
}

async function opening(copies: number): Promise<void> {
  const extract = `build/malta-${copies}.osm.pbf`;
  if (!existsSync(extract)) await writeTiled(MALTA, copies, extract);
  const ways: Record<string, (page: Page) => Promise<void>> = {
    "beside 100 places": (page) => openByCar(page, extract),
    async alone(page) {
      await pick(page, extract);
      await page.getByRole("button", { name: "Go on" }).waitFor();
    },
  };
  for (const [way, open] of Object.entries(ways)) {
    await inFreshBrowser(async (page, browser) => {
      const began = performance.now();
      await open(page);
      const seconds = ((performance.now() - began) / 1000).toFixed(1);
      const size = (statSync(extract).size / 1e6).toFixed(0);
      console.log(
        `${size} MB ${way}: ${seconds} s, ${(await peakMegabytes(browser)).toFixed(0)} MB`,
      );
    });
  }
}

try {
  await inFreshBrowser(panning);
  for (const copies of COPIES) await opening(copies);
} finally {
  host.close();
}
