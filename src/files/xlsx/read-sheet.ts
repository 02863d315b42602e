import { type Cell, CellError } from "../../cells/cell";
import { LIMITS } from "../../cells/limits";
import { refuse } from "../../findings";
import {
  type Area,
  area,
  cellAddress,
  parseArea,
  parseCell,
  type Position,
  SHEET_COLUMNS,
  SHEET_ROWS,
} from "../../formula/address";
import { type BookSheet, type FormulaCell, setValue, UNCALCULATED } from "../../formula/book";
import { copier } from "../../formula/parse";
import type { Display } from "./number-formats";
import { type Attributes, readXml, RichText, unescapeText } from "./read-xml";
import { refuseDamaged, type Zip } from "./zip";

export interface StoredSheet extends BookSheet {
  /** What a date or a zero-padded number looks like, with holes for every other cell. */
  shown: Pick<BookSheet, "values">;
  merged: Area[];
}

/** What a workbook's sheets have in common. */
export interface Shared {
  strings: string[];
  displays: (Display | undefined)[];
  /** The true codes of the errors that are saved as #VALUE!, by a cell's vm. */
  errors: (string | undefined)[];
  /** Room taken so far. A row takes room up to its last cell, filled or not. */
  cells: number;
}

/** ECMA-376, 18.18.11. Undefined if the text is not of the cell's type. */
function storedValue(type: string, text: string, strings: string[]): Cell | undefined {
  if (type === "s") return strings[Number(text)];
  if (type === "b") return text === "1" || text === "true";
  if (type === "e") return new CellError(text);
  if (type !== "n") return unescapeText(text);
  const value = Number(text);
  return Number.isFinite(value) ? value : undefined;
}

/** A shared formula is written once, in its first cell, and the others name it by number. */
class Formulas {
  readonly list: FormulaCell[] = [];
  private readonly shared = new Map<string | undefined, (to: Position) => string>();

  /** False if the formula cannot be made out. */
  add(at: Position, cell: Attributes, { t: type, ref, si }: Attributes, stored: string): boolean {
    let text: string | undefined = `=${unescapeText(stored)}`;
    if (type === "shared" && stored) this.shared.set(si, copier(text, at));
    else if (type === "shared") text = this.shared.get(si)?.(at);
    else if (!stored) return true;
    const size = type === "array" && ref ? parseArea(ref) : area(0, 0);
    if (text === undefined || !size) return false;
    const kind = type !== "array" ? "single" : cell.cm ? "dynamic" : "fixed";
    this.list.push({ ...at, text, kind, filled: { ...size, ...at } });
    return true;
  }
}

export function readSheet(zip: Zip, name: string, part: string, shared: Shared): StoredSheet {
  const formulas = new Formulas();
  const sheet: StoredSheet = { name, values: [], formulas: formulas.list, shown: { values: [] }, merged: [] };
  const inline = new RichText();
  // Both numbers may be left out, and then each row or cell follows the last.
  let [row, column] = [-1, -1];
  let cell: Attributes | undefined;
  let formula: Attributes | undefined;
  let value: Cell = null;

  const damaged = (): never =>
    refuseDamaged(zip.file, `cell ${cell?.r?.slice(0, 12) ?? cellAddress(row, column)} of ${name} cannot be read`);

  function store(style: string | undefined): void {
    if (!(row >= 0 && row < SHEET_ROWS && column < SHEET_COLUMNS)) damaged();
    shared.cells += Math.max(0, column + 1 - (sheet.values[row]?.length ?? 0));
    if (shared.cells > LIMITS.cells) refuse(zip.file, `has more than ${LIMITS.cells / 1e6} million cells, the limit`);
    // A column repeats itself down thousands of rows, which then hold one value between them.
    const above = sheet.values[row - 1]?.[column];
    setValue(sheet, row, column, above === value ? above : value);
    const display = shared.displays[Number(style ?? 0)];
    if (display && typeof value === "number") setValue(sheet.shown, row, column, display(value));
  }

  readXml(zip, part, {
    open(tag, attributes) {
      if (tag === "c") {
        [cell, formula, value] = [attributes, undefined, null];
        if (attributes.r) ({ row, column } = parseCell(attributes.r) ?? damaged());
        else column++;
      } else if (tag === "row") [row, column] = [attributes.r ? Number(attributes.r) - 1 : row + 1, -1];
      else if (tag === "f") formula = attributes;
      else if (tag === "mergeCell") sheet.merged.push(parseArea(attributes.ref ?? "") ?? area(0, 0));
      else inline.open(tag);
    },
    close(tag, text) {
      // An array that grew a cell at a time has room to spare, and its copy has none.
      if (tag === "row" && sheet.values[row]) sheet.values[row] = sheet.values[row]?.slice();
      if (!cell) return;
      if (tag === "v") {
        const rich = cell.t === "e" ? shared.errors[Number(cell.vm)] : undefined;
        if (rich) value = new CellError(rich);
        else if (text !== "" || cell.t === "str") value = storedValue(cell.t ?? "n", text, shared.strings) ?? damaged();
      } else if (tag === "c") {
        if (formula) value ??= UNCALCULATED;
        if (value !== null) store(cell.s);
        cell = undefined;
      } else if (tag === "f") {
        if (!formulas.add({ row, column }, cell, formula ?? {}, text)) damaged();
      } else if (tag === "is") value = inline.take();
      else inline.close(tag, text);
    },
  });
  return sheet;
}
