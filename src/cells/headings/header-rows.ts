/** What makes a row a header, and which rows round it belong to the same header. */
import { isName } from "../cable-text";
import { type Cell, type Grid, isEmptyOrZero } from "../cell";
import type { Labels } from "../labels";
import { startsWithNumber } from "../number-text";
import { findWord } from "../read-value";
import { isErrorText } from "../stand-ins";
import { isUnit } from "../units";
import { Meanings, unitIn } from "../meaning";

const MOST_ROWS = 3;
/** Telling a name is slow, so in the search for a header only so many columns are looked through for one. */
export const SCANNED_COLUMNS = 60;

export type CellTest = (cell: Cell) => boolean;

/** A set, because a row of values may repeat a word that is also a label. */
export const countDistinct = (row: Cell[], test: CellTest): number => new Set(row.filter(test)).size;
export const isFilled: CellTest = (cell) => !isEmptyOrZero(cell) && cell !== false;
export const countFilled = (row: Cell[]): number => row.filter(isFilled).length;
export const textOf = (cell: Cell): string => (typeof cell === "string" && isFilled(cell) ? cell.trim() : "");

export function isComment(cell: Cell | undefined): boolean {
  return typeof cell === "string" && /^\s*(#+\s*[^\s\d#]|\/\/)/.test(cell) && !isErrorText(cell);
}

/** A transformer T1, a phase R and the installation "duct" are spelt like labels. */
export const mayBeValue: CellTest = (cell) =>
  typeof cell === "string" && /^\s*(\S{1,2}|t[\s_-]\d|duct|solar|load|cable)\s*$/i.test(cell);

/** A unit, known to us or not: "mm", "(kg/km)", "mV/A/m", "1/K". */
export function looksLikeUnit(cell: Cell): boolean {
  const text = textOf(cell);
  if (unitIn(text)) return true;
  return /^[([].{1,16}[)\]]$|^[\p{L}1€$%°]{1,5}( ?\/ ?[\p{L}²³°]{1,4}\d?){1,2}$/u.test(text) && !isName(text);
}

/** Tags and figures make up most of a table, and need not be looked up. A heading may say 20 °C, 50 Hz or 1000 ft. */
const hasFigures = (text: string): boolean => /\d\d/.test(text) && /\d\d/.test(text.replace(/20|[56]0 ?hz|1000/gi, ""));

export class HeaderRows {
  constructor(
    readonly grid: Grid,
    private readonly labels: Labels,
    /** Headings that mark the header although they are not labels. */
    private readonly isKey: CellTest = () => false,
  ) {}

  /** A heading of the narrow reading. */
  readonly isLabel: CellTest = (cell) => this.labels.narrow.find(cell) !== undefined || this.isKey(cell);

  /** A heading of either reading. */
  readonly isKnown: CellTest = (cell) =>
    typeof cell === "string" &&
    (hasFigures(cell) ? this.isKey(cell) : this.isLabel(cell) || Meanings.of(this.labels).find(cell).length > 0);

  /** A heading that could not be a value. */
  readonly isPlainlyKnown: CellTest = (cell) => !mayBeValue(cell) && this.isKnown(cell);

  /** A heading that stands for an input, as against a tag or a remark. */
  readonly isInput: CellTest = (cell) =>
    typeof cell === "string" &&
    Meanings.of(this.labels)
      .find(cell)
      .some(({ label }) => label in this.labels.specs);

  private readonly isFigure: CellTest = (cell) => {
    if (typeof cell !== "string") return cell === true || (typeof cell === "number" && cell !== 0);
    return startsWithNumber(cell) && !this.isKnown(cell) && !looksLikeUnit(cell);
  };

  private readonly isValue = (cell: Cell, at: number): boolean =>
    this.isFigure(cell) || (at < SCANNED_COLUMNS && isName(cell) && !this.isKnown(cell));

  /** Whether a row holds a number or a cable's name. */
  readonly hasValue = (row: Cell[]): boolean => row.some(this.isFigure) || row.some(this.isValue);

  countValues(row: Cell[]): number {
    return row.filter(this.isValue).length;
  }

  /** Where a pick list starts that stands to the right of a row's headings, beyond a blank cell. */
  private pickListIn(row: Cell[]): number | undefined {
    let start = row.findIndex(this.isFigure);
    while (start > 0 && isFilled(row[start - 1])) start--;
    if (start < 3 || countDistinct(row.slice(0, start), this.isPlainlyKnown) < 2) return undefined;
    return row.slice(start).some(this.isPlainlyKnown) ? undefined : start;
  }

  /** A row without any pick list. */
  cellsOf(index: number): Cell[] {
    return this.grid[index].slice(0, this.pickListIn(this.grid[index]));
  }

  /** How many columns a table has whose header is in this row. */
  widthAt(index: number): number {
    const cells = this.grid[index];
    const lastHeading = cells.findLastIndex(this.isPlainlyKnown);
    const starts = this.grid.slice(index, index + MOST_ROWS).map((row) => this.pickListIn(row) ?? cells.length);
    return Math.min(cells.length, ...starts.filter((start) => start > lastHeading));
  }

  /** Whether a row that holds labels is a circuit all the same. */
  isData(index: number): boolean {
    const row = this.grid[index];
    if (!row.filter(this.isLabel).every(mayBeValue)) return false;
    const isHeader = (above: Cell[]): boolean =>
      countFilled(above) >= Math.max(2, countFilled(row)) && above.some(this.isKnown) && !this.hasValue(above);
    if (this.grid.slice(0, index).some(isHeader)) return true;
    return this.hasValue(row) && row.filter(this.isKnown).every(mayBeValue);
  }

  /** Whether the last of `band` carries on the header above it, with headings or units. */
  private continues(band: Grid): boolean {
    const [above, row] = band.slice(-2);
    const filled = countFilled(row);
    if (filled === 0 || this.hasValue(row)) return false;
    const units = row.filter(looksLikeUnit).length;
    if (isComment(row[0])) return 2 * units >= Math.max(filled, 3);
    // A section's title or a comment stands alone at the left.
    const margin = Math.min(...band.slice(0, -1).map((cells) => cells.findIndex(isFilled)));
    if (filled === 1 && isFilled(row[margin]) && !unitIn(textOf(row[margin]))) return false;
    if (row.some((cell, at) => this.isCircuitName(cell, above[at]) || this.isWordOf(cell, above[at]))) return false;
    const telling = row.filter((cell) => unitIn(textOf(cell)) ?? this.isPlainlyKnown(cell)).length;
    const unknownUnits = row.filter((cell) => looksLikeUnit(cell) && !unitIn(textOf(cell))).length;
    if (filled > 1 && unknownUnits === filled) return true;
    if (isFilled(row[margin]) && row[margin] !== above[margin])
      return telling > 0 && (telling + unknownUnits) * 2 > filled;
    if (telling > 0 || (unknownUnits === filled && !isFilled(row[margin]))) return true;
    // "Load" or "Temp" says little by itself, but completes "Design" or "Ground".
    const completes = (cell: Cell, at: number): boolean =>
      isFilled(cell) && isFilled(above[at]) && this.isInput(`${textOf(above[at])} ${textOf(cell)}`);
    if (row.some(completes)) return true;
    return filled > 1 && row.some((cell, at) => isFilled(cell) && !isFilled(above[at]));
  }

  /** Whether a row holds only a subheading, between a heading and its unit. */
  private isSubheading(index: number, width: number): boolean {
    const [above, row, below] = this.grid.slice(index - 1, index + 2).map((cells) => cells.slice(0, width));
    if (!below || countFilled(row) !== 1 || this.hasValue(row) || this.hasValue(below)) return false;
    const at = row.findIndex(isFilled);
    return at > above.findIndex(isFilled) && isFilled(above[at]) && unitIn(textOf(below[at])) !== undefined;
  }

  private isWordOf(cell: Cell, heading: Cell): boolean {
    const spec = this.labels.find(heading)?.spec;
    return spec?.kind === "word" && isFilled(cell) && findWord(cell, spec) !== undefined;
  }

  /** A circuit may be called A, which is a unit too. */
  private isCircuitName(cell: Cell, heading: Cell): boolean {
    if (typeof cell !== "string" || !/^\s*\p{L}\d*\s*$/u.test(cell) || typeof heading !== "string") return false;
    const meanings = Meanings.of(this.labels).find(heading);
    return meanings.length > 0 && meanings.every(({ label }) => /^((circuit )?name|trench)$/.test(label));
  }

  /** Whether the first of `band` holds merged headings over the rest, as against a title or a title block. */
  private leads([row, below, ...lower]: Grid, isSecond: boolean): boolean {
    if (this.hasValue(row) || isComment(row[0])) return false;
    if (row.some((cell) => typeof cell === "string" && /:(\s|$)/.test(cell))) return false;
    if (countFilled(row) > 1) return true;
    return !(isSecond && lower.length > 0) && row.findIndex(isFilled) > below.findIndex(isFilled);
  }

  /** The first and last rows of the header round `row`, which starts no higher than `top`. */
  around(row: number, width: number, top = 0): [first: number, last: number] {
    const band = (first: number, last: number): Grid =>
      this.grid.slice(first, last + 1).map((cells) => cells.slice(0, width));
    let [first, last] = [row, row];
    const belongs = (index: number): boolean => this.continues(band(row, index)) || this.isSubheading(index, width);
    while (last - row < MOST_ROWS && last + 1 < this.grid.length && belongs(last + 1)) last++;
    while (row - first < MOST_ROWS - 1 && first > top && this.leads(band(first - 1, row), first < row)) first--;
    return [first, last];
  }

  /** Whether a row numbers the columns 1, 2, 3…, as Russian forms do. */
  numbersColumns(index: number): boolean {
    const numbers = this.grid.at(index)?.filter(isFilled) ?? [];
    return numbers.length > 3 && numbers.every((cell, at) => Number(cell) === at + 1);
  }

  /** Whether the row under a header is one of units as version 1.0 knew them. */
  hasNarrowUnits(row: number, skipped: ReadonlySet<number>): boolean {
    const below = this.grid[row + 1] ?? [];
    const under = below.filter(
      (cell, at) =>
        !skipped.has(at) && this.labels.narrow.find(this.grid[row][at])?.spec.kind === "number" && !isEmptyOrZero(cell),
    );
    return (
      under.some((cell) => typeof cell === "string" && isUnit(cell)) &&
      under.every((cell) => typeof cell === "string" && (isUnit(cell) || !startsWithNumber(cell))) &&
      !below.some((cell, at) => isName(cell) || (this.isFigure(cell) && this.isInput(this.grid[row][at])))
    );
  }
}
