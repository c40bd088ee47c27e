// Streets in Chromium, on Linux: panning a map, and opening large extracts. Those are kept in build/.
import { existsSync, readFileSync, statSync } from "node:fs";
import { type Browser, chromium, type Page } from "@playwright/test";
import { launchOptions } from "../../tests/support/browser.ts";
import { servePlainly } from "../../tests/support/plain-host.ts";
import { frameRow, pan } from "../lib/frames.ts";
import { count, type Rows, seconds } from "../lib/manual.ts";
import { dataPath } from "../lib/public-data.ts";
import { writeTiled } from "../lib/tiling.ts";

const MALTA = dataPath("osm", "malta.osm.pbf");
const PLACES = dataPath("streets", "malta.csv");
const COPIES = [16, 32, 64];

async function inFreshBrowser<T>(work: (page: Page, browser: Browser) => Promise<T>): Promise<T> {
  const host = await servePlainly("dist/site");
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    page.setDefaultTimeout(300_000);
    await page.goto(host.url);
    await page.getByRole("heading", { name: "Tourist town" }).waitFor();
    return await work(page, browser);
  } finally {
    await browser.close();
    host.close();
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

/** At three scales. */
export function panningStreets(): Promise<[string, string]> {
  return inFreshBrowser(async (page) => {
    await openByCar(page, MALTA);
    await page.locator(".plan-list[aria-busy=false]").waitFor();
    const gaps: number[] = [];
    for (const presses of [0, 3, 3]) {
      for (let press = 0; press < presses; press++) await page.getByLabel("Zoom in").click();
      gaps.push(...(await pan(page, ".surface canvas")));
    }
    return frameRow("the streets of `malta`", gaps);
  });
}

async function openAlone(page: Page, extract: string): Promise<void> {
  await pick(page, extract);
  await page.getByRole("button", { name: "Go on" }).waitFor();
}

function costOf(open: typeof openAlone, extract: string): Promise<string> {
  return inFreshBrowser(async (page, browser) => {
    const began = performance.now();
    await open(page, extract);
    const taken = seconds((performance.now() - began) / 1000);
    return `${taken}, ${count(await peakMegabytes(browser))} MB`;
  });
}

export async function extracts(): Promise<Rows> {
  const rows: Rows = [["Extract", "Beside 100 places", "Alone, to list its places"]];
  for (const copies of COPIES) {
    const extract = `build/malta-${copies}.osm.pbf`;
    if (!existsSync(extract)) await writeTiled(MALTA, copies, extract);
    const size = `${count(statSync(extract).size / 1e6)} MB`;
    rows.push([size, await costOf(openByCar, extract), await costOf(openAlone, extract)]);
  }
  return rows;
}
