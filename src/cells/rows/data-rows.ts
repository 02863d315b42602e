/** Which rows under a header hold data, as against titles, notes, totals and repeats of the header. */
import { attempt, InputError } from "../../findings";
import { isName, kindIn } from "../cable-text";
import { type Cell, type Grid, isEmpty, isEmptyOrZero, type Origin } from "../cell";
import { isComment } from "../headings/header-rows";
import { type NamedInput, readCell } from "../read-value";
import { wordKey } from "../spelling";
import { isErrorText } from "../stand-ins";
import { type Spec, unitOf } from "../../inputs/spec";

/** A column that is an input. */
export interface Column extends NamedInput {
  index: number;
}

interface Headed {
  grid: Grid;
  origin: Origin;
  headerRow: number;
  headerRows: readonly number[];
  firstRow: number;
  endRow: number;
  width: number;
  wide: boolean;
  columns: readonly Column[];
}

const TOTALS = /^((grand|sub)?totals?(load|length|circuits)?(\(.*\))?|sum|summe|average|count)$/;
const SAYS_TOTAL = /\b(sub-?)?totals?\b|\bsumme\b/i;

const isNeverSummed = (spec: Spec): boolean =>
  spec.stage === "surroundings" || spec.kind === "word" || unitOf(spec) === "kV";

export function isTotal(cell: Cell | undefined): boolean {
  return typeof cell === "string" && cell.length < 30 && /tot|sum|aver|count/i.test(cell) && TOTALS.test(wordKey(cell));
}

const isUnticked = (cell: Cell): boolean =>
  cell === false || cell === "FALSE" || cell === "False" || cell === "false" || cell === "☐";

const isWording = (cell: Cell): boolean => typeof cell === "string" && /[\p{L}#]/u.test(cell) && !isEmpty(cell);

const isReadable = (cell: Cell, column: Column): boolean =>
  !isEmptyOrZero(cell) && !(attempt(() => readCell(cell, column)) instanceof InputError);

/** "F12" and "G3" have one pattern, "North district" another. */
const pattern = (text: string): string =>
  text
    .trim()
    .replace(/\p{L}+/gu, "a")
    .replace(/\d+/g, "9");

/** Rows that are enough to show how a table is filled in. */
const SAMPLE = 500;

export class DataRows {
  /** The last text in each column that said nothing of a total: a column repeats its few words. */
  private readonly harmless: Cell[] = [];
  private patterns: Map<number, Set<string>> | undefined;
  private leading: number | undefined;

  constructor(private readonly table: Headed) {}

  private columnAt(index: number): Column | undefined {
    return this.table.columns.find((column) => column.index === index);
  }

  private get sample(): Grid {
    const { grid, firstRow, endRow } = this.table;
    return grid.slice(firstRow, Math.min(firstRow + SAMPLE, endRow));
  }

  /** The column of a row's only value; -1 if it has several, undefined for a row to skip, such as a total. */
  loneColumn(row: Cell[]): number | undefined {
    const { grid, headerRow, origin, width, wide } = this.table;
    let first = -1;
    for (let index = 0; index < width; index++) {
      const cell = row[index];
      if (cell === 0 ? origin.zeroIsBlank : typeof cell !== "number" && isEmpty(cell)) continue;
      if (wide && isUnticked(cell) && !this.columnAt(index)) continue;
      if (first >= 0) return this.repeatsHeader(row, first, index) || this.sumsUp(row, first) ? undefined : -1;
      if (isTotal(cell) || this.isCommentOrUnticked(row, cell)) return undefined;
      first = index;
    }
    return first < 0 || (headerRow >= 0 && row[first] === grid[headerRow][first]) ? undefined : first;
  }

  private repeatsHeader(row: Cell[], first: number, second: number): boolean {
    const { grid, headerRows } = this.table;
    for (const index of headerRows) {
      if (row[first] === grid[index][first] && row[second] === grid[index][second]) return true;
    }
    return false;
  }

  private sumsUp(row: Cell[], first: number): boolean {
    const { harmless } = this;
    for (let at = first; at < this.table.width; at++) {
      const cell = row[at];
      if (typeof cell !== "string" || cell.length < 5 || cell === harmless[at]) continue;
      if (!SAYS_TOTAL.test(cell)) harmless[at] = cell;
      else if (this.isTotalAt(row, at)) return true;
    }
    return false;
  }

  /** A circuit may feed a customer called Total, or have "total load" in its remarks. */
  private isTotalAt(row: Cell[], at: number): boolean {
    const { columns, wide, endRow, firstRow } = this.table;
    if (row.some(isName)) return false;
    const cables = columns.filter(({ name }) => name === "designation" || name === "area");
    const hasCable = cables.some(({ index }) => index !== at && !isEmptyOrZero(row[index]));
    if (hasCable) return false;
    if (!isTotal(row[at])) return wide && cables.length > 0;
    // Nobody sums depths or temperatures, or a single row.
    const isSite = ({ spec, index }: Column): boolean =>
      index !== at && isNeverSummed(spec) && !isEmptyOrZero(row[index]);
    if (columns.some(isSite) || endRow === firstRow + 1) return false;
    if (cables.length > 0 || (this.columnAt(at)?.spec.kind ?? "text") !== "text") return true;
    const named = this.firstWording();
    return at <= named || !isWording(row[named]);
  }

  /** The first column in which most rows have words: where their names stand. */
  private firstWording(): number {
    const rows = this.leading === undefined ? this.sample : [];
    const isNames = (_: Cell, at: number): boolean =>
      2 * rows.filter((row) => isWording(row[at])).length >= rows.length;
    return (this.leading ??= this.table.grid[0].findIndex(isNames));
  }

  /** Whether a row that starts with `cell` is a comment, or holds nothing but unticked boxes. */
  private isCommentOrUnticked(row: Cell[], cell: Cell): boolean {
    const { columns, wide } = this.table;
    if (isUnticked(cell)) {
      const isAll = columns.every(({ spec }) => spec.kind === "flag") && columns.length === row.length;
      return !isAll && row.every((one) => isUnticked(one) || isEmptyOrZero(one));
    }
    if (!isComment(cell)) return false;
    // "#A1" may be a circuit's name, and a saved schedule keeps the rows that it rated.
    if (wide && /^\s*(#+\s|\/\/)/.test(cell as string)) return true;
    return !columns.some((column) => isReadable(row[column.index], column));
  }

  /** The numbers of the rows that hold data. */
  all(): number[] {
    const { grid, firstRow, endRow } = this.table;
    const rows: number[] = [];
    for (let index = firstRow; index < endRow; index++) {
      const lone = this.loneColumn(grid[index]);
      if (lone !== undefined && (lone < 0 || !this.isNote(grid[index], lone))) rows.push(index);
    }
    return rows;
  }

  /** Whether a row's only value is text that is no input. */
  isNote(row: Cell[], lone: number): boolean {
    const cell = row[lone];
    if (typeof cell !== "string" || isErrorText(cell)) return false;
    const column = this.columnAt(lone);
    if (column?.name === "designation") return !isName(cell) && kindIn(cell) === undefined && !/\d/.test(cell);
    if (!column || column.spec.kind === "text") return !column || cell.trim().length > 12;
    if (row.length === 1 || isName(cell) || isReadable(cell, column)) return false;
    // A lone "1 kV" under Depth is a mistake to report; a lone "North district" is a title.
    return lone === 0 && !/^\s*[-+.,]?\d[\d.,\s]*\S{0,8}\s*$/.test(cell);
  }

  /** Whether a column says nothing of a cable or its site. */
  isAside(index: number): boolean {
    const column = this.columnAt(index);
    return !column || column.spec.aside === true;
  }

  /** Whether a row's text in a column is written like that of the full rows. */
  isLikeNeighbours(row: Cell[], column: number): boolean {
    let patterns = this.patterns?.get(column);
    if (!patterns) {
      const cables = this.table.columns.filter(({ name }) => name === "designation" || name === "area");
      const hasCable = (cells: Cell[]): boolean => cables.some(({ index }) => !isEmptyOrZero(cells[index]));
      const several = this.sample.filter((cells) => this.loneColumn(cells) === -1);
      const full = this.table.wide && several.some(hasCable) ? several.filter(hasCable) : several;
      const cells = (full.length > 0 ? full : this.sample).map((one) => one[column]);
      patterns = new Set(cells.flatMap((cell) => (typeof cell === "string" ? pattern(cell) : [])));
      (this.patterns ??= new Map()).set(column, patterns);
    }
    return patterns.has(pattern(row[column] as string));
  }
}
