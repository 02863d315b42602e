import { Phrase } from "../inputs/words/phrase";
import type { NumberSpec, Spec, Value, WordSpec } from "../inputs/spec";
import { attempt, InputError, refuse } from "../findings";
import { type Cell, type Grid, isEmpty, isEmptyOrZero, isSingle, type Origin, show } from "./cell";
import { readGap } from "./gap";
import { parseNumber } from "./number-text";
import { isPlausible, readNumber, siblingFor, unitFor } from "./read-number";
import { nearest, wordKey } from "./spelling";
import { isErrorText } from "./stand-ins";
import { type Conversion, isUnit } from "./units";

export { readNumber, siblingFor, unitFor } from "./read-number";

/** Something to be read: its name for messages, its declaration, and the unit that its label stated, if any. */
export interface NamedInput<S extends Spec = Spec> {
  name: string;
  spec: S;
  convert?: Conversion;
}

const vocabularies = new WeakMap<WordSpec["words"], Map<string, string>>();

function vocabulary({ words }: WordSpec): Map<string, string> {
  let known = vocabularies.get(words);
  if (!known) {
    const spellings = Object.entries(words).flatMap(([word, others]) => [word, ...others].map((one) => [one, word]));
    known = new Map(spellings.map(([spelling, word]) => [wordKey(spelling), word]));
    vocabularies.set(words, known);
  }
  return known;
}

/** The declared word that a cell spells, if any. */
export function findWord(cell: Cell, spec: WordSpec): string | undefined {
  if (typeof cell === "object") return undefined;
  if (typeof cell === "string" && Object.hasOwn(spec.words, cell)) return cell;
  const text = String(cell);
  const listed = vocabulary(spec).get(wordKey(text));
  if (listed !== undefined || !spec.implies) return listed;
  const meaning = attempt(() => spec.implies?.(text));
  return meaning instanceof InputError ? undefined : (meaning?.value as string | undefined);
}

/** Whether a cell is one slip of the finger from a declared word. */
export const isMisspeltWord = (cell: Cell, spec: WordSpec): boolean =>
  typeof cell === "string" && nearest(wordKey(cell), vocabulary(spec))?.misspelt === true;

function readWord(cell: Cell, name: string, spec: WordSpec): string {
  const found = findWord(cell, spec);
  if (found !== undefined) return found;
  const near = typeof cell === "string" ? nearest(wordKey(cell), vocabulary(spec)) : undefined;
  if (near?.misspelt) refuse(name, `is ${show(cell)}; did you mean "${near.value}"?`);
  const choices = Object.keys(spec.words).join(", ");
  const listed = choices.length > 110 ? `${choices.slice(0, choices.lastIndexOf(",", 110))}…` : choices;
  return refuse(name, `is ${show(cell)}; wanted one of: ${listed}`);
}

function readFlag(cell: Cell, name: string): boolean {
  const key = typeof cell === "object" ? "" : wordKey(String(cell));
  if (/^(true|yes|y|1|x|on)$/.test(key)) return true;
  if (/^(false|no|n|0|none|off)$/.test(key)) return false;
  return refuse(name, `is ${show(cell)}; wanted TRUE or FALSE, yes or no`);
}

/** The cells of a row or a column, less the empty ones at its end. */
export function line(grid: Grid, name: string): Cell[] {
  if (grid.length > 1 && grid[0].length > 1) {
    refuse(name, `is ${grid.length} rows by ${grid[0].length} columns; wanted one row or one column`);
  }
  const cells = grid.length === 1 ? [...grid[0]] : grid.map((row) => row[0]);
  while (cells.length > 0 && isEmpty(cells.at(-1))) cells.pop();
  return cells;
}

function readList(grid: Grid, { name, convert }: NamedInput, item: NumberSpec): number[] {
  let cells = line(grid, name);
  if (cells.length === 1 && typeof cells[0] === "string") cells = cells[0].split(/;|,\s/);
  const [first] = cells;
  // A heading selected with its column.
  if (cells.length > 1 && typeof first === "string" && /^\s*\p{L}/u.test(first) && !isEmpty(first)) {
    const unit = /[([](.*)[)\]]\s*$/.exec(first)?.[1];
    if (unit && item.unit && isUnit(unit)) convert = unitFor(name, item, unit);
    if (!/^(none|nil)$/.test(wordKey(first))) cells.shift();
  }
  return cells.map((cell, index) => {
    if (typeof cell === "number" && !convert && isPlausible(cell, item)) return cell;
    const place = cells.length > 1 ? `${name}, value ${index + 1},` : name;
    return isEmpty(cell) ? refuse(place, "is blank: a gap in the list") : readNumber(cell, place, item, convert);
  });
}

function readText(cell: Cell, name: string): string {
  if (typeof cell === "object") refuse(name, `is ${show(cell)}; wanted text`);
  return isErrorText(cell) ? refuse(name, `is the error ${show(cell)}; wanted text`) : String(cell).trim();
}

/** Whether a cell means "not given". */
export function isBlank(cell: Cell | undefined, spec: Spec, origin: Origin): boolean {
  if (cell === 0) return origin.zeroIsBlank && !(spec.kind === "number" && spec.coordinate);
  return typeof cell !== "number" && isEmpty(cell);
}

/** kV. A pair such as 230/400 V or 400/690 V names a system; 300/500 V, 450/750 V and any higher pair name a cable. */
const isVoltageClass = (U: number): boolean => U === 0.5 || U >= 0.75;

/** A power where a current is wanted, or a cable's class of voltage. */
function numberPhrase(text: string, { name, convert }: NamedInput, spec: NumberSpec): Phrase | undefined {
  if (spec.rated && text.includes("/")) {
    const value = readNumber(text, name, spec, convert);
    return isVoltageClass(value) ? new Phrase(/v$/i.test(text) || !convert ? text : `${text} V`, { value }) : undefined;
  }
  const label = spec.siblings && siblingFor(spec, parseNumber(text)?.unit);
  if (!spec.siblings || !label) return undefined;
  return new Phrase(text, { value: undefined, also: { [label]: readNumber(text, name, spec.siblings[label]) } });
}

function readPhrase(cell: string, input: NamedInput): Phrase | undefined {
  const { spec } = input;
  if (cell.length > 120 || (spec.kind === "word" && Object.hasOwn(spec.words, cell))) return undefined;
  const text = cell.trim();
  const meaning = spec.implies?.(text);
  if (meaning) return new Phrase(text, meaning);
  return spec.kind === "number" ? numberPhrase(text, input, spec) : undefined;
}

/** Reads one cell that is not blank. Text that implies other inputs comes back as a Phrase, for `resolve`. */
export function readCell(cell: Cell, input: NamedInput): Value {
  const { name, spec } = input;
  const phrase = typeof cell === "string" ? readPhrase(cell, input) : undefined;
  if (phrase) return phrase as unknown as Value;
  switch (spec.kind) {
    case "number":
      return (
        (spec.gap && typeof cell === "string" ? readGap(cell) : undefined) ??
        readNumber(cell, name, spec, input.convert)
      );
    case "word":
      return readWord(cell, name, spec);
    case "flag":
      return readFlag(cell, name);
    case "text":
      return readText(cell, name);
    default:
      return readRange([[cell]], input);
  }
}

export function takesRange(spec: Spec): boolean {
  return spec.kind === "list" || spec.kind === "names" || spec.kind === "table";
}

/** Reads a range that is not blank: whole for a list, and otherwise its only cell. */
export function readRange(grid: Grid, input: NamedInput): Value {
  const { name, spec } = input;
  if (spec.kind === "list") return readList(grid, input, spec.item);
  if (spec.kind === "table") refuse(name, `is a table: give it as "${name}", then its range`);
  if (spec.kind === "names") {
    const cells = grid.flat().filter((cell) => !isEmptyOrZero(cell));
    return cells.flatMap((cell) => readText(cell, name).split(/\s*[,;]\s*/)).filter(Boolean);
  }
  if (!isSingle(grid)) refuse(name, `is a range of ${grid.length * grid[0].length} cells; wanted one value`);
  return readCell(grid[0][0], input);
}
