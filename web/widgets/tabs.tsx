import type { ComponentChildren, JSX, TargetedKeyboardEvent } from "preact";

interface Props<Key> {
  label: string;
  /** The style sheet's name for their look. */
  look: "tab-bar" | "switch" | "chips";
  tabs: readonly Key[];
  chosen: Key;
  onChoose(key: Key): void;
  /** What a tab shows, if not its key. */
  children?(key: Key): ComponentChildren;
}

const KEY_STEPS: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

export function Tabs<Key extends string | number>(props: Props<Key>): JSX.Element {
  const { label, look, tabs, chosen, onChoose, children } = props;
  const move = (event: TargetedKeyboardEvent<HTMLDivElement>): void => {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    const index = (tabs.indexOf(chosen) + step + tabs.length) % tabs.length;
    onChoose(tabs[index] ?? chosen);
    event.currentTarget.querySelectorAll("button")[index]?.focus();
  };
  return (
    <div role="tablist" class={look} aria-label={label} onKeyDown={move}>
      {tabs.map((key) => (
        <button
          key={key}
          type="button"
          role="tab"
          aria-selected={key === chosen}
          tabIndex={key === chosen ? 0 : -1}
          onClick={() => onChoose(key)}
        >
          {children?.(key) ?? key}
        </button>
      ))}
    </div>
  );
}
