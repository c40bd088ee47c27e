// A choice of an extract's named places, as a table of places.
import { toCsv } from "../formats/csv.ts";
import type { Attraction, Kind } from "./kinds.ts";

interface Choice {
  start?: Attraction;
  places: Attraction[];
  /** The kinds that are one set each. */
  anyOneOf: Kind[];
}

export function tableOf({ start, places, anyOneOf }: Choice): string {
  const all = [...(start ? [start] : []), ...places.filter((place) => place !== start)];
  const columns: Record<string, (place: Attraction) => string | number> = {
    name: ({ name }) => name,
    latitude: ({ y }) => y,
    longitude: ({ x }) => x,
    profit: (place) => (place === start ? 0 : 1),
    opening_hours: (place) => (place === start ? "" : place.hours),
    ...(anyOneOf.length > 0 && {
      set: (place) =>
        place !== start && anyOneOf.includes(place.kind) ? `Any one ${place.kind}` : "",
    }),
    ...(start
      ? { depot: (place) => (place === start ? "yes" : "") }
      : { kind: ({ kind }) => kind }),
  };
  const cells = Object.values(columns);
  return toCsv([Object.keys(columns), ...all.map((place) => cells.map((cell) => cell(place)))]);
}
