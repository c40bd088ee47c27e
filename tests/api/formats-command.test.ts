import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { hasData, SHARED, scratchFolder, solveJson, sopmv } from "../support/cli.ts";
import { read } from "../support/reading.ts";

const CASES = "tests/cases";

test("notes reach the result and standard error, and the summary only the text", () => {
  const args = [`${CASES}/geocaches-type-column.csv`, "--depot", "Hotel", "--budget", "6"];
  const { notes, stderr } = solveJson(...args);
  expect(notes).toContain(
    'The column "Code" was not used, and stays with each place as text. To use it, give --columns ROLE=HEADING',
  );
  expect(stderr).toBe(notes.map((note) => `sopmv: ${args[0]}: ${note}\n`).join(""));
  expect(sopmv("solve", ...args).stdout).toContain(
    '8 places in 3 sets, from "Hotel" and back, in straight lines, with a budget of 6 km.',
  );
});

test("a table with a matrix and times is solved, saved and checked alike", () => {
  const folder = scratchFolder(onTestFinished);
  const flags =
    `${CASES}/priority-column.csv --matrix ${CASES}/osrm-table-nulls.json --depot Hotel --budget 2h --visit 10min --end Pier --mandatory Fort`.split(
      " ",
    );
  const result = solveJson(...flags);
  expect(result).toMatchObject({ status: "optimal", budget: 7200 });
  const [{ length, duration, stops }] = result.routes;
  expect(duration).toBeCloseTo(length + 600 * stops.length);
  writeFileSync(join(folder, "result.json"), JSON.stringify(result));
  expect(sopmv("convert", ...flags, join(folder, "trip.sop")).status).toBe(0);
  expect(sopmv("check", join(folder, "trip.sop"), join(folder, "result.json")).stdout).toMatch(
    /^valid/,
  );
});

test("--mandatory says which it took where a number could mean a set or a place", () => {
  const { mandatory, notes } = solveJson(
    `${CASES}/priority-column.csv`,
    ..."--depot 1 --budget 6 --mandatory 2".split(" "),
  );
  expect(mandatory).toEqual([2]);
  expect(notes).toContain(
    '--mandatory 2 is the set with that id, "Gallery" (node 3). The place with the id 2 is set 1.',
  );
});

test("check takes OPLib's .sol, with its score", () => {
  const path = join(scratchFolder(onTestFinished), "tour.sol");
  const verdict = (score) => {
    writeFileSync(
      path,
      `TYPE : OP\nROUTE_SCORE : ${score}\nROUTE_COST : 122.00\nNODE_SEQUENCE_SECTION\n1\n3\n6\n-1\nDEPOT_SECTION\n1\n-1\nEOF\n`,
    );
    return sopmv("check", `${CASES}/service-time-header.oplib`, path).stdout;
  };
  expect(verdict(12)).toMatch(/^valid: profit 12/);
  expect(verdict(13)).toMatch(/^invalid: its profit is 12/);
});

const TEAM_FOLDERS = ["top", "top-large", "toptw", "stoptw"];

test.skipIf(!hasData(...TEAM_FOLDERS))(
  "every public team file is read",
  { timeout: 60_000 },
  async () => {
    for (const folder of TEAM_FOLDERS) {
      for (const name of readdirSync(join(SHARED, "data", folder))) {
        const {
          vehicles = 1,
          notes,
          windows,
        } = await read(readFileSync(join(SHARED, "data", folder, name)));
        expect(vehicles, name).toBe(Number(/(?:_m|^p\d\.)(\d)/.exec(name)?.[1] ?? 1));
        expect(windows !== undefined, name).toBe(folder.endsWith("tw"));
        expect(notes, name).toMatch(
          folder === "toptw" ? /^[^\n]*\[vehicles\]$/ : /^(These windows end at the budget.*)?$/,
        );
      }
    }
  },
);
