/** How an argument or a labelled input is declared. Reading, help, docs and the pane's forms all come from these. */
import type { Finding } from "../findings";
import type { Condition, Situation } from "./situation";

/** The units that the engine works in. cells/units.ts converts others to them. */
// prettier-ignore
export type Unit =
  | "" | "%" | "mm" | "m" | "mm²" | "Ω" | "Ω/m" | "Ω/km" | "Ω·m" | "K·m/W" | "W/m" | "W/m²" | "W/(m²·K)" | "°C" | "K" | "Hz"
  | "A" | "kA" | "V" | "kV" | "F/m" | "MVA" | "kW" | "s" | "h" | "kg/m³" | "m/s" | "m²/s" | "J/(K·m)" | "J/(K·m³)" | "°";

/** What a text says beyond its own label's value: "clipped direct" is the installation air, and a mounting too. */
export interface Meaning {
  /** The label's own value; undefined where the text belongs to another label, as "132 kW" under load does. */
  value: number | string | undefined;
  /** Other labels' values, in their own units and words. Anything given overrides them. */
  also?: Readonly<Record<string, number | string | boolean | undefined>>;
  /** What Status should say of it. */
  finding?: Finding;
  /** What it implies is recalled, and the steps say so. */
  recalled?: boolean;
}

/** What is declared of a circuit's label. No other list of labels is kept. */
export interface LabelFacts {
  /** What is built from it. Rows that agree in their cable's labels share one cable. */
  stage?: "cable" | "layout" | "surroundings" | "duty" | "route";
  /** When it changes nothing. Status then names it, and a form hides it. */
  unusedIf?: readonly Condition[];
  /** When a circuit that has a use for it cannot do without it. */
  required?: true | ((situation: Situation) => boolean);
  /** Beside the labels of the cable's parts, a designation reads or supplies it. */
  inDesignation?: true;
  /** Its value holds for one size of cable, and not for a family. */
  ofOneSize?: true;
  /** The circuits of a cross-section share it, wherever it counts. */
  common?: true;
  /** Of a known value: the labels that it is otherwise computed from. */
  replaces?: readonly string[];
  /** How far IEC_SENSITIVITY varies it. These are our own round figures, not tolerances from a standard. */
  varied?: readonly [amount: number, unit: "%" | "K"];
  /** The standard's symbol, as the steps show it. */
  symbol?: string;
}

export type Medium = "air" | "ground";

/**
 * Headings as people write them, beyond a label's own spellings. A heading matches a phrase whatever its case, accents,
 * punctuation and order of words, with abbreviations spelt out and small words left out.
 */
export interface Headings {
  /** Separated by "|". An empty phrase is a heading that is a unit alone, such as "kW". */
  phrases: string;
  /** Read only with a unit of the label's kind, in the heading or the cells. */
  needsUnit?: true;
  /** The unit where none is stated. */
  unit?: string;
  /** A heading with other uses: read only if most of its cells suit the label, and otherwise passed over unnamed. */
  loose?: true;
  /** An ambient that holds only for rows in the air, or only for rows in the ground. */
  medium?: Medium;
  /** A voltage that is the cable's class, not the system's. */
  grade?: true;
  /** A stated rating that is a table's, before any derating. */
  tabulated?: true;
  /** A heading that others use for something else: Status notes how it is read. */
  unsure?: true;
  /** It means this only in a list of line types, with resistances and reactances. */
  ofNetwork?: true;
}

/** How a label is read as a column of a table of circuits. */
export interface ColumnFacts {
  /** Of two columns for the label, that of the earlier entry comes first. */
  headings?: readonly Headings[];
  /**
   * The narrow reading takes the label and its aliases as headings: it dates from version 1.0, or could be nobody's own
   * column. An alias that is added to such a label must be listed under `except`, or saved schedules may change.
   */
  released?: true | { except: readonly string[] };
  /** It says nothing of a cable or its site, so a bad cell under it does not cost a row its rating. */
  aside?: true;
  /** A placeholder such as "TBC" under it leaves the rating. This continues the sentence "It is TBC, so …". */
  ifUnknown?: string;
  /** Its cells may hold more of the cable's name than its own value: "3Cx95" under Size. */
  mayHoldName?: true;
  /** Under a merged heading about something else, such as "Short circuit", it is still read, or at least named. */
  underOtherHeading?: "read" | "named";
  /** Headings that are too vague to read, but most likely mean it. Their words are in lower case, between spaces. */
  vagueHeadings?: RegExp;
  /** Cells that give its column away, whatever that is headed. */
  tellingCells?: RegExp;
}

interface Common extends LabelFacts, ColumnFacts {
  help: string;
  /** Other spellings of the label. */
  aliases?: readonly string[];
  /** What stands in when it is left out and there is no fixed default, in words: "IEC 60228". */
  otherwise?: string;
  /** A positional argument that may be left out although it has no default. */
  optional?: true;
  /** Asked first about any text but a declared word; undefined leaves it to be read as usual. It may refuse. */
  implies?: (text: string) => Meaning | undefined;
}

export interface NumberSpec extends Common {
  kind: "number";
  unit: Unit;
  /** The plausible range: wide enough for any real case, narrow enough to catch a slip of unit. */
  min: number;
  max: number;
  default?: number;
  integer?: true;
  /** 0 is allowed although it lies below `min`: a layer that is absent, cables that touch. */
  zero?: true;
  /** A bare 0 from Excel is a true zero here, not a blank cell. */
  coordinate?: true;
  /** Words that stand for a number, in lower case with no spaces. */
  named?: Readonly<Record<string, number>>;
  /** The labels that take this one's place beside a unit of their kind: "Load (kW)" is the active power. */
  siblings?: Readonly<Record<string, NumberSpec>>;
  /** A voltage whose U0/U may be a cable's class, which is then kept as a phrase. */
  rated?: true;
  /** A fraction that people also type in per cent, without the sign. */
  fraction?: true;
  /** Also takes a spacing in words, kept as text: "one diameter clear". */
  gap?: true;
  /** A value in % or pu is read as a fraction, of something that the body knows. */
  part?: true;
}

export interface WordSpec<Word extends string = string> extends Common {
  kind: "word";
  /** Each word with its other spellings. */
  words: Readonly<Record<Word, readonly string[]>>;
  default?: Word;
}

export interface FlagSpec extends Common {
  kind: "flag";
  default?: boolean;
}

/** A row or a column of numbers, taken whole. */
export interface ListSpec extends Common {
  kind: "list";
  item: NumberSpec;
  /** The body reads the cells itself: a record of loads. */
  raw?: true;
}

/** One piece of free text. */
export interface TextSpec extends Common {
  kind: "text";
}

/** Several names: a range of them, or one text with commas. */
export interface NamesSpec extends Common {
  kind: "names";
}

/** A table that is passed by name: a header row of these columns, and a row for each item. */
export interface TableSpec<Columns extends Specs = Specs> extends Common {
  kind: "table";
  columns: Columns;
  requiredColumns: readonly string[];
  /** The most rows. */
  limit: number;
}

/** A table's row: its number in the range, counting from 1, and its values. */
export interface TableRow<Values = Readonly<Record<string, unknown>>> {
  row: number;
  values: Values;
}

export type Spec = NumberSpec | WordSpec | FlagSpec | ListSpec | TextSpec | NamesSpec | TableSpec;
export type Specs = Readonly<Record<string, Spec>>;
export type Value = number | string | boolean | number[] | string[];

export type ValueOf<S> = S extends { words: infer Words }
  ? keyof Words & string
  : S extends { kind: infer Kind extends keyof Plain }
    ? Plain[Kind] | (S extends { gap: true } ? string : never)
    : S extends { kind: "table"; columns: infer Columns }
      ? TableRow<string extends keyof Columns ? TableRow["values"] : Given<Columns>>[]
      : never;
interface Plain {
  number: number;
  flag: boolean;
  list: number[];
  text: string;
  names: string[];
}

/** Labelled values as given: what was not given is undefined. */
export type Given<S> = { -readonly [Label in keyof S]?: ValueOf<S[Label]> };

/** Labelled values with their declared defaults filled in. */
export type Filled<S> = {
  [Label in keyof S]: ValueOf<S[Label]> | (S[Label] extends { default: unknown } ? never : undefined);
};

type Extra<S> = Partial<Omit<S, "kind" | "help" | "unit" | "min" | "max" | "words" | "item">>;

export function number<const E extends Extra<NumberSpec> = object>(
  unit: Unit,
  [min, max]: readonly [number, number],
  help: string,
  extra?: E,
): NumberSpec & E {
  return { kind: "number", unit, min, max, help, ...(extra as E) };
}

export function word<Word extends string, const E extends Extra<WordSpec<NoInfer<Word>>> = object>(
  words: Readonly<Record<Word, readonly string[]>>,
  help: string,
  extra?: E,
): WordSpec<Word> & E {
  return { kind: "word", words, help, ...(extra as E) };
}

export function flag<const E extends Extra<FlagSpec> = object>(help: string, extra?: E): FlagSpec & E {
  return { kind: "flag", help, ...(extra as E) };
}

export function list<const E extends Extra<ListSpec> = object>(item: NumberSpec, extra?: E): ListSpec & E {
  return { kind: "list", item, help: item.help, ...(extra as E) };
}

export function text<const E extends Extra<TextSpec> = object>(help: string, extra?: E): TextSpec & E {
  return { kind: "text", help, ...(extra as E) };
}

export function names<const E extends Extra<NamesSpec> = object>(help: string, extra?: E): NamesSpec & E {
  return { kind: "names", help, ...(extra as E) };
}

export function table<Columns extends Specs, const E extends Omit<Common, "help"> = object>(
  help: string,
  shape: { columns: Columns; requiredColumns: readonly (keyof Columns & string)[]; limit: number },
  extra?: E,
): TableSpec<Columns> & E {
  return { kind: "table", help, ...shape, ...(extra as E) };
}

export function defaultOf(spec: Spec): Value | undefined {
  return "default" in spec ? spec.default : undefined;
}

export function unitOf(spec: Spec): Unit {
  return spec.kind === "number" ? spec.unit : spec.kind === "list" ? spec.item.unit : "";
}
