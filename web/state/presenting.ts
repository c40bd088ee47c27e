import { signal } from "@preact/signals";
import { lesson } from "./lesson-mode.ts";
import { isTextField } from "./typing.ts";

/** Large type, and keys for the main buttons. */
export const presenting = signal(false);
presenting.subscribe((on) => document.documentElement.classList.toggle("presenting", on));

/** The buttons' `shortcut`, by key. */
const SHORTCUTS: Record<string, string> = {
  r: "run",
  s: "step",
  n: "next",
  arrowleft: "back",
  pageup: "back",
};
/** A clicker's one button sends Page Down or, from other makers, the right arrow. */
const ONWARD_KEYS = ["pagedown", "arrowright", " "];

/** Whether the focused element, or something open, has its own use for the key. */
function isTaken({
  target,
  key,
  defaultPrevented,
  ctrlKey,
  metaKey,
  altKey,
}: KeyboardEvent): boolean {
  if (defaultPrevented || ctrlKey || metaKey || altKey || isTextField(target)) return true;
  if (document.querySelector("dialog[open], .menu[open]")) return true;
  if (!(target instanceof Element)) return false;
  if (key === " ") return target.matches("button, summary, select");
  return target.matches(key.startsWith("Arrow") ? "select, [type=range]" : "select");
}

/** The step's cue, or else Next. Nothing while the step is being set up, since that would skip it. */
function onwardButton(): HTMLElement | null {
  if (document.querySelector('.stage[aria-busy="true"]')) return null;
  return document.querySelector("[data-cue]:enabled") ?? buttonFor("next");
}

const buttonFor = (shortcut?: string): HTMLElement | null =>
  document.querySelector(`[data-shortcut="${shortcut}"]`);

/** Works while presenting, and in any lesson. */
export function pressShortcut(event: KeyboardEvent): void {
  if (isTaken(event) || !(presenting.value || lesson.value)) return;
  const key = event.key.toLowerCase();
  if (key === "escape") presenting.value = false;
  if (lesson.value && ONWARD_KEYS.includes(key)) {
    event.preventDefault();
    // A button that is held a little too long must not rush through the steps.
    if (!event.repeat) onwardButton()?.click();
    return;
  }
  const button = buttonFor(SHORTCUTS[key]);
  if (!button) return;
  event.preventDefault();
  button.click();
}
