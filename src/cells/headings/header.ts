/** The first step of reading a range: finding its header, and any later one that starts another table. */
import { refuse } from "../../findings";
import { finish, type Work } from "../../numerics/work";
import { isName, kindIn } from "../cable-text";
import { type Cell, type Grid, show } from "../cell";
import type { Labels } from "../labels";
import { startsWithNumber } from "../number-text";
import {
  type CellTest,
  countDistinct,
  countFilled,
  HeaderRows,
  isComment,
  isFilled,
  SCANNED_COLUMNS,
} from "./header-rows";
import { type Heading, joinHeadings } from "./heading";
import { headingsInUnitsOf } from "./later-units";
import { ownResults } from "./own-results";

export interface Header {
  /** The row with the most headings, beside which results are headed; -1 if the table has no header. */
  row: number;
  /** All its rows, with those of merged headings and of units. */
  rows: number[];
  /** One for each of the table's columns. A pick list to their right has none. */
  headings: Heading[];
  /** False where no row looks like a header. */
  found: boolean;
}

export interface HeaderSearch {
  labels: Labels;
  wide: boolean;
  /** Headings that mark the header although they are not labels. */
  isKey?: CellTest;
  /** Whether a heading is one that we write as an output. */
  isResult?: (heading: string) => boolean;
}

/** Version 1.0 looked no further for a header, and a saved table keeps the one that it found. */
const NARROW_SEARCH_ROWS = 30;
/** Titles and notes above a header are looked through for this many rows. */
export const SEARCH_ROWS = 120;
const CELLS_A_STEP = 2000;

/** The first row with the most headings, and how many it has. */
function* searchFullestRow(grid: Grid, isHeading: CellTest): Work<{ row: number; count: number }> {
  let best = { row: 0, count: 0 };
  for (const [row, cells] of grid.slice(0, NARROW_SEARCH_ROWS).entries()) {
    // No row can have more headings than it has cells of text.
    if (row > 0 && cells.filter((cell) => typeof cell === "string").length <= best.count) continue;
    if (cells.length * (row + 1) > CELLS_A_STEP) yield 0;
    const count = countDistinct(cells, isHeading);
    if (count > best.count) best = { row, count };
  }
  return best;
}

export const fullestRow = (grid: Grid, isHeading: CellTest): { row: number; count: number } =>
  finish(searchFullestRow(grid, isHeading));

const namesALine = (cell: Cell | undefined): boolean => isName(cell) || kindIn(cell) === "overhead line";
const isFigure = (cell: Cell): boolean =>
  typeof cell === "number" ? cell !== 0 : typeof cell === "string" && startsWithNumber(cell);

/** The row in [from, to) with the most known headings and the fewest values; -1 if there is none. */
function* likeliestRow(rows: HeaderRows, from: number, to: number): Work<number> {
  const { grid } = rows;
  let [best, most, end] = [-1, 0, Math.min(to, grid.length)];
  for (let index = from; index < end; index++) {
    if (grid[index].length * (index - from + 1) > CELLS_A_STEP) yield 0;
    const row = rows.cellsOf(index);
    const bestPossible = (1.5 * countFilled(row)) / (1 + row.filter((cell) => typeof cell === "number" && cell).length);
    if (isComment(row[0]) || bestPossible <= most) continue;
    const [known, values, scanned] = [
      countDistinct(row, rows.isKnown),
      rows.countValues(row),
      row.slice(0, SCANNED_COLUMNS),
    ];
    if (known < 3 && scanned.some((cell) => namesALine(cell) && !rows.isKnown(cell))) continue;
    // A column of names needs no known heading.
    const isOverNames = values === 0 && scanned.some((cell, at) => isFilled(cell) && namesALine(grid[index + 1]?.[at]));
    const score = known / (1 + values) + (isOverNames ? countFilled(row) / 2 : 0);
    if (score <= most || (known > 0 && rows.isData(index) && !(isOverNames && best < 0))) continue;
    [best, most] = [index, score];
    // This is a table of cables. Any header under it starts another.
    if (isOverNames && known >= 2 && row.some(rows.isInput)) end = 0;
  }
  return best;
}

/** The row that version 1.0 took, unless that is a circuit or has no label. */
function* narrowRow(rows: HeaderRows, { ofCircuit }: Labels): Work<number> {
  const near = yield* searchFullestRow(rows.grid, rows.isLabel);
  if (!ofCircuit || (near.count > 0 && !rows.isData(near.row))) return near.row;
  return yield* likeliestRow(rows, 0, SEARCH_ROWS);
}

/** Whether a row among the data is a header: no figure or name, and mostly known headings, one of them an input's. */
function isAnotherHeader(rows: HeaderRows, index: number, above: Header): boolean {
  const row = rows.grid[index];
  const { headings } = above;
  for (let at = 0; at < headings.length; at++) if (isFigure(row[at]) && row[at] !== headings[at].cell) return false;
  const cells = row.slice(0, Math.min(headings.length, SCANNED_COLUMNS)).filter(isFilled);
  if (cells.length < 2 || isComment(row[0]) || cells.slice(0, 6).every((cell) => !rows.isKnown(cell))) return false;
  const isTelling = (cell: Cell): boolean =>
    headings.some((heading) => heading.cell === cell) ? /\p{L}{3}/u.test(cell as string) : rows.isPlainlyKnown(cell);
  const known = cells.filter(rows.isKnown).length;
  const isMostlyKnown = known > 3 || 2 * known > cells.length;
  return isMostlyKnown && countDistinct(cells, isTelling) >= 2 && cells.some(rows.isInput) && !rows.hasValue(cells);
}

/** Whether a row repeats a header, and so does any row of units under it. */
function repeatsHeader(rows: HeaderRows, index: number, { rows: earlier, headings }: Header): boolean {
  const { grid } = rows;
  const isSame = (row: Cell[], other: Cell[]): boolean =>
    headings.every((_, at) => !isFilled(row[at]) || row[at] === other[at]);
  const isRepeat = (row: Cell[]): boolean => earlier.some((one) => isSame(row, grid[one]));
  return (
    isRepeat(grid[index]) && grid.slice(index + 1, rows.around(index, headings.length, index)[1] + 1).every(isRepeat)
  );
}

function headerAt(rows: HeaderRows, row: number, search: HeaderSearch, top = 0): Header {
  const { grid } = rows;
  const cells = grid[row];
  const broken = cells.findIndex((cell) => typeof cell === "object" && cell !== null);
  if (broken >= 0) refuse(`The heading of column ${broken + 1}`, `is ${show(cells[broken])}`);
  const results = ownResults(grid, row, search.isResult ?? (() => false)).all;
  const width = search.wide ? rows.widthAt(row) : cells.length;
  const [first, last] = rows.around(row, width, top);
  const hasUnits = !search.wide && rows.hasNarrowUnits(row, results);
  const headings = joinHeadings(grid.slice(first, last + 1), width).map((heading): Heading => {
    const { index } = heading;
    return {
      ...heading,
      cell: cells[index],
      under: hasUnits ? grid[row + 1][index] : null,
      isResult: results.has(index),
    };
  });
  const [from, to] = search.wide
    ? [first, last + Number(rows.numbersColumns(last + 1))]
    : [row, row + Number(hasUnits)];
  return { row, rows: Array.from({ length: to - from + 1 }, (_, at) => from + at), headings, found: true };
}

function noHeader({ length }: Cell[]): Header {
  const headings = joinHeadings([], length).map((heading) => ({
    ...heading,
    cell: null,
    under: null,
    isResult: false,
  }));
  return { row: -1, rows: [], headings, found: false };
}

/** The main row of a table that stands above the fullest header, as against a title block; undefined if there is none. */
function* earlierRow(rows: HeaderRows, fullest: Header): Work<number | undefined> {
  const { grid } = rows;
  for (let index = 0; index < fullest.rows[0] - 1; index++) {
    if (!isAnotherHeader(rows, index, fullest)) continue;
    const under = grid.slice(index + 1, Math.min(index + 5, fullest.rows[0])).filter((row) => rows.hasValue(row));
    const shared = grid[index].filter((cell) => isFilled(cell) && grid[fullest.row].includes(cell)).length;
    const isFarAbove = fullest.row >= NARROW_SEARCH_ROWS && under.length >= 3;
    if (under.length > 0 && (shared >= 2 || isFarAbove || under.some((row) => row.some(isName))))
      return Math.max(index, yield* likeliestRow(rows, index, index + 2));
  }
  return undefined;
}

/** A title over a list of names has the look of a header, but no names stand above a header. */
function isAmongNames({ grid, isKnown }: HeaderRows, row: number): boolean {
  const column = grid[row + 1]?.findIndex(namesALine) ?? -1;
  return countDistinct(grid[row], isKnown) < 2 && grid.slice(0, row).some((cells) => namesALine(cells[column]));
}

/** Where no heading is known: the fullest row of words above the first name; -1 if there is none. */
function rowOverNames(rows: HeaderRows): number {
  const top = rows.grid.slice(0, SEARCH_ROWS);
  const first = top.findIndex((cells) => cells.slice(0, SCANNED_COLUMNS).some(namesALine));
  const counts = top
    .slice(0, Math.max(first, 0))
    .map((cells) => (isComment(cells[0]) || rows.hasValue(cells) ? 0 : countFilled(cells)));
  return counts.lastIndexOf(Math.max(2, ...counts));
}

/** The header of a range's first table. */
export function* findHeader(grid: Grid, search: HeaderSearch): Work<Header> {
  const { labels, wide } = search;
  const rows = new HeaderRows(grid, labels, search.isKey);
  let row = wide ? yield* likeliestRow(rows, 0, SEARCH_ROWS) : yield* narrowRow(rows, labels);
  if (wide && row < 0) row = rowOverNames(rows);
  if (row < 0 || (wide && isAmongNames(rows, row))) {
    const startsWithName = grid.find((cells) => cells.some(isFilled))?.some(namesALine);
    return wide && (startsWithName || row >= 0) ? noHeader(grid[0]) : { ...headerAt(rows, 0, search), found: false };
  }
  const fullest = headerAt(rows, row, search);
  const earlier = labels.ofCircuit ? yield* earlierRow(rows, fullest) : undefined;
  return earlier === undefined ? fullest : headerAt(rows, earlier, search);
}

export const firstRowUnder = ({ rows }: Header): number => (rows.at(-1) ?? -1) + 1;

/**
 * The headers of the tables under the first. One that only repeats the header above it starts no table. Under the wide
 * reading a row of other units starts one too, with the headings above it.
 */
export function* findLaterHeaders(grid: Grid, first: Header, search: HeaderSearch): Work<Header[]> {
  const rows = new HeaderRows(grid, search.labels, search.isKey);
  const headers: Header[] = [];
  let above = first;
  let isUnderUnits = false;
  const step = Math.ceil((10 * CELLS_A_STEP) / grid[0].length);
  for (let index = firstRowUnder(above); index < grid.length; index++) {
    if (index % step === step - 1) yield 0;
    const inUnits = search.wide && headingsInUnitsOf(rows, index, above.headings, search.labels);
    if (inUnits) {
      headers.push((above = { ...above, row: index, rows: [index], headings: inUnits }));
      isUnderUnits = true;
    }
    if (inUnits || !isAnotherHeader(rows, index, above)) continue;
    if (repeatsHeader(rows, index, above)) continue;
    // Merged headings lead only where no circuit could be taken for them.
    const main = search.wide ? Math.max(index, yield* likeliestRow(rows, index, index + 2)) : index;
    const isLed = index > firstRowUnder(above) && !isFilled(grid[index - 1][grid[index].findIndex(isFilled)]);
    const header = headerAt(rows, main, search, isLed ? index - 1 : index);
    // Headings that are repeated without units, as at the top of a page, leave the units as they are.
    const isSame = ({ cell, unit }: Heading, at: number): boolean => !unit && cell === above.headings[at]?.cell;
    isUnderUnits &&= header.headings.every(isSame);
    headers.push((above = isUnderUnits ? { ...header, headings: above.headings } : header));
    index = firstRowUnder(above) - 1;
  }
  return headers;
}
