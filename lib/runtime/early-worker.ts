import type { Platform, Thread } from "./platform.ts";

/**
 * A platform whose first worker is starting already, while the caller reads its input. `cancel`
 * ends that worker unless it has been taken.
 */
export function withEarlyWorker(platform: Platform): Platform & { cancel(): void } {
  let early: Thread | undefined = platform.spawn();
  // If it has failed before it is needed, a fresh one takes its place.
  const cancel = (): void => {
    early?.terminate();
    early = undefined;
  };
  early.onFailure(cancel);
  return {
    ...platform,
    cancel,
    spawn() {
      const thread = early ?? platform.spawn();
      early = undefined;
      return thread;
    },
  };
}
