/** What a file's reader is asked for, and what it gives. */
import type { Grid } from "../cells/cell";
import type { Dialect } from "./csv/write";
import type { Decimal } from "./decimals";
import type { Shape, Shaping } from "./table-shape";
import { defineError, type Finding } from "../findings";

export interface ReadOptions extends Shaping {
  /** Receives a sentence on how the file was read, which is only ever shown. */
  warn: (notice: string) => void;
  /** A sheet's name, or its number from 1. */
  sheet?: string;
  encoding?: string;
  decimal?: Decimal;
}

interface ShiftedRow {
  /** From 1. Left out where the row is named already. */
  row?: number;
  values: number;
  headings: number;
  delimiter: string;
}

export const shiftedRow = defineError(
  "shifted-row",
  ({ row, values, headings, delimiter }: ShiftedRow) =>
    `${row ? `Row ${row}` : "It"} has ${values} values under ${headings} headings; put quotes round a value that holds ${JSON.stringify(delimiter)}.`,
);

export interface FileTable {
  /** The file, and "#" and the sheet for a workbook. */
  name: string;
  /** What the functions get. Every row is as long as the others. */
  cells: Grid;
  /** The same for a reader: dates and zero-padded numbers are text. */
  shown: Grid;
  shape: Shape;
  /** Rows that cannot be trusted, with the reason. */
  faults: Map<number, Finding<ShiftedRow>>;
  /** A CSV file's own text and habits, to write it back in. */
  csv?: Dialect & { typed: Grid };
}
