import { readFileSync } from "node:fs";
import { asXml, drawnMap } from "../support/drawn-map.ts";
import {
  answer,
  button,
  change,
  choose,
  drop,
  enter,
  expect,
  expectUsable,
  exported,
  field,
  figure,
  heading,
  instanceOf,
  openInSolver,
  openTab,
  planIt,
  runToEnd,
  settled,
  stopNames,
  test,
} from "./fixtures.ts";

const PLACES = readFileSync("instances/river-town.csv", "utf8");
const STREETS = readFileSync("instances/river-town.osm", "utf8").replace(/ copyright="[^"]*"/, "");
const CREDIT = "© OpenStreetMap contributors";

const notice = (page) => page.locator(".notice");
const trackOf = async (page) => String(await exported(page, "Tour (GPX)")).match(/<trkpt[^>]*>/g);

/** The most usual colour of the canvas under all others, but for none. */
const backgroundColour = (page) =>
  page
    .locator(".surface canvas")
    .first()
    .evaluate((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const counts = new Map();
      for (const pixel of new Uint32Array(data.buffer))
        if (pixel) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
      const [[most] = [0]] = [...counts].sort((a, b) => b[1] - a[1]);
      const channels = [0, 8, 16].map((bits) => (most >> bits) & 255);
      return `#${channels.map((channel) => channel.toString(16).padStart(2, "0")).join("")}`;
    });
const [WATER, DARK_WATER] = ["#d3e5f2", "#182d42"];

async function openTown(page, ...more) {
  await drop(page, "town.csv", PLACES, ...more);
  await openInSolver(page);
}

test("the example shows a plan in straight lines fail, and draws its river everywhere", async ({
  page,
}) => {
  await choose(page, "Open", "River town");
  await expect(notice(page)).toContainText(
    /straight lines does not fit: along streets it is 6\.\d+ km/,
  );
  await expect(page.locator(".legend")).toContainText("In straight lines");
  await expect.poll(() => backgroundColour(page)).toBe(WATER);
  await runToEnd(page);
  await expect(figure(page, "Profit")).toHaveText("97");
  await expect(figure(page, "Travel time")).toHaveText("36 min");

  await button(page, "Dark colours").click();
  await expect.poll(() => backgroundColour(page)).toBe(DARK_WATER);
  const picture = String(await exported(page, "Picture (SVG)"));
  expect(picture).toContain(`fill="${DARK_WATER}"`);
  expect(picture).toContain("An invented town");
  const [, route] = /<path d="([ML\d. ]+)" fill="none" stroke="#eef1f6"/.exec(picture);
  expect(route.split("L").length, "more corners than the 8 legs have").toBeGreaterThan(15);

  await openTab(page, "Plan");
  await settled(page);
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(`.printout path[fill="${WATER}"]`)).toHaveCount(1);
});

test("streets are offered, added, refused if damaged, and taken away", async ({ page }) => {
  await openTown(page);
  await runToEnd(page);
  await page.getByText("Times, days and vehicles").click();
  await expect(page.getByText("Straight lines are shorter than real streets")).toBeVisible();
  await page.getByText("Use real streets").click();
  await expect(page.getByRole("link", { name: "Download the streets" })).toHaveAttribute(
    "href",
    /^https:\/\/overpass-api.de\/api\/interpreter\?data=%5Bbbox%3A44.98/,
  );
  await expect(page.getByText("learns this area and your internet address")).toBeVisible();
  const straight = await figure(page, "Profit").textContent();

  await drop(page, "interpreter", STREETS.slice(0, -500));
  await expect(page.getByRole("alert")).toContainText("interpreter: the extract is cut off");
  await expect(figure(page, "Profit")).toHaveText(straight);

  await drop(page, "interpreter", STREETS);
  await expect(notice(page)).toContainText(/now follows the streets.*does not fit/);
  await expect(figure(page, "Profit")).toHaveText("97");
  await expect(page.getByRole("link", { name: CREDIT })).toBeVisible();
  await expectUsable(page, "on streets");

  await button(page, "Use straight lines").click();
  await expect(figure(page, "Profit")).toHaveText(straight);
  await expect(page.locator(".surface canvas")).toHaveCount(3);
});

test("edits and another mode route again, and recent work keeps its streets", async ({ page }) => {
  await openTown(page, "town.osm", STREETS);
  const toCastle = async () => (await instanceOf(page)).matrix[0][1];
  expect(await toCastle()).toBeGreaterThan(1.5);
  await page.getByText("Times, days and vehicles").click();
  await page.getByLabel("Travel", { exact: true }).selectOption("Drive, at each road's speed");
  await expect(notice(page)).toContainText("without traffic or turn restrictions");
  await runToEnd(page);

  await page.reload();
  await expect.poll(() => backgroundColour(page)).toBe(WATER);
  await openTab(page, "Edit");
  await enter(page, "Selected node", "2");
  // To the inn's own bank.
  await enter(page, "Latitude", "44.999");
  await expect.poll(toCastle).toBeLessThan(0.3);
  await button(page, "Copy it").click();
  await expect.poll(async () => (await instanceOf(page)).travel_times[1].at(17)).toBe(0);
  await enter(page, "Latitude", "46");
  await expect(notice(page)).toContainText('"Castle" is outside the extract');
  for (const _ of [1, 2, 3]) await button(page, "Undo").click();
  expect(await toCastle()).toBeGreaterThan(1.5);
});

test("a stop of the plan can be deleted", async ({ page }) => {
  await openTown(page, "town.osm", STREETS);
  await runToEnd(page);
  await openTab(page, "Edit");
  await enter(page, "Selected node", "8");
  await button(page, "Delete it").click();
  await openTab(page, "Sets");
  await expect(page.getByRole("status")).toContainText("than the 97 before the change");
  expect((await trackOf(page)).length).toBeGreaterThan(15);
  await expect(notice(page)).toBeHidden();
});

test("a file and a link show the plan on its true paths", async ({ page, context }) => {
  await drop(page, "town.csv", PLACES, "town.osm", STREETS);
  await planIt(page);
  await openTab(page, "Solver");
  const [track, file] = [await trackOf(page), String(await exported(page, "Save as a file"))];
  expect(track.length).toBeGreaterThan(20);
  await choose(page, "Export", "Share link");
  const other = await context.newPage();
  await other.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await other.getByText("Times, days and vehicles").click();
  await expect(other.getByText("Only the shared plan has its true lines")).toBeVisible();
  await expect(other.getByRole("link", { name: CREDIT })).toBeVisible();
  expect(await trackOf(other)).toEqual(track);

  await drop(other, "town.sopmv.json", file);
  await expect.poll(() => backgroundColour(other)).toBe(WATER);
  expect(await trackOf(other)).toEqual(track);
});

test("one route's link shows it on its true paths", async ({ page }) => {
  await drop(page, "town.csv", PLACES, "town.osm", STREETS);
  await planIt(page);
  const track = async () => String(await exported(page, "Tracks (GPX)")).match(/<trkpt[^>]*>/g);
  const before = await track();
  await page.getByText("This route").click();
  await button(page, "Link and QR code…").click();
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  const link = await page.getByLabel("Link of the code").inputValue();
  await page.goto("about:blank");
  await page.goto(link);
  await expect(figure(page, "Totals")).toHaveText("7 of 7 places, score 97.");
  expect(await track()).toEqual(before);
});

test("a link that cannot hold all places holds those of the plan, and says so", async ({
  page,
}) => {
  const rows = Array.from({ length: 150 }, (_, id) => {
    const [north, east] = [(id * 0.618) % 1, (id * 0.7548) % 1];
    return `More ${id},${(44.997 + 0.007 * north).toFixed(5)},${(-30 + 0.02 * east).toFixed(5)},1,,`;
  });
  await drop(page, "town.csv", PLACES + rows.join("\n"), "town.osm", STREETS);
  await planIt(page);
  await openTab(page, "Solver");
  const [profit, track] = [await figure(page, "Profit").textContent(), await trackOf(page)];
  await choose(page, "Export", "Share link");
  await expect(notice(page)).toContainText("only the places of this plan");
  await page.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await page.getByText("Times, days and vehicles").click();
  await expect(page.getByText("Only the shared plan")).toBeVisible();
  await expect(figure(page, "Profit")).toHaveText(profit);
  expect(await trackOf(page)).toEqual(track);
});

test("an extract alone offers its places, on a phone too", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const { elements } = drawnMap(
    ["abcdef"],
    { abcdef: "highway=residential" },
    {
      a: "tourism=hotel name=Inn",
      b: "amenity=cafe name=Bean",
      c: "amenity=cafe name=Leaf",
      d: "tourism=museum name=<b>Mill</b> opening_hours=Mo-Su 11:00-17:00",
      e: "tourism=museum name=Dull",
      f: "railway=station name=Halt",
    },
  );
  await drop(page, "village.osm", asXml(elements));
  await page.getByLabel("Find a start").fill("in");
  await page.getByLabel("Cafés (2)").check();
  await page.getByLabel("Any one café").check();
  await page.getByRole("group", { name: "Museums and galleries" }).getByText("Choose some").click();
  await page.getByLabel("<b>Mill</b>").check();
  await expect(page.getByText("Mo-Su 11:00-17:00")).toBeVisible();
  await expect(page.getByRole("link", { name: CREDIT })).toBeVisible();
  await expectUsable(page, "the places");
  await button(page, "Go on").click();
  await expect(figure(page, "Summary")).toContainText("3 places to visit in 2 sets");
  await expect(field(page, "Start at").locator(":checked")).toHaveText("Inn");
  await planIt(page);
  await expect(heading(page, "village")).toBeVisible();
  await expect(figure(page, "Totals")).toHaveText("2 of 2 places, score 2.");
  await expect(figure(page, "Day summary")).toContainText("2 stops, 600 m");
});

test("a long reading shows its progress, and Stop or a fault loses no answer", async ({ page }) => {
  await drop(page, "town.csv", PLACES);
  await field(page, "Limit").fill("7");
  await field(page, "Limit").blur();
  const dataTransfer = await page.evaluateHandle(() => {
    const megabyte = new Blob(['<node id="1" lat="0" lon="0"/>\n'.repeat(33_000)]);
    const transfer = new DataTransfer();
    transfer.items.add(new File(["<osm>", ...Array(300).fill(megabyte), "</osm>"], "region.osm"));
    return transfer;
  });
  await page.dispatchEvent("header", "drop", { dataTransfer });
  await expect(page.getByText("will follow the streets of region.osm")).toBeVisible();
  await button(page, "Plan it").click();
  await expect(notice(page)).toContainText(/Reading the extract: \d+%/);
  await notice(page).getByRole("button", { name: "Stop" }).click();
  await expect(field(page, "Limit")).toHaveValue("7");

  await drop(page, "bare.osm", "<osm></osm>");
  await expect(page.getByText("streets of bare.osm")).toBeVisible();
  await button(page, "Plan it").click();
  await expect(page.getByRole("alert")).toContainText("has no streets");

  await drop(page, "town.osm", STREETS);
  await expect(page.getByRole("alert")).toBeHidden();
  await openInSolver(page);
  expect(await instanceOf(page)).toMatchObject({ budget: 7, streets: { mode: "walk" } });
});

test("the manual's trip can be followed, and its map holds the way round by the bridge", async ({
  page,
}) => {
  const table = readFileSync("instances/day-trip.csv", "utf8");
  await drop(page, "day-trip.csv", table, "river-town.osm", STREETS);
  await answer(page, "First day", "2027-05-04");
  await answer(page, "Until", "13:00");
  await planIt(page);
  await expect(stopNames(page)).toHaveText([/Abbey/, /Old mill/, /Castle/, /Cathedral/]);
  // The bridge lies east of all stops.
  await expect(async () => {
    await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
    const lines = await page
      .locator(".printout")
      .evaluate((printout) =>
        [...printout.querySelectorAll('path[fill="none"]')].map((path) => path.getAttribute("d")),
      );
    const corners = lines.map((line) => line.split("L")).sort((a, b) => b.length - a.length)[0];
    const across = corners.map((corner) => Number.parseFloat(corner.replace("M", "")));
    expect(across.length).toBeGreaterThan(15);
    expect(Math.min(...across)).toBeGreaterThan(0);
    expect(Math.max(...across)).toBeLessThan(900);
  }).toPass({ timeout: 20_000 });

  await page.getByRole("tab", { name: /^Left out/ }).click();
  await change(page, () => page.getByRole("button", { name: /^Add/ }).click());
  await page.getByRole("tab", { name: /^Tue/ }).click();
  await expect(stopNames(page).filter({ hasText: "Museum" })).toHaveCount(1);
  await button(page, "Undo").click();
  await expect(stopNames(page)).toHaveText([/Abbey/, /Old mill/, /Castle/, /Cathedral/]);
});
