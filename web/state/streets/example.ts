// An invented town, which opens beside the plan that straight lines would give.

import extract from "../../../instances/river-town.osm?raw";
import { withoutStreets } from "../../../lib/model/streets.ts";
import type { Instance } from "../../../lib/model/types.ts";
import { browserPlatform } from "../../../lib/runtime/browser/platform.ts";
import { startSolving } from "../../../lib/runtime/solving.ts";
import { RIVER_TOWN } from "../examples.ts";
import { tell } from "../notice.ts";
import { previous } from "../running.ts";
import { withServices } from "../services.ts";
import { instance } from "../work.ts";
import { describeStraightPlan } from "./changing.ts";
import { routed } from "./routing.ts";

const ITERATIONS = 20_000;

export async function onStreets(places: Instance): Promise<Instance> {
  return { ...(await routed(places, { streets: extract })).instance, name: RIVER_TOWN };
}

export async function showStraightPlan(town: Instance): Promise<void> {
  const straight = withoutStreets(town);
  const { routes } = await startSolving(browserPlatform, straight, { iterations: ITERATIONS })
    .result;
  const tour = await withServices((services) => services.check(straight, routes));
  const verdict = await describeStraightPlan(town, tour);
  if (instance.value !== town) return;
  previous.value = { tour, instance: straight };
  tell(`This river has only two bridges. ${verdict}`);
}
