import { readFileSync } from "node:fs";
import {
  button,
  choose,
  chooseAlgorithm,
  downloaded,
  drop,
  enter,
  expect,
  expectUsable,
  exported,
  figure,
  heading,
  instanceOf,
  layer,
  openTab,
  runToEnd,
  settled,
  stopNames,
  test,
} from "./fixtures.ts";

// A km takes a minute. North and South cannot share a route, and Late cannot follow South.
const ERRANDS = {
  format: "sopmv-instance",
  version: 2,
  name: "Errands",
  metric: "EXACT_2D",
  unit: "km",
  speed: 60,
  time_budget: true,
  budget: 120,
  departure: 540,
  vehicles: 2,
  start_set: 0,
  end_set: 0,
  nodes: [
    { id: 1, name: "Yard", x: 0, y: 0, visit_time: 0 },
    { id: 2, name: "North", x: 0, y: 30, visit_time: 10, hours: [[580, 600]] },
    { id: 3, name: "South", x: 0, y: -30, visit_time: 20, windows: [[0, 45]] },
    { id: 4, name: "Late", x: 0, y: 40, visit_time: 5, hours: [[600, 620]] },
  ],
  sets: [0, 30, 20, 5].map((profit, id) => ({ id, profit, mandatory: false, nodes: [id + 1] })),
};

async function openErrands(page) {
  await drop(page, "errands.json", JSON.stringify(ERRANDS));
  await expect(heading(page, "Errands")).toBeVisible();
}

async function solveBriefly(page) {
  await enter(page, "Iteration limit", "3000");
  await runToEnd(page);
}

test("the timeline and the map follow one another", async ({ page }) => {
  await openErrands(page);
  await solveBriefly(page);
  await expect(figure(page, "Profit")).toHaveText("55");
  await expect(figure(page, "Longest route")).toHaveText("1 h 45 min of 2 h");
  const before = await layer(page, 1);
  const wait = await page.locator(".timeline .routes .wait").boundingBox();
  await page.mouse.click(wait.x + wait.width / 2, wait.y + wait.height / 2);
  await expect(figure(page, "Timeline caption")).toContainText(
    "North: 09:40–09:50, after a wait of 10 min, open 09:40–10:00",
  );
  await expect.poll(() => layer(page, 1)).not.toBe(before);

  // South is the lowest place, at the map's margin.
  const map = await page.locator(".surface").boundingBox();
  await page.mouse.move(map.x + map.width / 2, map.y + 0.89 * map.height);
  await expect(figure(page, "Timeline caption")).toContainText(
    "South: 09:30–09:50, to begin 09:00–09:45",
  );
});

test("edited hours, visits and vehicles are solved at once, and bad ones refused", async ({
  page,
}) => {
  await openErrands(page);
  await solveBriefly(page);
  await openTab(page, "Edit");
  await enter(page, "Selected node", "4");
  await enter(page, "Opening hours", "15:00-14:00");
  await expect(page.getByRole("alert")).toContainText("ends before it opens");
  await enter(page, "Opening hours", "2pm-3pm");
  await expect(figure(page, "Profit")).toHaveText("50");
  await openTab(page, "Sets");
  await page.getByLabel("Late is mandatory").check();
  await expect(page.getByRole("status")).toContainText("No tour exists");
  await openTab(page, "Edit");
  await enter(page, "Opening hours", "");
  await enter(page, "Visit (min)", "15");
  await expect(figure(page, "Longest route")).toHaveText("1 h 55 min of 2 h");

  await openTab(page, "Sets");
  await page.getByText("Times, days and vehicles").click();
  await enter(page, "Vehicles", "1");
  await expect(figure(page, "Profit")).toHaveText("35");
  await page.getByLabel("South is mandatory").check();
  await button(page, "Use 2 vehicles or days").click();
  await expect(figure(page, "Profit")).toHaveText("55");
});

test("adding and deleting nodes leaves each with its own times", async ({ page }) => {
  await openErrands(page);
  await openTab(page, "Edit");
  await enter(page, "Selected node", "2");
  await button(page, "Copy it").click();
  await expect(page.getByLabel("Selected node")).toHaveValue("5");
  await enter(page, "Visit (min)", "7");
  await enter(page, "Selected node", "2");
  await button(page, "Delete it").click();
  await expect(button(page, "Delete it")).toHaveCount(0);
  const [yard, , south, late] = ERRANDS.nodes;
  expect((await instanceOf(page)).nodes).toMatchObject([
    yard,
    south,
    late,
    { id: 5, visit_time: 7 },
  ]);
});

test("Play takes a route for each vehicle, and tells a missed window by the clock", async ({
  page,
}) => {
  const add = async (name) => {
    await page.getByLabel("Or pick a stop").selectOption(name);
    await page.getByRole("button", { name: /the stop$/ }).click();
  };
  await openErrands(page);
  await openTab(page, "Play");
  await add("North");
  await add("South");
  await expect(figure(page, "Your tour")).toContainText("South is reached at 10:50, too late");
  await add("South");
  await page.getByLabel("Add stops to").selectOption("Route 2");
  await add("South");
  await expect(figure(page, "Your tour")).toContainText("Your tour is feasible.");
  await expect(figure(page, "Your longest route")).toHaveText("1 h 20 min of 2 h");
});

test("an algorithm that lacks a feature says so, in a run and in a race", async ({ page }) => {
  await openErrands(page);
  await chooseAlgorithm(page, "The paper's MILP");
  await button(page, "Solve").click();
  await expect(page.getByRole("alert")).toContainText(
    "“The paper's MILP” does not handle several vehicles; use “Fast annealing”",
  );
  await openTab(page, "Compare");
  await figure(page, "Settings of B").locator("summary").click();
  await figure(page, "Settings of B").getByLabel("Algorithm").selectOption("The paper's annealing");
  await button(page, "Start the race").click();
  await expect(figure(page, "Race outcome")).toContainText("No race: “The paper's annealing”");
  await expect(figure(page, "Racer B")).toContainText("cannot solve this problem");
  await page.locator("header summary", { hasText: "Export" }).click();
  await expect(page.getByRole("button", { name: /^MILP/ })).toBeDisabled();
});

test("a link, a saved file and a reload keep every field and the plan", async ({
  page,
  browser,
}) => {
  await openErrands(page);
  await page.getByText("Times, days and vehicles").click();
  await page.getByLabel("End at").selectOption("Anywhere: the last stop");
  await solveBriefly(page);
  const expectWhole = async (tab) => {
    await expect(figure(tab, "Longest route")).toHaveText("1 h 05 min of 2 h");
    await expect(figure(tab, "Profit")).toHaveText("55");
    expect(await instanceOf(tab)).toMatchObject({ ...ERRANDS, end_anywhere: true });
  };
  const saved = String(await exported(page, "Save as a file"));
  await choose(page, "Export", "Share link");
  const other = await browser.newPage();
  await other.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await expectWhole(other);
  await other.close();
  await page.reload();
  await expectWhole(page);
  await choose(page, "Open", "Tourist town");
  await expect(heading(page, "Tourist town")).toBeVisible();
  await drop(page, "saved.json", saved);
  await expectWhole(page);
});

for (const [title, file, colorScheme, width] of [
  ["Two-day city trip", "two-day-city-trip", "light", 1280],
  ["A crew's shifts", "crew-shifts", "dark", 360],
]) {
  test.describe(title, () => {
    test.use({ colorScheme, viewport: { width, height: 740 } });

    test("uses every vehicle, leaves places out, and is usable", async ({ page }) => {
      const { vehicles, metric } = JSON.parse(readFileSync(`instances/${file}.json`, "utf8"));
      await choose(page, "Open", title);
      await expect(heading(page, title)).toBeVisible();
      await openTab(page, "Plan");
      await settled(page);
      await expect(page.getByRole("tab", { name: /^Route \d \d+ stop/ })).toHaveCount(vehicles);
      await expect(page.getByRole("tab", { name: "Left out" })).toBeVisible();
      await button(page, "Change the trip").click();
      await page.getByText("End, break and more").click();
      await expectUsable(page, title);
      await button(page, "Done").click();
      const isOnGlobe = metric === "HAVERSINE";
      await expect(page.getByRole("link", { name: /^Navigate/ }).first()).toHaveCount(
        Number(isOnGlobe),
      );
      if (!isOnGlobe) return;
      const firstStop = async () => (await stopNames(page).first().textContent()).replace("◆ ", "");
      const ofFirst = await firstStop();
      await openTab(page, "Route 2");
      await page.getByText("This route").click();
      const gpx = String(await downloaded(page, () => button(page, "GPX track").click()));
      expect(gpx).toContain(await firstStop());
      expect(gpx).not.toContain(ofFirst);
    });
  });
}
