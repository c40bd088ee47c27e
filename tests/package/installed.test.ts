import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { chromium } from "@playwright/test";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { launchOptions } from "../support/browser.ts";
import { scratchFolder, TOWN } from "../support/cli.ts";
import { servePlainly } from "../support/plain-host.ts";

const ANSWER = "optimal 445";
const root = resolve(".");
const town = resolve(TOWN);
const scratch = scratchFolder(afterAll);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: "utf8", stdio: "pipe" });

function pack() {
  const [{ filename }] = JSON.parse(
    run(root, "npm", "pack", "--ignore-scripts", "--json", "--pack-destination", scratch),
  );
  return join(scratch, filename);
}

describe.each([
  ["tarball", pack],
  ["git", () => `git+file://${root}`],
])("installed from %s in an empty folder", (kind, source) => {
  const folder = join(scratch, kind);
  beforeAll(() => {
    mkdirSync(folder);
    writeFileSync(join(folder, "package.json"), '{"type": "module"}');
    writeFileSync(join(folder, ".npmrc"), "allow-git=all");
    run(folder, "npm", "install", "--no-audit", "--no-fund", source());
    cpSync("examples", folder, { recursive: true });
  }, 900_000);

  test("the command line solves and serves, and the licences are there", async () => {
    expect(run(folder, "node_modules/.bin/sopmv", "solve", town, "--algorithm=exact")).toContain(
      "profit   465",
    );
    const server = spawn("node_modules/.bin/sopmv", ["serve", "--port=0"], { cwd: folder });
    onTestFinished(() => server.kill());
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, "data"));
    expect(await (await fetch(address)).text()).toContain("<title>sopmv");
    expect(await (await fetch(`${address}licences.txt`)).text()).toMatch(/highs \d.*papaparse \d/s);
  });

  test("it plans its own table of places along streets", () => {
    const [table, streets] = ["day-trip.csv", "river-town.osm"].map((name) =>
      join("node_modules/sopmv/instances", name),
    );
    const trip = [`--streets=${streets}`, "--date=tuesday", "--depart=09:00", "--budget=4h"];
    expect(run(folder, "node_modules/.bin/sopmv", "solve", table, ...trip)).toContain(
      "4 stops, 3.82 km",
    );
  });

  test("the API works in Node, obeys its signal, and has types", () => {
    expect(run(folder, process.execPath, "node/solve.mjs", town).trim()).toBe(ANSWER);
    writeFileSync(
      join(folder, "typed.ts"),
      `import { InputError, read, solve } from "sopmv";
      const stop = new AbortController();
      const instance = await read(${JSON.stringify(readFileSync("instances/random-200.sop", "utf8"))});
      const { status } = await solve(instance, { seconds: 9999, signal: stop.signal, onProgress: () => stop.abort() });
      // @ts-expect-error
      const refused = await solve(instance, { algorithm: "best" }).catch((error) => error instanceof InputError);
      console.log(status, refused);`,
    );
    run(
      folder,
      join(root, "node_modules/.bin/tsc"),
      "typed.ts",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
    );
    expect(run(folder, process.execPath, "typed.js").trim()).toBe("feasible true");
  });

  test("the API works in a bundled browser app", async () => {
    run(join(folder, "browser"), join(root, "node_modules/.bin/vite"), "build", "--base=./");
    const [host, browser] = [
      await servePlainly(join(folder, "browser/dist")),
      await chromium.launch(launchOptions),
    ];
    onTestFinished(() => Promise.all([host.close(), browser.close()]));
    const page = await browser.newPage();
    await page.goto(host.url);
    await page.getByLabel("Instance").setInputFiles(town);
    await expect.poll(() => page.locator("output").textContent(), { timeout: 60_000 }).toBe(ANSWER);
  });
});

test("the C++ core installs as a CMake package", () => {
  const [prefix, build] = [join(scratch, "prefix"), join(scratch, "cpp")];
  run(root, "cmake", "--install", "build/native", "--prefix", prefix);
  run(root, "cmake", "-S", "examples/cpp", "-B", build, `-DCMAKE_PREFIX_PATH=${prefix}`);
  run(root, "cmake", "--build", build);
  expect(String(execFileSync(join(build, "example"), { input: readFileSync(town) })).trim()).toBe(
    ANSWER,
  );
});
