import { button, expect, expectUsable, figure, test } from "./fixtures.ts";
import {
  addsUp,
  expectInView,
  LAPTOP,
  number,
  numbersIn,
  numbersOf,
  openStep,
  outcome,
  pane,
  paneFigure,
} from "./lesson-steps.ts";

// The steps are opened by the numbers of their first links, which must keep their subjects.

test.use({ viewport: LAPTOP });

test("the problem: each rule shows on a tour that can be changed", async ({ page }) => {
  await openStep(page, "problem/1", "One entrance is enough");
  await button(page, "Enter the zoo elsewhere").click();
  const [profit, sameProfit, length, shorter] = await numbersIn(outcome(page));
  expect(sameProfit).toBe(profit);
  expect(shorter).toBeLessThan(length);
  expect(addsUp(`${await figure(page, "Earnings").textContent()} = ${profit}`)).toBe(true);
  await expectInView(page, "problem-1");

  await openStep(page, "problem/2", "The budget forces a choice");
  const [all, budget] = await numbersIn(figure(page, "Length"));
  expect(await numbersIn(outcome(page))).toEqual([all - budget]);
  await expectInView(page, "problem-2");
  await button(page, "Leave out four sights").click();
  await expect(outcome(page)).toContainText("This tour counts.");
  expect(await number(page, "Length")).toBeLessThanOrEqual(budget);

  await openStep(page, "problem/3", "Some sets are mandatory");
  await expect(outcome(page)).toHaveText(
    "This tour does not count: it misses the mandatory Museum.",
  );
  await expectInView(page, "problem-3");
  await button(page, "Add the museum").click();
  await expect(outcome(page)).toContainText("This tour counts.");

  await openStep(page, "problem/4", "Your turn");
  // The market lies just above and to the right of the town's middle.
  const map = await page.locator(".picture").boundingBox();
  await page.mouse.click(map.x + 0.6 * map.width, map.y + 0.46 * map.height);
  await expect(figure(page, "Earnings")).toContainText("Market");
  await button(page, "Show the best tour").click();
  await expect(outcome(page)).toContainText(/Profit 90 → 465.*This tour counts/);
  await expectInView(page, "problem-4");
});

test("temperature: a tour untangles and settles, and cooling wins", async ({ page }) => {
  await button(page, "Watch a tour untangle").click();
  await expect(outcome(page)).toContainText("Hot:");
  await openStep(page, "temperature/1", "A tour untangles as it cools");
  await expect(figure(page, "Temperature")).toHaveText("20.0");
  await expect(figure(page, "Crossings")).toHaveText(/^[1-9]/);
  const islands = await number(page, "Islands");
  await expectInView(page, "temperature-1-start");
  await button(page, "Skip to the end").click();
  await expect(outcome(page)).toContainText("on the same budget");
  const [from, to, lastGain, moves] = await numbersIn(outcome(page));
  expect(to).toBeGreaterThan(3 * from);
  expect([lastGain, moves]).toEqual([210_849, 300_000]);
  await expect(figure(page, "Crossings")).toHaveText("0");
  expect(await number(page, "Islands")).toBeGreaterThan(3 * islands);
  expect(await number(page, "Temperature")).toBeLessThan(1.1);
  await expectInView(page, "temperature-1");

  await openStep(page, "temperature/3", "Frozen, hot and cooling");
  await button(page, "Skip to the end").click();
  await expect(outcome(page)).toContainText("Cooling wins");
  expect(await paneFigure(page, "Cooling")).toBeGreaterThan(await paneFigure(page, "Frozen"));
  expect(await paneFigure(page, "Frozen")).toBeGreaterThan(await paneFigure(page, "Hot"));
  await expectInView(page, "temperature-3");
});

test("a move shows its cut and adds up, and moves that change nothing are counted", async ({
  page,
}) => {
  await openStep(page, "temperature/2", "One move at a time");
  const served = (label) => page.getByLabel(label).locator(".served").allTextContents();
  await expect(page.locator(".step")).toContainText(
    "In the order, put Zoo just before Park.Now before the cut: Cathedral and Castle. Now behind the cut: Zoo.",
  );
  expect(await served("Before the move")).toEqual(["Museum", "Harbour", "Zoo", "Market"]);
  expect(await served("After the move")).toEqual([
    "Museum",
    "Harbour",
    "Market",
    "Cathedral",
    "Castle",
  ]);
  await expect(page.getByLabel("After the move").locator(".after-cut")).toHaveText("Zoo");
  await expectInView(page, "temperature-move-gain");

  const verdicts = ["Accepted: it is better", "Accepted, although", "Rejected", "Rejected"];
  for (const [index, verdict] of verdicts.entries()) {
    if (index > 0) await page.keyboard.press("s");
    await expect(outcome(page)).toContainText(`Move ${index + 1}.`);
    await expect(figure(page, "Step verdict")).toContainText(verdict);
    await expect(figure(page, "T")).toHaveText("50");
    expect(addsUp(await figure(page, "Sum").textContent())).toBe(true);
    const chance = index === 0 ? 1 : Math.exp(-(await number(page, "Δ")) / 50);
    expect(await number(page, "Chance to pass")).toBe(Math.round(100 * chance));
    if (index === 1) await expectInView(page, "temperature-move-loss");
  }
  await expect(figure(page, "Sum")).toContainText("− 999 (penalty)");
  await expectInView(page, "temperature-move-penalty");

  let [move, idle] = [4, 0];
  for (let presses = 0; presses < 20; presses += 1) {
    await page.keyboard.press("s");
    await expect(outcome(page)).not.toContainText(`Move ${move}.`);
    const [next, passedOver = 0] = await numbersIn(outcome(page));
    expect(next).toBe(move + passedOver + 1);
    expect(await served("After the move")).not.toEqual(await served("Before the move"));
    if (passedOver > 0 && idle === 0) await expectInView(page, "temperature-move-passed");
    [move, idle] = [next, idle + passedOver];
  }
  expect(idle).toBeGreaterThanOrEqual(4);
});

test("nodes: the shortest path beats the nearest entrances, layer by layer", async ({ page }) => {
  await openStep(page, "nodes/1", "The nearest entrance is not the best");
  const best = await paneFigure(page, "The best entrances");
  const saved = (await paneFigure(page, "The nearest entrance")) - best;
  expect(saved).toBeGreaterThan(0);
  expect(await numbersIn(outcome(page))).toEqual([saved]);
  await expectInView(page, "nodes-1");

  await openStep(page, "nodes/2", "A shortest path picks the nodes");
  for (const name of ["Park", "Beach", "Old mill", "Museum"]) {
    await expect(outcome(page)).toContainText(`${name}:`);
    await expect(page.locator(".layers").getByText(name, { exact: true })).toBeVisible();
    const [before, leg, sum] = (await numbersIn(outcome(page))).slice(-3);
    expect(before + leg).toBe(sum);
    expect(await page.locator(".layers .length").allTextContents()).toContain(
      sum.toLocaleString("en"),
    );
    if (name === "Old mill") await expectInView(page, "nodes-2-partly");
    await button(page, "Add a layer").click();
  }
  expect((await numbersIn(outcome(page))).at(-1)).toBe(best);
  await expectInView(page, "nodes-2");

  await openStep(page, "nodes/3", "So the search needs only the order");
  const [first, last] = await Promise.all(
    ["Park first", "Park last"].map(async (name) =>
      numbersOf(
        (await pane(page, name).getByRole("img").getAttribute("aria-label")).replaceAll(",", " "),
      ),
    ),
  );
  const changed = ["Park", "Beach", "Old mill", "Museum"].filter(
    (_, stop) => !last.includes(first[stop + 1]),
  );
  expect(changed.length).toBeGreaterThan(1);
  for (const name of changed) await expect(outcome(page)).toContainText(name);
  await expectInView(page, "nodes-3");
});

test("mandatory sets: one costs, four conflict, and either remedy works", async ({ page }) => {
  await openStep(page, "mandatory/3", "Two ways out");
  await expect(pane(page, "A budget of 3,721")).toContainText(", optimal");
  await expect(pane(page, "The old mill released")).toContainText(", optimal");
  await expect(outcome(page)).toContainText("521 more budget");
  await expectInView(page, "mandatory-3");

  await button(page, "Back").click();
  await expect(outcome(page)).toContainText("No tour exists. Castle, Lighthouse and Old mill need");
  expect(await number(page, "The ringed sets need at least")).toBeGreaterThan(
    await number(page, "The budget"),
  );
  await expectInView(page, "mandatory-2");

  await button(page, "Back").click();
  await expect(pane(page, "Museum only")).toContainText("465, optimal");
  await expect(pane(page, "Museum and old mill")).toContainText("445, optimal");
  await expect(outcome(page)).toHaveText(/^465 .*\+\s65\s\(Old mill\).* = 445$/);
  expect(addsUp(await outcome(page).textContent())).toBe(true);
  await expectInView(page, "mandatory-1");
  await expectUsable(page, "a lesson");
});

test("proof: only a bound tells how good a tour is, and its cost explodes", async ({ page }) => {
  await openStep(page, "proof/1", "Finding is quick, knowing is slow");
  await expect(page.locator(".words")).toContainText("mixed-integer linear program (MILP)");
  await button(page, "Run").click();
  const [heuristic, proof, milp] = ["Heuristic", "Proof", "The paper's MILP"].map((name) =>
    pane(page, name),
  );
  await expect(figure(proof, "Standing")).toHaveText("proved optimal");
  await expect(figure(milp, "Standing")).toContainText("at most");
  await expect(milp.locator("h3 b")).not.toHaveText(await milp.locator("h3 b").textContent());
  await button(page, "Stop").click();
  await expect(figure(heuristic, "Standing")).toHaveText("no bound");
  const optimum = await number(proof, "Found");
  expect(await numbersIn(outcome(page))).toEqual([optimum - (await number(heuristic, "Found"))]);
  expect(await number(milp, "Standing")).toBeGreaterThan(optimum);
  await expectInView(page, "proof-1");

  await openStep(page, "proof/2", "The cost of a proof explodes");
  await button(page, "Run").click();
  await expect(outcome(page)).toContainText("times the steps", { timeout: 60_000 });
  const lastOfEach = async (name) =>
    (await figure(page, name).allTextContents()).map((text) => numbersOf(text).at(-1));
  const steps = await lastOfEach("Proof");
  expect(steps).toHaveLength(5);
  for (const [index, count] of steps.slice(1).entries())
    expect(count).toBeGreaterThan(1.5 * steps[index]);
  expect((await numbersIn(outcome(page))).at(-1)).toBe(Math.round(steps[4] / steps[0]));
  expect(Math.min(...(await lastOfEach("Heuristic")))).toBeLessThan(100);
  await expectInView(page, "proof-2");
});

test("times: windows decide the order, and a second vehicle mends a clash", async ({ page }) => {
  await openStep(page, "times/1", "Windows decide the order");
  await expect(pane(page, "Clinic first")).toContainText(/in time.*Bakery oven.*waits/);
  await expect(pane(page, "Dairy first")).toContainText(/too late.*Clinic boiler.*min late/);
  await expectInView(page, "times-1");

  await openStep(page, "times/2", "Two jobs that clash");
  for (const name of ["Clinic first", "School first"])
    await expect(pane(page, name)).toContainText(/too late.*min late/);
  await expect(pane(page, "Two vehicles")).toContainText("in time");
  await expect(outcome(page)).toContainText(/No tour exists.*need a second vehicle/);
  await expectInView(page, "times-2");

  await openStep(page, "times/3", "A second vehicle earns less");
  const [first, added] = await numbersIn(outcome(page));
  expect(added).toBeLessThan(first);
  await expect(pane(page, "One vehicle")).toContainText(`${first}, optimal`);
  await expect(pane(page, "Two vehicles")).toContainText(`${first + added}, optimal`);
  await expectInView(page, "times-3");
});
