/** A logger's export as a table: its headings, and a row for each sample. */
import Papa from "papaparse";
import { type Cell, type Grid, isEmpty } from "../cells/cell";
import { Labels } from "../cells/labels";
import { parseNumber } from "../cells/number-text";
import { parseStamp } from "../cells/record/stamp";
import { number } from "../inputs/spec";
import { refuse } from "../findings";
import { decode } from "../files/csv/decode";
import { type Dialect, unguard } from "../files/csv/write";
import { readNumbers } from "../files/decimals";
import type { ReadOptions } from "../files/file-table";
import { checkTableSize } from "../files/limits";
import { readTable } from "../files/read-table";
import type { Shape } from "../files/table-shape";
import { isWorkbook } from "../files/xlsx/read";

export interface RecordFile {
  name: string;
  /** With the rows of the header joined; "" where there is none. */
  headings: string[];
  /** The lines above the header, and its comments. */
  titles: string[];
  /** As the file has them, and with their numbers read. */
  typed: Grid;
  samples: Grid;
  dialect: Dialect | undefined;
}

type Options = Omit<ReadOptions, "labels">;

const NO_LABELS = Labels.of({});
/** A tag, a name and a unit. */
const MOST_HEADER_ROWS = 3;
/** The delimiter and each column's kind show within this many rows. */
export const SAMPLED = 300;

export const isStamp = (cell: Cell): boolean => typeof cell === "string" && parseStamp(cell) !== undefined;
export const isNumber = (cell: Cell): boolean =>
  typeof cell === "number" || (typeof cell === "string" && /^[\p{L}°%]{0,4}$/u.test(parseNumber(cell)?.unit ?? "-"));

/** A timestamp, or a row of numbers. A line such as "Exported, 2024-06-10" is neither. */
function isSample(row: Cell[]): boolean {
  const filled = row.filter((cell) => !isEmpty(cell));
  return isStamp(filled[0]) || (filled.some(isNumber) && (filled.some(isStamp) || isNumber(filled[0])));
}

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, newline: "\n", preview });
}

function csvRows(file: string, bytes: Uint8Array, { warn, encoding }: Options): [Grid, string] {
  const text = decode(file, bytes, warn, encoding)
    .replace(/\r+\n?/g, "\n")
    .replace(/^"?sep=."?[,;\t]*\n/i, "");
  const count = (delimiter: string): number =>
    parse(text, delimiter, SAMPLED).data.filter((row) => row.length > 1 && isSample(row)).length;
  // The comma comes last, as it may be the decimal mark.
  const delimiter = [";", "\t", "|", ","].reduce((best, one) => (count(one) > count(best) ? one : best));
  const { data, errors } = parse(text.endsWith("\x1a") ? text.slice(0, -1) : text, delimiter);
  if (errors.length > 0) refuse(file, `has a stray or unclosed quotation mark in row ${(errors[0].row ?? 0) + 1}`);
  checkTableSize(file, data.length, data[0]?.length ?? 0);
  return [data.map((row) => row.map((field) => unguard(field.trim()) || null)), delimiter];
}

const widthOf = (row: Cell[]): number => row.reduce<number>((width, cell, at) => (isEmpty(cell) ? width : at + 1), 0);
const isComment = ([first]: Cell[]): boolean => typeof first === "string" && /^(#+\s|\/\/)/.test(first);

/** The rows just above the samples. A title has only a first cell; so may a row of units, but that is under the names. */
function headerOf(above: Grid): Grid {
  const header: Grid = [];
  for (const row of [...above].reverse()) {
    const named = header.some((one) => widthOf(one) > 1);
    if (header.length === MOST_HEADER_ROWS || (named && widthOf(row) < 2)) break;
    if (widthOf(row) > 0) header.unshift(row);
  }
  return header.some((row) => widthOf(row) > 1) ? header : [];
}

export function readRecordFile(file: string, bytes: Uint8Array, options: Options): RecordFile {
  const book =
    isWorkbook(bytes) || /\.xls[xm]$/i.test(file) || options.sheet !== undefined
      ? readTable(file, bytes, { ...options, labels: NO_LABELS })
      : undefined;
  const [rows, delimiter] = book ? [book.shown, undefined] : csvRows(file, bytes, options);
  const name = book?.name ?? file;
  // Samples come in a run, which a line of a title block does not start.
  const filled = [...rows.keys()].filter((row) => widthOf(rows[row]) > 0 && !isComment(rows[row]));
  const start = filled.findIndex((row, at) => isSample(rows[row]) && isSample(rows[filled[at + 1] ?? row]));
  if (start < 0) refuse(name, "has no rows of a time and a load");
  const header = headerOf(rows.slice(0, filled[start]).filter((row) => !isComment(row)));
  const above = rows.slice(0, filled[start]).filter((row) => !header.includes(row));
  const titles = above.map((row) => row.filter((cell) => typeof cell === "string").join(" "));
  let end = filled.length;
  while (!isSample(rows[filled[end - 1]])) end--;
  if (end < filled.length)
    options.warn(`${name} has no samples from row ${filled[end] + 1} on; those rows are left out.`);
  // Exports that were joined repeat their header.
  const repeated = new Set(header.map((row) => JSON.stringify(row)));
  const kept = filled
    .slice(start, end)
    .filter((row) => isSample(rows[row]) || !repeated.has(JSON.stringify(rows[row])));
  const width = (header.length > 0 ? header : kept.map((row) => rows[row])).reduce(
    (most, row) => Math.max(most, widthOf(row)),
    0,
  );
  const wide = delimiter
    ? kept.find((row) => widthOf(rows[row]) > Math.max(width, ...header.map(({ length }) => length)))
    : undefined;
  if (wide !== undefined)
    refuse(
      name,
      `has more values than headings in row ${wide + 1}; put quotes round a value that holds ${JSON.stringify(delimiter)}`,
    );
  const across = <T>(of: (at: number) => T): T[] => Array.from({ length: width }, (_, at) => of(at));
  const typed = kept.map((row) => across((at) => rows[row][at] ?? null));
  const headings = across((at) =>
    header.flatMap((row) => (typeof row[at] === "object" ? [] : (row[at] ?? []))).join(" "),
  );

  const samples = typed.map((row) => [...row]);
  const spec = number("", [-1e300, 1e300], "");
  const columns = across((index) => ({ index, spec, name: headings[index] || `column ${index + 1}` })).filter(
    ({ index }) => !typed.slice(0, SAMPLED).some((row) => isStamp(row[index])),
  );
  const shape = { isBlock: false, table: { firstRow: 0, columns } } as unknown as Shape;
  const mark = readNumbers(samples, {
    file: name,
    shape,
    labels: NO_LABELS,
    given: options.decimal,
    commaSeparated: delimiter === ",",
  });
  const dialect =
    delimiter === undefined ? undefined : { delimiter, decimal: mark ?? (delimiter === ";" ? "comma" : "point") };
  return { name, headings, titles, typed, samples, dialect };
}
