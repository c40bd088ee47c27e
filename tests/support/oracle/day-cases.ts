// Small trips over days and shifts: the facts, and the tables and options that a person writes for them.
import { Dice } from "./awkward-cases.ts";

const NAMES = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const FORMS = ["none", "daily", "osm", "season", "google", "columns", "closed", "begins"];

const two = (number) => String(number).padStart(2, "0");
const clock = (minutes) => `${two(Math.floor(minutes / 60) % 24)}:${two(minutes % 60)}`;
const twelveHours = (minutes) =>
  `${((Math.floor(minutes / 60) + 11) % 12) + 1}:${two(minutes % 60)} ${minutes % 1440 < 720 ? "AM" : "PM"}`;
const ranges = (times, format = clock, dash = "-") =>
  times.map((ends) => ends.map((end) => format(end)).join(dash)).join(", ");
const csv = (rows) =>
  rows.map((cells) => cells.map((cell) => `"${cell ?? ""}"`).join(",")).join("\n");

/** Times on a coarse grid tie with arrivals, breaks and one another. */
function timesOfDay(dice, { opens, grain }) {
  const from = (opens + grain * dice.below(240 / grain)) % 1440;
  const to = from + grain * (1 + dice.below(240 / grain));
  const wrapsLate = to > 1440 + 360;
  if (wrapsLate || to >= 1200 || !dice.oneIn(4)) return [[from, Math.min(to, 1440 + 360)]];
  return [
    [from, to],
    [to + 30, to + 30 + grain * (1 + dice.below(120 / grain))],
  ];
}

/** `week` has the times of each weekday, or null for all day. `season` replaces them in its months. `begins` is by weekday too. */
function hoursOf(dice, style) {
  const usual = timesOfDay(dice, style);
  const week = NAMES.map(() =>
    dice.oneIn(4) ? [] : dice.oneIn(3) ? timesOfDay(dice, style) : usual,
  );
  const shut = week.map(({ length }, day) => length === 0 && day).filter((day) => day !== false);
  const osm = week
    .map((times, day) => `${NAMES[day].slice(0, 2)} ${ranges(times) || "off"}`)
    .join("; ");
  const form = shut.length === 7 ? "none" : dice.pick(style.forms);
  switch (form) {
    case "daily":
      return { week: NAMES.map(() => usual), cells: { hours: ranges(usual) } };
    case "osm":
      return { week, cells: { hours: osm } };
    case "season": {
      const season = {
        from: dice.below(12),
        to: dice.below(12),
        times: dice.oneIn(2) ? [] : timesOfDay(dice, style),
      };
      return {
        week,
        season,
        cells: {
          hours: `${osm}; ${MONTHS[season.from]}-${MONTHS[season.to]} ${ranges(season.times) || "off"}`,
        },
      };
    }
    case "google": {
      const days = week.map(
        (times, day) => `${NAMES[day]}: ${ranges(times, twelveHours, " – ") || "Closed"}`,
      );
      return { week, cells: { hours: days.join(dice.pick(["\n", ", ", "; "])) } };
    }
    case "columns":
      return {
        week,
        cells: Object.fromEntries(
          week.map((times, day) => [NAMES[day], ranges(times) || "closed"]),
        ),
      };
    case "closed":
      return {
        week: week.map(({ length }) => (length > 0 ? usual : [])),
        cells: { hours: ranges(usual), "Closed on": shut.map((day) => NAMES[day]).join(", ") },
      };
    case "begins":
      return {
        begins: NAMES.map(() => [usual[0]]),
        cells: { earliest: clock(usual[0][0]), latest: clock(usual[0][1]) },
      };
    case "last entries": {
      const spans = week.map((times) => times.slice(0, 1));
      const begins = spans.map((times) =>
        times.map(([from, to]) => [from, to - Math.floor((to - from) / dice.pick([2, 4]))]),
      );
      const days = spans.map((times, day) =>
        times.length > 0 ? `${ranges(times)}, last entry ${clock(begins[day][0][1])}` : "off",
      );
      const hours = days.map((text, day) => `${NAMES[day].slice(0, 2)} ${text}`).join("; ");
      return { week: spans, begins, cells: { hours } };
    }
    case "begins by day": {
      const cells = week.flatMap(([time], day) =>
        ["earliest", "latest"].map((end, side) => [
          `${NAMES[day]} ${end}`,
          time && clock(time[side]),
        ]),
      );
      return { begins: week.map((times) => times.slice(0, 1)), cells: Object.fromEntries(cells) };
    }
    default:
      return { cells: {} };
  }
}

function placesOf(dice, style) {
  const someMandatory = dice.oneIn(3);
  const visits = dice.pick([[0], [0, 10, 30], [15, 30, 60], [7.5, 22.1]]);
  const places = Array.from({ length: 5 + dice.below(4) }, (_, index) => ({
    id: index + 1,
    name: `P${"abcdefgh"[index]}`,
    set: `S${index}`,
    x: dice.below(9) / 2,
    y: dice.below(7) / 2,
    profit: dice.pick([0, 1, 1, 2, 3.5, 7]),
    mandatory: someMandatory && dice.oneIn(3),
    visit: dice.pick(visits),
    ...hoursOf(dice, style),
  }));
  const [before, last] = places.slice(-2);
  if (dice.oneIn(3))
    Object.assign(last, { set: before.set, profit: before.profit, mandatory: before.mandatory });
  return places;
}

function matrixOf(dice, places) {
  const step = dice.pick([5, 10, 0.7, 1 / 3]);
  const gaps = dice.pick([0, 0, 2]);
  return places.map((a) =>
    places.map((b) =>
      a === b ? 0 : dice.below(10) < gaps ? null : step * dice.below(Math.ceil(50 / step)),
    ),
  );
}

/** `date` counts days from Monday 2027-01-04. */
const isoDate = (date) => new Date(Date.UTC(2027, 0, 4 + date)).toISOString().slice(0, 10);

function shiftsOf(dice, places, style) {
  const { opens, grain } = style;
  const departure = () => (opens + grain * dice.below(120 / grain)) % 1440;
  const budget = () => grain * (1 + dice.below(360 / grain));
  const pause = () => {
    const from = (opens + grain * dice.below(240 / grain)) % 1440;
    return [from, from + dice.pick([10, 30, 60])];
  };
  const [home, ...others] = places.slice(0, 3);
  const usual = {
    name: "",
    date: dice.below(400),
    start: home,
    end: dice.pick(["start", "start", "anywhere", others[0]]),
    departure: departure(),
    budget: budget(),
    pause: dice.oneIn(2) ? pause() : undefined,
  };
  const options = {
    depot: home.name,
    end: usual.end.name ?? usual.end,
    date: isoDate(usual.date),
    depart: clock(usual.departure),
    budget: `${usual.budget}min`,
    break: usual.pause && ranges([usual.pause]),
  };
  if (dice.oneIn(2)) {
    const [days, vehicles] = dice.pick([
      [1, 1],
      [2, 1],
      [3, 1],
      [1, 2],
      [2, 2],
    ]);
    const shifts = Array.from({ length: days * vehicles }, (_, index) => ({
      ...usual,
      date: usual.date + Math.floor(index / vehicles),
    }));
    return { shifts, options: { ...options, days, vehicles } };
  }
  const rows = Array.from({ length: 1 + dice.below(3) }, (_, index) => {
    const own = {
      name: ["Anna", "Ben", "Cem"][index],
      date: usual.date + dice.below(4),
      start: dice.pick([home, ...others]),
      end: dice.pick(["start", "anywhere", home, ...others]),
      departure: departure(),
      budget: budget(),
      pause: dice.oneIn(4) ? null : pause(),
    };
    return Object.fromEntries(
      Object.entries(own).filter(([key]) => (key === "name" ? !dice.oneIn(4) : dice.oneIn(2))),
    );
  });
  const table = rows.map((row) => [
    row.name,
    "date" in row ? isoDate(row.date) : "",
    row.start?.name,
    row.end?.name ?? row.end,
    "departure" in row ? clock(row.departure) : "",
    row.budget && `${row.budget} min`,
    row.pause === null ? "none" : row.pause && ranges([row.pause]),
    // A row of empty cells would be no row.
    "x",
  ]);
  const shifts = csv([
    ["name", "date", "start", "end", "depart", "budget", "break", "remark"],
    ...table,
  ]);
  return { shifts: rows.map((row) => ({ ...usual, ...row })), options: { ...options, shifts } };
}

export function dayCase(seed) {
  const dice = new Dice(seed);
  // The seeds that tests name are not among these, so their cases stay the same.
  const forms = seed % 5 > 2 ? [...FORMS, "last entries", "begins by day"] : FORMS;
  const style = {
    opens: dice.pick([480, 480, 600, 1260]),
    grain: dice.pick([1, 10, 10, 30]),
    forms,
  };
  const places = placesOf(dice, style);
  const { shifts, options } = shiftsOf(dice, places, style);
  // The depot and the end are never mandatory, even where every shift has its own.
  for (const place of places)
    place.mandatory &&= ![options.depot, options.end].includes(place.name);
  if (dice.oneIn(2)) {
    for (const place of places.filter(() => dice.oneIn(3))) {
      place.pins = [...new Set([dice.below(shifts.length), dice.below(shifts.length)])];
      place.cells.shift = place.pins
        .map((index) => (dice.oneIn(2) && shifts[index].name) || index + 1)
        .join(", ");
    }
  }
  const [speed, matrix] = dice.oneIn(2)
    ? [dice.pick([5, 6, 4.7])]
    : [undefined, matrixOf(dice, places)];
  const prefer = dice.pick(["time", "travel", "balance"]);
  const travel = matrix
    ? { unit: "min", matrix: JSON.stringify(matrix) }
    : { unit: "km", speed: `${speed}km/h`, coordinates: "xy" };

  const extra = [...new Set(places.flatMap(({ cells }) => Object.keys(cells)))];
  const text = csv([
    ["name", "x", "y", "set", "profit", "mandatory", "visit (min)", ...extra],
    ...places.map((place) => [
      place.name,
      place.x,
      place.y,
      place.set,
      place.profit,
      place.mandatory ? "yes" : "",
      place.visit,
      ...extra.map((heading) => place.cells[heading]),
    ]),
  ]);
  const dated = shifts.map((shift) => ({ ...shift, iso: isoDate(shift.date) }));
  return {
    facts: { places, shifts: dated, speed, matrix, prefer },
    text,
    options: { ...options, ...travel, prefer },
  };
}
