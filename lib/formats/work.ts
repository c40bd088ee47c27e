import * as v from "valibot";
import { type PlanState, usualView, VIEWS, type View } from "../model/plan-state.ts";
import { routesOf } from "../model/routes.ts";
import {
  ALGORITHMS,
  type GivenPlan,
  type GivenRoute,
  type Instance,
  type SolveOptions,
} from "../model/types.ts";
import { Id, InstanceJson, instanceFromJson, instanceToJson } from "./instance-json.ts";
import { conform, stamp } from "./json.ts";
import { RouteJson } from "./result-json.ts";

/** All that is on the page: what a share link, its file and the browser's storage hold. */
export interface SavedWork {
  instance: Instance;
  options: SolveOptions;
  /** The best, if there was one. */
  tour?: GivenPlan;
  /** If absent, the usual one for the instance. */
  view?: View;
  /** Absent until the Plan view has been shown. */
  plan?: PlanState;
}

const SettingsJson = {
  algorithm: v.optional(v.picklist(ALGORITHMS)),
  seconds: v.optional(v.number()),
  iterations: v.optional(v.number()),
  workers: v.optional(v.number()),
  tighten: v.optional(v.boolean()),
};

const WorkJson = v.object({
  ...stamp("sopmv-work", [1, 2, 3]),
  instance: InstanceJson,
  options: v.object({
    ...SettingsJson,
    seed: v.optional(v.number()),
    paper: v.optional(
      v.object({
        startTemperature: v.number(),
        cooling: v.number(),
        iterationsPerLevel: v.number(),
        penalty: v.number(),
      }),
    ),
  }),
  tour: v.optional(v.array(Id)),
  routes: v.optional(v.array(RouteJson)),
  view: v.optional(v.picklist(VIEWS)),
  plan: v.optional(
    v.object({
      routes: v.array(v.required(RouteJson)),
      kept: v.array(Id),
      skipped: v.array(Id),
      done: v.array(Id),
      isSettled: v.boolean(),
    }),
  ),
});

export function workFromJson(json: unknown): SavedWork {
  const { instance, options, tour, routes, view, plan } = conform(WorkJson, json);
  return { instance: instanceFromJson(instance), options, tour: routes ?? tour, view, plan };
}

export function workToText({ instance, options, tour, view, plan }: SavedWork): string {
  const json = instanceToJson(instance);
  // Version 1 has no shifts beside the nodes, which an instance of an earlier version does not need.
  const namesShifts = json.version >= 3 && typeof tour?.[0] === "object";
  const ownView = view === usualView(instance) ? undefined : view;
  return JSON.stringify({
    format: "sopmv-work",
    version: (plan ?? ownView) ? 3 : namesShifts ? 2 : 1,
    instance: json,
    options,
    ...(namesShifts
      ? { routes: routesOf({ routes: tour as GivenRoute[] }) }
      : { tour: tour?.flatMap((item) => (typeof item === "number" ? item : item.nodes)) }),
    view: ownView,
    plan,
  });
}
