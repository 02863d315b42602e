/** What a column's cells show about it. */
import type { Spec } from "../../inputs/spec";
import type { Description } from "../../designation/description";
import { looksLikeDesignation, readName } from "../../designation/read-name";
import { attempt, InputError } from "../../findings";
import { type Cell, type Grid, isEmptyOrZero, plainText } from "../cell";
import { parseNumber } from "../number-text";
import { type Field, findWord, readCell, siblingFor } from "../read-value";
import { keyOf } from "../spelling";
import { conversion } from "../units";

/** Different values that are enough to judge a column by. */
const SAMPLE = 40;

/** "3Cx95", "4G2.5", "3x95+50": a size that holds the cores too; or "95/50", a screen. */
const CORES_AND_SIZE = /\d\s*(c|cores?|\/c)?\s*[x×х*g]\s*\(?\s*\d|\d\s*(c|cores?)\b\W*\d|^\s*\d\d+\s*[/+]\s*[1-9]/i;
const ONLY_A_SIZE = /^[\d\s.,()x×х*+/cg]+(mm[2²]?|мм[2²]?|sq\.? ?mm)?$/i;
const AMERICAN = /^\s*(#\s*\d|[1-4]\/0\b)|\d\s*(awg|kcm|mcm)/i;
const VOLTAGE_PAIR = /^\s*([\d.,]+)\s*(?:k?v)?\s*\/\s*([\d.,]+)/i;

/** U0/U of a cable. 230/400 V and 400/690 V are systems, as is any pair with the greater first. */
function isGrade(cell: Cell): boolean {
  const [, earth, phase] = (typeof cell === "string" && VOLTAGE_PAIR.exec(cell)) || [];
  const [U0, U] = [earth, phase].map((text) => Number(text?.replace(",", ".")));
  return U > U0 && ![0.38, 0.4, 0.415, 0.48, 0.69, 208, 240, 380, 400, 415, 480, 690].includes(U);
}

/** "Pump 3 x 15 kW" has the look of a size. */
const POWER = /\d\s*([km]w|[km]va|hp)\b/i;

/** A header with one row is read again for every cell of a sheet. */
const verdicts = new Map<string, boolean>();

export function isName(cell: Cell | undefined): boolean {
  if (typeof cell !== "string") return false;
  let verdict = verdicts.get(cell);
  if (verdict === undefined) {
    if (verdicts.size > 5000) verdicts.clear();
    verdicts.set(cell, (verdict = looksLikeDesignation(cell) && !POWER.test(cell)));
  }
  return verdict;
}

function described(cell: Cell): Description | undefined {
  const description = typeof cell === "string" ? attempt(() => readName(cell)) : undefined;
  return description instanceof InputError ? undefined : description;
}

export class Contents {
  private values: Cell[] | undefined;
  private named: number | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly firstRow: number,
    private readonly index: number,
  ) {}

  /** The first different values, without blanks, error values and any repeat of the heading. */
  get sample(): Cell[] {
    if (this.values) return this.values;
    const { grid, firstRow, index } = this;
    const seen = new Set<Cell>();
    let last: Cell = null;
    const above = grid.slice(Math.max(0, firstRow - 4), firstRow).map((row) => row[index]);
    for (let row = firstRow; row < grid.length && seen.size < SAMPLE; row++) {
      const cell = grid[row][index];
      if (cell === last || seen.has(cell)) continue;
      last = cell;
      if (typeof cell !== "object" && !isEmptyOrZero(cell) && !above.includes(cell)) seen.add(cell);
    }
    return (this.values = [...seen]);
  }

  /** It mostly settles a question, where the sample of a column of one value would take every row. */
  private get first(): Cell {
    return this.grid[this.firstRow]?.[this.index] ?? null;
  }

  get isBlank(): boolean {
    return this.sample.every((cell) => cell === false);
  }

  /** Whether any value stands in two rows. */
  get repeats(): boolean {
    const seen = new Set<string>();
    const { grid, firstRow, index } = this;
    const above = grid.slice(Math.max(0, firstRow - 4), firstRow).map((row) => row[index]);
    for (let row = firstRow; row < grid.length; row++) {
      const cell = grid[row][index];
      if (typeof cell === "object" || isEmptyOrZero(cell) || above.includes(cell)) continue;
      if (seen.size === seen.add(keyOf(String(cell))).size) return true;
    }
    return false;
  }

  share(test: (cell: Cell) => boolean): number {
    return this.sample.filter(test).length / Math.max(1, this.sample.length);
  }

  /** The values, if none has a unit of its own. */
  bareNumbers(): number[] {
    const parsed = this.sample.flatMap((cell) =>
      typeof cell === "number" ? { readings: [cell], unit: "" } : (parseNumber(plainText(cell)) ?? []),
    );
    return parsed.some(({ unit }) => unit) ? [] : parsed.map(({ readings }) => readings[0]);
  }

  /** Whether any cell at all is of the field's kind, be it in range or not. */
  holdsAny(field: Field): boolean {
    if (!isEmptyOrZero(this.first) && isOfKind(this.first, field)) return true;
    if (this.sample.length === 0 || this.sample.some((cell) => isOfKind(cell, field))) return true;
    if (this.sample.length < SAMPLE) return false;
    const { spec } = field;
    const isPlain = (cell: Cell): boolean =>
      spec.kind === "word" ? findWord(cell, spec) !== undefined : !isEmptyOrZero(cell) && isMeasure(cell, spec);
    return this.grid.some((row, at) => at >= this.firstRow && isPlain(row[this.index]));
  }

  holdsMostly(field: Field): boolean {
    return this.share((cell) => isReadable(cell, field)) >= 0.5;
  }

  /** Whether the cells carry their own units, of the label's kind. */
  hasUnitsOf(spec: Spec): boolean {
    const hasUnit = (cell: Cell): boolean => typeof cell === "string" && Boolean(parseNumber(cell)?.unit);
    return this.share((cell) => hasUnit(cell) && isMeasure(cell, spec)) >= 0.5;
  }

  /** The part of the values that are cables' names. */
  get names(): number {
    return (this.named ??= this.share(isName));
  }

  /** Whether most values are at least pieces of a name, such as "NYY-J" or "XLPE/SWA/PVC". */
  get holdsPieces(): boolean {
    const isPiece = (cell: Cell): boolean => {
      const { insulation, armour, metal, screen } = (/\p{L}{2}/u.test(`${cell as string}`) && described(cell)) || {};
      return isName(cell) || (insulation ?? armour ?? metal ?? screen) !== undefined;
    };
    return this.share(isPiece) >= 0.5;
  }

  /** Whether most of the values that can be read as names state this. */
  state(part: "area" | "insulation"): boolean {
    const all = this.sample.flatMap((cell) => described(cell) ?? []);
    const stating = all.filter((one) => (one[part] ?? (part === "insulation" && one.usual?.insulation)) || false);
    return stating.length > 0 && stating.length * 2 >= all.length;
  }

  get holdsCoresAndSize(): boolean {
    return this.sample.some((cell) => typeof cell === "string" && CORES_AND_SIZE.test(cell));
  }

  /** Whether most values are cores and a size, and nothing else. */
  get holdsOnlySizes(): boolean {
    return this.share((cell) => isName(cell) && ONLY_A_SIZE.test(cell as string)) >= 0.5;
  }

  /** Whether some sizes are American, and none says that it is metric. */
  get holdsGauges(): boolean {
    const has = (pattern: RegExp): boolean =>
      this.sample.some((cell) => typeof cell === "string" && pattern.test(cell));
    return has(AMERICAN) && !has(/mm|sq/i);
  }

  /** The values that have no unit, though others may; of a pair such as "480Y/277", the greater. */
  unitless(): number[] {
    return this.sample.flatMap((cell) => {
      const [, one, other] = (typeof cell === "string" && /^\s*(\d{3,})\s*y?\s*\/\s*(\d{3,})\s*$/i.exec(cell)) || [];
      if (one) return Math.max(Number(one), Number(other));
      const parsed = typeof cell === "number" ? { readings: [cell], unit: "" } : parseNumber(plainText(cell));
      return parsed && !parsed.unit ? parsed.readings[0] : [];
    });
  }

  /** Whether each value stands within one of another column's. */
  isWithin(other: Contents): boolean {
    const key = (cell: Cell): string => keyOf(plainText(cell));
    return this.sample.every((cell) => other.sample.some((whole) => key(whole).includes(key(cell))));
  }

  get holdsGrades(): boolean {
    return this.share(isGrade) > 0.5;
  }

  /** Whether the values lie where derating factors do, and no site's temperatures would. */
  get looksLikeFactors(): boolean {
    if (typeof this.first === "number" && this.first > 2) return false;
    const numbers = this.bareNumbers();
    return numbers.every((value) => value > 0.2 && value < 1.6) && numbers.some((value) => value !== 1);
  }
}

function isMeasure(cell: Cell, spec: Spec): boolean {
  if (spec.kind !== "number") return false;
  if (typeof cell !== "string") return typeof cell === "number";
  const parsed = parseNumber(cell);
  return (
    parsed !== undefined &&
    (!parsed.unit || Boolean(conversion(parsed.unit, spec.unit) ?? siblingFor(spec, parsed.unit)))
  );
}

function isReadable(cell: Cell, field: Field): boolean {
  return !(attempt(() => readCell(cell, field)) instanceof InputError);
}

/** A number out of range and a misspelt word are of the right kind: each is its row's error. */
function isOfKind(cell: Cell, field: Field): boolean {
  if (isMeasure(cell, field.spec)) return true;
  const value = attempt(() => readCell(cell, field));
  return !(value instanceof InputError) || /did you mean|ambiguous/.test(value.message);
}
