// The words that give a column its role. heading-words.ts explains the phrases.
import { WEEKDAYS, weekdayNamed } from "../../model/dates.ts";
import { ROLES, type Role, TIME_ROLES } from "../read-options.ts";
import { isForeign, Phrasebook } from "./heading-words.ts";
import type { Cell } from "./table.ts";
import { weekdaysIn } from "./times/calendar.ts";
import { plainWords } from "./times/words.ts";

export type Columns = Partial<Record<Role, number>>;

/**
 * How far a heading is trusted. A `sure` one takes its role whatever the column holds, a `likely`
 * one if the column's cells suit the role, and a `possible` one in the same way but with a note.
 */
export type Trust = "sure" | "likely" | "possible";

const spellingsOf = (day: string): string[] => [day, ...[2, 3, 4, 5].map((n) => day.slice(0, n))];

const anyOf = (...days: string[]): string => days.flatMap(spellingsOf).join("|");

/** In lower case and without accents. */
export const GROUPS = {
  TIME: `time times hour hh zeit zeiten uhrzeit heure hora ora tijd tijden temps tiempo tempo tid
    時間 時刻 时间 시간`,
  HOURS: "hours hrs times zeiten tijden tider heures horas godziny 時間 时间 시간",
  TIMETABLE: "horaires horaire horario horarios orari orario",
  OPEN: `open opens opened opening openings offnung offnungs offnet geoffnet ouverture ouvert apertura
    abre abertura funcionamento oppet apnings abnings otwarcia 営業 開館 開店 营业 开放 영업`,
  CLOSE: `close closes closing shut shuts schliess schliessung schliesst fermeture cierre cierra chiusura
    fecho sluiting sluitings 閉館 閉店`,
  FROM: "from start starts begin begins after von ab beginn debut desde inicio inizio dalle van 開始",
  TO: "to until till end ends finish before by bis ende fin hasta fim fine alle tot 終了",
  WINDOW: "window windows tw slot fenster creneau ventana finestra janela",
  VISIT: `visit visiting service stay dwell verweil verblijfs aufenthalt aufenthalts besuchs visite visita servicio
    滞在 所要 停留`,
  DURATION: "duration dur dauer duree duracion durata duracao duur",
  /** What tells several pairs of times apart. */
  WHICH: `# am pm morning afternoon first second weekday weekdays weekend weekends ${WEEKDAYS.flatMap(spellingsOf).join(" ")}`,
};

const BOUND = "TIME? date? WHICH?";
const COORDINATE = "coord|coordinate|coordinates|pos";
const DEGREES = "decimal|gps|geo|stop|center?";

/** An earlier phrase is preferred to a later one. */
const PHRASES: Partial<Record<Role, Partial<Record<Trust, string>>>> = {
  name: {
    sure: "display name text, name, place name",
    likely: `place, label, title, location, site, poi, stop, nom|nombre|ort|nome|naam|navn|bezeichnung|名前|名称,
      site|location|stop|poi|customer|business|display name *`,
    possible: "attraction, sight, customer, client, name *, city, town, station, address",
  },
  x: { sure: `x ${COORDINATE}?, easting`, possible: "x point|centroid" },
  y: { sure: `y ${COORDINATE}?, northing`, possible: "y point|centroid" },
  latitude: {
    sure: "latitude, lat, latitud|breitengrad|breite|緯度",
    likely: `latitude|lat|latitudine ${DEGREES} *`,
  },
  longitude: {
    sure: "longitude, lon, lng, long, longitud|langengrad|lange|経度",
    likely: `longitude|lon|lng|long|longitudine ${DEGREES} *`,
  },
  position: {
    likely: `wkt geom?, geometry|geom, shape, lat|latitude lon|lng|long|longitude, x y,
      coordinates|coordinate|coords|coord gps?, gps, position, geo location|point,
      koordinaten|coordonnees|coordenadas, location, point, url, link`,
  },
  set: {
    sure: "set, set name, set id",
    likely: "category, cluster, group, type, kind, kategorie|gruppe|categorie|categoria",
  },
  profit: {
    sure: "profit set?",
    likely: "score *, prize *, reward *, value, points, rating *, gewinn|punkte, profit *",
    possible: `pts, priority|prio|prioritat|priorite|prioridad|priorita level? *, importance *, interest,
      stars, benefit, utility, revenue, worth, puntos|punti|punten|poeng`,
  },
  mandatory: {
    sure: "mandatory",
    likely: "required, must visit|see?, compulsory|obligatory|pflicht|obligatoire",
    possible: "must do|go|have, essential|obligatorio|obbligatorio|verplicht",
  },
  depot: { sure: "depot", likely: "start, home, base", possible: "start end|finish" },
  end: { possible: "end, finish" },
  id: {
    sure: "id, node id, place id, node, no, nr",
    possible: "control number|no?",
  },
  budget: { sure: "budget, tmax", possible: "time|distance budget|limit|max" },
  visit: {
    likely: `VISIT TIME|DURATION|length? to?, VISIT TIME|DURATION|minutes|mins|min|hours|seconds *,
      TIME|DURATION|minutes|mins|min|hours|seconds|length stop|site|place|location|job|task|work|unloading|handling|spent|spend|needed|required to?`,
    possible: `DURATION TIME? *, TIME, minutes|mins|min|hours, how long,
      TIME|hours|length unload|loading|install|labor|labour|meeting|appointment|svc|stand`,
  },
  hours: {
    likely: `hours|hrs, OPEN HOURS|TIMETABLE? TIME?, TIMETABLE, WINDOW TIME? VISIT? WHICH? *,
      OPEN|business|operating|operation|working|trading|visiting|store|shop HOURS|TIMETABLE current? weekday? descriptions? *,
      weekday text|descriptions, HOURS? OPEN? weekdays|weekend|weekends, HOURS OPEN? weekday,
      ${anyOf("monday", "tuesday")} ${anyOf(...WEEKDAYS.slice(3))} to? OPEN? HOURS?,
      ${anyOf("saturday")} ${anyOf("sunday")} and? OPEN? HOURS?`,
    possible: `timing|timings|schedule|availability|when,
      TIME|HOURS receiving|delivery|access|office|preferred|available?`,
  },
  opens: {
    likely: `OPEN FROM? HOURS|TIMETABLE? ${BOUND}, HOURS|TIMETABLE|available FROM hours? WHICH?`,
    possible: `from|start|von ${BOUND}, FROM TIME VISIT? date? WHICH? *, OPEN FROM|TIME *`,
  },
  closes: {
    likely: `CLOSE HOURS|TIMETABLE? ${BOUND}, OPEN TO|CLOSE HOURS? ${BOUND}, max|latest end|finish TIME?,
      hours|TIMETABLE|available TO WHICH?`,
    possible: `to|until|till|end|bis ${BOUND}, TO TIME VISIT? date? WHICH? *, CLOSE TIME *`,
  },
  earliest: {
    likely: `earliest|fruhestens FROM|arrival|VISIT? ${BOUND} *, ready ${BOUND}, min FROM|arrival TIME,
      WINDOW FROM|OPEN|early|earliest VISIT? ${BOUND} *, not before TIME?, arrive|arrival after|from TIME?`,
  },
  latest: {
    likely: `latest|spatestens FROM|arrival|VISIT? ${BOUND} *, due|deadline ${BOUND}, max FROM|arrival TIME,
      WINDOW TO|CLOSE|late|latest VISIT? ${BOUND} *, not after TIME?, arrive|arrival by|before TIME?,
      last|letzter|derniere|ultima|ultimo entry|admission|entrance|arrival|order|einlass|entree|entrada|ingresso TIME?`,
  },
  appointment: {
    likely: "appointment|appt|termin|cita|booking|booked|reservation|scheduled TIME? date? *",
    possible: "TIME VISIT?",
  },
  closed: { likely: "closed|closing day|days|weekday?, day|days off, ruhetag|定休日|休館日" },
  day: {
    possible:
      "weekday|weekdays|dow|wochentag, day|days|tag|jour|dia|giorno week? OPEN? name?, date|datum|fecha VISIT|appointment|delivery?",
  },
  ...Object.fromEntries(WEEKDAYS.map((day) => [day, { likely: `${anyOf(day)} OPEN? HOURS?` }])),
  shift: { likely: "shift|shifts" },
};

const BOOK = new Phrasebook(
  ROLES.flatMap((role) =>
    Object.entries(PHRASES[role] ?? {}).map(
      ([trust, phrases]): [{ role: Role; trust: Trust }, string] => [
        { role, trust: trust as Trust },
        phrases,
      ],
    ),
  ),
  GROUPS,
);

export interface Candidate {
  role: Role;
  column: number;
  trust: Trust;
  isLoose: boolean;
}

/** The roles that the headings could have. Of those for one role, the best comes first. */
export function candidatesIn(headings: Cell[]): Candidate[] {
  return headings
    .flatMap((heading, column) => BOOK.matchesOf(heading).map((match) => ({ ...match, column })))
    .sort((a, b) => Number(a.isLoose) - Number(b.isLoose) || a.rank - b.rank)
    .map(({ meaning: { role, trust }, column, isLoose }) => ({
      role,
      column,
      trust: isLoose ? "possible" : trust,
      isLoose,
    }));
}

/** Where several headings are weekdays in another language, those in English. */
export function withEnglishWeekdays(headings: Cell[]): Cell[] {
  const words = headings.map((heading) => /^(\p{L}{2,12})\.?$/u.exec(String(heading))?.[1] ?? "?");
  const days = plainWords(words.join(" ; "))
    .split(";")
    .map((word) => WEEKDAYS[weekdayNamed(word.trim()) - 1]);
  return new Set(days).size > 3 ? headings.map((heading, at) => days[at] ?? heading) : headings;
}

/** One with other words counts only for a time, since OpenStreetMap has hundreds of kinds of name. */
export const isKnownHeading = (cell: Cell): boolean =>
  BOOK.matchesOf(cell).some(
    ({ isLoose, meaning }) => !isLoose || TIME_ROLES.includes(meaning.role),
  );

export function hasWordOf(heading: Cell, ...groups: (keyof typeof GROUPS)[]): boolean {
  const words = BOOK.wordsOf(heading);
  return groups.some((group) => GROUPS[group].split(/\s+/).some((word) => words.includes(word)));
}

/** The roles of two headings that differ in nothing but from and to, as "Deliver after" and "Deliver before" do. */
export function pairOf(first: Cell, last: Cell): [Role, Role] | undefined {
  const [one, other] = [BOOK.wordsOf(first), BOOK.wordsOf(last)];
  const begins = one.filter((word) => !other.includes(word)).join(" ");
  const ends = other.filter((word) => !one.includes(word)).join(" ");
  if (`${begins}${ends}`.includes(" ") || one.some(isForeign)) return undefined;
  if (/^(earl|first$|min$)/.test(begins) && /^(late|last$|max$)/.test(ends))
    return ["earliest", "latest"];
  return hasWordOf(begins, "FROM", "OPEN") && hasWordOf(ends, "TO", "CLOSE")
    ? ["opens", "closes"]
    : undefined;
}

/** What tells "opens 2" from "opens 1" and "Mon open" from "Tue open", and the words beside it. */
export function qualifierOf(heading: Cell): { own: string; rest: string; weekdays?: number[] } {
  const isDayAt = (all: string[], at: number): boolean => weekdayNamed(all[at] ?? "") > 0;
  const words = BOOK.wordsOf(heading).filter(
    (word, at, all) => !(/^(to|and)$/.test(word) && isDayAt(all, at - 1) && isDayAt(all, at + 1)),
  );
  const own = words.filter((word) => /^\d+$/.test(word) || GROUPS.WHICH.split(" ").includes(word));
  // Google's "weekday_text" has the whole week.
  const isWholeWeek = words.includes("text") || words.includes("descriptions");
  const part = own.find((word) => word.startsWith("week") && !isWholeWeek);
  return {
    own: own.join(),
    rest: words.filter((word) => !own.includes(word)).join(),
    weekdays: weekdaysIn(own.filter(weekdayNamed).join("-") || (part ?? "")),
  };
}

/** How many roles a row's cells would fill if they were headings. Places' rows hold days and "closed" too. */
export function countRoles(cells: Cell[]): number {
  const telling = ROLES.slice(0, ROLES.indexOf("closed"));
  const words = [...new Set(cells)].filter((cell) => /^\D*\p{L}/u.test(String(cell)));
  const columns = new Map<Role, number>();
  for (const { role, column, isLoose } of candidatesIn(words))
    if (!isLoose && telling.includes(role) && !columns.has(role)) columns.set(role, column);
  return new Set(columns.values()).size;
}
