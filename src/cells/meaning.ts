/** What a heading may mean under the wide reading, before its cells are looked at. */
import { CIRCUIT_LABELS } from "../inputs/labels";
import { PLACE_LABELS, ROW_LABELS } from "../inputs/labels/schedule";
import type { Headings, Spec, Specs } from "../inputs/spec";
import { wordKey } from "./spelling";
import { isUnit } from "./units";
import {
  ABBREVIATIONS,
  LOAD_OWNERS,
  OWNERS_HEADINGS,
  PROTECTION_OR_FAULT,
  QUALIFIERS,
  RATING_OF_CABLE,
  SMALL_WORDS,
} from "./vocabulary";

export interface Meaning extends Omit<Headings, "phrases"> {
  label: string;
  /** Lower is preferred; a label's own spelling has 0. */
  rank: number;
  /** The heading is one letter, with or without a unit. */
  letter?: boolean;
  /** A stated rating whose heading goes on to give its conditions: "Ampacity (A) at 20 °C". */
  hasConditions?: boolean;
}

/** Added to the rank of a meaning that is found for a part of the heading. */
export const UNLISTED = 100;

function wordsOf(text: string): string[] {
  const plain = text
    .replace(/(\p{Ll}{2})(\p{Lu}\p{Ll})/gu, "$1 $2")
    .replace(/n[°º]|#/gi, " no ")
    .replace(/\b(\p{L})\.(?=\p{L}\b)/gu, "$1")
    .replace(/(\d) ?(°|º|deg\.?)? ?c\b/gi, "$1")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .replace(/ß/g, "ss")
    .replace(/ł/g, "l");
  const words = (plain.match(/[\p{L}\d]+/gu) ?? []).map(wordKey);
  const spelt = words.map((word) => (Object.hasOwn(ABBREVIATIONS, word) ? (ABBREVIATIONS[word] as string) : word));
  return spelt.length > 1 ? spelt.filter((word, at) => at === 0 || !SMALL_WORDS.has(word)) : spelt;
}

/** In any order, or run together as a database writes them. */
const keysOf = (words: string[]): string[] => [[...words].sort().join(" "), words.join("")];

const UNIT_WORDS: readonly (readonly [RegExp, string])[] = [
  [/^(мм2|мм²|qmm|mmq|sq\.? ?mm\.?)$/i, "mm2"],
  [/^квт$/i, "kW"],
  [/^ква$/i, "kVA"],
  [/^кв$/i, "kV"],
  [/^(в|v ?ac)$/i, "V"],
  [/^а$/i, "A"],
  [/^(м|mtrs?\.?|米)$/i, "m"],
  [/^мм$/i, "mm"],
  [/^(oc|°с|℃)$/i, "°C"],
  [/^(kw[pe]|kw ?ac)$/i, "kW"],
  [/^вт$/i, "W"],
  [/^км$/i, "km"],
];

/** The unit that a text names, with or without brackets, in a spelling that can be converted. */
export function unitIn(text: string): string | undefined {
  const bare = text.trim().replace(/^[([](.*)[)\]]$/s, "$1");
  return UNIT_WORDS.find(([pattern]) => pattern.test(bare))?.[1] ?? (isUnit(bare) ? bare : undefined);
}

/** A heading's name and unit, in each way that they can be parted, the likeliest first. */
function* partings(heading: string): Generator<[name: string, unit?: string]> {
  const text = heading.replace(/（/g, "(").replace(/）/g, ")").trim();
  const [, before, inside] = /^(.*?)[([]([^()[\]]*(?:\([^()]*\))?)[)\]][\s:*]*$/s.exec(text) ?? [];
  const bracketed = inside === undefined ? undefined : unitIn(inside);
  const name = bracketed ? before : text;
  if (!bracketed) {
    for (const gap of text.matchAll(/\s+in\s+|\s*[,/]\s*|[\s_]+/g)) {
      const unit = unitIn(text.slice(gap.index + gap[0].length));
      // "Cable No" has no unit.
      if (unit && !/^(nos?|qty)\.?$/i.test(unit)) yield [text.slice(0, gap.index), unit];
    }
  }
  // "Cond/Phase" counts conductors, though "Phase cond" is a size.
  const [, counted] = /^(.+?)\s*(?:\/|\bper\b)\s*(?:ph(?:ase)?|[øφ])\.?\s*$/i.exec(name) ?? [];
  if (counted !== undefined) yield [`${counted} per phase`, bracketed];
  yield [name, bracketed];
  // A symbol with its unit, and then the words that say what it is: "Imax/A - Max. load current".
  const [, ofSymbol, explanation] = /^[^\s/]+\s*\/\s*(\S+)\s+[-–:]\s+(.+)$/s.exec(name) ?? [];
  if (explanation !== undefined && unitIn(ofSymbol)) yield [explanation, unitIn(ofSymbol)];
  // A symbol or a remark in brackets: "Design current (Ib) (A)". An unknown unit is no remark.
  const [, plain, remark] = /^([^([]+)[([]([^()[\]]*)[)\]]\s*$/s.exec(name) ?? [];
  if (
    plain !== undefined &&
    /^(i[bnzр]|fl[ac]|cu\W+al|al\W+cu|pf|cos.*|csa|-|approx\.?|nom\.?|m(ax|in)\.?)$/i.test(remark)
  )
    yield [plain, bracketed];
  // "Cable size / Phase" is a size.
  const [, each] = /^(.{4,}?)\s*(?:\/|\bper\b)\s*(?:ph(?:ase)?|run|cable)\s*$/i.exec(name) ?? [];
  if (each !== undefined) yield [each, bracketed];
  // Two languages in one heading.
  const languages = name.split(/\s+\/\s+|\s*\n\s*|(?<=\p{sc=Han})\s*(?=[A-Z])/u);
  if (languages.length === 2 && languages.every((one) => one.length > 1 && !unitIn(one)) && !/\n/.test(name))
    for (const one of languages) yield [one, bracketed];
  if (/^\p{L}{2}|^A$/u.test(text) && unitIn(text) && !/^(nos?|qty|in)\.?$/i.test(text)) yield ["", unitIn(text)];
}

/** One function's labels and the vocabulary, by key. */
export class Meanings {
  private readonly byKey = new Map<string, Meaning[]>();
  private readonly seen = new Map<string, Meaning[]>();

  private constructor(specs: Specs) {
    // A label that the function lacks is still known as a heading, and its column passes through.
    const declared = Object.entries<Spec>({ ...CIRCUIT_LABELS, ...PLACE_LABELS, ...ROW_LABELS }).flatMap(
      ([label, { headings = [] }]) => headings.map((entry, at) => ({ ...entry, label, rank: at + 1 })),
    );
    const listed = [...declared, ...OWNERS_HEADINGS.map((entry, at) => ({ ...entry, rank: at + 1 }))];
    const addAll = (entries: typeof listed): void => {
      for (const { phrases, ...meaning } of entries) for (const phrase of phrases.split("|")) this.add(phrase, meaning);
    };
    // An entry that says more about one of a label's own spellings, such as its medium, comes first.
    const refines = ({ medium, grade, loose, ofNetwork }: Headings): boolean =>
      !loose && Boolean(medium ?? grade ?? ofNetwork);
    addAll(listed.filter(refines));
    for (const [label, { aliases = [] }] of Object.entries(specs))
      for (const spelling of [label, ...aliases]) this.add(spelling, { label, rank: 0 });
    addAll(listed.filter((entry) => !refines(entry)));
  }

  private static readonly made = new WeakMap<Specs, Meanings>();

  static of({ specs }: { specs: Specs }): Meanings {
    const meanings = Meanings.made.get(specs) ?? new Meanings(specs);
    Meanings.made.set(specs, meanings);
    return meanings;
  }

  private add(phrase: string, meaning: Meaning): void {
    for (const key of new Set(keysOf(wordsOf(phrase)))) this.byKey.set(key, [...(this.byKey.get(key) ?? []), meaning]);
  }

  /** The likeliest first. */
  find(heading: string): Meaning[] {
    if (heading.length > 160) return [];
    let found = this.seen.get(heading);
    if (!found) {
      if (this.seen.size > 5000) this.seen.clear();
      this.seen.set(heading, (found = this.search(heading)));
    }
    return found;
  }

  private search(heading: string): Meaning[] {
    const found: Meaning[] = [];
    for (const [name, unit] of partings(heading)) {
      const words = wordsOf(name);
      if (words.length === 0 && !unit) continue;
      const letter = /^\s*\p{L}\s*$/u.test(name);
      const first = words.findIndex((word) => QUALIFIERS.has(word));
      const shorter = [
        words.filter((word) => word === "cable" || !QUALIFIERS.has(word)),
        words.filter((_, at) => at !== first),
        words.filter((word) => !QUALIFIERS.has(word)),
        // "Max. d.c. resistance at 20 °C"
        words.filter((word) => !QUALIFIERS.has(word) && !(word === "maximum" && words.includes("resistance"))),
      ];
      for (const some of [words, ...shorter.filter((one) => one.length > 0 && one.length < words.length)]) {
        const meanings = keysOf(some).flatMap((key) => this.byKey.get(key) ?? []);
        // "S nom" is no more a spacing than "S" is.
        const bare = some !== words && some.length === 1 && /^[a-z]$/.test(some[0]) && { needsUnit: true as const };
        for (const meaning of new Set(meanings))
          found.push({ ...meaning, ...bare, unit: unit ?? meaning.unit, letter });
      }
    }
    return found.length > 0 ? found : [...this.ownedLoads(heading), ...this.ratingsWithConditions(heading)];
  }

  private withWords(words: string[]): Meaning[] {
    return words.length > 0 ? [...new Set(keysOf(words).flatMap((key) => this.byKey.get(key) ?? []))] : [];
  }

  /** "Motor FLC" is a load as FLC is, and gives way to any heading that is listed. */
  private ownedLoads(heading: string): Meaning[] {
    return [...partings(heading)].flatMap(([name, unit]) =>
      this.withWords(wordsOf(name).filter((word) => !LOAD_OWNERS.has(word) && !QUALIFIERS.has(word)))
        .filter(({ label }) => label === "load")
        .map((one) => ({ ...one, rank: one.rank + UNLISTED, unit: unit ?? one.unit })),
    );
  }

  private ratingsWithConditions(heading: string): Meaning[] {
    const [, name] = /^(.+?)\s*(?:[([@,]|\s(?:at|in|for|bei)\s)/is.exec(heading) ?? [];
    if (
      name === undefined ||
      !RATING_OF_CABLE.test(name) ||
      PROTECTION_OR_FAULT.test(heading) ||
      /fuse|breaker/i.test(heading)
    )
      return [];
    const unit = /[([](k?A|amps?)[)\]]/i.exec(heading)?.[1];
    return this.withWords(wordsOf(name).filter((word) => !QUALIFIERS.has(word)))
      .filter(({ label }) => label === "stated rating")
      .map((one) => ({ ...one, rank: one.rank + UNLISTED, unit, loose: true, tabulated: true, hasConditions: true }));
  }
}
