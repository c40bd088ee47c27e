import type { Tools } from "../../model/tools.ts";
import type { Instance, Result, SolveOptions } from "../../model/types.ts";
import type { Platform } from "../../runtime/platform.ts";
import { startSolving } from "../../runtime/solving.ts";
import type { Labels } from "../../study/study-file.ts";
import { printable } from "../files.ts";
import { showStatus } from "../status-line.ts";
import type { Journal } from "./journal.ts";
import { runKey } from "./run-key.ts";

export interface Job {
  key: string;
  name: string;
  instance: Instance;
  options: SolveOptions;
  labels?: Labels;
}

/** One worker unless the options say otherwise, since jobs run side by side. */
export function makeJob(
  name: string,
  instance: Instance,
  given: SolveOptions,
  labels?: Labels,
): Job {
  const options = { ...given, workers: given.workers ?? 1 };
  return { key: runKey(name, instance, options, labels), labels, name, instance, options };
}

/** Checks the tour again, outside the worker that found it. */
export function assertChecked(tools: Tools, { name, instance }: Job, result: Result): void {
  if (result.profit === null) return;
  // Stored results of earlier releases name no shifts.
  const { fault, profit, length } = tools.check(
    instance,
    result.routes?.[0]?.shift ? result.routes : result.nodes,
  );
  if (fault === null && profit === result.profit && length === result.length) return;
  throw new Error(
    `the tour for ${name} fails the check: ${fault ?? "its profit or length differs"}`,
  );
}

function formatDuration(seconds: number): string {
  if (seconds < 120) return `${Math.ceil(seconds)} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

/** Runs the jobs that the journal has no whole run of, `lanes` at a time, and saves each as it ends. */
export async function runJobs(
  platform: Platform,
  tools: Tools,
  jobs: Job[],
  journal: Journal,
  lanes: number,
): Promise<void> {
  const waiting = [...new Map(jobs.map((job) => [job.key, job])).values()].filter(
    ({ key }) => !journal.hasWhole(key),
  );
  const weight = (job: Job): number => job.options.seconds ?? 1;
  const total = waiting.reduce((sum, job) => sum + weight(job), 0);
  const began = performance.now();
  let done = jobs.length - waiting.length;
  let doneWeight = 0;

  const work = async (): Promise<void> => {
    for (let job = waiting.shift(); job; job = waiting.shift()) {
      const left = ((performance.now() - began) / 1000) * (total / doneWeight - 1);
      showStatus(
        `${done} of ${jobs.length} runs${doneWeight > 0 ? `, about ${formatDuration(left)} left` : ""}: ${job.name}`,
      );
      const result = await startSolving(platform, job.instance, job.options).result;
      assertChecked(tools, job, result);
      journal.add(job, result);
      showStatus("");
      for (const note of result.notes) console.error(printable(`sopmv: ${job.name}: ${note}`));
      done += 1;
      doneWeight += weight(job);
    }
  };
  try {
    await Promise.all(Array.from({ length: lanes }, work));
  } finally {
    waiting.length = 0;
    showStatus("");
  }
  const cutShort = jobs.filter(({ key }) => !journal.hasWhole(key)).length;
  if (cutShort > 0)
    console.error(
      `sopmv: ${cutShort} of the runs were cut short; the same command makes them again`,
    );
}
