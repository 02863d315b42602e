/** The user's .xlsx or .csv as sheets for the grid. */
import { stringifyTokens, tokenize } from "@borgar/fx/xlsx";
import { type Cell, CellError } from "../cells/cell";
import { Labels } from "../cells/labels";
import { CIRCUIT_LABELS } from "../inputs/labels";
import { attempt, InputError, sentenceOf } from "../findings";
import { readCsv } from "../files/csv/read";
import { checkTableSize } from "../files/limits";
import type { Format, Sheet, SheetCell } from "../files/sheet";
import { isWorkbook, openXlsx } from "../files/xlsx/read";
import type { StoredSheet } from "../files/xlsx/read-sheet";
import { area, areaAddress, onSheet } from "../formula/address";
import { type FormulaCell, UNCALCULATED, usedColumns } from "../formula/book";
import { typedForm } from "../formula/parse";
import { type Home, type Reference, References } from "../formula/references";
import { NotChecked, orError } from "../formula/values";
import { counted } from "../taskpane/components/typed";
import { widthsFor } from "../taskpane/insert/block";
import { unknownEncoding } from "../files/csv/decode";

export interface Opened {
  sheets: Sheet[];
  /** What was not carried over as it stood. */
  notices: string[];
}

const [NARROWEST, ROWS_MEASURED] = [9, 300];
const DATE = /^\d{4}-\d\d-\d\d/;

const constant = (cell: Cell | undefined): SheetCell =>
  cell instanceof CellError ? (cell === UNCALCULATED ? null : cell.code) : (cell ?? null);

function widthsOf(rows: SheetCell[][]): number[] {
  // A title stands alone in its row, and runs over the next cells.
  const full = rows.slice(0, ROWS_MEASURED).filter((cells) => cells.filter((cell) => cell !== null).length > 1);
  return widthsFor(full).map((width) => Math.max(Math.ceil(1.1 * width), NARROWEST));
}

/**
 * A formula with addresses for its names, Tables and spills, none of which the grid or a saved file has. Throws
 * NotChecked where one stands for no range, or for a function that a saved file would have to spell otherwise.
 */
function plainFormula(text: string, home: Home, references: References): string {
  if (/_xlfn\.(?!ANCHORARRAY)|_xlpm\.|\[\d+\](?!!_xl)/i.test(text)) throw new NotChecked("");
  const address = (found: Reference | CellError): string => {
    if (found instanceof CellError) throw new NotChecked("");
    const own = areaAddress(found, true);
    return found.sheet === home.sheet ? own : onSheet(found.sheet.name, own);
  };
  const spill = (_: string, anchor: string): string =>
    address(orError(() => references.spill(references.range(anchor, home, false))));
  const tokens = tokenize(typedForm(text).replace(/ANCHORARRAY\(([^()]+)\)/g, spill)).map((token) => {
    const { type, value } = token;
    if (type === "structured") return { ...token, value: address(orError(() => references.table(value, home))) };
    if (type !== "range_named") return token;
    if (references.isTable(value))
      return { ...token, value: address(orError(() => references.table(`${value}[]`, home))) };
    const meant = tokenize(references.definedName(value, home).formula).slice(1);
    if (meant.length !== 1 || /named|structured/.test(meant[0].type)) throw new NotChecked("");
    return meant[0];
  });
  return stringifyTokens(tokens);
}

/** Formulas that cannot be carried over keep their stored values, and are counted in `kept`. */
function fromStored(sheet: StoredSheet, references: References, kept: FormulaCell[]): Sheet {
  const formats: Format[] = [];
  const rows = Array.from(sheet.values, (values = [], row) =>
    Array.from(values, (value, column) => {
      const shown = sheet.shown.values[row]?.[column];
      if (typeof shown !== "string") return constant(value);
      if (!DATE.test(shown)) return /^\d+$/.test(shown) ? shown : constant(value);
      const numberFormat = shown.length > 10 ? "yyyy-mm-dd hh:mm" : "yyyy-mm-dd";
      const run = formats.findLast(({ area: part }) => part.column === column);
      if (run && run.area.row + run.area.rows === row)
        [run.area.rows, run.numberFormat] = [
          run.area.rows + 1,
          run.numberFormat?.includes("hh") ? run.numberFormat : numberFormat,
        ];
      else formats.push({ area: area(row, column), numberFormat });
      return constant(value);
    }),
  );
  const widths = widthsOf(rows);
  for (const cell of sheet.formulas) {
    const { row, column, text, filled } = cell;
    try {
      const formula = plainFormula(text, { sheet, row, column }, references);
      for (const cells of rows.slice(filled.row, filled.row + filled.rows))
        cells.fill(null, filled.column, filled.column + filled.columns);
      while (rows.length <= row) rows.push([]);
      while (rows[row].length < column) rows[row].push(null);
      rows[row][column] = { formula };
      if (/^=IEC_(SCHEDULE|GROUP)\(/.test(formula) && filled.columns > 3) formats.push(...resultFormats(cell));
    } catch (error) {
      if (!(error instanceof NotChecked)) throw error;
      kept.push(cell);
    }
  }
  return { name: sheet.name, rows, formats, widths, merges: sheet.merged };
}

const resultFormats = ({ filled }: FormulaCell): Format[] => [
  { area: { ...filled, columns: 3 }, numberFormat: "0.0" },
  {
    area: { ...filled, row: filled.row + 1, rows: filled.rows - 1, column: filled.column + 3, columns: 1 },
    status: true,
  },
];

function openWorkbook(file: string, bytes: Uint8Array): Opened {
  const { sheets: entries, names } = openXlsx(file, bytes);
  const stored = entries.toSorted((a, b) => Number(a.hidden) - Number(b.hidden)).map((entry) => entry.read());
  for (const sheet of stored) checkTableSize(`${file}#${sheet.name}`, sheet.values.length, usedColumns(sheet));
  const references = new References({ sheets: stored, names, tables: entries.flatMap((entry) => entry.tables()) });
  const kept: FormulaCell[] = [];
  const sheets = stored.map((sheet) => fromStored(sheet, references, kept));
  const notices = [
    "Its formatting and charts are left out.",
    entries.some(({ hidden }) => hidden) && "Its hidden sheets are shown, last.",
    kept.length > 0 && `${counted(kept.length, "formula")} that this grid cannot hold became values.`,
  ];
  return { sheets, notices: notices.filter((notice) => notice !== false) };
}

/** The readers also offer the command line's options, which this page lacks. */
function withoutOptions(error: InputError): InputError {
  const { label, finding } = error;
  return unknownEncoding.is(finding)
    ? new InputError(label, unknownEncoding({ ...finding.data, hasOption: false }))
    : error;
}

/** Throws InputError, which names the file. */
export function openFile(file: string, bytes: Uint8Array): Opened {
  if (isWorkbook(bytes) || /\.xls[xm]?$/i.test(file)) return openWorkbook(file, bytes);
  const notices: string[] = [];
  const warn = (notice: string): void => void notices.push(notice);
  const table = attempt(() => readCsv(file, bytes, { labels: Labels.of(CIRCUIT_LABELS), warn }));
  if (table instanceof InputError) throw withoutOptions(table);
  const { cells, faults } = table;
  // Its values lie under the wrong headings, and would be rated so.
  for (const fault of faults.values()) throw new InputError(file, `${file} cannot be opened. ${sentenceOf(fault)}`);
  const name =
    file
      .replace(/\.\w+$/, "")
      .replace(/[\\/?*:[\]']/g, " ")
      .trim()
      .slice(0, 31) || "Schedule";
  const rows = cells.map((row) => row.map(constant));
  return { sheets: [{ name, rows, widths: widthsOf(rows) }], notices };
}
