import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { choosePlace } from "./choice.ts";

interface Props {
  node: number;
  title: string;
  children: ComponentChildren;
}

/** For one place. It stands apart from the list, which a change may put in a new order. */
export function Card({ node, title, children }: Props): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus({ preventScroll: true }), [node]);
  const close = (): void => {
    choosePlace(null);
    const back =
      document.getElementById(`place-${node}`) ??
      document.querySelector<HTMLElement>(".chips [tabindex='0']");
    back?.focus({ preventScroll: true });
  };
  return (
    <section
      class="place-card stack"
      aria-label="The chosen place"
      onKeyDown={({ key }) => key === "Escape" && close()}
    >
      <div class="row">
        <h3 ref={heading} tabIndex={-1}>
          {title}
        </h3>
        <button type="button" class="bare" aria-label="Close the place" onClick={close}>
          ✕
        </button>
      </div>
      {children}
    </section>
  );
}
