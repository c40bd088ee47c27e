import type { ComponentChildren, JSX } from "preact";

interface Props {
  onClick(): unknown;
  primary?: boolean;
  disabled?: boolean;
  children: ComponentChildren;
}

export function Button({ onClick, primary, disabled, children }: Props): JSX.Element {
  return (
    <button
      type="button"
      class={primary ? "primary" : undefined}
      disabled={disabled}
      onClick={() => onClick()}
    >
      {children}
    </button>
  );
}
