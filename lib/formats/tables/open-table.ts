import { InputError } from "../../model/errors.ts";
import { type Note, quoted } from "../../model/notes.ts";
import { isTime, parseQuantity, parseSpeed } from "../../model/quantities.ts";
import type { Tools } from "../../model/tools.ts";
import {
  endKeyword,
  metricUnit,
  refuseMismatch,
  type TripOptions,
  withTrip,
} from "../../model/trip.ts";
import type { Instance, Unit } from "../../model/types.ts";
import { budgetUnit } from "../../model/wording.ts";
import { noteTerminalTimes } from "../amend.ts";
import { noteCalendar } from "../calendar-notes.ts";
import type { Findings, Preview, Read } from "../draft.ts";
import { withMatrix } from "../matrices/match.ts";
import { chooseMatrix, type Travel } from "../matrices/matrix.ts";
import { type Answers, type Coordinates, profitRuleOf } from "../read-options.ts";
import type { StatedShifts } from "../stated-shifts.ts";
import { settleAxes } from "./axes.ts";
import { type NumberReader, numberReader } from "./cells.ts";
import { describeColumns } from "./column-notes.ts";
import { type Assignment, assignColumns } from "./columns.ts";
import { groupPlaces } from "./grouping.ts";
import { type Sections, splitAtHeader } from "./header.ts";
import { unitOfHeading } from "./headings.ts";
import { withPins } from "./pins.ts";
import { isItinerary, type Place, placeRows, readPlaces } from "./places.ts";
import { readPositions } from "./positions.ts";
import { readPreamble, type Setting, statedBudget, statedTrip } from "./preamble.ts";
import { settleSetColumn } from "./set-column.ts";
import { cellAt, type Table } from "./table.ts";
import { findTerminals } from "./terminals.ts";
import { withPlaceTimes } from "./times.ts";

const PREVIEW_ROWS = 5;

/** `isAlone`: the table was made from the matrix, and so has its order. */
type TravelFile = Travel & { isAlone: boolean };

/** One reading of a table: what its steps share. */
interface Reading {
  table: Table;
  sections: Sections;
  assignment: Assignment;
  read: NumberReader;
  options: Answers;
  findings: Findings;
  shifts?: StatedShifts;
}

/** What the table itself says of the trip, where no option replaces it. */
function tripOf({
  sections,
  assignment: { columns },
  read,
  options,
  findings,
}: Reading): TripOptions {
  const settings = readPreamble(sections.above, findings.remarks);
  const trip = statedTrip(settings, options, findings.remarks);
  if (options.budget !== undefined) return trip;
  const label = sections.header.cells[columns.budget ?? -1] ?? "";
  const inColumn = sections.body
    .map(
      (row): Setting => ({
        option: "budget",
        label,
        value: cellAt(row, columns.budget),
        place: row.place,
      }),
    )
    .filter(({ value }) => value !== "");
  return { ...trip, budget: statedBudget([...settings, ...inColumn], read, findings.remarks) };
}

const needsUnit = ({ budget, speed }: TripOptions): boolean =>
  (parseQuantity(budget ?? "")?.unit ?? parseSpeed(speed ?? "")?.unit) !== undefined;

function instanceOf(
  tools: Tools,
  reading: Reading,
  given: Place[],
  axes: Coordinates | undefined,
): Instance {
  const { table, sections, assignment, options, findings } = reading;
  const terminals = findTerminals(given, options, findings.remarks, reading.shifts);
  const isTerminal = new Set(Object.values(terminals).flat());
  const visits = given.filter((place) => !isTerminal.has(place));
  settleSetColumn(table, sections, assignment, visits, options, findings);
  if (assignment.columns.set === undefined) for (const place of given) place.set = "";

  const hasProfits = assignment.columns.profit !== undefined;
  const rule = profitRuleOf(options) ?? (hasProfits ? undefined : "size");
  const sets = groupPlaces(given, terminals, {
    earns: !rule,
    rule: options.profit,
    isGuess: assignment.trust.set === "likely",
    notes: findings.remarks,
  });
  const instance: Instance = {
    name: table.name ?? "",
    comment: "",
    metric: axes === "xy" || !axes ? "EXACT_2D" : "HAVERSINE",
    nodes: given.map(({ id }) => id),
    nodeNames: given.some(({ name }) => name) ? given.map(({ name }) => name) : [],
    points: given.map(({ point }) => point ?? { x: 0, y: 0 }),
    matrix: new Float64Array(),
    sets,
    startSet: sets[0]?.id ?? 0,
    endSet: sets[terminals.ends.length > 0 ? 1 : 0]?.id ?? 0,
    budget: 0,
  };
  // The points of one feature are one place to the user.
  const eachOnItsOwn = assignment.columns.set === undefined;
  if (!hasProfits && !options.profit)
    findings.remarks.push({
      text: `There is no profit column: each ${eachOnItsOwn ? "place earns 1" : "set earns its number of places"}.`,
      remedy: eachOnItsOwn
        ? undefined
        : { goal: "let each set earn 1", option: "profit", value: "one" },
    });
  const earning = rule
    ? tools.withProfits(instance, eachOnItsOwn && rule === "size" ? "one" : rule)
    : instance;
  const ends = new Set(terminals.others.map(({ id }) => id));
  if (rule) for (const set of earning.sets) if (ends.has(set.nodes[0] ?? -1)) set.profit = 0;
  return axes ? earning : { ...earning, points: [] };
}

/** The unit of a plane: that of its heading, or else that of the table's own budget. */
function planeUnit(
  { sections, assignment, findings }: Reading,
  stated: TripOptions,
): Unit | undefined {
  const headed = unitOfHeading(sections.header.cells[assignment.columns.x ?? -1] ?? "");
  const ofBudget = parseQuantity(stated.budget ?? "")?.unit;
  if (headed || !ofBudget || isTime(ofBudget)) return headed;
  findings.remarks.push({
    text: `The coordinates were taken to be in ${ofBudget}, like the budget.`,
    remedy: { goal: "name their unit", option: "unit" },
  });
  return ofBudget;
}

function applied(instance: Instance, trip: TripOptions, notes: Note[]): Instance {
  const changed = withTrip(instance, trip);
  notes.push(...changed.notes);
  return changed.instance;
}

/** The table's own visit time and departure count only where the budget is a time. */
function withStatedTimes(
  instance: Instance,
  { visit, depart }: TripOptions,
  notes: Note[],
): Instance {
  if (isTime(budgetUnit(instance))) return applied(instance, { visit, depart }, notes);
  for (const [what, value] of [
    ["visit time", visit],
    ["departure", depart],
  ] as const) {
    if (value)
      notes.push({
        text: `The ${what} ${quoted(value)} was not used, since the budget is not a time.`,
        remedy: { goal: "use it, with a budget such as 4h", option: "speed" },
      });
  }
  return instance;
}

function withTravel(
  tools: Tools,
  reading: Reading,
  base: Instance,
  places: Place[],
  stated: TripOptions,
  travel?: TravelFile,
): Instance {
  const { sections, assignment, read, options, findings, shifts } = reading;
  const notes = findings.remarks;
  const {
    budget = stated.budget ?? shifts?.budget,
    speed = stated.speed,
    vehicles = stated.vehicles,
    visit,
  } = options;
  const trip = {
    ...options,
    budget,
    speed,
    vehicles,
    end: endKeyword(options.end),
  };
  let instance = travel
    ? withMatrix(base, chooseMatrix(travel, trip), places, notes, travel.isAlone)
    : base;
  if (!travel && !metricUnit(instance) && needsUnit(trip)) trip.unit ??= planeUnit(reading, stated);
  // Until it is given, the budget of a trip with a speed is taken to be a time.
  const isTimed = budget === undefined && speed !== undefined && speed !== null;
  instance = applied(instance, isTimed ? { ...trip, budget: "0min" } : trip, notes);
  instance = withStatedTimes(instance, stated, notes);
  const rows = places.map(({ row }) => row);
  const source = { sections, assignment, rows, read, notes };
  instance = shifts?.putOn(instance, options, notes, places) ?? instance;
  refuseMismatch(instance);
  instance = withPins(tools, withPlaceTimes(instance, source, visit === undefined), source);
  notes.push(...noteTerminalTimes(instance), ...noteCalendar(instance));
  return instance;
}

/** The instance that a table describes. */
export async function openTable(
  tools: Tools,
  table: Table,
  options: Answers,
  findings: Findings,
  { travel, shifts }: { travel?: TravelFile; shifts?: StatedShifts },
): Promise<Read> {
  const notes = findings.remarks;
  notes.push(...table.notes);
  const whole = splitAtHeader(table);
  const rows = whole.body.slice(0, PREVIEW_ROWS).map(({ cells }) => cells);
  const preview: Preview = { headings: whole.header.cells, rows, columns: {} };
  if (!travel?.isAlone) findings.preview = preview;
  const assignment = assignColumns(whole, options.columns);
  const { columns } = assignment;
  preview.columns = columns;
  const sections = { ...whole, body: placeRows(whole, columns, notes) };
  const numeric = [columns.x, columns.y, columns.latitude, columns.longitude, columns.profit];
  const figures = sections.body.map(({ cells }) =>
    numeric.map((column) => cells[column ?? -1] ?? ""),
  );
  const read = numberReader(figures, table.pointIsDecimal, options.decimal);
  const reading = { table, sections, assignment, read, options, findings, shifts };

  const stated = tripOf(reading);
  // A budget in km speaks for degrees, and so does JSON, in which maps call them x and y.
  const favoursDegrees =
    !options.unit &&
    ((needsUnit({ ...options, budget: options.budget ?? shifts?.budget }) && !travel) ||
      table.keyed === true);
  const axes = settleAxes(
    sections,
    assignment,
    { ...options, favoursDegrees, hasMatrix: !!travel },
    findings,
  );
  const setColumn = columns.set;
  try {
    const points =
      axes &&
      (await readPositions(sections.body, columns, axes, { read, keepsAll: !!travel, notes }));
    const isRoute = table.isRoute ?? isItinerary(sections);
    const places = readPlaces(sections, assignment, points, { read, isRoute, notes });
    findings.places = places.map(({ id, name }) => ({ id, name }));
    const instance = withTravel(
      tools,
      reading,
      instanceOf(tools, reading, places, axes),
      places,
      stated,
      travel,
    );
    const { cause, place } = tools.defectOf(instance) ?? {};
    const line = place === undefined ? "" : `${places[place]?.row.place}: `;
    if (cause) throw new InputError(line + cause);
    return {
      instance,
      hasBudget: (options.budget ?? stated.budget ?? shifts?.budget) !== undefined,
      isValid: true,
    };
  } finally {
    // Last, since the steps above settle the roles. A set column that was dropped has its own note.
    const told = {
      ...assignment,
      columns: setColumn === undefined ? columns : { ...columns, set: setColumn },
    };
    notes.push(...describeColumns(sections, told, table.unread ?? []));
  }
}
