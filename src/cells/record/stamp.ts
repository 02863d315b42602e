/** One timestamp, as text. */

export type DateOrder = "day first" | "month first";

/** The year, then the two other fields as they stand. */
export interface Day {
  fields: [year: number, first: number, second: number];
  /** Where the form settles which of the two is the day. */
  order?: DateOrder;
  /** Dotted dates are day first, unless the column shows otherwise. */
  dotted?: boolean;
  /** The year has two digits, so it may instead be the field that stands first. */
  short?: boolean;
}

export interface Stamp {
  /** Undefined for a time of day alone. */
  date: Day | undefined;
  /** Since midnight, less any offset from UTC. */
  hours: number;
  zoned: boolean;
}

/** How each month starts: in English, then where German, Dutch, French, Spanish, Italian or Portuguese differ. */
// prettier-ignore
const MONTHS = [
  /^(jan|ene|gen)/, /^(feb|f[eé]v)/, /^(m[aä]r|mr[zt]|maa)/, /^(apr|a[vb]r)/, /^(ma[yig]|mei)/, /^(jun|juin|giu)/,
  /^(jul|juil|lug)/, /^(aug|ago|ao[uû])/, /^se[pt]/, /^o[cktu]t/, /^nov/, /^(d[eéi]c|dez)/,
];

/** Hours ahead of UTC. Of a name that two zones share, only the hour between its winter and its summer matters. */
// prettier-ignore
const ZONES: Record<string, number | undefined> = {
  z: 0, utc: 0, gmt: 0, wet: 0, west: 1, bst: 1, cet: 1, cest: 2, mez: 1, mesz: 2, eet: 2, eest: 3, aest: 10, aedt: 11,
  nzst: 12, nzdt: 13, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7,
};
const ZONE = String.raw`\s*(${Object.keys(ZONES).join("|")})?\s*(?:([+-])(\d\d?):?(\d\d)?)?$`;
/** German meters call the hour that repeats 2A and then 2B. */
const CLOCK = new RegExp(
  String.raw`(?:^|[\sT_,]+)(\d{1,3})[AB]?:(\d\d)(?::(\d\d(?:[.,:]\d+)?))?\s*(?:([ap])\.?m\.?)?${ZONE}`,
  "i",
);
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)\.?$/;
const NAMED = /^(?:(\d\d?)[-/. ]*(\p{L}{3,10})|(\p{L}{3,10})[-/. ]+(\d\d?)(?!\d))[-/., ]*(\d{4}|\d\d)$/u;

/** Rarer forms, each rewritten as a usual one. */
const REWRITES: readonly [RegExp, string][] = [
  [/[\s\u200b]+/g, " "],
  [/^ | $/g, ""],
  [/\u2212/g, "-"],
  [/^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /i, ""],
  // An interval is read by its start, and the name of a zone in brackets adds nothing.
  [/(?<=:\d\d) [-–] \d.*:.*$| ?[[(][\w/]+[\])]$/, ""],
  // The time of day may stand first.
  [/^(\d\d?:[\d:]+(?: ?[ap]m)?),? (\d{1,4}[-/. ]\w+[-/. ]\d{1,4})$/i, "$2 $1"],
  // Spaces, colons, underscores or the words for year, month and day may part the date's fields.
  [
    /^(\d{4})(?:[ :_]|\. | ?[年년] ?)(\d\d?)(?:[ :_]|\. | ?[月월] ?)(\d\d?)(?!\d|:\d\d$)(?:\.| ?[日일])? ?/,
    "$1-$2-$3 ",
  ],
  [/^(\d\d?)([ _])(\d\d?)\2(\d{4}(?!\d)|\d\d(?= \d))/, "$1/$3/$4"],
  [/^(\d{4})(\d\d)(\d\d)(?=[T _-]\d)/, "$1-$2-$3"],
  // A dash, a colon or an underscore may part the date from the time of day, and the first two the time's fields too.
  [/^(\d{1,4}[-/.]\w+[-/.]\d{1,4}) ?[-–:_ ] ?(?=\d)/, "$1 "],
  [/(?<=[-/.]\d{1,4} \d\d?)([-_ ])(\d\d)\1(\d\d)$/, ":$2:$3"],
  [/(?<=[-/.]\d{1,4} \d\d?)[-_ h](\d\d)$/, ":$1"],
  [/ $/, ""],
  [/(?<=^\d{4}-\d\d-\d\d[T ]\d\d)(\d\d)(\d\d)(?!\d)/, ":$1:$2"],
  [/(?<=^\d{4}-\d\d-\d\d[T ]\d\d)(\d\d)(?!\d)/, ":$1"],
  [/(?<=^\d{4}-\d\d-\d\dT\d\d)(?=$|[Z+-])/, ":00"],
  [/(?<=[-/.]\d{2,4}\.? \d\d?)\.(\d\d)\.(\d\d)$/, ":$1:$2"],
  [/(?<=[-/.]\d{2,4}\.? \d\d?)\.(\d\d)$/, ":$1"],
  [/(?<=^\d\d?\p{L}{3}\d{2,4}):/u, " "],
];

export const fullYear = (year: number): number => year + (year > 99 ? 0 : year < 70 ? 2000 : 1900);

function parseDay(text: string): Day | undefined {
  let match = YEAR_FIRST.exec(text);
  if (match) return { fields: [Number(match[1]), Number(match[2]), Number(match[3])], order: "month first" };
  if ((match = YEAR_LAST.exec(text))) {
    const [, first, mark, second, year] = match;
    const fields: Day["fields"] = [fullYear(Number(year)), Number(first), Number(second)];
    return { fields, dotted: mark === ".", short: year.length === 2 };
  }
  if (!(match = NAMED.exec(text))) return undefined;
  const name = (match[2] ?? match[3]).toLowerCase();
  const month = MONTHS.findIndex((start) => start.test(name)) + 1;
  if (month === 0) return undefined;
  return { fields: [fullYear(Number(match[5])), month, Number(match[1] ?? match[4])], order: "month first" };
}

export function parseStamp(cell: string): Stamp | undefined {
  if (cell.length > 64) return undefined;
  const text = REWRITES.reduce((form, [pattern, usual]) => form.replace(pattern, usual), cell);
  const clock = CLOCK.exec(text);
  const date = clock ? text.slice(0, clock.index) : text;
  const day = parseDay(date);
  if (!clock || (!day && date !== "")) return day && { date: day, hours: 0, zoned: false };
  const [, hour, minute, second = "0", half, zone, sign, offsetHours = "0", offsetMinutes = "0"] = clock;
  if (Number(minute) > 59 || Number(hour) > (half ? 12 : day ? 24 : Infinity)) return undefined;
  const whole = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  const offset = sign
    ? (sign === "-" ? -1 : 1) * (Number(offsetHours) + Number(offsetMinutes) / 60)
    : (ZONES[zone?.toLowerCase()] ?? 0);
  const hours = whole + Number(minute) / 60 + Number(second.replace(/[,:]/, ".")) / 3600 - offset;
  return { date: day, hours, zoned: (zone ?? sign) !== undefined };
}

/** `parseStamp` for a column, in which each date and each time of day comes many times and is parsed once. */
export function stampParser(): (cell: string) => Stamp | undefined {
  const clocks = new Map<string, Stamp>();
  let date = "";
  let day: Day | undefined;
  return (cell) => {
    const known = day && cell.startsWith(date) ? clocks.get(cell.slice(date.length)) : undefined;
    if (known) return { date: day, hours: known.hours, zoned: known.zoned };
    const stamp = parseStamp(cell);
    const head = stamp?.date && /^[^:]*\d,?[ T](?=\d\d?:)/.exec(cell)?.[0];
    if (!stamp || !head) return stamp;
    if (head !== date) [date, day] = [head, stamp.date];
    clocks.set(cell.slice(head.length), stamp);
    return { ...stamp, date: day };
  };
}

/** Hours from the start of 1970 to that of the day, or NaN if there is none such. `order` is for a form that leaves it open. */
export function midnightOf({ fields: [year, first, second], order: own }: Day, order: DateOrder): number {
  const [month, day] = (own ?? order) === "day first" ? [second, first] : [first, second];
  const midnight = Date.UTC(year, month - 1, day);
  return month >= 1 && month <= 12 && day >= 1 && midnight < Date.UTC(year, month, 1) ? midnight / 36e5 : NaN;
}
