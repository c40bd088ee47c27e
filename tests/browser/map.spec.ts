import { button, drop, expect, layer, test } from "./fixtures.ts";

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
