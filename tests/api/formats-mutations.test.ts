// Damaged copies of every case: each gives a valid instance, a question or an InputError.
import { readdirSync, readFileSync } from "node:fs";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { isZip } from "../../lib/formats/sniff.ts";
import { tools } from "../support/api.ts";
import { generator } from "../support/generator.ts";
import { draftOf } from "../support/reading.ts";

const ROUNDS = Number(process.env.SOPMV_MUTATIONS ?? 25);
const FILES = readdirSync("tests/cases").map((name) => [name, readFileSync(`tests/cases/${name}`)]);
const WORDS = [
  ...["null", "true", "[]", "{}", "[[]]", '""', "-1", "0", "1e999", "1e-320", "NaN", "99999999999"],
  ...['"__proto__"', "constructor", "25:61", "9-5", "°", "&#1114112;", "<a>", "\n", ",", '"', " "],
];
const OPTIONS = [
  {},
  { depot: 1, budget: 6 },
  { depot: 1, budget: "4h", speed: "walk", vehicles: 2, end: 2 },
  { depot: 1, unit: "min", visit: 5, depart: "23:00", coordinates: "latlon" },
  { depot: 1, budget: "1h", matrix: readFileSync("tests/cases/osrm-table-nulls.json") },
];

function mutate(bytes, draw) {
  if (isZip(bytes) && draw(4) > 0) {
    const parts = unzipSync(bytes);
    const names = Object.keys(parts).filter((name) =>
      /sheet|workbook|Strings|styles|kml$/.test(name),
    );
    const name = names[draw(names.length)];
    return zipSync({ ...parts, [name]: mutate(parts[name], draw) }, { level: 0 });
  }
  // Whole words, so that most copies still parse and reach the code behind the parser.
  const words = Buffer.from(bytes)
    .toString("latin1")
    .match(/"[^"\n<]*"|[\w.-]+|./gs);
  for (let count = 1 + draw(3); count > 0; count -= 1) {
    const places = [...words.keys()].filter((index) => /\w/.test(words[index]) || draw(8) === 0);
    const at = places[draw(places.length)] ?? 0;
    const kind = draw(10);
    if (kind === 0) words.splice(at, draw(200));
    else words[at] = kind < 4 ? words[places[draw(places.length)]] : WORDS[draw(WORDS.length)];
  }
  return Buffer.from(words.join(""), "latin1");
}

test.each(FILES)("%s", { timeout: 200 * ROUNDS }, async (_, bytes) => {
  const draw = generator(bytes.length);
  for (let round = 0; round < ROUNDS; round += 1) {
    const damaged = mutate(bytes, draw);
    const options = OPTIONS[draw(OPTIONS.length)];
    const outcome = await draftOf(damaged, options).catch((error) => error);
    if (outcome instanceof Error)
      expect(outcome.name, `round ${round}: ${outcome.stack}`).toBe("InputError");
    else if (outcome.instance) expect(() => tools.validate(outcome.instance)).not.toThrow();
    else expect(outcome.claim ?? outcome.question ?? outcome.fault).toBeTruthy();
  }
});
