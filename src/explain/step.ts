import type { CircuitInput } from "../inputs/labels";
import { sentencesOf } from "../sentences";
import type { Finding } from "../findings";

/** One line of a calculation, as an auditor reads it. */
export interface Step {
  /** Unique within its explanation; other steps' formulas refer to it. Letters, digits, "_" and "'" only. */
  symbol: string;
  quantity: string;
  value: number | string;
  unit: string;
  /** "given", "default", or the standard and clause. */
  source: string;
  /** An Excel expression in the symbols of other steps, with no leading "=". Absent for inputs and table values. */
  formula?: string;
  /**
   * The value was found by iteration. Its formula recomputes it, from later steps too, so a worksheet holds the
   * value as a number with the formula beside it.
   */
  iterated?: true;
  /** An input or a table value, which a calculation sheet lists above the working. */
  input?: true;
  /** The part of the working that starts at this step, as a report heads it. */
  heading?: string;
}

export interface Explanation {
  title: string;
  /** The rules followed, where the result depends on an edition. */
  edition?: string;
  /** The circuit, where the call chose it and its arguments do not say which. */
  chosen?: CircuitInput;
  steps: Step[];
  findings: Finding[];
  /** The findings in words. */
  warnings: string[];
}

/** The same steps with these findings in place of their own. */
export const withFindings = (steps: Omit<Explanation, "findings" | "warnings">, findings: Finding[]): Explanation => ({
  ...steps,
  findings,
  warnings: sentencesOf(findings),
});

// A name followed by "(" is a worksheet function, and the "e" of 1e-7 follows a digit.
const SYMBOL = /(?<![\p{L}\d_.'])[\p{L}_][\p{L}\d_']*(?![\p{L}\d_'(])/gu;

/** Rewrites each symbol of a formula: to a cell address, say. */
export function substitute(formula: string, replace: (symbol: string) => string): string {
  return formula.replace(SYMBOL, replace);
}
