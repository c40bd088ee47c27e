import { readFileSync } from "node:fs";
import { solveJson } from "../support/cli.ts";
import {
  button,
  chooseAlgorithm,
  drop,
  enter,
  expect,
  exported,
  figure,
  layer,
  runToEnd,
  test,
} from "./fixtures.ts";

const LARGE = "instances/random-1000.sop";

async function dropLarge(page) {
  await drop(page, "large.sop", readFileSync(LARGE, "utf8"));
  await expect(page.getByRole("heading", { name: "random-1000" })).toBeVisible();
}

test("a dropped file gives the tour that the command line gives", async ({ page }) => {
  await dropLarge(page);
  await page.getByLabel("Set 7 is mandatory").check();
  await enter(page, "Iteration limit", "2000");
  await enter(page, "Seed", "3");
  await enter(page, "Budget", "12000");
  await runToEnd(page);
  const expected = solveJson(
    LARGE,
    "--iterations=2000",
    "--seed=3",
    "--budget=12000",
    "--mandatory=7",
  );
  await expect(figure(page, "Profit")).toHaveText(expected.profit.toLocaleString("en"));
  await expect(figure(page, "Length")).toHaveText(
    `${expected.length.toLocaleString("en")} of 12,000`,
  );
  await expect(page.getByRole("row", { name: /^Set 7 / })).toContainText("yes");
});

test("the tour moves, and pause, resume and stop answer", async ({ page }) => {
  await dropLarge(page);
  await enter(page, "Time limit (s)", "600");
  await button(page, "Solve").click();
  await expect(figure(page, "Profit")).not.toHaveText("–");
  const earlier = await layer(page, 1);
  await expect.poll(() => layer(page, 1)).not.toBe(earlier);

  await button(page, "Pause").click();
  // Step would pause the run by itself.
  await expect(button(page, "Resume")).toBeVisible();
  const iterations = async () =>
    Number((await figure(page, "Iterations").textContent()).replaceAll(",", ""));
  // Only while it is paused does a step add just one move.
  await expect(async () => {
    const before = await iterations();
    await button(page, "Step").click();
    await expect.poll(iterations, { timeout: 2000 }).toBe(before + 1);
  }).toPass();
  const whenPaused = await iterations();
  await button(page, "Resume").click();
  await expect.poll(iterations).toBeGreaterThan(whenPaused);
  await button(page, "Stop").click();
  await expect(page.getByRole("status")).toContainText("Stopped with a profit of");
});

test("without a tour the page names the mandatory sets left out", async ({ page }) => {
  await enter(page, "Budget", "100");
  await enter(page, "Iteration limit", "1000");
  await chooseAlgorithm(page, "The paper's annealing");
  await runToEnd(page);
  await expect(page.getByRole("status")).toContainText(/No tour was found.*left out.*Museum/);
});

test("a worker that dies leaves its tour and a note, and the next run works", async ({ page }) => {
  await dropLarge(page);
  await enter(page, "Time limit (s)", "600");
  await enter(page, "Workers", "1");
  const spawned = page.waitForEvent("worker");
  await button(page, "Solve").click();
  const worker = await spawned;
  await expect(figure(page, "Profit")).not.toHaveText("–");
  await worker.evaluate(() => self.reportError(new Error("broken on purpose"))).catch(() => {});
  await expect(page.getByRole("status")).toContainText(
    /Cut short with a profit.*broken on purpose/,
  );
  const { nodes, failed_workers } = JSON.parse(await exported(page, "Result (JSON)"));
  expect(nodes.length).toBeGreaterThan(2);
  expect(failed_workers).toBe(1);

  await enter(page, "Iteration limit", "100");
  await runToEnd(page);
  await expect(page.getByRole("status")).toContainText("Finished");
  await expect(page.getByRole("status")).not.toContainText("broken on purpose");
});

test("a number that is not one is refused and kept", async ({ page }) => {
  await enter(page, "Budget", "12x");
  await expect(page.getByRole("alert")).toHaveText("Not applied: enter a number, 0 or more.");
  await expect(page.getByLabel("Budget", { exact: true })).toHaveValue("12x");
  await expect(figure(page, "Length")).toContainText("of 3,200");
});

test("a conflict is explained, and either remedy gives a tour", async ({ page }) => {
  for (const name of ["Castle", "Lighthouse", "Old mill"])
    await page.getByLabel(`${name} is mandatory`).check();
  await runToEnd(page);
  const status = page.getByRole("status");
  await expect(status).toContainText(
    "No tour exists. Castle, Lighthouse and Old mill need at least 3,554; the budget is 3,200.",
  );
  await button(page, "Release Old mill").click();
  await expect(status).toContainText("proved optimal");
  await page.keyboard.press("Control+z");
  await button(page, "Raise the budget to 3,721").click();
  await expect(figure(page, "Length")).toHaveText("3,721 of 3,721");
  await expect(status).toContainText(
    /than the \d+ when the budget was 3,200 and Old mill was optional/,
  );
});

test("HiGHS is loaded only for the exact methods, whose Stop keeps the best tour", async ({
  page,
  context,
}) => {
  const requested = [];
  context.on("request", (request) => requested.push(request.url()));
  await runToEnd(page);
  expect(requested.join()).not.toContain("highs");
  await chooseAlgorithm(page, "Exact, with a proof");
  await runToEnd(page);
  await expect(figure(page, "Gap")).toHaveText("0.00%");
  expect(requested.join()).toContain("highs");

  await chooseAlgorithm(page, "Two-phase MILP");
  await button(page, "Solve").click();
  await expect(figure(page, "Phase 1")).toContainText("60,");
  await expect(figure(page, "Bound")).not.toHaveText("–");
  await button(page, "Stop").click();
  await expect(page.getByRole("status")).toContainText("Stopped with a profit of");
  expect(String(await exported(page, "MILP (LP)"))).toContain("x_1_22");
});
