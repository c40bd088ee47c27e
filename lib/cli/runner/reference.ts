import Papa from "papaparse";
import { InputError } from "../../model/errors.ts";
import { idList } from "../arguments.ts";
import { withFile } from "../files.ts";

export interface ReferenceRow {
  instance: string;
  /** Replaces the file's mandatory sets. */
  mandatory: number[] | undefined;
  /** They stand for the flags of these names, where those are not given. */
  flags: { vehicles?: string; budget?: string; days?: string; date?: string; depart?: string };
  /** Null where no tour is known. */
  value: number | null;
  proven: boolean;
}

const VALUE_COLUMNS = ["reported", "profit"];

const isSet = (cell = ""): boolean => /^(1|true|yes)$/i.test(cell);

/** It tells apart the rows of one file that differ in their vehicles. */
export function rowName({ instance, flags: { vehicles } }: ReferenceRow): string {
  if (vehicles === undefined) return instance;
  return `${instance} (${vehicles} vehicle${vehicles === "1" ? "" : "s"})`;
}

function rowOf(cells: Record<string, string | undefined>, column: string): ReferenceRow {
  const {
    instance = "",
    mandatory,
    proven,
    vehicles,
    budget,
    days,
    date,
    depart,
    [column]: value = "",
  } = cells;
  const place = `the row of ${instance}`;
  if (!/^(\d+(\.\d+)?)?$/.test(value))
    throw new InputError(`${place}: ${column} must be a number such as 1234, not "${value}"`);
  if (vehicles && !/^[1-9]\d*$/.test(vehicles))
    throw new InputError(`${place}: vehicles must be a whole number from 1, not "${vehicles}"`);
  if (budget && !/^\.?\d/.test(budget))
    throw new InputError(`${place}: budget must be such as 1234 or 6km, not "${budget}"`);
  return {
    instance,
    mandatory: mandatory === undefined ? undefined : idList(`${place}: mandatory`, mandatory),
    flags: {
      ...(vehicles && { vehicles }),
      ...(budget && { budget }),
      // Without days, a date may be that of the result.
      ...(days && { days, ...(date && { date }), ...(depart && { depart }) }),
    },
    value: value === "" ? null : Number(value),
    proven: isSet(proven),
  };
}

/** `column` holds the values. With `only`, just the rows that have 1 in that column. */
export function readReference(
  path: string,
  text: string,
  chosen: { column?: string; only?: string } = {},
): ReferenceRow[] {
  return withFile(path, () => {
    const { data, meta } = Papa.parse<Record<string, string | undefined>>(text, {
      header: true,
      skipEmptyLines: "greedy",
      transformHeader: (heading) => heading.trim().toLowerCase(),
      transform: (cell) => cell.trim(),
    });
    const wanted = chosen.column ? [chosen.column.toLowerCase()] : VALUE_COLUMNS;
    const column = wanted.find((name) => meta.fields?.includes(name));
    if (!column || !meta.fields?.includes("instance")) {
      throw new InputError(
        `line 1: expected a CSV header with the columns instance and ${wanted.join(" or ")}`,
      );
    }
    const only = chosen.only?.toLowerCase();
    if (only !== undefined && !meta.fields.includes(only))
      throw new InputError(`line 1: there is no column "${only}" for --only`);
    return data
      .filter((cells) => only === undefined || isSet(cells[only]))
      .map((cells) => rowOf(cells, column));
  });
}
