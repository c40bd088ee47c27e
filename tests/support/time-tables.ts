import Papa from "papaparse";
import { describeTimes } from "../../lib/formats/tables/times/row-times.ts";
import { read } from "./reading.ts";

export const DAY = { budget: "8h", speed: "walk", depart: "09:00" };

/** An inn, and a place called P1, P2 and so on for each row of cells. */
export const tableOf = (headings, rows) =>
  Papa.unparse([
    ["name", "lat", "lon", "depot", ...headings],
    ["Inn", 48.2, 16.37, "yes"],
    ...rows.map((cells, row) => [`P${row + 1}`, 48.2 + row / 1000, 16.371, "", ...cells]),
  ]);

/** The instance, with `times` in words and `visits` for each place but the inn. */
export async function readTimes(table, options = {}) {
  const instance = await read(table, { ...DAY, ...options });
  const timesAt = (index) =>
    describeTimes({
      hours: instance.hours?.[index] ?? [],
      weeklyHours: instance.weeklyHours?.[index] ?? [],
      beginTimes: instance.beginTimes?.[index] ?? [],
      weeklyBegins: instance.weeklyBegins?.[index] ?? [],
    });
  const times = instance.nodes.map((_, index) => timesAt(index)).slice(1);
  return { ...instance, times, visits: instance.visitTimes?.slice(1) };
}

export const readColumns = (headings, rows, options) => readTimes(tableOf(headings, rows), options);
