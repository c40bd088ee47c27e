import type { Signal } from "@preact/signals";
import type { JSX } from "preact";
import { Button } from "../../widgets/button.tsx";

interface Props {
  label: string;
  /** Counts from 1. */
  count: Signal<number>;
  isDone: boolean;
}

/** Builds a picture up one piece at a time, and then offers to start over. */
export function Stepper({ label, count, isDone }: Props): JSX.Element {
  const advance = (): void => {
    count.value = isDone ? 1 : count.value + 1;
  };
  return (
    <Button primary shortcut="step" isCue={!isDone} onClick={advance}>
      {isDone ? "Start over" : label}
    </Button>
  );
}
