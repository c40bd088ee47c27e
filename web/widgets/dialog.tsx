import type { ComponentChildren, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";

interface Props {
  title: string;
  /** Keeps its size whatever it holds, so that its buttons never move under a finger. */
  large?: boolean;
  /** Stays in view while the rest scrolls. */
  footer: ComponentChildren;
  onClose(): void;
  children: ComponentChildren;
}

export function Dialog({ title, large, footer, onClose, children }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    // A browser gives the focus back only for a dialog that is closed, and not for one that is removed.
    return () =>
      queueMicrotask(
        () =>
          document.activeElement === document.body &&
          opener instanceof HTMLElement &&
          opener.focus(),
      );
  }, []);
  return (
    <dialog ref={dialog} class={large ? "large" : undefined} onClose={onClose} aria-labelledby={id}>
      <div class="stack scrolls">
        <h2 id={id} tabIndex={-1}>
          {title}
        </h2>
        {children}
      </div>
      <div class="stack">{footer}</div>
    </dialog>
  );
}
