import type { JSX, TargetedKeyboardEvent } from "preact";
import { TABS, tab } from "../state/work.ts";

const KEY_STEPS: Record<string, number> = { ArrowRight: 1, ArrowLeft: TABS.length - 1 };

export function TabBar(): JSX.Element {
  const move = (event: TargetedKeyboardEvent<HTMLDivElement>): void => {
    const step = KEY_STEPS[event.key];
    if (step === undefined) return;
    const index = (TABS.indexOf(tab.value) + step) % TABS.length;
    tab.value = TABS[index] ?? tab.value;
    event.currentTarget.querySelectorAll("button")[index]?.focus();
  };
  return (
    <div role="tablist" aria-label="Views" onKeyDown={move}>
      {TABS.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          aria-selected={tab.value === name}
          tabIndex={tab.value === name ? 0 : -1}
          onClick={() => {
            tab.value = name;
          }}
        >
          {name}
        </button>
      ))}
    </div>
  );
}
