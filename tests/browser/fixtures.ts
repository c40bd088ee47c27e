import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import axe from "axe-core";
import { servePlainly } from "../support/plain-host.ts";

export { expect };

/** Every test opens the page on a plain host, and fails on any tab's error or a request to another host. */
export const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from it.
  host: async ({}, use) => {
    const replaced = new Map();
    const host = await servePlainly("dist/site", (name) => replaced.get(name));
    await use({ ...host, replaced });
    host.close();
  },
  page: async ({ page, context, host }, use) => {
    const troubles = [];
    context.on("weberror", (failure) => troubles.push(failure.error().message));
    context.on("console", (message) => {
      // A run tries to store the extras, which fails harmlessly where a test has closed the host.
      const isExtra =
        message.location().url.includes("/extra-") && /ERR_FAILED/.test(message.text());
      if (message.type() === "error" && !isExtra) troubles.push(message.text());
    });
    context.on("request", (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(host.url))
        troubles.push(request.url());
    });
    await page.goto(host.url);
    await expect(page.getByRole("heading", { name: "Tourist town" })).toBeVisible();
    await use(page);
    expect(troubles).toEqual([]);
  },
});

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const slider = (page, name) => page.getByRole("slider", { name, exact: true });
export const figure = (page, name) => page.getByTestId(name);

/** Takes a name and a text for each file. */
export async function drop(page, ...namesAndTexts) {
  const dataTransfer = await page.evaluateHandle((parts) => {
    const transfer = new DataTransfer();
    for (let at = 0; at < parts.length; at += 2)
      transfer.items.add(new File([parts[at + 1]], parts[at]));
    return transfer;
  }, namesAndTexts);
  await page.dispatchEvent("header", "drop", { dataTransfer });
}

export async function enter(page, label, value) {
  const field = page.getByLabel(label, { exact: true });
  // A tab's fields come only when its code has loaded.
  await field.waitFor({ state: "attached" });
  if (!(await field.isVisible())) await openSettings(page);
  await field.fill(value);
  await field.blur();
}

export const field = (page, label) => page.getByRole("dialog").getByLabel(label, { exact: true });

/** Fills a field of the open dialog. */
export async function answer(page, label, text) {
  await field(page, label).fill(text);
  await field(page, label).blur();
}

const openSettings = (page) => page.locator("summary", { hasText: "Settings" }).click();
export async function openTab(page, name) {
  if (["What if", "Compare", "Play"].includes(name)) await openTab(page, "Explore");
  await page.getByRole("tab", { name }).click();
}

/** Accepts the importer's answers, which leads to the Plan view. */
export async function planIt(page) {
  await button(page, "Plan it").click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await settled(page);
}

/** The same, for a test of the Solver view. */
export async function openInSolver(page) {
  await button(page, "Plan it").click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(figure(page, "Totals")).toBeVisible();
  await openTab(page, "Solver");
}

export const settled = (page) =>
  expect(page.locator(".plan-list")).toHaveAttribute("aria-busy", "false");

/** Makes a change in the Plan view, and waits until the plan has followed it. */
export async function change(page, act) {
  const said = page.locator(".dock [role=status]");
  await said.evaluate((element) => {
    window.changed = new Promise((resolve) => {
      const observer = new MutationObserver(
        () => /^(Planning…)?$/.test(element.textContent) || resolve(observer.disconnect()),
      );
      observer.observe(element, { childList: true, characterData: true, subtree: true });
    });
  });
  await act();
  await page.evaluate(() => window.changed);
  return said;
}

export const stopNames = (page) => page.locator("button.place");

export async function picture(page, name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
}

export const heading = (page, name) => page.getByRole("heading", { name });

export async function choose(page, menu, item) {
  await page.locator("header summary", { hasText: menu }).click();
  await button(page, item).click();
}

export async function chooseAlgorithm(page, label) {
  if (!(await page.getByLabel("Algorithm").isVisible())) await openSettings(page);
  await page.getByLabel("Algorithm").selectOption({ label });
}

export async function downloaded(page, start) {
  const [download] = await Promise.all([page.waitForEvent("download"), start()]);
  return readFileSync(await download.path());
}
export const exported = (page, item) => downloaded(page, () => choose(page, "Export", item));

export async function runToEnd(page) {
  if (await page.getByLabel("Speed").isVisible()) await page.getByLabel("Speed").press("End");
  await button(page, "Solve").click();
  await expect(figure(page, "Time")).not.toHaveText("–");
  await expect(button(page, "Solve")).toBeVisible();
}

/** The picture on one of the map's canvases: 0 holds the sets, 1 the tours. */
export const layer = (page, index) =>
  page
    .locator(".surface canvas")
    .nth(index)
    .evaluate((canvas) => canvas.toDataURL());

export const instanceOf = async (page) => JSON.parse(await exported(page, "Instance (JSON)"));

export async function expectUsable(page, view) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const { violations } = await page.evaluate("axe.run()");
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect(
    serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    view,
  ).toEqual([]);
  expect(
    await page.evaluate(() => document.documentElement.scrollWidth - innerWidth),
    view,
  ).toBeLessThanOrEqual(0);
}
