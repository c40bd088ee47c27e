import { readFileSync } from "node:fs";
import { TOWN } from "../support/cli.ts";
import { workbook } from "../support/workbook.ts";
import {
  answer,
  button,
  choose,
  downloaded,
  drop,
  enter,
  expect,
  exported,
  field,
  figure,
  heading,
  openInSolver,
  planIt,
  runToEnd,
  test,
} from "./fixtures.ts";

const town = readFileSync(TOWN, "utf8");

test("a bad file gets its line and cause, and leaves the instance and result", async ({ page }) => {
  await enter(page, "Iteration limit", "1000");
  await runToEnd(page);
  const profit = await figure(page, "Profit").textContent();
  await drop(page, "bad.sop", town.replace("TMAX: 3200", "TMAX: lots"));
  await expect(page.getByRole("alert")).toHaveText(
    'Could not open bad.sop: line 6: the budget TMAX must be a number, not "lots"',
  );
  await expect(page.getByRole("heading", { name: "Tourist town" })).toBeVisible();
  await expect(figure(page, "Profit")).toHaveText(profit);
});

test("a file can be picked, and an example chosen", async ({ page }) => {
  await page.locator("input[type=file]").setInputFiles("instances/random-200.sop");
  await expect(page.getByRole("heading", { name: "random-200" })).toBeVisible();
  await choose(page, "Open", "Road maintenance");
  await expect(page.getByLabel("North Bridge is mandatory")).toBeChecked();
});

test("names stay text in the page, the SVG and the CSV", async ({ page }) => {
  await drop(page, "names.sop", town.replace("Zoo", "<img src=x>").replace("Castle", "=1+1"));
  await expect(page.getByRole("rowheader", { name: "<img src=x>" })).toBeVisible();
  await runToEnd(page);
  await expect(page.locator("img")).toHaveCount(0);
  expect(String(await exported(page, "Picture (SVG)"))).toContain("&#60;img src=x&#62;");
  expect(String(await exported(page, "Itinerary (CSV)"))).toContain(`"'=1+1"`);
});

test("pasted cells get a preview, where columns are assigned and questions answered", async ({
  page,
}) => {
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      "text/plain",
      "name\tEast\tUp\tprofit\nHome\t0\t0\t0\nZoo\t0,3\t0,4\t2,5\n",
    );
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  });
  await expect(page.getByRole("alert")).toContainText("no columns for x and y");
  for (const [column, role] of [
    ["East", "x"],
    ["Up", "y"],
  ]) {
    await page.getByLabel(`Meaning of the column ${column}`).selectOption(role);
  }
  await expect(field(page, "Start at").locator(":checked")).toHaveText("Home");
  await answer(page, "Limit", "1");
  await planIt(page);
  await expect(heading(page, "Pasted cells")).toBeVisible();
  await expect(figure(page, "Totals")).toHaveText("1 of 1 place, score 2.5.");
});

test("the template, a workbook and a GTSPLIB file open with their defaults", async ({ page }) => {
  const files = [
    ["template", await downloaded(page, () => choose(page, "Open", "Spreadsheet template"))],
    [
      "book",
      Buffer.from(
        workbook([
          ["x", "y", "depot"],
          [0, 0, true],
          [1, 1, ""],
        ]),
      ),
    ],
    ["five-nodes", readFileSync("tests/fixtures/five-nodes.gtsp")],
  ];
  for (const [name, buffer] of files) {
    await page.locator("input[type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });
    await (name === "five-nodes" ? button(page, "Open it").click() : openInSolver(page));
    await expect(heading(page, new RegExp(`^${name}$`))).toBeVisible();
    await runToEnd(page);
    await expect(page.getByRole("status")).toContainText("proved optimal");
    if (name === "template")
      expect(String(await exported(page, "Tour (GPX)"))).toContain('<rtept lat="48.2010000"');
  }
});
