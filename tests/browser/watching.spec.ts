import {
  button,
  choose,
  chooseAlgorithm,
  enter,
  expect,
  figure,
  layer,
  openTab,
  runToEnd,
  test,
} from "./fixtures.ts";

const number = async (page, name) =>
  Number((await figure(page, name).textContent()).replaceAll(",", "").replace("−", "-"));

test("a step of the paper's annealing shows values that agree with its verdict", async ({
  page,
}) => {
  await chooseAlgorithm(page, "The paper's annealing");
  let draws = 0;
  for (let step = 1; step <= 15; step += 1) {
    await button(page, "Step").click();
    await expect(figure(page, "Iterations")).toHaveText(String(step));
    const verdict = await figure(page, "Step verdict").textContent();
    const gain = await number(page, "Δ");
    const draw = await number(page, "Draw");
    expect(Number.isNaN(draw)).toBe(gain >= 0);
    await expect(figure(page, "Temperature")).toHaveText(await figure(page, "T").textContent());
    if (gain < 0) {
      draws += 1;
      expect(await number(page, "exp(Δ/T)")).toBeCloseTo(Math.exp(gain / 16), 2);
    }
    expect(verdict.startsWith("Accepted")).toBe(gain >= 0 || draw < Math.exp(gain / 16));
  }
  expect(draws).toBeGreaterThan(0);
  await expect(page.getByLabel("After the move").getByRole("listitem")).toHaveCount(12);
  await expect(
    page.getByRole("img", { name: /^Shortest path through the layers: nodes 1, / }),
  ).toBeVisible();
});

test("a step of fast says what it moved, and other work starts flat out again", async ({
  page,
}) => {
  await expect(page.getByLabel("Speed")).toHaveAttribute("aria-valuetext", "flat out");
  await page.getByLabel("Speed").press("Home");
  await openTab(page, "Watch");
  await button(page, "Solve").click();
  await expect(page.getByText(/^Removed: /)).toBeVisible();
  await expect(page.getByText(/^Put back: /)).toBeVisible();
  await expect(page.getByText("heats up again at each restart")).toBeVisible();
  await expect(page.locator(".chart").getByText("over the budget")).toBeVisible();
  await choose(page, "Open", "Road maintenance");
  await expect(page.getByLabel("Speed")).toHaveAttribute("aria-valuetext", "flat out");
});

test("the charts are drawn, and the scrubber goes back to an earlier tour", async ({ page }) => {
  await choose(page, "Open", "1,000 random nodes");
  await expect(page.getByLabel("Speed")).toHaveAttribute("aria-valuetext", "flat out");
  await enter(page, "Time limit (s)", "1");
  await openTab(page, "Watch");
  await runToEnd(page);
  await expect(page.locator(".chart canvas")).toHaveCount(3);
  const [best, picture] = [await number(page, "Profit"), await layer(page, 1)];
  await page.getByLabel("Improvements").press("Home");
  await expect.poll(() => number(page, "Profit")).toBeLessThan(best);
  await expect.poll(() => layer(page, 1)).not.toBe(picture);
});

test("a race has two maps and a winner, and goes into the table of runs", async ({ page }) => {
  await openTab(page, "Compare");
  await enter(page, "Seconds each", "1");
  await button(page, "Race on 1,000 random nodes").click();
  await expect(page.locator(".surface")).toHaveCount(2);
  await expect(figure(page, "Race outcome")).toContainText("A wins");
  await expect(page.getByLabel("This visit's runs").getByRole("rowheader")).toHaveCount(2);
  await expect(page.getByLabel("This visit's runs")).toContainText("The paper's annealing, seed 1");
});

test("a tour put together by hand is measured, and compared with the solver's", async ({
  page,
}) => {
  await openTab(page, "Play");
  await expect(figure(page, "Your tour")).toContainText("Still to visit: Museum");
  await button(page, "Add the stop").click();
  await expect(figure(page, "Your length")).toHaveText("590 of 3,200");
  await button(page, "Compare").click();
  await expect(figure(page, "Your tour")).toContainText(
    "Fast annealing has 465, proved optimal. You have 12% of that.",
  );
});
