import {
  button,
  change,
  drop,
  expect,
  expectUsable,
  figure,
  instanceOf,
  openTab,
  picture,
  planIt,
  stopNames,
  test,
} from "./fixtures.ts";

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
    await expect(page.getByRole("dialog")).toContainText("3 shifts");
    await planIt(page);
    await expect(figure(page, "Totals")).toHaveText("3 of 4 places, score 22.");
    await expect(stopNames(page)).toHaveText(["Market"]);
    await expect(page.getByRole("tab", { name: "Rest" })).toContainText("not used");
    await openTab(page, "Left out");
    await expect(page.getByRole("list", { name: "Left out" })).toContainText(
      /Chapel.*Closed on all 3 days/,
    );
    await openTab(page, "Onward");
    await expect(stopNames(page)).toHaveText(["Museum", "Falls"]);
    await expect(page.getByRole("region", { name: "Onward" })).toContainText(/12:30–13:30.*Lodge/s);
    await expectUsable(page, "shifts");
    await picture(page, "days-phone");

    await button(page, "Museum").click();
    await change(page, () => page.getByLabel("Day", { exact: true }).selectOption("Only Arrival"));
    await expect(stopNames(page)).toHaveText(["Falls"]);
    await page.reload();
    await expect(figure(page, "Totals")).toHaveText("2 of 4 places, score 12.");
    await openTab(page, "Solver");
    expect((await instanceOf(page)).nodes[3].pins).toEqual(["1"]);
  });
});
