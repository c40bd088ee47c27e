import {
  type Answers,
  COORDINATE_CHOICES,
  DECIMAL_CHOICES,
  PROFIT_CHOICES,
  ROLES,
  TIME_FORMS,
  VISIT_UNITS,
} from "../formats/read-options.ts";
import { withMandatory } from "../model/edit.ts";
import { ExtractError, InputError } from "../model/errors.ts";
import type { OptionName, OptionValue } from "../model/notes.ts";
import { unitNamed } from "../model/quantities.ts";
import { MODES } from "../model/streets.ts";
import { type Instance, PREFERENCES, UNITS } from "../model/types.ts";
import type { LocalTools } from "../runtime/load-tools.ts";
import { readInstance, type Spelling } from "../runtime/read.ts";
import type { Routing } from "../streets/services.ts";
import { oneOf, type Parsed, positive } from "./arguments.ts";
import { blameFile, openExtract, printable, readBytes } from "./files.ts";
import { mandatorySets } from "./mandatory.ts";
import { showStatus, showStreetProgress } from "./status-line.ts";

export const READ_FLAGS = {
  budget: { type: "string" },
  speed: { type: "string" },
  visit: { type: "string" },
  "visit-unit": { type: "string" },
  "time-form": { type: "string" },
  depart: { type: "string" },
  vehicles: { type: "string" },
  date: { type: "string" },
  days: { type: "string" },
  shifts: { type: "string" },
  break: { type: "string" },
  prefer: { type: "string" },
  end: { type: "string" },
  depot: { type: "string" },
  "keep-depot-set": { type: "boolean" },
  profit: { type: "string" },
  matrix: { type: "string" },
  streets: { type: "string" },
  mode: { type: "string" },
  unit: { type: "string" },
  columns: { type: "string" },
  coordinates: { type: "string" },
  decimal: { type: "string" },
  encoding: { type: "string" },
  sheet: { type: "string" },
} as const;

export const PROBLEM_FLAGS = { ...READ_FLAGS, mandatory: { type: "string" } } as const;
export type ProblemFlags = Parsed<typeof PROBLEM_FLAGS>["values"];

/** What stands after a flag where the user has to choose its value. */
const PLACEHOLDERS: Partial<Record<OptionName, string>> = {
  speed: "walk|cycle|drive|5km/h",
  visitUnit: VISIT_UNITS.join("|"),
  timeForm: TIME_FORMS.join("|"),
  depart: "HH:MM",
  vehicles: "N",
  date: "YYYY-MM-DD|WEEKDAY",
  days: "N",
  shifts: "FILE",
  break: "HH:MM-HH:MM",
  prefer: PREFERENCES.join("|"),
  end: "anywhere|start|ID|NAME",
  depot: "ID|NAME",
  profit: "size|g2|one",
  matrix: "FILE",
  streets: "FILE",
  mode: MODES.join("|"),
  unit: UNITS.join("|"),
  columns: "ROLE=HEADING",
  decimal: "point or --decimal comma",
  encoding: "NAME, such as windows-1250",
  sheet: "NAME",
};

function argumentOf(value: OptionValue): string {
  const text =
    typeof value === "object"
      ? Object.entries(value)
          .map(([role, column]) => `${role}=${column ?? ""}`)
          .join(",")
      : String(value);
  // The value may come from the file, and the advice may be pasted into a shell.
  return /^[\w=,.:/@-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

const asFlag: Spelling = (option, value) =>
  `--${option.replace(/[A-Z]/g, "-$&").toLowerCase()} ${value === undefined ? (PLACEHOLDERS[option] ?? "") : argumentOf(value)}`.trim();

function columnChoices(text: string | undefined): Answers["columns"] {
  // A heading may hold a comma, as "lat, lon" does.
  const pairs = text?.split(/,(?=\s*\w+\s*=)/).map((pair) => {
    const [, role, column = ""] = /^([^=]*)=(.*)$/s.exec(pair) ?? [];
    if (role === undefined)
      throw new InputError(`--columns takes pairs such as x=Easting,y=3, not "${pair}"`);
    return [oneOf("columns", ROLES, role.trim()), column.trim() || null];
  });
  return pairs && Object.fromEntries(pairs);
}

async function optionsOf(flags: ProblemFlags): Promise<Answers> {
  const { budget, speed, visit, depart, end, depot, encoding, sheet } = flags;
  return {
    ...{ budget, speed, visit, depart, end, depot, encoding, sheet },
    vehicles: positive("vehicles", flags.vehicles),
    date: flags.date,
    days: positive("days", flags.days),
    shifts: flags.shifts === undefined ? undefined : readBytes(flags.shifts),
    break: flags.break,
    prefer: oneOf("prefer", PREFERENCES, flags.prefer),
    keepDepotSet: flags["keep-depot-set"],
    profit: oneOf("profit", PROFIT_CHOICES, flags.profit === "g1" ? "size" : flags.profit),
    matrix: flags.matrix === undefined ? undefined : readBytes(flags.matrix),
    streets: flags.streets === undefined ? undefined : await openExtract(flags.streets),
    mode: oneOf("mode", MODES, flags.mode),
    unit: oneOf("unit", UNITS, unitNamed(flags.unit ?? "") ?? flags.unit),
    columns: columnChoices(flags.columns),
    coordinates: oneOf("coordinates", COORDINATE_CHOICES, flags.coordinates),
    visitUnit: oneOf(
      "visit-unit",
      VISIT_UNITS,
      unitNamed(flags["visit-unit"] ?? "") ?? flags["visit-unit"],
    ),
    timeForm: oneOf("time-form", TIME_FORMS, flags["time-form"]),
    decimal: oneOf("decimal", DECIMAL_CHOICES, flags.decimal),
  };
}

export interface ReadProblem {
  instance: Instance;
  /** They have been printed on standard error. */
  notes: string[];
  /** What was read, in a sentence. */
  summary: string;
}

export function printNote(path: string, note: string): void {
  console.error(printable(`sopmv: ${path}: ${note}`));
}

/** The instance in the file, as the flags complete and change it. */
export async function readNotedProblem(
  tools: LocalTools,
  path: string,
  flags: ProblemFlags = {},
  { dropsMap }: Pick<Routing, "dropsMap"> = {},
): Promise<ReadProblem> {
  const options = await optionsOf(flags);
  const how = { dropsMap, onProgress: showStreetProgress };
  const read = await readInstance(tools, readBytes(path), options, asFlag, how)
    .catch((error: unknown) =>
      blameFile(error instanceof ExtractError ? (flags.streets ?? path) : path, error),
    )
    .finally(() => showStatus(""));
  const { notes } = read;
  try {
    if (flags.mandatory === undefined) return read;
    const wanted = mandatorySets(read.instance, flags.mandatory, notes);
    return { ...read, instance: withMandatory(read.instance, wanted) };
  } finally {
    for (const note of notes) printNote(path, note);
  }
}

/** What was read is no note, so a program that watches standard error is not told. */
export function tellTerminal(path: string, summary: string): void {
  if (process.stderr.isTTY) printNote(path, summary);
}

/** Without flags it is one file of many, and gets no summary. */
export async function readProblem(
  tools: LocalTools,
  path: string,
  flags?: ProblemFlags,
): Promise<Instance> {
  const { instance, summary } = await readNotedProblem(tools, path, flags);
  if (flags) tellTerminal(path, summary);
  return instance;
}
