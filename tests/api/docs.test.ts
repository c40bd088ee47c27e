import { execSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { writeTable } from "../../benchmarks/lib/manual.ts";
import { hasData, SHARED, scratchFolder, solveJson } from "../support/cli.ts";

const PAGES = [
  "README.md",
  "benchmarks/reference/README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const BLOCK = /^```(\w*)\n(.*?)^```/gms;

const blocks = (page) =>
  [...readFileSync(page, "utf8").matchAll(BLOCK)].map(([, language, text]) => ({ language, text }));
const firstBlock = (page, wanted) => blocks(page).find(({ language }) => language === wanted).text;
const prose = (page) => readFileSync(page, "utf8").replace(BLOCK, "");

/** A folder that looks like a checkout to the examples. */
function checkout() {
  const folder = scratchFolder(onTestFinished);
  mkdirSync(join(folder, "benchmarks"));
  for (const path of ["instances", "benchmarks/reference"])
    symlinkSync(resolve(path), join(folder, path));
  symlinkSync(resolve(SHARED, "data"), join(folder, "benchmarks/data"));
  symlinkSync(resolve("lib/cli/sopmv.js"), join(folder, "sopmv"));
  writeFileSync(join(folder, "town.json"), firstBlock("docs/experiments.md", "json"));
  return folder;
}

test.each(PAGES.filter((page) => blocks(page).some(({ language }) => language === "sh")))(
  "in %s each example marked sh runs, and prints the text that follows it",
  (page) => {
    const cwd = checkout();
    const env = { ...process.env, PATH: `${cwd}:${process.env.PATH}` };
    let printed = "";
    for (const { language, text } of blocks(page)) {
      if (language === "text") expect(printed).toContain(text);
      if (language !== "sh" || (text.includes("benchmarks/data") && !hasData("sop"))) continue;
      printed = execSync(`set -e\n${text}`, { cwd, env, stdio: "pipe", encoding: "utf8" });
    }
  },
);

test("the README's table is the file that its command reads", () => {
  expect(firstBlock("README.md", "csv")).toBe(readFileSync("instances/day-trip.csv", "utf8"));
});

test("the sample .sop file solves", () => {
  const path = join(scratchFolder(onTestFinished), "tiny.sop");
  writeFileSync(path, firstBlock("docs/formats.md", ""));
  expect(solveJson(path)).toMatchObject({ status: "optimal", profit: 19 });
});

/** As GitHub makes them from the headings. */
const anchorsOf = (page) =>
  [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(PAGES)("the links in %s lead to a file, and to a heading in it", (page) => {
  const links = [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(PAGES)("each table in %s has headings, and rows of one width", (page) => {
  for (const table of prose(page).match(/(^\|.*\n)+/gm) ?? []) {
    const rows = table.trim().split("\n");
    expect(rows[1], rows[0]).toMatch(/^(\|-+)+\|$/);
    expect(new Set(rows.map((row) => row.split(/(?<!\\)\|/).length)).size, rows[0]).toBe(1);
  }
});

test("a measured table replaces its own place, and no other", () => {
  const page = join(scratchFolder(onTestFinished), "page.md");
  const place = (name, text) => `<!-- table ${name} -->\n${text}<!-- end -->\n`;
  writeFileSync(page, `${place("a", "old\n")}Text.\n${place("a-b", "")}`);
  writeTable([page], "a", [
    ["Name", "Gap"],
    ["$1", 2],
  ]);
  expect(readFileSync(page, "utf8")).toBe(
    `${place("a", "| Name | Gap |\n|---|---|\n| $1 | 2 |\n")}Text.\n${place("a-b", "")}`,
  );
  expect(() => writeTable([page], "b", [])).toThrow("no page has a place for the table b");
});
