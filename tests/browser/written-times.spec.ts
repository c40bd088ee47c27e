import { readFileSync } from "node:fs";
import {
  answer,
  button,
  drop,
  enter,
  expect,
  expectUsable,
  field,
  figure,
  instanceOf,
  openInSolver,
  openTab,
  picture,
  planIt,
  runToEnd,
  test,
} from "./fixtures.ts";

const dropCase = (page, name) => drop(page, name, readFileSync(`tests/cases/${name}`, "utf8"));

test("the page asks what doubtful numbers are, and proposes the likelier", async ({ page }) => {
  await dropCase(page, "duration-in-bare-hours.csv");
  const question = page.getByRole("group", { name: 'What are the visit times in "duration"?' });
  await expect(question.getByLabel("Hours")).toBeChecked();
  await expectUsable(page, "a question on visit times");
  await picture(page, "times-question");
  await openInSolver(page);
  expect((await instanceOf(page)).nodes.map((node) => node.visit_time ?? 0)).toEqual([
    0, 120, 90, 180, 60, 30,
  ]);
});

test("the form of numbers is said, and can be changed", async ({ page }) => {
  await dropCase(page, "window-seconds-after-midnight.csv");
  await expect(page.getByRole("dialog")).toContainText("were read as seconds after midnight");
  await picture(page, "times-form");
  await field(page, "Numbers for times").selectOption("since the departure");
  await expect(page.getByRole("dialog")).not.toContainText("were read as seconds");
});

test("an empty plan says why", async ({ page }) => {
  await dropCase(page, "wait-at-first-stop.csv");
  await answer(page, "From", "5am");
  await answer(page, "Until", "7");
  await planIt(page);
  await expect(figure(page, "Day summary")).toHaveText("It has no stop.");
  await openTab(page, "Left out");
  await expect(page.getByRole("list", { name: "Left out" })).toContainText(
    "Closed throughout the trip.",
  );
  await openTab(page, "Solver");
  await runToEnd(page);
  await expect(page.getByRole("status").filter({ hasText: "Finished" })).toContainText(
    "The plan has no stop, since each place is closed throughout the trip.",
  );
  await picture(page, "times-empty");
});

test("a last entry shows beside the hours, and each can be edited", async ({ page }) => {
  await dropCase(page, "hours-last-entry.csv");
  await planIt(page);
  await button(page, "Mill").click();
  await page.getByText("Hours, and planning again").click();
  await expect(page.getByLabel("May begin", { exact: true })).toHaveValue("09:00–11:00");
  await picture(page, "times-last-entry");
  await enter(page, "May begin", "Mon-Fri 9-11; Sat 10:00");
  await expect(page.getByLabel("May begin", { exact: true })).toHaveValue(
    "Mo-Fr 09:00-11:00; Sa 10:00",
  );
  await picture(page, "times-begins-by-day");
  await enter(page, "May begin", "11:30-11:45");
  await expect(page.getByRole("region", { name: "The chosen place" })).toContainText(
    "Open too briefly",
  );
});
