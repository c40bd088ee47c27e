import { readFileSync } from "node:fs";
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

const PARIS = readFileSync("tests/cases/three-days-in-paris.csv", "utf8");
const closedOn = (day) =>
  PARIS.split("\n")
    .map((line) => line.split(","))
    .filter((cells) => cells[6] === day)
    .map(([name]) => name);

const route = (page, name) => page.getByRole("region", { name });
const stopsOf = (page, name) => route(page, name).locator("button.place");

async function picture(page, name) {
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/days-${name}.png` });
}

test("three days in Paris meet no closed door, and a link keeps each day", async ({ page }) => {
  await drop(page, "paris.csv", PARIS);
  await field(page, "Start (depot)").selectOption("Hotel des Grands Hommes");
  await answer(page, "Budget", "9");
  await field(page, "Counted in").selectOption("h");
  await answer(page, "Leave at", "09:00");
  await expect(page.getByRole("dialog")).toContainText("No date was given");
  await answer(page, "First day", "2027-05-03");
  await answer(page, "Days", "3");
  await expect(figure(page, "Summary")).toContainText("3 May 2027");
  await expectUsable(page, "importer");
  await picture(page, "importer");
  await button(page, "Open it").click();
  await enter(page, "Iteration limit", "5000");
  await runToEnd(page);
  await openTab(page, "Itinerary");
  for (const day of ["Monday", "Tuesday"]) {
    await expect(stopsOf(page, day).nth(2)).toBeVisible();
    const names = await stopsOf(page, day).allTextContents();
    expect(closedOn(day)).not.toEqual([]);
    expect(names.filter((name) => closedOn(day).includes(name))).toEqual([]);
  }
  await picture(page, "paris");

  const tuesday = await stopsOf(page, "Tuesday 4 May 2027").allTextContents();
  await choose(page, "Export", "Share link");
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await openTab(page, "Itinerary");
  await expect(stopsOf(page, "Tuesday 4 May 2027")).toHaveText(tuesday);
});

// On one line, with x in minutes.
const JOURNEY = `name,x (min),y (min),depot,budget,profit,visit (min),hours
Station,0,0,yes,8h,,,
Inn,60,10,,,,,
Lodge,200,0,,,,,
Museum,30,-20,,,10,60,Tu-Su 10:00-18:00
Market,40,20,,,7,30,Mo 14:00-16:00
Falls,150,30,,,5,45,
Chapel,70,40,,,2,20,Su 10:00-12:00`;
const SHIFTS = `name,date,start,end,depart,budget,break
Arrival,2027-05-03,Station,Inn,13:00,300 min,
Onward,2027-05-04,Inn,Lodge,09:00,9 h,12:30-13:30
Rest,2027-05-05,Lodge,Lodge,10:00,1 h,`;

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  test("a table of shifts gives each day its own ends, and a place can be pinned", async ({
    page,
  }) => {
    const giveShifts = (text) =>
      page
        .getByLabel("Table of shifts")
        .setInputFiles({ name: "shifts.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
    await drop(page, "journey.csv", JOURNEY);
    await expect(page.getByRole("dialog")).toContainText('taken as 0: line 3 ("Inn")');
    await giveShifts(SHIFTS.replace("05-04", "02-30"));
    await expect(page.getByRole("alert")).toContainText("line 3 of the shifts: the date must");
    await giveShifts(SHIFTS);
    await expect(figure(page, "Summary")).toContainText("3 shifts");
    await button(page, "Open it").click();
    await expect(heading(page, "journey")).toBeVisible();
    await runToEnd(page);
    await expect(figure(page, "Profit")).toHaveText("22");
    await picture(page, "phone-map");

    await openTab(page, "Itinerary");
    await expect(stopsOf(page, "Arrival")).toHaveText(["Market"]);
    await expect(stopsOf(page, "Onward")).toHaveText(["Museum", "Falls"]);
    await expect(route(page, "Onward")).toContainText(/12:30–13:30.*Lodge/s);
    await expect(page.getByText("1 of the 3 shifts is not used: Rest.")).toBeVisible();
    await expect(figure(page, "Left out")).toHaveText("Left out (closed on all 3 days): Chapel.");
    await route(page, "Onward").scrollIntoViewIfNeeded();
    await expectUsable(page, "shifts");
    await picture(page, "phone-itinerary");

    await button(page, "Museum").click();
    await enter(page, "Only in shifts", "Nobody");
    await expect(page.getByRole("alert")).toContainText("Nobody");
    await enter(page, "Only in shifts", "Arrival");
    await expect(stopsOf(page, "Onward")).toHaveText(["Falls"]);
    await page.reload();
    expect((await instanceOf(page)).nodes[3].pins).toEqual(["Arrival"]);
    await expect(figure(page, "Profit")).toHaveText("12");
  });
});
