import { WEEKDAYS } from "../model/dates.ts";
import type { TripOptions } from "../model/trip.ts";
import type { ProfitRule } from "../model/types.ts";

const TIMES = [
  "visit",
  "hours",
  "opens",
  "closes",
  "earliest",
  "latest",
  "appointment",
  "closed",
  "day",
  ...WEEKDAYS,
] as const;

export const ROLES = [
  "name",
  "x",
  "y",
  "latitude",
  "longitude",
  "position",
  "set",
  "profit",
  "mandatory",
  "depot",
  "end",
  "id",
  "budget",
  ...TIMES,
  "shift",
] as const;
export type Role = (typeof ROLES)[number];

export const TIME_ROLES: readonly Role[] = TIMES;

export const PROFIT_CHOICES = ["size", "one", "g2", "sum", "max"] as const;
export const DECIMAL_CHOICES = ["point", "comma"] as const;
export const COORDINATE_CHOICES = ["latlon", "lonlat", "xy"] as const;
export type Coordinates = (typeof COORDINATE_CHOICES)[number];

export const VISIT_UNITS = ["s", "min", "h", "day"] as const;
export type VisitUnit = (typeof VISIT_UNITS)[number];
export const TIME_FORMS = [
  "elapsed",
  "hours",
  "hhmm",
  "minutes",
  "seconds",
  "days",
  "unix",
] as const;
export type TimeForm = (typeof TIME_FORMS)[number];

export type FileContent = Uint8Array | ArrayBuffer | string;

/** Answers to what a file leaves open, and changes to what it says. */
export interface Answers extends TripOptions {
  /** A place's name or id. A number is always an id. */
  depot?: string | number;
  /** GTSPLIB: the depot stays in its set, any node of which may then be the tour's end. */
  keepDepotSet?: boolean;
  /** A rule for a file without profits; `sum` or `max` for a set whose rows disagree. */
  profit?: ProfitRule | "sum" | "max";
  /** For a table: a heading, or a column's number from 1, by role. Null leaves a role unfilled. */
  columns?: Partial<Record<Role, string | number | null>>;
  /** What a pair of coordinates is: degrees in one order or the other, or a point on a plane. */
  coordinates?: Coordinates;
  /** For a table: what the bare numbers in its column of visit times count. */
  visitUnit?: VisitUnit;
  /**
   * For a table: what the bare numbers in its columns of times are. `elapsed` counts from the
   * departure, and `hhmm` is like 930. `days` are a spreadsheet's, with or without a date.
   */
  timeForm?: TimeForm;
  decimal?: (typeof DECIMAL_CHOICES)[number];
  /** For a file that is not Unicode: its code page, such as windows-1250. */
  encoding?: string;
  /** For a workbook: the name of the sheet to read. */
  sheet?: string;
  /** A second file, with the travel times or distances. The two files may come in either order. */
  matrix?: FileContent;
  /** A table with a row for each shift, and columns for its name, date, start, end, depart, budget and break. */
  shifts?: FileContent;
  /** An OpenStreetMap extract: .osm.pbf, .osm or Overpass's JSON. A Blob is read piece by piece. */
  streets?: FileContent | Blob;
}

export const profitRuleOf = ({ profit }: Answers): ProfitRule | undefined =>
  profit === "sum" || profit === "max" ? undefined : profit;
