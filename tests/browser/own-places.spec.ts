import {
  answer,
  button,
  choose,
  drop,
  enter,
  expect,
  expectUsable,
  field,
  figure,
  heading,
  instanceOf,
  openTab,
  runToEnd,
  test,
} from "./fixtures.ts";

// On one meridian, where 0.009 degrees are 1 km and 12 minutes on foot.
const SIGHTS = `name\tcategory\tlat\tlon\tscore\tphone
Hotel\tHotel\t50\t8\t0\t1
Fort\tMuseum\t50.009\t8\t30\t2
Gallery\tMuseum\t50.018\t8\t50\t3
Tower\tView\t50.3\t8\t80\t4
`;

for (const [colorScheme, width, height] of [
  ["light", 1280, 720],
  ["dark", 390, 844],
]) {
  test.describe(`${width} px`, () => {
    test.use({ colorScheme, viewport: { width, height }, hasTouch: width < 500 });

    test("a pasted table becomes an itinerary, which prints by itself", async ({ page }) => {
      await choose(page, "Open", "Paste a table…");
      await page.getByRole("dialog").getByRole("textbox").fill(SIGHTS);
      await button(page, "Read it").click();
      await expect(page.getByRole("alert")).toContainText("Cannot open yet: no place is marked");
      await button(page, "Open it").click();
      await expect(field(page, "Start (depot)")).toBeFocused();
      await field(page, "Start (depot)").selectOption("Hotel");
      await expect(page.getByRole("radio").first()).toHaveAccessibleName(/^No grouping/);
      await expect(page.getByRole("radio").first()).toBeChecked();
      await expect(page.getByRole("listitem").filter({ hasText: '"phone"' })).toBeVisible();

      await answer(page, "Budget", "2");
      await field(page, "Counted in").selectOption("h");
      await answer(page, "Each visit takes", "20");
      await answer(page, "Leave at", "9am");
      await field(page, "End at").selectOption("Anywhere: the last stop");
      await expect(figure(page, "Summary")).toContainText(
        'from "Hotel" to anywhere, leaving at 09:00, in straight lines at 5 km/h',
      );
      await expectUsable(page, "importer");
      await button(page, "Open it").click();
      await expect(heading(page, "Pasted cells")).toBeVisible();
      await runToEnd(page);
      await expect(figure(page, "Duration")).toHaveText("1 h 04 min of 2 h");

      await button(page, "Show the itinerary").click();
      const stops = page.getByRole("region", { name: "The route" }).getByRole("listitem");
      await expect(stops).toHaveText([
        /Start: Hotel\s*09:00/,
        /1 km, 12 min\s*1\s*Fort\s*09:12 – 09:32/,
        /1 km, 12 min\s*2\s*Gallery\s*09:44 – 10:04/,
      ]);
      await expect(stops.first()).toBeInViewport();
      await expect(figure(page, "Left out")).toHaveText(
        "Left out (too far for the budget): Tower.",
      );
      await button(page, "Fort").click();
      await page.getByText("Times, days and vehicles").click();
      await expectUsable(page, "itinerary");

      await page.emulateMedia({ media: "print" });
      await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
      await expect(page.locator(".printed-map").getByText("Gallery")).toBeVisible();
      await expect(page.getByRole("button")).toHaveText(["Fort", "Gallery"]);
      await expect(page.locator("html")).not.toHaveClass("dark");
      await page.evaluate(() => dispatchEvent(new Event("afterprint")));
      await expect(page.locator("html.dark")).toHaveCount(colorScheme === "dark" ? 1 : 0);
    });
  });
}

test("a guess can be answered the other way, and a question has its remedies", async ({ page }) => {
  await drop(page, "sights.tsv", SIGHTS);
  await field(page, "Start (depot)").selectOption("Hotel");
  await expect(figure(page, "Summary")).toContainText("4 places in 4 sets");
  await page.getByRole("radio", { name: 'One place of each "category"' }).check();
  await button(page, "Let a set earn the most of its rows").click();
  await expect(figure(page, "Summary")).toContainText("4 places in 3 sets");
});

test("a file's budget in minutes asks for a speed, and for nothing else", async ({ page }) => {
  await drop(page, "walk.csv", "name,lat,lon,depot,budget (min)\nA,50,8,yes,45\nB,50.009,8,,\n");
  await expect(page.getByRole("alert")).toContainText("a budget of 45 min needs a speed");
  await expect(page.locator(".answers label")).toHaveText(["Start (depot)", "Travel"]);
  await field(page, "Travel").selectOption("Cycle, 15 km/h");
  await expect(figure(page, "Summary")).toContainText("at 15 km/h, with a budget of 45 min");
});

test("x and y that look like degrees are asked about", async ({ page }) => {
  await drop(page, "gis.csv", "name,X,Y,depot\nA,10.7501,59.9102,yes\nB,10.7363,59.9064,\n");
  await expect(page.getByRole("radio", { name: "Longitude and latitude" })).toBeChecked();
  await expect(figure(page, "Summary")).toContainText(" km.");
  await page.getByRole("radio", { name: "X and y on a plane" }).check();
  await expect(figure(page, "Summary")).not.toContainText("km");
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
  await field(page, "Counted in").selectOption("min");
  await answer(page, "Budget", "30");
  await button(page, "Open it").click();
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
  await drop(page, "sights.tsv", SIGHTS);
  await field(page, "Start (depot)").selectOption("Hotel");
  await answer(page, "Budget", "3");
  await button(page, "Open it").click();
  await expect(heading(page, /^sights$/)).toBeVisible();
  await runToEnd(page);
  await expect(figure(page, "Length")).toHaveText("2 km of 3 km");
  await page.getByLabel("Counted in").selectOption("miles");
  await expect(figure(page, "Length")).toHaveText("4 km of 4.83 km");

  await page.getByText("Times, days and vehicles").click();
  await page.getByLabel("Travel", { exact: true }).selectOption("Cycle, 15 km/h");
  await page.getByLabel("End at").selectOption("Gallery");
  await expect(figure(page, "Length")).toHaveText("2 km of 4.83 km");
  await button(page, "Plan by time").click();
  await expect(figure(page, "Duration")).toHaveText("8 min of 20 min");
  await enter(page, "Each visit takes", "5");
  await expect(figure(page, "Duration")).toHaveText("13 min of 20 min");

  await page.getByLabel("Counted in").selectOption("km");
  await expect(page.getByRole("alert")).toContainText("the budget must be a time");
  await expect(page.getByLabel("Counted in").locator(":checked")).toHaveText("min");
  expect(await instanceOf(page)).toMatchObject({ budget: 20, time_budget: true, speed: 15 });
});
