// A table's visit times, opening hours and windows, put on its instance.
import { isWeekday } from "../../../model/dates.ts";
import { terminalNodes } from "../../../model/edit.ts";
import { inMinutes } from "../../../model/measures.ts";
import { listed, type Remedy } from "../../../model/notes.ts";
import { isTime } from "../../../model/quantities.ts";
import { shiftsOf } from "../../../model/shifts.ts";
import { anyListed, dependsOnDate, metricUnit, timeUnit } from "../../../model/trip.ts";
import type { HoursRule, Instance, Interval } from "../../../model/types.ts";
import { budgetUnit } from "../../../model/wording.ts";
import { type Role, TIME_ROLES } from "../../read-options.ts";
import { noteGuesses } from "../column-notes.ts";
import { headingOf } from "../columns.ts";
import type { Reading } from "../reading.ts";
import { RowNotes } from "../row-notes.ts";
import type { Row } from "../table.ts";
import { withDeparture, withFirstDate } from "./departure.ts";
import { DOUBTS } from "./doubts.ts";
import { tellForm } from "./forms.ts";
import { FORM_NAMES } from "./moments.ts";
import { RowTimes } from "./row-times.ts";
import { withVisitTimes } from "./visit-times.ts";
import { countFromDeparture, hasPlainWindows, withWindows } from "./windows.ts";

function headingsOf({ sections, assignment: { columns } }: Reading, roles: Role[]): string {
  return listed(
    roles.filter((role) => role in columns).map((role) => headingOf(sections, columns[role])),
  );
}

function noteHalfPair(reading: Reading): void {
  const has = (...roles: Role[]): boolean =>
    roles.some((role) => role in reading.assignment.columns);
  const [begins, ends] = [has("opens", "earliest"), has("closes", "latest")];
  // A last entry needs no other half beside opening hours.
  if (begins === ends || (has("hours") && !has("opens", "closes", "earliest"))) return;
  const given = headingsOf(reading, ["opens", "earliest", "closes", "latest"]);
  reading.findings.remarks.push({
    text: `No column says ${begins ? "until" : "from"} when, so ${given} is the only limit.`,
    remedy: { goal: "name that column", option: "columns" },
  });
}

/** Each place gets times of its own, since a program may change them. */
const copyOf = (times: Interval[]): Interval[] => times.map(([from, to]) => [from, to]);
const copyOfRules = (rules: HoursRule[]): HoursRule[] =>
  rules.map((rule) => ({ ...rule, times: copyOf(rule.times) }));

function withClockTimes(
  instance: Instance,
  reading: Reading,
  rows: Row[],
  readsBegins: boolean,
): Instance {
  const { findings, options, assignment } = reading;
  const reader = new RowTimes(reading, rows, readsBegins);
  for (const { roles, moments } of Object.values(reader.groups)) {
    const { form, doubts } = moments;
    if (form && form !== options.timeForm)
      tellForm(findings, "timeForm", `numbers in ${headingsOf(reading, roles)}`, {
        value: form,
        name: FORM_NAMES[form],
      });
    findings.remarks.push(...doubts.map((text) => ({ text })));
  }
  const places = rows.map((row, index) =>
    reader.of(row, inMinutes(instance, instance.visitTimes?.[index] ?? 0) ?? 0),
  );
  const dated = withFirstDate(
    instance,
    places.flatMap(({ dates }) => dates),
    findings.remarks,
  );
  const lacksDate = shiftsOf(dated).some(({ date }) => !date || isWeekday(date));
  const [rowNotes, ends] = [new RowNotes(assignment.columns.name), terminalNodes(instance)];
  for (const [index, row] of rows.entries()) {
    const place = places[index];
    if (!place || ends.has(instance.nodes[index] ?? -1)) continue;
    for (const remark of place.remarks) rowNotes.add(row, remark);
    if (lacksDate && (dependsOnDate(place.weeklyHours) || dependsOnDate(place.weeklyBegins)))
      rowNotes.add(row, { text: DOUBTS.season });
  }
  findings.remarks.push(...rowNotes.notes);
  const hours = places.map((place) => copyOf(place.hours));
  const beginTimes = places.map((place) => copyOf(place.beginTimes));
  const weeklyHours = places.map((place) => copyOfRules(place.weeklyHours));
  const weeklyBegins = places.map((place) => copyOfRules(place.weeklyBegins));
  if (![hours, beginTimes, weeklyHours, weeklyBegins].some(anyListed)) return instance;
  return {
    ...withDeparture(dated, places, findings.remarks),
    ...(anyListed(hours) && { hours, dailyHours: true }),
    ...(anyListed(weeklyHours) && { weeklyHours }),
    ...(anyListed(beginTimes) && { beginTimes }),
    ...(anyListed(weeklyBegins) && { weeklyBegins }),
  };
}

function remedyFor(instance: Instance): Remedy {
  if (timeUnit(instance)) return { goal: "use them", option: "budget", value: "4h" };
  return metricUnit(instance)
    ? { goal: "use them, with a budget such as 4h", option: "speed" }
    : { goal: "use them, with a speed if that is a length", option: "unit" };
}

/**
 * Times count only where the budget is a time. Otherwise a note says how to make it one. `rows` are
 * in the order of the nodes.
 */
export function withPlaceTimes(given: Instance, reading: Reading, rows: Row[]): Instance {
  const { columns, trust } = reading.assignment;
  const notes = reading.findings.remarks;
  const keepsVisits = reading.options.visit === undefined;
  if (!keepsVisits && "visit" in columns)
    notes.push({ text: `The one visit time replaces those in ${headingsOf(reading, ["visit"])}.` });
  const roles = TIME_ROLES.filter((role) => role in columns && (role !== "visit" || keepsVisits));
  if (roles.length === 0) return given;

  const unit = isTime(budgetUnit(given)) ? timeUnit(given) : undefined;
  const arePlain = hasPlainWindows(reading, rows);
  const isAbstract =
    !budgetUnit(given) && given.speed === undefined && (arePlain || trust.visit === "chosen");
  const abstractRoles: Role[] = arePlain ? ["visit", "earliest", "latest"] : ["visit"];
  const used = roles.filter((role) => unit || (isAbstract && abstractRoles.includes(role)));
  const unused = roles.filter((role) => !used.includes(role));
  if (unused.length > 0)
    notes.push({
      text: `The times in ${headingsOf(reading, unused)} were not used, since the budget ${budgetUnit(given) ? `is in ${budgetUnit(given)}` : "has no unit"}.`,
      remedy: remedyFor(given),
    });
  if (used.length === 0) return given;
  noteGuesses(reading, used);
  noteHalfPair(reading);

  let instance = used.includes("visit") ? withVisitTimes(given, reading, rows, unit) : given;
  const areElapsed = arePlain && (!unit || countFromDeparture(instance, reading, rows));
  if (areElapsed) instance = withWindows(instance, reading, rows, unit);
  return unit ? withClockTimes(instance, reading, rows, !areElapsed) : instance;
}
