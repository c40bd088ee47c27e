import { execFileSync, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { zipSync } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasData, SHARED, scratchFolder } from "../support/cli.ts";

function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

const git = (cwd, ...args) =>
  execFileSync("git", args, { cwd, stdio: "pipe", encoding: "utf8" }).trim();

function makeRepository(folder, files) {
  writeFiles(folder, files);
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Add the files"]])
    git(folder, ...args);
}

const run = (cwd, env, command, ...args) =>
  spawnSync(command, args, { cwd, encoding: "utf8", env: { ...process.env, ...env } });

describe("scripts/fetch-data", () => {
  const SOURCES = readFileSync("benchmarks/sources.txt", "utf8");

  /** A copy of the scripts, which can reach only the given local repositories. */
  function project(sources, repositories = {}) {
    const root = scratchFolder(onTestFinished);
    for (const folder of ["scripts", "benchmarks/tools"])
      cpSync(folder, join(root, folder), { recursive: true });
    const mirror = (name) => join(root, "mirror", name);
    for (const [name, files] of Object.entries(repositories)) {
      makeRepository(mirror(name), files);
      git(mirror(name), "config", "uploadpack.allowFilter", "true");
    }
    const setSources = (text) => writeFiles(root, { "benchmarks/sources.txt": text });
    setSources(sources);
    const env = { SOPMV_MIRROR: `file://${root}/mirror`, GIT_ALLOW_PROTOCOL: "file" };
    const data = (...names) => join(root, "benchmarks/data", ...names);
    return {
      fetch: (...folders) => run(root, env, "scripts/fetch-data", ...folders),
      read: (...names) => readFileSync(data(...names), "utf8"),
      data,
      mirror,
      setSources,
    };
  }
  const checksum = (text) => createHash("sha256").update(text).digest("hex").slice(0, 12);
  const SUM = checksum("a.sop\n1 2\nb.sop\n3\n");
  const A_AND_B = { "some/one": { "a.sop": "1 2", "b.sop": "3" } };
  const entry = (name, ...steps) => [`${name} 2 ${SUM}`, ...steps].join("\n  ").concat("\n");

  test("gathers files from folders and zips, and fetches them only once", () => {
    const sources = `# A comment\n\n${entry("sop", "find some/one [a-z]\\.sop")}gtsp - it is lost\n`;
    const { fetch, data, read } = project(sources, {
      "some/one": {
        "in a folder/a.sop": "1  2\r\n",
        "README.md": "no instance",
        "all.zip": zipSync({ "x/b.sop": Buffer.from("3"), "__MACOSX/._b.sop": Buffer.from("?") }),
      },
    });
    expect(fetch()).toMatchObject({ status: 0, stdout: expect.stringContaining("sop: 2 files") });
    expect(readdirSync(data("sop"))).toEqual(["a.sop", "b.sop"]);
    expect(read("sop", "a.sop")).toBe("1  2\r\n");
    expect(fetch().stdout).toMatch(/already there.*Not fetched.*gtsp +it is lost/s);
  });

  test("names each source that is gone, moved or changed, and goes on", () => {
    const sources = [
      entry("gone", "find no/one a"),
      entry("moved", "find some/one c\\.sop"),
      entry("renamed", "copy some/one HEAD c.sop"),
      entry("changed", "find some/one a\\.sop"),
    ];
    const { fetch, data, read } = project(sources.join(""), A_AND_B);
    writeFiles(data("gone"), { "a.sop": "old" });
    const { status, stderr } = fetch();
    expect(status).toBe(1);
    expect(stderr).toMatch(/gone: could not fetch.*moved: no file.*renamed: could not fetch c/s);
    expect(stderr).toMatch(/changed: 1 file .*not compare/);
    expect(readdirSync(data())).toEqual(["changed", "gone"]);
    expect(read("gone", "a.sop")).toBe("old");
  });

  test("does only the named folders, and nothing if a name is wrong", () => {
    const sources = ["one", "two"].map((name) => entry(name, "find some/one .\\.sop"));
    const { fetch, data } = project(`${sources.join("")}gtsp - it is lost\n`, A_AND_B);
    for (const [name, complaint] of [
      ["three", "unknown folder three; there are one, two"],
      ["gtsp", "gtsp cannot be fetched: it is lost"],
    ])
      expect(fetch("one", name)).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(complaint),
      });
    expect(existsSync(data())).toBe(false);
    expect(fetch("two").stdout).toBe("benchmarks/data/two: 2 files from some/one\n");
    expect(readdirSync(data())).toEqual(["two"]);
  });

  test("copies an extract from an old commit, checks its bytes and keeps its neighbours", () => {
    const { fetch, data, read, mirror, setSources } = project("", {
      "some/maps": { "test/Town.pbf": "\0 1\r\n" },
    });
    const old = git(mirror("some/maps"), "rev-parse", "HEAD");
    makeRepository(mirror("some/maps"), { "test/Town.pbf": "\0 1\n" });
    const header = `osm/town.pbf 1 ${checksum("town.pbf\n\0 1\r\n")}`;
    writeFiles(data("osm"), { "own.pbf": "mine" });

    setSources(`${header}\n  copy some/maps HEAD test/Town.pbf town.pbf\n`);
    expect(fetch("osm")).toMatchObject({ status: 1, stderr: expect.stringContaining("checksum") });
    setSources(`${header}\n  copy some/maps ${old} test/Town.pbf town.pbf\n`);
    expect(fetch("osm")).toMatchObject({ status: 0, stderr: "" });
    expect([read("osm/town.pbf"), read("osm/own.pbf")]).toEqual(["\0 1\r\n", "mine"]);
  });

  test("builds the shapes without any repository, and mends them", () => {
    const folders = ["shapes", "timed-shapes", "timed-shifts"];
    const { fetch, data } = project(SOURCES);
    expect(fetch(...folders)).toMatchObject({ status: 0, stderr: "" });
    writeFiles(data("timed-shifts"), { "city-1500.sop": "cut short" });
    expect(fetch(...folders).stdout.match(/(?<=: ).*/g)).toEqual([
      "already there",
      "already there",
      "10 files built",
    ]);
  });

  test("says so when stoptw lacks the sop files", () => {
    const { status, stderr } = project(SOURCES).fetch("stoptw");
    expect(status).toBe(1);
    expect(stderr).toMatch(/sop: could not fetch.*stoptw: is built from benchmarks\/data\/sop/s);
  });

  test("converts a routing problem and a tourist trip, and names a file that is neither", () => {
    const sources = [
      entry("good", "find some/one good/.*", "run convert.py"),
      entry("bad", "find some/one bad/.*", "run convert.py"),
    ];
    const { fetch, data, read } = project(sources.join(""), {
      "some/one": {
        "good/C2_10_2.vrp": `DIMENSION : 3\nVEHICLES : 2\nSERVICE_TIME : 9
          NODE_COORD_SECTION\n1 0 0\n2 3 4\n3 6 8\nDEMAND_SECTION\n1 0\n2 5\n3 5
          TIME_WINDOW_SECTION\n1 0 100\n2 10 20\n3 30 40\nDEPOT_SECTION\n1 \n-1\nEOF\n`,
        "good/t1.txt": `20 2 0 2\r\n0 7 9 0 0 510 1210\r
          1 1.5 2.0 30 12 0 0 0 ${"510 1020 ".repeat(6)}0\r\n2 3 4 5 6 0 ${"0 1439 ".repeat(7)}0\r\n`,
        "bad/t2.txt": "Moved\nelsewhere\n",
      },
    });
    expect(fetch().stderr).toMatch(/t2.txt is not in the expected form.*bad: convert.py failed/s);
    expect(readdirSync(data("good"))).toEqual(["C2_10_2.sop", "t1.csv"]);
    for (const part of [
      "TMAX: 1010\n",
      "VEHICLES: 33\nMANDATORY_SETS: 1 2\n",
      "3 60 80\nSERVICE_TIME_SECTION\n2 90\n3 90\nTIME_WINDOW_SECTION\n2 100 200\n3 300 400\n",
    ])
      expect(read("good/C2_10_2.sop")).toContain(part);
    const open = ["Tu", "We", "Th", "Fr", "Sa", "Su"].map((day) => `${day} 08:30-17:00`);
    expect(read("good/t1.csv").split("\n")).toEqual([
      "name,x,y,profit,depot,visit (min),opening hours",
      "Hotel,7,9,0,yes,,",
      `P1,1.5,2.0,12,,30,Mo off; ${open.join("; ")}`,
      "P2,3.0,4.0,6,,5,24/7",
      "",
    ]);
  });

  const FOLDERS = ["sop", "sop-start-end", "oplib", "top", "toptw"];
  test.skipIf(!hasData(...FOLDERS))("its patterns and checksums fit the public files", () => {
    const filesOf = (folder, place) =>
      Object.fromEntries(
        readdirSync(join(SHARED, "data", folder)).map((name) => [
          `${place}/${name}`,
          readFileSync(join(SHARED, "data", folder, name)),
        ]),
      );
    const { fetch } = project(SOURCES, {
      "fcarrabs/Set_Orienteering_Problem": {
        "Instances/InstancesSOP.zip": zipSync(filesOf("sop", "SOP"), { level: 0 }),
      },
      "ctu-mrs/vns-sop": {
        ...filesOf("sop-start-end", "datasets/sop"),
        "datasets/sop/11berlin52_T60_p2.sop": "not wanted",
      },
      "bcamath-ds/OPLib": filesOf("oplib", "instances/gen2"),
      "thtran97/orienteering-cpp": {
        ...filesOf("top", "data/top/Set1"),
        ...filesOf("toptw", "data/toptw/Solomon"),
      },
    });
    const { status, stdout, stderr } = fetch("stoptw", ...FOLDERS);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    expect(stdout.match(/\d+(?= files)/g)).toEqual(["918", "30", "14", "86", "387", "76"]);
  });

  const DERIVED = ["days", "all-fit", "osm"];
  test.skipIf(!hasData(...DERIVED))("its checksums fit the converted files and extracts", () => {
    const { fetch, data } = project(SOURCES);
    for (const folder of DERIVED)
      for (const name of readdirSync(join(SHARED, "data", folder)))
        writeFiles(data(folder), { [name]: readFileSync(join(SHARED, "data", folder, name)) });
    expect(fetch(...DERIVED)).toMatchObject({ status: 0, stderr: "" });
  });
});

describe("prepare", () => {
  /** The package with a build that only installs its (no) packages and writes a program. */
  function quickPackage() {
    const root = scratchFolder(onTestFinished);
    const { name, version, type, bin, files, scripts } = JSON.parse(readFileSync("package.json"));
    const copied = ["scripts/prepare.js", "scripts/lib/tools.sh", bin.sopmv];
    makeRepository(join(root, "source"), {
      ...Object.fromEntries(copied.map((path) => [path, readFileSync(path)])),
      "package.json": JSON.stringify({ name, version, type, bin, files, scripts }),
      "package-lock.json": JSON.stringify({ lockfileVersion: 3, packages: { "": { name } } }),
      "scripts/build": `set -e; source scripts/lib/tools.sh; mkdir -p node_modules dist/node
        install_npm_packages; echo 'console.log("built")' >dist/node/cli.js`,
    });
    return root;
  }

  test("a global install from a git URL leaves a command that runs", () => {
    const root = quickPackage();
    const install = ["install", "--global", "--prefix", root, `git+file://${root}/source`];
    const env = { npm_config_allow_git: "all", npm_config_offline: "true" };
    const { status, stderr } = run(root, env, "npm", ...install);
    expect(status, stderr).toBe(0);
    expect(run(root, {}, "bin/sopmv").stdout).toBe("built\n");
  });

  test("without a shell, npx goes on and an install says what it lacks", () => {
    const source = join(quickPackage(), "source");
    const prepare = (npm_command) =>
      run(source, { PATH: source, npm_command }, process.execPath, "scripts/prepare.js");
    expect(prepare("exec").status).toBe(0);
    expect(prepare("install")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("bash"),
    });
    expect(existsSync(join(source, "dist"))).toBe(false);
  });
});

describe("scripts/check-imports", () => {
  function check(files) {
    const root = scratchFolder(onTestFinished);
    cpSync("scripts", join(root, "scripts"), { recursive: true });
    writeFiles(root, {
      "src/exact/a.cpp": '#include "model/a.hpp"\n#include "search/a.hpp"\n',
      "wasm/a.ts": "export {};\n",
      "lib/formats/tables/a.ts": 'import {\n  a,\n} from "../../model/a.ts";\n',
      "web/map/a.ts": 'import "./b.ts";\nimport { a } from "../../lib/model/a.ts";\n',
      ...files,
    });
    return run(root, {}, "scripts/check-imports");
  }

  test("passes imports that go down", () => {
    expect(check({})).toMatchObject({ status: 0, stderr: "" });
  });

  test.each([
    ["lib/model/a.ts", 'import type { A } from "../runtime/a.ts";', "may not import lib/runtime"],
    ["web/state/a.ts", 'await import("../panels/a.tsx?raw");', "may not import web/panels"],
    ["web/tabs/a.tsx", 'export * from "../../wasm/a.ts";', "may not import wasm"],
    ["src/exact/b.hpp", '#include "search/fast/a.hpp"', "may not import src/search/fast"],
    ["lib/new/a.ts", "export {};", "is in no layer"],
    ["web/map/b.ts", 'import { a } from "./a.ts";', "web/map/b.ts"],
  ])("refuses %s with %s", (path, text, complaint) => {
    const { status, stderr } = check({ [path]: `${text}\n` });
    expect(stderr).toContain(complaint);
    expect(status).not.toBe(0);
  });
});
