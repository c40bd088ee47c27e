import type { Tools } from "../model/tools.ts";
import type { Instance } from "../model/types.ts";
import { instanceToJson } from "./instance-json.ts";
import { formatJson } from "./json.ts";

export const INSTANCE_FORMATS = ["sop", "json"] as const;
export type InstanceFormat = (typeof INSTANCE_FORMATS)[number];

export function writeInstance(tools: Tools, instance: Instance, format: InstanceFormat): string {
  return format === "sop" ? tools.write(instance) : formatJson(instanceToJson(instance));
}
