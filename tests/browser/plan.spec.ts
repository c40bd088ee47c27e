// A tourist and a dispatcher, each from the file to paper and to a phone.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import {
  answer,
  button,
  change,
  downloaded,
  drop,
  expect,
  expectUsable,
  exported,
  field,
  figure,
  openTab,
  picture,
  planIt,
  settled,
  stopNames,
  test,
} from "./fixtures.ts";

const [LAPTOP, PHONE] = [
  { width: 1280, height: 720 },
  { width: 390, height: 844 },
];
const SOLVERS_WORDS = /\b(depot|profit|mandatory|budget|sets?|nodes?|optimal|shifts?|tour)\b/;
const fileOf = (name) => readFileSync(`tests/cases/${name}`, "utf8");
const PARIS = fileOf("three-days-in-paris.csv");
const closedOn = (day) =>
  PARIS.split("\n")
    .map((line) => line.split(","))
    .filter((cells) => cells[6] === day)
    .map(([name]) => name);

const card = (page) => page.getByRole("region", { name: "The chosen place" });
const names = async (page) =>
  (await stopNames(page).allTextContents()).map((name) => name.replace("◆ ", ""));

async function fromDayMenu(page, item) {
  await page.locator(".day-head summary").click();
  await button(page, item).click();
}

/** The text of each route's section, the number of their maps, and the number of sheets. */
async function printed(page, name) {
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  const [sections, maps] = [
    await page.locator(".printout section").allTextContents(),
    await page.locator(".printout figure > svg").count(),
  ];
  const path = process.env.SCREENSHOTS && `${process.env.SCREENSHOTS}/${name}.pdf`;
  const sheets = String(await page.pdf({ format: "A4", path })).match(/\/Type \/Page\b/g).length;
  return { sections, maps, sheets };
}

/** Opens the link of the route on screen on a phone that has never seen the page. */
async function sentToPhone(page, browser) {
  await fromDayMenu(page, "Link and QR code…");
  await expect(page.getByRole("dialog")).toContainText("The link holds this route alone");
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  await expectUsable(page, "the code");
  const link = await page.getByLabel("Link of the code").inputValue();
  await button(page, "Done").click();
  const phone = await browser.newPage({ viewport: PHONE, hasTouch: true });
  await phone.goto(link);
  await expect(stopNames(phone)).toHaveText(await stopNames(page).allTextContents());
  await expect(phone.locator(".stop").nth(1)).toBeInViewport({ ratio: 1 });
  await expect(figure(phone, "Day summary")).toContainText(
    (await figure(page, "Day summary").textContent()).split(". ")[0],
  );
  await expectUsable(phone, "one route");
  await phone.close();
  return String(gunzipSync(Buffer.from(link.split("#work=")[1], "base64url")));
}

for (const viewport of [LAPTOP, PHONE]) {
  test.describe(`${viewport.width} px`, () => {
    test.use({ viewport, hasTouch: viewport === PHONE });

    test("a tourist plans three days, changes them, and takes them along", async ({
      page,
      browser,
    }) => {
      await drop(page, "paris.csv", PARIS);
      await expect(field(page, "Start at").locator(":checked")).toHaveText(
        "Hotel des Grands Hommes",
      );
      await expect(field(page, "From")).toHaveValue("09:00");
      await expect(field(page, "Until")).toHaveValue("18:00");
      await answer(page, "First day", "2027-05-03");
      await answer(page, "Days", "3");
      await expectUsable(page, "the questions");
      expect(await page.getByRole("dialog").innerText()).not.toMatch(SOLVERS_WORDS);
      await planIt(page);
      await expect(page.locator(".stop").nth(1)).toBeInViewport({ ratio: 1 });
      expect(await page.locator("#app").innerText()).not.toMatch(SOLVERS_WORDS);
      await expectUsable(page, "the plan");
      await picture(page, `tourist-${viewport.width}`);
      const monday = await names(page);
      expect(monday.filter((name) => closedOn("Monday").includes(name))).toEqual([]);

      await fromDayMenu(page, "Keep it as it is");
      await openTab(page, "Left out");
      const scores = (await page.locator(".entry .quiet").allTextContents()).map((text) =>
        Number(/\d+/.exec(text)),
      );
      expect(scores).toEqual(scores.toSorted((a, b) => b - a));
      const wanted = await page.locator(".entry b").first().textContent();
      const said = await change(page, () => button(page, `Add ${wanted}`).click());
      await expect(said).toContainText(new RegExp(`Added: .*${wanted} \\((Tue|Wed).* Left out: `));
      await expect(button(page, "Undo")).toBeInViewport();
      await openTab(page, "Mon 3 May");
      expect(await names(page)).toEqual(monday);

      // No sight is open for a visit of ten hours that late.
      await stopNames(page).last().click();
      await change(page, () => button(page, "Earlier").click());
      await page.getByText("Hours, and planning again").click();
      await change(page, async () => {
        await page.getByLabel("Visit (min)").fill("600");
        await page.keyboard.press("Enter");
      });
      await expect(page.locator(".troubles")).toContainText(
        /is reached at \d\d:\d\d, too late for its visit \(open|cannot be visited on this day \(open/,
      );
      await expectUsable(page, "a broken day");
      await picture(page, `tourist-late-${viewport.width}`);
      await page.reload();
      await expect(page.locator(".troubles")).not.toBeEmpty();
      expect(await names(page)).toEqual([...monday.slice(0, -2), monday.at(-1), monday.at(-2)]);
      await fromDayMenu(page, "Let it be planned again");
      await expect(page.locator(".troubles")).toBeEmpty();
      await settled(page);

      await openTab(page, "Tue 4 May");
      await fromDayMenu(page, "Start, end, times and break…");
      await change(page, () => answer(page, "From", "11am"));
      await change(page, () => answer(page, "Break", "13:00-14:00"));
      await expectUsable(page, "a day's terms");
      await button(page, "Done").click();
      await expect(figure(page, "Day summary")).toContainText("11:00–");
      await expect(page.locator(".day")).toContainText("break 13:00–14:00");
      const tuesday = await names(page);
      expect(tuesday.filter((name) => closedOn("Tuesday").includes(name))).toEqual([]);
      await expect(page.getByRole("link", { name: `Navigate to ${tuesday[0]}` })).toHaveAttribute(
        "href",
        /destination=48\.8\d+,2\.\d+&travelmode=walking$/,
      );
      const calendar = String(await downloaded(page, () => fromDayMenu(page, "Calendar file")));
      expect(calendar.match(/^DTSTART:20270504T1/gm)).toHaveLength(tuesday.length);

      const { sections, maps, sheets } = await printed(page, "tourist");
      expect([sections.length, maps, sheets]).toEqual([3, 3, 3]);
      expect(sections[1]).toMatch(/^Tuesday 4 May 2027.*our hotel/s);
      const held = await sentToPhone(page, browser);
      await openTab(page, "Wed 5 May");
      for (const name of await names(page)) expect(held).not.toContain(`"${name}"`);
    });

    test("a dispatcher gives each driver a route, on paper and on a phone", async ({
      page,
      browser,
    }) => {
      await drop(page, "jobs.csv", fileOf("three-hundred-jobs.csv"));
      await expect(field(page, "Travel").locator(":checked")).toHaveText("Drive, 50 km/h");
      await answer(page, "Vehicles", "7");
      await answer(page, "From", "07:30");
      await planIt(page);
      await expect(figure(page, "Totals")).toHaveText("300 of 300 places, score 609.");
      const first = page.locator(".stop").nth(1);
      await expect(first).toBeInViewport({ ratio: 1 });
      await expect(first).toContainText(
        /Customer \d+.*Job: J1\d{3}\s*Address: \d+ \w+ \w+\s*Phone: 07700 900\d{3}/,
      );
      await expect(page.locator(".day")).toContainText("appointment 11:00–13:00");
      await picture(page, `dispatcher-${viewport.width}`);

      // A busy machine may give a weak first plan, which the skip below would rightly replace.
      await button(page, "Change the trip").click();
      await change(page, () => button(page, "Look for a better plan").click());

      await openTab(page, "All");
      const used = await page.getByRole("tab", { name: /^Route \d \d+ stop/ }).count();
      expect(used).toBeLessThan(7);
      await expect(page.locator(".legend").getByText(/^Route/)).toHaveCount(used);
      await expectUsable(page, "all routes");

      await openTab(page, "Route 2");
      const before = await names(page);
      await stopNames(page).nth(11).click();
      await expect(await change(page, () => button(page, "Skip").click())).toHaveText(
        new RegExp(`^Left out: ${before[11]}\\. The score went from 609 to 60\\d\\.$`),
      );
      expect(await names(page)).toEqual(before.toSpliced(11, 1));
      await change(page, () => button(page, "Undo").click());
      expect(await names(page)).toEqual(before);
      await button(page, "Close the place").click();

      expect(String(await exported(page, "Spreadsheet (CSV)"))).toMatch(
        /Customer 1,.*10:00–12:00,J1001,66 Mill Lane,07700 900001/,
      );
      const { sections, maps, sheets } = await printed(page, "dispatcher");
      expect([sections.length, maps]).toEqual([used, used]);
      expect(sheets).toBeLessThanOrEqual(2 * used + 1);
      expect(sections.join().match(/07700 900\d{3}/g)).toHaveLength(300);
      const held = await sentToPhone(page, browser);
      expect(held.match(/J1\d{3}/g)).toHaveLength(before.length);

      await stopNames(page).nth(20).click();
      await page.getByText("Hours, and planning again").click();
      await page.getByLabel("Leave here at").fill("16:00");
      await expect(
        await change(page, () => button(page, "Plan the rest again").click()),
      ).toContainText("Now kept: Route 1");
      await expect(page.locator(".stop").first()).toContainText(`Start: ${before[20]}16:00`);
      await expect(page.locator(".troubles")).toBeEmpty();
    });
  });
}

test("the keyboard alone leads from the file to a changed plan and to its link", async ({
  page,
}) => {
  const press = (key) => page.keyboard.press(key);
  const reach = async (target, key = "Tab") => {
    await expect(target).toBeVisible();
    for (
      let presses = 0;
      presses < 60 && !(await target.evaluate((one) => one === document.activeElement));
      presses++
    )
      await press(key);
    await expect(target).toBeFocused();
  };
  const use = async (target, key) => {
    await reach(target, key);
    await press("Enter");
  };
  await use(page.locator("#Open-menu"));
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    use(button(page, "Open a file…")),
  ]);
  await chooser.setFiles("tests/cases/three-hundred-jobs.csv");
  await reach(field(page, "Vehicles"));
  await page.keyboard.type("2");
  await use(button(page, "Plan it"));
  await settled(page);
  await reach(page.getByRole("tab", { name: "Route 1" }));
  await press("ArrowRight");
  await expect(page.getByRole("region", { name: "Route 2" })).toBeVisible();
  const [first, second] = await names(page);
  await use(button(page, first));
  await expect(card(page).getByRole("heading")).toBeFocused();
  await change(page, () => use(button(page, "Later")));
  await expect(button(page, "Later")).toBeFocused();
  expect((await names(page)).slice(0, 2)).toEqual([second, first]);
  await press("Escape");
  await expect(button(page, first)).toBeFocused();
  await use(page.locator(".day-head summary"), "Shift+Tab");
  await use(button(page, "Link and QR code…"));
  await expect(page.getByRole("dialog")).toContainText("this route alone");
  await press("Escape");
  await change(page, () => press("Control+z"));
  expect((await names(page)).slice(0, 2)).toEqual([first, second]);
});

test("both views show one work, and a tap on the plan's map only selects", async ({ page }) => {
  await page.getByLabel("Zoo is mandatory").check();
  await openTab(page, "Plan");
  await settled(page);
  await expect(stopNames(page).filter({ hasText: "Zoo" })).toContainText("◆");
  const saved = String(await exported(page, "Save as a file"));
  const { width, height } = await page.locator(".surface").boundingBox();
  for (let step = 1; step < 400 && !(await card(page).isVisible()); step++)
    await page
      .locator(".surface")
      .click({ position: { x: ((step * 0.618) % 1) * width, y: ((step * 0.755) % 1) * height } });
  await expect(card(page)).toBeVisible();
  expect(String(await exported(page, "Save as a file"))).toBe(saved);
  const [, score] = /score (\d+)/.exec(await figure(page, "Totals").textContent());
  await openTab(page, "Solver");
  await expect(figure(page, "Profit")).toHaveText(score);
});
