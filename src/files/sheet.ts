/** A worksheet that we write, to a file or into Excel. Rows and columns count from 0, and `rows[0][0]` is A1. */
import type { Area } from "../formula/address";

/** Text is always text, whatever it starts with. */
export type Constant = number | string | boolean;

export interface Formula {
  /** With its leading "=", in English, as typed: `=IEC_YS(B2,50)`. */
  formula: string;
  /** The stored result, for a reader that does not recalculate. */
  value?: Constant;
  /** The whole stored result of a formula that spills, its own cell included. The cells that it covers are null. */
  spill?: Constant[][];
}

export type SheetCell = Constant | Formula | null;

/** How each style looks, wherever the sheet is written. Colours are #RRGGBB; a size is in points. */
export interface Look {
  bold?: true;
  italic?: true;
  size?: number;
  color?: string;
  fill?: string;
}

export type Style = "title" | "header" | "part" | "input" | "note" | "result";

export const LOOKS: Readonly<Record<Style, Look>> = {
  title: { bold: true, size: 14, color: "#17365D" },
  header: { bold: true, color: "#FFFFFF", fill: "#17365D" },
  part: { bold: true, color: "#17365D", fill: "#DDE6F2" },
  input: { color: "#0000C0", fill: "#FFF8DC" },
  note: { italic: true, color: "#595959" },
  result: { bold: true, color: "#000000", fill: "#E2EFDA" },
};

/** Later formats override earlier ones, property by property. */
export interface Format {
  area: Area;
  style?: Style;
  /** An Excel number format: "0.0". */
  numberFormat?: string;
  wrap?: true;
  align?: "left" | "right";
  /** Points. */
  size?: number;
  /** One column of Status texts, or of PASS and FAIL, coloured by STATUS_RULES. */
  status?: true;
  /** A drop-down that still allows other text. */
  choices?: readonly string[];
}

export interface StatusRule {
  /** A worksheet's test of `cell`, without its "=", and the same test here. */
  formula: (cell: string) => string;
  holds: (text: string) => boolean;
  color: string;
  fill: string;
}

/** Whether a Status in a sheet starts as those with no warning do. That beginning is part of the contract. */
export const startsOk = (text: string): boolean => text === "OK" || text.startsWith("OK.");

/** The first that holds gives the colours. */
export const STATUS_RULES: readonly StatusRule[] = [
  {
    formula: (cell) => `OR(LEFT(${cell},10)="Overloaded",${cell}="FAIL")`,
    holds: (text) => text.startsWith("Overloaded") || text === "FAIL",
    color: "#9C0006",
    fill: "#FFC7CE",
  },
  {
    formula: (cell) => `OR(${cell}="OK",LEFT(${cell},3)="OK.",${cell}="PASS")`,
    holds: (text) => startsOk(text) || text === "PASS",
    color: "#006100",
    fill: "#E2EFDA",
  },
  { formula: (cell) => `${cell}<>""`, holds: (text) => text !== "", color: "#7A4A00", fill: "#FFEB9C" },
];

export interface Axis {
  title: string;
  /** Its end, and the distance between its numbers; Excel chooses any that is left out. */
  most?: number;
  step?: number;
}

export interface Series extends Axis {
  name: string;
  color: string;
  values: Area;
}

/** Two lines against one column of the sheet, each with an axis of its own. `place` is the cells that it covers. */
export interface Chart {
  title: string;
  place: Area;
  x: Axis & { values: Area };
  left: Series;
  right: Series;
}

export interface Sheet {
  name: string;
  /** Rows may differ in length. */
  rows: SheetCell[][];
  formats?: Format[];
  /** Column widths in characters, from column A. */
  widths?: number[];
  /** Heights in points, by row. */
  heights?: Record<number, number>;
  merges?: Area[];
  frozen?: { rows: number; columns: number };
  /** In print: the row that heads every page, and how many columns are printed. */
  repeatRow?: number;
  printColumns?: number;
  chart?: Chart;
}

export function isFormula(cell: SheetCell | undefined): cell is Formula {
  return typeof cell === "object" && cell !== null;
}
