import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";

interface Props {
  label: string;
  /** Follows the label. */
  hint?: string;
  value: number | undefined;
  /** Shown when the field is empty. Without it the field may not be. */
  placeholder?: string;
  min: number;
  max?: number;
  whole?: boolean;
  onChange(value: number | undefined): void;
  /** Offered a text that is no number. True if it has taken it. */
  onText?(text: string): boolean;
  /** Stands beside the number, as a choice of unit does. */
  children?: ComponentChildren;
}

/** Passes on only valid numbers, and keeps what was typed beside the reason when it is not one. */
export function NumberField(props: Props): JSX.Element {
  const { label, hint, value, placeholder, min, max = 1e15, whole, onChange, children } = props;
  const id = useId();
  const [text, setText] = useState("");
  const [refused, setRefused] = useState(false);
  useLayoutEffect(() => {
    setText(String(value ?? ""));
    setRefused(false);
  }, [value]);

  const commit = (typed: string): void => {
    // A decimal comma is taken. "1,200" could be either, and is refused.
    const number = typed.trim() === "" ? undefined : Number(typed.replace(/,(?!\d{3}$)/, "."));
    if (Number.isNaN(number) && props.onText?.(typed)) {
      setText(String(value ?? ""));
      setRefused(false);
      return;
    }
    const valid =
      number === undefined
        ? placeholder !== undefined
        : number >= min && number <= max && (!whole || Number.isInteger(number));
    setRefused(!valid);
    if (valid && number !== value) onChange(number);
  };
  const range = props.max === undefined ? `, ${min} or more` : ` from ${min} to ${max}`;
  return (
    <div class="field">
      <div>
        <label for={id}>{label}</label>{" "}
        <span id={`${id}-hint`} class="quiet">
          {hint}
        </span>
      </div>
      <div class="with-unit">
        <input
          id={id}
          aria-describedby={hint && `${id}-hint`}
          inputMode={whole ? "numeric" : "decimal"}
          value={text}
          placeholder={placeholder}
          aria-invalid={refused}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
          onChange={({ currentTarget }) => commit(currentTarget.value)}
        />
        {children}
      </div>
      {refused && (
        <p role="alert" class="refusal">
          {`Not applied: enter a ${whole ? "whole " : ""}number${range}.`}
        </p>
      )}
    </div>
  );
}
