import { signal } from "@preact/signals";

export const SET_COLOUR_COUNT = 7;

export interface Theme {
  paper: string;
  ink: string;
  current: string;
  sets: string[];
}

const darkScheme = matchMedia("(prefers-color-scheme: dark)");

/** Changes whenever the colours in the style sheet do. */
export const isDark = signal(darkScheme.matches);
darkScheme.addEventListener("change", () => {
  isDark.value = darkScheme.matches;
});

/** The style sheet's colours, which a canvas cannot name by variable. */
export function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  return {
    paper: colour("paper"),
    ink: colour("ink"),
    current: colour("current"),
    sets: Array.from({ length: SET_COLOUR_COUNT }, (_, index) => colour(`set-${index}`)),
  };
}
