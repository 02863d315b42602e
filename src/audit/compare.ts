/** Compares a formula's recomputed result with the cells that store it. */
import { type Cell, CellError, isSingle, type Result } from "../cells/cell";
import { type BookSheet, type FormulaCell, UNCALCULATED, valueAt } from "../formula/book";
import { isKnownError } from "../formula/languages";
import { NotChecked, stretched } from "../formula/values";
import type { Finding } from "./finding";
import { startsOk } from "../files/sheet";

/** Relative. Temperatures converge to 1e-6 K, and another JavaScript engine may stop an iteration sooner. */
const TOLERANCE = 1e-7;
/** Below this, a result is rounding error about zero. The smallest real quantity is a capacitance, near 1e-10 F/m. */
const NEGLIGIBLE = 1e-12;

/** A spill is compared no further once this many of its cells differ. */
const MOST_DIFFERENCES = 100_000;

/** The error values that say that a call was never answered, and not that its answer is wrong. */
const NO_RESULT: Readonly<Record<string, string>> = {
  "#BUSY!": "Excel had not finished calculating it",
  "#GETTING_DATA": "Excel had not finished calculating it",
  "#CALC!": "Excel could not make the call, as on the web when it is over 5 MB",
  "#TIMEOUT!": "Excel stopped waiting for it",
  "#BLOCKED!": "Excel was not allowed to make the call",
  "#CONNECT!": "Excel could not reach the add-in",
};

export class NoResult extends NotChecked {}

/** An error value that is not known may be any of them, so nothing that rests on it can be said to differ. */
export function refuseUnknown(cell: Cell): void {
  if (cell instanceof CellError && !isKnownError(cell.code))
    throw new NotChecked(`It meets ${cell.code}, an error value that the audit does not know in this language.`);
}

function agrees(stored: Cell, recomputed: Cell): boolean {
  if (typeof stored === "number" && typeof recomputed === "number") {
    const size = Math.max(Math.abs(stored), Math.abs(recomputed));
    return size < NEGLIGIBLE || Math.abs(stored - recomputed) <= TOLERANCE * size;
  }
  if (stored instanceof CellError) return recomputed instanceof CellError && stored.code === recomputed.code;
  // A release may add or reword a note, and the Status still says the same.
  if (typeof stored === "string" && typeof recomputed === "string" && startsOk(stored)) return startsOk(recomputed);
  return (stored ?? "") === recomputed;
}

/** With enough digits to show any difference that counts. */
export function cellText(cell: Cell): string {
  if (cell instanceof CellError) return cell.code;
  if (typeof cell === "number") return String(Number(cell.toPrecision(10)));
  return cell === null ? "a blank" : typeof cell === "boolean" ? String(cell).toUpperCase() : `"${cell}"`;
}

/** One finding for each cell that differs. */
export function differences(sheet: BookSheet, formula: FormulaCell, result: Result): Finding[] {
  const { row: top, column: left, rows, columns } = formula.filled;
  const first = valueAt(sheet, top, left);
  if (first === UNCALCULATED) throw new NotChecked(`It has no stored result; recomputed ${cellText(result[0][0])}.`);
  if (first instanceof CellError && !agrees(first, result[0][0]) && Object.hasOwn(NO_RESULT, first.code)) {
    throw new NoResult(`It shows ${first.code}: ${NO_RESULT[first.code]}. Recomputed ${cellText(result[0][0])}.`);
  }
  const found: Finding[] = [];
  const differs = (row: number, column: number, stored: Cell, recomputed: Cell, message: string): void =>
    void found.push({ sheet: sheet.name, row, column, kind: "differs", message, stored, recomputed });

  const resized = formula.kind === "dynamic" && (result.length !== rows || result[0].length !== columns);
  if (resized && agrees(first, result[0][0])) {
    const sizes = `Stored ${rows} by ${columns} cells, recomputed ${result.length} by ${result[0].length}.`;
    differs(top, left, first, result[0][0], sizes);
    return found;
  }
  // A formula that failed as a whole is one difference, however many cells it fills.
  const firstOnly = resized || (first instanceof CellError && !agrees(first, result[0][0]));
  // Rows beyond the last stored value are blank, and one of them is enough to show it.
  const height = firstOnly ? 1 : Math.min(rows, Math.max(result.length, sheet.values.length - top + 1));
  for (let row = 0; row < height && found.length < MOST_DIFFERENCES; row++) {
    for (let column = 0; column < (firstOnly ? 1 : columns); column++) {
      const [stored, recomputed] = [valueAt(sheet, top + row, left + column), stretched(result, row, column)];
      if (agrees(stored, recomputed)) continue;
      refuseUnknown(stored);
      const why = recomputed instanceof CellError && recomputed.message ? ` ${recomputed.message}` : "";
      const message = `Stored ${cellText(stored)}, recomputed ${cellText(recomputed)}.${why}`;
      differs(top + row, left + column, stored, recomputed, message);
    }
  }
  return found;
}

/** Whether a formula that does not spill has more results than cells. */
export function isCutShort({ kind, filled }: FormulaCell, result: Result): boolean {
  return kind !== "dynamic" && !isSingle(result) && (result.length > filled.rows || result[0].length > filled.columns);
}
