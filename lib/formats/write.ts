import type { Tools } from "../model/tools.ts";
import type { Instance } from "../model/types.ts";
import { instanceToJson } from "./instance-json.ts";
import { formatJson } from "./json.ts";

export const INSTANCE_FORMATS = ["sop", "json"] as const;
export type InstanceFormat = (typeof INSTANCE_FORMATS)[number];

/** A .sop file has one matrix and no streets. It gets the matrix that the budget counts. */
function withOneMatrix(instance: Instance): Instance {
  const { streets, travelTimes, speed, timeBudget, ...rest } = instance;
  if (!streets && !travelTimes) return instance;
  const credit =
    streets && !instance.comment.includes(streets.credit) ? `Travel: ${streets.credit}` : "";
  const comment = [instance.comment, credit].filter(Boolean).join(" ");
  if (!travelTimes) return { ...rest, comment, speed, timeBudget };
  return timeBudget ? { ...rest, comment, matrix: travelTimes, unit: "min" } : { ...rest, comment };
}

export function writeInstance(tools: Tools, instance: Instance, format: InstanceFormat): string {
  return format === "sop"
    ? tools.write(withOneMatrix(instance))
    : formatJson(instanceToJson(instance));
}
