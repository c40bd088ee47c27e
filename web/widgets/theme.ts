import { computed, signal } from "@preact/signals";

export const SET_COLOUR_COUNT = 7;
export const ROUTE_COLOUR_COUNT = 6;

export interface Theme {
  paper: string;
  ink: string;
  quiet: string;
  line: string;
  accent: string;
  current: string;
  sets: string[];
  routes: string[];
  water: string;
  park: string;
  street: string;
  road: string;
}

const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const lessMotion = matchMedia("(prefers-reduced-motion: reduce)");

export const isDark = signal(darkScheme.matches);
export const reducedMotion = signal(lessMotion.matches);
for (const [query, state] of [
  [darkScheme, isDark],
  [lessMotion, reducedMotion],
] as const) {
  query.addEventListener("change", () => {
    state.value = query.matches;
  });
}
isDark.subscribe((dark) => document.documentElement.classList.toggle("dark", dark));

/** The style sheet's `--least-text` in pixels, for the lettering of a canvas. */
export const leastText = signal(0);
const ruler = document.body.appendChild(document.createElement("div"));
ruler.style.cssText = "position: fixed; width: var(--least-text)";
new ResizeObserver(([entry]) => {
  leastText.value = entry?.contentRect.width ?? 0;
}).observe(ruler);

/** The style sheet's colours, which a canvas cannot name by variable. */
export const theme = computed((): Theme => {
  void isDark.value;
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim();
  return {
    paper: colour("paper"),
    ink: colour("ink"),
    quiet: colour("quiet"),
    line: colour("line"),
    accent: colour("accent"),
    current: colour("current"),
    water: colour("water"),
    park: colour("park"),
    street: colour("street"),
    road: colour("road"),
    sets: Array.from({ length: SET_COLOUR_COUNT }, (_, index) => colour(`set-${index}`)),
    routes: Array.from({ length: ROUTE_COLOUR_COUNT }, (_, index) => colour(`route-${index}`)),
  };
});
