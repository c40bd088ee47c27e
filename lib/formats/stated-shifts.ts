// A file of shifts, put on an instance. Loaded on first use.
import { withCountsOfTable } from "../model/days.ts";
import { InputError, isInputError, messageOf } from "../model/errors.ts";
import { findPlace, type NamedPlace, placesOf } from "../model/find-place.ts";
import { type Note, Question, quoted } from "../model/notes.ts";
import { convert, isTime } from "../model/quantities.ts";
import type { Tools } from "../model/tools.ts";
import { endKeyword, inOwnSet, type TripOptions } from "../model/trip.ts";
import type { Instance, ShiftRow } from "../model/types.ts";
import { budgetUnit } from "../model/wording.ts";
import { bytesOf, readContent } from "./content.ts";
import { withoutBlanks } from "./instance-json.ts";
import type { Answers, FileContent } from "./read-options.ts";
import { readShiftTable, type StatedShift } from "./tables/shift-table.ts";

/** A table of shifts that has been read, and waits for its places. */
export class StatedShifts {
  readonly #rows: StatedShift[];

  constructor(rows: StatedShift[]) {
    this.#rows = rows;
  }

  static async read(
    tools: Tools,
    file: FileContent,
    { encoding }: Answers,
    notes: Note[],
  ): Promise<StatedShifts> {
    const own: Note[] = [];
    const table = await readContent(tools, bytesOf(file), { encoding }, own)
      .then((content) => (content.kind === "table" ? content.table : undefined))
      .catch((error: unknown) => {
        throw isInputError(error) ? new InputError(`the shifts: ${messageOf(error)}`) : error;
      });
    if (!table) throw new InputError("the shifts must be a table, as CSV or xlsx");
    notes.push(...own.map((note) => ({ ...note, text: `The shifts: ${note.text}` })));
    return new StatedShifts(readShiftTable(table, notes));
  }

  get allHaveStarts(): boolean {
    return this.#rows.every(({ start }) => start !== undefined);
  }

  /** To stand for the instance's own, if it has none and every shift has one. */
  get budget(): string | undefined {
    if (!this.#rows.every(({ budget }) => budget)) return undefined;
    const { value, unit = "" } = this.#rows[0]?.budget ?? {};
    return `${value}${unit}`;
  }

  /** The places that the shifts name, the first start first. */
  endsAmong<Place extends NamedPlace>(places: Place[]): Place[] {
    const named = this.#rows.flatMap((row) => [
      placeAt(row, "start", places, []),
      placeAt(row, "end", places, []),
    ]);
    return [...new Set(named.flatMap((place) => place ?? []))];
  }

  /** `given` has been applied to the instance already. */
  putOn(base: Instance, given: TripOptions, notes: Note[], places = placesOf(base)): Instance {
    let instance = base;
    const setOf = (place: NamedPlace | undefined, role: string): number | undefined => {
      if (!place) return undefined;
      const own = inOwnSet(instance, place, role, notes);
      instance = own.instance;
      return own.setId;
    };
    const shifts = this.#rows.map((row): ShiftRow => {
      const startSet = setOf(placeAt(row, "start", places, notes), "a start");
      const keyword = endKeyword(row.end);
      const endSet =
        keyword === "start"
          ? (startSet ?? base.startSet)
          : setOf(placeAt(row, "end", places, notes), "an end");
      const { name, date, departure, breakTime } = row;
      return withoutBlanks({
        name,
        date,
        startSet,
        endSet,
        endAnywhere: keyword === "anywhere",
        departure,
        budget: budgetOn(row, base),
        breakTime,
      });
    });
    return withCountsOfTable({ ...instance, shifts }, given, notes);
  }
}

function placeAt<Place extends NamedPlace>(
  row: StatedShift,
  side: "start" | "end",
  places: Place[],
  notes: Note[],
): Place | undefined {
  const wanted = row[side];
  if (wanted === undefined || (side === "end" && endKeyword(wanted))) return undefined;
  try {
    return findPlace(places, wanted, side === "end" ? side : "depot", notes);
  } catch (error) {
    throw error instanceof Question ? new InputError(`${row.place}: ${error.message}`) : error;
  }
}

function budgetOn({ place, budget }: StatedShift, instance: Instance): number | undefined {
  if (!budget?.unit) return budget?.value;
  const { value, unit } = budget;
  const own = budgetUnit(instance);
  if (own && isTime(own) === isTime(unit)) return convert(value, unit, own);
  const cause = `${place}: the budget ${quoted(`${value} ${unit}`)}`;
  if (!own) throw new Question("unit", `${cause} needs to know what unit the distances are in`);
  throw new Question(
    "budget",
    `${cause} is a ${isTime(unit) ? "time" : "length"}, but that of the trip is in ${own}; all budgets must be of one kind`,
  );
}
