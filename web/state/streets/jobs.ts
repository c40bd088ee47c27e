// The worker that reads extracts and routes. It is apart from the helper, so that Stop can end it.
import { signal } from "@preact/signals";
import { proxy, type Remote } from "comlink";
import { isInputError } from "../../../lib/model/errors.ts";
import { browserPlatform } from "../../../lib/runtime/browser/platform.ts";
import { CoreWorker } from "../../../lib/runtime/core-worker.ts";
import type { StreetServices } from "../../../lib/streets/services.ts";
import type { OnProgress } from "../../../lib/streets/street-map.ts";
import { notice, Stopped, tell } from "../notice.ts";

type Services = Remote<StreetServices>;

/** A job that is quicker shows no notice. */
const QUIET_MS = 300;
/** In percent. A screen reader speaks each change. */
const PROGRESS_STEP = 5;
const TASKS = { reading: "Reading the extract", routing: "Finding the ways between the places" };

let current: { worker: CoreWorker; services?: Services; openMap?: string } | undefined;
/** The worker has one open map, so its jobs must not overlap. */
let jobs: Promise<unknown> = Promise.resolve();

function end(): void {
  current?.worker.terminate();
  current = undefined;
}

/** With `map`, that is opened first. Any other job may open another. */
export function withStreets<T>(work: (services: Services) => Promise<T>, map?: string): Promise<T> {
  const run = async (): Promise<T> => {
    current ??= { worker: new CoreWorker(browserPlatform) };
    const used = current;
    try {
      return await used.worker.call(async (remote) => {
        used.services ??= await remote.streets(await browserPlatform.loadStreets());
        const wasOpen = map === used.openMap;
        used.openMap = undefined;
        if (map && !wasOpen) await used.services.open(map);
        used.openMap = map;
        return work(used.services);
      });
    } catch (error) {
      if (!isInputError(error) && current === used) end();
      throw error;
    }
  };
  const result = jobs.then(run);
  jobs = result.catch(() => {});
  return result;
}

/** Resolves when all that has been asked for so far has come. */
export const whenIdle = (): Promise<unknown> => jobs;

/** A job that may be long: it shows its progress, and a button that stops it. */
export async function watched<T>(
  work: (services: Services, onProgress: OnProgress) => Promise<T>,
): Promise<T> {
  const progress = signal(`${TASKS.reading}…`);
  const onProgress: OnProgress = (task, share) => {
    progress.value = `${TASKS[task]}: ${PROGRESS_STEP * Math.floor((100 * share) / PROGRESS_STEP)}%`;
  };
  let wasStopped = false;
  const stop = (): void => {
    wasStopped = true;
    end();
  };
  const timer = setTimeout(
    () => tell(progress, { action: { label: "Stop", run: stop } }),
    QUIET_MS,
  );
  try {
    return await withStreets((services) => {
      if (wasStopped) throw new Error("stopped while it waited");
      return work(services, proxy(onProgress));
    });
  } catch (error) {
    throw wasStopped ? new Stopped() : error;
  } finally {
    clearTimeout(timer);
    if (notice.value?.text === progress) notice.value = null;
  }
}
