// The words and signs in which people write hours and durations, turned into plain English ones.
import { MONTHS, WEEKDAYS } from "../../../model/dates.ts";
import type { Cell } from "../table.ts";

/** German, French, Spanish, Italian, Portuguese, Dutch and Swedish, without accents. */
const FOREIGN_WEEKDAYS = [
  "montag montags lundi lunes lunedi lun segunda seg maandag mandag",
  "dienstag dienstags di mardi martes martedi terca ter dinsdag tisdag",
  "mittwoch mittwochs mi mercredi miercoles mercoledi mer mie quarta qua woensdag wo onsdag",
  "donnerstag donnerstags do jeudi jueves giovedi jeu jue gio quinta qui donderdag torsdag",
  "freitag freitags vendredi viernes venerdi ven vie sexta sex vrijdag vr fredag",
  "samstag samstags samedi sabado sabato sam sab zaterdag za lordag",
  "sonntag sonntags so dimanche domingo domenica dim dom zondag zo sondag",
];
const FOREIGN_MONTHS = [
  "januar janvier enero gennaio",
  "februar fevrier febrero febbraio",
  "marz mars marzo",
  "avril abril aprile",
  "mai mayo maggio",
  "juni juin junio giugno",
  "juli juillet julio luglio",
  "aout agosto",
  "septembre septiembre settembre",
  "oktober okt octobre octubre ottobre",
  "novembre noviembre",
  "dezember dez decembre diciembre dicembre",
];

/** By the word that stands for them. */
const SYNONYMS: Record<string, string> = {
  ...Object.fromEntries(WEEKDAYS.map((day, index) => [day.slice(0, 3), FOREIGN_WEEKDAYS[index]])),
  ...Object.fromEntries(MONTHS.map((month, index) => [month.slice(0, 3), FOREIGN_MONTHS[index]])),
  "": "uhr oclock las les le feira kl approx approximately about around ca circa env environ etwa",
  to: "until till til through thru before by bis au al alle hasta ate as tot jusqua до",
  from: "after since between von ab de du des desde dalle dal das van vanaf fran с",
  and: "und et y e en och og or",
  open: "opens geoffnet ouvert abierto aperto aberto geopend",
  closed: `shut geschlossen ruhetag ferme fermee cerrado chiuso fechado encerrado gesloten stangt stengt
    lukket zamkniete zavreno закрыто выходной`,
  daily: "everyday taglich tgl tlj diario diariamente dagelijks dagligen ежедневно",
  "24/7": "always anytime nonstop круглосуточно",
  noon: "midday midi mediodia mezzogiorno",
  midnight: "minuit mitternacht medianoche mezzanotte",
  h: "hr hrs hs hour hours std stunde stunden heure heures hora horas ora ore uur u timme timmar ч",
  min: "mins mn minute minutes minuten minuti minuto minutos minuter мин",
  s: "sec secs second seconds sekunden secondes segundos",
  day: "d tag tage jour journee dia dias giorno giornata dag",
  one: "un une una uno ein eine een",
  half: "halber halben halbe demi demie medio media mezza mezzo meio meia halve",
};
const ENGLISH = new Map(
  Object.entries(SYNONYMS).flatMap(([english, words]) =>
    words.split(/\s+/).map((word): [string, string] => [word, english]),
  ),
);

const CJK_WEEKDAYS = "月火水木金土日";

/** What is more than one word, or is written without spaces. In the order in which they apply. */
const PHRASES: [RegExp, string | ((...parts: string[]) => string)][] = [
  [/(\d) ?([ap])\.? ?m\b\.?/g, "$1$2m"],
  [/\b24 ?(h|hrs?|hours)? ?(\/|sur|su|x) ?(24|7)( ?h\b)?|\b(any time|rund um die uhr)\b/g, "24/7"],
  [
    /\b7 ?j? ?\/ ?7\b|\b(every day|all week|tous les jours|todos l?os dias|tutti i giorni)\b|毎日|每天|매일/g,
    " daily ",
  ],
  [/\b(permanently|temporarily) closed\b|休(み|業|館|息|日)日?|定休日?|휴무/g, " closed "],
  [
    /\b(last|final|letzter?|derniere?|ultim[ao]) (entry|admissions?|entrance|orders?|tickets?|einlass|entree|acces|entrada|ingresso)\b|最終(入場|入館|受付)|\bl\.o\b\.?/g,
    " lastentry ",
  ],
  [/\bcloses( at)?\b|\bjusqu['’ ]?a\b|\bup to\b|\bt\/m\b/g, " to "],
  [/\bm ?- ?(f|th|sa|su)\b/g, (_, last) => `mo-${last === "f" ? "fr" : last}`],
  [/\ba partir d(e|as)\b/g, " from "],
  [/午前 ?([\d:時分半]+)|上午 ?([\d:点分半]+)/g, "$1$2am"],
  [/午後 ?([\d:時分半]+)|下午 ?([\d:点分半]+)/g, "$1$2pm"],
  [/(時間|小时|시간)半/g, "h 30min"],
  [/(時間|小时|시간)(営業)?/g, "h "],
  [/[時点시] ?(\d\d)[分분]?/g, ":$1"],
  [/[時点시]半?/g, (found) => (found.length > 1 ? ":30" : ":00")],
  [/分钟?|분/g, "min "],
  [/半日/g, "half day"],
  [/から|[至到]|부터/g, "-"],
  [/まで|까지|翌日?|次日|約|约/g, ""],
  [
    /[\d平祝][月日]|([月火水木金土日])(曜日?)?/g,
    (found, day) => (day ? ` ${WEEKDAYS[CJK_WEEKDAYS.indexOf(day)]?.slice(0, 3)} ` : found),
  ],
  // Only between two times or days is "a" the word for "to".
  [/([\dh]|[ap]m|[a-z]{3}\.?) a (?=\d|la|mi|me|j|v|s|d[io])/g, "$1 to "],
];

/** In lower case, with one kind of dash and single spaces. */
export function plainWords(cell: Cell): string {
  const text = String(cell).replace(/^\[(.*)\]$/s, "$1");
  if (/^[\d:.,;/ -]*$/.test(text)) return text.replace(/ +/g, " ").trim();
  const folded = text
    .replace(/[½¼¾]/g, " $&")
    .normalize("NFKD")
    .replace(/([a-z])\p{M}+/giu, "$1")
    .normalize("NFC")
    .toLowerCase()
    .replace(/[\p{Pd}−~→]|\.\.+(?= ?\d)/gu, "-")
    .replace(/(\d)ー/g, "$1-")
    .replace(/[、・]/g, ",")
    .replace("o'clock", "")
    .replace(/\s+/g, " ");
  const phrased = PHRASES.reduce(
    (before, [pattern, english]) => before.replace(pattern, english as string),
    folded,
  );
  // "mar" is Tuesday beside other such weekdays, and otherwise March.
  const isRomance = /\b(lun|mer|mie|jeu|jue|gio|ven|vie|sam|sab|dim|dom)\b/.test(phrased);
  return phrased
    .replace(/\p{L}+/gu, (word) =>
      word === "mar" && isRomance ? "tue" : (ENGLISH.get(word) ?? word),
    )
    .replace(/ +/g, " ")
    .trim();
}
