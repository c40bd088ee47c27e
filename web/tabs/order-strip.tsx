import type { ComponentChildren, JSX } from "preact";
import type { Instance, Step, Tour } from "../../lib/model/types.ts";
import { listSets } from "../../lib/model/wording.ts";
import { setsOnlyIn } from "../map/overlays.ts";
import type { Scene } from "../map/scene.ts";

const NAME_LETTERS = 14;

function shortened(name: string): string {
  const letters = [...name];
  return letters.length > NAME_LETTERS ? `${letters.slice(0, NAME_LETTERS - 1).join("")}…` : name;
}

/** Each set's name, cut if it is long, or its id. */
export function shortNames({ sets }: Instance): Map<number, string> {
  return new Map(sets.map(({ id, name }) => [id, shortened(name) || String(id)]));
}

const MAX_CELLS = 250;

/** How many sets of its order a tour takes. One that may end anywhere has no set at its end. */
export const servedBy = ({ sets, routes }: Tour): number =>
  sets.length - (routes[0]?.endsWithVisit ? 1 : 2);

/** Which sets a change of the order has taken from one side of the cut to the other. */
export function describeCrossings(instance: Instance, before: Tour, after: Tour): string {
  const joined = listSets(instance, setsOnlyIn(after, before));
  const left = listSets(instance, setsOnlyIn(before, after));
  if (!joined && !left) return "The same sets stay before the cut.";
  return [joined && `Now before the cut: ${joined}.`, left && `Now behind the cut: ${left}.`]
    .filter(Boolean)
    .join(" ");
}

export interface StripProps {
  label: string;
  instance: Instance;
  order: number[];
  /** How many sets are before the cut. */
  served: number;
  hidesCut?: boolean;
  ringed?: number[];
  /** Gives the sets the colours that they have on a map. */
  areas?: Scene["areas"];
  cell?(set: number, name: string): ComponentChildren;
}

/** The paper's permutation of the sets, with the point where the budget cuts it. */
export function Strip(props: StripProps): JSX.Element {
  const { label, instance, order, served, hidesCut, ringed = [], areas, cell } = props;
  const names = shortNames(instance);
  return (
    <ol class="strip" aria-label={label}>
      {order.slice(0, MAX_CELLS).map((id, position) => {
        const name = names.get(id) ?? "";
        const kinds = [
          position < served && "served",
          position === served && !hidesCut && "after-cut",
          ringed.includes(id) && "moved",
        ];
        return (
          <li
            key={id}
            class={kinds.filter(Boolean).join(" ")}
            style={areas && { "--set": `var(--set-${areas.get(id)?.colour})` }}
          >
            {cell ? cell(id, name) : <span>{name}</span>}
          </li>
        );
      })}
      {order.length > MAX_CELLS && <li>…</li>}
    </ol>
  );
}

/** The permutation before and after a move. */
export function MoveStrips({
  step,
  ...shared
}: Pick<StripProps, "instance" | "areas"> & { step: Step }): JSX.Element {
  const { kind, from, to, orderBefore, order, before, candidate } = step;
  const [first, last] = [Math.min(from, to), Math.max(from, to)];
  const ringed = orderBefore.filter((_, at) => {
    if (kind === "reverse") return at >= first && at <= last;
    return at === from || (at === to && kind !== "insert");
  });
  return (
    <div class="strips">
      <span class="quiet">Before</span>
      <Strip
        {...shared}
        label="Before the move"
        order={orderBefore}
        served={servedBy(before)}
        ringed={ringed}
      />
      <span class="quiet">After</span>
      <Strip
        {...shared}
        label="After the move"
        order={order}
        served={servedBy(candidate)}
        ringed={ringed}
      />
    </div>
  );
}
