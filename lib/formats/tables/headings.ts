import { WEEKDAYS } from "../../model/dates.ts";
import { unitNamed } from "../../model/quantities.ts";
import type { Unit } from "../../model/types.ts";
import { ROLES, type Role } from "../read-options.ts";
import type { Cell } from "./table.ts";

export type Columns = Partial<Record<Role, number>>;

/**
 * How far a heading is trusted. A `sure` one takes its role whatever the column holds, a `likely`
 * one if the column's cells suit the role, and a `possible` one in the same way but with a note.
 */
export type Trust = "sure" | "likely" | "possible";

function byWeekday<Value>(
  entryFor: (day: string) => Value,
): Record<(typeof WEEKDAYS)[number], Value> {
  return Object.fromEntries(WEEKDAYS.map((day) => [day, entryFor(day)])) as Record<
    (typeof WEEKDAYS)[number],
    Value
  >;
}

/** Without case, accents, spaces or units. An earlier heading is preferred to a later one. */
const HEADINGS: Record<Role, Partial<Record<Trust, string>>> = {
  name: {
    sure: "name placename",
    likely: `place label title location site poi stop nom nombre ort nome naam navn bezeichnung
      sitename locationname stopname customername businessname displayname`,
    possible: "attraction sight customer client city town station address",
  },
  x: {
    sure: "x xcoord xcoordinate coordx posx easting",
    possible: "pointx xcoordinates centroidx",
  },
  y: {
    sure: "y ycoord ycoordinate coordy posy northing",
    possible: "pointy ycoordinates centroidy",
  },
  latitude: {
    sure: "latitude lat latitud breitengrad breite",
    likely:
      "latitudine decimallatitude gpslatitude gpslat stoplat latdd latitudedd centerlat geolat",
  },
  longitude: {
    sure: "longitude lon lng long longitud langengrad lange",
    likely: `longitudine decimallongitude gpslongitude gpslon gpslng gpslong stoplon londd longdd
      longitudedd centerlon geolon`,
  },
  position: {
    likely: `wkt geometry geom thegeom wktgeom shape latlon latlng latlong latitudelongitude lonlat
      lnglat longlat longitudelatitude xy coordinates coordinate coords coord gps position
      geolocation geopoint koordinaten coordonnees coordenadas location point url link`,
  },
  set: {
    sure: "set setname setid",
    likely: "category cluster group type kind kategorie gruppe categorie categoria",
  },
  profit: {
    sure: "profit setprofit",
    likely: "score prize reward value points rating gewinn punkte",
    possible:
      "pts priority importance interest stars benefit utility revenue worth puntos punti punten poeng",
  },
  mandatory: {
    sure: "mandatory ismandatory",
    likely: "required must mustvisit mustsee compulsory obligatory pflicht obligatoire",
    possible: "mustdo mustgo musthave essential isrequired obligatorio obbligatorio verplicht",
  },
  depot: {
    sure: "depot isdepot",
    likely: "start home base",
    possible: "isstart startend startfinish",
  },
  end: { possible: "end finish isend" },
  id: { sure: "id nodeid placeid node no nr", possible: "control controlnumber controlno" },
  budget: {
    sure: "budget tmax",
    possible: "timebudget timelimit maxtime distancebudget maxdistance",
  },
  visit: {
    likely: `visit visittime visitduration visitlength service servicetime serviceduration stay staytime
      dwell dwelltime timeonsite timespent timeneeded stoptime aufenthalt`,
    possible: "duration time minutes mins min hours dauer duree duracion",
  },
  hours: {
    likely:
      "hours openinghours openingtimes openhours businesshours timewindow window offnungszeiten horaires",
  },
  opens: {
    likely: "opens open opening openingtime opentime opensat openfrom",
    possible: "from start starttime von",
  },
  closes: {
    likely: "closes close closing closingtime closetime closesat openuntil",
    possible: "to until end endtime bis",
  },
  earliest: {
    likely:
      "earliest earlieststart earliestarrival ready readytime twstart twearly windowstart timewindowstart",
  },
  latest: {
    likely:
      "latest lateststart latestarrival due duedate duetime twend twlate windowend timewindowend",
  },
  closed: {
    likely:
      "closedon closed closeddays closedday closingday closingdays daysclosed dayoff daysoff ruhetag",
  },
  ...byWeekday((day) => ({
    likely: `${day} ${day.slice(0, 3)} ${day.slice(0, 2)} ${day.slice(0, 4)} ${day.slice(0, 5)} ${day}hours hours${day} ${day.slice(0, 3)}hours`,
  })),
  shift: { likely: "shift shifts" },
};

const TRUSTS = ["sure", "likely", "possible"] as const;

/** By role, in order of preference. */
const KNOWN = Object.fromEntries(
  ROLES.map((role) => [
    role,
    TRUSTS.flatMap((trust) =>
      (HEADINGS[role][trust]?.split(/\s+/) ?? []).map((heading) => ({ heading, trust })),
    ),
  ]),
) as Record<Role, { heading: string; trust: Trust }[]>;
const ALL_KNOWN = new Set(
  Object.values(KNOWN).flatMap((known) => known.map(({ heading }) => heading)),
);

const LONGEST_HEADING = 100;

function wordsOf(cell: Cell): string[] {
  const text = String(cell)
    .slice(0, LONGEST_HEADING)
    .replace(/([a-z])([A-Z])/g, "$1 $2");
  return (
    text
      .toLowerCase()
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** The unit that a heading ends in, as in "Budget (miles)" or "visit_min". */
export function unitOfHeading(cell: Cell): Unit | undefined {
  return unitNamed(wordsOf(cell).at(-1) ?? "");
}

/** A heading as it is compared: without case, accents, spaces, brackets or a unit. */
export function plain(cell: Cell): string {
  const words = wordsOf(
    String(cell)
      .slice(0, LONGEST_HEADING)
      .replace(/\(.*?\)|\[.*?\]/g, ""),
  );
  const whole = words.join("");
  const last = words.at(-1) ?? "";
  const hasUnit = words.length > 1 && (unitNamed(last) || /^deg(rees)?$/.test(last));
  if (!hasUnit || ALL_KNOWN.has(whole)) return whole;
  return words.slice(0, words.at(-2) === "in" ? -2 : -1).join("");
}

export const isKnownHeading = (cell: Cell): boolean => ALL_KNOWN.has(plain(cell));

/** The columns whose headings, made plain, could have this role, best first. */
export function candidatesFor(role: Role, headings: string[]): { column: number; trust: Trust }[] {
  return KNOWN[role].flatMap(({ heading, trust }) =>
    headings.flatMap((given, column) => (given === heading ? [{ column, trust }] : [])),
  );
}

/** How many roles a row's cells would fill if they were headings. Places' rows hold days and "closed" too. */
export function countRoles(cells: Cell[]): number {
  const headings = [...new Set(cells.filter((cell) => /\p{L}/u.test(String(cell))).map(plain))];
  const known = headings.filter((heading) => ALL_KNOWN.has(heading));
  const telling = ROLES.slice(0, ROLES.indexOf("closed"));
  return new Set(telling.flatMap((role) => candidatesFor(role, known)[0]?.column ?? [])).size;
}
