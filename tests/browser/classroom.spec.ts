import { readdirSync, readFileSync } from "node:fs";
import {
  button,
  choose,
  chooseAlgorithm,
  enter,
  expect,
  figure,
  heading,
  openTab,
  runToEnd,
  settled,
  slider,
  test,
} from "./fixtures.ts";
import { LAPTOP, openStep, outcome } from "./lesson-steps.ts";
import { expectLegible, PROJECTOR, watchLettering } from "./lettering.ts";

test.use({ viewport: LAPTOP });

const lesson = (page) => page.getByRole("main", { name: "Lesson" });

async function pressUntilSaid(page, key, ...sentences) {
  for (const sentence of sentences) {
    await page.keyboard.press(key);
    await expect(outcome(page)).toContainText(sentence);
  }
}

test("each of a clicker's keys runs a step, and then goes on", async ({ page }) => {
  await choose(page, "Lessons", "What temperature does");
  await expect(outcome(page)).toContainText("The start");
  await pressUntilSaid(page, "PageDown", "Hot:", "The last gain", "Museum fits");
  await pressUntilSaid(
    page,
    "Space",
    "Harbour",
    "Zoo",
    "Market",
    "the cut comes here",
    "starts from",
  );
  await pressUntilSaid(page, "ArrowRight", "Now behind the cut: Harbour", "Move 1.", "Move 2.");
  await pressUntilSaid(page, "PageDown", "Move 3.", "Move 4.", "Both walks");
  await pressUntilSaid(page, "Space", "Molten", "Frozen", "steered by hand", "Same start");
});

test("a clicker gets through every step of every lesson, and presses each main button", async ({
  page,
}) => {
  await choose(page, "Lessons", "The problem");
  const seen = new Map();
  const isOver = async () =>
    (await button(page, "Next").count()) > 0 && button(page, "Next").isDisabled();
  for (let presses = 0; presses < 300 && !(await isOver()); presses += 1) {
    await expect(outcome(page)).not.toBeEmpty();
    const title = await lesson(page).getByRole("heading", { level: 2 }).textContent();
    const hasAction = (await page.locator(".actions button").count()) > 0;
    seen.set(title, { hasAction, presses: (seen.get(title)?.presses ?? 0) + 1 });
    const before = await lesson(page).textContent();
    await page.keyboard.press("PageDown");
    await expect(lesson(page)).not.toHaveText(before);
  }
  await expect(heading(page, "A second vehicle earns less")).toBeVisible();
  expect([...seen].filter(([, { hasAction, presses }]) => hasAction !== presses > 1)).toEqual([]);
});

test("Space goes on after a click, but presses a button that was reached by keys", async ({
  page,
}) => {
  await openStep(page, "problem/sets", "One entrance is enough");
  await button(page, "Enter the zoo elsewhere").click();
  await page.keyboard.press("Space");
  await expect(heading(page, "The budget forces a choice")).toBeFocused();
  await page.keyboard.press("n");
  await expect(heading(page, "Some sets are mandatory")).toBeFocused();
  await button(page, "Close").focus();
  await page.keyboard.press("Space");
  await expect(lesson(page)).toHaveCount(0);
});

test("Back closes a lesson at any step, and the focus goes in and returns", async ({
  page,
  host,
}) => {
  await button(page, "Watch a tour untangle").click();
  await expect(heading(page, "A tour untangles as it cools")).toBeFocused();
  await button(page, "Next").click();
  await expect(heading(page, "An order, cut by the budget")).toBeFocused();
  await page.goBack();
  await expect(button(page, "Watch a tour untangle")).toBeFocused();
  expect(page.url()).toBe(host.url);
  await page.goForward();
  await expect(heading(page, "An order, cut by the budget")).toBeVisible();
  await button(page, "Close").click();

  await choose(page, "Lessons", "The problem");
  await expect(heading(page, "One entrance is enough")).toBeFocused();
  await button(page, "Close").click();
  await expect(page.locator("header summary", { hasText: "Lessons" })).toBeFocused();
  // Close has left no entry behind.
  await expect.poll(() => page.evaluate(() => history.state)).toBeNull();
  await page.goBack();
  expect(page.url()).toBe("about:blank");

  await page.goto(`${host.url}#lesson=nodes/2`);
  await expect(heading(page, "A shortest path picks the nodes")).toBeFocused();
  await page.goBack();
  await expect(heading(page, "Tourist town")).toBeVisible();
});

test("a step has a link with a QR code, and a link that is wrong says so", async ({
  page,
  host,
}) => {
  await openStep(page, "temperature/9", "Frozen, hot and cooling");
  await button(page, "Back").click();
  await button(page, "Share").click();
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeInViewport({ ratio: 1 });
  const link = `${host.url}#lesson=temperature/by-hand`;
  await expect(page.getByLabel("Link of the code")).toHaveValue(link);

  await page.goto("about:blank");
  await page.goto(link);
  await expect(heading(page, "You are the cooling schedule")).toBeVisible();
  await openStep(page, "mandatory/fines", "A mandatory set can only cost");
  await expect(page.getByText("This lesson has no step “fines”")).toBeVisible();
  await page.goto(`${host.url}#lesson=juggling/1`);
  await expect(page.getByRole("alert")).toContainText("there is no lesson “juggling”");
});

test("presenting has larger type, and Escape closes a dialog before it ends that", async ({
  page,
  host,
}) => {
  const typeSize = () =>
    page.evaluate(() => Number.parseFloat(getComputedStyle(document.body).fontSize));
  await page.goto("about:blank");
  await page.goto(`${host.url}#lesson=temperature/2`);
  await expect(heading(page, "One move at a time")).toBeVisible();
  const plain = await typeSize();
  await choose(page, "Lessons", "Presenting mode");
  await button(page, "Share").click();
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeInViewport({ ratio: 1 });
  await expect(page.getByLabel("Link of the code")).toHaveValue(`${host.url}#lesson=temperature/2`);
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  expect(await typeSize()).toBeGreaterThan(1.2 * plain);
  await page.keyboard.press("Escape");
  expect(await typeSize()).toBe(plain);
});

test("a set keeps its colour where a lesson shows only a few", async ({ page }) => {
  await openStep(page, "temperature/order", "Change the order yourself");
  const colours = [];
  for (const name of ["Park", "Beach", "Old mill", "Museum"])
    colours.push(
      await slider(page, name).evaluate((cell) => getComputedStyle(cell).getPropertyValue("--set")),
    );
  await openStep(page, "nodes/nearest", "The nearest entrance is not the best");
  const paletteUsed = (canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    const used = new Set();
    for (let at = 0; at < data.length; at += 4)
      if (data[at + 3] === 255)
        used.add(
          `#${[...data.slice(at, at + 3)].map((part) => part.toString(16).padStart(2, "0")).join("")}`,
        );
    const style = getComputedStyle(canvas);
    return [0, 1, 2, 3, 4, 5, 6]
      .map((index) => style.getPropertyValue(`--set-${index}`))
      .filter((colour) => used.has(colour))
      .sort();
  };
  await expect
    .poll(() => page.locator(".picture canvas").first().evaluate(paletteUsed))
    .toEqual(colours.sort());
});

test("while presenting, no text of the page is too small for the back row", async ({ page }) => {
  const expectViewLegible = async (name) => {
    await expectLegible(page, name);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/page-${name}.png` });
  };
  await watchLettering(page);
  await page.setViewportSize(PROJECTOR);
  await choose(page, "Lessons", "Presenting mode");
  await page.keyboard.press("r");
  await expect(outcome(page)).toContainText("465, proved optimal");
  await chooseAlgorithm(page, "The paper's annealing");
  await expectViewLegible("Settings");
  await page.locator("summary", { hasText: "Settings" }).click();
  await button(page, "Step").click();
  await expect(page.getByText("Choosing the nodes")).toBeVisible();
  await expectViewLegible("Watch");
  expect((await page.locator(".surface").boundingBox()).height).toBeGreaterThan(
    0.4 * PROJECTOR.height,
  );
  await openTab(page, "What if");
  await button(page, "Draw the curve").click();
  await enter(page, "Seeds", "1");
  await button(page, "Run the study").click();
  await expect(page.getByText("12 of 12 runs")).toBeVisible();
  await expectViewLegible("What-if");
  await openTab(page, "Compare");
  await enter(page, "Seconds each", "0.3");
  await button(page, "Start the race").click();
  await expect(figure(page, "Race outcome")).not.toBeEmpty();
  await expectViewLegible("Compare");

  await choose(page, "Open", "Two-day city trip");
  await settled(page);
  await expectViewLegible("Plan");
  await openTab(page, "Solver");
  await expect(page.locator(".timeline")).toBeVisible();
  await openTab(page, "Sets");
  await chooseAlgorithm(page, "Fast annealing");
  await enter(page, "Time limit (s)", "0.3");
  await runToEnd(page);
  for (const name of ["Sets", "Play", "Edit"]) {
    await openTab(page, name);
    await expect(page.getByRole("tabpanel", { name })).not.toBeEmpty();
    await expectViewLegible(name);
  }
  await page.keyboard.press("Escape");
  await expect(page.locator(":root")).not.toHaveClass(/presenting/);
});

test.describe("a browser that is too old", () => {
  const expectSentence = async (old) => {
    await expect(old.getByText("This browser is too old for sopmv.")).toBeVisible();
    await expect(old.getByRole("button")).toHaveCount(0);
  };

  for (const feature of [
    "window.WebAssembly",
    "WebAssembly.Exception",
    "Array.prototype.toSorted",
  ]) {
    test(`is told so if it lacks ${feature}`, async ({ browser, host }) => {
      const old = await browser.newPage();
      await old.addInitScript(`delete ${feature}`);
      await old.goto(host.url);
      await expectSentence(old);
      await old.close();
    });
  }

  test("is told so if it cannot parse the page's code", async ({ browser, host }) => {
    const entry = readdirSync("dist/site/assets").find((name) => /^index-.*js$/.test(name));
    host.replaced.set(`assets/${entry}`, "const pattern = /(?<<a)b/;");
    const old = await browser.newPage();
    await old.goto(host.url);
    await expectSentence(old);
    await old.close();
  });

  test("is not one where only an extension's script fails to parse", async ({ browser, host }) => {
    const html = readFileSync("dist/site/index.html", "utf8");
    host.replaced.set("index.html", html.replace("</body>", "<script>(</script></body>"));
    const sound = await browser.newPage();
    await sound.goto(host.url);
    await expect(heading(sound, "Tourist town")).toBeVisible();
    await sound.close();
  });

  test("is not Safari 16.2: no file has a lookbehind, a static block or a range of widths", () => {
    const files = readdirSync("dist/site", { recursive: true }).filter((name) =>
      /\.(js|css|html)$/.test(name),
    );
    expect(files.length).toBeGreaterThan(10);
    const tooNew = /\(\?<[=!]|\bstatic ?\{|\(width ?[<>]/;
    expect(files.filter((name) => tooNew.test(readFileSync(`dist/site/${name}`, "utf8")))).toEqual(
      [],
    );
  });
});
