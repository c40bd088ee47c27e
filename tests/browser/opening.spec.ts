import { readFileSync } from "node:fs";
import { TOWN } from "../support/cli.ts";
import { drop, enter, expect, figure, runToEnd, test } from "./fixtures.ts";

const town = readFileSync(TOWN, "utf8");

test("a bad file gets its line and cause, and leaves the instance and result", async ({ page }) => {
  await enter(page, "Iteration limit", "1000");
  await runToEnd(page);
  const profit = await figure(page, "Profit").textContent();
  await drop(page, "bad.sop", town.replace("TMAX: 3200", "TMAX: lots"));
  await expect(page.getByRole("alert")).toHaveText(
    'Could not open bad.sop: line 6: the budget TMAX must be a number, not "lots"',
  );
  await expect(page.getByRole("heading", { name: "Tourist town" })).toBeVisible();
  await expect(figure(page, "Profit")).toHaveText(profit);
});

test("a file can be picked, and an example chosen", async ({ page }) => {
  await page.getByLabel("Open a file").setInputFiles("instances/random-200.sop");
  await expect(page.getByRole("heading", { name: "random-200" })).toBeVisible();
  await page.getByLabel("Open an example").selectOption("Road maintenance");
  await expect(page.getByLabel("North Bridge is mandatory")).toBeChecked();
});

test("markup in a name stays text", async ({ page }) => {
  await drop(page, "names.sop", town.replace("Zoo", "<img src=x>"));
  await expect(page.getByRole("rowheader", { name: "<img src=x>" })).toBeVisible();
  await expect(page.locator("img")).toHaveCount(0);
});
