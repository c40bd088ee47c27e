import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { terminalNodes } from "../../lib/model/edit.ts";
import { placeNames } from "../../lib/model/routes.ts";
import { hasDays } from "../../lib/model/shifts.ts";
import { timeUnit } from "../../lib/model/trip.ts";
import type { Instance } from "../../lib/model/types.ts";
import { formatNumber } from "../../lib/model/wording.ts";
import { withOpening, withPins, withVisitTime } from "../state/place-edits.ts";
import {
  hasBeginTimes,
  type OpeningKind,
  openingKind,
  openingText,
  usesClock,
} from "../state/place-times.ts";
import { changePlaceTimes } from "../state/trip-edits.ts";
import { Button } from "../widgets/button.tsx";
import { TextField } from "../widgets/fields.tsx";
import { shownTime } from "../widgets/trip/trip-form.ts";

const PAGE_ROWS = 30;

function openingLabel(instance: Instance, index: number, kind: OpeningKind): string {
  if (kind === "hours") return "Opening hours";
  const unit = usesClock(instance, index) ? undefined : timeUnit(instance);
  return unit ? `May begin (${unit})` : "May begin";
}

/** One place's visit time, its hours or windows, and its shifts. */
export function PlaceTimes({ instance, node }: { instance: Instance; node: number }): JSX.Element {
  const index = instance.nodes.indexOf(node);
  const visit = shownTime(instance, instance.visitTimes?.[index] ?? 0);
  const kinds = new Set([openingKind(instance, index)]);
  if (hasBeginTimes(instance, index)) kinds.add("beginTimes");
  return (
    <div class="place-times" key={node}>
      <TextField
        label={timeUnit(instance) ? "Visit (min)" : "Visit time"}
        value={visit > 0 ? String(visit) : ""}
        placeholder="0"
        onChange={(text) => changePlaceTimes((before) => withVisitTime(before, node, text))}
      />
      {[...kinds].map((kind) => (
        <TextField
          key={kind}
          label={openingLabel(instance, index, kind)}
          value={openingText(instance, index, kind)}
          placeholder={`any time, or ${usesClock(instance, index) ? "9:00-17:00" : "30-60"}`}
          onChange={(text) => changePlaceTimes((before) => withOpening(before, node, kind, text))}
        />
      ))}
      {(hasDays(instance) || instance.pins) && (
        <TextField
          label="Only in shifts"
          value={instance.pins?.[index]?.join(", ") ?? ""}
          placeholder="any, or 1, 3"
          onChange={(text) => changePlaceTimes((before) => withPins(before, node, text))}
        />
      )}
    </div>
  );
}

export function PlaceTimesList({ instance }: { instance: Instance }): JSX.Element {
  const [filter, setFilter] = useState("");
  const [rows, setRows] = useState(PAGE_ROWS);
  const [names, ends] = [placeNames(instance), terminalNodes(instance)];
  const places = instance.nodes
    .filter((node) => !ends.has(node))
    .map((node, _, all) => {
      const name = names.get(node);
      const isShared = instance.nodeNames.length === 0 && instance.sets.length < all.length;
      return {
        node,
        name: name && !isShared ? name : `${name ? `${name}, node` : "Node"} ${node}`,
      };
    });
  const found = places.filter(({ name }) =>
    name.toLowerCase().includes(filter.trim().toLowerCase()),
  );
  return (
    <div class="stack">
      {places.length > PAGE_ROWS && (
        <input
          type="search"
          aria-label="Find a place"
          placeholder="Find a place"
          value={filter}
          onInput={({ currentTarget }) => setFilter(currentTarget.value)}
        />
      )}
      {found.slice(0, rows).map(({ node, name }) => (
        <fieldset key={node}>
          <legend>{name}</legend>
          <PlaceTimes instance={instance} node={node} />
        </fieldset>
      ))}
      {found.length > rows && (
        <Button onClick={() => setRows(rows + 4 * PAGE_ROWS)}>
          Show more ({formatNumber(found.length - rows)} left)
        </Button>
      )}
    </div>
  );
}
