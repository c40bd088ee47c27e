import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import {
  button,
  choose,
  chooseAlgorithm,
  enter,
  expect,
  figure,
  heading,
  openTab,
  runToEnd,
  test,
} from "./fixtures.ts";
import { budget, newTab, openSmall, refuseWrites, storageWarning } from "./storage.ts";

const untilOfflineReady = (page) =>
  expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);

/** Copies a new release over the old. Its worker's script has another name, as after any change. */
async function release(page, host) {
  await untilOfflineReady(page);
  const built = (name) => readFileSync(`dist/site/${name}`, "utf8");
  const renamed = (text) => text.replace(/\b(index|worker)-(?=[\w-]{8}\.js)/g, "$1-new-");
  const scripts = readdirSync("dist/site/assets").filter((name) => renamed(name) !== name);
  expect(scripts).toHaveLength(2);
  for (const name of scripts) {
    host.replaced.set(`assets/${renamed(name)}`, renamed(built(`assets/${name}`)));
    host.replaced.set(`assets/${name}`, "");
  }
  host.replaced.set("index.html", renamed(built("index.html")).replace("<title>", "<title>New "));
  host.replaced.set(
    "sw.js",
    renamed(built("sw.js")).replace(/("index\.html",revision:")/, "$1new"),
  );
  await page.evaluate(async () => {
    await (await navigator.serviceWorker.ready).update();
  });
}

test("the first visit, with all that it stores ahead, stays under 550 KB gzipped", () => {
  const stored = [...readFileSync("dist/site/sw.js", "utf8").matchAll(/url:"([^"]+)"/g)];
  const names = ["sw.js", ...stored.map(([, name]) => name)];
  const sizes = names.map((name) => gzipSync(readFileSync(`dist/site/${name}`)).length);
  expect(names.join()).toMatch(/\.wasm/);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(550_000);
});

test("after one visit it works offline, also with a query string", async ({ page, host }) => {
  await untilOfflineReady(page);
  host.close();
  await page.reload();
  await expect(heading(page, "Tourist town")).toBeVisible();
  await page.goto(`${host.url}?course=7&from=mail`);
  await runToEnd(page);
  await expect(figure(page, "Profit")).toHaveText("465");
});

test("after one run the charts, lessons, tabs and other examples work offline too", async ({
  page,
  host,
}) => {
  await untilOfflineReady(page);
  await runToEnd(page);
  const extras = readdirSync("dist/site/assets").filter((name) => name.startsWith("extra-"));
  const stored = () =>
    page.evaluate(async () => (await (await caches.open("sopmv-on-demand")).keys()).length);
  await expect.poll(stored).toBe(extras.length);
  host.close();
  await page.reload();
  await choose(page, "Open", "A crew's shifts");
  await expect(heading(page, "A crew's shifts")).toBeVisible();
  await openTab(page, "Watch");
  await expect(page.locator(".chart canvas")).toHaveCount(3);
  await openTab(page, "What if");
  await expect(button(page, "Run the study")).toBeVisible();
  await choose(page, "Lessons", "What temperature does");
  await expect(figure(page, "Temperature")).toHaveText("20.0");
  await button(page, "Share").click();
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
});

test("a release taken in one tab leaves the other running, and each keeps its work", async ({
  page,
  host,
}) => {
  await untilOfflineReady(page);
  const other = await newTab(page);
  await openSmall(other, "Theirs");
  await openSmall(page, "Mine");
  await enter(page, "Budget", "31");
  await release(page, host);
  await expect(page.getByText("Your work will be kept.")).toBeVisible();
  await button(page, "Reload").click();
  await expect(page).toHaveTitle(/^New /);
  await expect(heading(page, "Mine")).toBeVisible();
  await expect(budget(page)).toHaveValue("31");

  await runToEnd(other);
  await expect(figure(other, "Profit")).toHaveText("12");
  await expect(other).not.toHaveTitle(/^New /);
  await button(other, "Reload").click();
  await expect(other).toHaveTitle(/^New /);
  await expect(heading(other, "Theirs")).toBeVisible();
  await expect(figure(other, "Profit")).toHaveText("12");
});

test("the offer of a release stops promising to keep the work when storage fails", async ({
  page,
  host,
}) => {
  await release(page, host);
  await expect(page.getByText("Your work will be kept.")).toBeVisible();
  await refuseWrites(page);
  await enter(page, "Budget", "3000");
  await expect(storageWarning(page)).toBeVisible();
  await expect(page.getByText("Export your work before you reload")).toBeVisible();
  await expect(page.getByText("will be kept")).toHaveCount(0);
});

test("the single file runs from disk, HiGHS included, and keeps its work", async ({ page }) => {
  await page.goto(pathToFileURL("dist/site/sopmv.html").href);
  await chooseAlgorithm(page, "Exact, with a proof");
  await runToEnd(page);
  await expect(figure(page, "Bound")).toHaveText("465");
  await choose(page, "Export", "Share link");
  await expect(page.getByText("will not travel: it points to a file")).toBeVisible();
  await openSmall(page, "Trip");
  await page.reload();
  await expect(heading(page, "Trip")).toBeVisible();
});

test("a browser without SIMD gets the scalar build", async ({ page, context }) => {
  await page.addInitScript(() => {
    WebAssembly.validate = () => false;
  });
  await Promise.all([
    context.waitForEvent("request", (request) => request.url().includes("/scalar-")),
    page.reload(),
  ]);
  await runToEnd(page);
  await expect(figure(page, "Profit")).toHaveText("465");
});
