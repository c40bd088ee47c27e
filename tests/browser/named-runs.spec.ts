import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { solveJson } from "../support/cli.ts";
import {
  button,
  choose,
  chooseAlgorithm,
  downloaded,
  drop,
  enter,
  expect,
  exported,
  figure,
  heading,
  openTab,
  runToEnd,
  slider,
  test,
} from "./fixtures.ts";

const TOWN = "instances/tourist-town.sop";
const status = (page) => page.getByRole("status");
const resultOf = async (page) => JSON.parse(await exported(page, "Result (JSON)"));

async function savedRuns(page) {
  await openTab(page, "Compare");
  const text = String(await downloaded(page, () => button(page, "Save the runs as CSV").click()));
  return Papa.parse(text, { header: true, skipEmptyLines: true }).data;
}

test("an edit is solved by the chosen algorithm, which the result and the table name", async ({
  page,
}) => {
  await drop(page, "town.sop", readFileSync(TOWN, "utf8").replace("Tourist town", "=1+1"));
  await expect(heading(page, "=1+1")).toBeVisible();
  await runToEnd(page);
  await chooseAlgorithm(page, "The paper's annealing");
  await expect(status(page)).toContainText("proved optimal. Fast annealing, seed 1.");
  await enter(page, "Iteration limit", "500");
  await page.getByLabel("Old mill is mandatory").check();
  await expect(status(page)).toContainText(/Finished.*not proved.*The paper's annealing, seed 1/);
  const { profit, nodes } = solveJson(
    TOWN,
    "--algorithm=paper-sa",
    "--iterations=500",
    "--mandatory=1,12",
  );
  expect(await resultOf(page)).toMatchObject({ algorithm: "paper-sa", profit, nodes });

  expect(await savedRuns(page)).toMatchObject([
    {
      run: "1",
      instance: "'=1+1",
      algorithm: "fast",
      origin: "solve",
      status: "optimal",
      mandatory: "1",
    },
    {
      run: "2",
      algorithm: "paper-sa",
      origin: "edit",
      profit: String(profit),
      mandatory: "1 12",
      steered: "",
    },
  ]);
  await expect(page.getByRole("rowheader").first()).toContainText(
    "2. The paper's annealing, seed 1, after an edit",
  );
});

test("an edit is solved at the chosen speed", async ({ page }) => {
  await chooseAlgorithm(page, "The paper's annealing");
  await enter(page, "Iteration limit", "5000");
  await runToEnd(page);
  await page.getByLabel("Speed").press("Home");
  await page.getByLabel("Old mill is mandatory").check();
  await openTab(page, "Watch");
  // Flat out there would be no step to show.
  await expect(page.getByLabel("After the move")).toContainText("Old mill");
  await expect(button(page, "Pause")).toBeVisible();
});

test("an algorithm that may be slow waits for Solve, unless it has just been quick", async ({
  page,
}) => {
  await runToEnd(page);
  await chooseAlgorithm(page, "Exact, with a proof");
  await page.getByLabel("Old mill is mandatory").check();
  await expect(status(page)).toContainText("Press Solve. “Exact, with a proof” can take too long");
  await expect(figure(page, "Profit")).toHaveText("–");
  await runToEnd(page);
  await expect(status(page)).toContainText(
    "20 less than the 465 when Old mill was optional. Exact",
  );
  await page.getByLabel("Old mill is mandatory").uncheck();
  await expect(status(page)).toContainText(/465, proved optimal.*Exact, with a proof/);

  await chooseAlgorithm(page, "The paper's MILP");
  await button(page, "Solve").click();
  await expect(figure(page, "Bound")).not.toHaveText("–");
  await button(page, "Stop").click();
  await page.getByLabel("Old mill is mandatory").check();
  await expect(status(page)).toContainText("Press Solve. “The paper's MILP”");
});

test("an edit that the algorithm cannot follow is refused, and its undoing is solved", async ({
  page,
}) => {
  await chooseAlgorithm(page, "The paper's annealing");
  await enter(page, "Iteration limit", "500");
  await runToEnd(page);
  await page.getByText("Times, days and vehicles").click();
  await enter(page, "Vehicles", "2");
  await expect(page.getByRole("alert")).toContainText(
    "does not handle several vehicles; use “Fast annealing” or “Exact",
  );
  await page.keyboard.press("Control+z");
  await expect(status(page)).toContainText(/Finished.*The paper's annealing/);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a run on any instance can be steered, and then says so", async ({ page }) => {
  await choose(page, "Open", "200 random nodes");
  await expect(heading(page, "random-200")).toBeVisible();
  await chooseAlgorithm(page, "The paper's annealing");
  await expect(slider(page, "Temperature")).toBeDisabled();
  await button(page, "Solve").click();
  await slider(page, "Temperature").press("End");
  const held = await slider(page, "Temperature").getAttribute("aria-valuetext");
  await expect(figure(page, "Temperature")).toHaveText(held);
  const moves = async () =>
    Number((await figure(page, "Iterations").textContent()).replaceAll(",", ""));
  const twoLevelsLater = (await moves()) + 160_000;
  await expect.poll(moves).toBeGreaterThan(twoLevelsLater);
  await expect(figure(page, "Temperature")).toHaveText(held);
  await button(page, "Let it cool").click();
  await expect(figure(page, "Temperature")).not.toHaveText(held);

  await button(page, "Pause").click();
  await slider(page, "Penalty").press("Home");
  await slider(page, "Temperature").press("End");
  await button(page, "Step").click();
  await expect(figure(page, "T")).toHaveText(held);
  await button(page, "Stop").click();
  await expect(status(page)).toContainText("The temperature and the penalty were steered by hand");
  expect((await resultOf(page)).steered).toEqual(["temperature", "penalty"]);

  await enter(page, "Iteration limit", "1");
  await runToEnd(page);
  expect(await resultOf(page)).not.toHaveProperty("steered");
  await page.getByRole("button", { name: /^Show the best tour so far/ }).click();
  await expect(status(page)).toContainText("From an earlier run: The paper's annealing, seed 1");
  expect((await savedRuns(page)).map(({ steered }) => steered)).toEqual([
    "temperature penalty",
    "",
  ]);
  await expect(page.getByRole("rowheader").last()).toContainText("steered by hand");
});

test("the main action races the problem on screen, against an opponent that can run it", async ({
  page,
}) => {
  await choose(page, "Open", "A crew's shifts");
  await expect(page.locator(".timeline")).toBeVisible();
  await openTab(page, "Compare");
  await enter(page, "Seconds each", "1");
  await page.locator(".primary").click();
  await expect(figure(page, "Race outcome")).toContainText(/A tie|wins/);
  await expect(figure(page, "Racer B")).toContainText("Exact, with a proof");
  await choose(page, "Open", "Tourist town");
  await expect(figure(page, "Settings of B").locator("summary")).toContainText(
    "The paper's annealing",
  );
});
