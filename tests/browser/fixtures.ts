import { test as base, expect } from "@playwright/test";
import { servePlainly } from "../support/plain-host.ts";

export { expect };

/** Every test opens the page on a plain host, and fails on an error or a request to another host. */
export const test = base.extend({
  page: async ({ page, context }, use) => {
    const host = await servePlainly();
    const troubles = [];
    page.on("pageerror", (error) => troubles.push(error.message));
    page.on("console", (message) => message.type() === "error" && troubles.push(message.text()));
    context.on("request", (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(host.url))
        troubles.push(request.url());
    });
    await page.goto(host.url);
    await expect(page.getByRole("heading", { name: "Tourist town" })).toBeVisible();
    await use(page);
    host.close();
    expect(troubles).toEqual([]);
  },
});

export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const figure = (page, name) => page.getByTestId(name);

export async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, content]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], fileName));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent("header", "drop", { dataTransfer });
}

export async function enter(page, label, value) {
  const field = page.getByLabel(label, { exact: true });
  if (!(await field.isVisible())) await page.getByText("Settings").click();
  await field.fill(value);
  await field.blur();
}

export async function runToEnd(page) {
  await button(page, "Run").click();
  await expect(figure(page, "Iterations")).not.toHaveText("–");
  await expect(button(page, "Run")).toBeVisible();
}

/** The picture on one of the map's canvases: 0 holds the sets, 1 the tours. */
export const layer = (page, index) =>
  page
    .locator(".surface canvas")
    .nth(index)
    .evaluate((canvas) => canvas.toDataURL());
