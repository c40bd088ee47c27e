// An extract's named places by kind, to tick and to start from.

import { type Signal, useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { folded } from "../../../lib/model/find-place.ts";
import { counted } from "../../../lib/model/notes.ts";
import { CREDIT, CREDIT_LINK } from "../../../lib/model/streets.ts";
import { LIMITS } from "../../../lib/model/types.ts";
import { tableOf } from "../../../lib/streets/attraction-table.ts";
import { boxAround, sizeOf } from "../../../lib/streets/box.ts";
import { type Attraction, KINDS, type Kind } from "../../../lib/streets/kinds.ts";
import { openBytes, tryOpening } from "../../state/opening.ts";
import { type Offer, offer } from "../../state/streets/load.ts";
import { Button } from "../../widgets/button.tsx";
import { Dialog } from "../../widgets/dialog.tsx";
import { Check, Choice } from "../../widgets/fields.tsx";
import { Fold } from "../../widgets/fold.tsx";
import { NumberField } from "../../widgets/number-field.tsx";

/** Of a list. More are slow to show, and of no use to scroll through. */
const MOST_LISTED = 300;
const USUAL_KM = 3;
const STARTS: Kind[] = ["hotel", "station"];

const kilometresBetween = (a: Attraction, b: Attraction): number =>
  Math.hypot(...sizeOf(boxAround([a, b])));

function toggled<Item>(chosen: Signal<Set<Item>>, items: Item[], isOn: boolean): void {
  const changed = new Set(chosen.value);
  for (const item of items) isOn ? changed.add(item) : changed.delete(item);
  chosen.value = changed;
}

/** A station or hotel in the middle of all places. */
function likelyStart(all: Attraction[]): Attraction | undefined {
  const median = (values: number[]): number => values.sort((a, b) => a - b)[all.length >> 1] ?? 0;
  const middle = { x: median(all.map(({ x }) => x)), y: median(all.map(({ y }) => y)) };
  const offMiddle = (place: Attraction): number =>
    Math.hypot(place.x - middle.x, place.y - middle.y) + (STARTS.includes(place.kind) ? 0 : 1);
  return all.reduce((best, place) => (offMiddle(place) < offMiddle(best) ? place : best));
}

function StartField(props: {
  all: Attraction[];
  start: Signal<Attraction | undefined>;
}): JSX.Element {
  const { all, start } = props;
  const sought = useSignal("");
  const text = folded(sought.value);
  const names = useMemo(() => all.map(({ name }) => folded(name)), [all]);
  const matching = (wanted: string): Attraction[] =>
    all.filter((place, index) =>
      wanted ? names[index]?.includes(wanted) : STARTS.includes(place.kind),
    );
  const listed = new Set([start.value ?? [], matching(text).slice(0, MOST_LISTED)].flat());
  return (
    <>
      <label class="field wide">
        Find a start
        <input
          type="search"
          placeholder="part of a name"
          onInput={({ currentTarget }) => {
            sought.value = currentTarget.value;
            if (sought.value) start.value = matching(folded(sought.value))[0] ?? start.value;
          }}
        />
      </label>
      <Choice
        label="Start at"
        value={start.value}
        choices={[...listed].map((place) => [place, `${place.name} (${place.kind})`] as const)}
        onChange={(place) => {
          start.value = place;
        }}
      />
    </>
  );
}

interface KindProps {
  kind: Kind;
  places: Attraction[];
  ticked: Signal<Set<Attraction>>;
  anyOneOf: Signal<Set<Kind>>;
}

function KindList({ kind, places, ticked, anyOneOf }: KindProps): JSX.Element {
  const isOpen = useSignal(false);
  const count = places.filter((place) => ticked.value.has(place)).length;
  return (
    <fieldset class="kind" aria-label={KINDS[kind].many}>
      <div class="row kind-head">
        <Check
          label={`${KINDS[kind].many} (${places.length.toLocaleString("en")})`}
          value={count > 0}
          onChange={(isOn) => toggled(ticked, places, isOn)}
        />
        {count > 1 && (
          <Check
            label={`Any one ${kind}`}
            value={anyOneOf.value.has(kind)}
            onChange={(isOn) => toggled(anyOneOf, [kind], isOn)}
          />
        )}
      </div>
      <Fold title={count > 0 ? `${count} ticked` : "Choose some"} isOpen={isOpen}>
        <ul>
          {places.slice(0, MOST_LISTED).map((place, index) => (
            <li key={index}>
              <Check
                label={place.name}
                value={ticked.value.has(place)}
                onChange={(isOn) => toggled(ticked, [place], isOn)}
              />
              <span class="quiet">{place.hours}</span>
            </li>
          ))}
          {places.length > MOST_LISTED && <li>Choose a shorter distance to see the others.</li>}
        </ul>
      </Fold>
    </fieldset>
  );
}

function close(): void {
  offer.value = null;
}

export function AttractionsDialog({ extract, attractions, notFor }: Offer): JSX.Element {
  const start = useSignal(useMemo(() => likelyStart(attractions), [attractions]));
  const within = useSignal<number | undefined>(USUAL_KM);
  const ticked = useSignal(new Set<Attraction>());
  const anyOneOf = useSignal(new Set<Kind>());
  const near = useMemo(() => {
    const [from, most] = [start.value, within.value ?? Number.POSITIVE_INFINITY];
    return attractions.filter(
      (place) => from && place !== from && kilometresBetween(from, place) <= most,
    );
  }, [attractions, start.value, within.value]);
  const places = near.filter((place) => ticked.value.has(place));
  const isTooMany = places.length >= LIMITS.matrixNodes;
  const goOn = (): Promise<void> => {
    close();
    const table = tableOf({ start: start.value, places, anyOneOf: [...anyOneOf.value] });
    const name = `${extract.name.replace(/(\.(osm|pbf|json|xml))+$/i, "")}.csv`;
    return tryOpening(name, (isLatest) =>
      openBytes(new TextEncoder().encode(table), name, isLatest, {
        answers: { streets: extract },
      }),
    );
  };
  const footer = (
    <div class="row">
      <Button primary disabled={places.length === 0 || isTooMany} onClick={goOn}>
        Go on
      </Button>
      <Button onClick={close}>Cancel</Button>
      <p aria-live="polite">
        {places.length > 0 ? counted(places.length, "place") : "Tick what you would like to see"}
        {isTooMany && `, but streets take at most ${LIMITS.matrixNodes.toLocaleString("en")}`}.
      </p>
    </div>
  );
  return (
    <Dialog title={`Places in ${extract.name}`} large footer={footer} onClose={close}>
      {notFor && <p>This extract does not cover the places of {notFor}, but it has its own.</p>}
      <div class="answers starts stack">
        <StartField all={attractions} start={start} />
        <NumberField
          label="Places within"
          hint="km of the start"
          value={within.value}
          placeholder="any distance"
          min={0}
          onChange={(kilometres) => {
            within.value = kilometres;
          }}
        />
      </div>
      <div class="kinds">
        {(Object.keys(KINDS) as Kind[]).map((kind) => {
          const own = near.filter((place) => place.kind === kind);
          return (
            own.length > 0 && <KindList key={kind} {...{ kind, ticked, anyOneOf }} places={own} />
          );
        })}
      </div>
      <p class="quiet">
        <a href={CREDIT_LINK} target="_blank" rel="noreferrer">
          {CREDIT}
        </a>
      </p>
    </Dialog>
  );
}
