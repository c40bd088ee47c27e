// A problem file of VROOM, as a table of places with its shifts and its matrix.
import * as v from "valibot";
import { InputError } from "../model/errors.ts";
import { listed, type Note, quoted } from "../model/notes.ts";
import { formatClock, SECONDS_A_DAY } from "../model/quantities.ts";
import type { Interval } from "../model/types.ts";
import { conform, isRecord } from "./json.ts";
import { travelOf } from "./matrices/json-grids.ts";
import { readProfiles } from "./matrices/json-matrix.ts";
import { emptyCells, type Travel } from "./matrices/matrix.ts";
import type { Answers } from "./read-options.ts";
import { StatedShifts } from "./stated-shifts.ts";
import type { Companions } from "./tables/reading.ts";
import type { StatedShift } from "./tables/shift-table.ts";
import {
  type Cell,
  cleanCell,
  MAX_ROWS,
  type Row,
  refuseRows,
  type Table,
} from "./tables/table.ts";

/** Later times are Unix times, and VROOM's own "no end" is 2³² − 1. */
const [FIRST_UNIX_TIME, NO_END] = [1e8, 4e9];

const Amount = v.pipe(v.number(), v.minValue(0), v.maxValue(1e15));
const Index = v.optional(v.pipe(Amount, v.integer()));
const Location = v.optional(v.tuple([v.number(), v.number()]));
const Window = v.pipe(
  v.tuple([Amount, Amount]),
  v.check(([from, to]) => from <= to, "it ends before it opens"),
);
const Common = {
  id: Index,
  description: v.optional(v.string()),
  skills: v.optional(v.array(v.number()), []),
};
const Job = v.looseObject({
  ...Common,
  location: Location,
  location_index: Index,
  setup: v.optional(Amount, 0),
  service: v.optional(Amount, 0),
  priority: v.optional(Amount, 0),
  time_windows: v.optional(v.array(Window), []),
});
const Vehicle = v.looseObject({
  ...Common,
  profile: v.optional(v.string(), "car"),
  start: Location,
  start_index: Index,
  end: Location,
  end_index: Index,
  time_window: v.optional(Window),
  breaks: v.optional(
    v.array(
      v.looseObject({
        time_windows: v.optional(v.array(Window), []),
        service: v.optional(Amount, 0),
      }),
    ),
    [],
  ),
});
const Problem = v.looseObject({
  jobs: v.optional(v.array(Job), []),
  vehicles: v.pipe(v.array(Vehicle), v.minLength(1, "there is no vehicle")),
  matrices: v.optional(v.record(v.string(), v.unknown())),
  matrix: v.optional(v.unknown()),
});
type Job = v.InferOutput<typeof Job>;
type Vehicle = v.InferOutput<typeof Vehicle>;
type Problem = v.InferOutput<typeof Problem>;

export const isVroomProblem = (json: unknown): boolean =>
  isRecord(json) &&
  Array.isArray(json.vehicles) &&
  json.vehicles.some(
    (vehicle) =>
      isRecord(vehicle) &&
      ["start", "end", "start_index", "end_index"].some((key) => key in vehicle),
  ) &&
  (Array.isArray(json.jobs) || Array.isArray(json.shipments));

/** A job, or where a vehicle starts or ends. */
interface Site {
  place: string;
  id: number;
  name: string;
  location: [number, number] | undefined;
  index: number | undefined;
}

function noteUnhonoured(problem: Problem, notes: Note[]): void {
  const othersIn = (items: object[], { entries }: { entries: object }): string[] =>
    [...new Set(items.flatMap(Object.keys))].filter((key) => !(key in entries)).map(quoted);
  const parts = [
    ["", othersIn([problem], Problem)],
    [" of the jobs", othersIn(problem.jobs, Job)],
    [" of the vehicles", othersIn(problem.vehicles, Vehicle)],
  ] as const;
  const keys = parts.flatMap(([owner, own]) => (own.length > 0 ? listed([...own]) + owner : []));
  if (keys.length > 0)
    notes.push({
      text: `These keys of VROOM are not honoured, so a plan may break them: ${keys.join("; ")}.`,
    });
}

/** By vehicle: its start, and its end if it has one. Vehicles at one spot share it. */
function endsOf({ vehicles, jobs }: Problem, notes: Note[]): [Site, Site | undefined][] {
  const sites = new Map<string, Site>();
  const taken = new Set(jobs.map(({ id }) => id));
  let id = 0;
  const siteOf = (vehicle: Vehicle, at: number, side: "start" | "end"): Site | undefined => {
    const [location, index] = [vehicle[side], vehicle[`${side}_index`]];
    if (!location && index === undefined) return undefined;
    while (taken.has(id)) id += 1;
    const key = String(index ?? location);
    const name = `${side === "start" ? "Start" : "End"}${vehicles.length > 1 ? ` of vehicle ${vehicle.id ?? at + 1}` : ""}`;
    if (!sites.has(key))
      sites.set(key, { place: `vehicles[${at}].${side}`, id: id++, name, location, index });
    return sites.get(key);
  };
  return vehicles.map((vehicle, at) => {
    const [start, end] = [siteOf(vehicle, at, "start"), siteOf(vehicle, at, "end")];
    if (start) return [start, end];
    if (!end) throw new InputError(`vehicles[${at}] needs a start or an end`);
    notes.push({ text: `A route cannot start anywhere, so vehicles[${at}] starts at its end.` });
    return [end, end];
  });
}

/** VROOM serves as many jobs of priority 0 as it can, once it has the most priority. */
function profitsOf(jobs: Job[], notes: Note[]): number[] {
  const least = jobs.some(({ priority }) => priority > 0)
    ? Number(`1e-${String(jobs.length).length}`)
    : 1;
  if (jobs.some(({ priority }) => priority === 0))
    notes.push({ text: `Each job without a priority earns ${least}.` });
  return jobs.map(({ priority }) => priority || least);
}

function travelIn({ matrices, matrix, vehicles }: Problem, sites: Site[]): Travel | undefined {
  const travel = matrices
    ? readProfiles(matrices, vehicles[0]?.profile)
    : travelOf([[matrix, "matrix", "s"]]);
  for (const own of travel?.matrices ?? []) {
    const rows = sites.map(({ place, index }) => {
      if (index !== undefined && index < own.size) return index;
      throw new InputError(`${place} needs an index into the matrix, from 0 to ${own.size - 1}`);
    });
    const cells = emptyCells(rows.length);
    for (const [from, row] of rows.entries())
      for (const [to, column] of rows.entries())
        cells[from * rows.length + to] = own.cells[row * own.size + column] ?? 0;
    Object.assign(own, { cells, size: rows.length, labels: sites.map(({ id }) => String(id)) });
  }
  return travel;
}

/** How the file's seconds become the times of a table and of its shifts. */
interface Calendar {
  form: NonNullable<Answers["timeForm"]>;
  /** The second from which windows count, where they are not times of day. */
  origin: number;
}

function calendarOf({ jobs, vehicles }: Problem): Calendar {
  const windows = [
    ...jobs.flatMap((job) => job.time_windows),
    ...vehicles.flatMap(({ time_window }) => (time_window ? [time_window] : [])),
  ];
  if (windows.some((window) => window.some((time) => time > FIRST_UNIX_TIME && time < NO_END)))
    return { form: "unix", origin: 0 };
  const fitsDay = ([from, to]: Interval): boolean =>
    from < SECONDS_A_DAY && (to <= SECONDS_A_DAY || to >= NO_END);
  if (windows.every(fitsDay)) return { form: "seconds", origin: 0 };
  const [origin = 0, other] = new Set(vehicles.map(({ time_window }) => time_window?.[0] ?? 0));
  if (other === undefined) return { form: "elapsed", origin };
  throw new InputError(
    "the times of this VROOM problem span several days and its vehicles leave at different times; give them as Unix times",
  );
}

function windowCells([from, to]: Interval, { form, origin }: Calendar): Cell[] {
  // No route meets a window that closed before it left.
  if (to < origin) return [NO_END, NO_END];
  return [
    form === "unix" && from < FIRST_UNIX_TIME ? "" : Math.max(0, from - origin),
    to >= NO_END ? "" : to - origin,
  ];
}

/** An option replaces what the file says of all vehicles. */
function shiftOf(
  vehicle: Vehicle,
  at: number,
  [start, end]: [Site, Site?],
  { form }: Calendar,
  options: Answers,
  notes: Note[],
): StatedShift {
  const [from, to = NO_END] = vehicle.time_window ?? [];
  const minutesOf = (time: number): number => (time % SECONDS_A_DAY) / 60;
  const [pause, ...otherBreaks] = vehicle.breaks;
  const begins = pause?.time_windows[0]?.[0];
  const breakTime: Interval | undefined =
    pause && begins !== undefined
      ? [minutesOf(begins), minutesOf(begins) + pause.service / 60]
      : undefined;
  if (pause && options.break === undefined)
    notes.push({
      text: `A break is a fixed time, so vehicles[${at}] has ${breakTime ? `one at ${breakTime.map(formatClock).join("-")}${otherBreaks.length > 0 ? " and no other" : ""}` : "none"}.`,
    });
  const unless = <Value>(option: unknown, value: Value): Value | undefined =>
    option === undefined ? value : undefined;
  const isDated = form === "unix" && from !== undefined && from > FIRST_UNIX_TIME && from < NO_END;
  return {
    place: `vehicles[${at}]`,
    name: vehicle.description === undefined ? undefined : String(cleanCell(vehicle.description)),
    date: unless(
      options.date,
      isDated ? new Date(1000 * from).toISOString().slice(0, 10) : undefined,
    ),
    start: start.id,
    end: unless(options.end, end?.id ?? "anywhere"),
    departure: unless(options.depart, from === undefined ? undefined : minutesOf(from)),
    budget: unless(
      options.budget,
      from === undefined || to >= NO_END ? undefined : { value: to - from, unit: "s" },
    ),
    breakTime: unless(options.break, breakTime),
  };
}

/** The table, and the answers and files with which to read it. */
export function readVroom(
  json: unknown,
  options: Answers,
  given: Companions,
): { table: Table; answers: Answers; companions: Companions } {
  const problem = conform(Problem, json);
  const { vehicles } = problem;
  const notes: Note[] = [];
  noteUnhonoured(problem, notes);
  if (options.depot !== undefined)
    notes.push({ text: "The file's vehicles have their own starts, which were kept." });
  if (problem.jobs.length > MAX_ROWS) refuseRows();
  const ableFor = ({ skills }: Job): number[] =>
    skills.length === 0
      ? []
      : vehicles.flatMap((vehicle, at) =>
          skills.every((skill) => vehicle.skills.includes(skill)) ? at + 1 : [],
        );
  const isServed = (job: Job): boolean => job.skills.length === 0 || ableFor(job).length > 0;
  const placeOf = new Map(problem.jobs.map((job, at) => [job, `jobs[${at}]`]));
  const unserved = problem.jobs
    .filter((job) => !isServed(job))
    .map((job) => placeOf.get(job) ?? "");
  if (unserved.length > 0)
    notes.push({ text: `Left out, since no vehicle has their skills: ${listed(unserved)}.` });
  const jobs = problem.jobs.filter(isServed);
  if (jobs.length === 0)
    throw new InputError(
      "this VROOM problem has no job to visit; shipments, with a pick-up and a delivery, are not solved",
    );
  if (jobs.some(({ setup }) => setup > 0))
    notes.push({
      text: "Each job's setup counts in its visit, even after another job at the same spot.",
    });

  const [ends, calendar, profits] = [
    endsOf(problem, notes),
    calendarOf(problem),
    profitsOf(jobs, notes),
  ];
  const terminals = [...new Set(ends.flat())].filter((site) => site !== undefined);
  const keepsIds = jobs.every(({ id }) => id !== undefined && id < 1e9);
  const firstFree = 1 + Math.max(...terminals.map(({ id }) => id));
  const sites = [
    ...terminals,
    ...jobs.map(
      (job, at): Site => ({
        place: placeOf.get(job) ?? "",
        id: keepsIds ? (job.id ?? 0) : firstFree + at,
        name: job.description || `Job ${job.id ?? at + 1}`,
        location: job.location,
        index: job.location_index,
      }),
    ),
  ];
  const travel = given.travel ?? travelIn(problem, sites);
  const lost = sites.find(({ location }) => !location);
  if (lost && !travel)
    throw new InputError(`${lost.place} needs a location, since the file has no matrix`);
  const mostWindows = jobs.reduce((most, job) => Math.max(most, job.time_windows.length), 0);
  const hasPins =
    vehicles.length > 1 && !given.shifts && jobs.some(({ skills }) => skills.length > 0);
  const rows = sites.map(({ place, id, name, location = [] }, at): Row => {
    const job = jobs[at - terminals.length];
    const windows = Array.from({ length: mostWindows }, (_, index) => {
      const window = job?.time_windows[index];
      return window ? windowCells(window, calendar) : ["", ""];
    });
    const own = [
      profits[at - terminals.length] ?? "",
      job ? job.setup + job.service : "",
      ...windows.flat(),
    ];
    return {
      place,
      cells: [
        id,
        cleanCell(name),
        ...(lost ? [] : location),
        ...own,
        ...(hasPins ? [job ? ableFor(job).join() : ""] : []),
      ],
    };
  });
  const windowHeadings = Array.from({ length: mostWindows }, (_, index) => [
    `earliest ${index + 1} (s)`,
    `latest ${index + 1} (s)`,
  ]);
  const headings = [
    "id",
    "name",
    ...(lost ? [] : ["longitude", "latitude"]),
    "profit",
    "service (s)",
    ...windowHeadings.flat(),
    ...(hasPins ? ["shift"] : []),
  ];

  const own = vehicles.map((vehicle, at) =>
    shiftOf(vehicle, at, ends[at] ?? [sites[0] as Site], calendar, options, notes),
  );
  // One vehicle stands for as many, on as many days, as the options ask for.
  const copies = own.length === 1 ? (options.vehicles ?? 1) : 1;
  const count = Math.min((options.days ?? 1) * copies * own.length, MAX_ROWS);
  const shifts = Array.from({ length: count }, (_, at) => own[at % own.length] as StatedShift);
  return {
    table: {
      rows: [{ place: "the keys", cells: headings }, ...rows],
      pointIsDecimal: true,
      keyed: true,
      notes,
    },
    answers: { ...options, depot: terminals[0]?.id, timeForm: options.timeForm ?? calendar.form },
    companions: {
      shifts: given.shifts ?? new StatedShifts(shifts),
      travel: travel && { ...travel, isAlone: false },
    },
  };
}
