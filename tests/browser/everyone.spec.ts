import { readFileSync } from "node:fs";
import {
  button,
  choose,
  chooseAlgorithm,
  drop,
  expect,
  expectUsable,
  figure,
  openTab,
  planIt,
  test,
} from "./fixtures.ts";
import { openList, openSmall } from "./storage.ts";

for (const [colorScheme, width] of [
  ["light", 1280],
  ["dark", 360],
]) {
  test.describe(`${colorScheme}, ${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height: 740 }, hasTouch: width < 500 });

    test("no view has a serious axe finding or scrolls sideways", async ({ page }) => {
      await openSmall(page, "A-long-name-".repeat(8));
      await openList(page);
      await expectUsable(page, "recent work");
      await page.getByRole("button", { name: /^Rename/ }).click();
      await expectUsable(page, "renaming");
      await choose(page, "Lessons", "What a mandatory set costs");
      await expect(page.getByRole("status")).toContainText("= 445");
      await expectUsable(page, "lesson");
      await button(page, "Close").click();
      await button(page, "About").click();
      await expect(page.getByRole("dialog")).toContainText("Mathematics 12(19), 3089");
      await expectUsable(page, "about");
      await button(page, "Close").click();
      await choose(page, "Open", "Tourist town");
      await expect(page.getByLabel("Zoo is mandatory")).toBeVisible();
      await chooseAlgorithm(page, "The paper's annealing");
      await button(page, "Step").click();
      await expect(page.getByText("Choosing the nodes")).toBeVisible();
      for (const name of ["Sets", "Watch", "What if", "Compare", "Play", "Edit"]) {
        await openTab(page, name);
        await expect(page.getByRole("tabpanel", { name })).not.toBeEmpty();
        await expectUsable(page, name);
      }
      await page.locator("summary", { hasText: "Export" }).click();
      await expectUsable(page, "menu");
      await drop(page, "places.csv", readFileSync("instances/places-template.csv", "utf8"));
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectUsable(page, "dialog");
      await planIt(page);
      await expectUsable(page, "plan");
    });
  });
}

test("the keyboard alone runs a solve and moves between the views", async ({ page }) => {
  const reach = async (target) => {
    for (
      let presses = 0;
      presses < 30 && !(await target.evaluate((element) => element === document.activeElement));
      presses += 1
    ) {
      await page.keyboard.press("Tab");
    }
    await expect(target).toBeFocused();
  };
  await reach(page.getByRole("tab", { name: "Sets" }));
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("tabpanel", { name: "Watch" })).toBeVisible();
  await reach(button(page, "Solve"));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("status")).toContainText("proved optimal");
});

test("with reduced motion the current tour does not flicker", async ({ page }) => {
  // Every snapshot of this algorithm has a step at this speed, and it never stops for a proof.
  await chooseAlgorithm(page, "The paper's annealing");
  await page.getByLabel("Speed").fill("4");
  await button(page, "Solve").click();
  const current = page.locator(".legend").getByText("Current");
  await expect(figure(page, "Iterations")).toHaveText(/\d\d/);
  await expect(current).toBeVisible();
  await page.emulateMedia({ reducedMotion: "reduce" });
  await expect(current).toHaveCount(0);
  await button(page, "Pause").click();
  await expect(current).toBeVisible();
});
