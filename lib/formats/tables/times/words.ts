// The words and signs in which people write hours and durations, turned into plain English ones.
import { MONTHS, WEEKDAYS, weekdayNamed } from "../../../model/dates.ts";
import type { Cell } from "../table.ts";

/** German, French, Spanish, Italian, Portuguese, Dutch, Nordic and Russian, without accents. */
const FOREIGN_WEEKDAYS = [
  "montag montags lundi lunes lunedi lun segunda seg maandag mandag пн",
  "dienstag dienstags di mardi martes martedi terca ter dinsdag tisdag tirsdag вт",
  "mittwoch mittwochs mi mercredi miercoles mercoledi mer mie quarta qua woensdag wo onsdag ср",
  "donnerstag donnerstags do jeudi jueves giovedi jeu jue gio quinta qui donderdag torsdag чт",
  "freitag freitags vendredi viernes venerdi ven vie sexta sex vrijdag vr fredag пт",
  "samstag samstags samedi sabado sabato sam sab zaterdag za lordag lørdag сб",
  "sonntag sonntags so dimanche domingo domenica dim dom zondag zo sondag søndag вс",
];
/** A week in each language. These mean other things too, so they count only two or more together. */
const SHORT_WEEKS = [
  "mo,m tu,t we,w th fr,f sa su",
  "mo di mi do fr sa so",
  "lu,lun ma,mar me,mer je,jeu ve,ven sa,sam di,dim",
  "ma di wo do vr za zo",
  "l,lu,lun ma,mar mi,mie j,ju,jue v,vi,vie s,sa,sab d,do,dom",
  "lu,lun ma,mar me,mer gi,gio ve,ven sa,sab do,dom",
  "man tis,tir ons tor,tors fre lor,lør son,søn",
  "pn,pon wt sr czw pt sb,so,sob nd,ndz",
  "po ut st ct pa so ne",
  "월 화 수 목 금 토 일",
].map(
  (week) =>
    new Map(
      week.split(" ").flatMap((forms, day) => forms.split(",").map((form) => [form, day] as const)),
    ),
);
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
  "": `uhr oclock las les le il feira kl klo godz hod approx approximately about around ca circa env
    environ etwa only nur otherwise sonst`,
  to: "until till til through thru before by bis au al alle hasta ate as tot jusqua до",
  from: "after since between von ab de du des desde dalle dal das van vanaf fran с",
  and: "und et y e en och og or",
  open: "opens geoffnet ouvert abierto aperto aberto geopend",
  closed: `shut geschlossen ruhetag ferme fermee cerrado chiuso fechado encerrado gesloten stangt stengt
    lukket zamkniete zavreno закрыто выходной`,
  except:
    "but excl excluding außer ausser sauf excepto salvo tranne eccetto exceto behalve utom кроме",
  morning: "vormittag vormittags matin mananas mattina manha ochtend",
  afternoon: "nachmittag nachmittags tarde tardes pomeriggio",
  daily: "everyday taglich tgl tlj diario diariamente dagelijks dagligen ежедневно",
  "24/7": "always anytime nonstop круглосуточно",
  noon: "midday midi mediodia mezzogiorno",
  midnight: "minuit mitternacht medianoche mezzanotte",
  h: "hr hrs hs hour hours std stunde stunden heure heures hora horas ora ore uur u timme timmar ч час часа",
  min: "mins mn minute minutes minuten minuti minuto minutos minuter мин минут",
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

/** From 0. */
const shortDay = (day: number): string => WEEKDAYS[day]?.slice(0, 3) ?? "";

/** What is more than one word, or is written without spaces. In the order in which they apply. */
const PHRASES: [RegExp, string | ((...parts: string[]) => string)][] = [
  [/(\d) ?([ap])\.? ?m\b\.?/g, "$1$2m"],
  [/\bu\. (?=\d)/g, " and "],
  [/\b(kl|godz|hod|excl)\./g, "$1 "],
  [/\bod ([\d:.]+) do\b/g, "$1 to"],
  [/\bapres[ -]midi\b/g, "afternoon"],
  [/\b24 ?(h|hrs?|hours)? ?(\/|sur|su|x) ?(24|7)( ?h\b)?|\b(any time|rund um die uhr)\b/g, "24/7"],
  [
    /\b7 ?j? ?\/ ?7\b|\b(every day|all week|7 days( a week)?|tous les jours|todos l?os dias|tutti i giorni)\b|毎日|每天|매일/g,
    " daily ",
  ],
  [
    /\b((permanently|temporarily) closed|closed for (renovation|refurbishment|restoration)s?)\b|休(み|業|館|息|日)日?|定休日?|闭馆|휴무/g,
    " closed ",
  ],
  [/\b(closed for lunch|(lunch )?break|(mittags)?pause)(?=:? (from |von |de )?\d)/g, "closed"],
  [/(closed [\d:.apm -]{3,20}) for lunch\b/g, "$1"],
  [
    /\b(last|final|letzter?|derniere?|ultim[ao]) (entry|admissions?|entrance|orders?|tickets?|einlass|entree|acces|entrada|ingresso)\b|\b(kassenschluss|einlass(?= bis))\b|最終(入場|入館|受付)|入[場館]は|\bl\.o\b\.?/g,
    " lastentry ",
  ],
  [/\bcloses( at)?\b|\bjusqu['’ ]?a\b|\bup to\b|\bt\/m\b/g, " to "],
  [/\ba partir d(e|as)\b/g, " from "],
  [
    /(?:周|星期)([一二三四五六日天])/g,
    (_, day) => ` ${shortDay(Math.min(6, "一二三四五六日天".indexOf(day)))} `,
  ],
  [/([월화수목금토일])요일/g, (_, day) => ` ${shortDay("월화수목금토일".indexOf(day))} `],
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
    (found, day) => (day ? ` ${shortDay("月火水木金土日".indexOf(day))} ` : found),
  ],
  // Only between two times or days is "a" the word for "to".
  [/([\dh]|[ap]m|[a-z]{3}\.?) a (?=\d|la|mi|me|j|v|s|d[io])/g, "$1 to "],
];

/** The week of which most words stand in a text. Of equal ones, the first. */
function shortWeekIn(text: string): Map<string, number> | undefined {
  // The "s" of "30s" is no day.
  const words = [...new Set(text.match(/[\p{L}\d]+/gu))];
  const counts = SHORT_WEEKS.map((week) => words.filter((word) => week.has(word)).length);
  return SHORT_WEEKS[counts.indexOf(Math.max(2, ...counts))];
}

/** In lower case, with one kind of dash and single spaces. */
export function plainWords(cell: Cell): string {
  const text = String(cell)
    // A list or a dictionary, as programs print them. Yelp's has "9:0".
    .replace(/^[[{] ?["'].*[\]}]$/s, (list) =>
      list.replace(/[[\]{}"']/g, "").replace(/:0\b/g, ":00"),
    )
    .replace(/^\[(.*)\]$/s, "$1")
    .replace(/(^|[^\d-])(\d\d?),([03]0|[14]5)( ?[-–] ?\d\d?),(\d\d)(?![\d-])/g, "$1$2:$3$4:$5");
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
  const week = shortWeekIn(phrased);
  return phrased
    .replace(/\p{L}+/gu, (word) =>
      week?.has(word) && !weekdayNamed(word)
        ? shortDay(week.get(word) ?? 0)
        : (ENGLISH.get(word) ?? word),
    )
    .replace(/ +/g, " ")
    .trim();
}
