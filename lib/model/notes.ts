// What a reader tells and asks its user, in a form that each front end words in its own way.
import { InputError } from "./errors.ts";

export type OptionName =
  | "budget"
  | "speed"
  | "visit"
  | "visitUnit"
  | "timeForm"
  | "depart"
  | "end"
  | "vehicles"
  | "date"
  | "days"
  | "shifts"
  | "break"
  | "prefer"
  | "unit"
  | "depot"
  | "keepDepotSet"
  | "profit"
  | "columns"
  | "coordinates"
  | "decimal"
  | "encoding"
  | "sheet"
  | "matrix"
  | "streets"
  | "mode";

export type OptionValue = string | number | Record<string, string | number | null>;

/** A way to another reading: a flag, an option of the API, or a control in the page. */
export interface Remedy {
  /** Follows "To", as in "keep each place on its own". */
  goal: string;
  option: OptionName;
  /** Absent where the user has to choose it. A value of `columns` adds to those already chosen. */
  value?: OptionValue;
}

/** Something that was assumed or left out. */
export interface Note {
  text: string;
  remedy?: Remedy;
}

/** The file cannot be read without one of the options. */
export class Question extends InputError {
  readonly option: OptionName;
  /** The likely answers, best first. */
  readonly remedies: Remedy[];

  constructor(option: OptionName, cause: string, remedies: Remedy[] = []) {
    super(cause);
    this.option = option;
    this.remedies = remedies;
  }
}

export function refuseValue(option: OptionName, forms: string, given: string | number): never {
  throw new Question(option, `${forms}, not ${quoted(given)}`);
}

const ITEMS_SHOWN = 40;
const lists = new Intl.ListFormat("en-GB");

/** "a, b and c"; a long list ends in "and 12 more". */
export function listed(items: string[], shown = ITEMS_SHOWN): string {
  if (items.length <= shown + 1) return lists.format(items);
  return lists.format([...items.slice(0, shown), `${items.length - shown} more`]);
}

export const quoted = (text: string | number): string =>
  `"${String(text).length > 60 ? `${String(text).slice(0, 60)}…` : text}"`;

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** "1 place", "1,200 places". */
export const counted = (count: number, thing: string): string =>
  `${count.toLocaleString("en")} ${thing}${count === 1 ? "" : "s"}`;
