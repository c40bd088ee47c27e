// Times, hours and matrices as people and programs write them, each with its right result.
const WALK = "--speed walk --depart 09:00";
const walk = (budget, more = "") => `--budget ${budget} ${WALK} ${more}`.trim();
const BOOK = "--budget 8h --speed walk";
const BY_MATRIX = "--budget 2h --visit 30min";

/** In minutes after the departure at 09:00. */
const MILL_AT_ONE = { profit: 30, begins: { Mill: 240 } };
const PLAIN_BOOK = {
  profit: 12,
  instance: { visitTimes: [0, 45, 60], hours: [[], [[540, 1020]], [[600, 1080]]] },
};
const BY_CAR = { profit: 12, length: 1330 };
const WITHOUT_MILL = {
  profit: 12.6,
  names: ["Inn", "Mill", "Tower", "Baths"],
  left_out: [{ name: "Mill" }],
};

export const TIME_CASES = [
  [
    "window-unix-seconds.csv",
    walk("8h"),
    { ...MILL_AT_ONE, note: /as Unix times.*10 March 2026/s },
  ],
  [
    "window-seconds-after-midnight.csv",
    walk("8h"),
    { ...MILL_AT_ONE, note: /as seconds after midnight/ },
  ],
  [
    "window-seconds-after-midnight-unit-said.csv",
    walk("8h"),
    { ...MILL_AT_ONE, note: /as seconds after midnight/ },
  ],
  // Minutes after the departure can be meant, and so they stay.
  [
    "window-whole-hours.csv",
    walk("8h"),
    { profit: 10, note: /as minutes after the departure.*--time-form hours$/m },
  ],
  ["window-whole-hours.csv", walk("8h", "--time-form hours"), MILL_AT_ONE],
  ["window-0930.csv", walk("8h"), { ...MILL_AT_ONE, note: /without a colon/ }],
  ["window-day-fractions.csv", walk("8h"), { ...MILL_AT_ONE, note: /a spreadsheet's times/ }],
  ["window-excel-serials.csv", walk("8h"), { ...MILL_AT_ONE, instance: { date: "2026-03-10" } }],
  [
    "window-iso-date-times.csv",
    walk("8h"),
    { ...MILL_AT_ONE, instance: { date: "2026-03-10" }, note: /zone, UTC/ },
  ],
  ["excel-date-time-cells.xlsx", walk("8h"), { ...MILL_AT_ONE, instance: { date: "2026-03-10" } }],
  [
    "window-clock.csv",
    walk("8h"),
    { ...MILL_AT_ONE, gpx: /Mill<\/name><desc>Arrive [\d:]+, begin 13:00, leave 13:30/ },
  ],
  ["window-open-from-open-to.csv", walk("8h"), { profit: 22 }],
  ["window-arcgis-headings.csv", walk("8h"), MILL_AT_ONE],
  [
    "window-timefold-headings.csv",
    walk("8h"),
    { profit: 22, begins: { Mill: 240 }, instance: { visitTimes: [0, 30, 30, 30, 30, 30] } },
  ],
  [
    "time-window-shorter-than-visit.csv",
    walk("6h"),
    { profit: 30, note: /"Mill": begin 10:00-10:30/ },
  ],
  ["appointment-from-equals-to.csv", walk("5h"), { profit: 30, begins: { Mill: 120 } }],
  [
    "time-column-is-an-appointment.csv",
    walk("8h"),
    { profit: 30, begins: { Mill: 30, Gallery: 330 } },
  ],
  [
    "closes-and-last-entry-columns.csv",
    walk("8h"),
    { profit: 30, instance: { beginTimes: [[], [[0, 930]], [], [], [], []] } },
  ],
  [
    "closes-with-remark.csv",
    walk("4h"),
    { profit: 28, note: /Only a part .*: line 3 \("Mill": 09:00-17:00\)/ },
  ],

  [
    "hours-afternoon-only-1-5.csv",
    walk("8h"),
    { profit: 30, note: /"Mill": 13:00-17:00.*"Gallery": 15:00-23:00/ },
  ],
  ["hours-same-figure-9-9.csv", walk("8h"), { profit: 30, note: /"Mill": 09:00-21:00/ }],
  ["hours-11-10.csv", walk("8h"), { profit: 30, note: /"Mill": 11:00-22:00/ }],
  [
    "hours-last-entry.csv",
    walk("4h"),
    { profit: 28, instance: { beginTimes: [[], [[540, 660]], [], [], [], []] } },
  ],
  ["hours-closed-mondays.csv", walk("4h"), { profit: 20 }],
  [
    "hours-french.csv",
    walk("4h"),
    { profit: 26, note: /never open: line 6 \("Garden"\).*always open: line 7/s },
  ],
  ["hours-german.csv", walk("4h"), { profit: 26 }],
  ["hours-japanese-wave-dash.csv", walk("4h"), { profit: 26 }],
  ["hours-heading-spanish.csv", walk("4h"), { profit: 20 }],
  ["osm-same-hours-every-open-day.csv", walk("4h"), { profit: 12 }],
  ["osm-until-sunset.csv", walk("2h"), { profit: 14, note: /sunset as 18:00/ }],
  ["osm-one-seasonal-cell.csv", walk("4h"), { profit: 28, note: /change over the year.*: line 3/ }],
  ["osm-open-end.csv", walk("4h"), { profit: 20 }],
  [
    "google-one-weekday-prefix.csv",
    walk("4h"),
    { profit: 12, note: /never open: line 3 \("Mill"\)/ },
  ],
  ["google-12-to-7-am.csv", walk("4h"), { profit: 12 }],
  [
    "row-per-weekday.csv",
    walk("8h"),
    { profit: 24, names: ["Inn", "Mill", "Tower", "Baths"], note: /visited once: line 4/ },
  ],
  ["google-places-new.json", walk("4h", "--visit 45min --depot 1"), WITHOUT_MILL],
  ["google-places-legacy.json", walk("4h", "--visit 45min --depot Inn"), WITHOUT_MILL],
  ["json-hours-open-close-object.json", walk("4h", "--visit 45min --depot Inn"), WITHOUT_MILL],
  [
    "osmand-favourites-hours-in-extensions.gpx",
    walk("4h", "--visit 45min --depot Inn"),
    { profit: 2 },
  ],

  [
    "duration-ranges.csv",
    walk("4h"),
    { profit: 14, instance: { visitTimes: [0, 150, 90, 150, 60, 30] } },
  ],
  // Minutes can be meant, and so they stay. The page asks.
  [
    "duration-in-bare-hours.csv",
    walk("4h"),
    { profit: 30, note: /as minutes. To read them as hours, give --visit-unit h$/m },
  ],
  ["duration-in-bare-hours.csv", walk("4h", "--visit-unit h"), { profit: 18 }],
  ["service-in-seconds.csv", walk("8h"), { profit: 30, note: /read as seconds/ }],
  ["excel-visit-as-day-fraction.csv", walk("3h"), { profit: 18 }],
  ["visit-heading-avg-visit-minutes.csv", walk("4h"), { profit: 18 }],
  [
    "visit-half-day.csv",
    walk("5h"),
    { profit: 18, note: /line 3 \("Mill": "half day" as 240 min\)/ },
  ],
  ["priority-words.csv", walk("2.5h"), { profit: 8, rows: [1, 5, 6, 1] }],

  [
    "days-unbalanced.csv",
    walk("17:00"),
    { profit: 35, note: /17:00 was read as a duration of 17 h.*--budget 480min/ },
  ],
  ["days-unbalanced.csv", walk("480min"), { profit: 30 }],
  [
    "days-unbalanced.csv",
    walk("8h", "--vehicles 2 --prefer balance"),
    { profit: 35, longest: 277 },
  ],
  [
    "days-unused.csv",
    walk("8h", "--vehicles 3"),
    { profit: 30, text: /2 of the 3 vehicles or days are not used/ },
  ],
  [
    "wait-at-first-stop.csv",
    walk("9h"),
    { profit: 15, text: /as late as 13:54, and would then take 2 h 39 min/ },
  ],
  [
    "wait-at-first-stop.csv",
    walk("4h"),
    { profit: 0, text: /no stop, since each place is closed throughout the trip/ },
  ],
  [
    "default-departure-one-early-bakery.csv",
    "--budget 6h --speed walk",
    { profit: 41, note: /most places are open, 10:00/ },
  ],
  ["overnight-week.csv", walk("72h"), { profit: 15, note: /To return each night.*--days 3/ }],
  [
    "no-names-with-times.csv",
    walk("8h", "--visit 30min"),
    { profit: 2, text: / 13:00 +13:30 +1 +Node 2$/m },
  ],
  ["two-homes.csv", walk("6h", "--vehicles 2"), { profit: 25, text: /^Start .* Home two$/m }],

  [
    "vroom-jobs-service-and-windows.json",
    walk("8h", "--depot 1"),
    { ...MILL_AT_ONE, text: /^Start .* Start$/m },
  ],
  ["vroom-jobs-service-and-windows.json", "--speed walk", MILL_AT_ONE],
  [
    "m-places.csv",
    `--matrix matrix-zero-for-no-route.csv --unit min ${BY_MATRIX}`,
    { profit: 24, note: /ways from or to "Baths" are 0/ },
  ],
  [
    "m-places.csv",
    `--matrix matrix-osrm-all-zero.json ${BY_MATRIX}`,
    { note: /Every way in the matrix is 0/ },
  ],
  [
    "m-places.csv",
    `--matrix matrix-r5r-travel-time-p50.csv --unit min ${BY_MATRIX}`,
    { profit: 18 },
  ],
  ["m-places.csv", `--matrix matrix-flat-travel-times.json --unit s ${BY_MATRIX}`, { profit: 18 }],
  ["m-places.csv", `--matrix matrix-vroom-matrices.json --unit s ${BY_MATRIX}`, { profit: 18 }],
  ["m-places.csv", `--matrix matrix-r-write-csv.csv --unit min ${BY_MATRIX}`, { profit: 18 }],
  [
    "places3.csv",
    "--matrix routes-element-error.json --budget 1h --mandatory Zoo",
    { refusal: /place 1 to place 3: "8: Quota exceeded"/ },
  ],
  [
    "places3.csv",
    "--matrix routes-error-array.json --budget 1h",
    { refusal: /The number of elements exceeds the limit/ },
  ],
  ["places3.csv", "--matrix gdm-error-bare.json --budget 1h", { refusal: /MAX_ELEMENTS_EXCEEDED/ }],
  ["places3.csv", "--matrix gh.json --budget 1h", BY_CAR],
  ["places3.csv", "--matrix gh-batch.json --budget 1h", BY_CAR],
  ["places3.csv", "--matrix routes.json --budget 1h", BY_CAR],
  ["places3.csv", "--matrix routes-static.json --budget 1h", BY_CAR],

  ["xlsxwriter-formula.xlsx", "--budget 20km", { refusal: /E2 is a formula with no stored value/ }],
  ...[
    "plain",
    "comma-style-chf-visit",
    "time-with-date",
    "visit-hmm",
    "visit-builtin32",
    "root-workbook",
    "backslashes",
  ].map((name) => [`${name}.xlsx`, BOOK, PLAIN_BOOK]),
  ["gdal.kmz", "--budget 9km", { profit: 12, names: ["Depot", "Museum", "Zoo"] }],
  ["depot-window.vrp", "--budget 540", { profit: 5, budget: 60, note: /depot opens at 480/ }],
  [
    "service-time-header.vrp",
    "--budget 100",
    { profit: 0, text: /no stop, since each place is too long a visit for the budget/ },
  ],
];
