import type { ComponentChildren, JSX } from "preact";
import { useRef } from "preact/hooks";

interface Props {
  id?: string;
  onClick(): unknown;
  primary?: boolean;
  disabled?: boolean;
  /** For a button that stays down. */
  pressed?: boolean;
  /** Its name, where its text alone does not say enough. */
  label?: string;
  /** Its key presses it in a lesson and while presenting: see state/presenting.ts. */
  shortcut?: "run" | "step" | "next" | "back";
  /** A clicker presses this one next. A step that has no cue goes on to the next step. */
  isCue?: boolean;
  children: ComponentChildren;
}

export function Button(props: Props): JSX.Element {
  const { id, onClick, primary, disabled, pressed, label, shortcut, isCue, children } = props;
  return (
    <button
      id={id}
      type="button"
      class={primary ? "primary" : undefined}
      disabled={disabled}
      aria-pressed={pressed}
      aria-label={label}
      data-shortcut={shortcut}
      data-cue={isCue || undefined}
      onClick={() => onClick()}
    >
      {children}
    </button>
  );
}

interface FileProps {
  /** What the file is, as the name of the hidden field. */
  label: string;
  onPick(file: File): unknown;
  children: string;
}

export function FileButton(props: FileProps): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button onClick={() => picker.current?.click()}>{props.children}</Button>
      <input
        ref={picker}
        type="file"
        aria-label={props.label}
        hidden
        onChange={({ currentTarget }) => {
          const [file] = currentTarget.files ?? [];
          if (file) props.onPick(file);
          // Otherwise picking the same file again, after mending it, would do nothing.
          currentTarget.value = "";
        }}
      />
    </>
  );
}
