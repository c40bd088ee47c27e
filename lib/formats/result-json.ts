import * as v from "valibot";
import { InputError } from "../model/errors.ts";
import type { Instance, Result } from "../model/types.ts";
import type { Claim } from "./claim.ts";
import { Amount, Id, InstanceJson, instanceFromJson, instanceToJson } from "./instance-json.ts";
import { conform, formatJson, unknownVersion } from "./json.ts";

export const RouteJson = v.object({
  shift: v.optional(v.pipe(Id, v.minValue(1))),
  nodes: v.array(Id),
});

const ResultJson = v.object({
  format_version: v.optional(v.literal(1, unknownVersion([1]))),
  nodes: v.optional(v.array(Id)),
  routes: v.optional(v.array(RouteJson)),
  profit: v.nullish(Amount),
  length: v.nullish(Amount),
  budget: v.optional(Amount),
  mandatory: v.optional(v.array(Id)),
  instance: v.optional(InstanceJson),
});

export function claimFromJson(json: unknown): Claim {
  const { instance, routes, ...claim } = conform(ResultJson, json);
  const ofRoutes = routes?.flatMap((route) => route.nodes);
  const nodes = claim.nodes ?? ofRoutes;
  if (!nodes) throw new InputError("nodes is missing");
  // A program from before there were routes edits only `nodes`.
  const agree = ofRoutes?.join() === nodes.join();
  const contradictory = (routes?.length ?? 0) > 1 && !agree;
  return {
    ...claim,
    nodes,
    ...(agree && routes?.some(({ shift }) => shift) && { routes }),
    ...(contradictory && { contradictory }),
    instance: instance && instanceFromJson(instance),
  };
}

export function resultToText(result: Result, instance: Instance): string {
  return formatJson({ ...result, instance: instanceToJson(instance) });
}
