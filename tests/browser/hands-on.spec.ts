import { readFileSync } from "node:fs";
import { read, solve } from "../../dist/node/api.js";
import { button, expect, expectUsable, figure, slider, test } from "./fixtures.ts";
import {
  addsUp,
  expectInView,
  LAPTOP,
  number,
  numbersIn,
  numbersOf,
  openStep,
  outcome,
  PHONE,
  pane,
} from "./lesson-steps.ts";

test.use({ viewport: LAPTOP });

const served = (page) => page.locator(".strip .served");
const picture = (page, within) =>
  page.locator(`${within} canvas`).evaluate((canvas) => canvas.toDataURL());

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Sets a slider to a value by its keys, from its lowest. */
async function slideTo(page, name, value) {
  const knob = slider(page, name);
  await knob.press("Home");
  while (Number(await knob.getAttribute("aria-valuetext")) < value) await knob.press("ArrowRight");
  await expect(knob).toHaveAttribute("aria-valuetext", String(value));
}

test("an order is read until the budget cuts it", async ({ page }) => {
  await openStep(page, "temperature/cut", "An order, cut by the budget");
  for (const [index, name] of ["Museum", "Harbour", "Zoo", "Market"].entries()) {
    await expect(outcome(page)).toContainText(`${name} fits`);
    await expect(served(page)).toHaveCount(index + 1);
    await expect(page.locator(".after-cut")).toHaveCount(0);
    expect(await number(page, "Length")).toBeLessThanOrEqual(3200);
    await button(page, "Take the next set").click();
  }
  await expect(outcome(page)).toContainText("Cathedral would make it 3,457 long");
  await expect(page.locator(".after-cut")).toHaveText("Cathedral");
  await expect(figure(page, "Profit")).toHaveText(String(60 + 50 + 80 + 30));
  await expectInView(page, "temperature-cut");
});

test("sets are dragged in the order, and the tour and its nodes follow", async ({ page }) => {
  await openStep(page, "temperature/order", "Change the order yourself");
  const before = await picture(page, ".picture");
  await page.mouse.move(...(await centreOf(slider(page, "Harbour"))));
  await page.mouse.down();
  await page.mouse.move(...(await centreOf(slider(page, "Beach"))), { steps: 10 });
  // While the set is still held.
  await expect(served(page)).toHaveText(["Museum", "Zoo", "Market", "Cathedral", "Castle"]);
  await page.mouse.up();
  await expect(outcome(page)).toHaveText(
    "Now before the cut: Cathedral and Castle. Now behind the cut: Harbour. Another entrance: Museum.",
  );
  await expect(figure(page, "Profit")).toHaveText("315");
  expect(await picture(page, ".picture")).not.toBe(before);
  await expectInView(page, "temperature-order");
  await expectUsable(page, "the order");

  await slider(page, "Museum").focus();
  for (let place = 1; place <= 9; place += 1) {
    await page.keyboard.press("ArrowRight");
    await expect(page.locator(".strip li").nth(place)).toHaveText("Museum");
  }
  await expect(outcome(page)).toContainText("it misses the mandatory Museum");
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator(".strip li").nth(8)).toHaveText("Museum");
  await expect(slider(page, "Museum")).toBeFocused();
});

test.describe("on a phone", () => {
  test.use({ viewport: PHONE, hasTouch: true });

  test("a finger drags a set into another row", async ({ page, context }) => {
    await openStep(page, "temperature/order", "Change the order yourself");
    const screen = await context.newCDPSession(page);
    const touch = (type, ...points) =>
      screen.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: points.map(([x, y]) => ({ x, y })),
      });
    const [from, by, to] = await Promise.all(
      ["Harbour", "Castle", "Beach"].map((name) => centreOf(slider(page, name))),
    );
    const before = await page.locator(".strip").boundingBox();
    await touch("touchStart", from);
    for (const point of [by, to]) await touch("touchMove", point);
    await touch("touchEnd");
    await expect(slider(page, "Harbour")).toHaveAttribute("aria-valuenow", "8");
    await expect(figure(page, "Profit")).toHaveText("315");
    expect(await page.locator(".strip").boundingBox()).toEqual(before);
  });
});

test("the student melts and freezes a running tour", async ({ page }) => {
  await openStep(page, "temperature/by-hand", "You are the cooling schedule");
  const accepted = () => number(page, "Losses accepted");
  await button(page, "Run").click();
  await expect(outcome(page)).toContainText("Molten");
  const curve = await picture(page, ".chart");
  await button(page, "Freeze").click();
  await expect(outcome(page)).toContainText("Frozen");
  await expect.poll(() => number(page, "Profit")).toBeGreaterThan(450);
  await expect.poll(() => picture(page, ".chart")).not.toBe(curve);

  await slider(page, "Temperature").press("End");
  await expect.poll(accepted).toBeGreaterThan(60);
  await expect.poll(() => number(page, "Profit")).toBeLessThan(250);
  await button(page, "Pause").click();
  await expectInView(page, "temperature-by-hand-molten");
  await expectUsable(page, "the temperature by hand");
  await button(page, "Freeze").click();
  await button(page, "Run").click();
  await expect.poll(accepted).toBeLessThan(0.1);
  await expect.poll(() => number(page, "Profit")).toBeGreaterThan(450);
});

test("the student's result is compared with the schedule's on the same moves", async ({ page }) => {
  await openStep(page, "temperature/by-hand", "You are the cooling schedule");
  await button(page, "Skip to the end").click();
  await expect(outcome(page)).toHaveText(
    "The schedule wins. After 300,000 moves each: 355 with the temperature untouched, and 625 by the schedule.",
  );
  await openStep(page, "temperature/by-hand", "You are the cooling schedule");
  await slideTo(page, "Temperature", 3);
  await button(page, "Skip to the end").click();
  const paper = { startTemperature: 3, cooling: 1, iterationsPerLevel: 1, penalty: 0 };
  const { profit } = await solve(await read(readFileSync("instances/forty-islands.sop")), {
    algorithm: "paper-sa",
    iterations: 300_000,
    paper,
  });
  await expect(outcome(page)).toContainText(`${profit} steered by hand, and 625 by the schedule`);
  await expectInView(page, "temperature-by-hand");
});

test("twenty seeds of each schedule show as dots", async ({ page }) => {
  await openStep(page, "temperature/seeds", "One seed proves little");
  await button(page, "Run").click();
  await expect(outcome(page)).toContainText("Of 20 seeds", { timeout: 80_000 });
  const means = [];
  for (const name of ["Frozen", "Hot", "Cooling"]) {
    await expect(pane(page, name).locator(".dot")).toHaveCount(20);
    const label = await pane(page, name).getByRole("img").getAttribute("aria-label");
    const profits = numbersOf(label.replaceAll(",", ""));
    const [mean, least, most] = await numbersIn(pane(page, name).getByRole("heading"));
    expect([least, most]).toEqual([Math.min(...profits), Math.max(...profits)]);
    means.push(mean);
  }
  expect(means).toEqual([590, 366, 622]);
  await expect(outcome(page)).toHaveText(
    "Of 20 seeds, cooling beats hot with 20 and frozen with 18. Frozen beats cooling with 2.",
  );
  await expectInView(page, "temperature-seeds");
  await expectUsable(page, "the dots");
});

test("a penalty below its cost makes the walk give up a mandatory set", async ({ page }) => {
  const without = () => number(page, "Recent moves without it");
  for (const [penalty, claim, isRight] of [
    [999, "keeps the old mill", (share) => share === 0],
    [20, "wavers", (share) => share > 20 && share < 70],
    [0, "gives up the mill: keeping it costs 20", (share) => share > 85],
  ]) {
    await openStep(page, "mandatory/penalty", "A penalty keeps the promise");
    if (penalty < 999) await slideTo(page, "Penalty", penalty);
    await button(page, "Skip to the end").click();
    await expect(outcome(page)).toContainText("Only a tour with it is reported: 445.");
    await expect(outcome(page)).toContainText(claim);
    expect(isRight(await without()), `at ${penalty}`).toBe(true);
    expect(addsUp(await figure(page, "Without it").textContent())).toBe(true);
    if (penalty !== 20) await expectInView(page, `mandatory-penalty-${penalty}`);
  }

  await openStep(page, "mandatory/penalty", "A penalty keeps the promise");
  await button(page, "Run").click();
  await expect(outcome(page)).toContainText("keeps the old mill");
  await slider(page, "Penalty").press("Home");
  await expect(
    page.getByRole("img", { name: "The walk's tour, without the old mill" }),
  ).toBeVisible();
  await expect(outcome(page)).toContainText("gives up");
});
