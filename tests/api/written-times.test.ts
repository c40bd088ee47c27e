// Times, hours and durations as people write them, under the headings that they give them.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { draftOf, read } from "../support/reading.ts";
import { DAY, readColumns, readTimes, tableOf } from "../support/time-tables.ts";

test.each([
  ["9:00-12:00, 14:00-18:00", "09:00-12:00,14:00-18:00"],
  ["9:00 – 12:00; 14:00 – 18:00", "09:00-12:00,14:00-18:00"],
  ["9-12 & 2-6", "09:00-12:00,14:00-18:00"],
  ["9-1 6-10", "09:00-13:00,18:00-22:00"],
  ["9-12 + 14-18", "09:00-12:00,14:00-18:00"],
  ["Mo-Su 09:00-17:00", "09:00-17:00"],
  ["1-5pm", "13:00-17:00"],
  ["9 to 5", "09:00-17:00"],
  ["5-2", "17:00-26:00"],
  ["9 a.m. to 5 p.m.", "09:00-17:00"],
  ["noon-midnight", "12:00-24:00"],
  ["0900-1700", "09:00-17:00"],
  ["from 18:00", "18:00-24:00"],
  ["6pm-late", "18:00-24:00"],
  ["until 5", "00:00-17:00"],
  ["M-F 9-5", "Mo-Fr 09:00-17:00"],
  ["Mon-Fri: 9-5, Sat: 10-2, Sun: closed", "Mo-Fr 09:00-17:00; Sa 10:00-14:00; Su off"],
  ["Di–So 10–18 Uhr, Do bis 21 Uhr", "Tu-Su 10:00-18:00; Th 10:00-21:00"],
  ["9–18 (Mo geschlossen)", "09:00-18:00; Mo off"],
  ["April–Oktober 10–18 Uhr", "Apr 1-Oct 31 10:00-18:00"],
  ["du mardi au dimanche de 10h à 18h", "Tu-Su 10:00-18:00"],
  ["Mar-Vie de 9 a 14 y de 16 a 20", "Tu-Fr 09:00-14:00,16:00-20:00"],
  ["dalle 9 alle 13", "09:00-13:00"],
  ["van 9.00 tot 17.00 uur", "09:00-17:00"],
  ["午前9時～午後5時 月曜休み", "09:00-17:00; Mo off"],
  ["10時～17時（最終入場16時30分）", "10:00-17:00, begin 10:00-16:30"],
  ["9-5 (last entry 4)", "09:00-17:00, begin 09:00-16:00"],
  ["10:00-18:00, last admission 45 minutes before closing", "10:00-18:00, begin 10:00-17:15"],
  ["20:00-02:00 last entry 01:00", "20:00-26:00, begin 20:00-25:00"],
  ["10:00, 14:00", "begin 10:00,14:00"],
  [
    "Mo 9-18, last entry 16:00; Tu 9-18, last entry 15:00",
    "Mo 09:00-18:00; Tu 09:00-18:00, begin Mo 09:00-16:00; Tu 09:00-15:00",
  ],
  ["Mo 10:00,14:00; Tu 11:00", "begin Mo 10:00,14:00; Tu 11:00"],
  ["Tue-Sun, 10am-5pm", "Tu-Su 10:00-17:00"],
  ["Apr-Oct, Mo-Fr 9-17", "Apr 1-Oct 31 Mo-Fr 09:00-17:00"],
  ["Monday, 9 AM to 5 PM; Tuesday, Closed", "Mo 09:00-17:00; Tu off"],
  ["Closed Mondays, 10-18", "10:00-18:00; Mo off"],
  ["Mon-Fri 8-12; 14-18", "Mo-Fr 08:00-12:00, Mo-Fr 14:00-18:00"],
  ["Mo-Fr 8-12 u. 14-18 Uhr", "Mo-Fr 08:00-12:00,14:00-18:00"],
  ["10-18 (Thu 10-21)", "10:00-18:00; Th 10:00-21:00"],
  ["9-5 Mon-Fri 10-2 Sat", "Mo-Fr 09:00-17:00; Sa 10:00-14:00"],
  ["Daily 10-6 (Fri until 9)", "10:00-18:00; Fr 10:00-21:00"],
  ["10-6, Fri until 11", "10:00-18:00; Fr 10:00-23:00"],
  ["9-5, Sat until 12", "09:00-17:00; Sa 09:00-12:00"],
  ["tous les jours sauf le mardi de 9h à 18h", "Mo,We-Su 09:00-18:00"],
  ["täglich außer Montag 10-18 Uhr", "Tu-Su 10:00-18:00"],
  ["9-17 except Sun 10-14", "09:00-17:00; Su 10:00-14:00"],
  ["9-17 (closed 12-13)", "09:00-17:00; Mo-Su 12:00-13:00 off"],
  ["9-18 Uhr, Mittagspause 12-13 Uhr", "09:00-18:00; Mo-Su 12:00-13:00 off"],
  ["9-17, closed for lunch", "09:00-17:00"],
  ["10-18, kitchen closes at 17", "10:00-18:00"],
  ["10-18, last entry one hour before closing", "10:00-18:00, begin 10:00-17:00"],
  ["10-18, last entry half an hour before closing", "10:00-18:00, begin 10:00-17:30"],
  ["closed until 2028", "any time"],
  ["9,30-17,30", "09:30-17:30"],
  ["9-12,15-18,20-22", "09:00-12:00,15:00-18:00,20:00-22:00"],
  ["Sat only 8-1", "Sa 08:00-13:00"],
  ["M/W/F 9-5", "Mo,We,Fr 09:00-17:00"],
  ["L-V 9:00-14:00", "Mo-Fr 09:00-14:00"],
  ["ma-vr 9.00-17.00", "Mo-Fr 09:00-17:00"],
  ["Ma-Di 10h-18h", "Tu-Su 10:00-18:00"],
  ["pon-pt 9-17", "Mo-Fr 09:00-17:00"],
  ["9am-5pm PT", "09:00-17:00"],
  ["ti-su 11-18", "11:00-18:00"],
  ["вт-вс с 10:00 до 18:00", "Tu-Su 10:00-18:00"],
  ["周二至周日 9:00-17:00", "Tu-Su 09:00-17:00"],
  ["월-금 09:00~18:00", "Mo-Fr 09:00-18:00"],
  ["{'Monday': '9:0-17:0', 'Tuesday': '9:0-17:30'}", "Mo 09:00-17:00; Tu 09:00-17:30"],
  ["2027-05-03T09:00/2027-05-03T12:00", "2027 May 3 09:00-12:00"],
  ["[32400, 43200]", "09:00-12:00"],
])("the hours %j are %s", async (cell, times) => {
  expect((await readColumns(["hours"], [[cell], ["9-5"]])).times[0]).toBe(times);
});

test.each([
  ["5-11", "9-5", "17:00-23:00"],
  ["5-11", "09:00-17:00", "05:00-11:00"],
  ["11:00-10:00", "9:00-5:00", "11:00-22:00"],
  ["11:00-10:00", "09:00-17:00", "11:00-34:00"],
])("%s beside %s is %s, with a note", async (cell, other, expected) => {
  const { times, notes } = await readColumns(["hours"], [[cell], [other]]);
  expect(times[0]).toBe(expected);
  expect(notes).toContain(`line 3 ("P1": ${expected})`);
});

test.each([
  [["opens", "closes"], ["9am", "5:30 PM"], "09:00-17:30"],
  [["opensat", "CLOSESAT"], ["9:00", "17:00"], "09:00-17:00"],
  [["minStartTime", "maxStartTime"], ["46800", "54000"], "begin 13:00-15:00"],
  [["opens", "closes"], ["9.30", "17.00"], "09:30-17:00"],
  [["opens", "closes"], ["9.5", "17.25"], "09:30-17:15"],
  [["opens", "closes"], ["10", "10"], "10:00-22:00"],
  [["opens", "closes"], ["", "12:00"], "00:00-12:00"],
  [["opens", "closes"], ["22:00", "26:00"], "22:00-26:00"],
  [["opens", "closes"], ["10:00", "midnight"], "10:00-24:00"],
  [["opens", "closes"], ["10:00", "sunset"], "10:00-18:00"],
  [["opens"], ["9:00 – 12:00; 14:00 – 18:00"], "09:00-12:00,14:00-18:00"],
  [["Öffnungszeit von", "Öffnungszeit bis"], ["9:00", "17:00"], "09:00-17:00"],
  [["delivery_start_time", "delivery_end_time"], ["08:00:00", "12:00:00"], "08:00-12:00"],
  [["Opens", "Zu"], ["9:00", "17:00"], "09:00-17:00"],
  [
    ["Morning open", "Morning close", "Afternoon open", "Afternoon close"],
    ["9:00", "12:00", "2:00", "6:00"],
    "09:00-12:00,14:00-18:00",
  ],
  [
    ["mon_open", "mon_close", "tue_open", "tue_close"],
    ["9", "17", "10", "6"],
    "Mo 09:00-17:00; Tu 10:00-18:00",
  ],
  [
    ["TimeWindowStart1", "TimeWindowEnd1", "TimeWindowStart2", "TimeWindowEnd2"],
    ["8:00 AM", "10:00 AM", "1:00 PM", "3:00 PM"],
    "begin 08:00-10:00,13:00-15:00",
  ],
  [
    ["is_open", "opening_time", "closing_time", "last_entry"],
    ["1", "9", "5", "4"],
    "09:00-17:00, begin 00:00-16:00",
  ],
  [
    ["opens", "closes", "Last entry"],
    ["20:00", "02:00", "01:00"],
    "20:00-26:00, begin 20:00-25:00",
  ],
  [["Appointment"], ["2:30"], "begin 14:30"],
  [["Date", "From", "To"], ["10.03.2026", "09:00", "10:00"], "2026 Mar 10 09:00-10:00"],
  [["Start", "End"], ["3/13/2026 1:00 PM", "3/13/2026 3:00 PM"], "2026 Mar 13 13:00-15:00"],
  [
    ["earliest", "latest"],
    ["Mon May 03 2027 13:00:00 GMT+0200 (Central European Summer Time)", "2027-05-03 15:00"],
    "begin 2027 May 3 13:00-15:00",
  ],
  [["Deliver after", "Deliver before"], ["10:00", "12:00"], "10:00-12:00"],
  [["Earliest Delivery", "Latest Delivery"], ["10:00", "12:00"], "begin 10:00-12:00"],
  [["Time window (from)", "Time window (to)"], ["10:00", "12:00"], "begin 10:00-12:00"],
  [["Closed from", "Closed to"], ["12:00", "13:00"], "any time"],
  [["Time"], ["10:00-12:00"], "10:00-12:00"],
  [["Availability"], ["Mon-Fri 9-5"], "Mo-Fr 09:00-17:00"],
  [["When"], ["2019-03-01"], "any time"],
  [["Mon to Fri", "Sat and Sun"], ["9-17", "10-12"], "Mo-Fr 09:00-17:00; Sa-Su 10:00-12:00"],
  [["Weekend hours", "hours"], ["10-12", "9-17"], "09:00-17:00; Sa-Su 10:00-12:00"],
  [["Mon-Fri open", "Mon-Fri close"], ["9:00", "17:00"], "Mo-Fr 09:00-17:00"],
  [["Weekdays", "opens", "closes"], ["Mon-Tue", "9:00", "17:00"], "Mo-Tu 09:00-17:00"],
  [["Mo", "Di", "Mi"], ["9-17", "10-12", "geschlossen"], "Mo 09:00-17:00; Tu 10:00-12:00; We off"],
  [["hours", "Mon"], ["9-17", "x"], "09:00-17:00"],
  [["opens", "closes"], ["9:00; 14:00", "12:00; 18:00"], "09:00-12:00,14:00-18:00"],
  [["earliest", "latest"], ["093000", "130000"], "begin 09:30-13:00"],
  [["earliest", "latest"], ["PT9H", "39600s"], "begin 09:00-11:00"],
  [["earliest", "latest"], ["202705030900", "20270503110000"], "begin 2027 May 3 09:00-11:00"],
  [
    ["earliest", "latest"],
    ["03-May-27 9:00 AM EST", "2027-05-03 11:00 CEST"],
    "begin 2027 May 3 09:00-11:00",
  ],
])("%j holding %j are %s", async (headings, cells, times) => {
  expect((await readColumns(headings, [cells])).times).toEqual([times]);
});

test.each([
  ["visit", "45", 45],
  ["Visit (h)", "1,5", 90],
  ["service_seconds", "90", 1.5],
  ["unloading_time_sec", "600", 10],
  ["Hours needed", "2.5", 150],
  ["hours", "2", 120],
  ["duration", "1:15", 75],
  ["service", "30:00", 30],
  ["Job length", "30", 30],
  ["Time", "0:30-1:00", 45],
  ["Verweildauer", "ca. 2 Std.", 120],
  ...[
    ["1 h 30 min", 90],
    ["P0DT0H45M0S", 45],
    ["0 days 00:30:00", 30],
    ["30 min - 1 h", 45],
    ["1h30-2h", 105],
    ["half an hour", 30],
    ["eine halbe Stunde", 30],
    ["1½ h", 90],
    ["Full day", 480],
    ["~45 min", 45],
    ["2+ hours", 120],
    ["1時間30分", 90],
    ["1h30min", 90],
    ["one and a half hours", 90],
    ["an hour and a half", 90],
    ["three quarters of an hour", 45],
    ["forty-five minutes", 45],
    ["1899-12-30 00:30:00", 30],
  ].map((written) => ["Time at stop", ...written]),
])("%j holding %j is a visit of %d min", async (heading, cell, minutes) => {
  expect((await readColumns([heading], [[cell]])).visits).toEqual([minutes]);
});

test.each([
  "travel time",
  "waiting duration",
  "date added",
  "rating count",
  "happy hours",
  "latin",
])("%j has no role", async (heading) => {
  expect((await readColumns([heading], [["10"], ["20"]])).notes).toContain(
    `"${heading}" was not used, and stays`,
  );
});

test.each([
  [
    ["hours"],
    ["9-17"],
    ["by appointment"],
    "any time",
    /no limit: line 4 \("P2": "by appointment"\)/,
  ],
  [["hours"], ["9-17"], ["09:00-17:75"], "any time", /no limit: line 4 \("P2": "09:00-17:75"\)/],
  [
    ["hours"],
    ["9-17"],
    ["9-17 (summer 9-19)"],
    "09:00-17:00",
    /Only a part .*: line 4 \("P2": 09:00-17:00\)/,
  ],
  [
    ["earliest", "latest"],
    ["32400", "43200"],
    ["-1", "-1"],
    "any time",
    /no limit: line 4 \("P2": "-1"\)/,
  ],
  [
    ["hours"],
    ["9-17"],
    ["Mo 8-12; 14-18"],
    "Mo 08:00-12:00, Mo 14:00-18:00",
    /stand before them: line 4/,
  ],
  [
    ["opens", "closes"],
    ["9:00", "17:00"],
    ["9:00", "19:00 (summer)"],
    "09:00-19:00",
    /Only a part .*: line 4/,
  ],
  [
    ["Mon earliest", "Mon latest"],
    ["9:00", "17:00"],
    ["10:00", "12:00"],
    "begin Mo 10:00-12:00",
    /taken as closed: .*line 4/,
  ],
  [["hours"], ["9-17"], ["n/a"], "any time", /always open: line 4 \("P2"\)/],
  [["hours"], ["9-17"], ["0:00-0:00"], "any time", /always open: line 4 \("P2"\)/],
  [["hours"], ["9-17"], ["Temporarily closed"], "00:00", /never open: line 4 \("P2"\)/],
  [["opens", "closes"], ["9:00", "17:00"], ["24h", ""], "any time", /always open: line 4/],
  [
    ["opens", "closes"],
    ["9:00", "17:00"],
    ["9:00", "17:75"],
    "09:00-24:00",
    /line 4 \("P2": "17:75"\)/,
  ],
  [["opens", "closes"], ["9:00", "17:00"], ["17:00", "09:00"], "17:00-33:00", /next day: line 4/],
  [["hours", "opens"], ["9-17", ""], ["9-17", "10:00"], "09:00-17:00", /two forms.*: line 4/],
  [
    ["Mon", "Tue"],
    ["9-17", "ask"],
    ["9-17", "ring"],
    "Mo 09:00-17:00; Tu 00:00-24:00",
    /line 4 \("P2": "ring"\)/,
  ],
  [
    ["hours", "Closed on"],
    ["9-17", "Mon"],
    ["9-17", "some days"],
    "09:00-17:00",
    /days could not be read.*line 4/,
  ],
])(
  "under %j, beside %j, the odd %j is %s and is named",
  async (headings, usual, odd, expected, note) => {
    const { times, notes } = await readColumns(headings, [usual, odd]);
    expect([times[0] === "any time", times[1]]).toEqual([false, expected]);
    expect(notes).toMatch(note);
  },
);

test("an odd visit time is like the others, and an odd plain window is named", async () => {
  const rows = [
    ["20", "0", "60"],
    ["30", "120", "tbd"],
    ["-5", "90", "30"],
    ["40", "", ""],
  ];
  expect(await readColumns(["visit", "earliest", "latest"], rows)).toMatchObject({
    visits: [20, 30, 30, 40],
    windows: [[], [[0, 60]], [[120, 9e15]], [[30, 90]], []],
    notes: expect.stringMatching(
      /line 5 \("P3": "-5" as 30 min\).*line 4 \("P2": "tbd"\).*swapped: line 5/s,
    ),
  });
});

test("half of a pair is not used in silence", async () => {
  expect((await readColumns(["Open_From"], [["9:00"]])).notes).toContain(
    'No column says until when, so "Open_From" is the only limit.',
  );
});

test("times on several dates give the trip its first, and each holds on its own", async () => {
  const table = tableOf(
    ["ready_time", "due_time"],
    [
      ["2026-03-10T13:00:00+01:00", "2026-03-10T15:00:00+01:00"],
      ["2026-03-10T08:00:00Z", "2026-03-10T09:00:00.000Z"],
      ["2026-03-11T16:00+01:00", "2026-03-13T12:00+01:00"],
    ],
  );
  expect(await readTimes(table)).toMatchObject({
    date: "2026-03-10",
    times: [
      "begin 2026 Mar 10 13:00-15:00",
      "begin 2026 Mar 10 09:00-10:00",
      "begin 2026 Mar 11 16:00-24:00, 2026 Mar 12 00:00-24:00, 2026 Mar 13 00:00-12:00",
    ],
    notes: expect.stringMatching(/UTC\+01:00.*\[days 4\]/s),
  });
  expect((await readTimes(table, { date: "2026-03-12" })).date).toBe("2026-03-12");
});

test("a date whose day and month may be in either order is not guessed", async () => {
  const { date, times, notes } = await readColumns(
    ["from", "to"],
    [["3/10/2026 13:00", "3/10/2026 15:00"]],
  );
  expect([date, times]).toEqual([undefined, ["13:00-15:00"]]);
  expect(notes).toContain("The date 3/10/2026 was not used");
});

const repeated = (headings, ...rows) =>
  [
    `name,lat,lon,depot,${headings}`,
    "Inn,48.2,16.37,yes",
    ...rows.map((row) => `Mill,48.21,16.37,,${row}`),
  ].join("\n");

test.each([
  [repeated("hours", "9-12", "14-18"), ["09:00-12:00,14:00-18:00"]],
  [
    repeated("id,weekday,open,close", "1,1,9,12", "2,1,14,18", "3,0,closed,"),
    ["Mo 09:00-12:00, Mo 14:00-18:00; Su off"],
  ],
  [`${repeated("day,hours", "Sat,9-12")}\n,,,,Sun,10-14`, ["Sa 09:00-12:00, Su 10:00-14:00"]],
  [
    repeated("day,earliest,latest,visit", "Mon,9:00,12:00,30", "Tue,14:00,18:00,30"),
    ["begin Mo 09:00-12:00, Tu 14:00-18:00"],
  ],
  [repeated("job,from,to", "J1,9:00,12:00", "J2,14:00,18:00"), ["09:00-12:00", "14:00-18:00"]],
  [
    repeated("earliest,latest", "9:00,12:00", "14:00,18:00"),
    ["begin 09:00-12:00", "begin 14:00-18:00"],
  ],
  [repeated("hours", "9-12", "9-12"), ["09:00-12:00", "09:00-12:00"]],
])("repeated rows %# are one place only if they give other hours", async (table, expected) => {
  const { times, notes } = await readTimes(table);
  expect(times).toEqual(expected);
  expect(notes).toMatch(
    expected.length === 1 ? /visited once: line 4/ : /visits of their own: line 4/,
  );
});

test("one time window is read with each place's own visit", async () => {
  const rows = [30, 90].map((visit) => ["10:00-11:00", visit]);
  expect((await readColumns(["time window", "visit"], rows)).times).toEqual([
    "10:00-11:00",
    "begin 10:00-11:00",
  ]);
});

test.each(["1e18", "1e999"])("%s is an odd cell like any other", async (huge) => {
  const rows = [
    [20, 10, 60],
    [20, 30, 90],
    [huge, 30, huge],
  ];
  const { visits, windows, notes } = await readColumns(["visit", "earliest", "latest"], rows);
  expect([visits, windows[3]]).toEqual([[20, 20, 20], [[30, 9e15]]]);
  expect(notes).toMatch(/like those of the other places: line 5.*set no limit: line 5/s);
});

test.each([
  ["duration-in-bare-hours.csv", "visitUnit", ["h", "min"]],
  ["window-whole-hours.csv", "timeForm", ["hours", "elapsed"]],
])("a front end that can ask does so for %s", async (file, about, values) => {
  const { guesses } = await draftOf(readFileSync(`tests/cases/${file}`), DAY);
  expect(guesses).toMatchObject([
    { about, choices: values.map((value) => ({ answers: { [about]: value } })) },
  ]);
});

test("the table of shifts reads times in the same forms", async () => {
  const shifts =
    "Driver,Shift start,Shift end,Lunch\nAnna,2027-05-03T09:00,2027-05-03T17:30,12-1\nBen,0800,1200,";
  expect((await read(tableOf([], [[]]), { speed: "walk", shifts })).shifts).toMatchObject([
    { name: "Anna", date: "2027-05-03", departure: 540, budget: 510, breakTime: [720, 780] },
    { name: "Ben", departure: 480, budget: 240 },
  ]);
});
