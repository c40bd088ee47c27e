import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";

export interface MenuGroup {
  heading: string;
  items: { label: string; disabled?: boolean; run(): unknown }[];
}

interface Props {
  label: string;
  groups: MenuGroup[];
  /** Shown below the groups, and only while the menu is open. */
  footer?(close: () => void): ComponentChildren;
}

/** A disclosure that closes on a choice, on Escape, and when the focus or a click goes elsewhere. */
export function Menu({ label, groups, footer }: Props): JSX.Element {
  const details = useRef<HTMLDetailsElement>(null);
  const [isOpen, setOpen] = useState(false);
  const close = (refocus: boolean): void => {
    if (!details.current?.open) return;
    details.current.open = false;
    setOpen(false);
    if (refocus) details.current.querySelector("summary")?.focus();
  };
  useEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal };
    const closeIfOutside = ({ target }: Event): unknown =>
      details.current?.contains(target as Node) || close(false);
    window.addEventListener("pointerdown", closeIfOutside, options);
    window.addEventListener("focusin", closeIfOutside, options);
    window.addEventListener("keydown", ({ key }) => key === "Escape" && close(true), options);
    return () => listening.abort();
  }, []);

  return (
    <details
      class="menu"
      ref={details}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary id={`${label}-menu`} class="button">
        {label}
      </summary>
      <div>
        {groups.map(({ heading, items }) => (
          <fieldset key={heading}>
            <legend class="quiet">{heading}</legend>
            {items.map((item) => (
              <button
                key={item.label}
                type="button"
                disabled={item.disabled}
                onClick={() => {
                  close(true);
                  item.run();
                }}
              >
                {item.label}
              </button>
            ))}
          </fieldset>
        ))}
        {isOpen && footer?.(() => close(true))}
      </div>
    </details>
  );
}
