import {
  button,
  drop,
  enter,
  expect,
  exported,
  heading,
  layer,
  openInSolver,
  runToEnd,
  test,
} from "./fixtures.ts";

// Set 1 lies in the very middle of the map.
const THREE_IN_A_ROW = `NAME: row
DIMENSION: 3
TMAX: 100
EDGE_WEIGHT_TYPE: CEIL_2D
NODE_COORD_SECTION
1 0 0
2 10 10
3 20 20
GTSP_SET_SECTION
0 0 1
1 5 2
2 5 3`;

test.use({ deviceScaleFactor: 2 });

test("a click on the map toggles a set, before and after a pan", async ({ page }) => {
  await drop(page, "row.sop", THREE_IN_A_ROW);
  const flag = page.getByLabel("Set 1 is mandatory");
  await expect(flag).not.toBeChecked();
  const box = await page.locator(".surface").boundingBox();
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.click(x, y);
  await expect(flag).toBeChecked();

  await page.mouse.down();
  await page.mouse.move(x + 100, y + 40, { steps: 4 });
  await page.mouse.up();
  await expect(flag).toBeChecked();
  await page.mouse.click(x + 100, y + 40);
  await expect(flag).not.toBeChecked();
});

test("the map zooms, fits again, and has a pixel for each of the screen's", async ({ page }) => {
  const density = () =>
    page
      .locator(".surface canvas")
      .first()
      .evaluate((canvas) => canvas.width / canvas.clientWidth);
  await expect.poll(density).toBe(2);
  const fitted = await layer(page, 0);
  await page.locator(".surface").hover();
  await page.mouse.wheel(0, -300);
  await expect.poll(() => layer(page, 0)).not.toBe(fitted);
  await button(page, "Fit").click();
  await expect.poll(() => layer(page, 0)).toBe(fitted);
});

/** The texts of the exported picture, with the boxes that the browser gives them. */
async function textsOfPicture(page) {
  const svg = String(await exported(page, "Picture (SVG)"));
  return page.evaluate((markup) => {
    const host = document.body.appendChild(document.createElement("div"));
    host.style.width = "1200px";
    host.innerHTML = markup;
    const texts = [...host.querySelectorAll("text")].map((text) => ({
      text: text.textContent,
      ...text.getBoundingClientRect().toJSON(),
    }));
    host.remove();
    return texts;
  }, svg);
}

test("a picture has title, totals, numbers and legend, and no text over another", async ({
  page,
}) => {
  // Three places at each point, and far more names than fit.
  const rows = Array.from({ length: 150 }, (_, index) => {
    const spot = Math.floor(index / 3);
    return `A long name ${index},${(spot * 37) % 101},${(spot * 53) % 67},${1 + (index % 9)},,`;
  });
  await drop(
    page,
    "crowd.csv",
    ["name,x,y,profit,depot,budget", "Home,50,30,0,yes,60", ...rows].join("\n"),
  );
  await openInSolver(page);
  await expect(heading(page, "crowd")).toBeVisible();
  await enter(page, "Iteration limit", "300");
  await runToEnd(page);
  const texts = await textsOfPicture(page);
  const words = texts.map(({ text }) => text);
  expect(words).toEqual(expect.arrayContaining(["crowd", "Home", "Best tour", "1", "2", "3"]));
  expect(words[1]).toMatch(/^Profit \d+ of 741, from \d+ of 150 places/);
  expect(words.filter((word) => word.startsWith("A long name")).length).toBeGreaterThan(30);
  // A box holds a line's leading too, which is no ink.
  const clashes = texts.flatMap((a, index) =>
    texts
      .slice(0, index)
      .filter(
        (b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom,
      )
      .map((b) => [a.text, b.text]),
  );
  expect(clashes).toEqual([]);
});

test("the scale bar is true, and absent where the map does not show distances", async ({
  page,
}) => {
  const open = async (name, text) => {
    await drop(page, name, text);
    await (name === "grid" ? button(page, "Open it").click() : openInSolver(page));
    await expect(heading(page, name)).toBeVisible();
    return String(await exported(page, "Picture (SVG)"));
  };
  const table = (degrees) =>
    `name,lat,lon,depot\nSouth,10,10,yes\nMiddle,${10 + degrees / 2},10,\nNorth,${10 + degrees},10,\n`;
  const bar = /d="M16.0 [\d.]+L16.0 [\d.]+L([\d.]+) .*?>([\d,]+) km</s;
  // 0.1 degrees are 11.12 km, and fill the 672 pixels between the margins.
  const [, right, length] = bar.exec(await open("near", table(0.1)));
  expect(((right - 16) / length) * 11.12).toBeCloseTo(672, -1);
  expect(await open("far", table(60))).not.toContain('d="M16.0');
  expect(await open("grid", ",A,B,C\nA,0,3,4\nB,3,0,5\nC,4,5,0\n")).not.toContain('d="M16.0');
});
