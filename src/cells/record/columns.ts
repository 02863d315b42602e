/** A range of a record, as headings and the cells under them. */
import { type Cell, type Grid, isEmpty, isEmptyOrZero, isSingle } from "../cell";
import { startsWithNumber } from "../number-text";
import { wordKey } from "../spelling";
import { parseStamp } from "./stamp";

export interface Column {
  /** Its header rows, joined. */
  heading: string;
  cells: Cell[];
}

/** What loggers write for a sample that they lack. Lower down, any text is one; at the top, others are headings. */
const NO_SAMPLE =
  /^(bad\w*|nan|null|none|nil|na|error|err|invalid|missing|nodata|i?o?timeout|commfail|shutdown|offline|inf|calcfailed|notconnect\w*|scanoff|ptcreated)$/;

/** A name, a unit, and a title or tag above them. */
const MOST_HEADER_ROWS = 4;

export function isHeading(cell: Cell): boolean {
  if (typeof cell !== "string" || isEmpty(cell) || NO_SAMPLE.test(wordKey(cell)) || parseStamp(cell)) return false;
  // An error, as a file of text has it.
  if (/^#(N\/A|[A-Z/0]+[!?])$/.test(cell)) return false;
  // "11 kV feeder 3" is a heading; "11 kA" is a sample.
  return !startsWithNumber(cell) || /\p{L}\W+[\p{L}]/u.test(cell);
}

/** One sample a row, whichever way the record lies. One cell may hold a list: "0; 6; 12". */
export function upright(grid: Grid): Grid {
  const [[first]] = grid;
  if (isSingle(grid) && typeof first === "string" && !parseStamp(first))
    return first.split(/;|,\s/).map((part) => [part]);
  const across = grid[0].length > (grid.length === 1 ? 1 : Math.max(grid.length, 4));
  return across ? grid[0].map((_, at) => grid.map((row) => row[at])) : grid;
}

export function headerRows(rows: Grid): number {
  let count = 0;
  for (let at = 0; at < Math.min(rows.length - 1, MOST_HEADER_ROWS); at++) {
    const isHeader = rows[at].some(isHeading) && rows[at].every((cell) => isHeading(cell) || isEmptyOrZero(cell));
    if (isHeader) count = at + 1;
    else if (!rows[at].every(isEmpty)) break;
  }
  return count;
}

export function columnsOf(rows: Grid, headers = headerRows(rows)): Column[] {
  return rows[0].map((_, at) => {
    const heading = rows.slice(0, headers).flatMap((row) => (typeof row[at] === "string" ? row[at] : []));
    // A record is long, so plain loops fill its arrays.
    const cells = new Array<Cell>(Math.max(rows.length - headers, 0));
    for (let row = headers; row < rows.length; row++) cells[row - headers] = rows[row][at];
    return { heading: heading.join(" | "), cells };
  });
}

/** A copy of the cells if all are numbers, as most records' are: they need no more reading. */
export function plainNumbers(cells: readonly Cell[]): number[] | undefined {
  if (typeof cells[0] !== "number" && cells.length > 0) return undefined;
  const values = new Array<number>(cells.length);
  for (let at = 0; at < cells.length; at++) {
    const cell = cells[at];
    if (typeof cell !== "number") return undefined;
    values[at] = cell;
  }
  return values;
}

/** How many rows are left without those at the end in which every cell is `blank`. */
export function lengthOf(columns: Column[], blank: (cell: Cell) => boolean = isEmpty): number {
  let count = columns[0].cells.length;
  while (count > 0 && columns.every(({ cells }) => blank(cells[count - 1]))) count--;
  return count;
}

export const firstRows = (columns: Column[], count: number): Column[] =>
  columns.map(({ heading, cells }) => ({ heading, cells: cells.length > count ? cells.slice(0, count) : cells }));

/** A heading's words that may be units, those in brackets first. "LoadMW" and "Feeder 5 MW" have one; "5 MW turbine" has none. */
export function unitWords(heading: string): string[] {
  const text = heading
    .normalize("NFKC")
    .replace(/([([][kKM]) (?=(?:A|W|V ?A)[)\]])/g, "$1")
    .replace(/(?<=\p{L})(?=[kM](?:A|Wh?|VA)\b)|(?<=\p{Ll})(?=K(?:W[Hh]?|VA)\b)/gu, " ")
    // kW·h is one unit, and no power.
    .replace(/(?<=(?<!\p{L})(?:[kKM]W|[кМ]Вт))[ ·⋅*.-]?([hч])(?!\p{L})/gu, "$1");
  const words = (part: string): string[] =>
    part
      .replace(/\b(phase|feeder|circuit|cable|line|bay) \d+ (?=\p{L}+$)/iu, "$1 ")
      .replace(/(^|[\s([])[\d.,]+\s*\p{L}+/gu, " ")
      .replace(/p\.u\.?|per unit/gi, "pu")
      .match(/%|\p{L}+/gu)
      ?.reverse() ?? [];
  return [...words((text.match(/[([][^)\]]*[)\]]/g) ?? []).join(" ")), ...words(text)];
}
