// What a table says of the trip as a whole: lines such as "Budget: 6 km" above its header.
import { InputError } from "../../model/errors.ts";
import { listed, type Note, Question, quoted } from "../../model/notes.ts";
import {
  parseClock,
  parseDuration,
  parseQuantity,
  parseSpeed,
  unitNamed,
} from "../../model/quantities.ts";
import type { TripOptions } from "../../model/trip.ts";
import { type NumberReader, peekNumber } from "./cells.ts";
import { plain, unitOfHeading } from "./heading-words.ts";
import { type Cell, cellAt, filled, type Row } from "./table.ts";

const LABELS = {
  budget: /^((time|distance|length)?budget|tmax|timelimit|max(time|distance))$/,
  vehicles: /^(numberof)?vehicles$/,
  speed: /^speed$/,
  visit: /^(visit|visittime|servicetime)$/,
  depart: /^(depart|departure|departuretime|starttime)$/,
};

export interface Setting {
  option: keyof typeof LABELS;
  label: Cell;
  value: Cell;
  place: string;
}

function settingOn(row: Row): Setting | undefined {
  const cells = filled(row.cells);
  if (cells.length > 3) return undefined;
  const [, inline, begun = ""] = /^([^:=]{1,40})[:=] ?(.*)$/.exec(String(cells[0])) ?? [];
  const label = inline ?? cells[0] ?? "";
  const rest = filled([begun, ...cells.slice(1)]);
  const option = (Object.keys(LABELS) as Setting["option"][]).find((key) =>
    LABELS[key].test(plain(label)),
  );
  // A comma that split "Budget: 12,5" is put back, to be read or asked about.
  const joiner = begun !== "" && /^\d/.test(String(rest[1])) ? "," : " ";
  const value = rest.length === 1 ? (rest[0] ?? "") : rest.join(joiner);
  const isValue = inline !== undefined || /^[-\d$€£=#]|^(walk|cycle|drive)$/i.test(String(value));
  return option && value !== "" && isValue ? { option, label, value, place: row.place } : undefined;
}

export const isSettingRow = (row: Row): boolean => settingOn(row) !== undefined;

/** The settings above the header. Any other line there gets a note. */
export function readPreamble(above: Row[], notes: Note[]): Setting[] {
  const left = above.filter((row) => !isSettingRow(row));
  if (left.length > 0) {
    const lines = left.map(({ place, cells }) => `${place} (${quoted(filled(cells).join(" "))})`);
    notes.push({ text: `Left out what stands above the table: ${listed(lines)}.` });
  }
  return above.flatMap((row) => {
    const setting = settingOn(row);
    // Reports a spreadsheet's cell that has no value.
    if (setting) for (const column of row.cells.keys()) cellAt(row, column);
    return setting ?? [];
  });
}

function budgetOf({ label, value, place }: Setting, read: NumberReader, notes: Note[]): string {
  const [, figure = "", word = ""] = /^(.{0,40}\d) ?([a-z]+\.?)$/i.exec(String(value)) ?? [];
  const own = unitNamed(word);
  const isFigure = peekNumber(own ? figure : value) !== undefined;
  const spelt = isFigure ? undefined : parseQuantity(value);
  if (spelt?.unit) return `${spelt.value}${spelt.unit}`;
  const amount = read(own ? figure : value, place, "budget");
  if (amount < 0)
    throw new InputError(`${place}: the budget must be 0 or more, not ${quoted(value)}`);
  const unit = own ?? unitOfHeading(label);
  if (!unit && plain(label).includes("time"))
    throw new Question("budget", `${place}: ${quoted(label)} needs a unit, as in ${amount}min`);
  if (!unit && /[([]/.test(String(label)))
    notes.push({
      text: `The unit in ${quoted(label)} is not one of km, m, mi, s, min and h, and was passed over.`,
      remedy: { goal: "say the budget in one of those", option: "budget" },
    });
  return `${amount}${unit ?? ""}`;
}

/** The one budget that the settings give, as an option would. */
export function statedBudget(
  settings: Setting[],
  read: NumberReader,
  notes: Note[],
): string | undefined {
  const stated = settings.filter(({ option }) => option === "budget");
  const budgets = stated.map((setting, index) => budgetOf(setting, read, index === 0 ? notes : []));
  const other = budgets.findIndex((budget) => budget !== budgets[0]);
  if (other < 0) return budgets[0];
  throw new Question(
    "budget",
    `${stated[other]?.place}: the budget is ${budgets[other]} here but ${budgets[0]} on ${stated[0]?.place}`,
  );
}

/** The settings other than the budget, as options. One that makes no sense is refused by its line. */
export function statedTrip(settings: Setting[], given: TripOptions, notes: Note[]): TripOptions {
  const trip: TripOptions = {};
  for (const { option, label, value, place } of settings) {
    if (option === "budget" || given[option] !== undefined) continue;
    const inBrackets = /[([](.*)[)\]]/.exec(String(label))?.[1] ?? unitOfHeading(label) ?? "";
    const text =
      /\d$/.test(String(value)) && option !== "depart" ? `${value}${inBrackets}` : String(value);
    if (option === "vehicles") {
      trip.vehicles = peekNumber(value) ?? 0;
      if (!Number.isInteger(trip.vehicles) || trip.vehicles < 1)
        throw new InputError(
          `${place}: the number of vehicles must be 1 or more, not ${quoted(value)}`,
        );
    } else if (
      { speed: parseSpeed, visit: parseDuration, depart: parseClock }[option](text) !== undefined
    ) {
      trip[option] = text;
    } else if (option === "visit" && text.startsWith("-")) {
      throw new InputError(`${place}: the visit time must be 0 or more, not ${quoted(value)}`);
    } else {
      notes.push({
        text: `Left out ${place}, where ${quoted(value)} was not understood.`,
        remedy: { goal: "say it otherwise", option },
      });
    }
  }
  return trip;
}
