// A column headed "type" or "category" may hold sets, of which a tour visits one place each, or
// may only describe the places.
import { folded } from "../../model/find-place.ts";
import { counted, type Remedy } from "../../model/notes.ts";
import type { Answers } from "../read-options.ts";
import { headingOf } from "./columns.ts";
import type { Place } from "./places.ts";
import type { Reading } from "./reading.ts";
import type { Table } from "./table.ts";

export const NO_GROUPING: Remedy = {
  goal: "keep each place on its own",
  option: "columns",
  value: { set: null },
};

/** What OpenStreetMap and GeoJSON call their shapes. */
const SHAPE = /^(node|way|relation|multipolygon|feature|point|polygon)$/;

function kindsAmong(places: Place[]): Place[][] {
  const kinds = new Map<string, Place[]>();
  for (const place of places.filter(({ set }) => set !== "")) {
    const key = folded(place.set);
    kinds
      .set(key, kinds.get(key) ?? [])
      .get(key)
      ?.push(place);
  }
  return [...kinds.values()];
}

function reasonAgainst(
  kinds: Place[][],
  visits: Place[],
  table: Table,
  options: Answers,
): string | undefined {
  if (kinds.every(([first]) => SHAPE.test(folded(first?.set ?? "")))) return "holds kinds of shape";
  if (options.profit === "sum" || options.profit === "max") return undefined;
  if (kinds[0]?.length === visits.length) return "would put all places into one set";
  return table.keyed && !table.groupsByKind ? "may only describe the places" : undefined;
}

/** Drops the set column if it cannot be meant, and says what was done. `visits` lack the depot. */
export function settleSetColumn(
  { table, sections, assignment: { columns, trust }, options, findings }: Reading,
  visits: Place[],
): void {
  const kinds = kindsAmong(visits);
  const shared = kinds.filter((members) => members.some(({ row }) => row !== members[0]?.row));
  if (columns.set === undefined || trust.set === "chosen" || shared.length === 0) return;
  const heading = headingOf(sections, columns.set);
  if (trust.set === "sure") {
    if (kinds[0]?.length === visits.length)
      findings.remarks.push({
        text: `The column ${heading} puts all places into one set, so a tour visits only one.`,
        remedy: NO_GROUPING,
      });
    return;
  }
  const reason = reasonAgainst(kinds, visits, table, options);
  const differ = (key: "profit" | "mandatory", count: (values: unknown[]) => number): boolean =>
    shared.some((members) => count(members.map((place) => place[key])) > 1);
  const scoresDiffer = differ(
    "profit",
    (values) => new Set(values.filter((one) => one !== undefined)).size,
  );
  const severalNeeded = differ("mandatory", (values) => values.filter(Boolean).length);
  const grouping = { set: columns.set + 1 };
  const choices = [
    {
      label: "No grouping: any place may be visited",
      answers: { columns: { set: null } },
      taken: !!reason,
    },
    { label: `One place of each ${heading}`, answers: { columns: grouping }, taken: !reason },
  ];
  const isAlike = columns.profit !== undefined && !scoresDiffer && !severalNeeded;
  if (kinds.length > 1 && reason !== "holds kinds of shape")
    findings.guesses.push({
      about: "set",
      question: `Does ${heading} group the places into sets?`,
      choices: isAlike && !reason ? choices.toReversed() : choices,
    });
  if (!reason) {
    findings.remarks.push({
      text: `The column ${heading} groups the places into ${counted(kinds.length, "set")}, and a tour visits at most one place of each.`,
      remedy: NO_GROUPING,
    });
    return;
  }
  findings.remarks.push({
    text: `The column ${heading} was not taken as the set, since it ${reason}.`,
    remedy: {
      goal: "group by it",
      option: "columns",
      value: { set: sections.header.cells[columns.set] ?? grouping.set },
    },
  });
  delete columns.set;
}
