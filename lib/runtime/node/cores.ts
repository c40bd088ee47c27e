import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";

const read = (path: string): string => (existsSync(path) ? readFileSync(path, "utf8") : "");

/** In cores. Version 2 of cgroups writes "max" for no quota, and version 1 writes -1. */
function quotaIn(folder: string): number {
  const text = ["cpu.max", "cpu.cfs_quota_us", "cpu.cfs_period_us"].map((name) =>
    read(join(folder, name)),
  );
  const [quota = 0, period = 0] = text.join(" ").trim().split(/\s+/).map(Number);
  return quota > 0 && period > 0 ? quota / period : Number.POSITIVE_INFINITY;
}

/** The process's own groups and all above them, since the quota of each one holds. */
function groupFolders(root: string): string[] {
  const folders: string[] = [];
  for (const line of read(join(root, "proc/self/cgroup")).split("\n")) {
    const [, controllers, path] = /^\d+:(|(?:[^:]*,)?cpu(?:,[^:]*)?):(\/.*)$/.exec(line) ?? [];
    if (controllers === undefined || path === undefined) continue;
    const mount = join(root, "sys/fs/cgroup", controllers === "" ? "" : "cpu");
    for (let group = path; group !== "/"; group = dirname(group)) folders.push(join(mount, group));
    folders.push(mount);
  }
  return folders;
}

/** Node counts the machine's cores, although a Linux container may have a quota of fewer. */
export function usableCores(cores = availableParallelism(), root = "/"): number {
  try {
    return Math.max(1, Math.floor(Math.min(cores, ...groupFolders(root).map(quotaIn))));
  } catch {
    // A sandbox may forbid reading these files.
    return cores;
  }
}
