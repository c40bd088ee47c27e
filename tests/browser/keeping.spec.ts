import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { sopmv } from "../support/cli.ts";
import {
  button,
  choose,
  chooseAlgorithm,
  drop,
  enter,
  expect,
  exported,
  figure,
  heading,
  runToEnd,
  test,
} from "./fixtures.ts";

const storedWork = (page) => page.evaluate(() => Object.values(localStorage).join());
const isControlled = (page) => page.evaluate(() => navigator.serviceWorker.controller !== null);

test("a saved result is checked when it is dropped back in", async ({ page }) => {
  await runToEnd(page);
  expect(String((await exported(page, "Picture (PNG)")).subarray(1, 4))).toBe("PNG");
  const saved = String(await exported(page, "Result (JSON)"));
  await choose(page, "Open", "Road maintenance");
  await drop(page, "false.json", saved.replace('"profit": 465', '"profit": 500'));
  await expect(page.getByRole("alert")).toContainText("its profit is 465, but the result says 500");
  await drop(page, "true.json", saved);
  await expect(page.getByText("true.json passed the check")).toBeVisible();
  await expect(figure(page, "Profit")).toHaveText("465");
});

test("a share link holds the instance, mandatory sets and settings", async ({ page, browser }) => {
  await page.getByLabel("Zoo is mandatory").check();
  await enter(page, "Seed", "42");
  await choose(page, "Export", "Share link");
  const other = await browser.newPage();
  await other.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await expect(other.getByLabel("Zoo is mandatory")).toBeChecked();
  await expect(other.getByLabel("Seed", { exact: true })).toHaveValue("42");
  await other.close();
});

test("work too large for a link is offered as a file", async ({ page }) => {
  await drop(page, "large.sop", sopmv("generate", "random", "--nodes=3000").stdout);
  await expect(heading(page, "random-3000")).toBeVisible();
  await choose(page, "Export", "Share link");
  await expect(button(page, "Save the file")).toBeVisible();
});

test("a reload restores the work, also as version 1 stored it", async ({ page }) => {
  await page.getByLabel("Old mill is mandatory").check();
  await runToEnd(page);
  await expect.poll(() => storedWork(page)).toContain('"tour"');
  await page.reload();
  await expect(figure(page, "Profit")).toHaveText("445");

  const stored = readFileSync("tests/fixtures/work-1.json", "utf8");
  await page.addInitScript(
    (text) => localStorage.setItem("sopmv:work:/some/course/", text),
    stored,
  );
  await page.reload();
  await expect(heading(page, "format-1")).toBeVisible();
});

test("full storage is reported, and the page carries on", async ({ page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await page.reload();
  await expect(page.getByText("storage is full or blocked")).toBeVisible();
  await runToEnd(page);
  await expect(figure(page, "Profit")).toHaveText("465");
});

test("after one visit it works offline", async ({ page, host }) => {
  await expect.poll(() => isControlled(page)).toBe(true);
  host.close();
  await page.reload();
  await runToEnd(page);
  await expect(figure(page, "Profit")).toHaveText("465");
});

test("a new release is offered, and taken with the work kept", async ({ page, host }) => {
  await page.getByLabel("Zoo is mandatory").check();
  await expect.poll(() => storedWork(page)).toMatch(/"Zoo","profit":80,"mandatory":true/);
  await expect.poll(() => isControlled(page)).toBe(true);
  const built = (name) => readFileSync(`dist/site/${name}`, "utf8");
  host.replaced.set("index.html", built("index.html").replace("<title>", "<title>New "));
  host.replaced.set("sw.js", built("sw.js").replace(/("index\.html",revision:")/, "$1new"));
  await page.reload();
  await button(page, "Reload").click();
  await expect(page).toHaveTitle(/^New /);
  await expect(page.getByLabel("Zoo is mandatory")).toBeChecked();
});

test("the single file runs from disk, HiGHS included", async ({ page }) => {
  await page.goto(pathToFileURL("dist/site/sopmv.html").href);
  await chooseAlgorithm(page, "Exact, with a proof");
  await runToEnd(page);
  await expect(figure(page, "Bound")).toHaveText("465");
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
