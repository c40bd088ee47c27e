import { folded } from "../../model/find-place.ts";
import { listed, type Note, Question, quoted, type Remedy } from "../../model/notes.ts";
import type { NodeSet } from "../../model/types.ts";
import type { Answers } from "../read-options.ts";
import type { Place } from "./places.ts";
import { NO_GROUPING } from "./set-column.ts";
import type { Terminals } from "./terminals.ts";

const PROFIT_REMEDIES: Remedy[] = [
  NO_GROUPING,
  { goal: "let a set earn the most of its rows", option: "profit", value: "max" },
  { goal: "let it earn their sum", option: "profit", value: "sum" },
];

function profitOf(members: Place[], label: string, rule: Answers["profit"]): number {
  // The points of one feature are one row.
  const given = [...new Map(members.map((place) => [place.row, place])).values()].filter(
    ({ profit }) => profit !== undefined,
  );
  const profits = given.map(({ profit }) => profit ?? 0);
  if (rule === "sum")
    return Number(profits.reduce((sum, profit) => sum + profit, 0).toPrecision(15));
  if (rule === "max") return profits.reduce((most, profit) => Math.max(most, profit), 0);
  const [first] = given;
  const other = given.find(({ profit }) => profit !== first?.profit);
  if (!other) return first?.profit ?? 0;
  throw new Question(
    "profit",
    `${other.row.place}: ${quoted(label)} has the profit ${other.profit} here but ${first?.profit} on ${first?.row.place}; a set has one profit`,
    PROFIT_REMEDIES,
  );
}

/** The table's own numbers where it has them; the rest count up from 0, the depot's first. */
function setIds(numbers: (number | undefined)[]): number[] {
  const taken = new Set(numbers);
  const used = new Set<number>();
  let next = 0;
  return numbers.map((own) => {
    while (taken.has(next) || used.has(next)) next += 1;
    const id = own === undefined || used.has(own) ? next : own;
    used.add(id);
    return id;
  });
}

/** A mark on each of several rows asks for all of them, unless the user meant them to be a set. */
function noteMandatory(sets: NodeSet[], groups: Place[][], isGuess: boolean, notes: Note[]): void {
  const isDoubtful = (members: Place[]): boolean =>
    members.some(({ row, mandatory }) => !mandatory || (isGuess && row !== members[0]?.row));
  const loose = sets.filter((set, index) => set.mandatory && isDoubtful(groups[index] ?? []));
  if (loose.length === 0) return;
  const names = listed(loose.map(({ id, name }) => quoted(name || id)));
  notes.push({
    text: `Mandatory as a set, so that one of its places is visited: ${names}.`,
    remedy: NO_GROUPING,
  });
}

interface Grouping {
  /** If not, every profit is 0. */
  earns: boolean;
  rule: Answers["profit"];
  /** The sets come from a column such as "type". */
  isGuess: boolean;
  notes: Note[];
}

/** Groups places into sets, those of the starts and ends first. */
export function groupPlaces(
  places: Place[],
  { starts, ends, others }: Terminals,
  { earns, rule, isGuess, notes }: Grouping,
): NodeSet[] {
  const terminals = [starts, ...(ends.length > 0 ? [ends] : []), ...others.map((place) => [place])];
  const isTerminal = new Set(terminals.flat());
  const categories = new Map<unknown, Place[]>();
  for (const place of places.filter((one) => !isTerminal.has(one))) {
    const key = place.set === "" ? place.row : folded(place.set);
    const members = categories.get(key) ?? [];
    members.push(place);
    categories.set(key, members);
  }
  const groups = [...terminals, ...categories.values()];

  // An end that shares its category with other places is a set of its own, named after itself.
  const labels = groups.map(([first], index) =>
    index < terminals.length && categories.has(folded(first?.set ?? "")) ? "" : (first?.set ?? ""),
  );
  const numbered = labels.map((label) => (/^\d{1,9}$/.test(label) ? Number(label) : undefined));
  const eachOnItsOwn =
    numbered.every((number) => number === undefined) &&
    [...categories.values()].every((members) => members.length === 1);
  const ids = setIds(eachOnItsOwn ? groups.map(([first]) => first?.number) : numbered);
  const sets = groups.map((members, index): NodeSet => {
    const [id = 0, label = "", isEnd = false] = [
      ids[index],
      labels[index],
      index < terminals.length,
    ];
    const name = label === String(id) ? "" : label || (members[0]?.name ?? "");
    return {
      id,
      name,
      profit: earns ? profitOf(members, name || `set ${id}`, rule) : 0,
      mandatory: !isEnd && members.some(({ mandatory }) => mandatory),
      nodes: members.map((place) => place.id),
      centre: null,
    };
  });
  const unpaid = (earns ? [...categories.values()] : []).flatMap((members) =>
    members.every(({ profit, starts, ends }) => profit === undefined && !starts && !ends)
      ? members
          .slice(0, 1)
          .map(({ row, name }) => (name ? `${row.place} (${quoted(name)})` : row.place))
      : [],
  );
  if (unpaid.length > 0) notes.push({ text: `An empty profit was taken as 0: ${listed(unpaid)}.` });
  noteMandatory(sets, groups, isGuess, notes);
  return sets;
}
