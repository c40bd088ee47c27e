// Seeded properties of the readers of times. SOPMV_FUZZ sets the number of damaged texts.
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readDuration } from "../../lib/formats/tables/times/durations.ts";
import { readDayList, readHours } from "../../lib/formats/tables/times/hours.ts";
import { MomentReader } from "../../lib/formats/tables/times/moments.ts";
import { generator } from "../support/generator.ts";
import { draftOf } from "../support/reading.ts";
import { DAY, readColumns, tableOf } from "../support/time-tables.ts";

const DATE = "2027-05-03";
const UNIX = Date.parse(DATE) / 1000;
const SERIAL = UNIX / 86_400 + 25_569;

const two = (number) => String(number).padStart(2, "0");
const hoursOf = (time) => Math.floor(time / 60);
const clock = (time, mark = ":") => `${two(hoursOf(time))}${mark}${two(time % 60)}`;
const onTwelve = (time) => `${((hoursOf(time) + 11) % 12) + 1}:${two(time % 60)}`;

/** Each writes minutes after midnight. */
const CLOCKS = {
  "09:30": (time) => clock(time),
  "09:30:00": (time) => `${clock(time)}:00`,
  "9:30 AM": (time) => `${onTwelve(time)} ${time < 720 ? "AM" : "PM"}`,
  "9h30": (time) => `${hoursOf(time)}h${two(time % 60)}`,
  "9.30 Uhr": (time) => `${hoursOf(time)}.${two(time % 60)} Uhr`,
  "9時30分": (time) => `${hoursOf(time)}時${two(time % 60)}分`,
  "0930": (time) => clock(time, ""),
};
const NUMBERS = {
  seconds: (time) => 60 * time,
  "a fraction of a day": (time) => (time / 1440).toFixed(6),
};
const DATED = {
  ISO: (time) => `${DATE}T${clock(time)}:00`,
  "ISO with a zone": (time) => `${DATE}T${clock(time)}:00.000-05:00`,
  "a German date": (time) => `03.05.2027 ${clock(time)}`,
  "Unix seconds": (time) => UNIX + 60 * time,
  "Unix milliseconds": (time) => 1000 * (UNIX + 60 * time),
  "a serial": (time) => (SERIAL + time / 1440).toFixed(6),
};
/** These may also count from the departure, and then need to be named. */
const NAMED = {
  hours: (time) => Number((time / 60).toFixed(6)),
  hhmm: (time) => Number(clock(time, "")),
  minutes: (time) => time,
};

/** The first opens before ten and closes after one, as some place in any real table does. */
function drawSpans(draw) {
  return Array.from({ length: 2 + draw(6) }, (_, row) => {
    const from = row === 0 ? 487 + draw(100) : 480 + draw(600);
    return [from, Math.max(row === 0 ? 790 : 0, from + 1 + draw(300))];
  });
}

const PAIRS = [
  ["opens", "closes", "hours"],
  ["earliest", "latest", "beginTimes"],
];

test.each(Object.entries({ ...CLOCKS, ...NUMBERS, ...DATED, ...NAMED }))(
  "times like %s read back under any heading",
  async (form, write) => {
    const draw = generator(form.length);
    for (let round = 0; round < 20; round += 1) {
      const [spans, [first, last, key]] = [drawSpans(draw), PAIRS[round % 2]];
      const options = form in NAMED ? { timeForm: form } : {};
      const instance = await readColumns(
        [first, last],
        spans.map((span) => span.map(write)),
        options,
      );
      const times =
        form in DATED
          ? instance[key === "hours" ? "weeklyHours" : "weeklyBegins"].map(([rule]) => rule?.times)
          : instance[key];
      expect([instance.date, times.slice(1)]).toEqual([
        form in DATED ? DATE : undefined,
        spans.map((span) => [span]),
      ]);
    }
  },
);

test.each(Object.entries(CLOCKS))(
  "ranges of times like %s read back with any dash",
  async (form, write) => {
    const draw = generator(form.length);
    for (const dash of ["-", " – ", "—", "〜", " ~ ", " to ", " bis ", " à ", " until "]) {
      const spans = drawSpans(draw);
      const { hours } = await readColumns(
        ["hours"],
        spans.map((span) => [span.map(write).join(dash)]),
      );
      expect(hours.slice(1)).toEqual(spans.map((span) => [span]));
    }
  },
);

test.each([
  ["90", (time) => time],
  ["90 min", (time) => `${time} min`],
  ["1:30", (time) => `${hoursOf(time)}:${two(time % 60)}`],
  ["1 hour 30 minutes", (time) => `${hoursOf(time)} hour ${time % 60} minutes`],
  ["PT1H30M", (time) => `PT${hoursOf(time)}H${time % 60}M`],
  ["5400", (time) => 60 * time],
  ["0.0625", (time) => (time / 1440).toFixed(8)],
  ["80-100 min", (time) => `${time - 10}-${time + 10} min`],
])("durations like %s read back", async (form, write) => {
  const draw = generator(form.length);
  for (let round = 0; round < 20; round += 1) {
    const times = Array.from({ length: 2 + draw(6) }, () => 11 + draw(200));
    expect(
      (
        await readColumns(
          ["visit"],
          times.map((time) => [write(time)]),
        )
      ).visits,
    ).toEqual(times);
  }
});

const PIECES =
  `Mo Tu-Su PH off closed 24/7 9 09:00 17:75 5pm 0 48:00 99 1300 - – + , ; || ( ) [1] " : . / Apr Dec 31 2027
  2027-05-03 3/10/26 T Z +01:00 sunset from to and last entry min h before PT 1e9 -1 ½ day half bis 時 休 ０ noon daily
  except break until only { } ' 9,30 32400s CEST ma vr`.split(/\s+/);

/** Some repeat one piece to the length at which a careless pattern takes for ever. */
function damagedText(draw) {
  const pieces = Array.from(
    { length: 1 + draw(8) },
    () => PIECES[draw(PIECES.length)] + (draw(2) ? " " : ""),
  );
  return draw(20) > 0
    ? pieces.join("")
    : `${pieces
        .slice(0, 3)
        .join("")
        .repeat(400)
        .slice(0, draw(2) ? 95 : 990)}${pieces.at(-1)}`;
}

const FUZZ = Number(process.env.SOPMV_FUZZ ?? 3000);

test("any text is read as sound times, or as none", { timeout: 20 * FUZZ }, () => {
  const draw = generator(FUZZ);
  for (let round = 0; round < FUZZ; round += 1) {
    const text = damagedText(draw);
    const rules = [readHours, readDayList].flatMap((read) => read(text)?.rules ?? []);
    const times = rules.flatMap(({ times, begins = [] }) => [...times, ...begins]);
    expect(
      times.filter(([from, to]) => !(from >= 0 && from <= to && to <= 3 * 1440)),
      text,
    ).toEqual([]);
    expect(readDuration(text)?.minutes ?? 0, text).toBeGreaterThanOrEqual(0);
    expect(new MomentReader([text], undefined).read(text)?.clock ?? "", text).not.toMatch(
      /NaN|undefined/,
    );
  }
});

test("no text in a column of times refuses a table", { timeout: 20 * FUZZ }, async () => {
  const draw = generator(FUZZ + 1);
  const usual = {
    hours: "9-17",
    opens: "9:00",
    closes: "17:00",
    earliest: "10:00",
    latest: "11:00",
    appointment: "10:30",
    visit: "20",
    "Closed on": "Sun",
    Mon: "9-12",
    day: "Mon",
  };
  const all = Object.keys(usual);
  for (let round = 0; round < FUZZ / 20; round += 1) {
    const headings = all.filter(() => draw(3) === 0);
    const sound = headings.map((heading) => usual[heading]);
    const table = tableOf(headings, [
      sound,
      sound,
      sound,
      sound.map((cell) => (draw(2) ? damagedText(draw) : cell)),
    ]);
    const { fault, question } = await draftOf(table, DAY);
    expect([fault, question], table).toEqual([undefined, undefined]);
  }
});

test("advice in a note works when it is followed", async () => {
  let followed = 0;
  for (const file of readdirSync("tests/cases").filter(
    (name) => /csv$/.test(name) && !name.startsWith("three-h"),
  )) {
    const [bytes, options] = [readFileSync(`tests/cases/${file}`), { ...DAY, depot: 1 }];
    const { remarks = [], instance } = await draftOf(bytes, options).catch(() => ({}));
    for (const { text, remedy } of remarks.filter(
      (note) => instance && note.remedy?.value !== undefined,
    )) {
      const after = await draftOf(bytes, { ...options, [remedy.option]: remedy.value });
      expect([after.fault, after.question], `${file}: ${text}`).toEqual([undefined, undefined]);
      expect(after.notes, file).not.toContain(text);
      followed += 1;
    }
  }
  expect(followed).toBeGreaterThan(15);
});
