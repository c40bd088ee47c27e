import { readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { formatWeeklyHours } from "../../lib/model/weekly-text.ts";
import "../support/load-once.ts";
import { tools } from "../support/api.ts";
import { hasData, SHARED } from "../support/cli.ts";
import { read } from "../support/reading.ts";
import { solve } from "../support/same-thread.ts";

const TRIP = { depot: 1, unit: "min", budget: "0min", depart: "10:00" };
const MONDAY = "2027-05-03";

/** All places lie at the start, so a trip of no length visits just those that are open. */
const tableOf = (headings, ...rows) =>
  Papa.unparse([["x", "y", ...headings], [0, 0], ...rows.map((cells) => [0, 0, ...cells])]);

/** The days, of seven in a row, on which the one place is open at that time. */
async function openDays(table, depart, date = MONDAY) {
  const instance = await read(table, { ...TRIP, depart, date, days: 7 });
  const isOpen = (shift) => tools.check(instance, [{ shift, nodes: [1, 2, 1] }]).fault === null;
  return ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"].filter((_, day) => isOpen(day + 1)).join(" ");
}

const WRITTEN = [
  ["Mo-Fr 09:00-17:00", "10:00", "Mo Tu We Th Fr"],
  ["Mo-Fr 09:00-12:00,14:00-17:00; Sa 09:00-14:00", "13:00", "Sa"],
  ["Mo-Su 09:00-17:00; We off", "10:00", "Mo Tu Th Fr Sa Su"],
  ["Mo-Fr 09:00-12:00, We 14:00-18:00", "10:00", "Mo Tu We Th Fr"],
  ["Sa-Mo 09:00-17:00", "10:00", "Mo Sa Su"],
  ["Fr,Sa 22:00-03:00", "02:00", "Sa Su"],
  ["Th 18:00+", "23:00", "Th"],
  ["Apr-Oct Tu 09:00-17:00; Nov-Mar We 09:00-17:00", "10:00", "Tu"],
  ["09:00-17:00; May 5-May 7 off", "10:00", "Mo Tu Sa Su"],
  ["2026 May 1-2027 May 4 09:00-17:00", "10:00", "Mo Tu"],
  ["Mo[1] 09:00-17:00; Tu[2] 09:00-17:00", "10:00", "Mo"],
  ["Mo-We 09:00-17:00; PH off", "10:00", "Mo Tu We"],
  ["24/7; Tu 09:00-11:00 off", "10:00", "Mo We Th Fr Sa Su"],
  ["Tue-Sun 9:30-18:00", "10:00", "Tu We Th Fr Sa Su"],
  ["9-5 weekdays", "16:00", "Mo Tu We Th Fr"],
  ["10:00-18:00, closed on Mondays", "11:00", "Tu We Th Fr Sa Su"],
  ["Monday: Closed\nTuesday: 9:00 AM – 5:00 PM\nSunday: Open 24 hours", "16:00", "Tu Su"],
];

test.each(WRITTEN)("%j is open at %s on %s", async (hours, time, days) => {
  const table = tableOf(["hours"], [hours]);
  expect(await openDays(table, time)).toBe(days);
  const [, rules] = (await read(table, TRIP)).weeklyHours;
  expect(await openDays(tableOf(["hours"], [formatWeeklyHours(rules)]), time)).toBe(days);
});

test.each([
  [["Opening hours", "Closed on"], ["9:00-18:00", "Tuesday"], "Mo We Th Fr Sa Su"],
  [["opens", "closes", "Closed on"], ["9:00", "18:00", "Sat & Sun"], "Mo Tu We Th Fr"],
  [["Closed on"], ["Mon-Wed"], "Th Fr Sa Su"],
  [
    ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"],
    ["closed", "9-17", "", "14:00-18:00", "9am-5pm", "-", "9-11"],
    "Tu Fr Su",
  ],
])("%j holding %j are open on %s", async (headings, cells, days) => {
  expect(await openDays(tableOf(headings, cells), "10:00")).toBe(days);
});

test.each([
  ["Mo-Fr 09:00-17:00; PH off", /Holidays are not known.*: line 3/],
  ['Mo-Fr 09:00-17:00 "ring the bell"', /Comments in the hours were not used: line 3/],
  ["Th 18:00+", /open end.*: line 3/],
  ["Mo-Fr sunrise-sunset", /Sunrise was taken as 06:00.*: line 3/],
  ["Mondays by appointment", /could not be read, and were taken to set no limit: line 3/],
])("%j gets a note", async (hours, note) => {
  expect((await read(tableOf(["hours"], [hours]), { ...TRIP, date: MONDAY })).notes).toMatch(note);
});

test("without a date a place has the hours of its most usual open day, and a note asks for one", async () => {
  const table = tableOf(["hours"], ["Mo 08:00-09:00; Tu,We 12:00-14:00"]);
  const instance = await read(table, { ...TRIP, budget: "9h", depart: "08:00" });
  expect(instance.notes).toMatch(/most usual open day.*\[date\]/);
  expect(tools.check(instance, [1, 2, 1]).routes[0].begin[1]).toBe(240);
});

test.skipIf(!hasData("opening-hours.csv"))(
  "96% of real opening hours agree with the reference for a whole week",
  async () => {
    const file = readFileSync(join(SHARED, "data", "opening-hours.csv"), "utf8");
    const rows = Papa.parse(file)
      .data.slice(1)
      .filter(([, monday]) => monday);
    const instance = await read(tableOf(["hours"], ...rows.map(([hours]) => [hours])), TRIP);
    const wrong = new Set();
    // The file has a digit for each half hour from 07:07, in the week of 12 October 2026.
    for (let day = 0; day < 7; day++) {
      for (let half = 0; half < 34; half++) {
        const moment = { ...instance, date: `2026-10-${12 + day}`, departure: 427 + 30 * half };
        const { left_out: leftOut } = await solve(moment, { iterations: 1 });
        const closed = new Set(leftOut.map(({ set }) => set));
        rows.forEach(([hours, ...week], row) => {
          if (closed.has(instance.sets[row + 1].id) !== (week[day][half] === "0")) wrong.add(hours);
        });
      }
    }
    expect((rows.length - wrong.size) / rows.length).toBeGreaterThanOrEqual(0.96);
  },
);
