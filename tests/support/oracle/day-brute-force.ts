// The rules of a trip over days and shifts, in exact minutes on the clock, by trying everything.
import { exact, ONE, root, times } from "./numbers.ts";

const later = (a, b) => a + (b > a ? b - a : 0n);
const compare = (a, b) => (a < b ? -1 : Number(a > b));
const sum = (values) => values.reduce((a, b) => a + b, 0n);
/** Division leaves a last digit, which must not decide a tie. */
const HAIR = 10n ** 10n;

/** On the day before the shift's, its own and the next, as minutes after its midnight. */
const aroundDay = (timesOn) =>
  [-1, 0, 1].flatMap((day) =>
    timesOn(day).map((ends) => ends.map((end) => exact(end + 1440 * day))),
  );

function hoursOn({ week, season }, date) {
  const month = new Date(Date.UTC(2027, 0, 4 + date)).getUTCMonth();
  const inSeason = season && (month - season.from + 12) % 12 <= (season.to - season.from + 12) % 12;
  return inSeason ? season.times : week[(date + 7) % 7];
}

export class DayBruteForce {
  constructor({ places, shifts, speed, matrix, prefer }) {
    Object.assign(this, { places, prefer });
    this.shifts = shifts.map((shift, index) => ({
      ...shift,
      index,
      end: shift.end === "start" ? shift.start : shift.end,
      breaks: aroundDay(() => (shift.pause ? [shift.pause] : [])),
    }));
    this.ends = new Set(
      this.shifts.flatMap(({ start, end }) => [start, end]).filter((end) => end.set),
    );
    this.stops = places.filter((place) => !this.ends.has(place));
    this.sets = [...new Set(this.stops.map(({ set }) => set))];
    this.minutes = places.map((a, from) =>
      places.map((b, to) => {
        if (matrix) return matrix[from][to] === null ? null : exact(matrix[from][to]);
        const [dx, dy] = [exact(a.x - b.x), exact(a.y - b.y)];
        return (root(times(dx, dx) + times(dy, dy)) * 60n * ONE) / exact(speed);
      }),
    );
    this.routes = this.shifts.map((shift) => this.routesOf(shift));
  }

  arrival(shift, leave, minutes) {
    let time = leave + minutes;
    for (const [from, to] of shift.breaks) {
      if (leave < to && time > later(from, leave) + HAIR) time += to - later(from, leave);
    }
    return time;
  }

  /** The first moment from the arrival on at which the visit may begin; undefined if there is none. */
  begin(shift, place, arrival) {
    if (place.pins && !place.pins.includes(shift.index)) return undefined;
    const open = place.week && aroundDay((day) => hoursOn(place, shift.date + day));
    const begins =
      place.begins && aroundDay((day) => hoursOn({ week: place.begins }, shift.date + day));
    const visit = exact(place.visit);
    const closesAfter = (time) =>
      open.reduce((until, [from, to]) => (from <= until && to > until ? to : until), time);
    const departure = exact(shift.departure);
    const mayBegin = (time) =>
      (!open ||
        (open.some(([from, to]) => from <= time && time <= to + HAIR) &&
          time + visit <= closesAfter(time) + HAIR)) &&
      (!begins || begins.some(([from, to]) => from <= time && time <= to + HAIR)) &&
      shift.breaks.every(
        ([from, to]) => time >= to || (from > departure && time + visit <= from + HAIR),
      );
    const moments = [...(open ?? []), ...(begins ?? [])].map(([from]) => from);
    return [arrival, ...moments, ...shift.breaks.map(([, to]) => to)]
      .filter((time) => time >= arrival)
      .sort(compare)
      .find(mayBegin);
  }

  /** Its begins, duration and travel in minutes; undefined if it is not feasible. */
  follow(shift, stops, departure = exact(shift.departure)) {
    let [here, time, travel] = [shift.start, departure, 0n];
    const begins = [];
    for (const place of shift.end === "anywhere" ? stops : [...stops, shift.end]) {
      const leg = this.minutes[here.id - 1][place.id - 1];
      if (leg === null) return undefined;
      [here, time, travel] = [place, this.arrival(shift, time, leg), travel + leg];
      if (this.ends.has(place)) break;
      const begin = this.begin(shift, place, time);
      if (begin === undefined) return undefined;
      begins.push(begin - exact(shift.departure));
      time = begin + exact(place.visit);
    }
    const duration = time - exact(shift.departure);
    return duration <= exact(shift.budget) + HAIR ? { begins, duration, travel } : undefined;
  }

  maskOf = (stops) => stops.reduce((mask, { set }) => mask | (1 << this.sets.indexOf(set)), 0);

  /** By the mask of its sets: the route that suits the preference best. */
  routesOf(shift) {
    const best = new Map();
    const measure = this.prefer === "travel" ? "travel" : "duration";
    const goOn = (stops) => {
      const [route, mask] = [this.follow(shift, stops), this.maskOf(stops)];
      if (route && !(best.get(mask) <= route[measure])) best.set(mask, route[measure]);
      for (const next of this.stops.filter((place) => !(mask & this.maskOf([place])))) {
        if (this.follow({ ...shift, end: "anywhere" }, [...stops, next])) goOn([...stops, next]);
      }
    };
    goOn([]);
    return best;
  }

  costOf = (costs) => (this.prefer === "balance" ? costs.reduce(later) : sum(costs));

  profitOf(mask) {
    const sets = this.sets.filter((_, bit) => mask & (1 << bit));
    const paying = [
      ...this.ends,
      ...sets.map((set) => this.stops.find((place) => place.set === set)),
    ];
    return sum(paying.map(({ profit }) => exact(profit)));
  }

  /** The profit of the best plan, and its cost by the preference; undefined if there is none. */
  best() {
    const plans = new Map();
    const keep = (mask, cost) => plans.get(mask) <= cost || plans.set(mask, cost);
    for (const routes of this.routes) {
      const before = [...plans];
      for (const [mask, cost] of routes) {
        keep(mask, cost);
        for (const [other, earlier] of before)
          if (!(mask & other)) keep(mask | other, this.costOf([cost, earlier]));
      }
    }
    const needed = this.maskOf(this.stops.filter(({ mandatory }) => mandatory));
    return [...plans]
      .filter(([mask]) => (mask & needed) === needed)
      .map(([mask, cost]) => ({ profit: this.profitOf(mask), cost }))
      .sort((a, b) => compare(b.profit, a.profit) || compare(a.cost, b.cost))[0];
  }

  /** The places of the sets that no route holds. */
  unreachable() {
    const reached = this.routes.flatMap((routes) => [...routes.keys()]).reduce((a, b) => a | b, 0);
    return this.stops.filter((place) => !(reached & this.maskOf([place])));
  }
}
