// A list of like records, column by column. Like values then stand together, and compress far better.
import { isRecord } from "./json.ts";

/** A column has null where a record lacks its key. */
export type Column =
  | unknown[]
  | { steps: number[] }
  | { fields: Record<string, Column> }
  | { items: Record<string, Column> };

/** More would be mostly null. */
const MOST_KEYS = 20;

/** Null stands for an absent key, so what is split must hold none, and must have some key. */
const isSplittable = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" &&
  value !== null &&
  Object.keys(value).length > 0 &&
  !Object.values(value).includes(null);

/** `values` are as JSON.parse gives them. */
export function toColumn(values: unknown[]): Column {
  if (
    values.every(
      (value): value is number => Number.isInteger(value) && Math.abs(Number(value)) < 2 ** 31,
    )
  ) {
    const steps = values.map((value, index) => value - (values[index - 1] ?? 0));
    return steps.every((step) => step >= 0) ? { steps } : values;
  }
  const present = values.filter((value) => value !== null);
  const areLists = present.every(Array.isArray);
  if (
    present.length === 0 ||
    !present.every(isSplittable) ||
    !(areLists || present.every(isRecord))
  )
    return values;
  const keys = [...new Set(present.flatMap(Object.keys))];
  if (keys.length > MOST_KEYS) return values;
  const columns = Object.fromEntries(
    keys.map((key) => [
      key,
      toColumn(values.map((value) => (isSplittable(value) ? (value[key] ?? null) : null))),
    ]),
  );
  return areLists ? { items: columns } : { fields: columns };
}

/** Throws for what `toColumn` cannot have made. */
export function fromColumn(column: Column): unknown[] {
  if (Array.isArray(column)) return column;
  if ("steps" in column) {
    let sum = 0;
    return column.steps.map((step) => (sum += step));
  }
  const parts = Object.entries("items" in column ? column.items : column.fields);
  if (parts.length > MOST_KEYS) throw new RangeError("too many keys");
  const lists = parts.map(([key, part]) => ({ key, values: fromColumn(part) }));
  return (lists[0]?.values ?? []).map((_, index) => {
    const entries = lists.flatMap(({ key, values }) =>
      values[index] === null ? [] : [[key, values[index]]],
    );
    if (entries.length === 0) return null;
    return "items" in column ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  });
}
