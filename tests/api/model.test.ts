import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writeInstance } from "../../lib/formats/write.ts";
import { budgetUnit } from "../../lib/model/wording.ts";
import { exportTour, tools } from "../support/api.ts";
import { check, read, solve } from "../support/same-thread.ts";

const VERSION_2 = readFileSync("tests/fixtures/instance-2.json", "utf8");
const twoDays = await read(VERSION_2);

test("instance JSON has version 2 only where it needs it, and that opens whole", async () => {
  expect(writeInstance(tools, twoDays, "json")).toBe(VERSION_2);
  const plain = await read(readFileSync("tests/fixtures/instance-1.json"));
  expect(JSON.parse(writeInstance(tools, plain, "json")).version).toBe(1);
});

test("the check gives each route with its schedule", async () => {
  expect(await check(twoDays, [1, 2, 1, 3])).toMatchObject({
    fault: null,
    profit: 40.5,
    length: 2.4,
    routes: [
      { duration: 105, stops: [{ node: 2, name: "Fort", arrive: 12, begin: 60, leave: 105 }] },
      { duration: 50, stops: [{ node: 3, name: "Ferry", arrive: 20, begin: 30, leave: 50 }] },
    ],
  });
});

test("a matrix beside latitudes keeps the map's proportions, and goes out as GPX", () => {
  expect(tools.layout(twoDays).xScale).toBeCloseTo(0.5, 2);
  expect(exportTour(twoDays, [1, 2], "gpx")).toContain('lat="59.9060000"');
});

test.each(["paper-sa", "milp", "two-phase-milp"])(
  "%s refuses several vehicles by name",
  (algorithm) =>
    expect(solve(twoDays, { algorithm })).rejects.toThrow(
      `${algorithm} does not handle several vehicles`,
    ),
);

test("a missing arc goes through .sop and back", async () => {
  const instance = await read(
    "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\nNA 2\ninf -1\n",
    { budget: 5 },
  );
  expect([...instance.matrix]).toEqual([0, 2, Number.POSITIVE_INFINITY, 0]);
  const text = writeInstance(tools, instance, "sop");
  expect(text).toContain("SOPMV_FORMAT: 2");
  expect(await read(text)).toEqual(instance);
});

test.each([
  [{ metric: "GEO" }, "km"],
  [{ metric: "HAVERSINE" }, "km"],
  [{ metric: "GEO", timeBudget: true }, "min"],
  [{ metric: "EXPLICIT", unit: "s" }, "s"],
  [{ metric: "EUC_2D" }, undefined],
])("the budget of %j is in %s", (instance, unit) => {
  expect(budgetUnit(instance)).toBe(unit);
});
