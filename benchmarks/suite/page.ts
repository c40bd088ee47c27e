// The page in Chromium: its weight, and how well it answers while it works.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium, type Page } from "@playwright/test";
import { launchOptions } from "../../tests/support/browser.ts";
import { servePlainly } from "../../tests/support/plain-host.ts";
import { frameRow, pan } from "../lib/frames.ts";
import { sopPath, tools } from "../lib/harness.ts";
import { count, type Rows, seconds } from "../lib/manual.ts";
import { panningStreets } from "./extracts.ts";

type Row = [string, string];

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole("button", { name, exact: true }).click();

async function open(page: Page, name: string, content: string): Promise<void> {
  await page
    .locator("input[type=file]")
    .setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(content) });
  await page.getByRole("heading", { name }).waitFor();
}

async function weight(page: Page, requested: Set<string>): Promise<Row> {
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const bytes = [...requested].reduce(
    (sum, name) => sum + gzipSync(readFileSync(`dist/site/${name}`)).length,
    0,
  );
  return [
    "First visit, gzipped, with all that is stored for offline use",
    `${count(bytes / 1000)} KB`,
  ];
}

async function memory(page: Page): Promise<Row> {
  const heaps: string[] = [];
  const devtools = await page.context().newCDPSession(page);
  for (let run = 50; run <= 200; run += 50) {
    // Many runs to a call, since the debugger keeps the source of each call.
    await page.evaluate(async () => {
      const status = (): string => document.querySelector("[role=status]")?.textContent ?? "";
      for (let count = 0; count < 50; count += 1) {
        document.querySelector<HTMLElement>(".controls .primary")?.click();
        do await new Promise(requestAnimationFrame);
        while (!status().startsWith("Finished"));
      }
    });
    await devtools.send("HeapProfiler.collectGarbage");
    const { usedSize } = await devtools.send("Runtime.getHeapUsage");
    heaps.push(`${(usedSize / 1e6).toFixed(1)} MB`);
  }
  return ["Heap after 50 and after 200 runs", `${heaps[0]} and ${heaps.at(-1)}`];
}

async function whileSolving(page: Page): Promise<Row[]> {
  const began = performance.now();
  await open(page, "217vm1084_T60_p2", readFileSync(sopPath("217vm1084_T60_p2"), "utf8"));
  await press(page, "Solve");
  await page.getByTestId("Profit").filter({ hasText: /[1-9]/ }).waitFor();
  const firstTour = (performance.now() - began) / 1000;
  await page.getByRole("tab", { name: "Watch" }).click();
  const tasks = await page.evaluate(async () => {
    const durations: number[] = [];
    new PerformanceObserver((list) =>
      durations.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
    await new Promise((resolve) => setTimeout(resolve, 4000));
    return durations;
  });
  await page.getByRole("status").filter({ hasText: "Finished" }).waitFor();
  await page.getByRole("tab", { name: "Sets" }).click();
  return [
    ["From picking a file of 1,084 places to a tour", seconds(firstTour)],
    ["Pauses over 50 ms in 4 s of solving it", String(tasks.length)],
  ];
}

async function stopping(page: Page): Promise<Row> {
  let longest = 0;
  await open(page, "random-200", readFileSync("instances/random-200.sop", "utf8"));
  await page.locator("summary", { hasText: "Settings" }).click();
  for (const [index, name] of (
    await page.getByLabel("Algorithm").locator("option").allTextContents()
  ).entries()) {
    await page.getByLabel("Algorithm").selectOption({ index });
    await press(page, "Solve");
    await page.waitForTimeout(name.startsWith("Exact") ? 500 : 1500);
    const milliseconds = await page.evaluate(async () => {
      const stop = document.querySelector<HTMLButtonElement>(".pacing button:last-of-type");
      if (!stop || stop.disabled) throw new Error("the run had ended before Stop");
      const began = performance.now();
      stop.click();
      do await new Promise(requestAnimationFrame);
      while (!stop.disabled);
      return performance.now() - began;
    });
    longest = Math.max(longest, milliseconds);
  }
  return ["The slowest Stop of any algorithm", `${count(longest)} ms`];
}

async function panning(page: Page): Promise<Row> {
  await open(
    page,
    "random-10000",
    tools.write(tools.generate({ nodes: 10_000, sets: 2000, budgetShare: 0.6, seed: 1 })),
  );
  return frameRow("10,000 places", await pan(page, ".surface > div"));
}

export async function page(): Promise<Rows> {
  const requested = new Set<string>();
  const host = await servePlainly("dist/site", (name: string) => void requested.add(name));
  const browser = await chromium.launch(launchOptions);
  try {
    const tab = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await tab.goto(host.url);
    return [
      ["Measure", "Result"],
      await weight(tab, requested),
      await memory(tab),
      ...(await whileSolving(tab)),
      await stopping(tab),
      await panning(tab),
      await panningStreets(),
    ];
  } finally {
    await browser.close();
    host.close();
  }
}
