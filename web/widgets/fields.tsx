import type { JSX } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";

interface ChoiceProps<T> {
  label: string;
  value: T;
  choices: readonly (readonly [value: T, text: string])[];
  onChange(value: T): void;
}

export function Choice<T>({ label, value, choices, onChange }: ChoiceProps<T>): JSX.Element {
  const id = useId();
  const choose = (index: number): void => {
    const choice = choices[index];
    if (choice) onChange(choice[0]);
  };
  return (
    <div class="field wide">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={choices.findIndex(([other]) => other === value)}
        onChange={({ currentTarget }) => choose(Number(currentTarget.value))}
      >
        {choices.map(([, text], index) => (
          <option key={index} value={index}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

interface Props<T> {
  label: string;
  value: T;
  onChange(value: T): void;
}

export function TextField({ label, value, onChange }: Props<string>): JSX.Element {
  const [text, setText] = useState(value);
  useLayoutEffect(() => setText(value), [value]);
  const id = useId();
  return (
    <div class="field wide">
      <label for={id}>{label}</label>
      <input
        id={id}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
        onChange={({ currentTarget }) => onChange(currentTarget.value.trim())}
      />
    </div>
  );
}

export function Check({ label, value, onChange }: Props<boolean>): JSX.Element {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={value}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      {label}
    </label>
  );
}
