import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { usableCores } from "../../lib/runtime/node/cores.ts";
import { scratchFolder } from "../support/cli.ts";

const VERSION_1 = "5:cpuset:/other\n4:cpu,cpuacct:/docker/abc\n";

test.each([
  ["no cgroups", "", {}, 16],
  ["no quota", "0::/\n", { "cpu.max": "max 100000\n" }, 16],
  ["a container's quota", "0::/\n", { "cpu.max": "250000 100000\n" }, 2],
  ["less than one core", "0::/\n", { "cpu.max": "50000 100000\n" }, 1],
  ["more than the machine has", "0::/\n", { "cpu.max": "6400000 100000\n" }, 16],
  ["a parent's quota", "0::/a/b\n", { "a/b/cpu.max": "8000 1000", "a/cpu.max": "3000 1000" }, 3],
  [
    "version 1",
    VERSION_1,
    { "cpu/cpu.cfs_quota_us": "4000\n", "cpu/cpu.cfs_period_us": "1000\n" },
    4,
  ],
  [
    "version 1 without a quota",
    VERSION_1,
    { "cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "1000" },
    16,
  ],
  ["a file that cannot be read", "0::/\n", { "cpu.max/inside": "" }, 16],
])("the usable cores of sixteen, with %s", (_, groups, files, cores) => {
  const root = scratchFolder(onTestFinished);
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  if (groups) write("proc/self/cgroup", groups);
  for (const [path, text] of Object.entries(files)) write(join("sys/fs/cgroup", path), text);
  expect(usableCores(16, root)).toBe(cores);
});
