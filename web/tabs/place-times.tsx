import type { JSX } from "preact";
import { timeUnit } from "../../lib/model/trip.ts";
import type { Instance } from "../../lib/model/types.ts";
import { withOpening, withVisitTime } from "../state/place-edits.ts";
import {
  hasBeginTimes,
  type OpeningKind,
  openingKind,
  openingText,
  usesClock,
} from "../state/place-times.ts";
import { changePlaceTimes } from "../state/trip-edits.ts";
import { TextField } from "../widgets/fields.tsx";
import { shownTime } from "../widgets/trip/trip-form.ts";

function openingLabel(instance: Instance, index: number, kind: OpeningKind): string {
  if (kind === "hours") return "Opening hours";
  const unit = usesClock(instance, index) ? undefined : timeUnit(instance);
  return unit ? `May begin (${unit})` : "May begin";
}

interface Props {
  instance: Instance;
  node: number;
}

/** One place's visit time, and its hours or windows. */
export function PlaceTimes({ instance, node }: Props): JSX.Element {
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
    </div>
  );
}
