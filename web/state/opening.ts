import { batch } from "@preact/signals";
import random200 from "../../instances/random-200.sop?raw";
import random1000 from "../../instances/random-1000.sop?raw";
import roads from "../../instances/road-maintenance.sop?raw";
import town from "../../instances/tourist-town.sop?raw";
import { messageOf } from "../../wasm/api/errors.ts";
import { clearRun } from "./run.ts";
import { withTools } from "./tools.ts";
import { notice, pointedSet, type Work, work } from "./work.ts";

export interface Example {
  title: string;
  text: string;
}

export const EXAMPLES = [
  { title: "Tourist town", text: town },
  { title: "Road maintenance", text: roads },
  { title: "200 random nodes", text: random200 },
  { title: "1,000 random nodes", text: random1000 },
] as const satisfies Example[];

let latestOpening = 0;

/** Nothing on the page changes until the file has been read whole. */
export async function openFile(file: File): Promise<void> {
  const opening = ++latestOpening;
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const opened = await withTools(async (tools): Promise<Work> => {
      const instance = await tools.read(bytes);
      return {
        instance: { ...instance, name: instance.name || file.name },
        layout: await tools.layout(instance),
        defaults: await tools.defaults(instance),
      };
    });
    if (opening !== latestOpening) return;
    batch(() => {
      clearRun();
      work.value = opened;
      pointedSet.value = null;
      notice.value = null;
    });
  } catch (error) {
    if (opening === latestOpening)
      notice.value = `Could not open ${file.name}: ${messageOf(error)}`;
  }
}

export function openExample({ title, text }: Example): Promise<void> {
  return openFile(new File([text], title));
}
