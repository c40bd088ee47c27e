// The terms of the whole trip, and those of one day. Each change applies at once.

import type { ComponentChildren, JSX } from "preact";
import { findPlace, placesOf } from "../../lib/model/find-place.ts";
import { endOfShift } from "../../lib/model/measures.ts";
import { convert } from "../../lib/model/quantities.ts";
import { withOwnRow } from "../../lib/model/shift-edits.ts";
import { shiftOf } from "../../lib/model/shifts.ts";
import { endKeyword, inOwnSet, timeUnit } from "../../lib/model/trip.ts";
import type { Instance, ShiftRow } from "../../lib/model/types.ts";
import { budgetUnit } from "../../lib/model/wording.ts";
import { dayLabel } from "../../lib/plan/wording.ts";
import { Notice } from "../panels/notice.tsx";
import { editNodes, renameInstance } from "../state/editing.ts";
import { notice } from "../state/notice.ts";
import { WorkFields, WorkStreets } from "../tabs/trip-details.tsx";
import { Button } from "../widgets/button.tsx";
import { Dialog } from "../widgets/dialog.tsx";
import { TextField } from "../widgets/fields.tsx";
import { NumberField } from "../widgets/number-field.tsx";
import { type Picked, PlacePicker } from "../widgets/place-picker.tsx";
import { BreakInput } from "../widgets/trip/day-fields.tsx";
import { SpanField } from "../widgets/trip/span-field.tsx";
import { EndPicker, questionsFor } from "../widgets/trip/trip-fields.tsx";
import { endChoice, namedPlaces, onlyNodeOf, visitTimesIn } from "../widgets/trip/trip-form.ts";
import { openDialog } from "./choice.ts";
import { decide } from "./deciding.ts";
import { searchLongerNext } from "./planning.ts";

function close(): void {
  openDialog.value = null;
  // It was about a field that is now gone.
  if (notice.value?.isError) notice.value = null;
}

function TermsDialog({
  title,
  action,
  children,
}: {
  title: string;
  action?: ComponentChildren;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <Dialog
      title={title}
      footer={
        <>
          <Notice />
          <div class="row">
            <Button primary onClick={close}>
              Done
            </Button>
            {action}
          </div>
        </>
      }
      onClose={close}
    >
      <div class="answers stack">{children}</div>
    </Dialog>
  );
}

/** The place gets a set of its own, whose id `use` puts where it belongs. */
function makeEnd(picked: Picked, use: (instance: Instance, setId: number) => Instance): void {
  if (picked === undefined) return;
  void editNodes((before) => {
    const own = inOwnSet(before, findPlace(placesOf(before), picked, "end", []), "an end", []);
    return use(own.instance, own.setId);
  });
}

function StartPicker({
  instance,
  setId,
  use,
}: {
  instance: Instance;
  setId: number;
  use: Parameters<typeof makeEnd>[1];
}): JSX.Element {
  const node = onlyNodeOf(instance, setId);
  return (
    <PlacePicker
      label="Start at"
      value={node}
      places={namedPlaces(instance)}
      words={node === undefined ? [[undefined, "The file's start"]] : []}
      onChange={(picked) => makeEnd(picked, use)}
    />
  );
}

function searchAgain(): void {
  close();
  searchLongerNext();
  void decide((trip) => trip);
}

export function TripDialog({ instance }: { instance: Instance }): JSX.Element {
  const [first, more] = questionsFor(instance, visitTimesIn(instance).length > 1);
  const withStart = (before: Instance, startSet: number): Instance => ({
    ...before,
    startSet,
    endSet: before.endSet === before.startSet ? startSet : before.endSet,
  });
  return (
    <TermsDialog
      title="The whole trip"
      action={<Button onClick={searchAgain}>Look for a better plan</Button>}
    >
      <StartPicker instance={instance} setId={instance.startSet} use={withStart} />
      <WorkFields instance={instance} only={first} />
      <WorkStreets instance={instance} />
      <details class="stack">
        <summary>End, break and more</summary>
        <WorkFields instance={instance} only={more} />
        <TextField
          label="Name"
          value={instance.name}
          onChange={(name) => renameInstance(name || instance.name)}
        />
      </details>
    </TermsDialog>
  );
}

export function DayDialog({
  instance,
  number,
}: {
  instance: Instance;
  number: number;
}): JSX.Element {
  const shift = shiftOf(instance, number);
  const until = endOfShift(instance, shift);
  const change = (row: ShiftRow): Promise<void> =>
    editNodes((before) => withOwnRow(before, number, row));
  const changeEnd = (picked: Picked): void => {
    const withEnd = (before: Instance, endSet: number): Instance =>
      withOwnRow(before, number, { endSet, endAnywhere: undefined });
    if (!endKeyword(picked)) makeEnd(picked, withEnd);
    else if (picked === "anywhere") void change({ endSet: undefined, endAnywhere: true });
    else {
      // In a trip that returns, a shift without an end of its own follows its start.
      const returns = instance.endSet === instance.startSet && !instance.endAnywhere;
      void change({ endSet: returns ? undefined : shift.startSet, endAnywhere: undefined });
    }
  };
  const { name, date, ...own } = instance.shifts?.[number - 1] ?? {};
  return (
    <TermsDialog title={dayLabel(instance, number)}>
      <StartPicker
        instance={instance}
        setId={shift.startSet}
        use={(before, startSet) => withOwnRow(before, number, { startSet })}
      />
      <EndPicker
        value={endChoice(instance, shift)}
        places={namedPlaces(instance)}
        onChange={changeEnd}
      />
      {until === undefined ? (
        <NumberField
          label="Limit"
          hint={budgetUnit(instance)}
          value={shift.budget}
          min={0}
          onChange={(budget) => change({ budget })}
        />
      ) : (
        <>
          <SpanField
            span={[shift.departure ?? 0, until]}
            onChange={([departure, to]) =>
              change({
                departure,
                budget: convert(to - departure, "min", timeUnit(instance) ?? "min"),
              })
            }
          />
          <BreakInput
            value={shift.breakTime}
            onChange={(span) => change({ breakTime: span ?? (instance.breakTime && [0, 0]) })}
          />
        </>
      )}
      {Object.keys(own).length > 0 && (
        <Button
          onClick={() =>
            change(Object.fromEntries(Object.keys(own).map((key) => [key, undefined])))
          }
        >
          Use the terms of the whole trip
        </Button>
      )}
    </TermsDialog>
  );
}
