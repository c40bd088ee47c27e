// What the map needs of the streets. It is fetched from the worker when it is first looked at.
import { signal } from "@preact/signals";
import {
  type Leg,
  legKey,
  type PlacedLeg,
  placedLegs,
  pointsOf,
} from "../../../lib/model/streets.ts";
import type { Instance, Point, Streets } from "../../../lib/model/types.ts";
import type { Scenery } from "../../../lib/streets/scenery.ts";
import { complain } from "../notice.ts";
import { withStreets } from "./jobs.ts";

/** A long run of a large problem would otherwise collect the lines of all its pairs. */
const MOST_LINES_KEPT = 20_000;

/** Rises whenever lines or scenery have come. */
const arrivals = signal(0);

/** Reports a fault, unless the worker was only stopped for another job; then it tries again. */
function fetchAgainAfter(error: unknown, forget: () => void): void {
  if (!/was stopped/.test(String(error))) {
    complain("Could not draw the streets")(error);
    return;
  }
  forget();
  arrivals.value += 1;
}

class Lines {
  readonly #streets: Streets;
  readonly #known: Map<string, Point[]>;
  /** Set from the first missing leg until its lines have come. The picture then asks again. */
  #wanted: PlacedLeg[] | undefined;

  constructor(streets: Streets) {
    this.#streets = streets;
    this.#known = new Map(streets.paths?.map((path) => [legKey(path), pointsOf(path)]));
  }

  of(instance: Instance, legs: Leg[]): Point[][] {
    const missing = legs.filter((leg) => !this.#known.has(legKey(leg)));
    if (missing.length > 0 && this.#streets.map) {
      const placed = placedLegs(instance, missing);
      if (this.#wanted) this.#wanted.push(...placed);
      else void this.#fetch(placed);
    }
    return legs.map((leg) => this.#known.get(legKey(leg)) ?? []);
  }

  async #fetch(wanted: PlacedLeg[]): Promise<void> {
    const { mode, map } = this.#streets;
    this.#wanted = wanted;
    try {
      // By the time that the job begins, the other routes of the picture have added their legs.
      const paths = await withStreets((services) => {
        const legs = new Map(wanted.map((leg) => [legKey(leg), leg]));
        return services.paths(mode, [...legs.values()]);
      }, map);
      if (this.#known.size > MOST_LINES_KEPT) this.#known.clear();
      for (const path of paths) this.#known.set(legKey(path), pointsOf(path));
      this.#wanted = undefined;
      arrivals.value += 1;
    } catch (error) {
      fetchAgainAfter(error, () => {
        this.#wanted = undefined;
      });
    }
  }
}

/** An instance gets new `streets` whenever it is routed, so these lines hold as long as they do. */
const lines = new WeakMap<Streets, Lines>();

/** For each leg, its points along the streets. None until they have come. */
export function linesOf(instance: Instance, legs: Leg[]): Point[][] {
  const { streets } = instance;
  if (!streets) return [];
  void arrivals.value;
  if (!lines.has(streets)) lines.set(streets, new Lines(streets));
  return lines.get(streets)?.of(instance, legs) ?? [];
}

const scenery = signal<{ map: string; features: Scenery } | null>(null);
let askedFor: string | undefined;

/** Absent until it has come. */
export function sceneryOf({ streets }: Instance): Scenery | undefined {
  const map = streets?.map;
  if (!map || scenery.value?.map === map) return map ? scenery.value?.features : undefined;
  void arrivals.value;
  if (askedFor === map) return undefined;
  askedFor = map;
  withStreets((services) => services.scenery(), map).then(
    (features) => {
      scenery.value = { map, features };
    },
    (error: unknown) =>
      fetchAgainAfter(error, () => {
        askedFor = undefined;
      }),
  );
  return undefined;
}
