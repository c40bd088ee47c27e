import template from "../../instances/places-template.csv?raw";
import town from "../../instances/tourist-town.sop?raw";
import type { Instance } from "../../lib/model/types.ts";
import { download } from "./download.ts";
import { extra, NEEDS_NETWORK } from "./extras.ts";
import { withServices } from "./services.ts";

/** It has streets too: see streets/example.ts. */
export const RIVER_TOWN = "River town";

/** All but the first are loaded when they are wanted. */
export const EXAMPLES = {
  "Tourist town": async () => ({ default: town }),
  "Road maintenance": () => import("../../instances/road-maintenance.sop?raw"),
  "Two-day city trip": () => import("../../instances/two-day-city-trip.json?raw"),
  "A crew's shifts": () => import("../../instances/crew-shifts.json?raw"),
  [RIVER_TOWN]: () => import("../../instances/river-town.csv?raw"),
  "Forty islands": () => import("../../instances/forty-islands.sop?raw"),
  "200 random nodes": () => import("../../instances/random-200.sop?raw"),
  "1,000 random nodes": () => import("../../instances/random-1000.sop?raw"),
};
export type ExampleTitle = keyof typeof EXAMPLES;
for (const load of Object.values(EXAMPLES)) extra(load);

export const FIRST_EXAMPLE: ExampleTitle = "Tourist town";

export const isExample = (title: string | undefined): title is ExampleTitle =>
  title !== undefined && Object.hasOwn(EXAMPLES, title);

export async function readExample(title: ExampleTitle): Promise<Instance> {
  const { default: text } = await EXAMPLES[title]().catch(() => {
    throw new Error(NEEDS_NETWORK);
  });
  const bytes = new TextEncoder().encode(text);
  const opened = await withServices((services) => services.open(bytes, {}));
  if (opened.kind !== "draft" || !opened.instance) throw new Error("the example is damaged");
  return opened.instance;
}

export function downloadTemplate(): void {
  download("places-template.csv", template);
}
