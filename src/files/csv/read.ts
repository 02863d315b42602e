import Papa from "papaparse";
import { type Cell, type Grid, isEmpty } from "../../cells/cell";
import { refuse } from "../../findings";
import { checkTableSize } from "../limits";
import { type FileTable, type ReadOptions, shiftedRow } from "../file-table";
import { type Shape, shapeOf, tablesOf, wholeShapeOf } from "../table-shape";
import { readNumbers } from "../decimals";
import { decode } from "./decode";
import { unguard } from "./write";

const DELIMITERS = [",", ";", "\t", "|"];
/** Excel's own way to name the delimiter, on a first line. */
const SEP_LINE = /^"?sep=(.)"?[,;\t]*\n/i;
const SAMPLE_CHARACTERS = 64_000;

/** The delimiter that lays bare the most labels. Counting fields would be misled by titles and decimal commas. */
function findDelimiter(text: string, options: ReadOptions): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const counts = DELIMITERS.map(
    (delimiter) => shapeOf(Papa.parse<string[]>(sample, { delimiter }).data, options).labels,
  );
  const most = Math.max(...counts);
  const best = DELIMITERS.filter((_, at) => counts[at] === most);
  if (best.length === 1) return best[0];
  // A single column of "1,5" has no delimiter at all, so one that the labelled line does not hold loses.
  const lines = sample.split("\n", 30);
  const headings = (delimiter: string): number => {
    const rows = lines.map((line) => line.split(delimiter));
    return (most > 0 ? rows[shapeOf(rows, options).headerRow] : rows[0]).length;
  };
  const widest = best.reduce((a, b) => (headings(b) > headings(a) ? b : a));
  return headings(widest) > 1 || most === 0 ? widest : "\t";
}

function parseRows(file: string, text: string, delimiter: string): Grid {
  const rows: Grid = [];
  let width = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    step({ data, errors }) {
      if (errors.length > 0) {
        refuse(file, `has a stray or unclosed quotation mark in row ${rows.length + 1}; inside quotes, type it twice`);
      }
      width = Math.max(width, data.length);
      checkTableSize(file, rows.length + 1, width);
      // A column repeats itself down thousands of rows, which then hold one string between them.
      const above = rows.at(-1) ?? [];
      rows.push(
        data.map((field, at) =>
          field === "" ? null : field === above[at] && field[0] !== "'" ? above[at] : unguard(field),
        ),
      );
    },
  });
  return rows;
}

const isComment = ([first]: Cell[]): boolean => typeof first === "string" && /^\s*(#+\s|\/\/)/.test(first);

/** Rows with more fields than the header: an unquoted delimiter has moved their values under the wrong headings. */
function shiftedRows(rows: Grid, shape: Shape, delimiter: string): FileTable["faults"] {
  const faults: FileTable["faults"] = new Map();
  const tables = shape.table
    ? tablesOf(shape, rows.length).map(({ table, end }) => ({ headerRows: table.headerRows, end }))
    : [{ headerRows: [shape.headerRow], end: rows.length }];
  for (const { headerRows, end } of shape.isBlock ? [] : tables) {
    if (headerRows.length === 0) continue;
    const first = Math.max(...headerRows) + 1;
    const width = Math.max(...headerRows.map((row) => rows[row].length));
    // Some programs end every row but the header with a delimiter.
    const hasTails = rows.slice(first, end).every(({ length }) => length !== width);
    for (let row = first; row < end; row++) {
      const { length } = rows[row];
      if (length <= width || rows[row].every(isEmpty) || isComment(rows[row])) continue;
      if (hasTails && length === width + 1 && isEmpty(rows[row][width])) continue;
      faults.set(row, shiftedRow({ row: row + 1, values: length, headings: width, delimiter }));
    }
  }
  return faults;
}

export function readCsv(file: string, bytes: Uint8Array, options: ReadOptions): FileTable {
  const whole = decode(file, bytes, options.warn, options.encoding).replace(/\r+\n?/g, "\n");
  const [sepLine = "", named] = SEP_LINE.exec(whole) ?? [];
  // DOS ends a file with Ctrl+Z.
  const text = whole.slice(sepLine.length, whole.endsWith("\x1a") ? -1 : undefined);
  if (/^\s*(<(\?xml|!doctype|html|table|meta|head|style)|[[{]\s*["{[])/i.test(text))
    refuse(file, "is HTML, XML or JSON; save it as CSV or .xlsx");
  const delimiter = named ?? findDelimiter(text, options);
  const typed = parseRows(file, text.endsWith("\n") ? text.slice(0, -1) : text, delimiter);
  if (typed.every((row) => row.every(isEmpty))) refuse(file, "is empty");
  const shape = wholeShapeOf(typed, options);
  const faults = shiftedRows(typed, shape, delimiter);
  const width = typed.reduce((most, row) => Math.max(most, lastFilled(row) + 1), 0);
  for (const row of typed) {
    while (row.length < width) row.push(null);
    row.length = width;
  }
  const cells = typed.map((row) => [...row]);
  const { labels, decimal: given } = options;
  const mark = readNumbers(cells, { file, shape, labels, given, commaSeparated: delimiter === "," });
  const decimal = mark ?? (delimiter === ";" ? "comma" : "point");
  return { name: file, cells, shown: cells, shape, faults, csv: { typed, delimiter, decimal } };
}

function lastFilled(row: Cell[]): number {
  let last = row.length - 1;
  while (last >= 0 && row[last] === null) last--;
  return last;
}
