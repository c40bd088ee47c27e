import { readFileSync } from "node:fs";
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
import {
  budget,
  expectList,
  localKeys,
  newTab,
  openList,
  openRecent,
  openSmall,
  remove,
  rename,
  stallDatabase,
} from "./storage.ts";

const seed = (page) => page.getByLabel("Seed", { exact: true });
const LINK = readFileSync("tests/fixtures/link-1.txt", "utf8").trim();

test("a table outlasts opening an example, a link and a file, and a reload", async ({
  page,
  host,
}) => {
  await openSmall(page, "Trip");
  await enter(page, "Seed", "42");
  await runToEnd(page);
  await choose(page, "Open", "Road maintenance");
  await expect(heading(page, "Road maintenance")).toBeVisible();
  await page.goto(host.url + LINK);
  await expect(heading(page, "format-1")).toBeVisible();
  await openSmall(page, "Second");
  await page.reload();
  await expect(heading(page, "Second")).toBeVisible();
  await expectList(page, [/^Second.*in this tab/, "format-1", /^Trip.*best profit 12/]);

  await openRecent(page, "Trip");
  await expect(figure(page, "Profit")).toHaveText("12");
  await expect(seed(page)).toHaveValue("42");
});

test("a link opened twice is one entry, and a reload shows what was made of it", async ({
  page,
  host,
}) => {
  await (await newTab(page, host.url + LINK)).close();
  await page.goto(host.url + LINK);
  await expect(heading(page, "format-1")).toBeVisible();
  await expectList(page, ["format-1"]);
  await enter(page, "Budget", "33");
  await page.reload();
  await expect(budget(page)).toHaveValue("33");
  await expectList(page, ["budget 33"]);
});

test("an example is listed only once it is changed or solved", async ({ page }) => {
  await enter(page, "Seed", "5");
  await choose(page, "Open", "Road maintenance");
  await expect(heading(page, "Road maintenance")).toBeVisible();
  await choose(page, "Open", "200 random nodes");
  await expect(heading(page, "random-200")).toBeVisible();
  await page.reload();
  await expect(heading(page, "random-200")).toBeVisible();
  await expect(seed(page)).toHaveValue("5");
  await expectList(page, ["Tourist town"]);
  await page.getByLabel("Set 7 is mandatory").check();
  await expectList(page, ["random-200", "Tourist town"]);
});

test("an edit outlasts a reload or a closing that comes before it is written", async ({ page }) => {
  await stallDatabase(page);
  await openSmall(page, "Trip");
  await page.reload();
  await expect(heading(page, "Trip")).toBeVisible();

  await stallDatabase(page);
  await enter(page, "Budget", "31");
  await page.reload();
  await expect(budget(page)).toHaveValue("31");

  const other = await newTab(page);
  await stallDatabase(page);
  await enter(page, "Budget", "32");
  await Promise.all([page.waitForEvent("close"), page.close({ runBeforeUnload: true })]);
  await expectList(other, [/^Trip.*budget 32/]);
  expect(await localKeys(other)).toEqual([]);
});

test("entries are renamed and deleted, the open one too", async ({ page }) => {
  await openSmall(page, "First");
  await runToEnd(page);
  await openSmall(page, "Second");
  await rename(page, "First", "<b>Vienna</b>");
  await expect(button(page, "Rename <b>Vienna</b>")).toBeVisible();
  await rename(page, "Second", "Graz");
  await expect(heading(page, "Graz")).toBeVisible();
  await page.reload();
  await expectList(page, ["Graz", /^<b>Vienna<\/b>.*best profit 12/]);

  await openList(page);
  await button(page, "Delete Graz").click();
  await page.keyboard.press("Escape");
  await expect(button(page, "Delete Graz")).toBeVisible();
  await remove(page, "Graz");
  await expect(button(page, "Delete Graz")).toHaveCount(0);
  await page.reload();
  await expect(heading(page, "Tourist town")).toBeVisible();
  await expectList(page, ["Vienna"]);
  await openRecent(page, "Vienna");
  await expect(heading(page, "<b>Vienna</b>")).toBeVisible();
});

test("Undo leads back to the work before, with its own settings, even if it was deleted", async ({
  page,
}) => {
  await openSmall(page, "First");
  await openSmall(page, "Second");
  await enter(page, "Seed", "9");
  await enter(page, "Budget", "25");
  await page.keyboard.press("Control+z");
  await expect(budget(page)).toHaveValue("20");
  await expect(seed(page)).toHaveValue("9");
  await remove(page, "First");
  await expect(button(page, "Delete First")).toHaveCount(0);
  await page.keyboard.press("Control+z");
  await expect(heading(page, "First")).toBeVisible();
  await expect(seed(page)).toHaveValue("1");
  await page.reload();
  await expectList(page, [/^First.*in this tab/, /^Second.*budget 20/]);
});

test.describe("a lesson", () => {
  test.beforeEach(async ({ page }) => {
    await openSmall(page, "Trip");
    await enter(page, "Seed", "42");
    await enter(page, "Budget", "25");
    await runToEnd(page);
    await choose(page, "Lessons", "The problem");
    await button(page, "Enter the zoo elsewhere").click();
    await page.keyboard.press("Control+z");
    await page.keyboard.press("Control+z");
    await choose(page, "Lessons", "What temperature does");
    await button(page, "Run").click();
    await expect(page.getByRole("status")).toContainText("Hot:");
  });

  async function expectOwnWork(page) {
    await expect(heading(page, "Trip")).toBeVisible();
    await expect(seed(page)).toHaveValue("42");
    await expect(page.locator("summary", { hasText: "Settings" })).toContainText("Fast annealing");
    await expect(figure(page, "Profit")).toHaveText("12");
    await expectList(page, [/^Trip.*budget 25/]);
  }

  test("gives the work back on Close, with its steps to undo", async ({ page }) => {
    await choose(page, "Lessons", "What a mandatory set costs");
    await expect(page.getByRole("status")).toContainText("= 445");
    await button(page, "Close").click();
    await expectOwnWork(page);
    await page.keyboard.press("Control+z");
    await expect(budget(page)).toHaveValue("20");
  });

  test("gives the work back on a reload", async ({ page }) => {
    await page.reload();
    await expectOwnWork(page);
  });

  test("ends when a file is opened, and leaves it none of its settings", async ({ page }) => {
    await openSmall(page, "Next");
    await expect(page.getByRole("main", { name: "Lesson" })).toHaveCount(0);
    await expect(seed(page)).toHaveValue("42");
    await expectList(page, ["Next", "Trip"]);
  });
});

test.describe("the best tour so far", () => {
  test("outlasts a run that starts, one that ends worse, and a reload", async ({ page }) => {
    await runToEnd(page);
    await chooseAlgorithm(page, "The paper's annealing");
    await page.getByLabel("Speed").press("Home");
    await button(page, "Solve").click();
    await expect(button(page, "Pause")).toBeVisible();
    await page.reload();
    await expect(figure(page, "Profit")).toHaveText("465");

    await enter(page, "Iteration limit", "1");
    await runToEnd(page);
    await expect(figure(page, "Profit")).not.toHaveText("465");
    await expectList(page, ["best profit 465"]);
    await button(page, "Show the best tour so far (465)").click();
    await expect(figure(page, "Profit")).toHaveText("465");
  });

  test("is kept from a run that a reload cuts, and through one that is refused", async ({
    page,
  }) => {
    await drop(page, "large.sop", readFileSync("instances/random-1000.sop", "utf8"));
    await expect(heading(page, "random-1000")).toBeVisible();
    await enter(page, "Time limit (s)", "600");
    await button(page, "Solve").click();
    const profit = async () =>
      Number((await figure(page, "Profit").textContent()).replaceAll(",", ""));
    await expect.poll(profit).toBeGreaterThan(0);
    await rename(page, "random-1000", "Long run");
    await expect(heading(page, "Long run")).toBeVisible();
    await expect(button(page, "Pause")).toBeVisible();
    const seen = await profit();
    await page.reload();
    await expect(page.getByRole("status")).toContainText("A checked tour");
    const kept = await profit();
    expect(kept).toBeGreaterThanOrEqual(seen);

    await chooseAlgorithm(page, "The paper's MILP");
    await button(page, "Solve").click();
    await expect(page.getByRole("alert")).toContainText("Could not run");
    await expect.poll(profit).toBe(kept);
    await page.reload();
    await expect.poll(profit).toBe(kept);
  });

  test("goes with an edit that it does not fit, and comes back with Undo", async ({ page }) => {
    const savedTour = async () => JSON.parse(await exported(page, "Save as a file")).tour;
    await runToEnd(page);
    const tour = await savedTour();
    await enter(page, "Budget", "100");
    await expect(page.getByRole("status")).toContainText("No tour exists");
    expect(await savedTour()).toBeUndefined();
    await expectList(page, ["no tour yet"]);
    await page.keyboard.press("Control+z");
    await page.reload();
    await expect(figure(page, "Profit")).toHaveText("465");
    expect(await savedTour()).toEqual(tour);
  });
});
