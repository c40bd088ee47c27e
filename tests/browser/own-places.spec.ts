import {
  answer,
  button,
  change,
  choose,
  drop,
  enter,
  expect,
  expectUsable,
  field,
  figure,
  heading,
  instanceOf,
  openInSolver,
  openTab,
  planIt,
  runToEnd,
  test,
} from "./fixtures.ts";
import { budget } from "./storage.ts";

// On one meridian, where 0.009 degrees are 1 km and 12 minutes on foot.
const SIGHTS = `name\tcategory\tlat\tlon\tscore\tphone
Hotel\tHotel\t50\t8\t0\t1
Fort\tMuseum\t50.009\t8\t30\t2
Gallery\tMuseum\t50.018\t8\t50\t3
Tower\tView\t50.3\t8\t80\t4
`;

test("a pasted table is planned by the clock, and is printed light in the dark", async ({
  page,
}) => {
  await button(page, "Dark colours").click();
  await choose(page, "Open", "Paste a table…");
  await page.getByRole("dialog").getByRole("textbox").fill(SIGHTS);
  await button(page, "Read it").click();
  await expect(field(page, "Start at").locator(":checked")).toHaveText("Hotel");
  await expect(page.getByRole("radio").first()).toHaveAccessibleName(/^No grouping/);
  await expect(page.getByRole("radio").first()).toBeChecked();
  await expect(page.getByRole("listitem").filter({ hasText: '"phone"' })).toBeVisible();
  await answer(page, "Until", "2h");
  await expect(field(page, "Until")).toHaveValue("11:00");
  await answer(page, "Each visit takes", "20");
  await page.getByText("End, break and more").click();
  await field(page, "End at").selectOption("Anywhere: the last stop");
  await expectUsable(page, "importer");
  await planIt(page);
  await expect(page.getByRole("region", { name: "The day" }).getByRole("listitem")).toHaveText([
    /Start: Hotel\s*09:00/,
    /1 km, 12 min\s*1\s*Fort\s*09:12–09:32.*category: Museum\s*phone: 2/,
    /1 km, 12 min\s*2\s*Gallery\s*09:44–10:04/,
  ]);
  await openTab(page, "Left out");
  await expect(page.getByRole("list", { name: "Left out" })).toContainText(
    "TowerScore 80. Too far for one day.",
  );
  await expect(await change(page, () => button(page, "Add Tower").click())).toHaveText(
    "No stop came or went.",
  );
  await expect(page.locator(".troubles")).toHaveText(
    "Tower is a must-see, but is left out. Too far for one day.",
  );
  await expectUsable(page, "a place that does not fit");

  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".printout figure").getByText("Gallery")).toBeVisible();
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.locator("html")).not.toHaveClass("dark");
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(page.locator("html")).toHaveClass("dark");
});

test("a row without a position is put on the map by a tap and a button", async ({ page }) => {
  await drop(page, "sights.tsv", SIGHTS.replace("50.3\t8", "\t"));
  await expect(page.getByRole("dialog")).toContainText('no position: line 5 ("Tower")');
  await planIt(page);
  await page.reload();
  await openTab(page, "Left out");
  await button(page, "Place Tower on the map").click();
  await page.locator(".surface").click({ position: { x: 300, y: 300 } });
  await expect(page.getByLabel("Latitude, longitude")).toHaveValue(/^50\.0\d+, 7\.99\d+$/);
  await expect(figure(page, "Totals")).toHaveText("2 of 2 places, score 80.");
  await expect(await change(page, () => button(page, "Put it there").click())).toHaveText(
    "Added: Tower. The score went from 80 to 160.",
  );
});

test("a guess can be answered the other way, and a question has its remedies", async ({ page }) => {
  await drop(page, "sights.tsv", SIGHTS);
  await expect(figure(page, "Summary")).toContainText("3 places to visit, with");
  await page.getByRole("radio", { name: 'One place of each "category"' }).check();
  await button(page, "Let a set score the most of its rows").click();
  await expect(figure(page, "Summary")).toContainText("3 places to visit in 2 sets");
});

test("a file's own limit stays, unless it is a length beside times", async ({ page }) => {
  const table = (heading, more = "") =>
    `name,lat,lon,depot,${heading}\nA,50,8,yes,45\nB,50.009,8,,${more}\n`;
  await drop(page, "minutes.csv", table("budget (min)"));
  await expect(field(page, "Until")).toHaveValue("09:45");
  await drop(page, "length.csv", table("budget (km)"));
  await expect(field(page, "Limit")).toHaveValue("45");
  await drop(page, "visits.csv", table("budget (km),visit (min)", ",20"));
  await expect(field(page, "Until")).toHaveValue("18:00");
  await drop(page, "above.tsv", `visit\t20 min\ndepart\t8:00\n${SIGHTS}`);
  await expect(field(page, "Until")).toHaveValue("17:00");
  await expect(field(page, "Each visit takes")).toHaveValue("20");
});

test("x and y that look like degrees are asked about", async ({ page }) => {
  await drop(page, "gis.csv", "name,X,Y,depot\nA,10.7501,59.9102,yes\nB,10.7363,59.9064,\n");
  await expect(page.getByRole("radio", { name: "Longitude and latitude" })).toBeChecked();
  await expect(field(page, "Travel")).toBeVisible();
  await page.getByRole("radio", { name: "X and y on a plane" }).check();
  await expect(field(page, "Coordinates are in")).toBeVisible();
});

test("a table and a matrix with gaps open together, and Play names a missing arc", async ({
  page,
}) => {
  const table = "name,profit,depot\nHome,0,yes\nPark,5,\nPier,7,\n";
  const durations = [
    [0, 600, null],
    [600, 0, 300],
    [900, 300, 0],
  ];
  await drop(page, "osrm.json", JSON.stringify({ code: "Ok", durations }), "places.csv", table);
  await expect(heading(page, "Open places.csv with osrm.json")).toBeVisible();
  await answer(page, "Until", "09:30");
  await answer(page, "Each visit takes", "");
  await openInSolver(page);
  await expect(heading(page, /^places$/)).toBeVisible();
  await runToEnd(page);
  await expect(figure(page, "Profit")).toHaveText("12");
  await expect(page.locator(".run .figures")).toContainText("30 min of 30 min");
  await openTab(page, "Play");
  await page.getByLabel("Or pick a stop").selectOption("Pier");
  await button(page, "Add the stop").click();
  await expect(figure(page, "Your tour")).toContainText("There is no way from Home to Pier.");
});

test("after opening, the unit, the speed and the end can change, or are refused", async ({
  page,
}) => {
  await drop(page, "sights.tsv", `budget\t3\n${SIGHTS}`);
  await openInSolver(page);
  await runToEnd(page);
  await expect(figure(page, "Length")).toHaveText("2 km of 3 km");
  await page.getByLabel("Counted in").selectOption("m");
  await expect(budget(page)).toHaveValue("3000");
  await enter(page, "Budget", "3 miles");
  await expect(figure(page, "Length")).toHaveText("4 km of 4.83 km");

  await page.getByText("Times, days and vehicles").click();
  await page.getByLabel("Travel", { exact: true }).selectOption("Cycle, 15 km/h");
  await page.getByLabel("End at").selectOption("Gallery");
  await expect(figure(page, "Length")).toHaveText("2 km of 4.83 km");
  await button(page, "Plan by time").click();
  await expect(figure(page, "Duration")).toContainText("of 9 h");
  await expect(page.getByLabel("Leave at")).toHaveValue("09:00");
  await enter(page, "Budget", "156min");
  await page.getByLabel("Counted in").selectOption("h");
  await expect(budget(page)).toHaveValue("2.6");
  await enter(page, "Each visit takes", "5");
  await expect(figure(page, "Duration")).toHaveText("13 min of 2 h 36 min");

  await page.getByLabel("Counted in").selectOption("km");
  await expect(page.getByRole("alert")).toContainText("the budget must be a time");
  await expect(page.getByLabel("Counted in").locator(":checked")).toHaveText("min");
  expect(await instanceOf(page)).toMatchObject({ budget: 156, time_budget: true, speed: 15 });
});
