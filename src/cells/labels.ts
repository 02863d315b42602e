import { distance } from "fastest-levenshtein";
import type { Spec, Specs } from "../inputs/spec";
import { InputError, refuse } from "../findings";
import { type Cell, show } from "./cell";
import { Meanings } from "./meaning";
import { type NamedInput, siblingFor, unitFor } from "./read-value";
import { nearest, wordKey } from "./spelling";
import { conversion, isUnit } from "./units";

/** A label as it was typed: the declared one that it names, and the unit written with it. */
export interface Match {
  name: string;
  spec: Spec;
  unit?: string;
}

/** Headings that schedules and data sheets carry for people, which must not be taken for misspelt labels. */
const DESCRIPTIVE = new Set(
  `circuit circuitid circuitname circuitno cable cabletype cableid type site tag id name ref reference no from to route
  feeder length remark remarks note notes comment comments description source project title date drawing manufacturer
  owner status rating conductortemperature voltagedrop loads lead phase phases core`.split(/\s+/),
);

/** A conductivity is the resistivity's reciprocal, so it is that label in another unit. */
const CONDUCTIVITY = /^(soil|ground)(thermal)?conductivity$/;

/** Splits "Depth (m)", "Depth [m]", "Depth, m", "Depth in m" and "depth_m" in each way that they can be read. */
function* splits(text: string): Generator<[label: string, unit?: string]> {
  yield [text];
  const [, label, bracketed] = /^([^([]+)[([](.*)[)\]][\s:*]*$/s.exec(text) ?? [];
  if (label !== undefined) yield [label, bracketed.trim()];
  for (const gap of text.matchAll(/\s+in\s+|\s*[,/]\s*|[\s_]+/g)) {
    const unit = text.slice(gap.index + gap[0].length);
    if (isUnit(unit)) yield [text.slice(0, gap.index), unit];
  }
}

const withoutUnit = (text: string): string => text.replace(/[([].*$/s, "");

const wordsOf = (heading: string): string[] =>
  withoutUnit(heading)
    .toLowerCase()
    .match(/[\p{L}\d]+/gu) ?? [];

export function isDescriptive(heading: string): boolean {
  return DESCRIPTIVE.has(wordKey(withoutUnit(heading)));
}

const isReleased = (spelling: string, { released }: Spec): boolean =>
  released === true || (released !== undefined && !released.except.includes(spelling));

/** One function's labels, found by any of their spellings. */
export class Labels {
  private readonly byKey = new Map<string, string>();
  /** Ten thousand cells pass the same block of labels; each spelling is worked out once. */
  private readonly seen = new Map<string, Match | undefined>();

  private readonly guesses = new Map<string, (string | undefined)[]>();
  private released: Labels | undefined;
  /** They describe a circuit, so that a table of them may hold its owner's columns too. */
  readonly ofCircuit: boolean;

  private constructor(
    readonly specs: Specs,
    private readonly narrowed = false,
  ) {
    this.ofCircuit = "designation" in specs;
    for (const [name, spec] of Object.entries(specs)) {
      for (const spelling of [name, ...(spec.aliases ?? [])]) {
        if (narrowed && !isReleased(spelling, spec)) continue;
        const taken = this.byKey.get(wordKey(spelling)) ?? name;
        if (taken !== name) throw new Error(`"${spelling}" spells both ${taken} and ${name}`);
        this.byKey.set(wordKey(spelling), name);
      }
    }
  }

  private static readonly made = new WeakMap<Specs, Labels>();

  static of(specs: Specs): Labels {
    const labels = Labels.made.get(specs) ?? new Labels(specs);
    Labels.made.set(specs, labels);
    return labels;
  }

  /** Only the spellings that the narrow reading takes from a heading. */
  get narrow(): Labels {
    return (this.released ??= this.ofCircuit && !this.narrowed ? new Labels(this.specs, true) : this);
  }

  find(cell: Cell | undefined): Match | undefined {
    if (typeof cell !== "string" || cell.length > 120) return undefined;
    const known = this.seen.get(cell);
    if (known || this.seen.has(cell)) return known;
    if (this.seen.size > 5000) this.seen.clear();
    const match = this.search(cell.trim());
    this.seen.set(cell, match);
    return match;
  }

  private search(text: string): Match | undefined {
    for (const [label, unit] of splits(text)) {
      const name = this.byKey.get(wordKey(label));
      if (name !== undefined) return { name, spec: this.specs[name], unit: unit === "-" ? undefined : unit };
      if (this.ofCircuit && !this.narrowed && CONDUCTIVITY.test(wordKey(label)))
        return { name: "soil resistivity", spec: this.specs["soil resistivity"], unit: unit ?? "W/(m·K)" };
    }
    return undefined;
  }

  /** The label that a heading is probably a misspelling of. */
  misspelt(heading: string): string | undefined {
    if (isDescriptive(heading)) return undefined;
    const bare = heading.replace(/[\s_]+(\S+)$/, (all, last: string) => (isUnit(last) ? "" : all));
    const near = nearest(wordKey(withoutUnit(bare)), this.byKey);
    return near?.misspelt && !this.isOtherQuantity(bare, near.value) ? near.value : undefined;
  }

  /**
   * Whether a heading differs from a label by a whole word, as "overall diameter" does from "crest diameter".
   * That is another quantity, however many letters they share.
   */
  private isOtherQuantity(heading: string, label: string): boolean {
    const words = wordsOf(heading);
    const isAlike = (spelling: string): boolean => {
      const theirs = wordsOf(spelling);
      if (theirs.length === 1 && words.length === 1)
        return distance(words[0], theirs[0]) <= Math.max(1, words[0].length / 3);
      const isNear = (word: string): boolean =>
        theirs.some((other) => other.startsWith(word) || distance(word, other) <= Math.min(2, word.length / 2));
      return theirs.length === words.length ? words.every(isNear) : distance(words.join(""), theirs.join("")) <= 2;
    };
    const isSwap = (spelling: string): boolean =>
      [...wordKey(spelling)].sort().join() === [...words.join("")].sort().join();
    return ![label, ...(this.specs[label].aliases ?? [])].some((one) => isAlike(one) || isSwap(one));
  }

  /** Whether the unit in a heading's brackets, if any, is of the label's kind. */
  private suits(heading: string, label: string): boolean {
    const unit = /[([](.*)[)\]]\s*$/.exec(heading)?.[1];
    const spec = this.specs[label];
    return (
      !unit || !isUnit(unit) || spec.kind !== "number" || !!(conversion(unit, spec.unit) ?? siblingFor(spec, unit))
    );
  }

  /** The label that a column which is not read may have been meant for. */
  suspected(heading: string, isRead: (label: string) => boolean): string | undefined {
    if (this.guesses.size > 5000) this.guesses.clear();
    const guesses = this.guesses.get(heading) ?? [
      this.misspelt(heading),
      this.mentioned(heading),
      this.implied(heading),
    ];
    this.guesses.set(heading, guesses);
    const [misspelt, mentioned, implied] = guesses;
    if (misspelt && this.suits(heading, misspelt)) return misspelt;
    if (mentioned) return isRead(mentioned) ? undefined : mentioned;
    return implied === "load" && isRead(implied) ? undefined : implied;
  }

  /** The label whose name stands among a heading's words, as "ambient" does in "Summer ambient". */
  mentioned(heading: string): string | undefined {
    if (isDescriptive(heading)) return undefined;
    const words = ` ${wordsOf(heading).join(" ")} `;
    const telling = (name: string): boolean =>
      (name.length > 4 && this.specs[name].kind === "number") || /^(bonding|formation)$/.test(name);
    if (/ (drop|date|factor) /.test(words) && !/ (loss|power|rating) /.test(words)) return undefined;
    const isNamed = (name: string): boolean => words.includes(` ${name} `) && !words.includes(` per ${name} `);
    const named = Object.keys(this.specs).filter((name) => telling(name) && isNamed(name));
    return named.sort((a, b) => b.length - a.length)[0];
  }

  /** The label that a heading abbreviates ("Soil res."), or most likely means ("Air temperature"). */
  implied(heading: string): string | undefined {
    if (isDescriptive(heading)) return undefined;
    const words = wordsOf(heading);
    const abbreviates = (spelling: string): boolean => {
      const full = spelling.toLowerCase().split(" ");
      return full.length === words.length && words.every((word, at) => word.length >= 3 && full[at].startsWith(word));
    };
    const shortened = Object.keys(this.specs).find((name) =>
      [name, ...(this.specs[name].aliases ?? [])].some(abbreviates),
    );
    return (
      shortened ??
      Object.keys(this.specs).findLast((name) => this.specs[name].vagueHeadings?.test(` ${words.join(" ")} `))
    );
  }

  /** The label that a cell which names none was most likely meant for. */
  meant(cell: Cell): string | undefined {
    const heading = typeof cell === "string" ? cell : "";
    const meant = this.ofCircuit ? Meanings.of(this).find(heading) : [];
    const known = meant.find(({ label, loose, needsUnit }) => label in this.specs && !loose && !needsUnit)?.label;
    const alike = nearest(wordKey(withoutUnit(heading)), this.byKey)?.value;
    const guess = known ?? this.misspelt(heading) ?? this.mentioned(heading) ?? this.implied(heading);
    return guess ?? (alike && !this.isOtherQuantity(heading, alike) ? alike : undefined);
  }

  unknown(cell: Cell): InputError {
    const near = this.meant(cell);
    const all = Object.keys(this.specs).join(", ");
    const otherwise = all.length < 110 ? `wanted one of: ${all}.` : "give each value after its label.";
    const advice = near ? `did you mean "${near}"?` : otherwise;
    return new InputError(
      typeof cell === "string" ? cell : "",
      `${show(cell)} is not a label of this function; ${advice}`,
    );
  }
}

/** How to read the values under a label, given any unit from a units row or column. */
export function namedInputOf({ name, spec, unit }: Match, stated?: string): NamedInput {
  const first = unit || stated;
  const sibling = siblingFor(spec, first);
  if (sibling && spec.kind === "number" && spec.siblings)
    return namedInputOf({ name: sibling, spec: spec.siblings[sibling], unit }, stated);
  const measured = spec.kind === "list" ? spec.item : spec;
  if (measured.kind !== "number" || !first) return { name, spec, convert: undefined };
  const convert = unitFor(name, measured, first);
  if (unit && stated && convert(1) !== unitFor(name, measured, stated)(1)) {
    refuse(name, `has two units, ${show(unit)} and ${show(stated)}; keep one`);
  }
  return { name, spec, convert: convert(1) === 1 && convert(2) === 2 ? undefined : convert };
}
