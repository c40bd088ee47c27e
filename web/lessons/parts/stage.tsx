import type { ComponentChildren, JSX } from "preact";

interface StageProps {
  /** "aside": a picture with its figures. "ordered": the same above an order. "panes": equals. */
  layout: "aside" | "aside ordered" | "panes" | "rows" | "dotted";
  /** What the stage shows now, in a sentence made from its own numbers. */
  outcome: string;
  actions?: ComponentChildren;
  children: ComponentChildren;
}

export function Stage({ layout, outcome, actions, children }: StageProps): JSX.Element {
  return (
    <>
      <div class={`stage ${layout}`}>{children}</div>
      <div class="actions row">{actions}</div>
      <p class="outcome" role="status">
        {outcome}
      </p>
    </>
  );
}

interface PaneProps {
  title: string;
  figure: string;
  isFault?: boolean;
  children: ComponentChildren;
}

/** One of the things that a step compares. */
export function Pane({ title, figure, isFault, children }: PaneProps): JSX.Element {
  return (
    <section class="pane" aria-label={title}>
      <h3>
        {title} <b class={isFault ? "score fault" : "score"}>{figure}</b>
      </h3>
      {children}
    </section>
  );
}
